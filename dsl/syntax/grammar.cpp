// The grammar of problem and rule lines, by recursive descent. Each function's comment is its
// production. No choice needs more than two tokens, so tokens are written as they are met.
// docs/performance.md says what Boost.Spirit costs in its place.
#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "dsl/source.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/syntax/syntax.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

namespace {

/// Takes words, signs and numbers off a line. Each `take` gives what it took, or else nothing.
class Scanner {
public:
    explicit Scanner(std::string_view line) : at_(line.data()), end_(line.data() + line.size()) {
        advance(0);
    }

    [[nodiscard]] std::string_view rest() const {
        return {at_, static_cast<std::size_t>(end_ - at_)};
    }
    [[nodiscard]] bool at_end() const { return at_ == end_; }

    template <class... Signs>
    [[nodiscard]] bool sees(Signs... signs) const {
        return !at_end() && ((*at_ == signs) || ...);
    }

    template <class... Signs>
    std::string_view take_sign(Signs... signs) {
        return sees(signs...) ? advance(1) : std::string_view();
    }

    std::string_view take_text(std::string_view text) {
        return rest().starts_with(text) ? advance(text.size()) : std::string_view();
    }

    std::string_view take_name() { return advance(name_length(rest())); }

    /// In any case.
    std::string_view take_keyword(std::string_view keyword) {
        return !at_end() && (*at_ | ' ') == keyword[0] && spells(keyword) ? advance(keyword.size())
                                                                          : std::string_view();
    }

    /// (digits [. [digits]] | . digits) [e [sign] digits]. Two dots are a range's.
    std::string_view take_number() {
        std::size_t length = digits_end(0);
        if (peek(length) == '.' && peek(length + 1) != '.' && (length > 0 || digits_end(1) > 1)) {
            length = digits_end(length + 1);
        }
        if (length > 0 && (peek(length) == 'e' || peek(length) == 'E')) {
            const std::size_t exponent =
                length + (peek(length + 1) == '+' || peek(length + 1) == '-' ? 2 : 1);
            length = digits_end(exponent) > exponent ? digits_end(exponent) : length;
        }
        return advance(length);
    }

    [[noreturn]] void miss(std::string_view wanted) const {
        if (at_end()) {
            throw Mistake{rest(), fmt::format("the line ends where {} should follow", wanted)};
        }
        const std::size_t length = std::max(name_length(rest()), character_length(rest()));
        if (length == 0 || static_cast<unsigned char>(*at_) < ' ') {
            throw Mistake{rest().substr(0, 1), "this is not UTF-8 text; save the file as UTF-8"};
        }
        const std::string_view found = rest().substr(0, length);
        throw Mistake{found, fmt::format("expected {}, but found `{}`", wanted, found)};
    }

private:
    [[nodiscard]] char peek(std::size_t ahead) const {
        return ahead < rest().size() ? at_[ahead] : '\0';
    }

    [[nodiscard]] std::size_t digits_end(std::size_t from) const {
        while (peek(from) >= '0' && peek(from) <= '9') {
            ++from;
        }
        return from;
    }

    [[nodiscard]] bool spells(std::string_view keyword) const {
        for (std::size_t index = 0; index < keyword.size(); ++index) {
            if ((peek(index) | ' ') != keyword[index]) {
                return false;
            }
        }
        return name_length(rest()) == keyword.size();
    }

    /// Goes past the blanks that follow, too.
    std::string_view advance(std::size_t length) {
        const std::string_view taken(at_, length);
        at_ += length;
        while (sees(' ', '\t')) {
            ++at_;
        }
        return taken;
    }

    const char* at_;
    const char* end_;
};

class Parser {
public:
    explicit Parser(std::string_view line) : in_(line) {}

    /// [name :] (declaration | parameter | `require` expression | expression) [`near` sum]
    void statement(Statement& result) {
        if (in_.rest().find(':') != std::string_view::npos) {
            Scanner ahead = in_;
            const std::string_view label = ahead.take_name();
            if (!label.empty() && !ahead.take_sign(':').empty()) {
                result.label = label;
                in_ = ahead;
            }
        }
        if (starts(result, {"point", "line", "circle", "triangle", "polygon"}, '(', '=')) {
            do {
                result.names.push_back(name("a name"));
            } while (skip(','));
        } else if (starts(result, {"param"}, '=')) {
            parameter(result);
        } else {
            starts(result, {"require"}, '=');
            expression(result.body);
        }
        if (!in_.take_keyword("near").empty()) {
            sum(result.hint);
        }
        finish();
    }

    /// name expression {, expression}
    void clause(Clause& result) {
        result.keyword = name("a keyword");
        do {
            expression(result.items.emplace_back());
        } while (skip(','));
        finish();
    }

    /// product {(+ | -) product}
    void sum(Expression& out) {
        product(out);
        while (in_.sees('+', '-')) {
            const std::string_view sign = in_.take_sign('+', '-');
            product(out);
            out.push_back({Type::call, sign, 2});
        }
    }

    void finish() const {
        if (!in_.at_end()) {
            in_.miss("the end of the statement");
        }
    }

private:
    using Type = Token::Type;

    bool skip(char sign) { return !in_.take_sign(sign).empty(); }

    std::string_view name(std::string_view wanted) {
        const std::string_view found = in_.take_name();
        if (found.empty()) {
            in_.miss(wanted);
        }
        return found;
    }

    /// A keyword is a keyword only where none of `signs` makes it a name or a function.
    template <class... Signs>
    bool starts(Statement& result, std::initializer_list<std::string_view> keywords,
                Signs... signs) {
        for (const std::string_view keyword : keywords) {
            Scanner ahead = in_;
            const std::string_view found = ahead.take_keyword(keyword);
            if (!found.empty() && !ahead.sees(signs...)) {
                result.keyword = found;
                in_ = ahead;
                return true;
            }
        }
        return false;
    }

    /// name [= sum] [`in` sum .. sum]
    void parameter(Statement& result) {
        result.names.push_back(name("a name"));
        if (skip('=')) {
            sum(result.body);
        }
        if (!in_.take_keyword("in").empty()) {
            sum(result.low);
            if (in_.take_text("..").empty()) {
                in_.miss("`..`");
            }
            sum(result.high);
        }
    }

    void descend() {
        if (++depth_ > limits::nesting) {
            throw Mistake{in_.rest().substr(0, 0),
                          fmt::format("terms are nested more than the limit of {} deep",
                                      limits::nesting / 2)};
        }
    }

    /// `not` expression | sum [(= | < | > | <= | >=) sum]
    void expression(Expression& out) {
        descend();
        Scanner ahead = in_;
        const std::string_view negation = ahead.take_keyword("not");
        if (!negation.empty() && !ahead.at_end() && !ahead.sees('<', '>', '=', ',', ')')) {
            in_ = ahead;
            expression(out);
            out.push_back({Type::negation, negation, 1});
        } else {
            sum(out);
            if (in_.sees('<', '>', '=')) {
                const bool or_equal = !in_.sees('=') && in_.rest().substr(1).starts_with('=');
                const std::string_view sign = in_.take_text(in_.rest().substr(0, or_equal ? 2 : 1));
                sum(out);
                out.push_back({Type::call, sign, 2});
            }
        }
        --depth_;
    }

    /// factor {(* | /) factor}
    void product(Expression& out) {
        factor(out);
        while (in_.sees('*', '/')) {
            const std::string_view sign = in_.take_sign('*', '/');
            factor(out);
            out.push_back({Type::call, sign, 2});
        }
    }

    /// (- | +) factor | primary [unit] [^ factor]
    void factor(Expression& out) {
        descend();
        if (const std::string_view minus = in_.take_sign('-'); !minus.empty()) {
            factor(out);
            out.push_back({Type::call, minus, 1});
        } else if (skip('+')) {
            factor(out);
        } else {
            primary(out);
            unit(out);
            if (const std::string_view power = in_.take_sign('^'); !power.empty()) {
                factor(out);
                out.push_back({Type::call, power, 2});
            }
        }
        --depth_;
    }

    /// [° | `deg` | `rad`]
    void unit(Expression& out) {
        if (!in_.sees('\xC2', 'd', 'D', 'r', 'R')) {
            return;
        }
        const std::string_view found = in_.sees('\xC2')     ? in_.take_text("\xC2\xB0")
                                       : in_.sees('d', 'D') ? in_.take_keyword("deg")
                                                            : in_.take_keyword("rad");
        if (!found.empty()) {
            out.push_back({Type::unit, found, 1});
        }
    }

    /// number | ( arguments | name [( arguments]
    void primary(Expression& out) {
        if (const std::string_view number = in_.take_number(); !number.empty()) {
            out.push_back({Type::number, number, 0});
        } else if (const std::string_view bracket = in_.take_sign('('); !bracket.empty()) {
            if (const std::uint32_t count = arguments(out); count != 1) {
                out.push_back({Type::pair, bracket, count});
            }
        } else {
            const std::string_view word = name("a name, a number or `(`");
            const bool is_call = skip('(');
            const std::uint32_t count = is_call ? arguments(out) : 0;
            out.push_back({is_call ? Type::call : Type::name, word, count});
        }
    }

    /// [expression {, expression}] )
    std::uint32_t arguments(Expression& out) {
        std::uint32_t count = 0;
        for (bool more = !in_.sees(')'); more; more = skip(',')) {
            expression(out);
            ++count;
        }
        if (!skip(')')) {
            in_.miss("`,` or `)`");
        }
        return count;
    }

    Scanner in_;
    int depth_ = 0;
};

}  // namespace

Statement parse_statement(std::string_view text) {
    Statement statement;
    Parser(text).statement(statement);
    return statement;
}

Clause parse_clause(std::string_view text) {
    Clause clause;
    Parser(text).clause(clause);
    return clause;
}

Expression parse_expression(std::string_view text) {
    Expression expression;
    Parser parser(text);
    parser.sum(expression);
    parser.finish();
    return expression;
}

bool equates_a_name(const Expression& tokens) {
    if (tokens.back().text != "=" || tokens.front().type != Token::Type::name) {
        return false;
    }
    std::size_t depth = 0;
    for (const Token& token : std::span(tokens).subspan(1, tokens.size() - 2)) {
        if (token.arity > depth) {
            return false;
        }
        depth = depth - token.arity + 1;
    }
    return depth == 1;
}

std::string_view extent(const Expression& tokens) {
    const char* first = tokens.front().text.data();
    const char* last = first;
    for (const Token& token : tokens) {
        first = std::min(first, token.text.data());
        last = std::max(last, token.text.data() + token.text.size());
    }
    return {first, static_cast<std::size_t>(last - first)};
}

}  // namespace gcs::core
