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
      triggers_(rules, builds),
      reader_(construction),
      budget_(construction.facts.fact_count()) {}

RecipeFinder::Watch RecipeFinder::make_watch(const Trigger& trigger) const {
    const Rule& rule = rules_[trigger.rule];
    Watch watch{trigger, &rule, {}, is_absolute(rule)};
    auto& demands = watch.demands;
    demands.assign(rule.kinds.size(), Demand::nothing);
    for (const Variable variable : rule.unknown) {
        demands[variable] = Demand::unknown;
    }
    demands[rule.target] = Demand::unknown;
    for (const Need& need : rule.needs) {
        const Demand demand = need.type == Need::Type::object ? Demand::known : Demand::related;
        demands[need.first] = demand;
        demands[need.second == no_entity ? need.first : need.second] = demand;
    }
    const auto mark = [&](Variable variable, Places places) {
        watch.on_known |= demands[variable] == Demand::known ? places : 0;
        watch.on_related |= demands[variable] == Demand::related ? places : 0;
    };
    const Fact& pattern = rule.premises[trigger.premise];
    for (std::size_t arg = 0; arg < pattern.args().size(); ++arg) {
        mark(pattern.operands[arg], arg < 2 && pattern.word().has(trait::commutes) ? 3 : 1U << arg);
    }
    if (pattern.result != no_entity) {
        mark(pattern.result, 1U << max_inputs);
    }
    return watch;
}

std::span<const RecipeFinder::Watch> RecipeFinder::watches_of(Opcode code) {
    std::optional<std::vector<Watch>>& watches = watches_[code];
    if (!watches) {
        watches.emplace().reserve(triggers_[code].size());
        for (const Trigger& trigger : triggers_[code]) {
            watches->push_back(make_watch(trigger));
        }
    }
    return *watches;
}

/// With `no_part`, whether the entity could meet the demand in some part.
[[gnu::always_inline]] inline bool RecipeFinder::admits(const Watch& watch, Variable variable,
                                                        Entity entity, PartId part) const {
    const Demand demand = watch.demands[variable];
    if (variable == watch.rule->target && c_.is_interior(entity)) {
        return false;
    }
    if (demand == Demand::nothing) {
        return true;
    }
    if (demand == Demand::related) {
        return c_.axes.class_size(entity) > 1 && (part == no_part || !c_.knows(part, entity));
    }
    if (part == no_part && watch.rule->kinds[variable] != Kind::number) {
        return demand != Demand::known || c_.is_known_somewhere(entity);
    }
    return c_.knows(part, entity) == (demand == Demand::known);
}

/// Most matches end at their first fact, which is told here without setting one up.
bool RecipeFinder::admits_start(const Watch& watch, const Fact& fact, PartId part) const {
    const Fact& pattern = watch.rule->premises[watch.trigger.premise];
    const auto admits_args = [&](Entity first, Entity second) {
        return admits(watch, pattern.operands[0], first, part) &&
               admits(watch, pattern.operands[1], second, part);
    };
    const auto& args = fact.operands;
    return (pattern.result == no_entity || admits(watch, pattern.result, fact.result, part)) &&
           (fact.args().size() < 2 || admits_args(args[0], args[1]) ||
            (fact.word().has(trait::commutes) && admits_args(args[1], args[0])));
}

void RecipeFinder::catch_up() {
    while (const Event* event = reader_.next()) {
        if (event->part == no_part || c_.is_alive(event->part)) {
            for (const FactId id : c_.facts.about(event->entity)) {
                look_at(id, *event);
            }
        }
    }
}

void RecipeFinder::look_at(FactId id, const Event& event) {
    const Fact& fact = c_.facts[id];
    Places places = fact.result == event.entity ? 1U << max_inputs : 0;
    for (std::size_t arg = 0; arg < fact.args().size(); ++arg) {
        places |= fact.operands[arg] == event.entity ? 1U << arg : 0;
    }
    const bool of_axis =
        event.type == Event::Type::turned && c_.facts.kind(event.entity) == Kind::line;
    for (const Watch& watch : watches_of(fact.code)) {
        const Rule& rule = *watch.rule;
        if ((places & (of_axis ? watch.on_related : watch.on_known)) != 0 &&
            has_words_for(c_.facts, watch.trigger) && admits_start(watch, fact, event.part) &&
            may_match(c_.facts, rule, watch.trigger, fact)) {
            Matcher(
                c_.facts, rule,
                [&](Variable variable, Entity entity) {
                    return admits(watch, variable, entity, event.part);
                },
                [&](const Match& match) { found(watch, match, event.part); }, &budget_)
                .match_from(watch.trigger.premise, id);
        }
    }
}

void RecipeFinder::found(const Watch& watch, const Match& match, PartId part) {
    const Rule& rule = *watch.rule;
    SmallVector<Placement, 2> parts{{part == no_part ? world : part, no_ref}};
    const auto placed =
        part != no_part
            ? rule.needs.end()
            : std::find_if(rule.needs.begin(), rule.needs.end(), [&](const Need& need) {
                  return need.type == Need::Type::object && has_place(rule.kinds[need.first]);
              });
    if (placed != rule.needs.end()) {
        parts = c_.placements(match.entities[placed->first]);
    }
    for (const Placement& where : parts) {
        if (is_ready(watch, match, where.part)) {
            loci_.offer({match.entities[rule.target], where.part, &rule, match, no_ref,
                         rule.kinds[rule.built]});
        }
    }
}

bool RecipeFinder::is_ready(const Watch& watch, const Match& match, PartId part) const {
    const Rule& rule = *watch.rule;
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
           (part == world || !watch.is_absolute);
}

}  // namespace gcs::core
