// A plan is made for the values at hand, and may rely on their being special. One that is made for
// givens in general position also serves when they change.
#pragma once

#include "solver/solver.hpp"
#include "study/strokes/moved_givens.hpp"

namespace gcs::core {

struct GeneralPlan {
    Problem problem;  ///< With the true values, each a literal of its own.
    /// For the true values. It lists the plain answer's figures, in their order and with their
    /// steps, as far as this plan reaches them.
    Answer answer;
    strokes::Givens givens;
};

/// Nothing if moving the givens makes it another kind of problem, or that plan misses the plain
/// answer's first figure.
std::optional<GeneralPlan> plan_in_general_position(const Problem& problem, const Answer& plain,
                                                    const Rulebook& rules, Request request);

/// Whether the plan's figure has its named objects where `value_of` has them, by output.
bool is_same_figure(const Plan& plan, const Figure& figure,
                    const std::function<Value<double>(std::size_t)>& value_of);

}  // namespace gcs::core
