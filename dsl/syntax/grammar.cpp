// The grammar of problem and rule lines, in Boost.Spirit X3. Actions write tokens as they go and
// nothing undoes them, so a production must look ahead before its first action, and from there on
// either succeed or throw.

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <span>

#include "dsl/source.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/syntax/phrases.hpp"
#include "dsl/syntax/syntax.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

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
    int parentheses = 0;
    int bars = 0;
    bool has_decimal_commas = false;  ///< Outside parentheses.
    bool has_semicolons = false;  ///< They then part arguments, and commas are decimal there too.
    const char* first_equals = nullptr;
    bool is_textbook = false;
};

Output& output(const auto& context) {
    return x3::get<Output>(context);
}

std::string_view matched(const auto& context) {
    return {_attr(context).begin(), _attr(context).end()};
}

std::string_view rest_of(const auto& context) {
    return {_where(context).begin(), _where(context).end()};
}

constexpr auto emit(Type type, std::uint32_t arity) {
    return [=](auto& context) {
        output(context).tokens->push_back({type, arity, matched(context), matched(context)});
    };
}

/// For what only the textbook notation has.
constexpr auto emit_as(Type type, std::uint32_t arity, std::string_view word) {
    return [=](auto& context) {
        output(context).is_textbook = true;
        output(context).tokens->push_back(
            {type, arity, matched(context), word.empty() ? matched(context) : word});
    };
}

constexpr auto keep(auto member) {
    return [=](auto& context) { _val(context).*member = matched(context); };
}

constexpr auto opens(Type type) {
    return [=](auto& context) { _val(context) = {type, 0, matched(context), matched(context)}; };
}

constexpr auto change(int Output::*count, int by) {
    return [=](auto& context) { output(context).*count += by; };
}

constexpr auto textbook = [](auto& context) { output(context).is_textbook = true; };
constexpr auto make_call = [](auto& context) { _val(context).type = Type::call; };
constexpr auto count_argument = [](auto& context) { ++_val(context).arity; };
constexpr auto emit_primary = [](auto& context) {
    const Token& token = _attr(context);
    Expression& tokens = *output(context).tokens;
    if (token.type != Type::pair || token.arity != 1) {
        tokens.push_back(token);
    } else if (tokens.back().type == Type::name && output(context).has_decimal_commas) {
        tokens.push_back({Type::role, 1, tokens.back().text, roles::group});
    }
};
/// The token before the last term takes that term in as well.
constexpr auto extend = [](auto& context) {
    Expression& tokens = *output(context).tokens;
    auto* const token = tokens.end() - last_term(tokens).size() - 1;
    ++token->arity;
    std::rotate(token, token + 1, tokens.end());
};
constexpr auto add_name = [](auto& context) { _val(context).names.push_back(matched(context)); };
constexpr auto add_item = [](auto& context) {
    output(context).tokens = &_val(context).items.emplace_back();
};

// Directives.

/// Goes on only where `test(output, rest of the line)` holds.
constexpr auto where(auto test) {
    return eps[(
        [=](auto& context) { x3::_pass(context) = test(output(context), rest_of(context)); })];
}

/// Where `parser` fails, the line is refused for the lack of what is `wanted`.
constexpr auto expected(const char* wanted, auto parser) {
    const auto refuse = [=](auto& context) { throw missing(wanted, rest_of(context)); };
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
                          say("nested_too_deep", limits::nesting / 2)};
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

/// Names with primes may stand side by side: `A'B'`.
constexpr auto name = raw[Word()];
constexpr auto names =
    raw[Word() >> x3::no_skip[*(!(Word("near") | Word("in") | Word("deg") | Word("rad")) >>
                                Word()[textbook])]];
constexpr auto digits = +x3::char_('0', '9');
constexpr auto decimal_comma = ',' >> where([](const Output& out, std::string_view) {
                                   return out.has_decimal_commas &&
                                          (out.parentheses == 0 || out.has_semicolons);
                               });
// Two dots are a range's: `1..5`.
constexpr auto mantissa =
    (digits >> -(('.' >> !lit('.') >> -digits) | (decimal_comma >> digits))) | ('.' >> digits);
constexpr auto exponent = (lit('e') | 'E') >> -(lit('+') | '-') >> digits;
constexpr auto number = raw[x3::lexeme[mantissa >> -exponent]];
constexpr auto angle_sign = lit("∠") | "∡" | "∢";

/// Only in lower case, for `2 CM` is twice a length.
constexpr auto length_unit =
    raw[x3::lexeme[&x3::char_('a', 'z') >>
                   (Word("mm") | Word("cm") | Word("dm") | Word("km") | Word("inches") |
                    Word("inch") | Word("ft") | (Word("m") >> !angle_sign))]] |
    (raw[Word("in")] >> &(eoi | '^' | (lit('.') >> eoi)));
constexpr auto follows_number =
    where([](const Output& out, std::string_view) { return !out.tokens->back().is_name(); });
constexpr auto sixtieths(auto sign) {
    return &(x3::omit[number] >> sign) >> number[emit_as(Type::number, 0, "")][extend] >> sign;
}
constexpr auto degrees = raw[lit("°") | Word("deg")][emit(Type::unit, 1)] >>
                         -(sixtieths(x3::lexeme['\'' >> !lit('\'')]) >>
                           -sixtieths(lit("''") | '"'));
constexpr auto unit =
    degrees | raw[Word("rad")][emit(Type::unit, 1)] |
    raw[Word("degrees") | Word("degree") | Word("degres") | lit("degrés")]
       [emit_as(Type::unit, 1, "°")] |
    raw[Word("radians") | Word("radian")][emit_as(Type::unit, 1, "rad")] |
    (follows_number >>
     raw[x3::omit[length_unit] >> -x3::no_skip["^2"]][emit_as(Type::unit, 1, "")]);
constexpr auto comparison = raw[lit('=') | "<=" | ">=" | ('<' >> !lit('>')) | '>'];

// Expressions, from the tightest to the loosest.

constexpr x3::rule<struct Primary, Token> primary = "primary";
constexpr x3::rule<struct Operand> operand = "operand";
constexpr x3::rule<struct Factor> factor = "factor";
constexpr x3::rule<struct Sum> sum = "sum";
constexpr x3::rule<struct Ratio> ratio = "ratio";
constexpr x3::rule<struct Relation> expression = "expression";

std::string_view read_slot(Output out, Slot slot, std::string_view text, Expression& tokens);

/// A term in words, or with `furthest` a statement.
struct Phrase : x3::parser<Phrase> {
    using attribute_type = x3::unused_type;
    Mistake* furthest = nullptr;

    bool parse(const char*& first, const char* last, const auto& context, x3::unused_type /*rule*/,
               x3::unused_type /*attribute*/) const {
        x3::skip_over(first, last, context);
        const std::string_view text(first, last);
        if (furthest == nullptr && !may_start_phrase(text)) {
            return false;
        }
        Output& out = output(context);
        const SlotReader read = [&](Slot slot, std::string_view from, Expression& tokens) {
            return read_slot(out, slot, from, tokens);
        };
        const std::optional<PhraseMatch> found = furthest != nullptr
                                                     ? match_statement(text, read, *furthest)
                                                     : match_term(text, out.parentheses > 0, read);
        if (found) {
            out.tokens->insert(out.tokens->end(), found->tokens.begin(), found->tokens.end());
            out.is_textbook = true;
            first = found->rest.data();
        }
        return found.has_value();
    }
};

constexpr auto prefix = emit(Type::call, 1);
constexpr auto infix = emit(Type::call, 2);

constexpr auto separator = ',' | (';' >> where([](Output& out, std::string_view) {
                                      return out.is_textbook = out.has_semicolons;
                                  }));
constexpr auto arguments = eps[change(&Output::parentheses, 1)] >>
                           (&lit(')') | expression[count_argument] % separator) >>
                           expected("wanted_comma", lit(')'))[change(&Output::parentheses, -1)];
constexpr auto primary_def = (names[opens(Type::name)] >> -(lit('(')[make_call] >> arguments)) |
                             number[opens(Type::number)] |
                             (raw['('][opens(Type::pair)] >> arguments);

constexpr auto points = names[emit(Type::name, 0)];
constexpr auto role(std::string_view word, auto parser) {
    return raw[parser][emit_as(Type::role, 1, word)];
}
constexpr auto bracketed(char close) {
    return &('[' >> x3::omit[names] >> close) >> '[' >> points >> close;
}
constexpr auto signed_operand =
    role(roles::angle,
         (lit("m∠") | angle_sign | ('<' >> &Word())) >> expected("wanted_name", points)) |
    role(roles::figure, (lit("△") | "∆") >> expected("wanted_name", points)) |
    role(roles::segment, bracketed(']')) | role(roles::ray, bracketed(')')) |
    role(roles::size, lit('|')[change(&Output::bars, 1)] >> sum >>
                          expected("wanted_bar", lit('|'))[change(&Output::bars, -1)]);
constexpr auto operand_def =
    expected("wanted_operand", Phrase{} | signed_operand | primary[emit_primary]) >> -unit;
constexpr auto power = operand >> -(raw['^'] >> factor)[infix];
constexpr auto factor_def = nested((raw['-'] >> factor)[prefix] | ('+' >> factor) | power);

/// `2 AB`, `3/4 AB`, `2√3` and `2(a + b)`, but not `1/2a` or `AB/2 CD`, which read in two ways.
bool is_coefficient(const Output& out, std::string_view rest) {
    const Expression& tokens = *out.tokens;
    const auto is_number = [&](std::size_t back) {
        return back <= tokens.size() && tokens[tokens.size() - back].type == Type::number;
    };
    const Token& last = tokens.back();
    const bool is_plain = is_number(1) || (last.word == "-" && last.arity == 1 && is_number(2));
    const bool is_fraction = last.word == "/" && is_number(2) && is_number(3) &&
                             (*std::prev(rest.data()) == ')' || *std::prev(rest.data()) == ' ');
    const bool is_pi = tokens[tokens.size() - (last.word == "*" ? 2 : 1)].word == "π";
    if (rest.empty() || !(is_plain || is_fraction || is_pi || last.word == "sqrt")) {
        return false;
    }
    const std::string_view next = rest.substr(0, name_length(rest));
    if (next.empty()) {
        return rest[0] == '(' || rest.starts_with("∠") ||
               (out.bars == 0 && rest[0] == '|' && name_length(rest.substr(1)) > 0);
    }
    if (rest.starts_with("x ") && rest.size() > 2 && rest[2] >= '0' && rest[2] <= '9') {
        return false;
    }
    // In `x(A) = 1 y(A) = 2`, another statement begins.
    if (rest.substr(next.size()).starts_with('(')) {
        return next == "sqrt" || rest.find('=') == std::string_view::npos ||
               rest.data() < out.first_equals;
    }
    return next == "sin" || next == "cos" || next == "tan" ||
           (!rest.starts_with("_|_") && !is_word_of_phrase(next));
}

constexpr auto product = factor >>
                         *((raw[lit('*') | ('/' >> !lit('/'))] >> factor)[infix] |
                           (raw["∩"] >> factor)[emit_as(Type::phrase, 2, "intersection")] |
                           (raw[where(is_coefficient)] >> factor)[emit_as(Type::call, 2, "*")]);
constexpr auto sum_def = product >> *(raw[lit('+') | '-'] >> x3::omit[product])[infix];
constexpr auto ratio_def = sum >> -((raw[':' >> !lit('=')] >> sum)[emit_as(Type::ratio, 2, ":")] >>
                                    *(':' >> sum[extend]));

/// After anything but a line, `//` was more likely meant to start a comment.
constexpr auto slashes =
    where([](const Output& out, std::string_view) {
        const Token& last = out.tokens->back();
        return last.is_name() || last.type == Type::role || last.word == "line";
    }) >>
    "//";
constexpr auto textbook_relation(Type type) {
    const auto with = [=](auto sign, std::string_view word) {
        return (raw[sign] >> ratio)[emit_as(type, 2, word)];
    };
    return with(lit("∥") | "||" | slashes, "parallel") |
           with(lit("⊥") | "⟂" | "_|_", "perpendicular") | with(lit("≠") | "!=" | "<>", "≠") |
           with(lit('~') | "∼", "similar") | with(lit("≅") | "≡", "congruent");
}
constexpr auto relation = ratio >>
                          -(((comparison >> ratio)[infix] | textbook_relation(Type::phrase)) >>
                            *((comparison >> ratio)[emit_as(Type::link, 2, "")] |
                              textbook_relation(Type::link)));
// With nothing to deny, `not` is a name.
constexpr auto negation = raw[Word("not")] >> !(comparison | ',' | ')' | eoi) >> expression;
constexpr auto expression_def = nested(negation[emit(Type::negation, 1)] | relation);

// Lines.

constexpr x3::rule<struct ProblemLine, Statement> statement = "statement";
constexpr x3::rule<struct RuleLine, Clause> clause = "clause";

/// A keyword is one only where no `sign` after it makes it a name or a function.
constexpr auto keyword(auto words, auto sign) {
    return (raw[words] >> !sign)[keep(&Statement::keyword)];
}

/// In `AP : PB = 2 : 3`, the first colon is needed for both sides to have as many terms.
bool ends_label(const Output& /*out*/, std::string_view rest) {
    const std::string_view left = rest.substr(0, rest.find('='));
    std::string_view right = rest.substr(std::min(left.size() + 1, rest.size()));
    right = right.substr(0, right.find('='));
    return std::ranges::count(left, ':') + 1 != std::ranges::count(right, ':');
}

constexpr auto label = (name >> ':' >> where(ends_label))[keep(&Statement::label)];
constexpr auto new_name = expected("wanted_name", name[add_name]);
constexpr auto kind = Word("point") | Word("line") | Word("circle") | Word("triangle") |
                      Word("polygon") | Word("plane") | Word("sphere") | Word("face");
constexpr auto declaration = keyword(kind, lit('(') | '=') >> new_name % ',';
constexpr auto range = Word("in") >> into(&Statement::low, sum) >>
                       expected("wanted_dots", lit("..")) >> into(&Statement::high, sum);
constexpr auto parameter = keyword(Word("param"), lit('=')) >> new_name >>
                           -('=' >> into(&Statement::body, sum)) >> -range;
constexpr auto assertion(auto body) {
    return -keyword(Word("require"), lit('=')) >> into(&Statement::body, body);
}
constexpr auto hint = Word("near") >> into(&Statement::hint, sum);

constexpr auto statement_def = -label >> (declaration | parameter | assertion(expression)) >> -hint;
constexpr auto clause_def = expected("wanted_keyword", name[keep(&Clause::keyword)]) >>
                            (eps[add_item] >> expression) % ',';

BOOST_SPIRIT_DEFINE(primary, operand, factor, sum, ratio, expression, statement, clause)

/// Returns what the rule leaves of the text.
std::string_view read_start(std::string_view text, auto rule, auto& result, Output& out) {
    const char* first = text.data();
    const char* last = first + text.size();
    x3::phrase_parse(first, last, x3::with<Output>(out)[rule], lit(' ') | '\t', result);
    return {first, last};
}

void read(std::string_view text, auto rule, auto& result, Output& out) {
    if (const std::string_view rest = read_start(text, rule, result, out); !rest.empty()) {
        throw missing("wanted_end", rest);
    }
}

std::string_view read_slot(Output out, Slot slot, std::string_view text, Expression& tokens) {
    out.tokens = &tokens;
    // Unlike parentheses, each phrase within another may be read in two ways.
    out.depth += limits::nesting / 12;
    return slot == Slot::sum ? read_start(text, sum, x3::unused, out)
                             : read_start(text, nested(operand), x3::unused, out);
}

Statement read_statement(std::string_view text, auto rule) {
    Statement result;
    Output out{.has_decimal_commas = true,
               .has_semicolons = text.find(';') != std::string_view::npos,
               .first_equals = text.data() + std::min(text.find('='), text.size())};
    read(text, rule, result, out);
    result.is_textbook = out.is_textbook;
    return result;
}

/// For a line that the plain statement does not fit, with the mistake that it found.
Statement read_sentence(std::string_view text, Mistake furthest) {
    const auto sentence = x3::rule<struct Sentence, Statement>{"sentence"} =
        -label >> assertion(Phrase{{}, &furthest} | expression) >> -hint >> -lit('.')[textbook];
    try {
        Statement result = read_statement(after_opener(text), sentence);
        result.is_textbook = result.is_textbook || after_opener(text) != text;
        return result;
    } catch (const Mistake& mistake) {
        throw mistake.where.data() > furthest.where.data() ? mistake : furthest;
    }
}

}  // namespace grammar

}  // namespace

Statement parse_statement(std::string_view text) {
    try {
        Statement statement = grammar::read_statement(text, grammar::statement);
        // As a term, `square ABCD` is only its corners, and `cercle k` its name.
        if (statement.is_textbook && !statement.body.empty() &&
            (statement.body.back().type == Token::Type::role || statement.body.size() == 1)) {
            statement = grammar::read_sentence(text, {text.substr(0, 0), ""});
        }
        return statement;
    } catch (const Mistake& mistake) {
        return grammar::read_sentence(text, mistake);
    }
}

Clause parse_clause(std::string_view text) {
    Clause clause;
    grammar::Output out;
    grammar::read(text, grammar::clause, clause, out);
    if (out.is_textbook) {
        throw Mistake{text, say("textbook_in_rules")};
    }
    return clause;
}

Expression parse_expression(std::string_view text) {
    Expression expression;
    grammar::Output out{.tokens = &expression};
    grammar::read(text, grammar::sum, grammar::x3::unused, out);
    return expression;
}

std::span<const Token> last_term(std::span<const Token> tokens) {
    std::size_t first = tokens.size();
    for (std::size_t wanted = 1; wanted > 0; --wanted) {
        wanted += tokens[--first].arity;
    }
    return tokens.subspan(first);
}

bool equates_a_name(std::span<const Token> tokens) {
    return tokens.back().word == "=" && tokens.back().type == Token::Type::call &&
           tokens.front().type == Token::Type::name &&
           last_term(tokens.first(tokens.size() - 1)).size() == tokens.size() - 2;
}

std::string_view extent(std::span<const Token> tokens) {
    const char* first = tokens.front().text.data();
    const char* last = first;
    for (const Token& token : tokens) {
        first = std::min(first, token.text.data());
        last = std::max(last, token.text.data() + token.text.size());
    }
    return {first, static_cast<std::size_t>(last - first)};
}

}  // namespace gcs::core
