#include "engine/textbook/rehearsal.hpp"

#include <numeric>

#include "dsl/source_steps.hpp"
#include "kernels/formulas/measures.hpp"

namespace gcs::core::textbook {

namespace {

constexpr std::uint64_t rehearsal_budget = 1'500'000;

/// Past this many choices behind a route's inputs, it is rehearsed on their first branch alone.
constexpr std::ptrdiff_t most_earlier_choices = 6;

/// Without a sketch, the most compact figure is likeliest the one meant: the square in the
/// triangle.
double spread_of(const Configuration& figure, std::span<const TermId> terms) {
    double total = 0;
    std::vector<Point<double>> earlier;
    for (const TermId id : terms) {
        if (const auto* point = std::get_if<Point<double>>(&figure.values[id])) {
            for (const Point<double>& other : earlier) {
                total += norm(*point - other);
            }
            earlier.push_back(*point);
        } else if (const auto* circle = std::get_if<Circle<double>>(&figure.values[id])) {
            total += circle->radius;
        }
    }
    return total;
}

/// A polygon is meant not to cross itself, and to run counter-clockwise.
double awkwardness(const Configuration& figure, std::span<const Edge> edges) {
    std::vector<std::array<Point<double>, 2>> sides;
    double area = 0;
    for (const Edge& edge : edges) {
        const auto* from = std::get_if<Point<double>>(&figure.values[edge.from]);
        const auto* to = std::get_if<Point<double>>(&figure.values[edge.to]);
        if (from != nullptr && to != nullptr && edge.circle == no_term) {
            sides.push_back({*from, *to});
            area += cross(*from, *to);
        }
    }
    const auto separates = [](const auto& side, const auto& other) {
        return op::SameSideMargin::apply(other[0], other[1],
                                         Line<double>{side[0], unit(side[1] - side[0])}) <
               -tolerance * norm(side[1] - side[0]);
    };
    double factor = area < 0 ? 1.001 : 1;
    for (const auto& first : sides) {
        for (const auto& second : sides) {
            factor += separates(first, second) && separates(second, first) ? 10 : 0;
        }
    }
    return factor;
}

/// Whether two congruent figures also turn the same way, so that neither mirrors the other.
bool turn_alike(const Configuration& a, const Configuration& b, std::span<const TermId> terms) {
    double agreement = 0;
    std::vector<std::array<Point<double>, 2>> places;
    for (const TermId id : terms) {
        if (const auto in_a = place_of(a.values[id]), in_b = place_of(b.values[id]); in_a && in_b) {
            for (const auto& [before_a, before_b] : places) {
                agreement += cross(before_a - places[0][0], *in_a - places[0][0]) *
                             cross(before_b - places[0][1], *in_b - places[0][1]);
            }
            places.push_back({*in_a, *in_b});
        }
    }
    return agreement > -tolerance * std::pow(a.size, 4);
}

class Rehearser {
public:
    Rehearser(const Problem& problem, const Samples& samples, Performance performance)
        : problem_(problem),
          p_(std::move(performance)),
          end_(static_cast<Ref>(p_.program.steps.size())) {
        std::vector<bool> needed(end_);
        std::fill(needed.begin() + p_.first, needed.end(), true);
        for (TermId id = 0; id < problem.terms.size(); ++id) {
            if (p_.of_term[id] != no_ref) {
                needed[p_.of_term[id]] = true;
            }
            if (is_chosen(problem.terms[id]) || problem.terms[id].is<op::Coordinates>()) {
                shown_.push_back(id);
            }
        }
        mark_ancestors(p_.program, needed);
        append_source(problem.terms, p_.program, p_.of_term);
        for (Ref ref = 0; ref < end_; ++ref) {
            steps_.insert(steps_.end(), needed[ref] ? 1 : 0, ref);
        }
        for (const Configuration& own : std::span(samples.figures).subspan(samples.random_count)) {
            unseen_.push_back(&own);
        }
    }

    Rehearsal run() && {
        Evaluator evaluator(p_.program);
        const auto own = std::ranges::lower_bound(steps_, p_.first);
        const auto choices =
            std::accumulate(steps_.begin(), own, std::ptrdiff_t{0}, [&](auto sum, Ref ref) {
                const Step& step = p_.program.steps[ref];
                return sum + (step.is<op::Solve>()             ? most_earlier_choices + 1
                              : signature(step.code).branching ? 1
                                                               : 0);
            });
        if (choices > most_earlier_choices) {
            // The samples may lie on the branches that are left out.
            unseen_.clear();
            if (std::any_of(steps_.begin(), own,
                            [&](Ref ref) { return evaluator.run(ref, 0).failed(); })) {
                return {.saw_every_sample = true, .repeats_a_figure = true};
            }
            steps_.erase(steps_.begin(), own);
        }
        SearchLog log;
        Search search(evaluator, steps_, log);
        const std::uint64_t limit = evaluator.effort().done() + rehearsal_budget;
        Search::Result state = Search::Result::found;
        while ((state = search.next(limit)) == Search::Result::found) {
            look_at_branch(evaluator);
        }
        result_.repeats_a_figure =
            result_.repeats_a_figure || (choices > most_earlier_choices && figures_.empty());
        result_.saw_every_sample = state == Search::Result::exhausted && unseen_.empty();
        result_.undecided =
            log.open && log.open->step >= p_.first ? std::optional(log.open->step) : std::nullopt;
        result_.narrow_failures = {log.narrow_failures.lower_bound(p_.first),
                                   log.narrow_failures.end()};
        return std::move(result_);
    }

private:
    void look_at_branch(Evaluator& evaluator) {
        for (Ref ref = end_; ref < p_.program.steps.size(); ++ref) {
            if (evaluator.run(ref, 0).failed()) {
                return;
            }
        }
        Configuration figure{{}, p_.program.size};
        for (const Ref ref : p_.of_term) {
            figure.values.push_back(evaluator.value(ref));
        }
        std::erase_if(
            unseen_, [&](const Configuration* own) { return are_congruent(*own, figure, shown_); });

        std::vector<Ref> flips;
        std::ranges::copy_if(steps_, std::back_inserter(flips), [&](Ref ref) {
            return evaluator.path().second[ref] != p_.program.steps[ref].second_first;
        });
        const std::vector<Ref> earlier(flips.begin(), std::ranges::lower_bound(flips, p_.first));
        std::vector<Configuration>& siblings = figures_[earlier];
        result_.repeats_a_figure =
            result_.repeats_a_figure ||
            std::ranges::any_of(siblings, [&](const Configuration& other) {
                return are_congruent(other, figure, shown_) && turn_alike(other, figure, shown_);
            });
        const double badness =
            !earlier.empty() && p_.keeps_earlier_branches ? least_
            : p_.remoteness                               ? p_.remoteness(figure, flips)
                            : spread_of(figure, shown_) * awkwardness(figure, problem_.edges);
        // Mirror images differ by rounding alone, and the earlier one is kept.
        if (badness < (1 - tolerances::alike) * least_) {
            least_ = badness;
            result_.flips = std::move(flips);
        }
        siblings.push_back(std::move(figure));
    }

    const Problem& problem_;
    Performance p_;
    Ref end_;  ///< The source's checks follow.

    std::vector<Ref> steps_;  ///< The route's, and those that it rests on.
    std::vector<TermId> shown_;
    std::vector<const Configuration*> unseen_;
    std::map<std::vector<Ref>, std::vector<Configuration>> figures_;  ///< By the earlier flips.
    double least_ = std::numeric_limits<double>::infinity();
    Rehearsal result_;
};

}  // namespace

Rehearsal rehearse(const Problem& problem, const Samples& samples, Performance performance) {
    return Rehearser(problem, samples, std::move(performance)).run();
}

}  // namespace gcs::core::textbook
