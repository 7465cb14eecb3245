// A formula as a value: expressions, and a tree of the comparisons that choose among them.
// It belongs to no language. A printer turns it into code.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace gcs::core::tracing {

using ExpressionId = std::uint32_t;
using BranchId = std::uint32_t;

enum class Operator : std::uint8_t {
    constant,
    input,   ///< Its first operand is an index into the numbers of all inputs, laid end to end.
    second,  ///< Whether the second branch is asked for.
    negate,
    abs,
    sqrt,
    sin,
    cos,
    exp,
    floor,
    round,  ///< Halves go away from zero.
    add,
    subtract,
    multiply,
    divide,
    atan2,
    pow,
    less,
    less_or_equal,
    equal,
};

/// Its place among the operators that have operands.
constexpr std::size_t rank_of(Operator op) {
    return static_cast<std::size_t>(op) - static_cast<std::size_t>(Operator::negate);
}

/// How many operands are expressions.
inline std::size_t operand_count(Operator op) {
    return op < Operator::negate ? 0 : op < Operator::add ? 1 : 2;
}

struct Expression {
    Operator op = Operator::constant;
    std::array<ExpressionId, 2> operands{};  ///< Earlier expressions.
    double constant = 0;
};

struct Branch {
    enum class Type : std::uint8_t { result, failure, decision };

    Type type = Type::result;
    /// The result's numbers, the numbers that a failure quotes, or a decision's one condition.
    std::vector<ExpressionId> values{};
    std::string reason{};            ///< The key of a failure's sentence.
    std::array<BranchId, 2> next{};  ///< If the condition holds, and if not.
};

struct TracedFormula {
    std::vector<Expression> expressions;
    std::vector<Branch> branches;
    BranchId root = 0;
};

}  // namespace gcs::core::tracing
