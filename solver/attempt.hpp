// Plans a problem and runs the plan, again with other choices where the first do not work out.
#pragma once

#include "dsl/rulebook.hpp"
#include "rules/planner.hpp"
#include "study/listing/figures.hpp"

namespace gcs::core {

struct Attempt {
    Plan plan;
    Figures figures;  ///< Empty if the plan is not finished.
};

/// The best of a few flows, or a textbook's construction.
Plan best_plan(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
               PlanWishes& wishes);

/// Searches only briefly for the first figure: where that fails, a conflict is the likely cause.
Attempt attempt(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                PlanWishes wishes, Listing listing);

/// Where a step could not decide on some branch, tries a plan whose steps fit every branch. That
/// either shows that nothing was missed, or takes the first one's place.
void complete_search(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                     const Listing& listing, Attempt& first);

}  // namespace gcs::core
