#include "solver/attempt.hpp"

#include <algorithm>

#include "engine/witness/specimens.hpp"
#include "solver/textbook.hpp"

namespace gcs::core {

namespace {

bool has_free_handle(const Plan& plan) {
    return std::any_of(plan.handles.begin(), plan.handles.end(),
                       [](const Handle& h) { return !h.is_set; });
}

/// Whether a solution found numerically would be a better guide than the sketch: for handle values
/// that admit a figure, or that do not carry the drawing's small errors far.
bool needs_guide(const Problem& problem, const Attempt& first, Witnesses& witnesses) {
    const Figures& figures = first.figures;
    if (figures.interrupted) {
        return false;
    }
    if (!figures.first) {
        const bool settled = figures.none_exist() && !has_free_handle(first.plan);
        return !settled &&
               (witnesses.is_small() || (has_free_handle(first.plan) && figures.none_exist()));
    }
    if (!has_free_handle(first.plan) || !witnesses.is_small() || problem.hints.empty() ||
        first.plan.has_set_handle()) {
        return false;
    }
    const Witness* nearest = witnesses.solution(first.plan.facts);
    const Configuration found = configuration_of(problem, first.plan, *figures.first);
    return nearest != nullptr &&
           distance_from_sketch(problem, found) >
               std::max(0.003 * found.size, 3 * distance_from_sketch(problem, nearest->figure()));
}

Attempt run(const Problem& problem, Plan plan, const Listing& listing) {
    Attempt result{std::move(plan), {}};
    if (result.plan.is_finished()) {
        result.figures = find_figures(problem, result.plan, listing);
    }
    return result;
}

}  // namespace

Plan best_plan(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
               PlanWishes& wishes) {
    constexpr int most_flows = 9;
    Plan best = make_plan(problem, rules.first(), witnesses, wishes);
    PlanWishes other = wishes;
    while (!best.is_constructive() && best.had_other_flows && witnesses.is_small() &&
           ++other.handles.variant < most_flows) {
        Plan plan = make_plan(problem, rules.first(), witnesses, other);
        if (std::pair(plan.unplaced.size(), plan.block_unknowns()) <
            std::pair(best.unplaced.size(), best.block_unknowns())) {
            best = std::move(plan);
            wishes = other;
        }
    }
    if (std::optional<Plan> textbook = wishes.handles.pins.empty()
                                           ? better_by_textbook(problem, rules, witnesses, best)
                                           : std::nullopt) {
        return std::move(*textbook);
    }
    return best;
}

void complete_search(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                     const Listing& listing, Attempt& first) {
    const auto& open = first.figures.log.open;
    if (!open || first.plan.program.steps[open->step].is<op::Solve>() || !witnesses.is_small() ||
        first.figures.interrupted ||
        first.plan.degrees_chosen() > (first.plan.is_anchored ? 0 : 3)) {
        return;
    }
    Attempt second =
        run(problem, make_plan(problem, rules.first(), witnesses, {{}, {}, true}), listing);
    if (!second.figures.count || second.plan.degrees_chosen() != first.plan.degrees_chosen()) {
        return;
    }
    const std::optional<std::uint64_t> reached =
        first.figures.reached ? first.figures.reached
                              : find_figures(problem, first.plan, {Listing::all}).reached;
    if (reached && std::to_string(*reached) == second.figures.count) {
        first.figures.count = second.figures.count;
        first.figures.log.open.reset();
    } else {
        first = std::move(second);
    }
}

Attempt attempt(const Problem& problem, const Rulebook& rules, Witnesses& witnesses,
                PlanWishes wishes, Listing listing) {
    listing.work_for_first = budget::first_look;
    Attempt first = run(problem, best_plan(problem, rules, witnesses, wishes), listing);
    const Witness* guide =
        needs_guide(problem, first, witnesses) ? witnesses.solution(first.plan.facts) : nullptr;
    if (guide == nullptr) {
        return first;
    }
    wishes.guide = as_hints(guide->residuals(), guide->figure());
    Attempt second = run(problem, best_plan(problem, rules, witnesses, wishes), listing);
    return second.figures.first ? std::move(second) : std::move(first);
}

}  // namespace gcs::core
