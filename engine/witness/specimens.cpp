#include "engine/witness/specimens.hpp"

#include "engine/sampling/claims.hpp"
#include "kernels/extent.hpp"
#include "kernels/numeric/dice.hpp"
#include "kernels/numeric/least_squares.hpp"

namespace gcs::core {

namespace {

/// The sketch, with what it leaves out scattered over the region of the givens.
class Starts {
public:
    Starts(const Problem& problem, const Residuals& residuals) : residuals_(residuals) {
        const Terms& terms = problem.terms;
        drawn_.values.resize(terms.size());
        is_drawn_.resize(terms.size());
        Extent extent;
        const auto include = [&](const Value<double>& value) {
            extent.include(value);
            if (const auto* point = std::get_if<Point<double>>(&value)) {
                center_ = *point;
            }
        };
        for (TermId id = 0; id < terms.size(); ++id) {
            const Term& term = terms[id];
            if (residuals.is_constant(id)) {
                Judge judge(0);
                drawn_.values[id] = term_value(terms, id, drawn_.values, judge);
                is_drawn_[id] = true;
            }
            if (residuals.is_constant(id) && term.kind != Kind::number) {
                include(drawn_.values[id]);
            } else if (term.is<op::SameNumber>()) {
                extent.include(length_given(term.step.operands[0], term.step.operands[1]));
                extent.include(length_given(term.step.operands[1], term.step.operands[0]));
            }
        }
        for (const Hint& hint : problem.hints) {
            if (residuals.first_column(hint.term) != no_term && !is_drawn_[hint.term]) {
                drawn_.values[hint.term] = hint.value;
                is_drawn_[hint.term] = true;
                include(hint.value);
            }
        }
        drawn_.size = extent.size();
    }

    /// Enlarges the drawing about the origin as most of its lengths ask for. Descent from a drawing
    /// of the wrong size would distort it on the way.
    void fit_scale() {
        const Terms& terms = residuals_.terms();
        const Configuration drawn = next(0);
        std::vector<double> ratios;
        for (TermId id = 0; id < terms.size(); ++id) {
            const auto& [left, right, unused, spare] = terms[id].step.operands;
            if (terms[id].is<op::SameNumber>() && terms[id].step.dimension == 1 &&
                residuals_.is_constant(right)) {
                const double ratio =
                    std::get<double>(drawn.values[right]) / std::get<double>(drawn.values[left]);
                ratios.insert(ratios.end(), ratio > 0 && std::isfinite(ratio) ? 1 : 0, ratio);
            }
        }
        std::sort(ratios.begin(), ratios.end());
        const bool all_drawn =
            std::all_of(residuals_.unknowns().begin(), residuals_.unknowns().end(),
                        [&](TermId id) { return is_drawn_[id]; });
        if (!all_drawn || ratios.size() < 3 || abs(std::log(ratios[ratios.size() / 2])) < 0.1) {
            return;
        }
        const double factor = ratios[ratios.size() / 2];
        for (const TermId id : residuals_.unknowns()) {
            const Value<double> shape = drawn_.values[id];
            drawn_.values[id] =
                converted<double>(shape, [&](double number) { return factor * number; });
            if (auto* line = std::get_if<Line<double>>(&drawn_.values[id])) {
                line->along = std::get<Line<double>>(shape).along;
            }
        }
        drawn_.size = figure_size(terms, drawn_.values);
    }

    /// `shake` is how far, as a share of the size, the drawn unknowns are moved as well.
    Configuration next(double shake) {
        Configuration start = drawn_;
        const double size = start.size;
        std::vector<double> step(residuals_.column_count());
        for (const TermId id : residuals_.unknowns()) {
            const Kind kind = residuals_.terms()[id].kind;
            const Point<double> place =
                center_ + Point<double>{size * dice_.roll(), size * dice_.roll()};
            if (const auto* line = std::get_if<Line<double>>(&start.values[id]);
                is_drawn_[id] && line != nullptr) {
                start.values[id] = Line<double>{op::Foot::apply(center_, *line), line->along};
            } else if (!is_drawn_[id] && kind == Kind::point) {
                start.values[id] = place;
            } else if (!is_drawn_[id] && kind == Kind::line) {
                start.values[id] = Line<double>{place, op::Rotation::apply(180 * dice_.roll())};
            } else if (!is_drawn_[id]) {
                start.values[id] = Circle<double>{place, size * (0.6 + 0.4 * dice_.roll())};
            }
            for (Column column = 0; column < freedoms_of(kind); ++column) {
                step[residuals_.first_column(id) + column] = shake * dice_.roll();
            }
        }
        residuals_.move(start, step);
        return start;
    }

private:
    /// Like a term's dimension, but a root's need not be whole.
    [[nodiscard]] double power_of_length(TermId id) const {
        const Terms& terms = residuals_.terms();
        const auto& [base, exponent, unused, spare] = terms[id].step.operands;
        if (terms[id].is<op::Power>() && residuals_.is_constant(exponent)) {
            return terms[base].step.dimension * std::get<double>(drawn_.values[exponent]);
        }
        return terms[id].is<op::Sqrt>() ? terms[base].step.dimension / 2.0
                                        : terms[id].step.dimension;
    }

    /// The length that `measure = given` speaks of, or 0.
    [[nodiscard]] double length_given(TermId measure, TermId given) const {
        const double own = power_of_length(measure);
        const double power = own != 0 ? own : power_of_length(given);
        const double value =
            residuals_.is_constant(given) ? std::get<double>(drawn_.values[given]) : 0;
        const double length = power == 0 || value == 0 ? 0 : std::pow(abs(value), 1 / power);
        return std::isfinite(length) ? length : 0;
    }

    const Residuals& residuals_;
    Configuration drawn_;
    std::vector<bool> is_drawn_;
    Point<double> center_;
    Dice dice_;
};

enum class Dimensions : bool { free, kept };

/// Its steps are the shortest that will do, so what the rows leave free stays near where it was.
std::optional<Configuration> settled(const Residuals& residuals, Configuration start,
                                     Dimensions dimensions) {
    const auto is_kept = [&](const Row& row) {
        return dimensions == Dimensions::kept || !row.is_dimension;
    };
    if (std::none_of(residuals.rows().begin(), residuals.rows().end(), is_kept)) {
        return start;
    }
    struct State {
        Configuration figure;
        std::vector<Dual> rows;
        double worst = 0;
        double cost = 0;
    };
    const auto state_at = [&](Configuration figure) {
        State at{std::move(figure), {}};
        at.rows = residuals.evaluate(at.figure);
        for (std::size_t row = 0; row < at.rows.size(); ++row) {
            at.rows[row] = is_kept(residuals.rows()[row]) ? std::move(at.rows[row]) : Dual();
            at.cost += at.rows[row].value * at.rows[row].value;
            at.worst = std::max(at.worst, abs(at.rows[row].value));
        }
        return at;
    };
    const auto stepped = [&](const State& at, double caution) {
        Configuration moved = at.figure;
        const double damping = caution * at.worst * at.worst + tolerances::last_digits;
        residuals.move(moved, damped_step(at.rows, residuals.column_count(), damping));
        return state_at(std::move(moved));
    };
    State end = least_squares(state_at(std::move(start)),
                              {.most_steps = 120, .least_caution = 0.01, .progress = 0.97}, stepped,
                              [](const State& at, int slow_steps) {
                                  return at.worst <= tolerances::last_digits || slow_steps >= 10;
                              });
    return std::isfinite(end.cost) && end.worst <= tolerances::drift
               ? std::optional(std::move(end.figure))
               : std::nullopt;
}

/// Descent is drawn to figures that keep their constraints by collapsing.
bool is_collapsed(const Terms& terms, Configuration at) {
    Misses misses;
    measure_claims(terms, {0, terms.size()}, at, {tolerances::half_digits}, misses);
    return !misses.defined;
}

/// Many tries for a small problem, few for a large one.
int attempts_for(const Residuals& residuals, int most) {
    return std::clamp(static_cast<int>(20'000 / (residuals.terms().size() + 1)), 2, most);
}

}  // namespace

std::optional<Configuration> generic_figure(const Problem& problem, const FactStore& facts) {
    const Residuals residuals(problem, facts, Residuals::GivenPoints::free);
    Starts starts(problem, residuals);
    Terms freed = problem.terms;
    for (const TermId id : residuals.unknowns()) {
        if (residuals.is_constant(id)) {
            freed.set_free(id);
        }
    }
    // The more objects share the figure, the smaller its details, which a shake should not undo.
    double shake = 0.05 / static_cast<double>(residuals.unknowns().size() + 1);
    for (int attempt = attempts_for(residuals, 30); attempt > 0; --attempt) {
        auto figure = settled(residuals, starts.next(shake), Dimensions::free);
        if (figure && !is_collapsed(freed, *figure)) {
            return figure;
        }
        shake = std::min(1.5 * shake, 0.5);
    }
    return std::nullopt;
}

std::optional<Configuration> nearby_solution(const Problem& problem, const Residuals& residuals) {
    Starts starts(problem, residuals);
    starts.fit_scale();
    std::optional<Configuration> without_conditions;
    // Even the first start is shaken a little: a tidy sketch may sit on a singular figure.
    double shake = 1e-4 / static_cast<double>(residuals.unknowns().size() + 1);
    int failures_left = attempts_for(residuals, 16);
    for (int attempt = attempts_for(residuals, 200); attempt > 0 && failures_left > 0; --attempt) {
        auto figure = settled(residuals, starts.next(shake), Dimensions::kept);
        shake = std::clamp(2 * shake, 0.002, 0.5);
        if (!figure || is_collapsed(problem.terms, *figure)) {
            --failures_left;
        } else if (!first_violation(problem.terms, figure->values)) {
            return figure;
        } else if (!without_conditions) {
            without_conditions = std::move(figure);
        }
    }
    return without_conditions;
}

std::vector<Hint> as_hints(const Residuals& residuals, const Configuration& figure) {
    std::vector<Hint> hints;
    for (const TermId term : residuals.unknowns()) {
        hints.push_back({term, figure.values[term]});
    }
    return hints;
}

double distance_from_sketch(const Problem& problem, const Configuration& figure) {
    double farthest = 0;
    for (const Hint& hint : problem.hints) {
        if (const auto* point = std::get_if<Point<double>>(&hint.value)) {
            farthest = std::max(farthest,
                                norm(*point - std::get<Point<double>>(figure.values[hint.term])));
        }
    }
    return farthest;
}

}  // namespace gcs::core
