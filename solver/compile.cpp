#include "solver/compile.hpp"

#include <algorithm>

#include "dsl/words.hpp"
#include "present/reports/report.hpp"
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
    // Such a figure cannot follow its givens.
    if (!request.figure_is_enough && !(request.moving && answer.plan.is_finished())) {
        take_as_found(planner, request.listing, answer);
    }
    if (!answer.figures.first && (answer.plan.has_free_handle() || !answer.figures.none_exist())) {
        answer.shortfall = find_shortfall(problem, answer.plan.facts);
    }
    diagnose(problem, planner.rules(), witnesses, answer);
    // The full budgets are for those who ask, and for a small problem that has no answer without.
    constexpr TermId most_terms_unasked = 150;
    const bool is_small = problem.terms.size() <= most_terms_unasked && !request.figure_is_enough;
    if (!answer.figures.first && answer.figures.cut_short && !answer.figures.interrupted &&
        (is_small ? !has_certain_conflict(answer) : answer.conflicts.empty()) &&
        !answer.shortfall) {
        Listing longer = request.listing;
        longer.count = is_small ? Listing::Count::yes : longer.count;
        answer.figures = find_figures(problem, answer.plan, longer);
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

bool are_alike(const Figure& one, const Figure& other, double size) {
    return std::ranges::equal(
        one.values, other.values, [&](const Value<double>& a, const Value<double>& b) {
            return std::ranges::equal(
                reported_numbers(a), reported_numbers(b),
                [&](double x, double y) { return abs(x - y) < tolerances::alike * size; });
        });
}

bool has_all_values(const Problem& problem) {
    return std::ranges::count(problem.names, Name::Origin::parameter_without_value,
                              &Name::origin) == 0;
}

Compiled compile(const Problem& problem, const Rulebook& rules, Request request) {
    if (request.moving == strokes::MovedGivens::Which::independent && !problem.measures.empty()) {
        const auto movable = std::make_shared<const Problem>(with_movable_measures(problem));
        Compiled compiled = compile(*movable, rules, std::move(request));
        compiled.problem = compiled.problem == movable ? movable : compiled.problem;
        return compiled;
    }
    if (request.moving) {
        request.listing.keeps_steps = true;
        request.listing.limit = std::max<std::size_t>(request.listing.limit, 1);
    }
    const bool has_values = has_all_values(problem);
    Planner planner(problem, rules, request.listing.monitor);
    Compiled compiled{{std::shared_ptr<void>(), &problem},
                      plan_and_run(planner, {{pinned_terms(problem, request.pins)}},
                                   has_values ? std::optional(request.listing) : std::nullopt)};
    Answer& answer = compiled.answer;
    if (planner.is_stopped() && !answer.plan.is_finished()) {
        answer.figures.interrupted = true;
        return compiled;
    }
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
        throw BadInput(
            problem.source->name(),
            say("no_construction_for", listed(unplaced_names(problem, compiled.answer.plan))));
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

std::vector<Figure> missed_figures(const Compiled& compiled, const Rulebook& rules,
                                   Request request) {
    constexpr std::size_t most_compared = 2'000;
    const Problem& problem = *compiled.problem;
    const Plan& plan = compiled.answer.plan;
    request.listing.limit = most_compared;
    request.listing.count = Listing::Count::if_cheap;
    std::vector<Figure> own = find_figures(problem, plan, request.listing).listed;
    if (own.size() == most_compared) {
        return {};
    }
    const Answer other = solve_with(compiled, rules, request);
    const std::vector<Reported> here = reported_names(problem, plan);
    const std::vector<Reported> there = reported_names(problem, other.plan);
    if (!std::ranges::equal(here, there, {}, &Reported::name, &Reported::name)) {
        return {};
    }
    std::vector<Figure> missed;
    for (const Figure& found : other.figures.listed) {
        Figure figure = own.front();
        for (std::size_t name = 0; name < here.size(); ++name) {
            figure.values[here[name].output] = found.values[there[name].output];
        }
        const auto is_same = [&](const Figure& known) {
            return are_alike(known, figure, plan.program.size);
        };
        if (std::ranges::none_of(own, is_same)) {
            missed.push_back(std::move(figure));
        }
    }
    return missed.size() + own.size() == other.figures.listed.size() ? missed
                                                                     : std::vector<Figure>();
}

}  // namespace gcs::core
