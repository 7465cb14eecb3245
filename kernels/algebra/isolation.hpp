// From a figure in doubles to a proof that its equations have one root beside it.
#pragma once

#include "kernels/algebra/poly.hpp"

namespace gcs::core::algebra {

/// Equations, and for each variable a ball that holds a common root of them.
struct Isolated {
    std::vector<Poly> equations;
    std::vector<Ball> root;
};

/// Keeps the earliest equations that are independent at `near`, and proves their root by the
/// interval Newton method. `scales` are the variables' sizes. Those that occur nowhere stay as
/// they are. Throws Undecided if the root is not simple.
Isolated isolate(std::span<const Poly> equations, std::span<const double> near,
                 std::span<const double> scales);

}  // namespace gcs::core::algebra
