#include "engine/construction/bearings.hpp"

namespace gcs {

Bearing Bearing::of(Draft& draft, Ref ref) {
    const Step& step = draft.step(ref);
    if (step.is<op::XAxis>() || step.is<op::East>()) {
        return {};
    }
    if (step.is<op::YAxis>()) {
        return {no_ref, 1};
    }
    return {signature(step.code).result == Kind::line ? draft.emit<op::DirectionOf>(ref) : ref, 0};
}

Bearing Bearing::then(Draft& draft, const Bearing& next) const {
    Bearing both{turn == no_ref ? next.turn : turn, (quarters + next.quarters) % 4};
    if (turn != no_ref && next.turn != no_ref) {
        both.turn = draft.emit<op::Compose>(turn, next.turn);
    }
    return both;
}

Bearing Bearing::inverted(Draft& draft) const {
    Bearing back{no_ref, (4 - quarters) % 4};
    if (turn != no_ref) {
        const Step& step = draft.step(turn);
        back.turn = step.is<op::Invert>() ? step.operands[0] : draft.emit<op::Invert>(turn);
    }
    return back;
}

Ref Bearing::emit(Draft& draft) const {
    Ref direction = turn == no_ref ? draft.emit<op::East>() : turn;
    for (unsigned quarter = 0; quarter < quarters; ++quarter) {
        direction = draft.emit<op::QuarterTurn>(direction);
    }
    return direction;
}

Entity Bearings::class_of(Entity entity) const {
    while (parent(entity) != no_entity) {
        entity = parent(entity);
    }
    return entity;
}

std::uint32_t Bearings::class_size(Entity entity) const {
    return entity < nodes_.size() ? nodes_[class_of(entity)].size : 1;
}

// Paths are not compressed: a bearing then depends only on the joins that first related its two
// ends, and on no later choice. Joining by size keeps the paths short.
Bearing Bearings::between(Entity from, Entity to) {
    Bearing down_to_from;
    Bearing down_to_to;
    while (from != to) {
        const bool climb_from = nodes_[from].size < nodes_[to].size;
        Entity& lower = climb_from ? from : to;
        Bearing& path = climb_from ? down_to_from : down_to_to;
        path = path.then(draft_, nodes_[lower].from_parent);
        lower = nodes_[lower].parent;
    }
    return down_to_from.inverted(draft_).then(draft_, down_to_to);
}

std::vector<Entity> Bearings::join(Entity from, Entity to, const Bearing& turn) {
    while (nodes_.size() <= std::max(from, to)) {
        nodes_.push_back({no_entity, static_cast<Entity>(nodes_.size()), 1, {}});
    }
    Entity upper = class_of(from);
    Entity lower = class_of(to);
    const Bearing to_from = between(upper, from).then(draft_, turn);
    Bearing across = to_from.then(draft_, between(to, lower));
    if (nodes_[upper].size < nodes_[lower].size) {
        std::swap(upper, lower);
        across = across.inverted(draft_);
    }
    std::vector<Entity> members{lower};
    while (nodes_[members.back()].next_member != lower) {
        members.push_back(nodes_[members.back()].next_member);
    }
    nodes_[lower].parent = upper;
    nodes_[lower].from_parent = across;
    nodes_[upper].size += nodes_[lower].size;
    std::swap(nodes_[upper].next_member, nodes_[lower].next_member);
    return members;
}

}  // namespace gcs
