// The grammar of problem and rule lines, in Boost.Spirit X3. Actions write tokens as they go and
// nothing undoes them, so a production must look ahead before its first action, and from there on
// either succeed or throw.
#include <fmt/core.h>

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <span>

#include "dsl/source.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/syntax/syntax.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

namespace {

namespace grammar {

namespace x3 = boost::spirit::x3;
using x3::_attr, x3::_val, x3::_where, x3::eoi, x3::eps, x3::lit, x3::raw;
using Type = Token::Type;

// Actions.

struct Output {
    Expression* tokens = nullptr;
    int depth = 0;
};

Output& output(const auto& context) {
    return x3::get<Output>(context);
}

std::string_view matched(const auto& context) {
    return {_attr(context).begin(), _attr(context).end()};
}

constexpr auto emit(Type type, std::uint32_t arity) {
    return [=](auto& context) {
        output(context).tokens->push_back({type, matched(context), arity});
    };
}

constexpr auto keep(auto member) {
    return [=](auto& context) { _val(context).*member = matched(context); };
}

constexpr auto opens(Type type) {
    return [=](auto& context) { _val(context) = {type, matched(context), 0}; };
}

constexpr auto make_call = [](auto& context) { _val(context).type = Type::call; };
constexpr auto count_argument = [](auto& context) { ++_val(context).arity; };
constexpr auto emit_primary = [](auto& context) {
    const Token& token = _attr(context);
    const bool only_groups = token.type == Type::pair && token.arity == 1;
    if (!only_groups) {
        output(context).tokens->push_back(token);
    }
};
constexpr auto add_name = [](auto& context) { _val(context).names.push_back(matched(context)); };
constexpr auto add_item = [](auto& context) {
    output(context).tokens = &_val(context).items.emplace_back();
};

// Directives.

Mistake missing(std::string_view wanted, std::string_view rest) {
    if (rest.empty()) {
        return {rest, fmt::format("the line ends where {} should follow", wanted)};
    }
    const std::size_t length = std::max(name_length(rest), character_length(rest));
    if (length == 0 || static_cast<unsigned char>(rest[0]) < ' ') {
        return {rest.substr(0, 1), "this is not UTF-8 text; save the file as UTF-8"};
    }
    const std::string_view found = rest.substr(0, length);
    return {found, fmt::format("expected {}, but found `{}`", wanted, found)};
}

/// Where `parser` fails, the line is refused for the lack of what is `wanted`.
constexpr auto expected(const char* wanted, auto parser) {
    const auto refuse = [=](auto& context) {
        throw missing(wanted, {_where(context).begin(), _where(context).end()});
    };
    return parser | eps[refuse];
}

/// The tokens of `parser` become this part of the statement.
constexpr auto into(Expression Statement::*part, auto parser) {
    return eps[([=](auto& context) { output(context).tokens = &(_val(context).*part); })] >> parser;
}

/// Every cycle of productions must pass through this, or a long line could overflow the stack.
constexpr auto nested(auto parser) {
    constexpr auto descend = [](auto& context) {
        if (++output(context).depth > limits::nesting) {
            throw Mistake{{_where(context).begin(), 0},
                          fmt::format("terms are nested more than the limit of {} deep",
                                      limits::nesting / 2)};
        }
    };
    constexpr auto ascend = [](auto& context) { --output(context).depth; };
    return eps[descend] >> parser >> eps[ascend];
}

// Words and numbers.

/// A whole name that has this spelling in any case, or with no spelling any name. Spirit's own
/// character classes read bytes, and names are UTF-8.
struct Word : x3::parser<Word> {
    using attribute_type = x3::unused_type;
    std::string_view spelling;

    constexpr explicit Word(std::string_view lower_case = {}) : spelling(lower_case) {}

    bool parse(const char*& first, const char* last, const auto& context, x3::unused_type /*rule*/,
               x3::unused_type /*attribute*/) const {
        x3::skip_over(first, last, context);
        const char* end = first;
        for (const char letter : spelling) {
            if (end == last || (*end++ | ' ') != letter) {
                return false;
            }
        }
        const std::size_t length = name_length({first, last});
        const bool found = spelling.empty() ? length > 0 : length == spelling.size();
        first += found ? length : 0;
        return found;
    }
};

constexpr auto name = raw[Word()];
constexpr auto digits = +x3::char_('0', '9');
// Two dots are a range's: `1..5`.
constexpr auto mantissa = (digits >> -('.' >> !lit('.') >> -digits)) | ('.' >> digits);
constexpr auto exponent = (lit('e') | 'E') >> -(lit('+') | '-') >> digits;
constexpr auto number = raw[x3::lexeme[mantissa >> -exponent]];
constexpr auto unit = raw[lit("°") | Word("deg") | Word("rad")];
constexpr auto comparison = raw[lit('=') | "<=" | ">=" | '<' | '>'];

// Expressions, from the tightest to the loosest.

constexpr x3::rule<struct Primary, Token> primary = "primary";
constexpr x3::rule<struct Factor> factor = "factor";
constexpr x3::rule<struct Sum> sum = "sum";
constexpr x3::rule<struct Relation> expression = "expression";

constexpr auto prefix = emit(Type::call, 1);
constexpr auto infix = emit(Type::call, 2);

constexpr auto arguments = (&lit(')') | expression[count_argument] % ',') >>
                           expected("`,` or `)`", lit(')'));
constexpr auto primary_def = (name[opens(Type::name)] >> -(lit('(')[make_call] >> arguments)) |
                             number[opens(Type::number)] |
                             (raw['('][opens(Type::pair)] >> arguments);
constexpr auto power = expected("a name, a number or `(`", primary[emit_primary]) >>
                       -unit[emit(Type::unit, 1)] >> -(raw['^'] >> factor)[infix];
constexpr auto factor_def = nested((raw['-'] >> factor)[prefix] | ('+' >> factor) | power);
constexpr auto product = factor >> *(raw[lit('*') | '/'] >> factor)[infix];
constexpr auto sum_def = product >> *(raw[lit('+') | '-'] >> x3::omit[product])[infix];
// With nothing to deny, `not` is a name.
constexpr auto negation = raw[Word("not")] >> !(comparison | ',' | ')' | eoi) >> expression;
constexpr auto expression_def =
    nested(negation[emit(Type::negation, 1)] | (sum >> -(comparison >> sum)[infix]));

// Lines.

constexpr x3::rule<struct ProblemLine, Statement> statement = "statement";
constexpr x3::rule<struct RuleLine, Clause> clause = "clause";

/// A keyword is one only where no `sign` after it makes it a name or a function.
constexpr auto keyword(auto words, auto sign) {
    return (raw[words] >> !sign)[keep(&Statement::keyword)];
}

constexpr auto label = (name >> ':')[keep(&Statement::label)];
constexpr auto new_name = expected("a name", name[add_name]);
constexpr auto kind =
    Word("point") | Word("line") | Word("circle") | Word("triangle") | Word("polygon");
constexpr auto declaration = keyword(kind, lit('(') | '=') >> new_name % ',';
constexpr auto range = Word("in") >> into(&Statement::low, sum) >> expected("`..`", lit("..")) >>
                       into(&Statement::high, sum);
constexpr auto parameter = keyword(Word("param"), lit('=')) >> new_name >>
                           -('=' >> into(&Statement::body, sum)) >> -range;
constexpr auto assertion = -keyword(Word("require"), lit('=')) >>
                           into(&Statement::body, expression);
constexpr auto hint = Word("near") >> into(&Statement::hint, sum);

constexpr auto statement_def = -label >> (declaration | parameter | assertion) >> -hint;
constexpr auto clause_def = expected("a keyword", name[keep(&Clause::keyword)]) >>
                            (eps[add_item] >> expression) % ',';

BOOST_SPIRIT_DEFINE(primary, factor, sum, expression, statement, clause)

void read(std::string_view text, auto rule, auto& result, Output out = {}) {
    const char* first = text.data();
    const char* last = first + text.size();
    const auto blank = lit(' ') | '\t';
    x3::phrase_parse(first, last, x3::with<Output>(out)[rule], blank, result);
    if (first != last) {
        throw missing("the end of the statement", {first, last});
    }
}

}  // namespace grammar

}  // namespace

Statement parse_statement(std::string_view text) {
    Statement statement;
    grammar::read(text, grammar::statement, statement);
    return statement;
}

Clause parse_clause(std::string_view text) {
    Clause clause;
    grammar::read(text, grammar::clause, clause);
    return clause;
}

Expression parse_expression(std::string_view text) {
    Expression expression;
    grammar::read(text, grammar::sum, grammar::x3::unused, {.tokens = &expression});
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
