// The steps that yield a point or a vector.
#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

Place Expander::make_place() {
    switch (step().code) {
        case opcode<op::VectorBetween>: {
            const Span arrow = ends();
            return {arrow.to, arrow.from};
        }
        case opcode<op::VectorSum>: {
            // The second is laid from the tip of the first, which is best a true point.
            const std::size_t first = std::get<Place>(meanings_[input(1)]).tail == no_stroke &&
                                              std::get<Place>(meanings_[input(0)]).tail != no_stroke
                                          ? 1
                                          : 0;
            const Place start = std::get<Place>(meanings_[input(first)]);
            const Place added = vector(1 - first);
            return {shift(sheet_, start.tip, added.tail, added.tip), start.tail};
        }
        case opcode<op::Rotate>: {
            const Place arrow = vector(0);
            return {moved(sheet_, arrow.tip, {direction(1), arrow.tail, arrow.tail}), arrow.tail};
        }
        default:
            return {make_point()};
    }
}

Id Expander::make_point() {
    switch (step().code) {
        case opcode<op::Origin>:
            return origin(sheet_);
        case opcode<op::Coordinates>:
            return at_coordinates(number(0), number(1));
        case opcode<op::Midpoint>:
            return midpoint(sheet_, drawn(0), drawn(1));
        case opcode<op::Center>:
            return sheet_.center(drawn(0));
        case opcode<op::BaseOf>:
            return sheet_.points_on(drawn(0)).front();
        case opcode<op::Foot>:
            return foot(sheet_, drawn(0), drawn(1));
        case opcode<op::MirrorInPoint>:
            return mirror_in_point(sheet_, drawn(0), drawn(1));
        case opcode<op::LayOff>:
            return along(drawn(0), direction(2), length(1));
        case opcode<op::Polar>:
            return along(drawn(0), angle(2), length(1));
        case opcode<op::Along>: {
            const Ray toward = ray_through(sheet_, drawn(0), drawn(1));
            return lay_off(sheet_, drawn(0), toward, length(2));
        }
        case opcode<op::Centroid>: {
            const Id middle = midpoint(sheet_, drawn(1), drawn(2));
            if (!is_clear_corner(sheet_, target<Spot>()[0], sheet_.spot(drawn(0)),
                                 sheet_.spot(drawn(1)))) {
                return scaled_about(middle, drawn(0), {2.0 / 3});
            }
            const Id first = sheet_.join(drawn(0), middle);
            return sheet_.meet(first, sheet_.join(drawn(1), midpoint(sheet_, drawn(0), drawn(2))));
        }
        case opcode<op::Circumcenter>:
            return circumcenter();
        case opcode<op::Orthocenter>: {
            const Id first = perpendicular(sheet_, drawn(0), sheet_.join(drawn(1), drawn(2)));
            return sheet_.meet(first,
                               perpendicular(sheet_, drawn(1), sheet_.join(drawn(0), drawn(2))));
        }
        case opcode<op::Incenter>:
            return incenter();
        case opcode<op::MeetLines>:
        case opcode<op::MeetLineCircle>:
        case opcode<op::MeetCircles>:
            return intersect(sheet_, drawn(0), drawn(1), target<Spot>());
        case opcode<op::Apex>: {
            const Id end = along(origin(sheet_), {}, length(0));
            const Id first = sheet_.draw_circle(origin(sheet_), span_of(sheet_, length(1)));
            return intersect(sheet_, first, sheet_.draw_circle(end, span_of(sheet_, length(2))),
                             target<Spot>());
        }
        case opcode<op::Erect>: {
            if (program_.steps[input(2)].is<op::Apex>()) {
                return intersect(sheet_, drawn(0), drawn(1), target<Spot>());
            }
            const Id start = sheet_.center(drawn(0));
            const Ray base = ray_through(sheet_, start, sheet_.center(drawn(1)));
            return moved(sheet_, drawn(2), {direction_of(base), origin(sheet_), start});
        }
        case opcode<op::MeetLineAgain>:
        case opcode<op::MeetCircleAgain>:
            return met_again();
        case opcode<op::InvertPoint>:
            return inverted(drawn(0), drawn(1));
        case opcode<op::Harmonic>:
            return inverted(drawn(2), circle_on_diameter(sheet_, drawn(0), drawn(1)));
        default:
            return image(no_stroke);
    }
}

Id Expander::image(Id p) {
    const auto original = [&] { return p == no_stroke ? drawn(0) : p; };
    switch (step().code) {
        case opcode<op::MovePoint>:
        case opcode<op::MoveLine>:
        case opcode<op::MoveCircle>:
            return moved(sheet_, original(), motion(1));
        case opcode<op::TurnAbout>:
        case opcode<op::TurnLine>:
        case opcode<op::TurnCircle>:
            return moved(sheet_, original(), {angle(2), drawn(1), drawn(1)});
        case opcode<op::ShiftPoint>:
        case opcode<op::ShiftLine>:
        case opcode<op::ShiftCircle>:
            return shift(sheet_, original(), drawn(1), drawn(2));
        case opcode<op::ScalePoint>:
        case opcode<op::ScaleLine>:
        case opcode<op::ScaleCircle>:
            return scaled_about(original(), drawn(1), number(2));
        case opcode<op::MirrorInLine>:
        case opcode<op::MirrorLine>:
        case opcode<op::MirrorCircle>:
            return mirror_in_line(sheet_, original(), drawn(1));
        default:
            throw NoConstruction("no_expansion");
    }
}

Id Expander::at_coordinates(const Quantity& x, const Quantity& y) {
    if (x.is_written() && y.is_written()) {
        return sheet_.mark({x.factor, y.factor}, {"at"});
    }
    const Id start = origin(sheet_);
    const Length up = length_of(sheet_, y);
    const Id below = x.is_written() ? sheet_.mark({x.factor, 0}, {"at"})
                                    : along(start, {}, length_of(sheet_, x));
    if (up.terms.size() == 1 && are_apart(sheet_, start, below)) {
        const Id beside = along(start, {90}, up);
        if (is_clear_corner(sheet_, sheet_.spot(start), sheet_.spot(below), sheet_.spot(beside))) {
            return shift(sheet_, below, start, beside);
        }
    }
    return along(below, {90}, up);
}

Id Expander::along(Id start, const Turn& way, const Length& length) {
    // A figure's first side is marked as it is given.
    if (length.terms.size() == 1 && !length.terms[0].back && way.is_written() && way.degrees == 0 &&
        sheet_[start].purpose.key == "at" && length.terms[0].span.param == no_name) {
        const auto [from, to, param] = length.terms[0].span;
        if (const Purpose& given = sheet_[to].purpose;
            given.key == "given_length" && given.about[0] == from) {
            return sheet_.given_length_from(start, given.number);
        }
    }
    return length.is_zero() ? start : lay_off(sheet_, start, ray_at(sheet_, start, way), length);
}

Id Expander::scaled_about(Id p, Id center, const Quantity& ratio) {
    if (p == center) {
        return p;
    }
    if (ratio.is_written() && (ratio.factor == 0.5 || ratio.factor == 2)) {
        return ratio.factor == 2 ? mirror_in_point(sheet_, center, p) : midpoint(sheet_, center, p);
    }
    // The image of a segment is parallel to it. One from the centre will do, if it has a direction.
    const Id start = are_apart(sheet_, center, p)
                         ? center
                         : sheet_.any_point(sheet_.spot(p) + Spot{sheet_.unit(), 0}, sheet_.unit());
    const Id new_start = scaled_about(start, center, ratio);
    const Quantity distance = product(sheet_, ratio, quantity(unsigned_length(sheet_, {start, p})));
    const Turn way = direction_of(ray_through(sheet_, start, p));
    return along(new_start, way, length_of(sheet_, distance));
}

Id Expander::inverted(Id p, Id circle) {
    const Id center = sheet_.center(circle);
    const Length radius = unsigned_length(sheet_, sheet_.radius(circle));
    const Ray toward = ray_through(sheet_, center, p);
    const double share = sheet_.width({center, p})[0] / sheet_.circle(circle).radius;
    if (share > 0.6 && share < 8) {
        // The circle about p through the centre cuts the given one at the apex of two similar
        // isosceles triangles.
        const Id apex = sheet_.meet(circle, sheet_.draw_circle(p, {p, center}));
        return sheet_.meet_again(toward.line, sheet_.draw_circle(apex, {apex, center}), center);
    }
    const Length distance = unsigned_length(sheet_, {center, p});
    return lay_off(sheet_, center, toward, fourth_proportional(sheet_, radius, radius, distance));
}

Id Expander::circumcenter() {
    const Id first = perpendicular_bisector(sheet_, drawn(0), drawn(1));
    return sheet_.meet(first, perpendicular_bisector(sheet_, drawn(0), drawn(2)));
}

/// For an excircle, the second bisector is the outer one.
Id Expander::incenter() {
    const auto halving_at = [&](std::size_t corner) {
        const Ray first = ray_through(sheet_, drawn(corner), drawn(1 - corner));
        const bool is_outer = corner == 1 && step().is<op::Excircle>();
        return bisector(sheet_, drawn(corner), is_outer ? first.opposite() : first,
                        ray_through(sheet_, drawn(corner), drawn(2)));
    };
    const Id first = halving_at(0);
    return sheet_.meet(first, halving_at(1));
}

/// Where the two intersections may pass through each other, the new one is a mirror image.
Id Expander::met_again() {
    const Id known = drawn(2);
    const Sampled<Spot> wanted = target<Spot>();
    if (is_steady(sampled([&](Sample s) { return norm(wanted[s] - sheet_.spot(known, s)); }))) {
        return sheet_.meet_at(drawn(0), drawn(1), wanted);
    }
    const Id center = sheet_.center(drawn(1));
    const Id mirror = step().is<op::MeetLineAgain>() ? perpendicular(sheet_, center, drawn(0))
                                                     : sheet_.join(sheet_.center(drawn(0)), center);
    return mirror_in_line(sheet_, known, mirror);
}

}  // namespace gcs::core::strokes
