// Where no rule and no block gives a figure, a solution that descent has found is taken as it is.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/construction/construction.hpp"

namespace gcs::core {

/// Places every object that is not defined by others, in one numeric step.
void place_as_found(const Problem& problem, const Configuration& figure, Construction& c);

}  // namespace gcs::core
