// The kernel's own formulas, as values that can be printed in another language.
#pragma once

#include "kernels/blocks/block.hpp"
#include "kernels/operations.hpp"
#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core::tracing {

/// `size` and `dimension` are those of the Judge. They become constants of the result.
TracedFormula trace_operation(Opcode code, double size, int dimension);

/// The arguments of a Judge.
struct Judging {
    double size = 1;
    int dimension = 0;
    bool second = false;
    /// At `tolerance`, nothing is traced of a case that is in doubt, but that it is.
    double zero = tolerance;
};

/// The first values of each result, as constants that are 1 or 0.
enum class Finding : std::uint8_t {
    is_unsure,  ///< A sign is in doubt, or the step is left open.
    fails,
    fails_surely,
    has_two,
};
inline constexpr std::size_t finding_count = 4;

/// Every leaf is a result: the findings, then the numbers. It ends where the rest has no meaning.
TracedFormula trace_verdict(Opcode code, const Judging& judging);

/// Its inputs are the `symbols` of the equation's block.
TracedFormula trace_residual(const Equation& equation, std::size_t symbols);

}  // namespace gcs::core::tracing
