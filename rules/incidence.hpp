// Questions about the facts that several structural rules ask.
#pragma once

#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// The other end of a distance, or the other side of an incidence.
inline Entity other_arg(const Fact& fact, Entity one) {
    return fact.operands[0] == one ? fact.operands[1] : fact.operands[0];
}

inline bool is_angle(const Fact& fact) {
    return fact.is<op::Turn>() || fact.is<op::Angle>() || fact.is<op::Slant>() ||
           fact.is<op::AngleOfLines>();
}

inline bool lies_on(const FactStore& facts, Entity point, Entity line) {
    return facts.lookup<op::Offset>(point, line) != no_fact;
}

/// Whether a distance to a line is also stated as the distance to its foot, which says the same
/// with a lower degree.
inline bool has_point_of_contact(const FactStore& facts, const Fact& distance) {
    const Entity foot = facts.result_of<op::Foot>(distance.operands[0], distance.operands[1]);
    return foot != no_entity &&
           facts.result_of<op::Distance>(distance.operands[0], foot) == distance.result;
}

/// The lines through a point, or the points on a line.
inline SmallVector<Entity, 4> incident_to(const FactStore& facts, Entity entity) {
    SmallVector<Entity, 4> found;
    if ((facts.words_about(entity) & mask_of(opcode<op::Offset>)) == 0) {
        return found;
    }
    for (const FactId id : facts.about(entity)) {
        if (facts[id].is<op::Offset>()) {
            found.push_back(other_arg(facts[id], entity));
        }
    }
    return found;
}

/// The lines through both points.
inline SmallVector<Entity, 2> lines_through(const FactStore& facts, Entity a, Entity b) {
    if (facts.about(b).size() < facts.about(a).size()) {
        std::swap(a, b);
    }
    SmallVector<Entity, 2> found;
    for (const Entity line : incident_to(facts, a)) {
        if (lies_on(facts, b, line)) {
            found.push_back(line);
        }
    }
    return found;
}

/// The entity for the direction from one point to another, or for the way back.
struct KnownHeading {
    Entity entity = no_entity;
    bool reversed = false;
};

inline KnownHeading heading_between(const FactStore& facts, Entity from, Entity to) {
    const Entity forward = facts.result_of<op::Heading>(from, to);
    const bool reversed = forward == no_entity;
    return {reversed ? facts.result_of<op::Heading>(to, from) : forward, reversed};
}

/// What stands for the axis through two points among the bearings: lines, or else their heading.
inline SmallVector<Entity, 2> axes_through(const FactStore& facts, Entity a, Entity b) {
    SmallVector<Entity, 2> found = lines_through(facts, a, b);
    if (const Entity heading = heading_between(facts, a, b).entity;
        found.empty() && heading != no_entity) {
        found.push_back(heading);
    }
    return found;
}

}  // namespace gcs::core
