#include "api/solver.hpp"

#include <fmt/core.h>

#include "rules/planner.hpp"

namespace gcs {

namespace {

std::vector<Diagnostic> missing_values(const Problem& problem) {
    std::vector<Diagnostic> errors;
    for (const Name& name : problem.names) {
        if (name.origin == Name::Origin::parameter_without_value) {
            errors.push_back(locate(
                *problem.source, name.line,
                {name.text, fmt::format("a figure needs a value for `{0}`: write one here or give "
                                        "--set {0}=VALUE; `gcs steps` works without",
                                        name.text)}));
        }
    }
    return errors;
}

}  // namespace

Answer solve(const Problem& problem, std::span<const Rule> rules, const Listing& listing) {
    if (std::vector<Diagnostic> errors = missing_values(problem); !errors.empty()) {
        throw BadInput(std::move(errors));
    }
    Answer answer{make_plan(problem, rules), {}};
    if (answer.plan.is_finished()) {
        answer.figures = find_figures(problem, answer.plan, listing);
        answer.status = answer.figures.first          ? Status::well_constrained
                        : answer.figures.none_exist() ? Status::no_solution
                                                      : Status::undecided;
    }
    return answer;
}

Answer derive(const Problem& problem, std::span<const Rule> rules) {
    return missing_values(problem).empty() ? solve(problem, rules, {0})
                                           : Answer{make_plan(problem, rules), {}};
}

}  // namespace gcs
