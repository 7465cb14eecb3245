// Where drawn curves meet.
#pragma once

#include "kernels/gap.hpp"
#include "study/strokes/sampled.hpp"

namespace gcs::core::strokes {

/// Both intersections. Curves that miss each other give their nearest approach.
std::array<Spot, 2> crossings(const Value<double>& a, const Value<double>& b);

/// One of two intersections itself, unless moving the givens could bring the other nearer to it:
/// then a point further out on its side.
Spot hint_for(const Sampled<std::array<Spot, 2>>& both, std::size_t side);

}  // namespace gcs::core::strokes
