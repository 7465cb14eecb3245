#include "solver/review.hpp"

#include "engine/sampling/claims.hpp"

namespace gcs::core {

namespace {

/// A dimension is measured by a descent for each motion, so only of a figure with few coordinates.
constexpr Column most_probed_columns = 100;
/// A larger problem is planned again for its count only if that was asked for.
constexpr TermId most_terms_unasked = 400;

/// The most that a distance between two points differs, as a share of the size. It compares each
/// point with the few before it.
double shape_gap(const Problem& problem, const Configuration& a, const Configuration& b,
                 bool with_place) {
    constexpr std::size_t compared = 12;
    std::vector<std::array<Point3<double>, 2>> places;
    double gap = 0;
    for (const Hint& hint : problem.hints) {
        if (like(kind_of(hint.value)) != Kind::line) {
            const Point3<double> in_a = place_of(a.values[hint.term]);
            const Point3<double> in_b = place_of(b.values[hint.term]);
            for (const auto& [before_a, before_b] :
                 std::span(places).last(std::min(places.size(), compared))) {
                gap = std::max(gap, abs(norm(in_a - before_a) - norm(in_b - before_b)));
            }
            gap = std::max(gap, with_place ? norm(in_a - in_b) : 0);
            places.push_back({in_a, in_b});
        }
    }
    return gap / a.size;
}

}  // namespace

/// A block that is over its budget would be so in another plan too.
bool Review::has_open_branch() const {
    const std::optional<Failure>& open = answer_.figures.log.open;
    return open && (!answer_.plan.program.steps[open->step].is<op::Solve>() ||
                    open->reason.key == std::string_view("block_is_singular"));
}

/// No plan can count a family of figures, unless conditions rule it out.
bool Review::has_endless_branch() const {
    const std::optional<Failure>& open = answer_.figures.log.open;
    const auto is_condition = [&](const Test& test) {
        const Step& step = answer_.plan.program.steps[test.step];
        return step.is<op::Greater>() || step.is<op::AtLeast>();
    };
    return open && open->reason.key == std::string_view("sides_fold_freely") &&
           std::ranges::none_of(answer_.plan.tests, is_condition);
}

/// Descent also ends where a strict condition only just fails, or on its way to infinity.
const Witness* Review::clear_solution() {
    const Witness* solution = witnesses_.solution(answer_.plan.facts);
    if (solution == nullptr) {
        return nullptr;
    }
    Configuration figure = solution->figure();
    Misses misses;
    measure_claims(problem_.terms, {0, problem_.terms.size()}, figure, {tolerances::half_digits},
                   misses);
    const bool is_clear =
        misses.least_margin() > tolerances::half_digits &&
        figure_size(problem_.terms, figure.values) < figure.size / tolerances::least_divisor &&
        !first_violation(problem_.terms, figure.values);
    return is_clear ? solution : nullptr;
}

bool Review::has_other_degrees(const Answer& answer) {
    const Plan& plan = answer.plan;
    if (!answer.figures.first || (plan.handles.empty() && !answer.figures.log.open)) {
        return false;
    }
    const Witness* solution = witnesses_.solution(plan.facts);
    return solution != nullptr && !witnesses_.is_singular() &&
           std::cmp_not_equal(solution->echelon().nullity(), plan.degrees_chosen());
}

bool Review::is_in_doubt() {
    const Plan& plan = answer_.plan;
    const Figures& figures = answer_.figures;
    if (figures.interrupted) {
        return false;
    }
    if (!figures.first) {
        return has_open_branch() || (!plan.is_finished() && !figures.none_exist()) ||
               (!plan.has_set_handle() && !figures.cut_short && clear_solution() != nullptr);
    }
    const bool wants_count =
        listing_.is_thorough() ||
        (listing_.count != Listing::Count::no && problem_.terms.size() <= most_terms_unasked);
    return has_other_degrees(answer_) ||
           (wants_count && has_open_branch() && !has_endless_branch() && !plan.is_loose());
}

std::optional<std::uint64_t> Review::figures_reached(const Answer& answer) const {
    constexpr std::size_t most_figures = 20'000;
    return answer.figures.reached
               ? answer.figures.reached
               : find_figures(problem_, answer.plan,
                              {.limit = most_figures,
                               .count = listing_.count == Listing::Count::yes ? listing_.count
                                                                              : Listing::Count::no,
                               .monitor = listing_.monitor})
                     .reached;
}

void Review::compare(Answer other) {
    Figures& own = answer_.figures;
    bool is_better = false;
    if (!own.first) {
        is_better =
            other.figures.first || (other.figures.none_exist() && !own.none_exist() &&
                                    !other.plan.has_free_handle() && clear_solution() == nullptr);
    } else if (other.figures.first &&
               other.plan.degrees_chosen() != answer_.plan.degrees_chosen()) {
        is_better = has_other_degrees(answer_) && !has_other_degrees(other);
    } else if (other.figures.first && !own.count) {
        const std::optional<std::uint64_t> reached = figures_reached(answer_);
        if (reached && std::to_string(*reached) == other.figures.count) {
            own.count = other.figures.count;
            own.log.open.reset();
        } else if (other.figures.count) {
            is_better = !reached || other.figures.count->size() > 18 ||
                        std::stoull(*other.figures.count) > *reached;
        } else {
            is_better = reached && figures_reached(other) > reached;
        }
    }
    if (is_better) {
        answer_ = std::move(other);
    }
}

std::optional<Review::Found> Review::stand_in() {
    const Plan& plan = answer_.plan;
    const Figures& figures = answer_.figures;
    if (figures.interrupted || plan.has_set_handle() ||
        (figures.first && !plan.has_free_handle())) {
        return std::nullopt;
    }
    const Residuals& residuals = witnesses_.residuals(plan.facts);
    const bool may_probe = residuals.column_count() <= most_probed_columns;
    if (figures.first) {
        const bool is_suspect = has_other_degrees(answer_) || witnesses_.is_singular();
        if (!is_suspect || !may_probe) {
            return std::nullopt;
        }
        Found found{configuration_of(problem_, plan, *figures.first)};
        found.degrees = local_dimension(residuals, found.figure);
        return found.degrees != plan.degrees_chosen() ? std::optional(std::move(found))
                                                      : std::nullopt;
    }
    std::optional<Configuration> figure = sketch_as_figure(problem_, residuals);
    const Witness* solution = clear_solution();
    // Circles that miss by a hair have no common point, although descent takes them to touch.
    const bool is_near_miss =
        witnesses_.is_singular() && figures.none_exist() && !plan.has_free_handle();
    if (!figure && solution != nullptr && !is_near_miss) {
        figure = witnesses_.is_singular() ? rounded_solution(residuals, solution->figure())
                                          : solution->figure();
    }
    if (!figure) {
        return std::nullopt;
    }
    const bool is_regular = solution != nullptr && !witnesses_.is_singular();
    const int degrees =
        !is_regular && may_probe
            ? local_dimension(residuals, *figure)
            : static_cast<int>(solution != nullptr
                                   ? solution->echelon().nullity()
                                   : Witness(residuals, *figure).echelon().nullity());
    return Found{std::move(*figure), degrees};
}

// A choice that the sketch says nothing of, such as an auxiliary point's, may fail harmlessly. So
// the figure must also differ from the one that the sketch descends to.
bool has_left_sketch(const Problem& problem, Witnesses& witnesses, const Answer& answer) {
    const Figures& figures = answer.figures;
    if (!figures.first || !figures.first_is_detour || problem.hints.empty() ||
        !witnesses.is_small()) {
        return false;
    }
    const std::optional<Configuration> nearest =
        descended_sketch(problem, witnesses.residuals(answer.plan.facts));
    if (!nearest) {
        return false;
    }
    const Configuration found = configuration_of(problem, answer.plan, *figures.first);
    const bool is_fixed = answer.plan.is_anchored && answer.plan.handles.empty();
    return shape_gap(problem, found, *nearest, is_fixed) > 0.05;
}

}  // namespace gcs::core
