// The theorems of a school course, wherever a diagram bears out both their premises and their
// conclusions. Plain ones come first.
#pragma once

#include "engine/proof/diagram.hpp"

namespace gcs::core::proof {

std::vector<Inference> theorems_in(const Diagram& diagram);

/// All that four points on a circle say.
Relations on_one_circle(Spot a, Spot b, Spot c, Spot d);

}  // namespace gcs::core::proof
