// How much input is taken. docs/limits.md states these figures.
#pragma once

#include <cstddef>

namespace gcs::core::limits {

inline constexpr std::size_t file_bytes = 64'000'000;

}  // namespace gcs::core::limits
