// Reads bytes just as they are given.
#pragma once

#include "dsl/meaning.hpp"
#include "rules/built_in.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

using Catch::Matchers::EndsWith;
using Catch::Matchers::StartsWith;

inline auto has_part(const std::string& part) {
#if __has_include(<catch2/catch_all.hpp>)
    return Catch::Matchers::ContainsSubstring(part);
#else
    return Catch::Matchers::Contains(part);
#endif
}

inline Problem problem_in(std::string bytes, const std::vector<Setting>& settings = {}) {
    return read_problem(Source("in.gcs", std::move(bytes)), settings);
}

/// The number that the file names last.
inline double last_number_in(std::string bytes, const std::vector<Setting>& settings = {}) {
    const Problem problem = problem_in(std::move(bytes), settings);
    return std::get<double>(constant_value(problem.terms, problem.names.back().term).value());
}

template <class Action>
std::vector<Diagnostic> refusals_of(Action action) {
    try {
        action();
    } catch (const BadInput& error) {
        return error.diagnostics();
    }
    return {};
}

/// `line:column: message` if there is exactly one error.
template <class Action>
std::string refusal_of(Action action) {
    const std::vector<Diagnostic> errors = refusals_of(action);
    if (errors.size() != 1) {
        return std::to_string(errors.size()) + " errors";
    }
    return std::to_string(errors[0].line) + ":" + std::to_string(errors[0].column) + ": " +
           errors[0].message;
}

inline std::string problem_refusal(const std::string& bytes,
                                   const std::vector<Setting>& settings = {}) {
    return refusal_of([&] { problem_in(bytes, settings); });
}

inline std::string rules_refusal(const std::string& bytes) {
    return refusal_of([&] { read_rules(Source("in.rules", bytes)); });
}

inline std::string repeated(std::string_view text, std::size_t count) {
    std::string whole;
    whole.reserve(text.size() * count);
    while (count-- > 0) {
        whole += text;
    }
    return whole;
}

}  // namespace gcs::core::test
