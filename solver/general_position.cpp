#include "solver/general_position.hpp"

namespace gcs::core {

namespace {

/// Returns false if the plain answer has a figure, and this plan does not reach it.
bool list_plain_figures(const Answer& plain, Listing listing, GeneralPlan& general) {
    const std::vector<Figure>& wanted = plain.figures.listed;
    Figures& figures = general.answer.figures;
    std::vector<Figure> ordered;
    constexpr std::size_t further = 128;
    listing.keeps_steps = true;
    listing.count = Listing::Count::no;
    if (wanted.empty()) {
        listing.work_for_first = budget::first_look;
        figures = find_figures(general.problem, general.answer.plan, listing);
        return true;
    }
    for (const std::size_t limit : {wanted.size(), wanted.size() + further}) {
        listing.limit = limit;
        figures = find_figures(general.problem, general.answer.plan, listing);
        const std::vector<Figure>& found = figures.listed;
        ordered.clear();
        for (const Figure& figure : wanted) {
            const auto same = std::find_if(found.begin(), found.end(), [&](const Figure& own) {
                return is_same_figure(plain.plan, figure,
                                      [&](std::size_t output) { return own.values[output]; });
            });
            if (same == found.end()) {
                break;
            }
            ordered.push_back(*same);
        }
        if (ordered.size() == wanted.size() || found.size() < limit) {
            break;
        }
    }
    figures.listed = std::move(ordered);
    return !figures.listed.empty();
}

}  // namespace

bool is_same_figure(const Plan& plan, const Figure& figure,
                    const std::function<Value<double>(std::size_t)>& value_of) {
    const double size = plan.program.size;
    for (std::size_t index = 0; index < figure.values.size(); ++index) {
        if (kind_of(figure.values[index]) != Kind::number && !plan.outputs[index].is_hidden &&
            !(strokes::gap_between(figure.values[index], value_of(index), size) <= 1e-7 * size)) {
            return false;
        }
    }
    return true;
}

std::optional<GeneralPlan> plan_in_general_position(const Problem& problem, const Answer& plain,
                                                    const Rulebook& rules, Request request) {
    using strokes::MovedGivens;
    const MovedGivens moved(problem, plain.plan.program.size, MovedGivens::Which::independent);
    const auto sample = [&](strokes::Sample s) {
        Problem changed = moved.problem(s);
        changed.other_settings.clear();
        for (const Handle& handle : plain.plan.handles) {
            changed.other_settings.emplace_back(handle.name, handle.value.value);
        }
        return changed;
    };
    const Listing listing = request.listing;
    request.listing.limit = 1;
    request.listing.count = Listing::Count::no;
    const Problem planned = sample(1);
    GeneralPlan general{sample(0), {}, {}};
    Answer& answer = general.answer;
    try {
        answer = derive(planned, rules, request);
    } catch (const BadInput&) {
        // This plan has other handles than the plain one.
        return std::nullopt;
    }
    if (!answer.plan.is_finished() || answer.status == Status::over_constrained ||
        answer.freedom != plain.freedom ||
        answer.plan.outputs.size() != plain.plan.outputs.size()) {
        return std::nullopt;
    }
    general.givens = moved.restore(planned, answer.plan);
    answer.status = plain.status;
    if (!list_plain_figures(plain, listing, general)) {
        return std::nullopt;
    }
    return general;
}

}  // namespace gcs::core
