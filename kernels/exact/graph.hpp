// Arithmetic that is recorded first, and done exactly only for the numbers that are asked for.
#pragma once

#include <functional>
#include <unordered_map>

#include "kernels/exact/angles.hpp"
#include "kernels/exact/ball.hpp"

namespace gcs::core::exact {

using NodeId = std::uint32_t;
inline constexpr NodeId zero_node = 0;
inline constexpr NodeId one_node = 1;

/// An operation of one operand has zero as its second.
enum class Arithmetic : std::uint8_t {
    constant,
    decimal,
    pi,
    add,
    subtract,
    multiply,
    divide,
    root,
    magnitude,
    cosine,
    sine,
    degrees,
};

class Graph {
public:
    explicit Graph(Work& work);

    NodeId constant(double number);
    /// The text must outlive the graph.
    NodeId decimal(std::string_view text, double value);
    NodeId without_form(Obstacle obstacle);
    NodeId apply(Arithmetic operation, NodeId a = zero_node, NodeId b = zero_node);

    /// What is known so far to keep this number from having a form.
    [[nodiscard]] Obstacle obstacle(NodeId id) const { return nodes_[id].obstacle; }
    /// With the right sign, so zero only for zero. Throws NoForm if the sign cannot be proved.
    long double estimate(NodeId id);

    /// Hands the exact value to `use`, in a tower that has only the roots on the way to it.
    /// Throws NoForm if there is none.
    void with_value(NodeId id, const std::function<void(const Surd&, Tower&)>& use);

private:
    struct Node {
        Ball ball;
        NodeId a = zero_node;
        NodeId b = zero_node;
        Arithmetic operation = Arithmetic::constant;
        Obstacle obstacle = Obstacle::none;
    };

    NodeId add(const Node& node);
    [[nodiscard]] Ball ball_of(const Node& node) const;
    [[nodiscard]] const Surd* known(NodeId id) const;
    const Surd& evaluate(NodeId target);
    Surd compute(NodeId id);
    Surd without_arcs(const Surd& x, const Ball& ball);
    void sharpen(NodeId id, const Surd& value);

    Work& work_;
    Tower tower_;
    Angles angles_;
    std::vector<Node> nodes_;
    std::unordered_map<std::uint64_t, NodeId> by_operands_;
    std::unordered_map<double, NodeId> constants_;
    std::unordered_map<NodeId, std::string_view> decimals_;
    std::unordered_map<NodeId, Surd> lasting_;  ///< The values that hold in every tower.
    std::unordered_map<NodeId, Surd> passing_;
};

}  // namespace gcs::core::exact
