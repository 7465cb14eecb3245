#include "solver/planning.hpp"

#include <algorithm>

#include "solver/review.hpp"

namespace gcs::core {

namespace {

/// Whether a solution found numerically would be a better guide than the sketch: for handle values
/// that admit a figure, or that do not carry the drawing's small errors far.
bool needs_guide(const Problem& problem, const Answer& first, Witnesses& witnesses) {
    const Figures& figures = first.figures;
    if (figures.interrupted) {
        return false;
    }
    if (!figures.first) {
        const bool settled = figures.none_exist() && !first.plan.has_free_handle();
        return !settled &&
               (witnesses.is_small() || (first.plan.has_free_handle() && figures.none_exist()));
    }
    if (!first.plan.has_free_handle() || !witnesses.is_small() || problem.hints.empty() ||
        first.plan.has_set_handle()) {
        return false;
    }
    const Witness* nearest = witnesses.solution(first.plan.facts);
    const Configuration found = configuration_of(problem, first.plan, *figures.first);
    return nearest != nullptr &&
           distance_from_sketch(problem, found) >
               std::max(0.003 * found.size, 3 * distance_from_sketch(problem, nearest->figure()));
}

Answer run(const Problem& problem, Plan plan, const std::optional<Listing>& listing) {
    Answer answer{std::move(plan), {}};
    if (listing && answer.plan.is_finished()) {
        answer.figures = find_figures(problem, answer.plan, *listing);
    } else if (listing && answer.plan.handles.empty()) {
        // The steps so far may already end every branch.
        Evaluator evaluator(answer.plan.program, listing->monitor);
        evaluator.set_block_budget(budget::cheap_blocks);
        SearchLog& log = answer.figures.log;
        if (Search(evaluator, log).next(budget::first_look) == Search::Result::exhausted &&
            !log.open) {
            answer.figures.count.emplace(1, '0');
        }
    }
    return answer;
}

/// Leaves the best flow's variant in `wishes`.
Plan with_best_handles(Planner& planner, PlanWishes& wishes) {
    constexpr int most_flows = 9;
    Plan best = planner.plan(wishes);
    PlanWishes other = wishes;
    while (!best.is_constructive() && best.had_other_flows && planner.witnesses().is_small() &&
           ++other.handles.variant < most_flows) {
        Plan plan = planner.plan(other);
        if (std::pair(plan.unplaced.size(), plan.block_unknowns()) <
            std::pair(best.unplaced.size(), best.block_unknowns())) {
            best = std::move(plan);
            wishes = other;
        }
    }
    return best;
}

}  // namespace

Answer plan_and_run(Planner& planner, PlanWishes wishes, std::optional<Listing> listing) {
    const Problem& problem = planner.problem();
    Witnesses& witnesses = planner.witnesses();
    if (listing) {
        listing->work_for_first = budget::first_look;
    }
    Answer first = run(problem, with_best_handles(planner, wishes), listing);
    if (!listing || planner.is_stopped() || !needs_guide(problem, first, witnesses)) {
        return first;
    }
    // That one choice of a loose figure's handles fails says nothing of the others.
    const bool is_loose =
        first.plan.is_loose() || (first.plan.is_anchored && first.plan.has_free_handle());
    const Witness* guide = is_loose && !wishes.is_over_tight
                               ? witnesses.solution_from_afar(first.plan.facts)
                               : witnesses.solution(first.plan.facts);
    if (guide == nullptr) {
        return first;
    }
    wishes.guide = as_hints(guide->residuals(), guide->figure());
    Answer second = run(problem, planner.plan(wishes), listing);
    return second.figures.first ? std::move(second) : std::move(first);
}

void settle_doubts(Planner& planner, PlanWishes wishes, const Listing& listing, Answer& answer) {
    if (!planner.witnesses().is_small() || answer.figures.interrupted) {
        return;
    }
    Review review(planner, listing, answer);
    for (const auto fit : {PlanWishes::Fit::scouted, PlanWishes::Fit::every}) {
        if (review.is_in_doubt()) {
            wishes.fit = fit;
            review.compare(plan_and_run(planner, wishes, listing));
        }
    }
}

void take_as_found(Planner& planner, const Listing& listing, Answer& answer) {
    if (!planner.witnesses().is_small() || !has_rule(planner.rules().first(), "numeric_block")) {
        return;
    }
    if (const auto found = Review(planner, listing, answer).stand_in()) {
        Answer other =
            run(planner.problem(), planner.plan_as_found(found->figure, found->degrees), listing);
        if (other.figures.first) {
            answer = std::move(other);
        }
    }
}

std::optional<Configuration> sketched_figure(Planner& planner, std::vector<TermId> pins) {
    Plan plan = planner.plan({.handles = {std::move(pins)}, .may_search = false});
    const Listing listing{.count = Listing::Count::no, .work_for_first = plan.program.steps.size()};
    const Answer answer = run(planner.problem(), std::move(plan), listing);
    if (!answer.figures.first || answer.figures.log.first) {
        return std::nullopt;
    }
    return configuration_of(planner.problem(), answer.plan, *answer.figures.first);
}

}  // namespace gcs::core
