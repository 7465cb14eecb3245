#include "first_solution.hpp"

#include "rules/built_in.hpp"
#include "solver/attempt.hpp"

namespace gcs::bench {

namespace {

core::Attempt first_attempt(const core::Problem& problem) {
    static const core::Rulebook rules = core::load_rules();
    core::Witnesses witnesses(problem);
    core::Attempt tried =
        core::attempt(problem, rules, witnesses, {}, {1, core::Listing::Count::no});
    if (!tried.figures.first) {
        throw std::runtime_error("gcs found no solution");
    }
    return tried;
}

}  // namespace

void solve_first(const std::string& text) {
    first_attempt(core::read_problem({"bench", text}));
}

Places first_places(const std::string& text) {
    const core::Problem problem = core::read_problem({"bench", text});
    const core::Attempt tried = first_attempt(problem);
    const core::Configuration figure = configuration_of(problem, tried.plan, *tried.figures.first);
    Places places;
    for (const core::Name& name : problem.names) {
        if (const auto* point = std::get_if<core::Point<double>>(&figure.values[name.term])) {
            places[std::string(name.text)] = {point->x, point->y};
        }
    }
    return places;
}

}  // namespace gcs::bench
