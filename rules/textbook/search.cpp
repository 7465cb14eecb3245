#include "rules/textbook/search.hpp"

#include "engine/facts/deduction.hpp"
#include "engine/plan.hpp"
#include "engine/textbook/rehearsal.hpp"
#include "engine/witness/specimens.hpp"
#include "kernels/gap.hpp"
#include "rules/textbook/route_writer.hpp"

namespace gcs::core {

namespace {

using namespace textbook;

/// Beyond one for each part that is built. A search in vain is the dearest.
constexpr std::size_t most_searches_in_vain = 4;
constexpr int most_rehearsals = 12;
/// Of a second sheet that is then laid on the first: about four steps.
constexpr int cost_of_laying_on = 16;

std::optional<Configuration> sketched_solution(const Problem& problem,
                                               std::span<const Rule> rules) {
    if (problem.hints.empty()) {
        return std::nullopt;
    }
    std::optional<Configuration> figure =
        nearby_solution(problem, Residuals(problem, deduce(problem, rules)));
    return figure && !first_violation(problem.terms, figure->values) ? figure : std::nullopt;
}

std::vector<Entity> goals_of(const Problem& problem, const Theory& theory) {
    std::set<Entity> goals;
    for (const Output& output : wanted_outputs(problem)) {
        if (problem.terms[output.term].kind != Kind::number) {
            goals.insert(theory.facts.find(output.term));
        }
    }
    return {goals.begin(), goals.end()};
}

/// A step that fails by a hair may have an auxiliary object at infinity, and a solution behind it.
std::optional<WayId> doubtful_way(const Rehearsal& rehearsal, const WrittenRoute& route,
                                  const Theory& theory, const Ways& ways) {
    for (const auto& [step, id] : route.ways) {
        const bool is_answer =
            ways[id].type == Way::Type::meeting && theory.is_stated(ways[id].target);
        if (rehearsal.undecided ? step == rehearsal.undecided
                                : !is_answer && rehearsal.narrow_failures.contains(step)) {
            return id;
        }
    }
    return std::nullopt;
}

}  // namespace

bool TextbookSearch::advance_from(std::span<const TermId> starts) {
    const auto may_go_on = [&] { return in_vain_.size() < most_searches_in_vain + parts_built_; };
    return may_go_on() && parts().offer(starts, [&](const StuckPart& part) {
        if (!may_go_on() || in_vain_.contains(part.claims)) {
            return false;
        }
        if (!build(part)) {
            in_vain_.insert(part.claims);
            return false;
        }
        ++parts_built_;
        return true;
    });
}

/// The part that has most of its objects, if that is enough to start from.
PartId TextbookSearch::best_host(const StuckPart& part) const {
    std::map<PartId, int> counts;
    for (const Entity entity : std::set(part.entities.begin(), part.entities.end())) {
        if (entity != no_entity && c_.kind_of(entity) != Kind::number && !seeds_.is_world_idle()) {
            for (const Placement& placement : c_.placements(entity)) {
                ++counts[placement.part];
            }
        }
    }
    const auto best =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return best != counts.end() && best->second >= 2 ? best->first : no_part;
}

bool TextbookSearch::build(const StuckPart& part) {
    const Problem& problem = part.problem;
    const std::span<const Rule> rules = rules_.all();
    if (std::ranges::none_of(rules, &Rule::textbook)) {
        return false;
    }
    std::vector<TermId> givens = given_terms(problem.terms);
    const std::optional<Configuration> sketched = sketched_solution(problem, rules_.first());
    const std::optional<Samples> samples =
        find_samples(problem.terms, givens, sketched, part.is_redundant);
    if (!samples) {
        return false;
    }
    Theory theory = theory_of(problem, rules, givens, *samples);
    if (!has_rule(rules, "proportionals")) {
        std::erase_if(theory.equations,
                      [](const Relation& equation) { return equation.polynomial.degree() > 1; });
    }

    const PartId host = part.host != no_part ? part.host : best_host(part);
    const Links links(c_, part, theory, host);
    std::erase_if(givens,
                  [&](TermId id) { return links.value_of(theory.facts.find(id)) == no_ref; });
    Ways ways(theory, rules, givens);
    RouteWishes wishes{goals_of(problem, theory)};
    for (const Entity entity : links.drawn()) {
        const bool is_goal = std::ranges::binary_search(wishes.goals, entity);
        wishes.drawn.push_back(
            ways.given(entity, is_goal ? Ways::Role::wanted : Ways::Role::helper));
    }
    if (part.host == no_part) {
        wishes.cost_of_new_sheet = host == no_part ? 0 : cost_of_laying_on;
        if (samples->only_length != no_term && has_rule(rules, "similar_figure")) {
            wishes.only_length = theory.facts.find(samples->only_length);
        }
    }

    RouteFinder finder(theory, ways);
    for (int round = 0; round < most_rehearsals; ++round) {
        const std::optional<ChosenRoute> chosen = finder.cheapest(wishes);
        if (!chosen) {
            break;
        }

        const WrittenRoute route =
            write_route(c_.draft, ways, *chosen, links, wishes.goals,
                        sketched ? std::optional(samples->random_count) : std::nullopt);
        Performance performance{c_.draft.program(), route.first, {}, !problem_.hints.empty()};
        for (TermId id = 0; id < problem.terms.size(); ++id) {
            performance.of_term.push_back(
                is_chosen(problem.terms[id]) ? route.values.at(theory.facts.find(id)) : no_ref);
        }
        performance.program.size = size_of(*samples, problem.terms);
        // What the route starts from may be far from the sketch, and its shadow is not.
        const auto remoteness = [&](const Configuration& figure, std::span<const Ref> flips) {
            c_.draft.flip(flips);
            double total = 0;
            for (const auto& [id, drawn] : problem.hints) {
                total += chosen->is_on_new_sheet
                             ? gap_between(sketched ? sketched->values[id] : drawn,
                                           figure.values[id], figure.size)
                             : gap_between(drawn,
                                           c_.draft.shadow(route.values.at(theory.facts.find(id))),
                                           figure.size);
            }
            c_.draft.flip(flips);
            return total;
        };
        if (!problem.hints.empty()) {
            performance.remoteness = remoteness;
        }
        const Rehearsal rehearsal = rehearse(problem, *samples, std::move(performance));
        const std::optional<WayId> culprit = doubtful_way(rehearsal, route, theory, ways);
        if (rehearsal.saw_every_sample && !rehearsal.undecided && !culprit) {
            c_.draft.flip(rehearsal.flips);
            c_.account.may_repeat_figures =
                c_.account.may_repeat_figures || rehearsal.repeats_a_figure;
            if (chosen->is_on_new_sheet && seeds_.is_world_idle()) {
                seeds_.take_back_world();
            }
            adopt(route, links, c_, chosen->is_on_new_sheet ? no_part : host);
            // Before an angle can tie the directions again by a choice that is already made.
            definitions_.advance();
            return true;
        }
        c_.draft.truncate(route.first);
        if (culprit) {
            ways.ban(*culprit);
        } else if (!chosen->is_on_new_sheet && wishes.cost_of_new_sheet) {
            wishes.drawn.clear();
        } else {
            break;
        }
    }
    return false;
}

}  // namespace gcs::core
