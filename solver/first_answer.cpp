#include "solver/first_answer.hpp"

#include "solver/attempt.hpp"
#include "solver/requests.hpp"

namespace gcs::core {

Answer first_answer(const Problem& problem, const Rulebook& rules, const Request& request) {
    if (has_all_values(problem)) {
        Witnesses witnesses(problem);
        Attempt tried = attempt(problem, rules, witnesses, {{pinned_terms(problem, request.pins)}},
                                request.listing);
        check_other_settings(problem, tried.plan);
        if (tried.figures.first) {
            return {std::move(tried.plan), std::move(tried.figures)};
        }
    }
    return derive(problem, rules, request);
}

}  // namespace gcs::core
