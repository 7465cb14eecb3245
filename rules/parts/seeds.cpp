#include "rules/parts/seeds.hpp"

#include <utility>

#include "rules/incidence.hpp"

namespace gcs::core {

std::array<Ref, 2> draw_seed(Draft& draft, const Fact& distance, Ref length,
                             const Value<double>* drawn_start, const Value<double>* drawn_end) {
    const auto* from = std::get_if<Point<double>>(drawn_start);
    const auto* to = std::get_if<Point<double>>(drawn_end);
    const auto* line = std::get_if<Line<double>>(drawn_end);
    const Ref start = from != nullptr ? draft.constant(*from) : draft.emit<op::Origin>();
    const Ref way =
        from == nullptr || (to == nullptr && line == nullptr)
            ? draft.emit<op::East>()
            : draft.constant(unit((to != nullptr ? *to : op::Foot::apply(*from, *line)) - *from));
    const Ref end = draft.emit<op::LayOff>(start, length, way);
    return {start, distance.is<op::Distance>()
                       ? end
                       : draft.emit<op::LineAlong>(end, draft.emit<op::QuarterTurn>(way))};
}

PartId start_part(Construction& c, FactId distance) {
    const PartId part = c.world_is_free() ? world : c.add_part();
    const Fact& fact = c.facts[distance];
    const Entity from = fact.operands[0];
    const Entity to = fact.operands[1];
    const Ref length = c.value(world, fact.result);
    const auto [start, end] =
        draw_seed(c.draft, fact, length, c.sketch.find(from), c.sketch.find(to));
    const bool to_line = fact.is<op::DistanceToLine>();
    c.set_seed(part, {from, to});
    c.ledger.use(distance);
    c.set(part, from, start);
    c.set(part, to, end);
    c.note({"first_side",
            to_line ? "first_offset" : "first_side",
            {to, end},
            part,
            {{from, start}, {fact.result, length}},
            {distance}});
    return part;
}

Seeds::Trial Seeds::start(FactId distance) {
    c_.ledger.forget_closed();
    world_start_.reset();
    Trial trial{no_part,
                distance,
                c_.journal.size(),
                c_.ledger.checks.size(),
                c_.account.notes.size(),
                c_.facts.fact_count()};
    trial.part = start_part(c_, distance);
    return trial;
}

/// A part that gained nothing but lines through its ends says no more than its one distance does.
bool Seeds::has_grown(const Trial& trial, Entity but_for) const {
    const auto& seed = c_.part(trial.part).seed;
    for (std::size_t index = trial.events; index < c_.journal.size(); ++index) {
        const Event& event = c_.journal[index];
        const bool is_gain =
            event.type == Event::Type::placed && c_.facts.kind(event.entity) == Kind::point &&
            event.entity != seed[0] && event.entity != seed[1] && event.entity != but_for;
        const bool elsewhere = event.type == Event::Type::placed && event.part != trial.part;
        if (is_gain || elsewhere || event.type == Event::Type::learned) {
            return true;
        }
    }
    return std::ranges::any_of(c_.ledger.closed(), [&](FactId id) {
        return id != trial.distance && c_.ledger.is_used(id) &&
               (c_.facts[id].is<op::DistanceToLine>() || is_angle(c_.facts[id]));
    });
}

void Seeds::take_back(const Trial& trial) {
    for (const FactId id : c_.ledger.closed()) {
        c_.reopen(id);
    }
    c_.dissolve(trial.part, trial.checks, trial.notes);
    passed_over_.push_back(trial.distance);
}

void Seeds::judge_trial() {
    const std::optional<Trial> trial = std::exchange(trial_, std::nullopt);
    if (trial && c_.is_alive(trial->part) && !has_grown(*trial)) {
        take_back(*trial);
    } else if (trial && trial->part == world) {
        world_start_ = trial;
    }
}

bool Seeds::is_world_idle() const {
    if (!world_start_ || !c_.account.handles.empty() ||
        world_start_->facts != c_.facts.fact_count()) {
        return false;
    }
    const auto& ends = c_.part(world).seed;
    return !has_grown(*world_start_, c_.facts.result_of<op::Midpoint>(ends[0], ends[1]));
}

bool Seeds::advance() {
    while (const Event* event = reader_.next()) {
        if (event->type != Event::Type::learned) {
            continue;
        }
        for (const FactId id : c_.facts.about(event->entity)) {
            const Fact& fact = c_.facts[id];
            if (c_.ledger.is_open(id) &&
                (fact.is<op::Distance>() ||
                 (fact.is<op::DistanceToLine>() && !has_point_of_contact(c_.facts, fact)))) {
                const bool side = fact.is<op::Distance>();
                const bool at_angle =
                    side && has_arm_at_known_angle(fact.operands[0], fact.operands[1]);
                waiting_[at_angle ? 0 : side ? 1 : 2].push_back(id);
            }
        }
    }
    for (std::deque<FactId>& queue : waiting_) {
        while (!queue.empty()) {
            const FactId id = take_first(queue);
            if (!is_usable(id)) {
                continue;
            }
            const Entity a = c_.facts[id].operands[0];
            const Entity b = c_.facts[id].operands[1];
            if (has_common_neighbour(a, b) || has_arm_at_known_angle(a, b)) {
                trial_ = start(id);
                return true;
            }
            passed_over_.push_back(id);
        }
    }
    return false;
}

bool Seeds::start_world() {
    if (!c_.world_is_free() || passed_over_.empty()) {
        return false;
    }
    const auto side = std::find_if(passed_over_.begin(), passed_over_.end(),
                                   [&](FactId id) { return c_.facts[id].is<op::Distance>(); });
    world_start_ = start(side != passed_over_.end() ? *side : passed_over_.front());
    return true;
}

/// Ends at no distance would leave the part free to spin.
bool Seeds::is_usable(FactId id) const {
    return c_.ledger.is_open(id) && c_.draft.trial<double>(c_.value(world, c_.facts[id].result)) >
                                        tolerance * c_.draft.size();
}

bool Seeds::are_linked(Entity a, Entity b) const {
    const FactStore& facts = c_.facts;
    if (facts.kind(a) == Kind::line) {
        std::swap(a, b);
    }
    if (facts.kind(a) == Kind::line) {
        return c_.axes.related(a, b);
    }
    if (facts.kind(b) == Kind::line) {
        return lies_on(facts, a, b) || facts.lookup<op::DistanceToLine>(a, b) != no_fact;
    }
    return facts.lookup<op::Distance>(a, b) != no_fact || facts.lookup<op::Apart>(a, b) != no_fact;
}

bool Seeds::has_common_neighbour(Entity a, Entity b) const {
    const FactStore& facts = c_.facts;
    if (facts.kind(b) == Kind::point && facts.about(b).size() < facts.about(a).size()) {
        std::swap(a, b);
    }
    bool found = false;
    for (const FactId id : facts.about(a)) {
        const Fact& fact = facts[id];
        fact.for_each_entity([&](Entity other) {
            const Kind kind = facts.kind(other);
            if (other == b) {
                found = found || fact.is<op::Midpoint>();
            } else if (other != a && kind == Kind::point) {
                found = found || are_linked(other, b);
            } else if (kind == Kind::line) {
                const bool through_both = lies_on(facts, a, other) && lies_on(facts, b, other);
                found = found || (!through_both && are_linked(other, b));
            }
        });
    }
    return found;
}

/// Where the world knows the directions, linear equations do this work without a part.
bool Seeds::has_arm_at_known_angle(Entity a, Entity b) const {
    if (!c_.facts.has_word(opcode<op::Offset>) && !c_.facts.has_word(opcode<op::Heading>)) {
        return false;
    }
    for (const Entity side : axes_through(c_.facts, a, b)) {
        for (const Entity end : {a, b}) {
            for (const FactId id : c_.facts.about(end)) {
                const Fact& fact = c_.facts[id];
                const bool has_arm = fact.is<op::Offset>() || fact.is<op::Heading>();
                const Entity other = other_arg(fact, end);
                const Entity arm = fact.is<op::Offset>() ? other : fact.result;
                if (has_arm && arm != side && other != a && other != b &&
                    c_.axes.related(arm, side)) {
                    return !c_.knows_axis(world, side);
                }
            }
        }
    }
    return false;
}

}  // namespace gcs::core
