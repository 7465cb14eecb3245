#include "engine/walking/walk.hpp"

namespace gcs::core {

std::vector<Value<double>> by_term(const Problem& problem, const Plan& plan, const Figure& figure) {
    std::vector<Value<double>> values(problem.terms.size());
    for (std::size_t index = 0; index < figure.values.size(); ++index) {
        values[plan.outputs[index].term] = figure.values[index];
    }
    return values;
}

Walk::Walk(const Problem& problem, const Plan& plan, Evaluator& evaluator, SearchLog& log)
    : problem_(problem), plan_(plan), evaluator_(evaluator), search_(evaluator, log) {}

const Figure* Walk::next(std::uint64_t work) {
    const std::uint64_t limit = evaluator_.effort().done() + work;
    while ((state_ = search_.next(limit)) == Search::Result::found) {
        evaluator_.effort().add(problem_.terms.size());
        std::optional<Violation> violation = read_and_check(false);
        if (violation) {
            violation = read_and_check(true);
        }
        if (violation) {
            rejected_by_ = violation->line;
        } else if (seen_.insert(figure_.values, plan_)) {
            ++found_;
            return &figure_;
        }
    }
    return nullptr;
}

std::optional<Violation> Walk::read_and_check(bool precisely) {
    figure_.values.resize(plan_.outputs.size());
    terms_.resize(problem_.terms.size());
    for (std::size_t index = 0; index < plan_.outputs.size(); ++index) {
        const Output& output = plan_.outputs[index];
        terms_[output.term] = figure_.values[index] =
            precisely ? evaluator_.refined(output.ref) : evaluator_.value(output.ref);
    }
    return first_violation(problem_.terms, terms_);
}

}  // namespace gcs::core
