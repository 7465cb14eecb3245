#include "kernels/lanes/step_writer.hpp"

#include <algorithm>
#include <optional>

namespace gcs::core::lanes {

namespace {

// The primitives begin with the traced operators, in their order.
static_assert(static_cast<Primitive>(rank_of(tracing::Operator::equal)) == Primitive::equal);

/// One use of a traced formula.
class Instance {
public:
    Instance(TapeWriter& writer, const tracing::TracedFormula& formula, std::vector<Node> inputs)
        : writer_(writer),
          formula_(formula),
          inputs_(std::move(inputs)),
          nodes_(formula.expressions.size()) {}

    Node finding(tracing::Finding which) { return merged(static_cast<std::size_t>(which)); }
    Node number(std::size_t index) { return merged(tracing::finding_count + index); }

private:
    Node merged(std::size_t index) { return merged(formula_.root, index).value_or(TapeWriter::no); }

    /// Nothing if no leaf below has that value. The lanes that go there then take the other side's.
    std::optional<Node> merged(tracing::BranchId id, std::size_t index) {
        const tracing::Branch& branch = formula_.branches[id];
        if (branch.type != tracing::Branch::Type::decision) {
            if (index >= branch.values.size()) {
                return std::nullopt;
            }
            const bool holds = formula_.expressions[branch.values[index]].constant != 0;
            return index >= tracing::finding_count ? node(branch.values[index])
                   : holds                         ? TapeWriter::yes
                                                   : TapeWriter::no;
        }
        const Node condition = node(branch.values[0]);
        if (writer_.is_constant(condition)) {
            return merged(branch.next[condition == TapeWriter::yes ? 0 : 1], index);
        }
        const std::optional<Node> then = merged(branch.next[0], index);
        const std::optional<Node> otherwise = merged(branch.next[1], index);
        if (then && otherwise) {
            return writer_.select(condition, *then, *otherwise);
        }
        return then ? then : otherwise;
    }

    Node node(tracing::ExpressionId id) {
        if (!nodes_[id]) {
            nodes_[id] = written(formula_.expressions[id]);
        }
        return *nodes_[id];
    }

    Node written(const tracing::Expression& expression) {
        const auto [first, second] = expression.operands;
        if (expression.op == tracing::Operator::constant) {
            return writer_.constant(expression.constant);
        }
        if (expression.op == tracing::Operator::input) {
            return inputs_[first];
        }
        const Node a = node(first);
        const Node b = operand_count(expression.op) > 1 ? node(second) : TapeWriter::no;
        return writer_.apply(static_cast<Primitive>(rank_of(expression.op)), a, b);
    }

    TapeWriter& writer_;
    const tracing::TracedFormula& formula_;
    std::vector<Node> inputs_;
    std::vector<std::optional<Node>> nodes_;  ///< By expression.
};

}  // namespace

Shapes StepWriter::constants(const Value<double>& value) {
    Shapes shapes{kind_of(value)};
    std::size_t count = 0;
    for_each_number(value, [&](double number) { shapes.nodes[count++] = constant(number); });
    return shapes;
}

Shapes StepWriter::inputs(Kind kind, std::uint32_t width) {
    Shapes shapes{kind};
    std::generate_n(shapes.nodes.begin(), number_count(kind), [&] { return input(width); });
    return shapes;
}

Verdicts StepWriter::run(const Step& step, std::span<const Shapes> values,
                         const tracing::Judging& judging) {
    const Signature& types = signature(step.code);
    const auto& [size, dimension, second, zero] = types.fallible ? judging : tracing::Judging{};
    const auto [formula, fresh] = formulas_.try_emplace({step.code, size, dimension, second, zero});
    if (fresh) {
        formula->second = tracing::trace_verdict(step.code, judging);
    }
    std::vector<Node> numbers;
    for (const Ref operand : step.inputs()) {
        const std::span<const Node> own = values[operand].numbers();
        numbers.insert(numbers.end(), own.begin(), own.end());
    }
    Instance instance(*this, formula->second, std::move(numbers));
    Verdicts verdicts{{types.result}};
    verdicts.is_unsure = instance.finding(tracing::Finding::is_unsure);
    verdicts.fails = instance.finding(tracing::Finding::fails);
    verdicts.fails_surely = instance.finding(tracing::Finding::fails_surely);
    verdicts.has_two = instance.finding(tracing::Finding::has_two);
    for (std::size_t index = 0; index < number_count(types.result); ++index) {
        verdicts.value.nodes[index] = instance.number(index);
    }
    return verdicts;
}

// The reach is the greatest length, or difference from a coordinate of the first point. The extent
// is from one to four times that, unless the figure is very far from the origin.
Node StepWriter::has_size(std::span<const Shapes> shapes, double least, double most) {
    const auto is_placed = [](const Shapes& s) {
        return like(s.kind) == Kind::point || like(s.kind) == Kind::circle;
    };
    const auto breadth = [&](const Shapes& s) {
        const bool is_fixed = is_constant(s.nodes[0]) && is_constant(s.nodes[1]);
        return is_fixed ? 0 : std::max(width(s.nodes[0]), width(s.nodes[1]));
    };
    std::vector<Shapes> sorted(shapes.begin(), shapes.end());
    std::stable_sort(sorted.begin(), sorted.end(),
                     [&](const Shapes& a, const Shapes& b) { return breadth(a) < breadth(b); });
    const auto first = std::find_if(sorted.begin(), sorted.end(), is_placed);
    const Shapes anchor = first == sorted.end() ? Shapes{} : *first;
    const Node zero = constant(0);
    Node reach = zero;
    Node remoteness = zero;
    const std::size_t axes = is_of_space(anchor.kind) ? 3 : 2;
    for (std::size_t axis = 0; axis < axes; ++axis) {
        remoteness = apply(Primitive::widen, remoteness, anchor.nodes[axis], zero);
    }
    for (const Shapes& shape : sorted) {
        for (std::size_t axis = 0; axis < axes && is_placed(shape); ++axis) {
            reach = apply(Primitive::widen, reach, shape.nodes[axis], anchor.nodes[axis]);
        }
        if (like(shape.kind) == Kind::circle || shape.kind == Kind::number) {
            reach = apply(Primitive::widen, reach, shape.numbers().back(), zero);
        }
    }
    const Node is_near = apply(Primitive::less, remoteness, constant(1e4 * most));
    const Node is_large = apply(Primitive::less, constant(2 * least), reach);
    return both(both(is_near, is_large),
                apply(Primitive::less, reach, constant(most / static_cast<double>(axes + 1))));
}

}  // namespace gcs::core::lanes
