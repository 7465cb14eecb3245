#include "engine/construction/bearings.hpp"

namespace gcs::core {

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

std::uint32_t Bearings::class_size(Entity entity) const {
    return has_node(entity) ? nodes_[root(node_of_[entity])].size : 1;
}

Bearings::Members Bearings::members(Entity entity, std::size_t most) const {
    Members found{entity};
    while (has_node(entity) && found.size() < most) {
        const Entity next = nodes_[nodes_[node_of_[found.back()]].next_member].entity;
        if (next == entity) {
            break;
        }
        found.push_back(next);
    }
    return found;
}

Bearing Bearings::between(Entity from, Entity to) {
    return from == to ? Bearing{} : path(node_of_[from], node_of_[to]);
}

// Paths are not compressed: a bearing then depends only on the joins that first related its two
// ends, and on no later choice. Joining by size keeps the paths short.
Bearing Bearings::path(std::uint32_t from, std::uint32_t to) {
    Bearing down_to_from;
    Bearing down_to_to;
    while (from != to) {
        const bool climb_from = nodes_[from].size < nodes_[to].size;
        std::uint32_t& lower = climb_from ? from : to;
        Bearing& way_down = climb_from ? down_to_from : down_to_to;
        way_down = way_down.then(draft_, nodes_[lower].from_parent);
        lower = nodes_[lower].parent;
    }
    return down_to_from.inverted(draft_).then(draft_, down_to_to);
}

std::uint32_t Bearings::add_node(Entity entity) {
    if (!has_node(entity)) {
        if (entity >= node_of_.size()) {
            node_of_.resize(entity + 64, no_node);
        }
        node_of_[entity] = static_cast<std::uint32_t>(nodes_.size());
        nodes_.push_back({entity, no_node, node_of_[entity], 1, {}});
    }
    return node_of_[entity];
}

Bearings::Members Bearings::join(Entity from, Entity to, const Bearing& turn) {
    std::uint32_t near = add_node(from);
    std::uint32_t far = add_node(to);
    Bearing across = turn;
    if (nodes_[root(near)].size <= nodes_[root(far)].size) {
        std::swap(near, far);
        across = turn.inverted(draft_);
    }
    const std::uint32_t upper = root(near);
    const std::uint32_t lower = root(far);
    across = path(upper, near).then(draft_, across);
    nodes_[lower].from_parent = across.then(draft_, path(far, lower));
    Members turned = members(nodes_[lower].entity, nodes_[lower].size);
    nodes_[lower].parent = upper;
    nodes_[upper].size += nodes_[lower].size;
    std::swap(nodes_[upper].next_member, nodes_[lower].next_member);
    return turned;
}

}  // namespace gcs::core
