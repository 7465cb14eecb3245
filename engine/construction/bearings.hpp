// Directions that are known relative to each other: a union-find whose edges carry rotations.
// Its classes are Sunde's CA-sets.
#pragma once

#include "engine/construction/draft.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs {

/// A rotation. Quarter turns are kept apart, so that right angles stay exact.
struct Bearing {
    Ref turn = no_ref;
    unsigned quarters = 0;

    /// The bearing of a direction's or a line's step.
    static Bearing of(Draft& draft, Ref ref);

    [[nodiscard]] Bearing then(Draft& draft, const Bearing& next) const;
    [[nodiscard]] Bearing inverted(Draft& draft) const;
    /// As a step that yields a direction.
    Ref emit(Draft& draft) const;
};

class Bearings {
public:
    explicit Bearings(Draft& draft) : draft_(draft) {}

    [[nodiscard]] Entity class_of(Entity entity) const;
    [[nodiscard]] bool related(Entity a, Entity b) const { return class_of(a) == class_of(b); }
    [[nodiscard]] std::uint32_t class_size(Entity entity) const;

    /// The rotation from one direction to a related one.
    Bearing between(Entity from, Entity to);

    /// Relates two classes. Returns the members of the smaller.
    std::vector<Entity> join(Entity from, Entity to, const Bearing& turn);

private:
    struct Node {
        Entity parent = no_entity;
        Entity next_member = no_entity;  ///< A ring through the class.
        std::uint32_t size = 1;
        Bearing from_parent;
    };

    [[nodiscard]] Entity parent(Entity entity) const {
        return entity < nodes_.size() ? nodes_[entity].parent : no_entity;
    }

    Draft& draft_;
    std::deque<Node> nodes_;
};

}  // namespace gcs
