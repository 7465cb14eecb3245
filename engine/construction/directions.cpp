// The part of Construction that keeps its two sets of bearings in step.
#include <set>
#include <utility>

#include "engine/construction/construction.hpp"

namespace gcs::core {

void Construction::announce(std::span<const Entity> turned) {
    for (const Entity entity : turned) {
        Known& known = known_[entity];
        if (known.is_frame) {
            const PartId owner = part_of_frame_[entity];
            for (const Entity member : boundary(owner)) {
                journal.push_back({Event::Type::revisit, member, owner});
            }
        } else if (known.last_turned <= journal.read) {
            journal.push_back({Event::Type::turned, entity});
            known.last_turned = static_cast<std::uint32_t>(journal.size());
        }
    }
}

void Construction::tie_axes(Entity from, Entity to, const Bearing& turn, FactId reason) {
    if (!axes.related(from, to)) {
        for (const auto& [near, far] : {std::pair{from, to}, std::pair{to, from}}) {
            const auto index = static_cast<std::uint32_t>(ties_.size());
            ties_.push_back({far, reason, std::exchange(known_[near].last_tie, index)});
        }
        announce(axes.join(from, to, turn));
        return;
    }
    const Bearing known = axes.between(from, to);
    if (known.turn != turn.turn || known.quarters % 2 != turn.quarters % 2) {
        const Ref found = known.emit(draft);
        ledger.checks.push_back({draft.emit<op::SameSlope>(found, turn.emit(draft)), reason});
    }
}

void Construction::tie_senses(Entity from, Entity to, const Bearing& turn, FactId reason,
                              Agreement with_axes) {
    if (senses.related(from, to)) {
        const Ref found = senses.between(from, to).emit(draft);
        ledger.checks.push_back({draft.emit<op::SameDirection>(found, turn.emit(draft)), reason});
        return;
    }
    if (with_axes == Agreement::unknown || !axes.related(from, to)) {
        tie_axes(from, to, turn, reason);
    }
    announce(senses.join(from, to, turn));
}

void Construction::orient(Entity from, Entity to) {
    if (senses.related(from, to)) {
        return;
    }
    const Ref axis = axes.between(from, to).emit(draft);
    const Ref turn = draft.emit<op::EitherWay>(axis);
    const auto* start = sketch.find<Direction<double>>(from);
    const auto* end = sketch.find<Direction<double>>(to);
    if (start != nullptr && end != nullptr) {
        const Value<double> sketched = rotated(*end, inverse(*start));
        draft.aim(turn, turn, &sketched);
    }
    tie_senses(from, to, {turn}, no_fact, Agreement::sure);
}

void Construction::untie(Entity member, const std::function<bool(Entity)>& may_go) {
    Bearings::Members members = axes.members(member, axes.class_size(member));
    // The frame of a dissolved part.
    erase_if(members, [&](Entity entity) {
        return known_[entity].is_frame && frame(part_of_frame_[entity]) != entity;
    });
    std::set<FactId> reasons;
    for (const Entity entity : members) {
        for (auto tie = known_[entity].last_tie; tie != no_fact; tie = ties_[tie].earlier) {
            reasons.insert(ties_[tie].reason);
        }
    }
    const auto is_unused = [&](Entity entity) {
        return std::ranges::all_of(facts.about(entity), [&](FactId id) {
            return ledger.is_open(id) || reasons.contains(id);
        });
    };
    if (!std::ranges::all_of(members, may_go) || !std::ranges::all_of(members, is_unused)) {
        return;
    }
    for (const Entity entity : members) {
        axes.forget(entity);
        senses.forget(entity);
        known_[entity].last_tie = no_fact;
    }
    for (const FactId id : reasons) {
        if (id != no_fact) {
            reopen(id);
        }
    }
}

bool Construction::is_drawn(PartId part, Entity axis) const {
    if (known_[axis].kind == Kind::line) {
        return knows(part, axis);
    }
    const std::span<const FactId> about = facts.about(axis);
    return std::any_of(about.begin(), about.end(), [&](FactId id) {
        const Fact& fact = facts[id];
        return fact.is<op::Heading>() && knows(part, fact.operands[0]) &&
               knows(part, fact.operands[1]);
    });
}

std::vector<FactId> Construction::explain_bearing(Entity entity, Entity goal, PartId part) const {
    // A reader can follow a few angles, not dozens: past that, the nearest is given alone.
    constexpr std::size_t most_visits = 16;
    struct Visit {
        Entity entity;
        std::size_t from;
        FactId reason;
    };
    SmallVector<Visit, most_visits> visits{{entity, 0, no_fact}};
    const auto path_to = [&](std::size_t at) {
        std::vector<FactId> reasons;
        for (; at != 0; at = visits[at].from) {
            if (visits[at].reason != no_fact) {
                reasons.insert(reasons.begin(), visits[at].reason);
            }
        }
        return reasons;
    };
    std::size_t nearest = 0;
    for (std::size_t at = 0; at < visits.size(); ++at) {
        const Visit visit = visits[at];
        if (visit.entity == goal || (at != 0 && part != no_part && is_drawn(part, visit.entity))) {
            return path_to(at);
        }
        nearest = nearest == 0 && visit.reason != no_fact ? at : nearest;
        for (std::uint32_t tie = known_[visit.entity].last_tie;
             tie != no_fact && visits.size() < most_visits; tie = ties_[tie].earlier) {
            const Tie& next = ties_[tie];
            if (next.other != visits[visit.from].entity) {
                visits.push_back({next.other, at, next.reason});
            }
        }
    }
    return path_to(nearest);
}

}  // namespace gcs::core
