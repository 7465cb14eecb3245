#include "rules/planner.hpp"

#include "dsl/meaning.hpp"
#include "engine/facts/deduction.hpp"
#include "rules/angle_sets.hpp"
#include "rules/blocks/as_found.hpp"
#include "rules/blocks/blocks.hpp"
#include "rules/linear/elimination.hpp"
#include "rules/parts/merges.hpp"
#include "rules/parts/spans.hpp"
#include "rules/polygons/polygons.hpp"
#include "rules/polygons/regular.hpp"
#include "rules/space/bodies.hpp"
#include "rules/space/contacts.hpp"
#include "rules/textbook/search.hpp"

namespace gcs::core {

namespace {

thread_local std::uint64_t plan_count = 0;

/// What a strategy's steps ask of a reader.
enum Cost : std::uint8_t {
    bookkeeping,
    loci,
    equations_in_own_terms,
    first_sheet,
    auxiliaries_of_one_shape,
    further_sheets,
    auxiliaries_of_small_figure,
    equations,
    auxiliaries_of_large_figure,
    quadratics,
    numbers,
};

/// Auxiliary objects explain more than coordinates that the problem never speaks of, and in one
/// triangle or quadrilateral more than a second sheet. Where it does speak of them, they are
/// sought only to spare a numeric block.
Cost cost_of_auxiliaries(const Problem& problem, const Construction& c) {
    std::size_t unknowns = 0;
    std::size_t triangles = 0;
    const std::vector<bool> is_constant = constant_terms(problem.terms);
    for (TermId id = 0; id < problem.terms.size(); ++id) {
        const Term& term = problem.terms[id];
        unknowns += term.unknown ? 1 : 0;
        triangles += term.is<op::NotFlat>() ? 1 : 0;
        const auto is_axis = [&](TermId input) {
            return problem.terms[input].is<op::XAxis>() || problem.terms[input].is<op::YAxis>();
        };
        if (!is_constant[id] && (term.is<op::Abscissa>() || term.is<op::Ordinate>() ||
                                 (term.is_claim() && !term.is<op::Offset>() &&
                                  std::ranges::any_of(term.step.inputs(), is_axis)))) {
            return Cost::numbers;
        }
    }
    if (unknowns > most_objects_of_part) {
        return Cost::auxiliaries_of_large_figure;
    }
    return unknowns <= 4 && !c.is_anchored() && (triangles == 1 || problem.edges.size() == 4)
               ? Cost::auxiliaries_of_one_shape
               : Cost::auxiliaries_of_small_figure;
}

}  // namespace

/// Returns whether other handles could have been chosen.
bool Planner::construct(Construction& c, const PlanWishes& wishes) {
    const std::span<const Rule> rules = rules_.for_planning(problem_.terms);
    const auto fitted = [&](std::string_view rule) {
        return wishes.fit != PlanWishes::Fit::every && !c.is_in_space() && has_rule(rules, rule);
    };
    const bool linear = fitted("linear_equations");
    const bool quadratic = fitted("quadratic_equation");
    const bool by_regularity = fitted("regular_polygon");
    const bool by_merging = has_rule(rules, "merge_parts");
    const bool by_spans = by_merging && has_rule(rules, "span_of_part");
    const bool by_blocks = has_rule(rules, "numeric_block");
    const bool by_search =
        wishes.may_search && !c.is_in_space() && wishes.fit != PlanWishes::Fit::every;

    AngleSets angle_sets(c);
    Definitions definitions(c);
    PartMerges merges(c);
    Loci loci(c);
    RecipeFinder finder(c, rules, [&](Recipe&& recipe) { loci.offer(std::move(recipe)); });
    Spans spans(c);
    Seeds seeds(c);
    Polygons polygons(c, {has_rule(rules, "parallelogram"), has_rule(rules, "polygon")});
    RegularPolygons regular(c);
    Senses senses(c);
    Bodies bodies(c, loci);
    Contacts contacts(c);
    const bool by_contacts = c.is_in_space() && has_rule(rules, "touching_sphere");
    Elimination in_world(c, loci, senses, Elimination::Reach::world_only);
    Elimination in_parts(c, loci, senses, Elimination::Reach::other_parts);
    Elimination squares(c, loci, senses, Elimination::Reach::quadratic);
    Handles handles(problem_, c, loci, witnesses_, wishes.handles);
    TextbookSearch search(problem_, rules_, c, seeds, definitions, searched_in_vain_);
    const auto catch_up = [&] {
        return (linear && (in_world.catch_up() || in_parts.catch_up())) ||
               (quadratic && squares.catch_up());
    };
    Blocks blocks(c, witnesses_, [&](std::span<const FactId> facts) {
        return catch_up() || (by_search && search.advance_near(facts));
    });

    // Terms before this one are sure to reach the world.
    TermId next_term = 0;
    const auto is_finished = [&] {
        while (next_term < problem_.terms.size() && (!is_chosen(problem_.terms[next_term]) ||
                                                     c.reaches_world(c.facts.find(next_term)))) {
            ++next_term;
        }
        return next_term == problem_.terms.size();
    };

    const Cost searching = by_search ? cost_of_auxiliaries(problem_, c) : Cost::numbers;
    const Cost solving =
        searching < Cost::equations ? Cost::equations : Cost::equations_in_own_terms;
    // Each looks over the whole figure. Past these, only a numeric block calls for one.
    int early_searches = searching == Cost::numbers ? 0 : 12;
    run_cheapest_first(
        {
            {Cost::bookkeeping, [&] { return angle_sets.advance(); }},
            {Cost::bookkeeping, [&] { return definitions.advance(); }},
            {Cost::bookkeeping, [&] { return handles.keep_to_sheet(); }},
            {Cost::bookkeeping, [&] { return by_merging && merges.advance(); }},
            {Cost::loci,
             [&] {
                 finder.catch_up();
                 if (loci.advance()) {
                     return true;
                 }
                 seeds.judge_trial();
                 return false;
             }},
            {solving, [&] { return linear && c.is_anchored() && in_world.advance(); }},
            {solving, [&] { return by_regularity && regular.advance(); }},
            {Cost::equations_in_own_terms,
             [&] {
                 return quadratic && searching == Cost::numbers && c.is_anchored() &&
                        squares.advance();
             }},
            {Cost::first_sheet,
             [&] {
                 return c.is_in_space()
                            ? bodies.stop_spinning() || (by_contacts && contacts.advance())
                            : c.world_is_free() && (seeds.advance() || seeds.start_world());
             }},
            {Cost::further_sheets, [&] { return !c.is_in_space() && seeds.advance(); }},
            {Cost::further_sheets, [&] { return by_spans && spans.advance(); }},
            {Cost::further_sheets,
             [&] {
                 return c.is_in_space() ? !is_finished() && bodies.start() : polygons.advance();
             }},
            {Cost::equations, [&] { return linear && (in_world.advance() || in_parts.advance()); }},
            {Cost::equations, [&] { return loci.advance_by_touching(); }},
            {Cost::quadratics, [&] { return quadratic && squares.advance(); }},
            {Cost::numbers,
             [&] {
                 return !is_finished() &&
                        (handles.hold_spin() || handles.advance_along_locus() ||
                         (by_blocks && blocks.advance()) || handles.advance_anywhere() ||
                         catch_up() || (by_blocks && blocks.advance_generically()));
             }},
            {searching,
             [&] {
                 return by_search && !is_finished() && early_searches-- > 0 && search.advance();
             }},
            {Cost::numbers, [&] { return by_search && !is_finished() && search.advance(); }},
        },
        [&] { return may_go_on(); });
    return handles.had_other_flows();
}

bool Planner::may_go_on() {
    // By the clock, as one round may take a microsecond or a second.
    constexpr std::chrono::milliseconds interval(100);
    if (monitor_ && !is_stopped_ && Clock::now() - last_report_ > interval) {
        last_report_ = Clock::now();
        is_stopped_ = !monitor_();
    }
    return !is_stopped_;
}

Plan Planner::plan(const PlanWishes& wishes) {
    ++plan_count;
    auto construction = std::make_unique<Construction>(
        wishes.guide.empty() ? problem_.hints : wishes.guide,
        deduce(problem_, rules_.for_planning(problem_.terms)), !wishes.handles.pins.empty());
    if (wishes.fit != PlanWishes::Fit::trial) {
        construction->draft.send_scouts();
    }
    const bool had_other_flows = construct(*construction, wishes);
    Plan plan = finish_plan(problem_, std::move(construction));
    plan.had_other_flows = had_other_flows;
    return plan;
}

Plan Planner::plan_at_once(const std::function<void(Construction&)>& place) {
    ++plan_count;
    auto construction = std::make_unique<Construction>(
        std::span<const Hint>(), deduce(problem_, rules_.for_planning(problem_.terms)), true);
    Definitions definitions(*construction);
    definitions.advance();
    place(*construction);
    definitions.advance();
    // The figure is checked against its source like any other, and has no branches to end.
    construction->ledger.checks.clear();
    return finish_plan(problem_, std::move(construction));
}

Plan Planner::plan_as_found(const Configuration& figure, int degrees) {
    Plan plan = plan_at_once([&](Construction& c) { place_as_found(problem_, figure, c); });
    plan.degrees_held = degrees;
    return plan;
}

Plan Planner::plan_by_radicals(std::span<const algebra::Radical> numbers) {
    return plan_at_once([&](Construction& c) { place_by_radicals(problem_, numbers, c); });
}

std::uint64_t Planner::plans_made() {
    return plan_count;
}

}  // namespace gcs::core
