// The step of Levenberg and Marquardt's method.
#pragma once

#include "kernels/dual.hpp"

namespace gcs::core {

/// The d that minimises |J d + r|^2 + damping |d|^2, for residuals r with the gradients J.
std::vector<double> damped_step(const std::vector<Dual>& residuals, Column columns, double damping);

/// The same for a few dense rows. `columns` holds the Jacobian, a column after another.
std::vector<double> damped_step(const std::vector<double>& residuals,
                                const std::vector<double>& columns, double damping);

}  // namespace gcs::core
