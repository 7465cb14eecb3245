// Runs the rules on a problem, the cheap and plain ones first.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/rule.hpp"
#include "engine/plan.hpp"
#include "rules/handles/handles.hpp"

namespace gcs::core {

struct PlanWishes {
    HandleWishes handles;
    std::vector<Hint> guide{};  ///< A figure to follow instead of the sketch.
    /// Leaves out the rules that fit their steps to one branch, and may miss figures on others.
    bool for_every_branch = false;
};

/// The plan's notes point into `rules`.
Plan make_plan(const Problem& problem, std::span<const Rule> rules, Witnesses& witnesses,
               const PlanWishes& wishes);

}  // namespace gcs::core
