// The values of a program on one branch, in every sample of its givens.
#pragma once

#include <optional>

#include "kernels/evaluator.hpp"
#include "study/strokes/sheet.hpp"

namespace gcs::core::strokes {

/// What a construction starts from, and must not depend on the values of.
struct Givens {
    struct GivenPoint {
        NameId name = no_name;
        Ref step = no_ref;
        Sampled<Spot> place{};
    };
    struct Coordinate {
        std::size_t point = 0;  ///< Among `points`.
        bool is_y = false;
    };

    std::vector<GivenPoint> points;
    std::map<NameId, Sampled<double>> params;
    std::unordered_map<Ref, Coordinate> coordinates;  ///< By step.

    /// The name of the param that a step is, or `no_name`. A handle is none.
    [[nodiscard]] NameId param_of(const Step& step) const {
        return step.is<op::Parameter>() && params.contains(step.operands[1]) ? step.operands[1]
                                                                             : no_name;
    }
};

using Trace = std::vector<Shape>;

/// Follows the branch that the evaluator is on. Nothing if a step fails once the givens move.
std::optional<Trace> trace_branch(const Evaluator& evaluator, const Givens& givens);

}  // namespace gcs::core::strokes
