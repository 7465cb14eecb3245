// A sketch also shows which of two intersections is meant, although that has no hint of its own.
#pragma once

#include "dsl/problem.hpp"

namespace gcs::core {

/// Gives a hint to each intersection of sketched curves, if one of its two places suits the
/// problem's lines clearly better.
void add_implied_hints(Problem& problem);

}  // namespace gcs::core
