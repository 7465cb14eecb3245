#include "engine/planning/recipe_finder.hpp"

#include <algorithm>

namespace gcs::core {

namespace {

bool builds(const Rule& rule) {
    return rule.builds() && !rule.textbook;
}

bool is_absolute(const Rule& rule) {
    const auto absolute = [](const Fact& fact) { return fact.word().has(trait::absolute); };
    return std::any_of(rule.premises.begin(), rule.premises.end(), absolute) ||
           std::any_of(rule.conclusions.begin(), rule.conclusions.end(), absolute);
}

bool has_place(Kind kind) {
    return kind != Kind::number && kind != Kind::direction;
}

}  // namespace

RecipeFinder::RecipeFinder(Construction& construction, Loci& loci, std::span<const Rule> rules)
    : c_(construction),
      loci_(loci),
      rules_(rules),
      triggers_(index_premises(rules, builds)),
      reader_(construction),
      budget_(construction.facts.fact_count()) {
    for (const Rule& rule : rules) {
        std::vector<Demand>& demands = demands_.emplace_back(rule.kinds.size(), Demand::nothing);
        if (!builds(rule)) {
            continue;
        }
        for (const Variable variable : rule.unknown) {
            demands[variable] = Demand::unknown;
        }
        demands[rule.target] = Demand::unknown;
        for (const Need& need : rule.needs) {
            const Demand demand = need.type == Need::Type::object ? Demand::known : Demand::related;
            demands[need.first] = demand;
            demands[need.second == no_entity ? need.first : need.second] = demand;
        }
    }
}

void RecipeFinder::catch_up() {
    while (const Event* event = reader_.next()) {
        if (event->part != no_part && !c_.is_alive(event->part)) {
            continue;
        }
        for (const FactId id : c_.facts.about(event->entity)) {
            const Fact& fact = c_.facts[id];
            for (const Trigger& trigger : triggers_[fact.code]) {
                if (!wakes(trigger, fact, *event) ||
                    !may_match(c_.facts, rules_[trigger.rule], trigger, fact)) {
                    continue;
                }
                const Rule& rule = rules_[trigger.rule];
                const std::vector<Demand>& demands = demands_[trigger.rule];
                Matcher(
                    c_.facts, rule,
                    [&](Variable variable, Entity entity) {
                        return admits(demands[variable], entity, event->part) &&
                               (variable != rule.target || !c_.is_interior(entity));
                    },
                    [&](const Match& match) { found(rule, match, event->part); }, &budget_)
                    .match_from(trigger.premise, id);
            }
        }
    }
}

/// Whether the event is about something that the premise needs known.
bool RecipeFinder::wakes(const Trigger& trigger, const Fact& fact, const Event& event) const {
    const Fact& pattern = rules_[trigger.rule].premises[trigger.premise];
    const std::vector<Demand>& demands = demands_[trigger.rule];
    const bool of_axis =
        event.type == Event::Type::turned && c_.facts.kind(event.entity) == Kind::line;
    const Demand wanted = of_axis ? Demand::related : Demand::known;
    if (fact.result == event.entity && demands[pattern.result] == wanted) {
        return true;
    }
    for (std::size_t arg = 0; arg < fact.args().size(); ++arg) {
        const std::size_t twin = arg < 2 && fact.word().has(trait::commutes) ? 1 - arg : arg;
        if (fact.operands[arg] == event.entity && (demands[pattern.operands[arg]] == wanted ||
                                                   demands[pattern.operands[twin]] == wanted)) {
            return true;
        }
    }
    return false;
}

/// With `no_part`, whether the entity could meet the demand in some part.
bool RecipeFinder::admits(Demand demand, Entity entity, PartId part) const {
    if (demand == Demand::nothing) {
        return true;
    }
    if (demand == Demand::related) {
        return c_.axes.class_size(entity) > 1 && (part == no_part || !c_.knows(part, entity));
    }
    if (demand == Demand::known && !c_.is_known_somewhere(entity)) {
        return false;
    }
    const Kind kind = c_.facts.kind(entity);
    return (part == no_part && kind != Kind::number) ||
           c_.knows(part, entity) == (demand == Demand::known);
}

void RecipeFinder::found(const Rule& rule, const Match& match, PartId part) {
    SmallVector<Placement, 2> parts{{part == no_part ? world : part, no_ref}};
    const auto placed = std::find_if(rule.needs.begin(), rule.needs.end(), [&](const Need& need) {
        return need.type == Need::Type::object && has_place(rule.kinds[need.first]);
    });
    if (part == no_part && placed != rule.needs.end()) {
        parts = c_.placements(match.entities[placed->first]);
    }
    for (const Placement& where : parts) {
        if (is_ready(rule, match, where.part)) {
            loci_.offer({match.entities[rule.target], where.part, &rule, match, no_ref,
                         rule.kinds[rule.built]});
        }
    }
}

bool RecipeFinder::is_ready(const Rule& rule, const Match& match, PartId part) const {
    const auto known = [&](Variable variable) { return c_.knows(part, match.entities[variable]); };
    const auto met = [&](const Need& need) {
        const Entity first = match.entities[need.first];
        if (need.type == Need::Type::slant) {
            // Lines of known direction have simpler loci.
            return c_.axes.related(first, match.entities[need.second]) &&
                   !c_.knows_axis(part, first);
        }
        return need.type == Need::Type::object ? known(need.first) : c_.knows_axis(part, first);
    };
    return !known(rule.target) && std::all_of(rule.needs.begin(), rule.needs.end(), met) &&
           std::none_of(rule.unknown.begin(), rule.unknown.end(), known) &&
           (part == world || !is_absolute(rule));
}

}  // namespace gcs::core
