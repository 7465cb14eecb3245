// One line of a problem or rule file, parsed but not yet understood. All views point into the line.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

struct Token {
    enum class Type : std::uint8_t {
        number,
        name,
        call,     ///< A function, or an operator spelled as its sign.
        pair,     ///< (x, y)
        unit,     ///< deg, rad or the degree sign
        negation  ///< not
    };
    Type type = Type::name;
    std::string_view text;
    std::uint32_t arity = 0;
};

/// In postfix order, so that a long sum is read without recursion.
using Expression = SmallVector<Token, 6>;

struct Statement {
    std::string_view label;
    std::string_view keyword;  ///< Empty for a definition or a constraint.
    SmallVector<std::string_view, 4> names;
    Expression body;
    Expression low;   ///< Of a param's range.
    Expression high;  ///< Of a param's range.
    Expression hint;
};

/// A line of a rule file: a keyword, then expressions between commas.
struct Clause {
    std::string_view keyword;
    std::vector<Expression> items;
};

// Each throws a Mistake.
Statement parse_statement(std::string_view text);
Clause parse_clause(std::string_view text);
Expression parse_expression(std::string_view text);

/// The part of the line that an expression covers, but for its closing parentheses.
std::string_view extent(const Expression& tokens);

/// Whether it is `NAME = term`, so that the tokens between the first and the last are one term.
bool equates_a_name(const Expression& tokens);

}  // namespace gcs::core
