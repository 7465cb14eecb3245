// The constraints of space that are several equations, as numbers that vanish smoothly.
#pragma once

#include "kernels/operations.hpp"

namespace gcs::core {

/// How many equations a relation is.
constexpr std::size_t equations_in(Opcode relation) {
    using namespace op;
    return relation == opcode<OffLine> || relation == opcode<LineOffPlane> ||
                   (relation >= opcode<AxesAlong<Line3, Line3>> &&
                    relation <= opcode<AxesAlong<Plane, Plane>>)
               ? 2
               : 1;
}

/// Calls `add(gap, unit)` for each equation of such a relation or of an equality of two shapes, and
/// says whether it was one.
template <class R, class Add>
bool add_gaps_in_space(Opcode code, const Value<R>& left, const Value<R>& right, double size,
                       Add add) {
    const bool is_equality = is_of_space(kind_of(left)) && code == equality_test(kind_of(left));
    if (!is_equality && equations_in(code) == 1) {
        return false;
    }
    const Point3<R> span = place_of(left) - place_of(right);
    const Point3<R>* axis = axis_of(right);
    const auto add_across = [&](const Point3<R>& vector, double unit) {
        for (const Point3<R>& way : across(*axis)) {
            add(dot(vector, way), unit);
        }
    };
    if (axis == nullptr) {
        add(span.x, size);
        add(span.y, size);
        add(span.z, size);
        if (radius_of(left) != nullptr) {
            add(*radius_of(left) - *radius_of(right), size);
        }
        return true;
    }
    if (code == opcode<op::LineOffPlane>) {
        add(dot(*axis_of(left), *axis), 1);
    } else if (code != opcode<op::OffLine>) {
        add_across(*axis_of(left), 1);
    }
    if (is_equality || code == opcode<op::OffLine> || code == opcode<op::LineOffPlane>) {
        kind_of(right) == Kind::plane ? add(dot(span, *axis), size) : add_across(span, size);
    }
    return true;
}

}  // namespace gcs::core
