#include "rules/planner.hpp"

#include <algorithm>

#include "engine/facts/deduction.hpp"
#include "engine/planning/definitions.hpp"
#include "engine/planning/recipe_finder.hpp"
#include "rules/angle_sets.hpp"
#include "rules/linear/elimination.hpp"
#include "rules/parts/merges.hpp"
#include "rules/parts/seeds.hpp"
#include "rules/parts/spans.hpp"
#include "rules/polygons/polygons.hpp"

namespace gcs {

namespace {

void construct(Construction& c, std::span<const Rule> rules) {
    AngleSets angle_sets(c);
    Definitions definitions(c);
    PartMerges merges(c);
    Loci loci(c);
    RecipeFinder finder(c, loci, rules);
    Spans spans(c);
    Seeds seeds(c);
    Polygons polygons(c);
    Senses senses(c);
    Elimination in_world(c, loci, senses, Elimination::Reach::world_only);
    Elimination in_parts(c, loci, senses, Elimination::Reach::other_parts);
    Elimination quadratics(c, loci, senses, Elimination::Reach::quadratic);

    const std::vector<Strategy> strategies{
        [&] { return angle_sets.advance(); },
        [&] { return definitions.advance(); },
        [&] { return merges.advance(); },
        [&] {
            finder.catch_up();
            return loci.advance();
        },
        // Coordinates explain a figure well only where the problem has them.
        [&] { return c.is_anchored() && in_world.advance(); },
        [&] { return seeds.advance() || seeds.start_world(); },
        [&] { return spans.advance(); },
        [&] { return polygons.advance(); },
        [&] { return in_world.advance() || in_parts.advance(); },
        [&] { return loci.advance_by_touching(); },
        [&] { return quadratics.advance(); },
    };
    while (std::any_of(strategies.begin(), strategies.end(),
                       [](const Strategy& strategy) { return strategy(); })) {
    }
}

}  // namespace

Plan make_plan(const Problem& problem, std::span<const Rule> rules) {
    auto construction = std::make_unique<Construction>(problem, deduce(problem, rules));
    construct(*construction, rules);
    return finish_plan(problem, std::move(construction));
}

}  // namespace gcs
