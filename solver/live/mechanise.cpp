#include "solver/live/mechanise.hpp"

#include "present/reports/report.hpp"
#include "present/words.hpp"
#include "solver/general_position.hpp"

namespace gcs::core {

namespace {

std::optional<GeneralPlan> general_plan(const Problem& problem, const Answer& plain,
                                        const Rulebook& rules, const Request& request) {
    std::optional<GeneralPlan> general = plan_in_general_position(problem, plain, rules, request);
    if (general || !plain.figures.first) {
        return general;
    }
    // Among many branches, only a sketch leads another plan to the same figure.
    Problem sketched = problem;
    sketched.hints = sketch_of(problem, plain.plan, *plain.figures.first);
    return plan_in_general_position(sketched, plain, rules, request);
}

}  // namespace

std::vector<Hint> sketch_of(const Problem& problem, const Plan& plan, const Figure& figure) {
    std::vector<Hint> hints;
    for (std::size_t index = 0; index < figure.values.size(); ++index) {
        if (is_chosen(problem.terms[plan.outputs[index].term])) {
            hints.push_back({plan.outputs[index].term, figure.values[index]});
        }
    }
    return hints;
}

Mechanised mechanise(const Problem& problem, const Rulebook& rules, Request request) {
    request.listing.limit = 1;
    request.listing.count = Listing::Count::no;
    request.listing.keeps_steps = true;
    Mechanised result{{}, problem, derive(problem, rules, request)};
    if (!result.answer.plan.is_finished()) {
        throw BadInput(problem.source->name(),
                       "no construction was found for " +
                           listed(unplaced_names(problem, result.answer.plan)) +
                           "; `gcs check` may say why");
    }
    std::vector<CoordinateUse> coordinates;
    if (!givens_of(problem).empty()) {
        std::optional<GeneralPlan> general = general_plan(problem, result.answer, rules, request);
        result.is_general = general.has_value();
        if (general) {
            for (const auto& [literal, use] : general->givens.coordinates) {
                coordinates.push_back({literal, general->givens.points[use.point].name, use.is_y});
            }
            result.planned = std::move(general->problem);
            result.answer = std::move(general->answer);
        }
    }
    const std::vector<Figure>& found = result.answer.figures.listed;
    result.mechanism = make_mechanism(problem, result.answer.plan, coordinates,
                                      found.empty() ? nullptr : &found[0].path);
    return result;
}

}  // namespace gcs::core
