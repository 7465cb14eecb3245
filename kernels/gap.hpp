// How far two values are from being one.
#pragma once

#include "kernels/formulas/elementary.hpp"

namespace gcs::core {

/// As a length, in a figure of this size. They are of one kind, or a point and a curve.
inline double gap_between(const Value<double>& a, const Value<double>& b, double size) {
    if (is_of_space(kind_of(a))) {
        const Point3<double> span = place_of(a) - place_of(b);
        const Point3<double>* axis = axis_of(b);
        const double* radius = radius_of(b);
        const double apart = axis == nullptr             ? norm(span)
                             : kind_of(b) == Kind::plane ? abs(dot(span, *axis))
                                                         : norm(cross(span, *axis));
        return kind_of(a) != kind_of(b) ? abs(apart - (radius != nullptr ? *radius : 0))
               : axis != nullptr        ? apart + size * norm(cross(*axis, *axis_of(a)))
               : radius != nullptr      ? apart + abs(*radius - *radius_of(a))
                                        : apart;
    }
    if (const auto* line = std::get_if<Line<double>>(&a)) {
        const auto& other = std::get<Line<double>>(b);
        return abs(offset(line->base, other)) + size * abs(cross(line->along, other.along));
    }
    if (const auto* circle = std::get_if<Circle<double>>(&a)) {
        const auto& other = std::get<Circle<double>>(b);
        return norm(circle->center - other.center) + abs(abs(circle->radius) - abs(other.radius));
    }
    if (const auto* way = std::get_if<Direction<double>>(&a)) {
        const auto& other = std::get<Direction<double>>(b);
        return size * std::hypot(way->x - other.x, way->y - other.y);
    }
    if (const auto* point = std::get_if<Point<double>>(&a)) {
        const auto* other = std::get_if<Point<double>>(&b);
        return other != nullptr ? norm(*point - *other) : abs(op::off_curve(*point, b));
    }
    return abs(std::get<double>(a) - std::get<double>(b));
}

}  // namespace gcs::core
