#include "kernels/tracing/recorder.hpp"

#include <bit>
#include <cmath>
#include <stdexcept>

namespace gcs::core::tracing {

double computed(Operator op, double first, double second) {
    static constexpr auto functions = std::to_array<double (*)(double, double)>({
        [](double a, double) { return -a; },
        [](double a, double) { return std::abs(a); },
        [](double a, double) { return std::sqrt(a); },
        [](double a, double) { return std::sin(a); },
        [](double a, double) { return std::cos(a); },
        [](double a, double) { return std::exp(a); },
        [](double a, double) { return std::floor(a); },
        [](double a, double) { return std::round(a); },
        [](double a, double b) { return a + b; },
        [](double a, double b) { return a - b; },
        [](double a, double b) { return a * b; },
        [](double a, double b) { return a / b; },
        [](double a, double b) { return std::atan2(a, b); },
        [](double a, double b) { return std::pow(a, b); },
        [](double a, double b) { return a < b ? 1.0 : 0.0; },
        [](double a, double b) { return a <= b ? 1.0 : 0.0; },
        [](double a, double b) { return a == b ? 1.0 : 0.0; },
    });
    return functions.at(rank_of(op))(first, second);
}

Traced Traced::of(Operator op, const Traced& a, const Traced& b) {
    Recorder* owner = a.recorder != nullptr ? a.recorder : b.recorder;
    if (owner == nullptr) {
        return computed(op, a.constant, b.constant);
    }
    return {*owner,
            owner->intern({op, {owner->id_of(a), operand_count(op) > 1 ? owner->id_of(b) : 0}})};
}

bool Traced::holds(Operator comparison, const Traced& a, const Traced& b) {
    const Traced condition = of(comparison, a, b);
    return condition.recorder == nullptr ? condition.constant != 0
                                         : condition.recorder->decide(condition.id);
}

double for_reason(const Traced& a) {
    if (a.recorder == nullptr && a.constant != 0) {
        throw std::logic_error("a traced failure can quote no constant but 0");
    }
    return a.recorder == nullptr ? 0 : a.id + 1.0;
}

TracedFormula Recorder::explore(const std::function<Branch(Recorder&)>& formula) {
    Recorder recorder;
    recorder.formula_.root = recorder.explore_from(0, formula);
    return std::move(recorder.formula_);
}

Traced Recorder::input(std::size_t index) {
    return {*this, intern({Operator::input, {static_cast<ExpressionId>(index), 0}})};
}

ExpressionId Recorder::id_of(const Traced& number) {
    return number.recorder != nullptr ? number.id
                                      : intern({Operator::constant, {}, number.constant});
}

ExpressionId Recorder::intern(const Expression& expression) {
    const auto [entry, fresh] =
        expressions_.try_emplace({expression.op, expression.operands[0], expression.operands[1],
                                  std::bit_cast<std::uint64_t>(expression.constant)},
                                 static_cast<ExpressionId>(formula_.expressions.size()));
    if (fresh) {
        formula_.expressions.push_back(expression);
    }
    return entry->second;
}

bool Recorder::decide(ExpressionId condition) {
    for (const Decision& made : decisions_) {
        if (made.condition == condition) {
            return made.holds;
        }
    }
    constexpr std::size_t deepest = 64;
    if (decisions_.size() == deepest) {
        throw std::logic_error("a formula loops on a traced number");
    }
    decisions_.push_back({.condition = condition, .holds = true});
    return true;
}

// A run takes every new comparison to hold. Then each is reversed in turn, the last first.
BranchId Recorder::explore_from(std::size_t depth,
                                const std::function<Branch(Recorder&)>& formula) {
    BranchId taken = intern_branch(formula(*this));
    while (decisions_.size() > depth) {
        const ExpressionId condition = decisions_.back().condition;
        decisions_.back().holds = false;
        const BranchId other = explore_from(decisions_.size(), formula);
        decisions_.pop_back();
        if (other != taken) {
            taken = intern_branch({Branch::Type::decision, {condition}, {}, {taken, other}});
        }
    }
    return taken;
}

BranchId Recorder::intern_branch(const Branch& branch) {
    const auto [entry, fresh] =
        branches_.try_emplace({branch.values, branch.reason, branch.next[0], branch.next[1]},
                              static_cast<BranchId>(formula_.branches.size()));
    if (fresh) {
        formula_.branches.push_back(branch);
    }
    return entry->second;
}

}  // namespace gcs::core::tracing
