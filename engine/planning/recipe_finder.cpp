#include "engine/planning/recipe_finder.hpp"

#include <algorithm>
#include <utility>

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

std::uint32_t packed(std::uint32_t first, std::uint32_t second, std::uint32_t result) {
    return first | second << 8U | result << 16U;
}

}  // namespace

RecipeFinder::RecipeFinder(Construction& construction, std::span<const Rule> rules, Offer offer)
    : c_(construction),
      offer_(std::move(offer)),
      rules_(rules),
      triggers_(rules, builds),
      reader_(construction.journal),
      budget_(construction.facts.fact_count()) {}

RecipeFinder::Watch RecipeFinder::make_watch(const Trigger& trigger) const {
    const Rule& rule = rules_[trigger.rule];
    Watch watch{trigger, &rule, {}, is_absolute(rule)};
    auto& demands = watch.demands;
    demands.assign(rule.kinds.size(), 0);
    for (const Variable variable : rule.unknown) {
        demands[variable] = unknown;
    }
    demands[rule.target] = unknown;
    for (const Need& need : rule.needs) {
        const Demands demand = need.type == Need::Type::object ? known : related;
        demands[need.first] = demand;
        demands[need.second == no_entity ? need.first : need.second] = demand;
    }
    demands[rule.target] |= outer;
    const auto mark = [&](Variable variable, Places places) {
        watch.on_known |= (demands[variable] & known) != 0 ? places : 0;
        watch.on_related |= (demands[variable] & related) != 0 ? places : 0;
    };
    const Fact& pattern = rule.premises[trigger.premise];
    for (std::size_t arg = 0; arg < pattern.args().size(); ++arg) {
        mark(pattern.operands[arg], arg < 2 && pattern.word().has(trait::commutes) ? 3 : 1U << arg);
    }
    if (pattern.result != no_entity) {
        mark(pattern.result, 1U << max_inputs);
    }
    const auto of = [&](Variable variable) {
        return variable == no_entity ? 0 : demands[variable];
    };
    const auto [first, second, result] = leading_entities(pattern);
    watch.at_start.fill(packed(of(first), of(second), of(result)));
    if (pattern.word().has(trait::commutes)) {
        watch.at_start[1] = packed(of(second), of(first), of(result));
    }
    return watch;
}

void RecipeFinder::refresh_watches(Opcode code) {
    is_current_[code] = true;
    watches_[code].clear();
    for (const Trigger& trigger : triggers_[code]) {
        if (has_words_for(c_.facts, trigger)) {
            watches_[code].push_back(make_watch(trigger));
        }
    }
}

/// With `no_part`, the demands that the entity could meet in some part. `related` is offered
/// without asking the bearings, which `match_from` does.
[[gnu::always_inline]] inline RecipeFinder::Demands RecipeFinder::offers(Entity entity,
                                                                         PartId part) const {
    const Demands place = c_.is_interior(entity) ? 0 : outer;
    if (part == no_part && c_.kind_of(entity) != Kind::number) {
        return place | unknown | related | (c_.is_known_somewhere(entity) ? known : 0);
    }
    return place | (c_.knows(part, entity) ? known : unknown | related);
}

/// Most matches would end at their first fact, which is told here without setting one up.
[[gnu::always_inline]] inline void RecipeFinder::look_at(FactId id, const Event& event) {
    const Fact& fact = c_.facts[id];
    if (!is_current_[fact.code]) {
        refresh_watches(fact.code);
    }
    if (watches_[fact.code].empty()) {
        return;
    }
    // An operand past the arguments may set a bit too, which no watch has.
    Places places = fact.result == event.entity ? 1U << max_inputs : 0;
#pragma GCC unroll 4
    for (std::size_t arg = 0; arg < max_inputs; ++arg) {
        places |= fact.operands[arg] == event.entity ? 1U << arg : 0;
    }
    const bool of_axis =
        event.type == Event::Type::turned && c_.kind_of(event.entity) == Kind::line;
    std::optional<FactDemands> lacking;
    for (const Watch& watch : watches_[fact.code]) {
        if ((places & (of_axis ? watch.on_related : watch.on_known)) == 0) {
            continue;
        }
        if (!lacking) {
            const auto [first, second, result] = leading_entities(fact);
            lacking = ~packed(first == no_entity ? 0 : offers(first, event.part),
                              second == no_entity ? 0 : offers(second, event.part),
                              result == no_entity ? 0 : offers(result, event.part));
        }
        if ((watch.at_start[0] & *lacking) == 0 || (watch.at_start[1] & *lacking) == 0) {
            match_from(watch, id, event.part);
        }
    }
}

void RecipeFinder::catch_up() {
    const std::pair vocabulary(c_.facts.words(), c_.facts.numbers());
    if (std::exchange(vocabulary_, vocabulary) != vocabulary) {
        is_current_.fill(false);
    }
    while (const Event* event = reader_.next()) {
        if (event->part == no_part || c_.is_alive(event->part)) {
            for (const FactId id : c_.facts.about(event->entity)) {
                look_at(id, *event);
            }
        }
    }
}

void RecipeFinder::match_from(const Watch& watch, FactId id, PartId part) {
    const auto admits = [&](Variable variable, Entity entity) {
        const Demands demands = watch.demands[variable];
        return demands == 0 || ((demands & ~offers(entity, part)) == 0 &&
                                ((demands & related) == 0 || c_.axes.class_size(entity) > 1));
    };
    if (may_match(c_.facts, *watch.rule, watch.trigger, c_.facts[id])) {
        Matcher(
            c_.facts, *watch.rule, admits, [&](const Match& match) { found(watch, match, part); },
            &budget_)
            .match_from(watch.trigger.premise, id);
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
            offer_({match.entities[rule.target], where.part, &rule, match, no_ref,
                    rule.kinds[rule.built]});
        }
    }
}

bool RecipeFinder::is_ready(const Watch& watch, const Match& match, PartId part) const {
    const Rule& rule = *watch.rule;
    const auto is_known = [&](Variable variable) {
        return c_.knows(part, match.entities[variable]);
    };
    const auto met = [&](const Need& need) {
        const Entity first = match.entities[need.first];
        if (need.type == Need::Type::slant) {
            // Lines of known direction have simpler loci.
            return c_.axes.related(first, match.entities[need.second]) &&
                   !c_.knows_axis(part, first);
        }
        return need.type == Need::Type::object ? is_known(need.first) : c_.knows_axis(part, first);
    };
    return !is_known(rule.target) && std::all_of(rule.needs.begin(), rule.needs.end(), met) &&
           std::none_of(rule.unknown.begin(), rule.unknown.end(), is_known) &&
           (part == world || !watch.is_absolute);
}

}  // namespace gcs::core
