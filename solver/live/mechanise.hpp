// From a problem to a mechanism that starts on its first solution.
#pragma once

#include "present/steps/steps.hpp"
#include "solver/solver.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core {

struct Mechanised {
    Mechanism mechanism;
    Problem planned;  ///< The problem as the plan saw it. Its names are the problem's.
    Answer answer;    ///< Its plan is the mechanism's, and its status that of the present values.
    /// If not, the plan may rely on the present values: at others a check may fail although a
    /// figure exists, and given points do not reach the plan's steps.
    bool is_general = true;

    /// `number_of` is by step of the plan.
    [[nodiscard]] WrittenSteps steps(const Rulebook& rules) const {
        return write_steps(planned, answer.plan, rules, answer.figures.log.has_failed);
    }
};

/// Params need no values, and there need be no figure. Throws BadInput where `derive` does, and if
/// the rules leave an object unplaced.
Mechanised mechanise(const Problem& problem, const Rulebook& rules, Request request);

/// The figure's chosen terms, as a sketch.
std::vector<Hint> sketch_of(const Problem& problem, const Plan& plan, const Figure& figure);

}  // namespace gcs::core
