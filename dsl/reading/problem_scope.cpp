#include "dsl/reading/problem_scope.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "dsl/reading/forms.hpp"
#include "dsl/reading/named_measures.hpp"
#include "dsl/reading/slips.hpp"
#include "dsl/syntax/names.hpp"

namespace gcs::core {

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
        checker.report(operand.text,
                       fmt::format("{} must be a constant that can be worked out", purpose));
    }
    return value;
}

std::optional<double> ProblemScope::constant_number(const Operand& operand,
                                                    std::string_view purpose) {
    if (operand.sort != Sort::number && operand.sort != Sort::faulty) {
        checker.report(operand.text, fmt::format("{} must be a number, but this is {}", purpose,
                                                 with_article(operand.sort)));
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
        checker.report(name, fmt::format("`{}` is already {}, from line {}", name,
                                         with_article(earlier->sort), earlier->line));
        return {};
    }
    checker.define(name, meaning);
    problem.names.push_back({name, meaning.sort, origin, meaning.term, line});
    return meaning;
}

Mistake ProblemScope::with_cause(std::string_view text, Mistake mistake) const {
    const std::string measure = measure_suggestion(mistake.where, checker);
    if (!measure.empty() && checker.lookup(mistake.where) == nullptr &&
        forms_named(lower_case(mistake.where)).empty()) {
        return {mistake.where,
                fmt::format("`{}` has not been introduced{}", mistake.where, measure)};
    }
    return with_cause_of_misuse(text, std::move(mistake));
}

}  // namespace gcs::core
