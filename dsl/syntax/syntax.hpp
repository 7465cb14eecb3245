// One line of a problem or rule file, parsed but not yet understood.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

struct Token {
    enum class Type : std::uint8_t {
        number,
        name,
        new_point,   ///< A name that declares a point if it is new.
        new_points,  ///< The same for each of the names that stand side by side in it.
        call,        ///< A function, or an operator spelled as its sign.
        phrase,      ///< A call that a phrase stands for.
        link,        ///< A relation that goes on from the last side of the one before it.
        pair,        ///< (x, y)
        ratio,       ///< a : b : c
        role,        ///< What points side by side are to be read as: one of `roles`.
        unit,        ///< After a number. Degrees may have minutes and seconds too.
        negation     ///< not
    };
    Type type = Type::name;
    std::uint32_t arity = 0;
    std::string_view text;  ///< The part of the line that it was typed as.
    std::string_view word;  ///< What it means, which is mostly that text.

    [[nodiscard]] bool is_name() const { return type >= Type::name && type <= Type::new_points; }
};

namespace roles {
inline constexpr std::string_view group = "as_group";  ///< (AB), a line outside arithmetic
inline constexpr std::string_view line = "as_line";
inline constexpr std::string_view segment = "as_segment";
inline constexpr std::string_view ray = "as_ray";
inline constexpr std::string_view angle = "as_angle";
inline constexpr std::string_view figure = "as_figure";
inline constexpr std::string_view size = "as_size";  ///< |AB|
}  // namespace roles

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
    bool is_textbook = false;  ///< It has a sign, a unit or a phrase of that notation.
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
std::string_view extent(std::span<const Token> tokens);

/// The tokens of the last whole term.
std::span<const Token> last_term(std::span<const Token> tokens);

/// Whether it is `NAME = term`, so that the tokens between the first and the last are one term.
bool equates_a_name(std::span<const Token> tokens);

}  // namespace gcs::core
