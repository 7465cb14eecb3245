// Why exact algebra gives no answer, and the limits on its work.
#pragma once

#include <cstddef>

namespace gcs::core::algebra {

/// Thrown to give up. The key ends that of a sentence, `undecided_` and this.
struct Undecided {
    const char* key = "budget";
};

inline constexpr std::size_t most_variables = 96;
inline constexpr int most_tower_degree = 32;
inline constexpr std::size_t most_solutions = 64;
/// Sizes are terms times machine words, as bounded before the work is done.
inline constexpr double most_size_of_polynomial = 1e6;
inline constexpr double most_size_in_all = 1e7;

}  // namespace gcs::core::algebra
