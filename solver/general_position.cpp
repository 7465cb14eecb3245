#include "solver/general_position.hpp"

namespace gcs::core {

namespace {

using strokes::MovedGivens;

bool is_same_figure(const Plan& plan, const Figure& a, const Figure& b) {
    const double size = plan.program.size;
    for (std::size_t index = 0; index < a.values.size(); ++index) {
        if (kind_of(a.values[index]) != Kind::number && !plan.outputs[index].is_hidden &&
            !(gap_between(a.values[index], b.values[index], size) <=
              tolerances::half_digits * size)) {
            return false;
        }
    }
    return true;
}

/// The figures of another plan, listed in the order of the answer's as far as it reaches those.
Figures figures_like(const Answer& answer, const Problem& problem, const Plan& plan,
                     Listing listing) {
    constexpr std::size_t further = 128;
    const std::vector<Figure>& wanted = answer.figures.listed;
    listing.count = Listing::Count::no;
    listing.work_for_first = budget::first_look;
    listing.limit = wanted.size() + (wanted.empty() ? 1 : further);
    Figures figures = find_figures(problem, plan, listing);
    const std::vector<Figure> found =
        wanted.empty() ? std::vector<Figure>() : std::exchange(figures.listed, {});
    for (const Figure& figure : wanted) {
        const auto same = std::ranges::find_if(
            found, [&](const Figure& own) { return is_same_figure(answer.plan, figure, own); });
        if (same == found.end()) {
            break;
        }
        figures.listed.push_back(*same);
    }
    figures.first = figures.listed.empty() ? std::nullopt : std::optional(figures.listed[0]);
    figures.count = answer.figures.count;
    return figures;
}

/// With the answer's handles, and its figure as the sketch: among many branches, nothing else
/// leads another plan to the same one.
Problem restated(const MovedGivens& moved, strokes::Sample sample, const Compiled& compiled) {
    const Answer& answer = compiled.answer;
    Problem problem = moved.problem(sample);
    problem.other_settings.clear();
    for (const Handle& handle : answer.plan.handles) {
        problem.other_settings.emplace_back(handle.name, handle.value.value);
    }
    const std::vector<Output> outputs = wanted_outputs(problem);
    problem.hints.resize(answer.figures.first ? 0 : problem.hints.size());
    for (std::size_t index = 0; answer.figures.first && index < outputs.size(); ++index) {
        if (is_chosen(problem.terms[outputs[index].term])) {
            problem.hints.push_back({outputs[index].term, answer.figures.first->values[index]});
        }
    }
    return problem;
}

bool take_general_plan(Compiled& compiled, const MovedGivens& moved, const Rulebook& rules,
                       const Request& request) {
    Answer& answer = compiled.answer;
    Answer general;
    try {
        const Listing first_only{.count = Listing::Count::no, .monitor = request.listing.monitor};
        general = compile(restated(moved, 1, compiled), rules,
                          {.listing = first_only, .pins = request.pins, .figure_is_enough = true})
                      .answer;
    } catch (const BadInput&) {
        // That plan has other handles.
        return false;
    }
    if (!general.plan.is_finished() || general.status == Status::over_constrained ||
        general.plan.degrees_chosen() != answer.plan.degrees_chosen()) {
        return false;
    }
    moved.restore(general.plan);
    auto problem = std::make_shared<const Problem>(restated(moved, 0, compiled));
    Figures figures = figures_like(answer, *problem, general.plan, request.listing);
    if (answer.figures.first && !figures.first) {
        return false;
    }
    answer.plan = std::move(general.plan);
    answer.figures = std::move(figures);
    compiled.problem = std::move(problem);
    return true;
}

}  // namespace

void free_givens(Compiled& compiled, const Rulebook& rules, const Request& request) {
    const Answer& answer = compiled.answer;
    const auto assemble = [&] {
        const std::vector<Figure>& found = answer.figures.listed;
        compiled.mechanism = make_mechanism(*compiled.problem, answer.plan, answer.plan.program,
                                            found.empty() ? nullptr : &found[0].path);
    };
    assemble();
    const MovedGivens moved(*compiled.problem, answer.plan.program.size, request.moving.value());
    if (moved.empty() || moved.keep_figure(answer.plan, compiled.mechanism)) {
        return;
    }
    compiled.is_general = answer.status != Status::over_constrained &&
                          take_general_plan(compiled, moved, rules, request);
    if (compiled.is_general) {
        assemble();
    }
}

}  // namespace gcs::core
