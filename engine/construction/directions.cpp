// The part of Construction that keeps its two sets of bearings in step.
#include "engine/construction/construction.hpp"

namespace gcs {

void Construction::announce(const std::vector<Entity>& turned) {
    for (const Entity entity : turned) {
        const auto owner = part_of_frame_.find(entity);
        if (owner == part_of_frame_.end()) {
            journal.push_back({Event::Type::turned, entity});
            continue;
        }
        for (const Entity member : boundary(owner->second)) {
            journal.push_back({Event::Type::revisit, member, owner->second});
        }
    }
}

void Construction::tie_axes(Entity from, Entity to, const Bearing& turn, FactId reason) {
    if (!axes.related(from, to)) {
        ties_[from].push_back({to, reason});
        ties_[to].push_back({from, reason});
        announce(axes.join(from, to, turn));
        return;
    }
    const Bearing known = axes.between(from, to);
    if (known.turn != turn.turn || known.quarters % 2 != turn.quarters % 2) {
        const Ref found = known.emit(draft);
        checks.push_back({draft.emit<op::SameSlope>(found, turn.emit(draft)), reason});
    }
}

void Construction::tie_senses(Entity from, Entity to, const Bearing& turn, FactId reason,
                              bool follows_axes) {
    if (senses.related(from, to)) {
        const Ref found = senses.between(from, to).emit(draft);
        checks.push_back({draft.emit<op::SameDirection>(found, turn.emit(draft)), reason});
        return;
    }
    if (!follows_axes || !axes.related(from, to)) {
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
    tie_senses(from, to, {turn}, no_fact, true);
}

std::vector<FactId> Construction::explain_bearing(Entity entity, Entity goal, PartId part) const {
    // A reader can follow a few angles, not dozens: past that, the nearest is given alone.
    constexpr std::size_t most_visits = 24;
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
        const bool drawn = part != no_part && facts.kind(visit.entity) == Kind::line &&
                           knows(part, visit.entity);
        if (visit.entity == goal || (drawn && at != 0)) {
            return path_to(at);
        }
        nearest = nearest == 0 && visit.reason != no_fact ? at : nearest;
        const auto ties = ties_.find(visit.entity);
        for (std::size_t tie = 0; ties != ties_.end() && tie < ties->second.size() &&
                                  visits.size() < most_visits;
             ++tie) {
            const Tie& next = ties->second[tie];
            if (next.other != visits[visit.from].entity) {
                visits.push_back({next.other, at, next.reason});
            }
        }
    }
    return path_to(nearest);
}

}  // namespace gcs
