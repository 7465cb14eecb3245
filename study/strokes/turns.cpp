#include "study/strokes/turns.hpp"

#include <optional>

#include "kernels/formulas/measures.hpp"

namespace gcs::core::strokes {

namespace {

/// The finest angle that halving a right angle or that of an equilateral triangle is used for.
constexpr double finest_half = 3.75;

Ray turned_by(Sheet& sheet, Id p, const Ray& ray, double degrees);

Ray parallel_ray(Sheet& sheet, Id p, const Ray& ray) {
    return sheet.ray(parallel(sheet, p, ray.line), sheet.way(ray));
}

/// The angle between two directions, if it is always one multiple of a right angle.
template <class First, class Second>
std::optional<double> right_angles_between(First from, Second to) {
    const auto angle = sampled([&](Sample s) { return op::Turn::apply(from(s), to(s)); });
    const double nearest = 90 * round(angle[0] / 90);
    return always(
               [&](Sample s) { return abs(op::wrapped(angle[s] - nearest, 360)) < 10 * rounding; })
               ? std::optional(nearest)
               : std::nullopt;
}

/// A vertex for the angle of two rays. Where they do not cross well, `second` is moved to it.
Id vertex_of(Sheet& sheet, const Ray& first, Ray& second) {
    for (const Id known : sheet.points_on(first.line)) {
        if (sheet.lies_on(known, second.line)) {
            return known;
        }
    }
    if (abs(cross(sheet.way(first), sheet.way(second))) > 0.25) {
        return sheet.meet(first.line, second.line);
    }
    const Id vertex = sheet.points_on(first.line).front();
    second = parallel_ray(sheet, vertex, second);
    return vertex;
}

/// Lays off the angle between two rays from `base`, at `p`: equal arcs have equal chords.
Ray copy_angle(Sheet& sheet, Id p, const Ray& base, const Ray& from, Ray to) {
    const Ray arm = parallel_ray(sheet, p, base);
    const Id vertex = vertex_of(sheet, from, to);
    // The acute angle of the same two lines has the chord that cuts its arc best.
    const bool obtuse = dot(sheet.way(from), sheet.way(to)) < 0;
    const Span radius{vertex, point_along(sheet, from.line, vertex)};
    const Id start = step_along(sheet, vertex, from, radius);
    const Id end = step_along(sheet, vertex, obtuse ? to.opposite() : to, radius);
    const Id new_start = step_along(sheet, p, arm, radius);
    const Ray copy = ray_through(sheet, p, carry(sheet, end, {vertex, start}, {p, new_start}));
    sheet.explain(copy.line, {"copied_angle", {start, vertex, end}});
    return obtuse ? copy.opposite() : copy;
}

/// The line at 60 degrees, or at a multiple of 36, from a ray through `p`: by its chord.
Id line_by_chord(Sheet& sheet, Id p, const Ray& ray, double degrees) {
    const Span radius{p, point_along(sheet, ray.line, p)};
    const Id circle = sheet.draw_circle(p, radius);
    const Id start = step_along(sheet, p, degrees < 90 ? ray : ray.opposite(), radius);
    const double acute = op::Acute::apply(degrees);
    Span chord{p, start};
    if (!is_whole(acute / 60)) {
        // The golden section of the radius is the side of the decagon, and gives the pentagon's.
        const Id top = sheet.meet(perpendicular(sheet, p, ray.line), circle);
        const Id middle = midpoint(sheet, p, start);
        const Id golden =
            sheet.meet_again(ray.line, sheet.draw_circle(middle, {middle, top}), start);
        chord = {golden, is_whole(acute / 72) ? top : p};
    }
    const Id end = sheet.meet(circle, sheet.draw_circle(start, chord), degrees > 90 ? 1 : 0);
    return sheet.explain(sheet.join(p, end), {"angle", {ray.line, no_stroke, no_stroke}, acute});
}

/// An angle that is a given is marked against the x axis, and copied from there.
Id line_at_given_angle(Sheet& sheet, Id p, const Ray& ray, double degrees) {
    const bool is_level = always([&](Sample s) { return abs(sheet.way(ray, s).y) < rounding; });
    const Id vertex = is_level && sheet[p].type == Stroke::Type::free_point ? p : origin(sheet);
    const Id end = sheet.mark(op::Polar::apply(sheet.spot(vertex), 0.93 * sheet.unit(), degrees),
                              {"given_angle", {vertex, no_stroke, no_stroke}, degrees});
    const Ray arm = ray_through(sheet, vertex, end);
    return is_level ? parallel(sheet, p, arm.line)
                    : copy_angle(sheet, p, ray, east(sheet), arm).line;
}

/// `degrees` is from 0 to 180.
Id line_turned_by(Sheet& sheet, Id p, const Ray& ray, double degrees) {
    if (is_whole(degrees / 90)) {
        return is_whole(degrees / 180) ? parallel(sheet, p, ray.line)
                                       : perpendicular(sheet, p, ray.line);
    }
    if (!is_drawable(degrees)) {
        return line_at_given_angle(sheet, p, ray, degrees);
    }
    const Ray arm = parallel_ray(sheet, p, ray);
    if (is_whole(degrees / 60) || is_whole(degrees / 36)) {
        return line_by_chord(sheet, p, arm, degrees);
    }
    for (const double step : {45.0, 30.0, 22.5, 15.0, 11.25, 7.5, finest_half}) {
        if (is_whole(degrees / step)) {
            const Ray before = turned_by(sheet, p, arm, degrees - step);
            return bisector(sheet, p, before, turned_by(sheet, p, arm, degrees + step));
        }
    }
    double fifths = 36;
    while (fifths < 144 && !is_whole((degrees - fifths) / finest_half)) {
        fifths += 36;
    }
    return turned_by(sheet, p, turned_by(sheet, p, arm, fifths), degrees - fifths).line;
}

Ray turned_by(Sheet& sheet, Id p, const Ray& ray, double degrees) {
    const auto way = [&](Sample s) {
        return rotated(sheet.way(ray, s), op::Rotation::apply(degrees));
    };
    Id line = sheet.find(shape_of([&](Sample s) {
        return Line<double>{sheet.spot(p, s), way(s)};
    }));
    if (line == no_stroke) {
        line = line_turned_by(sheet, p, ray, degrees - 180 * std::floor(degrees / 180));
    }
    return sheet.ray(line, way(0));
}

/// The same turn with its rays joined into one.
Turn as_one_ray(Sheet& sheet, const Turn& turn) {
    const Id p = sheet.points_on((turn.plus.empty() ? turn.minus : turn.plus).front().line).front();
    return {turn.degrees, {ray_at(sheet, p, {0, turn.plus, turn.minus})}};
}

}  // namespace

bool is_drawable(double degrees) {
    return is_whole(degrees / 0.75);
}

Turn direction_of(const Ray& ray) {
    return {0, {ray}};
}

Turn negated(const Turn& turn) {
    return {-turn.degrees, turn.minus, turn.plus};
}

Aim way_of(const Sheet& sheet, const Turn& turn, Sample s) {
    Aim way = op::Rotation::apply(turn.degrees);
    for (const Ray& ray : turn.plus) {
        way = rotated(way, sheet.way(ray, s));
    }
    for (const Ray& ray : turn.minus) {
        way = rotated(way, inverse(sheet.way(ray, s)));
    }
    return way;
}

Turn sum(Sheet& sheet, const Turn& a, const Turn& b) {
    Turn total{a.degrees + b.degrees};
    const auto include = [&](const Ray& ray, int sign) {
        const auto way = [&](Sample s) { return sheet.way(ray, s); };
        std::vector<Ray>& others = sign > 0 ? total.minus : total.plus;
        for (auto other = others.begin(); other != others.end(); ++other) {
            if (const auto angle =
                    right_angles_between([&](Sample s) { return sheet.way(*other, s); }, way)) {
                total.degrees += sign * *angle;
                others.erase(other);
                return;
            }
        }
        (sign > 0 ? total.plus : total.minus).push_back(ray);
    };
    for (const Turn* part : {&a, &b}) {
        for (const Ray& ray : part->plus) {
            include(ray, 1);
        }
        for (const Ray& ray : part->minus) {
            include(ray, -1);
        }
    }
    total.degrees = op::wrapped(total.degrees, 360);
    constexpr std::size_t most_rays = 3;
    return total.plus.size() + total.minus.size() > most_rays ? as_one_ray(sheet, total) : total;
}

Turn half(Sheet& sheet, const Turn& turn) {
    if (turn.is_written()) {
        return {turn.degrees / 2};
    }
    const Turn pair =
        turn.plus.size() > 1 || turn.minus.size() > 1 ? as_one_ray(sheet, turn) : turn;
    const Ray from = pair.minus.empty() ? east(sheet) : pair.minus[0];
    Ray to = pair.plus.empty() ? east(sheet) : pair.plus[0];
    const Id vertex = vertex_of(sheet, from, to);
    return {turn.degrees / 2, {{bisector(sheet, vertex, from, to)}}, {from}};
}

Turn aimed(const Sheet& sheet, const Turn& turn, const Sampled<Aim>& target) {
    Turn best;
    double least = std::numeric_limits<double>::infinity();
    for (Turn option : {turn, negated(turn)}) {
        option.degrees += 90 * round(op::Turn::apply(way_of(sheet, option), target[0]) / 90);
        double miss = 0;
        for (Sample s = 0; s < sample_count; ++s) {
            miss += op::Angle::apply(way_of(sheet, option, s), target[s]);
        }
        if (miss < least - tolerances::half_digits) {
            least = miss;
            best = option;
        }
    }
    return best;
}

Ray ray_at(Sheet& sheet, Id p, const Turn& direction) {
    const Id known = sheet.find(shape_of([&](Sample s) {
        return Line<double>{sheet.spot(p, s), way_of(sheet, direction, s)};
    }));
    if (known != no_stroke) {
        return sheet.ray(known, way_of(sheet, direction));
    }
    // One ray is the first arm, at best one through p. The others pair up into angles.
    std::vector<Ray> plus = direction.plus;
    std::vector<Ray> minus = direction.minus;
    while (plus.size() != minus.size() + 1) {
        (plus.size() <= minus.size() ? plus : minus).push_back(east(sheet));
    }
    const auto through_p = std::find_if(plus.begin(), plus.end(),
                                        [&](const Ray& ray) { return sheet.lies_on(p, ray.line); });
    if (through_p != plus.end()) {
        std::iter_swap(through_p, plus.end() - 1);
    }
    Ray ray = plus.back();
    double degrees = direction.degrees;
    for (std::size_t index = 0; index < minus.size(); ++index) {
        if (const auto angle =
                right_angles_between([&](Sample s) { return sheet.way(minus[index], s); },
                                     [&](Sample s) { return sheet.way(plus[index], s); })) {
            degrees += *angle;
        } else {
            ray = copy_angle(sheet, p, ray, minus[index], plus[index]);
        }
    }
    return turned_by(sheet, p, ray, degrees);
}

Id moved(Sheet& sheet, Id p, const Move& move) {
    if (p == move.from ||
        right_angles_between([](Sample) { return Aim{}; },
                             [&](Sample s) { return way_of(sheet, move.turn, s); }) == 0.0) {
        return shift(sheet, p, move.from, move.to);
    }
    // A second point fixes the motion. One on the first arm of the turn needs no angle copied.
    Id second = p;
    if (!move.turn.minus.empty() && sheet.lies_on(move.from, move.turn.minus[0].line)) {
        second = point_along(sheet, move.turn.minus[0].line, move.from);
    } else if (!are_apart(sheet, move.from, p)) {
        second = sheet.any_point(sheet.spot(p) + Spot{sheet.unit(), 0}, sheet.unit());
    }
    const Turn way = sum(sheet, move.turn, direction_of(ray_through(sheet, move.from, second)));
    const Id image = step_along(sheet, move.to, ray_at(sheet, move.to, way), {move.from, second});
    return carry(sheet, p, {move.from, second}, {move.to, image});
}

}  // namespace gcs::core::strokes
