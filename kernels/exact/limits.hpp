// Why a number may have no exact form, and the limits on the search for one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace gcs::core {

enum class Obstacle : std::uint8_t {
    none,
    numeric,      ///< It comes from a numeric block.
    angle,        ///< It is, or needs, an angle whose cosine has no known form.
    pi,           ///< It is a multiple of pi, or has one in it.
    power,        ///< It needs a root other than a square root.
    size,         ///< It, or the way to it, is over a limit.
    budget,       ///< Earlier numbers took the work that there was.
    unconfirmed,  ///< Exact arithmetic does not bear out the numeric figure.
};

namespace exact {

inline constexpr std::size_t most_characters = 200;
inline constexpr std::size_t most_digits_in_a_row = 99;
/// On the way to one number.
inline constexpr std::size_t most_nested_roots = 6;
inline constexpr std::size_t most_terms = 256;
inline constexpr std::size_t most_bits = 4000;
/// A unit of work is about one product of two short terms.
inline constexpr std::uint64_t work_for_number = 200'000;
inline constexpr std::uint64_t work_for_answer = 10'000'000;
/// The last part of the answer's work is kept for numbers that need little.
inline constexpr std::uint64_t kept_for_easy_numbers = 6'000'000;
inline constexpr std::uint64_t work_for_easy_number = 2'000;

/// Thrown to give up one number.
struct NoForm {
    Obstacle obstacle = Obstacle::size;
};

class Work {
public:
    void start_number() {
        granted_ = left_ > kept_for_easy_numbers ? work_for_number : work_for_easy_number;
        used_ = 0;
    }

    /// Throws once the number has had its share.
    void spend(std::uint64_t work) {
        deduct(work);
        used_ += work;
        if (used_ > granted_) {
            throw NoForm{granted_ == work_for_number ? Obstacle::size : Obstacle::budget};
        }
    }

    /// Work that belongs to no one number.
    void deduct(std::uint64_t work) { left_ -= std::min(work, left_); }

    [[nodiscard]] bool is_early_in_number() const { return 2 * used_ <= granted_; }
    [[nodiscard]] bool is_spent() const { return left_ == 0; }

private:
    std::uint64_t left_ = work_for_answer;
    std::uint64_t granted_ = 0;
    std::uint64_t used_ = 0;
};

}  // namespace exact

}  // namespace gcs::core
