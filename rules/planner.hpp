// Runs the rules on a problem, the cheap and plain ones first.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/rule.hpp"
#include "engine/plan.hpp"

namespace gcs {

/// The plan's notes point into `rules`.
Plan make_plan(const Problem& problem, std::span<const Rule> rules);

}  // namespace gcs
