// Plans for one figure that is known already: as descent found it, or as exact algebra did.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/construction/construction.hpp"
#include "kernels/algebra/examination.hpp"

namespace gcs::core {

/// Places every object that is not defined by others, in one numeric step.
void place_as_found(const Problem& problem, const Configuration& figure, Construction& c);

/// The same by square roots, from the numbers of those objects in turn.
void place_by_radicals(const Problem& problem, std::span<const algebra::Radical> numbers,
                       Construction& c);

}  // namespace gcs::core
