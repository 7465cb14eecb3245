// The kernel's own formulas, as values that can be printed in another language.
#pragma once

#include "kernels/blocks/block.hpp"
#include "kernels/operations.hpp"
#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core::tracing {

/// Traced code has only doubles to settle a sign with, so it takes more for noise than a Judge
/// does.
inline constexpr double noise_share = 1e-11;

/// `size` and `dimension` are those of the Judge. They become constants of the result.
TracedFormula trace_operation(Opcode code, double size, int dimension);

/// Its inputs are the `symbols` of the equation's block.
TracedFormula trace_residual(const Equation& equation, std::size_t symbols);

}  // namespace gcs::core::tracing
