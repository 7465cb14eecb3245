#include "solver/solver.hpp"

#include <algorithm>

#include "solver/attempt.hpp"
#include "solver/diagnosis.hpp"
#include "solver/requests.hpp"

namespace gcs::core {

namespace {

/// Whether the failures would be the same for any other values of the handles.
bool fails_for_any_handles(const Problem& problem, const Answer& answer) {
    const Program& program = answer.plan.program;
    std::vector<bool> behind = answer.figures.log.has_failed;
    mark_ancestors(program, behind);
    for (Ref ref = 0; ref < behind.size(); ++ref) {
        const Step& step = program.steps[ref];
        if (behind[ref] && step.is<op::Parameter>() && step.operands[1] >= problem.names.size() &&
            !answer.plan.handles[step.operands[1] - problem.names.size()].is_set) {
            return false;
        }
    }
    return true;
}

Status status_of(const Problem& problem, const Answer& answer) {
    if (answer.figures.first) {
        return answer.freedom > 0 ? Status::under_constrained : Status::well_constrained;
    }
    const bool ruled_out = answer.figures.none_exist() &&
                           (answer.freedom == 0 || fails_for_any_handles(problem, answer));
    if (!answer.conflicts.empty() && (ruled_out || has_certain_conflict(answer))) {
        return Status::over_constrained;
    }
    return ruled_out || (answer.plan.has_set_handle() && answer.figures.none_exist())
               ? Status::no_solution
               : Status::undecided;
}

}  // namespace

bool has_all_values(const Problem& problem) {
    return std::none_of(problem.names.begin(), problem.names.end(), [](const Name& name) {
        return name.origin == Name::Origin::parameter_without_value;
    });
}

Answer solve(const Problem& problem, const Rulebook& rules, const Request& request) {
    demand_values(problem);
    Witnesses witnesses(problem);
    Attempt tried = attempt(problem, rules, witnesses, {{pinned_terms(problem, request.pins)}},
                            request.listing);
    check_other_settings(problem, tried.plan);
    if (request.listing.is_thorough() || !tried.figures.first) {
        complete_search(problem, rules, witnesses, request.listing, tried);
    }
    Answer answer{std::move(tried.plan), std::move(tried.figures)};
    diagnose(problem, rules, witnesses, answer);
    if (!answer.figures.first && answer.figures.cut_short && !answer.figures.interrupted &&
        answer.conflicts.empty()) {
        answer.figures = find_figures(problem, answer.plan, request.listing);
        diagnose(problem, rules, witnesses, answer);
    }
    answer.status = status_of(problem, answer);
    if (answer.status == Status::under_constrained || answer.status == Status::undecided) {
        answer.figures.count.reset();
    } else if (!answer.figures.first) {
        answer.figures.count.emplace(1, '0');
    }
    if (request.inspect) {
        answer.inspection = inspect(problem, witnesses, answer);
    }
    return answer;
}

Answer derive(const Problem& problem, const Rulebook& rules, const Request& request) {
    if (has_all_values(problem)) {
        return solve(problem, rules, request);
    }
    Witnesses witnesses(problem);
    PlanWishes wishes{{pinned_terms(problem, request.pins)}};
    Answer answer{best_plan(problem, rules, witnesses, wishes), {}};
    check_other_settings(problem, answer.plan);
    return answer;
}

}  // namespace gcs::core
