#include "engine/witness/flow.hpp"

#include <algorithm>
#include <unordered_map>

#include "kernels/numeric/components.hpp"

namespace gcs::core {

Flow::Node Flow::add_node(int degrees) {
    nodes_.emplace_back().free = degrees;
    return static_cast<Node>(nodes_.size() - 1);
}

void Flow::give(std::uint32_t equation, Node node) {
    equations_[equation].source = node;
    nodes_[node].taken_by.push_back(equation);
    --nodes_[node].free;
}

void Flow::release(std::uint32_t equation) {
    NodeRecord& node = nodes_[equations_[equation].source];
    node.taken_by.erase(std::find(node.taken_by.begin(), node.taken_by.end(), equation));
    ++node.free;
}

/// The nearest other node with a free degree, going from each node to the other nodes of the
/// equations that take from it.
std::optional<Flow::Node> Flow::search(const Nodes& from, const std::function<bool(Node)>& held) {
    ++searches_;
    queue_.assign(from.begin(), from.end());
    for (const Node node : from) {
        nodes_[node].seen_in = searches_;
    }
    for (std::size_t at = 0; at < queue_.size(); ++at) {
        for (const std::uint32_t equation : nodes_[queue_[at]].taken_by) {
            for (const Node next : equations_[equation].nodes) {
                NodeRecord& record = nodes_[next];
                if (record.seen_in == searches_ || (held && held(next))) {
                    continue;
                }
                record.seen_in = searches_;
                record.through = equation;
                if (record.free > 0) {
                    return next;
                }
                queue_.push_back(next);
            }
        }
    }
    return std::nullopt;
}

bool Flow::gather(const Nodes& nodes, int wanted) {
    for (const Node node : nodes) {
        wanted -= nodes_[node].free;
    }
    for (; wanted > 0; --wanted) {
        const std::optional<Node> found = search(nodes, {});
        if (!found) {
            return false;
        }
        for (Node node = *found; std::find(nodes.begin(), nodes.end(), node) == nodes.end();) {
            const std::uint32_t equation = nodes_[node].through;
            const Node previous = equations_[equation].source;
            release(equation);
            give(equation, node);
            node = previous;
        }
    }
    return true;
}

bool Flow::can_reach_free(Node node, const std::function<bool(Node)>& held) {
    return nodes_[node].free > 0 || search({node}, held).has_value();
}

bool Flow::add_equation(const Nodes& nodes, int spare) {
    if (!gather(nodes, spare + 1)) {
        return false;
    }
    const auto equation = static_cast<std::uint32_t>(equations_.size());
    equations_.push_back({nodes});
    for (const Node node : nodes) {
        nodes_[node].equations.push_back(equation);
    }
    // From the latest node that can: handles then stay on early objects, and on few of them.
    give(equation, *std::find_if(nodes.rbegin(), nodes.rend(),
                                 [&](Node node) { return nodes_[node].free > 0; }));
    return true;
}

void Flow::remove_latest_equation() {
    release(static_cast<std::uint32_t>(equations_.size() - 1));
    for (const Node node : equations_.back().nodes) {
        nodes_[node].equations.pop_back();
    }
    equations_.pop_back();
}

std::vector<Flow::Node> Flow::neighbours(Node node) const {
    std::vector<Node> found;
    for (const std::uint32_t equation : nodes_[node].equations) {
        const Nodes& others = equations_[equation].nodes;
        std::copy_if(others.begin(), others.end(), std::back_inserter(found),
                     [&](Node other) { return other != node; });
    }
    return found;
}

std::vector<std::uint32_t> Flow::components(std::span<const Node> nodes) const {
    std::unordered_map<Node, std::uint32_t> index;
    for (const Node node : nodes) {
        index.emplace(node, index.size());
    }
    std::vector<Arc> needs;
    for (const Node node : nodes) {
        for (const std::uint32_t equation : nodes_[node].taken_by) {
            for (const Node other : equations_[equation].nodes) {
                if (const auto found = index.find(other); found != index.end() && other != node) {
                    needs.emplace_back(index[node], found->second);
                }
            }
        }
    }
    return strong_components(nodes.size(), needs);
}

}  // namespace gcs::core
