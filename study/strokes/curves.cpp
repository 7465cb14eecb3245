// The steps that yield a line or a circle.
#include "kernels/formulas/curves.hpp"

#include "study/strokes/expander.hpp"

namespace gcs::core::strokes {

Id Expander::make_line() {
    switch (step().code) {
        case opcode<op::XAxis>:
            return east(sheet_).line;
        case opcode<op::YAxis>:
            return ray_at(sheet_, origin(sheet_), {90}).line;
        case opcode<op::LineThrough>:
            return sheet_.join(drawn(0), drawn(1));
        case opcode<op::LineAlong>:
            return ray_at(sheet_, drawn(0), direction(1)).line;
        case opcode<op::Axis>:
            return ray_at(sheet_, drawn(0), angle(1)).line;
        case opcode<op::ParallelThrough>:
            return parallel(sheet_, drawn(1), drawn(0));
        case opcode<op::PerpendicularThrough>:
            return perpendicular(sheet_, drawn(1), drawn(0));
        case opcode<op::PerpendicularBisector>:
            return perpendicular_bisector(sheet_, drawn(0), drawn(1));
        case opcode<op::Bisector>: {
            const Ray first = ray_through(sheet_, drawn(1), drawn(0));
            return bisector(sheet_, drawn(1), first, ray_through(sheet_, drawn(1), drawn(2)));
        }
        case opcode<op::ParallelAt>: {
            const Ray given = ray(0);
            const Quantity distance =
                signed_like(sheet_, number(1), sampled([&](Sample s) {
                                return offset(target<Line<double>>()[s].base,
                                              std::get<Line<double>>(trace_[input(0)][s]));
                            }));
            return parallel_at(sheet_.points_on(given.line).front(), given,
                               length_of(sheet_, distance));
        }
        case opcode<op::Equidistant>:
            return equidistant();
        case opcode<op::CommonTangent>:
            return common_tangent();
        case opcode<op::RadicalAxis>:
            return radical_axis();
        case opcode<op::MoveLine>:
        case opcode<op::ScaleLine>:
        case opcode<op::ShiftLine>:
        case opcode<op::TurnLine>:
        case opcode<op::MirrorLine>:
            return image_of_line();
        default:
            throw NoConstruction("no_expansion");
    }
}

/// The parallel at a signed distance on the left, set off from `start`, which is on the ray.
Id Expander::parallel_at(Id start, const Ray& ray, const Length& distance) {
    return parallel(sheet_, along(start, {90, {ray}}, distance), ray.line);
}

Id Expander::equidistant() {
    const Ray first = ray(0);
    const Ray second = ray(1);
    if (always([&](Sample s) {
            return abs(cross(sheet_.way(first, s), sheet_.way(second, s))) < rounding;
        })) {
        const Id start = sheet_.points_on(first.line).front();
        return perpendicular_bisector(sheet_, start, foot(sheet_, start, second.line));
    }
    const Aim inner = op::halving(Spot{}, sheet_.way(first), sheet_.way(second)).along;
    const bool is_inner = abs(dot(inner, target<Line<double>>()[0].along)) > 0.5;
    return bisector(sheet_, sheet_.meet(first.line, second.line), first,
                    is_inner ? second : second.opposite());
}

/// Both circles shrink until one is a point. The tangent from that is parallel to the one sought.
Id Expander::common_tangent() {
    const std::size_t near = number(3).is_zero() ? 2 : 0;
    const Id a = drawn(near);
    const Id b = drawn(2 - near);
    const Sampled<Line<double>> wanted = target<Line<double>>();
    const Quantity rise = sum(sheet_, number(3 - near), -1 * number(1 + near));
    const Sampled<double> height = value_of(sheet_, rise);
    const Sampled<Spot> contact = sampled(
        [&](Sample s) { return sheet_.spot(b, s) - scaled(left_of(wanted[s].along), height[s]); });
    const Ray centers = ray_through(sheet_, a, b);
    Id guide = centers.line;
    if (always([&](Sample s) {
            return norm(contact[s] - sheet_.spot(a, s)) < 1e3 * sheet_.noise();
        })) {
        guide = perpendicular(sheet_, a, centers.line);
    } else if (is_steady(height)) {
        const Id shrunk = sheet_.draw_circle(b, span_of(sheet_, length_of(sheet_, rise)));
        const Id touch = sheet_.meet_at(circle_on_diameter(sheet_, a, b), shrunk, contact);
        if (number(1 + near).is_zero()) {
            return sheet_.join(a, touch);
        }
        const Ray normal = sheet_.ray(sheet_.join(b, touch), left_of(wanted[0].along));
        const Id on_far = lay_off(sheet_, b, normal, negated(length(3 - near)));
        return sheet_.join(on_far, shift(sheet_, on_far, touch, a));
    } else if (!rise.is_zero()) {
        // The radii are about equal, so their difference is set off with its sign.
        const Id beside = parallel_at(a, centers, length_of(sheet_, -1 * rise));
        const Id circle = sheet_.draw_circle(a, {a, b});
        guide = sheet_.join(a, sheet_.meet_at(beside, circle, sampled([&](Sample s) {
                                                  return sheet_.spot(a, s) +
                                                         scaled(wanted[s].along,
                                                                sheet_.circle(circle, s).radius);
                                              })));
    }
    return parallel_at(a, sheet_.ray(guide, wanted[0].along), negated(length(1 + near)));
}

Id Expander::radical_axis() {
    const Id k = drawn(0);
    const Id m = drawn(1);
    const Span centers{sheet_.center(k), sheet_.center(m)};
    const double radius = sheet_.circle(k).radius;
    if (abs(offset(sheet_.spot(centers.from), target<Line<double>>()[0])) < 0.95 * radius) {
        const Id first = sheet_.meet(k, m);
        return sheet_.join(first, sheet_.meet(k, m, 1));
    }
    // It lies (r^2 - s^2) / (2 d) beyond the midpoint of the centres.
    const Length r = unsigned_length(sheet_, sheet_.radius(k));
    const Length s = unsigned_length(sheet_, sheet_.radius(m));
    const Quantity both = quantity(sum(sheet_, r, s));
    const Quantity excess = product(sheet_, both, quantity(sum(sheet_, r, negated(s))));
    const Length beyond =
        length_of(sheet_, quotient(sheet_, excess, 2 * quantity(unsigned_length(sheet_, centers))));
    const Ray axis = ray_through(sheet_, centers.from, centers.to);
    const Id middle = midpoint(sheet_, centers.from, centers.to);
    return perpendicular(sheet_, lay_off(sheet_, middle, axis, beyond), axis.line);
}

Id Expander::image_of_line() {
    const Id line = drawn(0);
    const Id start = sheet_.points_on(line).front();
    const Id new_start = image(start);
    if (is_one_of<op::ScaleLine, op::ShiftLine>(step())) {
        return parallel(sheet_, new_start, line);
    }
    return sheet_.join(new_start, image(point_along(sheet_, line, start)));
}

Id Expander::make_circle() {
    const auto through_first = [&](Id center) {
        return sheet_.draw_circle(center, {center, drawn(0)});
    };
    switch (step().code) {
        case opcode<op::CircleAbout>:
            return sheet_.draw_circle(drawn(0), span_of(sheet_, length(1)));
        case opcode<op::CircleThrough>:
            return sheet_.draw_circle(drawn(0), {drawn(0), drawn(1)});
        case opcode<op::Circumcircle>:
            return through_first(circumcenter());
        case opcode<op::Incircle>:
        case opcode<op::Excircle>: {
            const Id center = incenter();
            return sheet_.draw_circle(
                center, {center, foot(sheet_, center, sheet_.join(drawn(0), drawn(1)))});
        }
        case opcode<op::SeenUnder>: {
            // The radius to an end of the chord makes the complement of the angle with it.
            const Turn way =
                sum(sheet_, {90, {ray_through(sheet_, drawn(0), drawn(1))}}, negated(direction(2)));
            const Id radius = ray_at(sheet_, drawn(0), way).line;
            return through_first(
                sheet_.meet(radius, perpendicular_bisector(sheet_, drawn(0), drawn(1))));
        }
        case opcode<op::ScaleCircle>: {
            const Id center = image(sheet_.center(drawn(0)));
            const Quantity radius = quantity(unsigned_length(sheet_, sheet_.radius(drawn(0))));
            return sheet_.draw_circle(
                center, span_of(sheet_, length_of(sheet_, product(sheet_, number(2), radius))));
        }
        case opcode<op::MoveCircle>:
        case opcode<op::ShiftCircle>:
        case opcode<op::TurnCircle>:
        case opcode<op::MirrorCircle>:
            return sheet_.draw_circle(image(sheet_.center(drawn(0))), sheet_.radius(drawn(0)));
        default:
            throw NoConstruction("no_expansion");
    }
}

}  // namespace gcs::core::strokes
