#include "dsl/reading/problem_scope.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/words.hpp"

namespace gcs::core {

ProblemScope::ProblemScope(Checker::Dialect dialect) : checker(problem.terms, dialect) {
    problem.is_textbook = dialect == Checker::Dialect::textbook;
    checker.declare_point = [this](std::string_view name) { return declare(name, Kind::point); };
}

Operand ProblemScope::check(std::span<const Token> expression) {
    const Operand result = checker.check(expression);
    const std::optional<std::string> fault = magnitudes_.check(expression);
    if (fault && result.sort != Sort::faulty) {
        checker.report(result.text, *fault);
        return {};
    }
    return result;
}

void ProblemScope::take_back(TermId first) {
    problem.terms.truncate(first);
    magnitudes_.forget_from(first);
}

TermId ProblemScope::stand_in(double value) {
    const TermId term = problem.terms.literal(fmt::format("{}", value));
    magnitudes_.leave_open();
    return term;
}

std::optional<Value<double>> ProblemScope::constant(const Operand& operand,
                                                    std::string_view purpose) {
    if (operand.sort == Sort::faulty) {
        return std::nullopt;
    }
    auto value = operand.sort < Sort::constraint ? constants_.of(operand.term) : std::nullopt;
    if (!value) {
        checker.report(operand.text, say("must_be_constant", sentence(purpose)));
    }
    return value;
}

std::optional<double> ProblemScope::constant_number(const Operand& operand,
                                                    std::string_view purpose) {
    if (operand.sort != Sort::number && operand.sort != Sort::faulty) {
        checker.report(operand.text,
                       say("must_be_number", sentence(purpose), with_article(operand.sort)));
        return std::nullopt;
    }
    const auto value = constant(operand, purpose);
    return value ? std::optional(std::get<double>(*value)) : std::nullopt;
}

bool ProblemScope::is_taken(std::string_view name) const {
    const Operand* known = checker.lookup(name);
    return known != nullptr && known->sort != Sort::faulty;
}

Operand ProblemScope::introduce(std::string_view name, const Operand& meaning,
                                Name::Origin origin) {
    if (is_taken(name)) {
        const auto earlier = std::find_if(problem.names.rbegin(), problem.names.rend(),
                                          [&](const Name& known) { return known.text == name; });
        checker.report(name,
                       say("already_named", name, with_article(earlier->sort), earlier->line));
        return {};
    }
    checker.define(name, meaning);
    problem.names.push_back({name, meaning.sort, origin, meaning.term, line});
    return meaning;
}

Operand ProblemScope::declare(std::string_view name, Kind kind) {
    if (problem.terms.is_in_space() && !is_of_space(kind)) {
        kind = kind == Kind::point ? Kind::point3 : Kind::line3;
    }
    return introduce(name, {sort_of(kind), problem.terms.unknown(kind), no_term, no_term, name},
                     Name::Origin::unknown);
}

}  // namespace gcs::core
