// When a plan gives way to a textbook's construction.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/rulebook.hpp"
#include "engine/plan.hpp"
#include "engine/witness/witnesses.hpp"

namespace gcs::core {

/// For a small rigid problem whose plan solves equations that its words do not suggest, a
/// construction with auxiliary objects, if one is found. Its first figure is the plan's, where
/// there is a sketch.
std::optional<Plan> better_by_textbook(const Problem& problem, const Rulebook& rules,
                                       Witnesses& witnesses, const Plan& plan);

}  // namespace gcs::core
