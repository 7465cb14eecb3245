#include "rules/planner.hpp"

#include <algorithm>

#include "engine/facts/deduction.hpp"
#include "engine/planning/definitions.hpp"
#include "engine/planning/recipe_finder.hpp"
#include "rules/angle_sets.hpp"
#include "rules/blocks/blocks.hpp"
#include "rules/linear/elimination.hpp"
#include "rules/parts/merges.hpp"
#include "rules/parts/seeds.hpp"
#include "rules/parts/spans.hpp"
#include "rules/polygons/polygons.hpp"
#include "rules/polygons/regular.hpp"

namespace gcs::core {

namespace {

/// Returns whether other handles could have been chosen.
bool construct(const Problem& problem, Construction& c, std::span<const Rule> rules,
               Witnesses& witnesses, const PlanWishes& wishes) {
    AngleSets angle_sets(c);
    Definitions definitions(c);
    PartMerges merges(c);
    Loci loci(c);
    RecipeFinder finder(c, loci, rules);
    Spans spans(c);
    Seeds seeds(c);
    Polygons polygons(c, {has_rule(rules, "parallelogram"), has_rule(rules, "polygon")});
    RegularPolygons regular(c);
    Senses senses(c);
    Elimination in_world(c, loci, senses, Elimination::Reach::world_only);
    Elimination in_parts(c, loci, senses, Elimination::Reach::other_parts);
    Elimination quadratics(c, loci, senses, Elimination::Reach::quadratic);
    Handles handles(problem, c, loci, witnesses, wishes.handles);
    Blocks blocks(c, witnesses);
    // Terms before this one are sure to reach the world.
    TermId next_term = 0;
    const auto is_finished = [&] {
        while (next_term < problem.terms.size() &&
               (!is_chosen(problem.terms[next_term]) || c.reaches_world(c.facts.find(next_term)))) {
            ++next_term;
        }
        return next_term == problem.terms.size();
    };

    const auto fitted = [&](std::string_view rule) {
        return !wishes.for_every_branch && has_rule(rules, rule);
    };
    const bool linear = fitted("linear_equations");
    const bool quadratic = fitted("quadratic_equation");
    const bool by_regularity = fitted("regular_polygon");
    const bool by_merging = has_rule(rules, "merge_parts");
    const bool by_spans = by_merging && has_rule(rules, "span_of_part");
    const bool by_blocks = has_rule(rules, "numeric_block");
    const std::vector<Strategy> strategies{
        [&] { return angle_sets.advance(); },
        [&] { return definitions.advance(); },
        [&] { return by_merging && merges.advance(); },
        [&] {
            finder.catch_up();
            return loci.advance();
        },
        // Coordinates explain a figure well only where the problem has them.
        [&] {
            seeds.judge_trial();
            return linear && c.is_anchored() && in_world.advance();
        },
        [&] { return by_regularity && regular.advance(); },
        [&] { return quadratic && c.is_anchored() && quadratics.advance(); },
        [&] { return seeds.advance() || seeds.start_world(); },
        [&] { return by_spans && spans.advance(); },
        [&] { return polygons.advance(); },
        [&] { return linear && (in_world.advance() || in_parts.advance()); },
        [&] { return loci.advance_by_touching(); },
        [&] { return quadratic && quadratics.advance(); },
        [&] {
            return !is_finished() &&
                   (handles.advance_along_locus() || (by_blocks && blocks.advance()) ||
                    handles.advance_anywhere() || (by_blocks && blocks.advance_generically()));
        },
    };
    while (std::any_of(strategies.begin(), strategies.end(),
                       [](const Strategy& strategy) { return strategy(); })) {
    }
    return handles.had_other_flows();
}

}  // namespace

Plan make_plan(const Problem& problem, std::span<const Rule> rules, Witnesses& witnesses,
               const PlanWishes& wishes) {
    auto construction =
        std::make_unique<Construction>(wishes.guide.empty() ? problem.hints : wishes.guide,
                                       deduce(problem, rules), !wishes.handles.pins.empty());
    const bool had_other_flows = construct(problem, *construction, rules, witnesses, wishes);
    Plan plan = finish_plan(problem, std::move(construction));
    plan.had_other_flows = had_other_flows;
    return plan;
}

}  // namespace gcs::core
