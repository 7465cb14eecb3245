#include "solver/constructible.hpp"

#include "dsl/givens.hpp"
#include "present/reports/report.hpp"
#include "rules/planner.hpp"
#include "study/questions/given_angles.hpp"
#include "study/strokes/turns.hpp"

namespace gcs::core {

namespace {

/// Those that ruler and compass do not give. No proof over the rationals can start from them.
std::vector<TermId> foreign_angles(const Terms& terms) {
    std::vector<TermId> angles = given_angles(terms);
    Constants constants(terms);
    std::erase_if(angles, [&](TermId id) { return strokes::is_drawable(constants.number(id, 0)); });
    return angles;
}

Listing all_figures(const Monitor& monitor) {
    return {.limit = algebra::most_solutions, .count = Listing::Count::yes, .monitor = monitor};
}

Constructibility examined(const Problem& problem, const Answer& answer,
                          std::span<const Figure> figures, const Monitor& monitor) {
    const bool lies_anywhere = answer.placement == placement_freedoms(false);
    if (figures.empty()) {
        return {.undecided = "no_figure"};
    }
    if ((answer.freedom > 0 && !(answer.only_scales && lies_anywhere)) ||
        (answer.placement > 0 && !lies_anywhere)) {
        return {.undecided = "loose"};
    }
    std::vector<Configuration> configurations;
    for (const Figure& figure : figures) {
        configurations.push_back(configuration_of(problem, answer.plan, figure));
    }
    try {
        const NamedQuestion named = question_of(problem, configurations,
                                                !lies_anywhere       ? Pose::as_it_lies
                                                : answer.freedom > 0 ? Pose::any_size
                                                                     : Pose::anywhere);
        algebra::Findings findings = examine(named.question, monitor);
        if (findings.obstruction) {
            return {.is_possible = false,
                    .obstruction = *findings.obstruction,
                    .quantity = named.quantities[findings.obstruction->quantity]};
        }
        if (findings.undecided) {
            return {.undecided = findings.undecided->key};
        }
        return {.is_possible = true, .radicals = std::move(findings.radicals)};
    } catch (const algebra::Undecided& reason) {
        return {.undecided = reason.key};
    }
}

/// A method for all angles would work for the angles of a set square too.
Constructibility with_other_angles(const Problem& written, const Rulebook& rules,
                                   const Monitor& monitor) {
    constexpr std::size_t trials = 4;
    const Problem problem = with_movable_measures(written);
    const std::vector<Given> givens = givens_of(problem);
    Constructibility open{.undecided = "given_angle"};
    std::vector<std::pair<Given, std::array<double, 6>>> angles;
    for (const TermId term : foreign_angles(problem.terms)) {
        const double degrees = Constants(problem.terms).number(term, 0);
        open.culprit = readable(degrees);
        const auto given = std::ranges::find(givens, term, &Given::term);
        if (given == givens.end()) {
            return open;
        }
        std::array<double, 6> nice{30, 45, 60, 120, 135, 150};
        std::ranges::sort(nice, {}, [&](double other) { return abs(other - degrees); });
        angles.emplace_back(*given, nice);
    }
    for (std::size_t trial = 0; trial < trials; ++trial) {
        std::vector<GivenValue> values;
        std::vector<Setting> settings;
        for (const auto& [given, nice] : angles) {
            // Equal angles would make a special case.
            const double degrees = nice[values.size() % 2 == 0 ? trial : (trial + 1) / 2];
            values.push_back({given, {degrees}});
            settings.push_back({std::string(problem.names[given.name].text), readable(degrees)});
        }
        const Problem changed = with_given_values(problem, values);
        const Answer answer = solve(changed, rules, {all_figures(monitor)});
        if (Constructibility found = examined(changed, answer, answer.figures.listed, monitor);
            found.is_possible == false) {
            found.values = std::move(settings);
            return found;
        }
    }
    return open;
}

}  // namespace

Constructibility decide_constructibility(const Problem& problem, const Rulebook& rules,
                                         const Answer& answer, const Monitor& monitor,
                                         std::optional<std::size_t> only) {
    if (problem.terms.is_in_space()) {
        return {.undecided = "space"};
    }
    if (!answer.figures.first) {
        return {.undecided = "no_figure"};
    }
    if (answer.plan.is_constructive(Protractor::for_givens) && !only) {
        return {true};
    }
    if (!foreign_angles(problem.terms).empty()) {
        return with_other_angles(problem, rules, monitor);
    }
    if (only) {
        return examined(problem, answer, {&answer.figures.listed.at(*only), 1}, monitor);
    }
    const Figures figures = find_figures(problem, answer.plan, all_figures(monitor));
    Constructibility found = examined(problem, answer, figures.listed, monitor);
    const bool are_all = answer.freedom > 0
                             ? figures.listed.size() < algebra::most_solutions && !figures.cut_short
                             : figures.count == std::to_string(figures.listed.size());
    return found.is_possible == true && !are_all ? Constructibility{.undecided = "incomplete"}
                                                 : found;
}

std::optional<Compiled> compiled_by_radicals(const Problem& problem, const Rulebook& rules,
                                             std::span<const algebra::Radical> numbers,
                                             Listing listing) {
    listing.limit = 1;
    Compiled compiled{{std::shared_ptr<void>(), &problem},
                      {Planner(problem, rules).plan_by_radicals(numbers), {}}};
    const Plan& plan = compiled.answer.plan;
    compiled.answer.figures = find_figures(problem, plan, listing);
    if (compiled.answer.figures.listed.empty()) {
        return std::nullopt;
    }
    return compiled;
}

void add_constructibility(const Problem& problem, const Rulebook& rules, const Listing& listing,
                          Answer& answer) {
    const Constructibility& found = answer.constructibility.emplace(
        decide_constructibility(problem, rules, answer, listing.monitor));
    for (const auto& numbers : listing.exact ? found.radicals : decltype(found.radicals){}) {
        const std::optional<Compiled> tower =
            compiled_by_radicals(problem, rules, numbers, listing);
        if (!tower) {
            continue;
        }
        const Figure& exact = tower->answer.figures.listed.front();
        for (Figure& figure : answer.figures.listed) {
            if (are_alike(figure, exact, answer.plan.program.size)) {
                figure.exact = exact.exact;
            }
        }
    }
}

}  // namespace gcs::core
