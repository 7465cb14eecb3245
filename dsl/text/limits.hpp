// How much input is taken. docs/limits.md states these figures.
#pragma once

#include <cstddef>
#include <cstdint>

namespace gcs::core::limits {

inline constexpr std::size_t file_bytes = 64'000'000;
inline constexpr std::size_t lines = 2'000'000;
inline constexpr std::size_t line_bytes = 2'000'000;
inline constexpr std::size_t errors = 50;

/// Of a problem.
inline constexpr std::size_t names = 500'000;
inline constexpr std::size_t terms = 3'000'000;
inline constexpr std::size_t questions = 50;
inline constexpr std::size_t terms_with_questions = 20'000;

/// The written measures that can be set or moved. Later ones are plain numbers.
inline constexpr std::size_t measures = 500;

/// Of a statement. The grammar descends twice for a pair of parentheses.
inline constexpr int nesting = 100;
inline constexpr std::size_t arguments = 200'000;
/// In bytes, of a name that stands side by side with others.
inline constexpr std::size_t joined_name = 24;
inline constexpr std::size_t digits = 2'000;
/// What arithmetic on given numbers yields is 0, or lies between this and its reciprocal.
inline constexpr double result = 1e300;
inline constexpr double exponent_of_unknown = 100;

/// Of rule files.
inline constexpr std::size_t rules = 2'000;
inline constexpr std::size_t rule_names = 500;
inline constexpr std::size_t rule_premises = 100;
inline constexpr std::size_t rule_terms = 2'000;

/// Of a user's rules on one problem. A unit of work is one fact looked at.
inline constexpr std::uint64_t rule_work = 40'000'000;
inline constexpr std::uint64_t rule_work_per_fact = 500;
inline constexpr std::uint64_t work_of_match = 100;
/// The objects and numbers that they may invent, besides one for each fact of the problem.
inline constexpr std::uint64_t rule_inventions = 200'000;

/// Of testing one rule on random figures. A unit is one term worked out.
inline constexpr std::uint64_t rule_check_work = 50'000'000;

}  // namespace gcs::core::limits
