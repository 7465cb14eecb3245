// A traced formula for code that learns the figure's size as it runs, and asks only whether it
// fails.
#pragma once

#include "kernels/operations.hpp"
#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core::code {

struct SizedFormula {
    tracing::TracedFormula traced;
    std::vector<int> powers;  ///< By expression: its constant goes with the size to this power.
};

/// A formula may ask whether the size is below 1, so there is one for either side.
enum class Sizes : bool { below_one, from_one };

SizedFormula trace_sized(Opcode code, int dimension, Sizes sizes);

}  // namespace gcs::core::code
