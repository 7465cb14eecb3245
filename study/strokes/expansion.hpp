// From a program and one of its branches to strokes.
#pragma once

#include "study/strokes/trace.hpp"

namespace gcs::core::strokes {

struct NamedStep {
    NameId name = no_name;
    Ref step = no_ref;  ///< It yields a point, a line or a circle.
};

/// Draws the named steps, and checks them against the trace in every sample. `stages` has a number
/// for each step, or is empty: steps are drawn in its order, with those of stage 0 last.
/// Throws NoConstruction.
Work expand(const Program& program, const Trace& trace, const Givens& givens,
            std::span<const NamedStep> named, std::span<const std::uint32_t> stages);

}  // namespace gcs::core::strokes
