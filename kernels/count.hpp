// Counts a program's branches without listing them.
#pragma once

#include "kernels/search.hpp"

namespace gcs::core {

/// The number of branches on which every step succeeds, in decimal, or nothing if that takes more
/// than `work`. Choices that no step's success ties together are counted apart and multiplied.
std::optional<std::string> count_branches(Evaluator& evaluator, SearchLog& log, std::uint64_t work);

}  // namespace gcs::core
