// The formulas on shapes that lie packed in one array of doubles, which spares a draft building a
// Value of each input for each step.
#pragma once

#include "kernels/operations.hpp"

namespace gcs::core {

/// `inputs` and `result` say where in `numbers` each shape starts.
using PackedFormula = void (*)(Judge& judge, double* numbers,
                               const std::array<std::uint32_t, max_inputs>& inputs,
                               std::uint32_t result);

extern const std::array<PackedFormula, opcode_count> packed_formulas;

}  // namespace gcs::core
