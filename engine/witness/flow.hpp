// A flow from objects' degrees of freedom to the equations that take them, kept valid as equations
// come, by reversing paths (Latham and Middleditch; Thierry, Mathis and Schreck). The degrees that
// no equation has taken are the handles. Asking for some to be left over makes it the pebble game.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

class Flow {
public:
    using Node = std::uint32_t;
    using Nodes = SmallVector<Node, 4>;

    Node add_node(int degrees);
    [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }

    /// Adds an equation if it can have a degree of its nodes while they keep `spare` more.
    bool add_equation(const Nodes& nodes, int spare = 0);
    /// The degree of the latest equation stays where it is, as a handle.
    void remove_latest_equation();

    /// Brings free degrees to these nodes until they have `wanted`. If it fails, `reached` has the
    /// nodes that the equations tie to them with none to spare.
    bool gather(const Nodes& nodes, int wanted);
    [[nodiscard]] const std::vector<Node>& reached() const { return queue_; }
    /// Whether a node has a path to a free degree that avoids those that are `held`.
    bool can_reach_free(Node node, const std::function<bool(Node)>& held);

    /// The nodes that share an equation with this one.
    [[nodiscard]] std::vector<Node> neighbours(Node node) const;
    /// The strong components of the reduced graph among some nodes: those of one component must be
    /// built at once, and after those of lower components.
    [[nodiscard]] std::vector<std::uint32_t> components(std::span<const Node> nodes) const;

private:
    struct NodeRecord {
        int free = 0;
        SmallVector<std::uint32_t, 3> taken_by;
        SmallVector<std::uint32_t, 4> equations;
        std::uint32_t seen_in = 0;  ///< The search that last reached it,
        std::uint32_t through = 0;  ///< and by which equation.
    };
    struct Equation {
        Nodes nodes;
        Node source = 0;
    };

    std::optional<Node> search(const Nodes& from, const std::function<bool(Node)>& held);
    void give(std::uint32_t equation, Node node);
    void release(std::uint32_t equation);

    std::vector<NodeRecord> nodes_;
    std::vector<Equation> equations_;
    std::vector<Node> queue_;
    std::uint32_t searches_ = 0;
};

}  // namespace gcs::core
