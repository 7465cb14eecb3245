// The one place that plans a problem, and that plans it again where a plan's figure shows a need.
#pragma once

#include "rules/planner.hpp"
#include "study/answer.hpp"

namespace gcs::core {

/// A plan, and its figures if `listing` is given. It searches only briefly for the first: where
/// that fails, a conflict is the likely cause.
///
/// Only a loose figure or one that is not found is planned again. With a numeric block beside
/// handles, up to eight other choices of handles are tried. Where the sketch leads to no figure, or
/// to a far one, a solution that is found numerically takes its place, once.
Answer plan_and_run(Planner& planner, PlanWishes wishes, std::optional<Listing> listing);

/// Plans again where the answer is in doubt: a step degenerates on some branch, or descent finds a
/// solution that the plan lacks, or one with other freedoms. A plan that suits more branches then
/// shows that nothing was missed, or takes the first one's place.
void settle_doubts(Planner& planner, PlanWishes wishes, const Listing& listing, Answer& answer);

/// The last resort for a solution that no plan has: it is taken as descent found it.
void take_as_found(Planner& planner, const Listing& listing, Answer& answer);

/// For values at which a live figure's step degenerates: the figure of a plan for just those, if
/// it is on the sketch's side at every choice.
std::optional<Configuration> sketched_figure(Planner& planner, std::vector<TermId> pins);

}  // namespace gcs::core
