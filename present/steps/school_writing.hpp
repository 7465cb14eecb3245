// Names and arithmetic as they are written at school.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "kernels/program.hpp"

namespace gcs::core {

struct Formula {
    enum Precedence : int { of_sum, of_product, of_sign, of_power, of_atom };

    std::string text;
    int precedence = of_atom;

    /// In parentheses, if it binds less than that.
    [[nodiscard]] std::string within(int least) const {
        return precedence < least ? "(" + text + ")" : text;
    }
};

/// Nothing for a step that is no arithmetic. `operand(index, least)` writes an input `within` that.
std::optional<Formula> written_out(const Step& step,
                                   const std::function<std::string(std::size_t, int)>& operand);

/// The value of a step that is plain arithmetic on a few written numbers.
std::optional<double> written_value(const Program& program, Ref number, int depth = 4);

/// "AB" or "ABC", with dashes between names that would run together.
std::string side_by_side(std::span<const std::string> names);

/// The key of an operation's phrase, such as "midpoint(point, point)".
std::string phrase_key(Opcode code);

}  // namespace gcs::core
