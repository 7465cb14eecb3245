#include "dsl/reading/checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/reading/forms.hpp"
#include "dsl/syntax/names.hpp"
#include "dsl/text/limits.hpp"

namespace gcs::core {

namespace {

constexpr double largest_number = 1e100;

std::string_view covering(std::string_view a, std::string_view b) {
    const char* first = std::min(a.data(), b.data());
    const char* last = std::max(a.data() + a.size(), b.data() + b.size());
    return {first, static_cast<std::size_t>(last - first)};
}

Operand plain(Sort sort, TermId term) {
    return {sort, term, no_term, no_term, {}};
}

/// In any case, though nearly all calls are written in lower case.
std::span<const Form> forms_spelled(std::string_view text) {
    static const auto by_name = [] {
        FlatMap<std::string_view, std::span<const Form>> table;
        for (const Form& form : all_forms()) {
            table[form.name] = forms_named(form.name);
        }
        return table;
    }();
    const std::span<const Form>* found = find_in(by_name, text);
    return found != nullptr ? *found : forms_named(lower_case(text));
}

}  // namespace

Operand Checker::check(std::span<const Token> expression) {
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
    return stack.back();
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
        report(operand.text, fmt::format("{} needs {}, but this is {}", purpose, with_article(sort),
                                         with_article(operand.sort)));
    }
    return operand.sort == sort;
}

Operand Checker::reduce(const Token& token, std::span<const Operand> args) {
    switch (token.type) {
        case Token::Type::number:
            return number(token);
        case Token::Type::name:
            return named(token);
        case Token::Type::pair:
            return pair(token, args);
        case Token::Type::unit:
            return with_unit(token, args[0]);
        case Token::Type::negation:
            return negation(args[0]);
        case Token::Type::call:
            break;
    }
    return token.text == "=" ? equation(token, args[0], args[1]) : call(token, args);
}

Operand Checker::number(const Token& token) {
    const TermId term = terms_.literal(token.text);
    const double value = terms_.literals().back().value;
    if (value > largest_number || (value != 0 && value < 1 / largest_number)) {
        return faulty(token.text, "numbers other than 0 must lie between 1e-100 and 1e100");
    }
    return plain(Sort::number, term);
}

/// A file with thousands of names and errors must be refused as quickly as it is read.
bool Checker::may_suggest(std::size_t candidates) {
    words_compared_ += candidates + 10;
    return words_compared_ < 300'000;
}

Operand Checker::named(const Token& token) {
    if (const Operand* known = lookup(token.text)) {
        return *known;
    }
    const std::span<const Form> forms =
        forms_named(token.text == "π" ? "pi" : lower_case(token.text));
    if (!forms.empty() && forms[0].params.empty() &&
        (!forms[0].for_rules || dialect_ == Dialect::rules)) {
        return forms[0].expand(terms_, {});
    }
    Spelling spelling(token.text);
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
    const std::string suggestion = spelling.suggestion();
    return faulty(
        token.text,
        fmt::format("`{}` has not been introduced{}", token.text,
                    suggestion.empty() ? "; declare or define it above this line" : suggestion));
}

Operand Checker::call(const Token& token, std::span<const Operand> args) {
    bool exists = false;
    for (const Form& form : forms_spelled(token.text)) {
        if (form.for_rules && dialect_ != Dialect::rules) {
            continue;
        }
        exists = true;
        if (!form.accepts(args)) {
            continue;
        }
        if (form.result == Sort::segment) {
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
    return exists ? misuse(token, args) : unknown_function(token);
}

Operand Checker::unknown_function(const Token& token) {
    Spelling spelling(token.text);
    for (const Form& form :
         may_suggest(all_forms().size()) ? all_forms() : std::span<const Form>()) {
        if (!form.for_rules || dialect_ == Dialect::rules) {
            spelling.consider(form.name);
        }
    }
    return faulty(token.text, fmt::format("there is no function or relation called `{}`{}",
                                          token.text, spelling.suggestion()));
}

Operand Checker::misuse(const Token& token, std::span<const Operand> args) {
    if (name_length(token.text) == 0) {
        for (const Operand& arg : args) {
            expect(arg, Sort::number, fmt::format("`{}`", token.text));
        }
        return {};
    }
    std::string given;
    for (const Operand& arg : args) {
        if (arg.sort == Sort::faulty) {
            return {};
        }
        given += (given.empty() ? "" : ", ") + std::string(sort_name(arg.sort));
    }
    std::string usages;
    for (const Form& form : forms_spelled(token.text)) {
        if (!form.for_rules || dialect_ == Dialect::rules) {
            usages += (usages.empty() ? "" : " or ") + form.usage();
        }
    }
    return faulty(token.text,
                  fmt::format("`{}` cannot take ({}); write {}", token.text, given, usages));
}

Operand Checker::equation(const Token& token, const Operand& left, const Operand& right) {
    if (left.sort == Sort::faulty || right.sort == Sort::faulty) {
        return {};
    }
    const auto is_object = [](const Operand& side) { return side.sort < Sort::constraint; };
    if (!is_object(left) || !is_object(right) ||
        terms_[left.term].kind != terms_[right.term].kind) {
        return faulty(token.text, fmt::format("{} cannot equal {}", with_article(left.sort),
                                              with_article(right.sort)));
    }
    return plain(Sort::constraint, terms_.equality(left.term, right.term));
}

Operand Checker::pair(const Token& token, std::span<const Operand> args) {
    if (args.size() != 2) {
        return faulty(token.text, "a point has two coordinates: (x, y)");
    }
    const bool x = expect(args[0], Sort::number, "a coordinate");
    if (!expect(args[1], Sort::number, "a coordinate") || !x) {
        return {};
    }
    return plain(Sort::point, terms_.make<op::Coordinates>(args[0].term, args[1].term));
}

Operand Checker::with_unit(const Token& token, const Operand& angle) {
    if (!expect(angle, Sort::number, fmt::format("`{}`", token.text))) {
        return {};
    }
    if (lower_case(token.text) != "rad") {
        return angle;
    }
    const TermId scaled = terms_.make<op::Multiply>(angle.term, terms_.literal("180"));
    return plain(Sort::number, terms_.make<op::Divide>(scaled, terms_.make<op::Pi>()));
}

Operand Checker::negation(const Operand& claim) {
    if (!expect(claim, Sort::condition, "`not`")) {
        return {};
    }
    if (!terms_[claim.term].is<op::Greater>() && !terms_[claim.term].is<op::AtLeast>()) {
        return faulty(claim.text, "this condition cannot be negated");
    }
    return plain(Sort::condition, negated(terms_, claim.term));
}

}  // namespace gcs::core
