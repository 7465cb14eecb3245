#include "dsl/reading/sizes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "dsl/source.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

/// What is undefined, such as a quotient by 0, is the solver's to report.
double arithmetic_value(const Terms& terms, const Step& step, std::span<const double> values) {
    const auto arg = [&](int index) { return values[step.operands[index]]; };
    switch (step.code) {
        case opcode<op::Literal>:
            return terms.literals()[step.operands[0]].value;
        case opcode<op::Pi>:
            return op::Pi::apply<double>();
        case opcode<op::Parameter>:
            return arg(0);
        case opcode<op::Negate>:
            return -arg(0);
        case opcode<op::Abs>:
            return std::abs(arg(0));
        case opcode<op::Sqrt>:
            return std::sqrt(arg(0));
        case opcode<op::Add>:
            return arg(0) + arg(1);
        case opcode<op::Subtract>:
            return arg(0) - arg(1);
        case opcode<op::Multiply>:
            return arg(0) * arg(1);
        case opcode<op::Divide>:
            return arg(1) == 0 ? no_value : arg(0) / arg(1);
        case opcode<op::Power>:
            return (arg(0) == 0 && arg(1) < 0) || std::isnan(arg(0) + arg(1))
                       ? no_value
                       : std::pow(arg(0), arg(1));
        default:
            return no_value;
    }
}

}  // namespace

void check_lengths(const Expression& expression) {
    for (const Token& token : expression) {
        if (token.type == Token::Type::number && token.text.size() > limits::digits) {
            throw Mistake{token.text, say("number_too_long", limits::digits)};
        }
        if (token.arity > limits::arguments) {
            throw Mistake{token.text, say("too_many_arguments", limits::arguments)};
        }
    }
}

void check_lengths(const Statement& statement) {
    if (statement.names.size() > limits::arguments) {
        throw Mistake{statement.keyword, say("too_many_names", limits::arguments)};
    }
    for (const Expression* part :
         {&statement.body, &statement.low, &statement.high, &statement.hint}) {
        check_lengths(*part);
    }
}

std::optional<std::string> Magnitudes::check(std::span<const Token> expression) {
    const bool multiplies =
        std::any_of(expression.begin(), expression.end(), [](const Token& token) {
            return token.word[0] == '*' || token.word[0] == '/' || token.word[0] == '^' ||
                   token.word[0] == ':';
        });
    return multiplies ? check_new_terms() : std::nullopt;
}

std::optional<std::string> Magnitudes::check_new_terms() {
    std::optional<std::string> fault;
    for (auto id = static_cast<TermId>(values_.size()); id < terms_.size(); ++id) {
        const Term& term = terms_[id];
        values_.push_back(term.unknown ? no_value : arithmetic_value(terms_, term.step, values_));
        if (fault || !(term.is<op::Multiply>() || term.is<op::Divide>() || term.is<op::Power>())) {
            continue;
        }
        const double left = values_[term.step.operands[0]];
        const double right = values_[term.step.operands[1]];
        const double size = std::abs(values_.back());
        if (size > limits::result || (size < 1 / limits::result && left != 0 && right != 0)) {
            fault = say(size > 1 ? "result_too_large" : "result_too_small",
                        fmt::format("{:g} {} {:g}", left, term.word().name, right),
                        1 / limits::result, limits::result);
        } else if (term.is<op::Power>() && std::isnan(left) &&
                   std::abs(right) > limits::exponent_of_unknown) {
            fault = say("exponent_too_large", right, limits::exponent_of_unknown);
        }
    }
    return fault;
}

void Magnitudes::leave_open() {
    check_new_terms();
    values_.back() = no_value;
}

}  // namespace gcs::core
