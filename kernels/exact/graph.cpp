#include "kernels/exact/graph.hpp"

namespace gcs::core::exact {

namespace {

/// The result, where it is plain from the operands' names.
std::optional<NodeId> shortcut(Arithmetic operation, NodeId a, NodeId b) {
    switch (operation) {
        case Arithmetic::add:
            return a == zero_node ? std::optional(b) : std::nullopt;
        case Arithmetic::subtract:
            return a == b ? std::optional(zero_node)
                          : (b == zero_node ? std::optional(a) : std::nullopt);
        case Arithmetic::multiply:
            return a <= one_node ? std::optional(a == zero_node ? a : b) : std::nullopt;
        case Arithmetic::divide:
            return a == zero_node || b == one_node ? std::optional(a) : std::nullopt;
        case Arithmetic::root:
        case Arithmetic::magnitude:
            return a <= one_node ? std::optional(a) : std::nullopt;
        default:
            return std::nullopt;
    }
}

bool holds_in_every_tower(const Surd& x) {
    const auto passes = [](Generator generator) {
        return (generator >= first_nested && generator < pi_symbol) || generator >= first_arc;
    };
    return std::none_of(x.terms.begin(), x.terms.end(), [&](const auto& entry) {
        return std::any_of(entry.first.begin(), entry.first.end(), passes);
    });
}

}  // namespace

Graph::Graph(Work& work) : work_(work), tower_(work), angles_(tower_) {
    constant(0);
    constant(1);
}

NodeId Graph::add(const Node& node) {
    work_.deduct(1);
    nodes_.push_back(node);
    return static_cast<NodeId>(nodes_.size() - 1);
}

NodeId Graph::constant(double number) {
    if (!std::isfinite(number)) {
        return without_form(Obstacle::size);
    }
    const auto found = constants_.find(number);
    return found != constants_.end() ? found->second : constants_[number] = add({{number, 0}});
}

NodeId Graph::decimal(std::string_view text, double value) {
    if (text.size() <= std::numeric_limits<double>::digits10 &&
        text.find_first_not_of("-0123456789") == std::string_view::npos) {
        return constant(value);
    }
    const Ball ball = rounded_ball(value, std::abs(value) * std::numeric_limits<double>::epsilon());
    const NodeId id = add({ball, zero_node, zero_node, Arithmetic::decimal});
    decimals_[id] = text;
    return id;
}

NodeId Graph::without_form(Obstacle obstacle) {
    return add({{}, zero_node, zero_node, Arithmetic::constant, obstacle});
}

NodeId Graph::apply(Arithmetic operation, NodeId a, NodeId b) {
    if (a > b && (operation == Arithmetic::add || operation == Arithmetic::multiply)) {
        std::swap(a, b);
    }
    if (const auto plain = shortcut(operation, a, b)) {
        return *plain;
    }
    // The root of a distance is not needed for its square.
    if (operation == Arithmetic::multiply && a == b && nodes_[a].operation == Arithmetic::root) {
        return nodes_[a].a;
    }
    const std::uint64_t key =
        static_cast<std::uint64_t>(operation) << 60U | std::uint64_t{a} << 30U | b;
    const auto [entry, is_new] = by_operands_.try_emplace(key);
    if (is_new) {
        Node node{{}, a, b, operation, obstacle(obstacle(a) != Obstacle::none ? a : b)};
        node.ball = ball_of(node);
        entry->second = add(node);
    }
    return entry->second;
}

Ball Graph::ball_of(const Node& node) const {
    const Ball& a = nodes_[node.a].ball;
    const Ball& b = nodes_[node.b].ball;
    switch (node.operation) {
        case Arithmetic::pi:
            return rounded_ball(std::numbers::pi_v<long double>);
        case Arithmetic::add:
            return a + b;
        case Arithmetic::subtract:
            return a - b;
        case Arithmetic::multiply:
            return a * b;
        case Arithmetic::divide:
            return a / b;
        case Arithmetic::root:
            return root_ball(a);
        case Arithmetic::magnitude:
            return {std::abs(a.value), a.error};
        case Arithmetic::cosine:
            return cosine_ball(a, 0);
        case Arithmetic::sine:
            return cosine_ball(a, 90);
        case Arithmetic::degrees:
            return degrees_ball(a, b);
        default:
            return node.ball;
    }
}

const Surd* Graph::known(NodeId id) const {
    if (const auto found = lasting_.find(id); found != lasting_.end()) {
        return &found->second;
    }
    const auto found = passing_.find(id);
    return found == passing_.end() ? nullptr : &found->second;
}

void Graph::sharpen(NodeId id, const Surd& value) {
    if (!value.has_symbol() && nodes_[id].ball.error != 0) {
        nodes_[id].ball = value.is_zero() ? Ball{0, 0} : rounded_ball(tower_.estimate(value));
    }
}

Surd Graph::without_arcs(const Surd& x, const Ball& ball) {
    return x.top() >= first_arc && ball.error < 1 ? angles_.recognised(x, ball.value) : x;
}

Surd Graph::compute(NodeId id) {
    Node& node = nodes_[id];
    switch (node.operation) {
        case Arithmetic::constant:
            return from_double(static_cast<double>(node.ball.value));
        case Arithmetic::decimal:
            return from_decimal(decimals_.at(id));
        default:
            break;
    }
    const Surd& a = *known(node.a);
    const Surd& b = *known(node.b);
    work_.spend(a.words() + b.words());
    node.ball = ball_of(node);
    switch (node.operation) {
        case Arithmetic::add:
            return a + b;
        case Arithmetic::subtract:
            return a - b;
        case Arithmetic::multiply:
            return tower_.product(a, b);
        case Arithmetic::divide:
            return tower_.quotient(a, b);
        case Arithmetic::root:
            return tower_.root(a);
        case Arithmetic::magnitude: {
            const Ball& ball = nodes_[node.a].ball;
            if (ball.is_clear()) {
                return ball.value < 0 ? -a : a;
            }
            return tower_.magnitude(without_arcs(a, ball));
        }
        case Arithmetic::cosine:
            return angles_.rotation(a).cosine;
        case Arithmetic::sine:
            return angles_.rotation(a).sine;
        case Arithmetic::degrees:
            sharpen(node.a, a);
            sharpen(node.b, b);
            node.ball = ball_of(node);
            return without_arcs(angles_.arc_of({a, b}), node.ball);
        default:
            return term(1, 1, {pi_symbol});
    }
}

const Surd& Graph::evaluate(NodeId target) {
    struct Pending {
        NodeId id;
        bool starts_afresh;  ///< No earlier operand has taken its room or its work.
    };
    std::vector<Pending> stack{{.id = target, .starts_afresh = true}};
    try {
        while (known(target) == nullptr) {
            const NodeId id = stack.back().id;
            const Node& node = nodes_[id];
            for (const NodeId involved : {id, node.a, node.b}) {
                if (obstacle(involved) != Obstacle::none) {
                    throw NoForm{obstacle(involved)};
                }
            }
            work_.spend(1);
            const NodeId operand = known(node.a) == nullptr ? node.a : node.b;
            if (id != zero_node && known(operand) == nullptr) {
                stack.push_back({operand, tower_.height() == 0 && work_.is_early_in_number()});
                continue;
            }
            Surd value = compute(id);
            (holds_in_every_tower(value) ? lasting_ : passing_).emplace(id, std::move(value));
            stack.pop_back();
        }
    } catch (const NoForm& failure) {
        const bool is_limit =
            failure.obstacle == Obstacle::size || failure.obstacle == Obstacle::budget;
        for (const auto& [id, starts_afresh] : stack) {
            if ((starts_afresh || !is_limit) && id > one_node) {
                nodes_[id].obstacle = failure.obstacle;
            }
        }
        throw;
    }
    return *known(target);
}

void Graph::with_value(NodeId id, const std::function<void(const Surd&, Tower&)>& use) {
    work_.start_number();
    while (true) {
        tower_.clear();
        angles_.clear();
        passing_ = {};
        try {
            const Surd& found = evaluate(id);
            const Surd value = without_arcs(found, nodes_[id].ball);
            if (value.has_symbol()) {
                throw NoForm{value.obstacle()};
            }
            sharpen(id, value);
            use(value, tower_);
            return;
        } catch (const AtomsChanged&) {
            lasting_ = {};
        }
    }
}

long double Graph::estimate(NodeId id) {
    if (!nodes_[id].ball.is_clear() && nodes_[id].ball.error != 0) {
        with_value(id, [](const Surd& /*value*/, Tower& /*tower*/) {});
    }
    return nodes_[id].ball.value;
}

}  // namespace gcs::core::exact
