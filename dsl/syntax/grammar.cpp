// The grammar of problem and rule lines. It never backtracks over an action, so the actions can
// write tokens as they go.
#include <fmt/core.h>

#include <boost/spirit/home/x3.hpp>
#include <utility>

#include "dsl/source.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/syntax/syntax.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

namespace {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;

struct State {
    explicit State(Statement& result) : statement(result) {}

    Statement& statement;
    SmallVector<Token, 32> tokens;
    SmallVector<Token, 8> open_calls;
    std::vector<Expression> items;
    int depth = 0;
};

template <class Context>
State& state(const Context& context) {
    return x3::get<State>(context).get();
}

template <class Context>
std::string_view matched(const Context& context) {
    const auto& range = x3::_attr(context);
    return {range.begin(), static_cast<std::size_t>(range.size())};
}

[[gnu::always_inline]] inline std::string_view without_blanks(Iterator first, Iterator last) {
    while (first != last && (*first == ' ' || *first == '\t')) {
        ++first;
    }
    return {first, static_cast<std::size_t>(last - first)};
}

[[noreturn]] void complain(std::string_view rest, std::string_view wanted) {
    if (rest.empty()) {
        throw Mistake{rest, fmt::format("the line ends where {} should follow", wanted)};
    }
    const std::size_t length = std::max(name_length(rest), character_length(rest));
    if (length == 0 || static_cast<unsigned char>(rest[0]) < ' ') {
        throw Mistake{rest.substr(0, 1), "this is not UTF-8 text; save the file as UTF-8"};
    }
    const std::string_view found = rest.substr(0, length);
    throw Mistake{found, fmt::format("expected {}, but found `{}`", wanted, found)};
}

/// Any name, or with `spelling` that keyword in any case.
struct Word : x3::parser<Word> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;
    std::string_view spelling;

    constexpr explicit Word(std::string_view keyword = {}) : spelling(keyword) {}

    template <class Context, class Rule, class Attribute>
    [[gnu::always_inline]] bool parse(Iterator& first, Iterator last, const Context& /*context*/,
                                      Rule& /*rule*/, Attribute& /*attribute*/) const {
        const std::string_view rest = without_blanks(first, last);
        return !rest.empty() && (spelling.empty() || (rest[0] | ' ') == spelling[0]) &&
               starts(rest, first);
    }

    bool starts(std::string_view rest, Iterator& end) const {
        const auto same = [](char wanted, char found) { return wanted == (found | ' '); };
        const std::string_view head = rest.substr(0, spelling.size());
        if (!std::equal(spelling.begin(), spelling.end(), head.begin(), head.end(), same)) {
            return false;
        }
        const std::size_t length = name_length(rest);
        if (length == 0 || (!spelling.empty() && length != spelling.size())) {
            return false;
        }
        end = rest.data() + length;
        return true;
    }
};

/// One or more. Spirit's own repetition costs several times as much for each.
struct Digits : x3::parser<Digits> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    template <class Context, class Rule, class Attribute>
    bool parse(Iterator& first, Iterator last, const Context& /*context*/, Rule& /*rule*/,
               Attribute& /*attribute*/) const {
        Iterator end = first;
        while (end != last && *end >= '0' && *end <= '9') {
            ++end;
        }
        return std::exchange(first, end) != end;
    }
};

/// Succeeds where the next character is one of these, and consumes nothing. It spares the
/// alternatives behind it being tried one by one.
template <char... characters>
struct Ahead : x3::parser<Ahead<characters...>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    template <class Context, class Rule, class Attribute>
    [[gnu::always_inline]] bool parse(Iterator& first, Iterator last, const Context& /*context*/,
                                      Rule& /*rule*/, Attribute& /*attribute*/) const {
        const std::string_view rest = without_blanks(first, last);
        return !rest.empty() && ((rest[0] == characters) || ...);
    }
};

auto missing(std::string_view wanted) {
    return x3::eps[([wanted](auto& context) {
        const auto& rest = x3::_where(context);
        complain(without_blanks(rest.begin(), rest.end()), wanted);
    })];
}

auto emit(Token::Type type, std::uint32_t arity) {
    return [=](auto& context) { state(context).tokens.push_back({type, matched(context), arity}); };
}

void take_tokens(State& now, Expression& expression) {
    expression.assign(now.tokens.begin(), now.tokens.end());
    now.tokens.clear();
}

auto store(Expression Statement::*part) {
    return [=](auto& context) { take_tokens(state(context), state(context).statement.*part); };
}

auto keep(std::string_view Statement::*part) {
    return [=](auto& context) { state(context).statement.*part = matched(context); };
}

const auto add_name = [](auto& context) {
    state(context).statement.names.push_back(matched(context));
};
const auto add_item = [](auto& context) {
    take_tokens(state(context), state(context).items.emplace_back());
};
const auto open_call = [](auto& context) {
    state(context).open_calls.push_back({Token::Type::call, matched(context), 0});
};
const auto count_argument = [](auto& context) { ++state(context).open_calls.back().arity; };
const auto close_call = [](auto& context) {
    State& now = state(context);
    Token call = now.open_calls.back();
    now.open_calls.pop_back();
    const bool bracket = call.text == "(";
    call.type = bracket ? Token::Type::pair : Token::Type::call;
    if (!bracket || call.arity != 1) {
        now.tokens.push_back(call);
    }
};
const auto close_name = [](auto& context) {
    State& now = state(context);
    now.tokens.push_back({Token::Type::name, now.open_calls.back().text, 0});
    now.open_calls.pop_back();
};
const auto descend = [](auto& context) {
    if (++state(context).depth > limits::nesting) {
        throw Mistake{
            {x3::_where(context).begin(), 0},
            fmt::format("terms are nested more than the limit of {} deep", limits::nesting / 2)};
    }
};
const auto ascend = [](auto& context) { --state(context).depth; };

const x3::rule<struct ExpressionRule> expression = "expression";
const x3::rule<struct SumRule> sum = "sum";
const x3::rule<struct FactorRule> factor = "factor";
const x3::rule<struct PrimaryRule> primary = "primary";

using Type = Token::Type;
const auto name = x3::raw[Word()];
const auto digits = Digits();
const auto number =
    x3::raw[x3::lexeme[((digits >> -('.' >> !x3::lit('.') >> -digits)) | ('.' >> digits)) >>
                       -((x3::lit('e') | 'E') >> -(x3::lit('+') | '-') >> digits)]];
const auto unit = x3::raw[Ahead<'\xC2', 'd', 'D', 'r', 'R'>() >>
                          (x3::lit("\xC2\xB0") | Word("deg") | Word("rad"))];
const auto closing = x3::lit(')')[close_call] | missing("`,` or `)`");

const auto arguments = (&x3::lit(')') | expression[count_argument] % ',') >> closing;

const auto primary_def = number[emit(Type::number, 0)] | (x3::raw['('][open_call] >> arguments) |
                         (name[open_call] >> (('(' >> arguments) | x3::eps[close_name])) |
                         missing("a name, a number or `(`");
const auto factor_def = x3::eps[descend] >>
                        ((x3::raw['-'] >> factor)[emit(Type::call, 1)] | ('+' >> factor) |
                         (primary >> -unit[emit(Type::unit, 1)] >>
                          -(x3::raw['^'] >> factor)[emit(Type::call, 2)])) >>
                        x3::eps[ascend];
const auto product = factor >> *(x3::raw[x3::lit('*') | '/'] >> factor)[emit(Type::call, 2)];
const auto sum_def = product >>
                     *(x3::raw[x3::lit('+') | '-'] >> x3::omit[product])[emit(Type::call, 2)];
const auto comparison = x3::raw[Ahead<'<', '>', '='>() >> (x3::lit('=') | "<=" | ">=" | '<' | '>')];
const auto expression_def = x3::eps[descend] >>
                            ((x3::raw[Word("not")] >> !(comparison | ',' | ')' | x3::eoi) >>
                              expression)[emit(Type::negation, 1)] |
                             (sum >> -(comparison >> sum)[emit(Type::call, 2)])) >>
                            x3::eps[ascend];

BOOST_SPIRIT_DEFINE(expression, sum, factor, primary)

// A keyword is a keyword only where it cannot be a name or a function.
const auto declaring =
    x3::raw[Word("point") | Word("line") | Word("circle") | Word("triangle") | Word("polygon")] >>
    !(x3::lit('(') | '=');
const auto new_name = name[add_name] | missing("a name");
const auto declaration = declaring[keep(&Statement::keyword)] >> new_name % ',';
const auto parameter = (x3::raw[Word("param")] >> !x3::lit('='))[keep(&Statement::keyword)] >>
                       new_name >> -('=' >> sum[store(&Statement::body)]) >>
                       -(Word("in") >> sum[store(&Statement::low)] >> (".." | missing("`..`")) >>
                         sum[store(&Statement::high)]);
const auto requirement = (x3::raw[Word("require")] >> !x3::lit('='))[keep(&Statement::keyword)] >>
                         expression[store(&Statement::body)];
const auto finish = x3::eoi | missing("the end of the statement");
const auto statement = -(name >> ':')[keep(&Statement::label)] >>
                       (declaration | parameter | requirement |
                        expression[store(&Statement::body)]) >>
                       -(Word("near") >> sum[store(&Statement::hint)]) >> finish;
const auto clause = (name[keep(&Statement::keyword)] | missing("a keyword")) >>
                    expression[add_item] % ',' >> finish;

template <class Grammar>
void run(const Grammar& grammar, std::string_view text, State& result) {
    Iterator first = text.data();
    x3::phrase_parse(first, text.data() + text.size(), x3::with<State>(std::ref(result))[grammar],
                     x3::lit(' ') | '\t');
}

}  // namespace

Statement parse_statement(std::string_view text) {
    Statement parsed;
    State result(parsed);
    run(statement, text, result);
    return parsed;
}

Clause parse_clause(std::string_view text) {
    Statement parsed;
    State result(parsed);
    run(clause, text, result);
    return {parsed.keyword, std::move(result.items)};
}

Expression parse_expression(std::string_view text) {
    Statement parsed;
    State result(parsed);
    run(sum[store(&Statement::body)] >> finish, text, result);
    return parsed.body;
}

std::string_view extent(const Expression& tokens) {
    Iterator first = tokens.front().text.data();
    Iterator last = first;
    for (const Token& token : tokens) {
        first = std::min(first, token.text.data());
        last = std::max(last, token.text.data() + token.text.size());
    }
    return {first, static_cast<std::size_t>(last - first)};
}

}  // namespace gcs::core
