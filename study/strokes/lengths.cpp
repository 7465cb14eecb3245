#include "study/strokes/lengths.hpp"

#include "kernels/formulas/points.hpp"

namespace gcs::core::strokes {

namespace {

constexpr int most_equal_parts = 12;

/// Side work is done where a length lies already, or else under the figure.
struct Bench {
    Id corner = no_stroke;
    Ray level;

    Bench(Sheet& sheet, const Length& along) {
        const Span span = along.is_zero() ? Span{} : along.terms[0].span;
        if (span.from != no_stroke && are_apart(sheet, span.from, span.to) &&
            sheet.width(span)[0] > sheet.unit() / 20) {
            corner = span.from;
            level = ray_through(sheet, corner, span.to);
            level.reversed = level.reversed != along.terms[0].back;
            return;
        }
        const double unit = sheet.unit();
        corner = sheet.any_point(sheet.margin() + Spot{unit / 2, -unit / 2}, unit);
        level = ray_through(sheet, corner,
                            sheet.any_point(sheet.spot(corner) + Spot{0.71 * unit, 0}, unit));
    }

    Ray upright(Sheet& sheet) const {
        return sheet.ray(perpendicular(sheet, corner, level.line), left_of(sheet.way(level)));
    }

    /// A free point this far out on a second arm.
    Id aside(Sheet& sheet, double reach) const {
        const Aim way = rotated(sheet.way(level), Aim{0.6, -0.8});
        return sheet.any_point(op::LayOff::apply(sheet.spot(corner), reach, way), reach);
    }

    /// a b / c, where b lies along the level.
    Length proportion(Sheet& sheet, const Ray& arm, const Length& a, const Length& b,
                      const Length& c) const {
        const Id end_of_b = lay_off(sheet, corner, level, b);
        const Id end_of_a = lay_off(sheet, corner, arm, a);
        const Id end_of_c = lay_off(sheet, corner, arm, c);
        const Id line = parallel(sheet, end_of_a, sheet.join(end_of_c, end_of_b));
        const Id end = sheet.explain(sheet.meet(level.line, line),
                                     {"fourth_proportional", {end_of_c, end_of_a, end_of_b}});
        return measure(sheet, corner, end, level);
    }
};

Length positive(const Sheet& sheet, const Length& length) {
    return value_of(sheet, length)[0] < 0 ? negated(length) : length;
}

/// The same length in at most two terms.
Length gathered(Sheet& sheet, const Length& length) {
    const Bench bench(sheet, length);
    return measure(sheet, bench.corner, lay_off(sheet, bench.corner, bench.level, length),
                   bench.level);
}

Length repeated(const Length& length, double count) {
    Length total;
    for (int made = 0; made < static_cast<int>(round(count)); ++made) {
        total.terms.insert(total.terms.end(), length.terms.begin(), length.terms.end());
    }
    return total;
}

Length halved(Sheet& sheet, const Length& length) {
    Length half = length;
    for (Length::Term& term : half.terms) {
        if (term.span.param != no_name) {
            const Bench bench(sheet, {});
            term.span = {bench.corner, step_along(sheet, bench.corner, bench.level, term.span)};
        }
        term.span.to = midpoint(sheet, term.span.from, term.span.to);
    }
    return half;
}

}  // namespace

Sampled<double> value_of(const Sheet& sheet, const Length& length) {
    Sampled<double> total{};
    for (const Length::Term& term : length.terms) {
        const Sampled<double> width = sheet.width(term.span);
        total = sampled([&](Sample s) { return total[s] + (term.back ? -width[s] : width[s]); });
    }
    return total;
}

Length negated(Length length) {
    for (Length::Term& term : length.terms) {
        term.back = !term.back;
    }
    return length;
}

Length unsigned_length(const Sheet& sheet, const Span& span) {
    const Sampled<double> width = sheet.width(span);
    return always([&](Sample s) { return width[s] <= sheet.noise(); }) ? Length{}
                                                                       : Length{{{span}}};
}

Length written_length(Sheet& sheet, double value) {
    return abs(value) <= sheet.noise() ? Length{}
                                       : Length{{{sheet.given_length(abs(value)), value < 0}}};
}

Length measure(Sheet& sheet, Id from, Id to, const Ray& ray) {
    const auto run = [&](Id a, Id b) {
        return sampled(
            [&](Sample s) { return dot(sheet.spot(b, s) - sheet.spot(a, s), sheet.way(ray, s)); });
    };
    if (unsigned_length(sheet, {from, to}).is_zero()) {
        return {};
    }
    if (is_steady(run(from, to))) {
        return {{{{from, to}, run(from, to)[0] < 0}}};
    }
    Id far = point_along(sheet, ray.line, from);
    if (run(from, to)[0] / run(from, far)[0] > 0.25) {
        far = mirror_in_point(sheet, far, from);
    }
    return {{{{from, far}, run(from, far)[0] < 0}, {{far, to}, run(far, to)[0] < 0}}};
}

Length offset_from(Sheet& sheet, Id p, const Ray& ray) {
    if (sheet.lies_on(p, ray.line)) {
        return {};
    }
    const Ray normal = sheet.ray(perpendicular(sheet, p, ray.line), left_of(sheet.way(ray)));
    return measure(sheet, sheet.meet(ray.line, normal.line), p, normal);
}

Id lay_off(Sheet& sheet, Id start, const Ray& ray, const Length& length) {
    for (const Length::Term& term : length.terms) {
        start = step_along(sheet, start, term.back ? ray.opposite() : ray, term.span);
    }
    return start;
}

Span span_of(Sheet& sheet, const Length& length) {
    if (length.terms.size() == 1) {
        return length.terms[0].span;
    }
    const Bench bench(sheet, length);
    return {bench.corner, lay_off(sheet, bench.corner, bench.level, length)};
}

Length sum(Sheet& sheet, Length a, const Length& b) {
    for (const Length::Term& term : b.terms) {
        const Sampled<double> width = sheet.width(term.span);
        const auto undone = std::find_if(a.terms.begin(), a.terms.end(), [&](const auto& other) {
            const Sampled<double> other_width = sheet.width(other.span);
            return other.back != term.back && always([&](Sample s) {
                       return abs(width[s] - other_width[s]) <= sheet.noise();
                   });
        });
        if (undone != a.terms.end()) {
            a.terms.erase(undone);
        } else {
            a.terms.push_back(term);
        }
    }
    const Sampled<double> total = value_of(sheet, a);
    if (always([&](Sample s) { return abs(total[s]) <= sheet.noise(); })) {
        return {};
    }
    return a.terms.size() > 2 ? gathered(sheet, a) : a;
}

bool is_simple_ratio(double factor) {
    const int parts = denominator_of(factor, most_equal_parts);
    return parts != 0 && abs(factor) * parts < most_equal_parts + 0.5;
}

Length times(Sheet& sheet, const Length& length, double factor) {
    if (factor < 0) {
        return negated(times(sheet, length, -factor));
    }
    if (!is_simple_ratio(factor)) {
        // Two written lengths of about the unit have that ratio, and round ones where it allows.
        constexpr int most_round_parts = 100;
        const double parts = std::max(1, denominator_of(factor, most_round_parts));
        const double longer = std::min(std::max(1.0, factor), 3 * sqrt(factor));
        const double lower = parts * nearest_power_of_two(0.8 * sheet.unit() / (parts * longer));
        const Length upper = written_length(sheet, factor * lower);
        return fourth_proportional(sheet, length, upper, written_length(sheet, lower));
    }
    const int parts = denominator_of(factor, most_equal_parts);
    if (parts == 1) {
        const Length total = repeated(length, factor);
        return total.terms.size() > 2 ? gathered(sheet, total) : total;
    }
    if (parts == 2 || parts == 4) {
        return times(sheet, halved(sheet, length), 2 * factor);
    }
    // Equal steps of any size along one ray divide what lies on the other.
    const Bench bench(sheet, length);
    const double size = std::max(abs(value_of(sheet, length)[0]), sheet.unit() / 4);
    const Id first = bench.aside(sheet, 0.9 * size / parts);
    const Length step{{{{bench.corner, first}}}};
    return bench.proportion(sheet, ray_through(sheet, bench.corner, first),
                            repeated(step, factor * parts), length, repeated(step, parts));
}

Length fourth_proportional(Sheet& sheet, const Length& a, const Length& b, const Length& c) {
    // The transversal joins c to b, so it is best where those two are alike.
    const auto unlikeness = [&](const Length& x) {
        return abs(std::log(abs(value_of(sheet, x)[0] / value_of(sheet, c)[0])));
    };
    if (unlikeness(b) > 1.5 && unlikeness(a) < unlikeness(b)) {
        return fourth_proportional(sheet, b, a, c);
    }
    const Bench bench(sheet, b);
    const Span own = c.terms.at(0).span;
    const Spot corner = sheet.spot(bench.corner);
    const bool is_arm =
        own.from == bench.corner && are_apart(sheet, own.from, own.to) &&
        is_clear_corner(sheet, corner, sheet.spot(own.to),
                        op::LayOff::apply(corner, sheet.unit(), sheet.way(bench.level)));
    const Id through = is_arm ? own.to : bench.aside(sheet, sheet.unit() / 2);
    return bench.proportion(sheet, ray_through(sheet, bench.corner, through), a, b, c);
}

Length mean_proportional(Sheet& sheet, const Length& a, const Length& b) {
    const Bench bench(sheet, positive(sheet, a));
    const Id right = lay_off(sheet, bench.corner, bench.level, positive(sheet, a));
    const Id left = lay_off(sheet, bench.corner, bench.level.opposite(), positive(sheet, b));
    const Id circle = circle_on_diameter(sheet, left, right);
    const Ray upright = bench.upright(sheet);
    const Id top = sheet.explain(sheet.meet(upright.line, circle, upright.reversed ? 1 : 0),
                                 {"mean_proportional", {bench.corner, left, right}});
    return unsigned_length(sheet, {bench.corner, top});
}

Length hypotenuse(Sheet& sheet, const Length& a, const Length& b) {
    const Bench bench(sheet, a);
    const Id first = lay_off(sheet, bench.corner, bench.level, a);
    const Id second = lay_off(sheet, bench.corner, bench.upright(sheet), b);
    return unsigned_length(sheet, {first, second});
}

Length times_root_of_three(Sheet& sheet, const Length& length) {
    const Bench bench(sheet, length);
    const Span side{bench.corner, lay_off(sheet, bench.corner, bench.level, length)};
    const Id first = sheet.draw_circle(side.from, side);
    const Id second = sheet.draw_circle(side.to, side);
    const Id left = sheet.meet(first, second);
    return unsigned_length(sheet, {left, sheet.meet(first, second, 1)});
}

}  // namespace gcs::core::strokes
