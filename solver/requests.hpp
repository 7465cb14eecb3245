// Checks what a request says of a problem. Each throws BadInput.
#pragma once

#include "dsl/problem.hpp"
#include "engine/plan.hpp"

namespace gcs::core {

void demand_values(const Problem& problem);

std::vector<TermId> pinned_terms(const Problem& problem, std::span<const std::string> names);

/// A setting that is for no param must be for a handle.
void check_other_settings(const Problem& problem, const Plan& plan);

}  // namespace gcs::core
