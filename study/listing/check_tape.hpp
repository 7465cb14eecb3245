// The check of a figure against the source, in lanes.
#pragma once

#include "dsl/terms.hpp"
#include "kernels/lanes/step_writer.hpp"

namespace gcs::core {

/// Holds only in lanes where `first_violation` would find nothing. Its tolerances depend on each
/// figure's size, so this asks that the figure pass for all sizes in a wide range about `size`, and
/// that its own be one of them. `chosen` is by term.
lanes::Node surely_keeps_source(lanes::StepWriter& writer, const Terms& terms,
                                std::span<const lanes::Shapes> chosen, double size);

}  // namespace gcs::core
