#include "engine/witness/specimens.hpp"

#include "engine/sampling/claims.hpp"
#include "engine/witness/gaps_in_space.hpp"
#include "engine/witness/witness.hpp"
#include "kernels/extent.hpp"
#include "kernels/numeric/dice.hpp"
#include "kernels/numeric/least_squares.hpp"

namespace gcs::core {

namespace {

using tolerances::remote;

Value<double> enlarged(const Value<double>& shape, const Point<double>& center, double factor) {
    if (is_of_space(kind_of(shape))) {
        // A line's and a plane's axis comes after the three numbers of its base.
        const std::size_t lengths = axis_of(shape) != nullptr ? 3 : most_numbers;
        return converted<double>(shape, [&, at = std::size_t{0}](double number) mutable {
            return at++ < lengths ? factor * number : number;
        });
    }
    const auto image = [&](const Point<double>& p) { return center + scaled(p - center, factor); };
    if (const auto* line = std::get_if<Line<double>>(&shape)) {
        return Line<double>{image(line->base), line->along};
    }
    if (const auto* circle = std::get_if<Circle<double>>(&shape)) {
        return Circle<double>{image(circle->center), factor * circle->radius};
    }
    return image(std::get<Point<double>>(shape));
}

/// The sketch, with what it leaves out scattered over the region of the givens.
class Starts {
public:
    Starts(const Problem& problem, const Residuals& residuals) : residuals_(residuals) {
        const Terms& terms = problem.terms;
        drawn_.values.resize(terms.size());
        is_drawn_.resize(terms.size());
        Extent extent;
        Constants constants(terms);
        for (TermId id = 0; id < terms.size(); ++id) {
            const Term& term = terms[id];
            if (residuals.is_constant(id)) {
                Judge judge(0);
                drawn_.values[id] = term_value(terms, id, drawn_.values, judge);
                is_drawn_[id] = true;
            }
            if (residuals.is_constant(id) && term.kind != Kind::number) {
                extent.include(drawn_.values[id]);
            }
            include_dimension(extent, terms, id, constants);
        }
        for (const Hint& hint : problem.hints) {
            if (residuals.first_column(hint.term) != no_term && !is_drawn_[hint.term]) {
                drawn_.values[hint.term] = hint.value;
                is_drawn_[hint.term] = true;
                extent.include(hint.value);
            }
        }
        drawn_.size = extent.size();
        drawn_.blur = extent.blur();
        center_ = extent.center();
        middle_ = extent.center_in_space();
    }

    [[nodiscard]] bool is_all_drawn() const {
        return std::ranges::all_of(residuals_.unknowns(), [&](TermId id) { return is_drawn_[id]; });
    }

    /// Enlarges the drawing about the origin, or a remote one about its middle, as most of its
    /// lengths ask for. Descent from a drawing of the wrong size would distort it on the way.
    void fit_scale() {
        const Terms& terms = residuals_.terms();
        const Configuration drawn = next(0);
        std::vector<double> ratios;
        for (TermId id = 0; id < terms.size(); ++id) {
            const auto& [left, right, unused, spare] = terms[id].step.operands;
            if (terms[id].is<op::SameNumber>() && terms[id].step.dimension == 1 &&
                residuals_.is_constant(right) &&
                (drawn.blur < remote || !terms[left].word().has(trait::absolute))) {
                const double ratio =
                    std::get<double>(drawn.values[right]) / std::get<double>(drawn.values[left]);
                ratios.insert(ratios.end(), ratio > 0 && std::isfinite(ratio) ? 1 : 0, ratio);
            }
        }
        std::sort(ratios.begin(), ratios.end());
        if (!is_all_drawn() || ratios.size() < 3 ||
            abs(std::log(ratios[ratios.size() / 2])) < 0.1) {
            return;
        }
        const double factor = ratios[ratios.size() / 2];
        for (const TermId id : residuals_.unknowns()) {
            drawn_.values[id] = enlarged(drawn_.values[id],
                                         drawn.blur < remote ? Point<double>{} : center_, factor);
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
            } else if (!is_drawn_[id] && is_of_space(kind)) {
                start.values[id] = scattered_in_space(kind, middle_, size, dice_);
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
    const Residuals& residuals_;
    Configuration drawn_;
    std::vector<bool> is_drawn_;
    Point<double> center_;
    Point3<double> middle_;
    Dice dice_;
};

enum class Dimensions : bool { free, kept };

/// Its steps are the shortest that will do, so what the rows leave free stays near where it was.
std::optional<Specimen> settled(const Residuals& residuals, Configuration start,
                                Dimensions dimensions) {
    const auto is_kept = [&](const Row& row) {
        return dimensions == Dimensions::kept || !row.is_dimension;
    };
    if (std::none_of(residuals.rows().begin(), residuals.rows().end(), is_kept)) {
        return Specimen{std::move(start)};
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
    const double floor =
        std::max(tolerances::last_digits, start.blur * std::numeric_limits<double>::epsilon());
    // Near a simple root each step doubles the digits. Near a multiple one it gains less than one.
    int late_steps = 0;
    double last_cost = 0;
    State end = least_squares(
        state_at(std::move(start)), {.most_steps = 120, .least_caution = 0.01, .progress = 0.97},
        stepped, [&](const State& at, int slow_steps) {
            const bool has_gained = at.cost < std::exchange(last_cost, at.cost) / 2;
            late_steps += has_gained && at.worst < tolerances::least_divisor ? 1 : 0;
            return at.worst <= floor || slow_steps >= 10;
        });
    if (!std::isfinite(end.cost) || end.worst > std::max(tolerances::drift, 30 * floor)) {
        return std::nullopt;
    }
    return Specimen{std::move(end.figure), late_steps >= 7};
}

/// Descent is drawn to figures that keep their constraints by collapsing.
bool is_collapsed(const Terms& terms, Configuration at) {
    Misses misses;
    measure_claims(terms, {0, terms.size()}, at, {tolerances::half_digits}, misses);
    return !misses.defined || has_vanishing_margin(terms, at);
}

/// Descent is also quick at a multiple root where the Jacobian loses a column. From a start along
/// that column it is slow.
bool is_slow_along_motion(const Residuals& residuals, Configuration figure) {
    constexpr Column most_columns = 100;
    if (residuals.column_count() > most_columns) {
        return false;
    }
    const Witness witness(residuals, figure);
    if (witness.echelon().nullity() == 0) {
        return false;
    }
    std::mt19937 random(1);
    std::vector<double> step = witness.echelon().random_null_vector(random);
    const double share = 0.05 / std::sqrt(squares_of(step));
    std::ranges::for_each(step, [&](double& entry) { entry *= share; });
    residuals.move(figure, step);
    const auto again = settled(residuals, std::move(figure), Dimensions::kept);
    return again && again->is_singular;
}

/// Many tries for a small problem, few for a large one.
int attempts_for(const Residuals& residuals, int most) {
    return std::clamp(static_cast<int>(20'000 / (residuals.terms().size() + 1)), 2, most);
}

}  // namespace

std::optional<Specimen> generic_figure(const Problem& problem, const FactStore& facts) {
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

std::optional<Specimen> nearby_solution(const Problem& problem, const Residuals& residuals,
                                        Patience patience) {
    Starts starts(problem, residuals);
    starts.fit_scale();
    std::optional<Specimen> singular;
    std::optional<Specimen> without_conditions;
    // Even the first start is shaken a little: a tidy sketch may sit on a singular figure.
    double shake = 1e-4 / static_cast<double>(residuals.unknowns().size() + 1);
    int failures_left = attempts_for(residuals, patience == Patience::brief ? 16 : 200);
    for (int attempt = attempts_for(residuals, 200); attempt > 0 && failures_left > 0; --attempt) {
        auto figure = settled(residuals, starts.next(shake), Dimensions::kept);
        shake = std::clamp(2 * shake, 0.002, 0.5);
        if (!figure || is_collapsed(problem.terms, *figure)) {
            --failures_left;
        } else if (first_violation(problem.terms, figure->values)) {
            without_conditions = without_conditions ? without_conditions : figure;
        } else if (figure->is_singular =
                       figure->is_singular || is_slow_along_motion(residuals, *figure);
                   figure->is_singular && problem.hints.empty()) {
            singular = singular ? singular : figure;
            --failures_left;
        } else {
            return figure;
        }
    }
    return singular ? singular : without_conditions;
}

std::optional<Configuration> descended_sketch(const Problem& problem, const Residuals& residuals) {
    Starts starts(problem, residuals);
    starts.fit_scale();
    if (!starts.is_all_drawn()) {
        return std::nullopt;
    }
    const Configuration drawn = starts.next(0);
    return settled(residuals, drawn, Dimensions::kept).value_or(Specimen{drawn});
}

std::optional<Configuration> sketch_as_figure(const Problem& problem, const Residuals& residuals) {
    Starts starts(problem, residuals);
    Configuration drawn = starts.next(0);
    return starts.is_all_drawn() && !problem.hints.empty() &&
                   !first_violation(problem.terms, drawn.values)
               ? std::optional(std::move(drawn))
               : std::nullopt;
}

Configuration rounded_solution(const Residuals& residuals, const Configuration& solution) {
    const double per_unit = std::pow(10, 4 - std::floor(std::log10(solution.size)));
    Configuration rounded = solution;
    for (const TermId id : residuals.unknowns()) {
        if (like(kind_of(solution.values[id])) != Kind::line) {
            rounded.values[id] = converted<double>(solution.values[id], [&](double number) {
                const double near = std::round(number * per_unit) / per_unit;
                return abs(near - number) < tolerances::alike * solution.size ? near + 0.0 : number;
            });
        }
    }
    residuals.work_out(rounded);
    const bool holds = std::ranges::all_of(residuals.evaluate(rounded), [](const Dual& row) {
        return abs(row.value) < tolerances::noise;
    });
    return holds ? rounded : solution;
}

// A shaken figure settles back along the ways that it cannot move, and stays moved along the
// others. So the moves that stay span its motions.
int local_dimension(const Residuals& residuals, const Configuration& solution) {
    constexpr double shake = 1e-3;
    Dice dice;
    const auto shaken = [&](const Configuration& from, double share) -> Configuration {
        std::vector<double> step(residuals.column_count());
        std::ranges::generate(step, [&] { return share * dice.roll(); });
        Configuration start = from;
        residuals.move(start, step);
        return settled(residuals, std::move(start), Dimensions::kept).value_or(Specimen{from});
    };
    // Away from where two ways to move may cross.
    const Configuration figure = shaken(solution, 30 * shake);
    const auto numbers_of = [&](const Configuration& at) {
        std::vector<double> numbers;
        for (const TermId id : residuals.unknowns()) {
            if (const auto* line = std::get_if<Line<double>>(&at.values[id])) {
                const auto& own = std::get<Line<double>>(figure.values[id]);
                numbers.insert(numbers.end(),
                               {offset(own.base, *line) / at.size, cross(own.along, line->along)});
            } else if (axis_of(at.values[id]) != nullptr) {
                add_gaps_in_space(equality_test(kind_of(at.values[id])), at.values[id],
                                  figure.values[id], at.size,
                                  [&](double gap, double unit) { numbers.push_back(gap / unit); });
            } else {
                for_each_number(at.values[id], [&](double x) { numbers.push_back(x / at.size); });
            }
        }
        return numbers;
    };
    const std::vector<double> here = numbers_of(figure);
    const auto subtract = [](std::vector<double>& from, const std::vector<double>& other,
                             double share) {
        std::ranges::transform(from, other, from.begin(),
                               [&](double a, double b) { return a - share * b; });
    };
    std::vector<std::vector<double>> motions;
    for (int idle = 0; idle < 8 && motions.size() < here.size();) {
        std::vector<double> move = numbers_of(shaken(figure, shake));
        subtract(move, here, 1);
        for (const std::vector<double>& known : motions) {
            subtract(move, known,
                     std::inner_product(move.begin(), move.end(), known.begin(), 0.0) /
                         squares_of(known));
        }
        if (std::sqrt(squares_of(move)) > shake / 5) {
            motions.push_back(std::move(move));
            idle = 0;
        } else {
            ++idle;
        }
    }
    return static_cast<int>(motions.size());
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
        if (like(kind_of(hint.value)) == Kind::point) {
            farthest =
                std::max(farthest, norm(place_of(hint.value) - place_of(figure.values[hint.term])));
        }
    }
    return farthest;
}

}  // namespace gcs::core
