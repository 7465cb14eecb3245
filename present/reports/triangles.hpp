// Why no triangle has the givens, in their own terms.
#pragma once

#include "dsl/problem.hpp"

namespace gcs::core {

/// For two angles that are too large, or a sum or difference of sides that the third rules out.
/// Empty if there is nothing of the kind.
std::string impossible_triangle(const Problem& problem);

}  // namespace gcs::core
