#include "solver/compile.hpp"

#include <algorithm>

#include "present/reports/report.hpp"
#include "present/words.hpp"
#include "solver/conflicts.hpp"
#include "solver/diagnosis.hpp"
#include "solver/general_position.hpp"
#include "solver/planning.hpp"
#include "solver/requests.hpp"
#include "solver/review.hpp"

namespace gcs::core {

namespace {

Status status_of(const Problem& problem, const Answer& answer) {
    if (answer.figures.first) {
        return answer.freedom > 0 ? Status::under_constrained : Status::well_constrained;
    }
    const bool ruled_out = is_ruled_out(problem, answer);
    if (!answer.conflicts.empty() && (ruled_out || has_certain_conflict(answer))) {
        return Status::over_constrained;
    }
    return ruled_out || (answer.plan.has_set_handle() && answer.figures.none_exist())
               ? Status::no_solution
               : Status::undecided;
}

/// Gives an answer its count, diagnosis and status.
void conclude(Planner& planner, const Request& request, Answer& answer) {
    const Problem& problem = planner.problem();
    Witnesses& witnesses = planner.witnesses();
    settle_doubts(planner, {{pinned_terms(problem, request.pins)}}, request.listing, answer);
    if (!answer.figures.first && (answer.plan.has_free_handle() || !answer.figures.none_exist())) {
        answer.shortfall = find_shortfall(problem, answer.plan.facts);
    }
    diagnose(problem, planner.rules(), witnesses, answer);
    if (!answer.figures.first && answer.figures.cut_short && !answer.figures.interrupted &&
        answer.conflicts.empty() && !answer.shortfall) {
 answer.figures = find_figures(problem, answer.plan, request.listing);
        diagnose(problem, planner.rules(), witnesses, answer);
    }
    answer.status = status_of(problem, answer);
 answer.left_sketch = has_left_sketch(problem, witnesses, answer);
    if (answer.status == Status::under_constrained || answer.status == Status::undecided) {
        answer.figures.count.reset();
    } else if (!answer.figures.first) {
        answer.figures.count.emplace(1, '0');
    }
    if (request.inspect) {
        answer.inspection = inspect(problem, witnesses, answer);
    }
}

}  // namespace

bool has_all_values(const Problem& problem) {
    return std::ranges::count(problem.names, Name::Origin::parameter_without_value,
                              &Name::origin) == 0;
}

Compiled compile(const Problem& problem, const Rulebook& rules, Request request) {
    if (request.moving) {
        request.listing.keeps_steps = true;
        request.listing.limit = std::max<std::size_t>(request.listing.limit, 1);
    }
    const bool has_values = has_all_values(problem);
    Planner planner(problem, rules);
    Compiled compiled{{std::shared_ptr<void>(), &problem},
                      plan_and_run(planner, {{pinned_terms(problem, request.pins)}},
                                   has_values ? std::optional(request.listing) : std::nullopt)};
    Answer& answer = compiled.answer;
    check_other_settings(problem, answer.plan);
    if (has_values && !(request.figure_is_enough && answer.figures.first)) {
        conclude(planner, request, answer);
    }
    if (request.moving && answer.plan.is_finished()) {
        free_givens(compiled, rules, request);
    }
    return compiled;
}

Compiled compile_live(const Problem& problem, const Rulebook& rules, Request request) {
    request.listing.limit = 1;
    request.listing.count = Listing::Count::no;
    request.figure_is_enough = true;
    request.moving = strokes::MovedGivens::Which::independent;
    Compiled compiled = compile(problem, rules, request);
    if (!compiled.answer.plan.is_finished()) {
        throw BadInput(problem.source->name(),
                       "no construction was found for " +
                           listed(unplaced_names(problem, compiled.answer.plan)) +
                           "; `gcs check` may say why");
    }
    return compiled;
}

Answer solve(const Problem& problem, const Rulebook& rules, const Request& request) {
    demand_values(problem);
    return compile(problem, rules, request).answer;
}

Answer solve_with(const Compiled& compiled, const Rulebook& rules, const Request& request) {
    const Problem& problem = *compiled.problem;
    demand_values(problem);
    Answer answer{compiled.answer.plan, compiled.answer.figures};
    if (answer.figures.first) {
        answer.figures = find_figures(problem, answer.plan, request.listing);
    }
    Planner planner(problem, rules);
    conclude(planner, request, answer);
    return answer;
}

}  // namespace gcs::core
