// Newton's method gets only half the digits of a double root, and fewer of a triple one. Deflation
// (Leykin, Verschelde and Zhao) adds the equations J v = 0 for a vector v in the kernel of the
// Jacobian J. That lowers the multiplicity, and is repeated until the root is simple.
#pragma once

#include "kernels/blocks/block.hpp"

namespace gcs::core {

/// `values` of all symbols, with the unknowns moved to the place nearby where several roots would
/// fall together, if one is found. Whether the equations hold there is for the caller to test.
std::optional<std::vector<double>> deflated(const Block& block, std::vector<double> values,
                                            const std::vector<double>& scale);

}  // namespace gcs::core
