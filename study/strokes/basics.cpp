#include "study/strokes/basics.hpp"

#include "kernels/formulas/measures.hpp"
#include "kernels/formulas/transformations.hpp"

namespace gcs::core::strokes {

namespace {

/// The sine of the flattest angle at which curves are made to cross.
constexpr double least_sine = 0.2;

/// The sine of the angle at `p`, or 0 where an arm is too short to be drawn well.
double corner_quality(const Sheet& sheet, const Spot& p, const Spot& a, const Spot& b) {
    const double first = norm(a - p);
    const double second = norm(b - p);
    const double shortest = std::max({first, second, sheet.unit()}) / 40;
    return std::min(first, second) < shortest ? 0 : abs(cross(a - p, b - p)) / (first * second);
}

/// A free point off the line ab, on the side away from `p`.
Id point_aside(Sheet& sheet, Id a, Id b, Id p) {
    const Line<double> line{sheet.spot(a), unit(sheet.spot(b) - sheet.spot(a))};
    const double reach = std::max(
        {norm(sheet.spot(b) - line.base), norm(sheet.spot(p) - line.base), sheet.unit() / 2});
    const double side = offset(sheet.spot(p), line) > 0 ? -0.8 : 0.8;
    return sheet.any_point(
        op::Midpoint::apply(line.base, sheet.spot(p)) + scaled(left_of(line.along), side * reach),
        reach);
}

/// Completes the parallelogram p, from, to.
Id fourth_corner(Sheet& sheet, Id p, Id from, Id to) {
    const Id about_p = sheet.draw_circle(p, {from, to});
    const Id about_to = sheet.draw_circle(to, {from, p});
    return sheet.meet_at(about_p, about_to, sampled([&](Sample s) {
                             return sheet.spot(p, s) + (sheet.spot(to, s) - sheet.spot(from, s));
                         }));
}

/// The mirror image by two circles about marked points of the line, if two will do.
Id mirror_by_circles(Sheet& sheet, Id p, Id line) {
    const std::vector<Id> points = sheet.points_on(line);
    for (std::size_t second = 1; second < points.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            const Id a = points[first];
            const Id b = points[second];
            if (is_clear_corner(sheet, sheet.spot(p), sheet.spot(a), sheet.spot(b)) &&
                abs(offset(sheet.spot(p), sheet.line(line))) > sheet.unit() / 10) {
                const Id about_a = sheet.draw_circle(a, {a, p});
                return sheet.meet_again(about_a, sheet.draw_circle(b, {b, p}), p);
            }
        }
    }
    return no_stroke;
}

/// The third corner of the equilateral triangle on the left of ab.
Id equilateral_apex(Sheet& sheet, Id a, Id b) {
    const Id about_a = sheet.draw_circle(a, {a, b});
    return sheet.meet(about_a, sheet.draw_circle(b, {a, b}));
}

/// Two circles of one radius that cross on either side of ab.
std::array<Id, 2> equal_circles(Sheet& sheet, Id a, Id b) {
    Span radius{a, b};
    const Sampled<double> width = sheet.width(radius);
    const auto has_circle = [&](Id center) {
        return sheet.find(shape_of([&](Sample s) {
            return Circle<double>{sheet.spot(center, s), width[s]};
        })) != no_stroke;
    };
    if (sheet.is_compact() && width[0] > sheet.unit() / 2 && !has_circle(a) && !has_circle(b)) {
        const Spot way = rotated(sheet.spot(b) - sheet.spot(a), Aim{0.96, 0.28});
        radius.to = sheet.any_point(sheet.spot(a) + scaled(way, 0.59), width[0]);
    }
    const Id about_a = sheet.draw_circle(a, radius);
    return {about_a, sheet.draw_circle(b, radius)};
}

}  // namespace

Id origin(Sheet& sheet) {
    return sheet.mark({}, {"at"});
}

Ray east(Sheet& sheet) {
    return sheet.ray(sheet.axis(origin(sheet)), {});
}

Ray ray_through(Sheet& sheet, Id from, Id to) {
    return sheet.ray(sheet.join(from, to), unit(sheet.spot(to) - sheet.spot(from)));
}

bool are_apart(const Sheet& sheet, Id a, Id b) {
    const Sampled<double> width = sheet.width({a, b});
    return width[0] > sheet.noise() && is_steady(width);
}

bool is_clear_corner(const Sheet& sheet, const Spot& p, const Spot& a, const Spot& b) {
    return corner_quality(sheet, p, a, b) >= least_sine;
}

Id point_along(Sheet& sheet, Id line, Id p) {
    const Line<double> drawn = sheet.line(line);
    const Spot here = sheet.spot(p);
    const double reach = std::max(abs(offset(here, drawn)), sheet.unit() / 2);
    for (const Id known : sheet.points_on(line)) {
        const double run = abs(dot(sheet.spot(known) - here, drawn.along));
        if (run > reach / 3 && run < 8 * reach) {
            return known;
        }
    }
    for (const Id circle : sheet.circles_about(p)) {
        const Sampled<double> radius = sheet.width(sheet.radius(circle));
        if (radius[0] > std::hypot(offset(here, drawn), reach / 2) && radius[0] < 8 * reach &&
            is_steady(radius)) {
            return sheet.meet(line, circle);
        }
    }
    const Spot near = op::Foot::apply(here, drawn) + scaled(drawn.along, reach);
    const Id through = sheet.any_point(here + rotated(near - here, Aim{0.8, 0.6}), reach);
    return sheet.meet(line, sheet.draw_circle(p, {p, through}));
}

Id step_along(Sheet& sheet, Id start, const Ray& ray, const Span& span) {
    const Sampled<double> width = sheet.width(span);
    return sheet.meet_at(ray.line, sheet.draw_circle(start, span), sampled([&](Sample s) {
                             return sheet.spot(start, s) + scaled(sheet.way(ray, s), width[s]);
                         }));
}

Id intersect(Sheet& sheet, Id a, Id b, const Sampled<Spot>& target) {
    const auto is_line = [&](Id id) { return kind_of(sheet[id].value) == Kind::line; };
    if (is_line(b)) {
        return is_line(a) ? sheet.meet(a, b) : intersect(sheet, b, a, target);
    }
    const auto vanishes = [&](auto residual) {
        return always([&](Sample s) { return abs(residual(s)) <= 10 * sheet.noise(); });
    };
    for (const Id curve : {a, b}) {
        if (!is_line(curve) && vanishes([&](Sample s) { return sheet.circle(curve, s).radius; })) {
            return sheet.center(curve);
        }
    }
    if (is_line(a) && vanishes([&](Sample s) {
            return op::OffTangentLine::apply(sheet.line(a, s), sheet.circle(b, s));
        })) {
        return foot(sheet, sheet.center(b), a);
    }
    if (!is_line(a) && vanishes([&](Sample s) {
            return op::OffTangentCircles::apply(sheet.circle(a, s), sheet.circle(b, s));
        })) {
        return sheet.meet_at(sheet.join(sheet.center(a), sheet.center(b)), b, target);
    }
    return sheet.meet_at(a, b, target);
}

Id perpendicular_bisector(Sheet& sheet, Id a, Id b) {
    const auto [about_a, about_b] = equal_circles(sheet, a, b);
    const Id left = sheet.meet(about_a, about_b);
    const Id line = sheet.join(left, sheet.meet(about_a, about_b, 1));
    return sheet.explain(line, {"perpendicular_bisector", {a, b, no_stroke}});
}

Id midpoint(Sheet& sheet, Id a, Id b) {
    const Id known = sheet.find(shape_of(
        [&](Sample s) { return op::Midpoint::apply(sheet.spot(a, s), sheet.spot(b, s)); }));
    if (known != no_stroke) {
        return known;
    }
    if (!are_apart(sheet, a, b)) {
        // The diagonals of a parallelogram halve each other.
        const Id corner = point_aside(sheet, a, b, a);
        const Id opposite = shift(sheet, b, corner, a);
        return midpoint(sheet, corner, opposite);
    }
    const Id line = sheet.join(a, b);
    return sheet.explain(sheet.meet(line, perpendicular_bisector(sheet, a, b)),
                         {"midpoint", {a, b, no_stroke}});
}

Id circle_on_diameter(Sheet& sheet, Id a, Id b) {
    const Id center = midpoint(sheet, a, b);
    return sheet.explain(sheet.draw_circle(center, {center, a}), {"diameter", {a, b, no_stroke}});
}

Id perpendicular(Sheet& sheet, Id p, Id line) {
    const Id known = sheet.find(shape_of([&](Sample s) {
        return op::PerpendicularThrough::apply(sheet.line(line, s), sheet.spot(p, s));
    }));
    if (known != no_stroke) {
        return known;
    }
    Id second = mirror_by_circles(sheet, p, line);
    if (second == no_stroke && sheet.lies_on(p, line) && sheet.circles_about(p).empty()) {
        // By Thales: the far end of the diameter from where a circle through p cuts the line again.
        const double reach = sheet.unit() / 3;
        const Id center = sheet.any_point(
            op::LayOff::apply(sheet.spot(p), reach, rotated(sheet.line(line).along, Aim{0.6, 0.8})),
            reach);
        const Id circle = sheet.draw_circle(center, {center, p});
        const Id start = sheet.meet_again(line, circle, p);
        second = sheet.meet_again(sheet.join(start, center), circle, start);
    } else if (second == no_stroke) {
        const Id a = point_along(sheet, line, p);
        const Id b = sheet.meet_again(line, sheet.draw_circle(p, {p, a}), a);
        const Line<double> base{sheet.spot(a), unit(sheet.spot(b) - sheet.spot(a))};
        // Away from p, or where p is on the line, upward.
        const double lean = sheet.lies_on(p, line) ? -base.along.x : offset(sheet.spot(p), base);
        const auto [about_a, about_b] = equal_circles(sheet, a, b);
        second = sheet.meet(about_a, about_b, lean > 0 ? 1 : 0);
    }
    return sheet.explain(sheet.join(p, second), {"perpendicular", {line, p, no_stroke}});
}

Id parallel(Sheet& sheet, Id p, Id line) {
    const Id known = sheet.find(shape_of([&](Sample s) {
        return op::ParallelThrough::apply(sheet.line(line, s), sheet.spot(p, s));
    }));
    if (known != no_stroke) {
        return known;
    }
    const std::vector<Id>& points = sheet.points_on(line);
    const Id a = *std::min_element(points.begin(), points.end(), [&](Id first, Id second) {
        return norm(sheet.spot(first) - sheet.spot(p)) < norm(sheet.spot(second) - sheet.spot(p));
    });
    const Id b = point_along(sheet, line, a);
    return sheet.explain(sheet.join(p, shift(sheet, p, a, b)), {"parallel", {line, p, no_stroke}});
}

Id foot(Sheet& sheet, Id p, Id line) {
    const Id known = sheet.find(
        shape_of([&](Sample s) { return op::Foot::apply(sheet.spot(p, s), sheet.line(line, s)); }));
    return known != no_stroke ? known : sheet.meet(line, perpendicular(sheet, p, line));
}

Id bisector(Sheet& sheet, Id vertex, const Ray& u, const Ray& v) {
    const Id known = sheet.find(shape_of([&](Sample s) {
        return op::halving(sheet.spot(vertex, s), sheet.way(u, s), sheet.way(v, s));
    }));
    if (known != no_stroke) {
        return known;
    }
    if (dot(sheet.way(u), sheet.way(v)) > 0.98) {
        return perpendicular(sheet, vertex, bisector(sheet, vertex, u, v.opposite()));
    }
    const Span radius{vertex, point_along(sheet, u.line, vertex)};
    const Id a = step_along(sheet, vertex, u, radius);
    const Id b = step_along(sheet, vertex, v, radius);
    const Id apex = cross(sheet.way(u), sheet.way(v)) > 0 ? equilateral_apex(sheet, b, a)
                                                          : equilateral_apex(sheet, a, b);
    return sheet.explain(sheet.join(vertex, apex), {"bisector", {a, vertex, b}});
}

Id mirror_in_point(Sheet& sheet, Id p, Id center) {
    if (!are_apart(sheet, p, center)) {
        return shift(sheet, center, p, center);
    }
    return step_along(sheet, center, ray_through(sheet, p, center), {center, p});
}

Id mirror_in_line(Sheet& sheet, Id p, Id line) {
    const Id image = mirror_by_circles(sheet, p, line);
    return image != no_stroke ? sheet.explain(image, {"mirror_image", {p, line, no_stroke}})
                              : mirror_in_point(sheet, p, foot(sheet, p, line));
}

Id shift(Sheet& sheet, Id p, Id from, Id to) {
    const Id known = sheet.find(shape_of([&](Sample s) {
        return op::ShiftPoint::apply(sheet.spot(p, s), sheet.spot(from, s), sheet.spot(to, s));
    }));
    if (known != no_stroke) {
        return known;
    }
    const Spot start = sheet.spot(from);
    if (is_clear_corner(sheet, start, sheet.spot(p), sheet.spot(to))) {
        return fourth_corner(sheet, p, from, to);
    }
    if (norm(sheet.spot(p) - start) > norm(sheet.spot(to) - start)) {
        std::swap(p, to);
    }
    if (norm(sheet.spot(to) - start) < sheet.unit() / 20) {
        const Id detour = sheet.any_point(start + Spot{sheet.unit(), 0}, sheet.unit());
        return shift(sheet, shift(sheet, p, from, detour), detour, to);
    }
    if (are_apart(sheet, from, p)) {
        if (const Ray ray = ray_through(sheet, from, to); sheet.lies_on(p, ray.line)) {
            return step_along(sheet, p, ray, {from, to});
        }
    }
    const Id aside = point_aside(sheet, from, to, p);
    return fourth_corner(sheet, p, aside, fourth_corner(sheet, aside, from, to));
}

Id carry(Sheet& sheet, Id p, const std::array<Id, 2>& from, const std::array<Id, 2>& to) {
    const auto target = sampled([&](Sample s) {
        const auto way = [&](const std::array<Id, 2>& ends) {
            return unit(sheet.spot(ends[1], s) - sheet.spot(ends[0], s));
        };
        return sheet.spot(to[0], s) + rotated(sheet.spot(p, s) - sheet.spot(from[0], s),
                                              rotated(way(to), inverse(way(from))));
    });
    if (const Id known = sheet.find(shape_of([&](Sample s) { return target[s]; }));
        known != no_stroke) {
        return known;
    }
    const auto quality = [&](Id a, Id b) {
        return corner_quality(sheet, sheet.spot(p), sheet.spot(a), sheet.spot(b));
    };
    std::array<Id, 2> anchors = from;
    std::array<Id, 2> images = to;
    if (quality(from[0], from[1]) < least_sine) {
        if (are_apart(sheet, from[0], p) && sheet.lies_on(p, sheet.join(from[0], from[1]))) {
            const Id line = sheet.join(to[0], to[1]);
            return sheet.meet_at(line, sheet.draw_circle(to[0], {from[0], p}), target);
        }
        const Id apex = equilateral_apex(sheet, from[0], from[1]);
        const std::size_t replaced = quality(from[0], apex) > quality(from[1], apex) ? 1 : 0;
        if (quality(from[1 - replaced], apex) >= quality(from[0], from[1])) {
            anchors[replaced] = apex;
            images[replaced] = equilateral_apex(sheet, to[0], to[1]);
        }
    }
    const Id first = sheet.draw_circle(images[0], {anchors[0], p});
    return sheet.meet_at(first, sheet.draw_circle(images[1], {anchors[1], p}), target);
}

}  // namespace gcs::core::strokes
