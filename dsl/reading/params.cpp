#include "dsl/reading/params.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/givens.hpp"
#include "dsl/meaning.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/text/limits.hpp"
#include "dsl/text/spelling.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

ParamReader::ParamReader(ProblemScope& scope, const std::vector<Setting>& settings)
    : scope_(scope) {
    for (const Setting& typed : settings) {
        settings_.push_back({plain_name(typed.name), plain_name(typed.value)});
    }
}

void ParamReader::read(const Statement& statement) {
    const std::string_view name = statement.names[0];
    const std::optional<double> middle = read_range(statement);
    TermId value = no_term;
    if (!statement.body.empty()) {
        const TermId mark = problem_.terms.size();
        const Operand given = scope_.check(statement.body);
        value = scope_.constant_number(given, "value_of_param") ? given.term : no_term;
        if (setting_for(name) != nullptr) {
            scope_.take_back(mark);
            value = no_term;
        }
    }
    if (const Setting* setting = setting_for(name)) {
        value = read_setting(*setting);
    }
    const bool given = value != no_term;
    if (!given) {
        // Planning needs some value, and one that is in no special relation to the others.
        const double spread = std::fmod(0.618033988749895 * scope_.line, 1.0);
        value = scope_.stand_in(middle ? *middle * (1 + spread / 100) : 40 + 15 * spread);
    }
    const TermId term = problem_.terms.parameter(value, problem_.names.size());
    scope_.introduce(name, {Sort::number, term, no_term, no_term, name},
                     given ? Name::Origin::parameter : Name::Origin::parameter_without_value);
}

Operand ParamReader::read_with_measure(const Expression& body) {
    const std::span<const Token> sides = std::span(body).first(body.size() - 1);
    const std::span<const Token> value = last_term(sides);
    // In a chain, the first side names it.
    std::span<const Token> first = sides.first(sides.size() - value.size());
    const Token* sign = &body.back();
    while (sign->type == Token::Type::link) {
        sign = &first.back();
        first = first.first(first.size() - 1);
        first = first.first(first.size() - last_term(first).size());
    }
    std::string_view name = extent(first);
    if (sign->text == "=") {
        name = {name.data(), static_cast<std::size_t>(sign->text.data() - name.data())};
        name = name.substr(0, name.find_last_not_of(" \t") + 1);
    }
    const TermId mark = problem_.terms.size();
    const Operand written = scope_.check(value);
    const auto setting =
        std::find_if(settings_.rbegin(), settings_.rend(),
                     [&](const Setting& given) { return are_one_measure(given.name, name); });
    const bool is_new =
        problem_.measures.size() < limits::measures && find_measure(problem_, name) == nullptr;
    Operand given = written;
    if (setting != settings_.rend() && is_new) {
        scope_.take_back(mark);
        given.term = read_setting(*setting);
    }
    // No name of a file has a blank in it.
    checker_.define(" ", given.term != no_term ? given : Operand{});
    Expression tokens(body.begin(), body.end() - static_cast<std::ptrdiff_t>(value.size()) - 1);
    tokens.insert(tokens.end(), {{Token::Type::name, 0, extent(value), " "}, body.back()});
    const Operand claim = scope_.check(tokens);
    checker_.forget(" ");
    if (is_new && claim.sort == Sort::constraint) {
        const Terms& terms = problem_.terms;
        const Term& measured = terms[terms[claim.term].step.operands[0]];
        problem_.measures.push_back(
            {name, claim.term,
             written.quantity != Quantity::any ? written.quantity : quantity_of(measured)});
    }
    return claim;
}

void ParamReader::read_other_settings() {
    for (const Setting& setting : settings_) {
        if (find_measure(problem_, setting.name) != nullptr) {
            continue;
        }
        const Operand* known = checker_.lookup(setting.name);
        if (known != nullptr && known->term != no_term &&
            problem_.terms[known->term].is<op::Parameter>() &&
            problem_.names[problem_.terms[known->term].step.operands[1]].text == setting.name) {
            continue;
        }
        const TermId mark = problem_.terms.size();
        if (const TermId value = read_setting(setting); value != no_term) {
            problem_.other_settings.emplace_back(
                setting.name, std::get<double>(constant_value(problem_.terms, value).value()));
        }
        scope_.take_back(mark);
    }
}

std::optional<double> ParamReader::read_range(const Statement& statement) {
    if (statement.low.empty()) {
        return std::nullopt;
    }
    const TermId mark = problem_.terms.size();
    const auto low = scope_.constant_number(scope_.check(statement.low), "end_of_range");
    const auto high = scope_.constant_number(scope_.check(statement.high), "end_of_range");
    scope_.take_back(mark);
    if (!low || !high) {
        return std::nullopt;
    }
    if (*low > *high) {
        checker_.report(extent(statement.low), say("range_backward"));
    }
    if (const std::string_view end = extent(statement.high);
        end.starts_with('.') && *std::prev(end.data()) == '.') {
        problem_.remarks.push_back({scope_.line, "three_dots"});
    }
    problem_.ranges[problem_.names.size()] = {*low, *high};
    return (*low + *high) / 2;
}

const Setting* ParamReader::setting_for(std::string_view name) const {
    const auto last = std::find_if(settings_.rbegin(), settings_.rend(),
                                   [&](const Setting& given) { return given.name == name; });
    return last == settings_.rend() ? nullptr : &*last;
}

TermId ParamReader::read_setting(const Setting& setting) {
    const std::vector<Mistake> of_the_line = checker_.take_mistakes();
    TermId value = no_term;
    try {
        const Expression expression = parse_expression(setting.value);
        check_lengths(expression);
        const Operand given = scope_.check(expression);
        value = scope_.constant_number(given, "the_value") ? given.term : no_term;
    } catch (const Mistake& mistake) {
        report_setting(setting, with_cause_of_syntax(setting.value, mistake).message);
    }
    for (const Mistake& mistake : checker_.take_mistakes()) {
        report_setting(setting, with_cause_of_misuse(setting.value, mistake).message);
    }
    for (const Mistake& mistake : of_the_line) {
        checker_.report(mistake.where, mistake.message);
    }
    return value;
}

void ParamReader::report_setting(const Setting& setting, const std::string& message) {
    scope_.errors.push_back(
        {fmt::format("--set {}={}", setting.name, setting.value), 0, 0, 1, message, ""});
}

}  // namespace gcs::core
