// Directions that are known relative to each other: a union-find whose edges carry rotations.
// Its classes are Sunde's CA-sets.
#pragma once

#include "engine/construction/draft.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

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
    using Members = SmallVector<Entity, 8>;

    explicit Bearings(Draft& draft) : draft_(draft) {}

    [[nodiscard]] Entity class_of(Entity entity) const {
        return has_node(entity) ? nodes_[root(node_of_[entity])].entity : entity;
    }
    [[nodiscard]] bool related(Entity a, Entity b) const { return class_of(a) == class_of(b); }
    [[nodiscard]] std::uint32_t class_size(Entity entity) const;

    /// The entity and others of its class, up to `most`.
    [[nodiscard]] Members members(Entity entity, std::size_t most) const;

    /// The rotation from one direction to a related one.
    Bearing between(Entity from, Entity to);

    /// Relates two classes. Returns the members of the smaller, or if they are equal, of the first.
    Members join(Entity from, Entity to, const Bearing& turn);
    /// Takes an entity out of its class, all of which must go.
    void forget(Entity entity) {
        if (has_node(entity)) {
            node_of_[entity] = no_node;
        }
    }

private:
    static constexpr std::uint32_t no_node = no_entity;
    struct Node {
        Entity entity = no_entity;
        std::uint32_t parent = no_node;
        std::uint32_t next_member = no_node;  ///< A ring through the class.
        std::uint32_t size = 1;
        Bearing from_parent;
    };

    [[nodiscard]] bool has_node(Entity entity) const {
        return entity < node_of_.size() && node_of_[entity] != no_node;
    }
    std::uint32_t add_node(Entity entity);
    [[nodiscard]] std::uint32_t root(std::uint32_t node) const {
        while (nodes_[node].parent != no_node) {
            node = nodes_[node].parent;
        }
        return node;
    }
    Bearing path(std::uint32_t from, std::uint32_t to);

    Draft& draft_;
    std::vector<std::uint32_t> node_of_;
    std::vector<Node> nodes_;
};

}  // namespace gcs::core
