#include "engine/textbook/samples.hpp"

#include <numeric>

#include "engine/sampling/sampler.hpp"
#include "kernels/extent.hpp"

namespace gcs::core::textbook {

namespace {

/// What holds in half of all figures passes on this many once in a million million.
constexpr std::size_t random_figures = 40;
constexpr std::size_t most_own_figures = 6;

Value<double> given_value(const Terms& terms, TermId id) {
    return constant_value(terms, id).value_or(0.0);
}

/// The region of the givens.
Sampler::Setup region_of(const Terms& terms, std::span<const TermId> givens) {
    Sampler::Setup setup{{0, terms.size()}};
    Extent extent;
    const std::vector<bool> constant = constant_terms(terms);
    Constants constants(terms);
    double points = 0;
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        if (constant[id] && (term.kind == Kind::point || term.kind == Kind::circle)) {
            const Value<double> value = given_value(terms, id);
            extent.include(value);
            if (const auto* point = std::get_if<Point<double>>(&value)) {
                setup.center = setup.center + scaled(*point - setup.center, 1 / ++points);
            }
        }
        include_dimension(extent, terms, id, constants);
    }
    setup.size = extent.size();
    setup.blur = extent.blur();
    setup.center = setup.blur > tolerances::remote ? extent.center() : setup.center;
    for (const TermId id : givens) {
        Hint& like = setup.yielding.emplace_back(Hint{id, given_value(terms, id)});
        // The problem's own dimensions may make a sliver, from which descent finds only slivers.
        for (TermId claim = id; claim < terms.size(); ++claim) {
            const Step& step = terms[claim].step;
            if (terms[claim].is<op::SameNumber>() &&
                (step.operands[0] == id || step.operands[1] == id)) {
                like.value = step.dimension == 0 ? std::max(1.0, abs(std::get<double>(like.value)))
                                                 : std::pow(setup.size / 2, step.dimension);
            }
        }
    }
    return setup;
}

/// Descent is drawn to such figures, where areas and heights agree by vanishing.
bool has_givens_in_line(const Configuration& figure, std::span<const Hint> givens) {
    std::vector<Point<double>> points;
    for (const Hint& given : givens) {
        const auto* point = std::get_if<Point<double>>(&figure.values[given.term]);
        for (std::size_t second = 0; point != nullptr && second < points.size(); ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                if (abs(cross(points[first] - *point, points[second] - *point)) <
                    1e-4 * figure.size * figure.size) {
                    return true;
                }
            }
        }
        if (point != nullptr) {
            points.push_back(*point);
        }
    }
    return false;
}

std::vector<Configuration> for_random_givens(const Terms& freed, const Sampler::Setup& setup,
                                             const std::optional<Configuration>& known,
                                             bool any_givens) {
    constexpr int fair_attempts = 120;
    constexpr int most_attempts = 600;
    Sampler sampler(freed, setup);
    std::vector<Configuration> figures;
    const auto keep = [&](std::optional<Configuration> figure) {
        if (figure && !has_vanishing_margin(freed, *figure) &&
            (!any_givens ||
             (!has_givens_in_line(*figure, setup.yielding) && sampler.can_follow(*figure)))) {
            figures.push_back(std::move(*figure));
        }
    };
    // Steering favours figures at the edge of what the conditions allow, so it comes late.
    for (int attempt = 0; figures.size() < random_figures &&
                          attempt < (figures.empty() && !known ? most_attempts : fair_attempts);
         ++attempt) {
        keep(sampler.fresh(attempt >= fair_attempts * 2 / 3 || (attempt >= 20 && figures.empty())));
    }
    for (std::size_t walk = 0;
         (known || !figures.empty()) && figures.size() < random_figures && walk < most_attempts;
         ++walk) {
        keep(sampler.near(figures.empty() ? *known : figures[walk * 7 % figures.size()], 0.15));
    }
    return figures;
}

void add_own_figures(const Terms& terms, Sampler::Setup setup, Samples& samples) {
    constexpr std::size_t attempts = 48;
    setup.yielding.clear();
    setup.clearance = tolerances::least_divisor;
    Sampler sampler(terms, setup);
    std::vector<TermId> all(terms.size());
    std::iota(all.begin(), all.end(), 0);
    auto& figures = samples.figures;
    for (std::size_t attempt = 0;
         attempt < attempts && figures.size() < samples.random_count + most_own_figures;
         ++attempt) {
        // The random figures may all be of one kind, so half the starts owe them nothing.
        std::optional<Configuration> figure = attempt % 2 == 0 && setup.blur < tolerances::remote
                                                  ? sampler.near(figures[attempt / 2], 0)
                                                  : sampler.fresh(false, attempt % 4 == 1 ? 1 : 4);
        // Descent also finds the limits where a strict condition just fails.
        if (figure && !first_violation(terms, figure->values) &&
            !has_vanishing_margin(terms, *figure) &&
            std::none_of(
                figures.begin() + static_cast<std::ptrdiff_t>(samples.random_count), figures.end(),
                [&](const Configuration& other) { return are_congruent(other, *figure, all); })) {
            figures.push_back(std::move(*figure));
        }
    }
}

/// Whether a figure twice as large solves the problem with just this given doubled.
bool scales_with(const Terms& freed, std::span<const TermId> givens, TermId length,
                 Configuration figure) {
    for (TermId id = 0; id < freed.size(); ++id) {
        Value<double>& value = figure.values[id];
        if (auto* line = std::get_if<Line<double>>(&value)) {
            line->base = scaled(line->base, 2.0);
        } else if (id == length || std::count(givens.begin(), givens.end(), id) == 0) {
            value = converted<double>(value, [](double number) { return 2 * number; });
        }
    }
    Misses misses;
    measure_claims(freed, {0, freed.size()}, figure, {}, misses);
    return misses.worst_gap() < tolerance;
}

}  // namespace

std::vector<TermId> given_terms(const Terms& terms) {
    const std::vector<bool> constant = constant_terms(terms);
    std::vector<bool> has_given(terms.size());
    std::vector<TermId> givens;
    const auto add = [&](TermId id) {
        if (constant[id] && !has_given[id]) {
            has_given[id] = true;
            givens.push_back(id);
        }
    };
    for (TermId id = 0; id < terms.size(); ++id) {
        const Term& term = terms[id];
        for (const TermId arg : term.step.inputs()) {
            has_given[id] = has_given[id] || (has_given[arg] && !term.is<op::Parameter>());
        }
        if (term.is<op::Parameter>() || term.is<op::Coordinates>()) {
            add(id);
        } else if (term.is<op::CircleAbout>()) {
            add(term.step.operands[1]);
        } else if (term.is_claim() && term.word().role == Role::equality && !constant[id]) {
            for (const TermId side : term.step.inputs()) {
                // Zero, right angles and plain ratios are relations, not dimensions.
                const bool angle = !term.is<op::SameNumber>() ||
                                   terms[term.step.operands[0]].is<op::Angle>() ||
                                   terms[term.step.operands[1]].is<op::Angle>();
                if (constant[side] && terms[side].kind == Kind::number) {
                    const double value = std::get<double>(given_value(terms, side));
                    if (angle ? std::fmod(value, 90) != 0
                              : value != 0 && term.step.dimension != 0) {
                        add(side);
                    }
                }
            }
        }
    }
    return givens;
}

double size_of(const Samples& samples, const Terms& terms) {
    const bool has_own = samples.figures.size() > samples.random_count;
    Configuration figure = samples.figures[has_own ? samples.random_count : 0];
    return has_own ? figure_size(terms, figure.values) : figure.size;
}

std::optional<Point<double>> place_of(const Value<double>& value) {
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return circle->center;
    }
    const auto* point = std::get_if<Point<double>>(&value);
    return point != nullptr ? std::optional(*point) : std::nullopt;
}

bool are_congruent(const Configuration& a, const Configuration& b, std::span<const TermId> terms) {
    std::vector<std::array<Point<double>, 2>> places;
    for (const TermId id : terms) {
        if (const auto first = place_of(a.values[id]), second = place_of(b.values[id]);
            first && second) {
            for (const auto& [in_a, in_b] : places) {
                const double span = norm(*first - in_a);
                if (abs(span - norm(*second - in_b)) >
                    tolerances::least_divisor * (a.size + span)) {
                    return false;
                }
            }
            places.push_back({*first, *second});
        }
    }
    return true;
}

std::optional<Samples> find_samples(const Terms& terms, std::span<const TermId> givens,
                                    const std::optional<Configuration>& known, bool is_redundant) {
    Terms freed = terms;
    for (const TermId id : givens) {
        freed.set_free(id);
    }
    const Sampler::Setup setup = region_of(terms, givens);
    // Any givens will do, and those at the origin keep their digits.
    Sampler::Setup anywhere = setup;
    anywhere.center = setup.blur > tolerances::remote ? Point<double>{} : setup.center;
    anywhere.blur = 1;
    Samples samples{for_random_givens(freed, anywhere, known, !is_redundant), random_figures};
    if (samples.figures.size() < random_figures) {
        return std::nullopt;
    }
    for (const TermId id : givens) {
        if (terms[id].kind == Kind::number && scales_with(freed, givens, id, samples.figures[0])) {
            samples.only_length = id;
        }
    }
    if (known) {
        samples.figures.push_back(*known);
    }
    add_own_figures(terms, setup, samples);
    return samples;
}

}  // namespace gcs::core::textbook
