#include "dsl/reading/checker.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/syntax/phrases.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

constexpr double largest_number = 1e100;

std::string_view covering(std::string_view a, std::string_view b) {
    const char* first = std::min(a.data(), b.data());
    const char* last = std::max(a.data() + a.size(), b.data() + b.size());
    return {first, static_cast<std::size_t>(last - first)};
}

/// In any case and language, though nearly all calls are written in English and in lower case.
std::span<const Form> forms_spelled(std::string_view text, bool in_space) {
    if (in_space) {
        return forms_named(function_spelled(lower_case(text)), in_space);
    }
    static const auto by_name = [] {
        FlatMap<std::string_view, std::span<const Form>> table;
        for (const Form& form : all_forms()) {
            table[form.name] = forms_named(form.name);
        }
        return table;
    }();
    const std::span<const Form>* found = find_in(by_name, text);
    return found != nullptr ? *found : forms_named(function_spelled(lower_case(text)));
}

bool has_sort(std::span<const Operand> args, Sort sort) {
    return std::ranges::count(args, sort, &Operand::sort) > 0;
}

/// Whether a side that is known to be such a quantity cannot equal the other.
bool differs_in_kind(const Operand& side, const Operand& other, const Terms& terms) {
    const Term& term = terms[other.term];
    const int wanted = side.quantity == Quantity::angle ? 0 : static_cast<int>(side.quantity);
    return side.quantity != Quantity::any &&
           (other.quantity != Quantity::any ? other.quantity != side.quantity
            : term.word().has(trait::angle)
                ? wanted != 0
                : term.step.dimension != wanted &&
                      (term.is<op::Distance>() || term.is<op::Radius>() || term.is<op::Abs>()) &&
                      term.step.dimension != 0);
}

}  // namespace

Operand Checker::check(std::span<const Token> expression) {
    lists_.clear();
    sides_.clear();
    SmallVector<Operand, 8> stack;
    for (const Token& token : expression) {
        if (mistakes_.size() > limits::errors) {
            return {};
        }
        const std::span<const Operand> args = std::span(stack).last(token.arity);
        Operand result = reduce(token, args);
        result.text = token.text;
        for (const Operand& arg : args) {
            result.text = covering(result.text, arg.text);
        }
        stack.erase(stack.end() - token.arity, stack.end());
        stack.push_back(result);
    }
    return read_as(stack.back());
}

const Operand* Checker::lookup(std::string_view name) const {
    return find_in(scope_, name);
}

void Checker::report(std::string_view where, std::string message) {
    mistakes_.push_back({where, std::move(message)});
}

Operand Checker::faulty(std::string_view where, std::string message) {
    report(where, std::move(message));
    return {};
}

bool Checker::expect(const Operand& operand, Sort sort, std::string_view purpose) {
    if (operand.sort != sort && operand.sort != Sort::faulty) {
        report(operand.text,
               say("needs_other_sort", purpose, with_article(sort), with_article(operand.sort)));
    }
    return operand.sort == sort;
}

Operand Checker::reduce(const Token& token, Args args) {
    switch (token.type) {
        case Token::Type::number:
            return number(token);
        case Token::Type::name:
            return named(token);
        case Token::Type::new_point:
        case Token::Type::new_points:
            return new_points(token);
        case Token::Type::pair:
            return pair(token, args);
        case Token::Type::ratio:
            return listed_as(Sort::ratio, {{args.begin(), args.end()}});
        case Token::Type::role:
            return with_role(token, args);
        case Token::Type::unit:
            return with_unit(token, args);
        case Token::Type::negation:
            return negation(args[0]);
        case Token::Type::link: {
            Operand claim = args[0].sort == Sort::faulty
                                ? args[0]
                                : relation(token, Operand(sides_[args[0].start]), args[1]);
            claim.sort =
                std::min(claim.sort, claim.sort == Sort::faulty ? claim.sort : args[0].sort);
            claim.end = claim.term;
            return claim;
        }
        case Token::Type::call:
        case Token::Type::phrase:
            break;
    }
    return args.size() == 2 ? relation(token, args[0], args[1]) : call(token, args);
}

Operand Checker::number(const Token& token) {
    std::string_view digits = token.word;
    std::string respelled;
    if (const std::size_t comma = digits.find(','); comma != std::string_view::npos) {
        if (dialect_ != Dialect::textbook || (digits.size() == comma + 4 && digits[0] != '0')) {
            return faulty(token.text.substr(comma, 1),
                          say("number_has_comma", mend_of_comma(digits)));
        }
        digits = respelled.assign(digits).replace(comma, 1, ".");
    }
    const TermId term = terms_.literal(digits);
    const double value = terms_.literals().back().value;
    if (value > largest_number || (value != 0 && value < 1 / largest_number)) {
        return faulty(token.text, say("number_out_of_range"));
    }
    return {Sort::number, term};
}

/// A file with thousands of names and errors must be refused as quickly as it is read.
bool Checker::may_suggest(std::size_t candidates) {
    words_compared_ += candidates + 10;
    return words_compared_ < 300'000;
}

Operand Checker::named(const Token& token) {
    const Operand* known = lookup(token.word);
    if (known != nullptr && (dialect_ != Dialect::textbook || known->sort == Sort::faulty)) {
        return *known;
    }
    const std::span<const Form> forms =
        forms_named(token.word == "π" ? "pi" : lower_case(token.word), terms_.is_in_space());
    const bool is_constant =
        known == nullptr && !forms.empty() && forms[0].params.empty() && may_call(forms[0], token);
    // In a textbook, `PI` runs from P to I.
    const auto ways = dialect_ == Dialect::rules ||
                              (is_constant && (dialect_ != Dialect::textbook || token.word == "pi"))
                          ? std::vector<std::vector<std::string_view>>()
                          : readings(token.word);
    if (ways.empty()) {
        return known != nullptr ? *known
               : is_constant    ? forms[0].expand(terms_, {})
                                : unknown_name(token);
    }
    const auto side_by_side = [&](std::size_t way) {
        return say("side_by_side",
                   listed(std::vector<std::string>(ways[way].begin(), ways[way].end())));
    };
    if (known != nullptr && !synonyms_.contains(token.word)) {
        return faulty(token.text, say("name_or_points", token.word, with_article(known->sort),
                                      side_by_side(0)));
    }
    if (ways.size() > 1) {
        return faulty(token.text, say("two_splits", token.word, side_by_side(0), side_by_side(1)));
    }
    return points_named(ways[0]);
}

Operand Checker::unknown_name(const Token& token) {
    if (const std::vector<Operand> points = points_under_hat(token.word); !points.empty()) {
        has_read_points_side_by_side = true;
        return with_role({Token::Type::role, 1, token.text, roles::angle}, points);
    }
    // Of `AD`, it is D that is missing.
    const std::vector<std::string_view> parts = dialect_ == Dialect::rules
                                                    ? std::vector<std::string_view>()
                                                    : names_by_capitals(token.word);
    const auto is_known = [&](std::string_view part) { return lookup(part) != nullptr; };
    const auto absent = std::ranges::find_if_not(parts, is_known);
    if (parts.size() > 1 && absent == parts.end() &&
        std::ranges::any_of(
            parts, [&](std::string_view part) { return lookup(part)->sort == Sort::faulty; })) {
        return {};
    }
    Spelling spelling(token.word);
    if (may_suggest(scope_.size())) {
        std::vector<std::string_view> names;
        for (const auto& [name, meaning] : scope_) {
            if (meaning.sort != Sort::faulty) {
                names.push_back(name);
            }
        }
        std::sort(names.begin(), names.end());
        names.insert(names.end(), {"origin", "x_axis", "y_axis"});
        for (const std::string_view name : names) {
            spelling.consider(name);
        }
    }
    if (parts.size() > 1 && absent != parts.end() && std::ranges::any_of(parts, is_known)) {
        return faulty(*absent, say("not_introduced", *absent, say("declare_point", *absent)));
    }
    const std::string suggestion = spelling.suggestion();
    return faulty(token.text, say("not_introduced", token.word,
                                  suggestion.empty() ? say("declare_above") : suggestion));
}

bool Checker::may_call(const Form& form, const Token& token) const {
    return (!form.for_rules || dialect_ == Dialect::rules) &&
           (!form.for_phrases || token.type == Token::Type::phrase ||
            token.type == Token::Type::link) &&
           (form.outline == Form::Outline::none || dialect_ != Dialect::rules);
}

Operand Checker::call(const Token& token, Args args) {
    const std::span<const Form> forms = forms_spelled(token.word, terms_.is_in_space());
    bool exists = false;
    for (const Form& form : forms) {
        exists = exists || may_call(form, token);
        if (may_call(form, token) && form.outline == Form::Outline::none && form.accepts(args)) {
            return expand(form, args);
        }
    }
    if (!exists) {
        return unknown_function(token);
    }
    const std::optional<Operand> result =
        has_sort(args, Sort::faulty) ? Operand{} : call_with_points(token, forms, args);
    return result ? *result : misuse(token, args);
}

Operand Checker::expand(const Form& form, Args args) {
    if (form.result == Sort::segment || form.result == Sort::ray) {
        return segments_.emplace_back(form.expand(terms_, args));
    }
    if (form.result != Sort::arc) {
        return form.expand(terms_, args);
    }
    Operand& arc = arcs_[{args[0].term, args[1].term, args[2].term}];
    if (arc.sort == Sort::faulty || arc.term >= terms_.size()) {
        arc = form.expand(terms_, args);
    }
    return arc;
}

Operand Checker::unknown_function(const Token& token) {
    const bool in_space = terms_.is_in_space();
    if (std::ranges::any_of(forms_spelled(token.word, !in_space),
                            [&](const Form& form) { return may_call(form, token); })) {
        return faulty(token.text, say(in_space ? "only_in_plane" : "only_in_space", token.text));
    }
    Spelling spelling(token.word);
    for (const Form& form :
         may_suggest(all_forms().size()) ? all_forms(in_space) : std::span<const Form>()) {
        if (may_call(form, token)) {
            spelling.consider(form.name);
        }
    }
    return faulty(token.text, say("no_such_function", token.word, spelling.suggestion()));
}

Operand Checker::misuse(const Token& token, Args args) {
    if (name_length(token.word) == 0) {
        for (const Operand& arg : args) {
            expect(read_as(arg), Sort::number, fmt::format("`{}`", token.word));
        }
        return {};
    }
    std::vector<std::string> given;
    for (const Operand& arg : args) {
        given.insert(given.end(), arg.sort == Sort::points ? lists_[arg.term].items.size() : 1,
                     sort_name(arg.sort == Sort::points ? Sort::point : arg.sort));
    }
    std::string usages;
    for (const Form& form : forms_spelled(token.word, terms_.is_in_space())) {
        if (may_call(form, token)) {
            usages = usages.empty() ? form.usage() : say("or", usages, form.usage());
        }
    }
    const std::string list = fmt::format("{}", fmt::join(given, ", "));
    return faulty(token.text, token.type == Token::Type::call
                                  ? say("cannot_take", token.word, list, usages)
                                  : say("phrase_cannot_take", list));
}

/// Any call with two arguments, of which a chain may go on from the second.
Operand Checker::relation(const Token& token, const Operand& left, const Operand& right) {
    const auto is_triangle = [&](const Operand& side) {
        return side.sort == Sort::points && lists_[side.term].items.size() == 3 &&
               lists_[side.term].role != roles::angle;
    };
    Operand result = token.word == "=" || (token.word == "congruent" && !is_triangle(left))
                         ? equation(token, left, right)
                         : call(token, std::array{left, right});
    if (result.sort == Sort::constraint || result.sort == Sort::condition) {
        result.start = static_cast<TermId>(sides_.size());
        sides_.push_back(right);
    }
    return result;
}

Operand Checker::equation(const Token& token, Operand left, Operand right) {
    if (left.sort == Sort::ratio || right.sort == Sort::ratio) {
        return proportion(token, left, right);
    }
    if (left.sort == Sort::points || right.sort == Sort::points) {
        if (left.sort != Sort::points) {
            std::swap(left, right);
        }
        right = read_as(right, Sort::number);
        if (fits(right, Sort::line) && can_be(lists_[left.term], Sort::line)) {
            return on_line(left, right);
        }
        left = read_as(left, right.sort);
    }
    if (left.sort == Sort::faulty || right.sort == Sort::faulty) {
        return {};
    }
    const auto is_object = [](const Operand& side) { return side.sort < Sort::constraint; };
    if (!is_object(left) || !is_object(right) ||
        terms_[left.term].kind != terms_[right.term].kind) {
        return faulty(token.text,
                      say("cannot_equal", with_article(left.sort), with_article(right.sort)));
    }
    if (dialect_ == Dialect::textbook &&
        (differs_in_kind(left, right, terms_) || differs_in_kind(right, left, terms_))) {
        return faulty(token.text, say("quantities_differ"));
    }
    return {Sort::constraint, terms_.equality(left.term, right.term)};
}

Operand Checker::pair(const Token& token, Args args) {
    const bool in_space = terms_.is_in_space();
    if (args.size() != (in_space ? 3 : 2)) {
        return faulty(token.text, say(in_space           ? "three_coordinates"
                                      : args.size() == 3 ? "third_coordinate"
                                                         : "two_coordinates"));
    }
    SmallVector<TermId, 3> numbers;
    for (const Operand& arg : args) {
        const Operand number = read_as(arg);
        if (number.sort == Sort::number || expect(number, Sort::number, say("a_coordinate"))) {
            numbers.push_back(number.term);
        }
    }
    const Opcode code = in_space ? opcode<op::Coordinates3> : opcode<op::Coordinates>;
    return numbers.size() < args.size() ? Operand{}
                                        : Operand{Sort::point, terms_.apply(code, numbers)};
}

Operand Checker::with_unit(const Token& token, Args args) {
    Operand amount = read_as(args[0]);
    if (!expect(amount, Sort::number, fmt::format("`{}`", token.text)) ||
        has_sort(args, Sort::faulty)) {
        return {};
    }
    if (const Operand* factor = Units::is_length(token.word)
                                    ? lookup(token.word.substr(0, token.word.find('^')))
                                    : nullptr;
        factor != nullptr && factor->sort == Sort::number) {
        return faulty(token.text, say("unit_or_factor", token.word));
    }
    return units.convert(terms_, token.word, amount, args.subspan(1));
}

Operand Checker::negation(const Operand& claim) {
    if (!expect(claim, Sort::condition, "`not`")) {
        return {};
    }
    // A chain, or a condition of several parts, would fail by any one of them.
    if (claim.end != no_term ||
        (!terms_[claim.term].is<op::Greater>() && !terms_[claim.term].is<op::AtLeast>())) {
        return faulty(claim.text, say("cannot_negate"));
    }
    return {Sort::condition, negated(terms_, claim.term)};
}

}  // namespace gcs::core
