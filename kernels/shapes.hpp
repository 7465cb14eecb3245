// The values that a construction works with, generic in their number type.
#pragma once

#include <algorithm>
#include <array>
#include <boost/mp11/algorithm.hpp>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <numbers>
#include <span>
#include <string_view>
#include <variant>

#include "kernels/space.hpp"
#include "kernels/tolerances.hpp"

namespace gcs::core {

using std::atan2;
using std::cos;
using std::pow;
using std::round;
using std::sin;

/// A point, or the vector from the origin to it.
template <class R>
struct Point {
    R x{};
    R y{};
};

/// A unit vector, which is also the rotation that takes the x axis to it.
template <class R>
struct Direction {
    R x{1};
    R y{};
};

/// The sense of `along` is no part of the line: it only gives its two sides their names.
template <class R>
struct Line {
    Point<R> base;
    Direction<R> along;
};

template <class R>
struct Circle {
    Point<R> center;
    R radius{};
};

/// A rotation about the origin, then a translation.
template <class R>
struct Motion {
    Direction<R> turn;
    Point<R> shift;
};

template <class R>
using Value = std::variant<R, Point<R>, Direction<R>, Line<R>, Circle<R>, Motion<R>, Point3<R>,
                           Line3<R>, Plane<R>, Sphere<R>>;

/// In the order of Value's alternatives.
enum class Kind : std::uint8_t {
    number,
    point,
    direction,
    line,
    circle,
    motion,
    point3,
    line3,
    plane,
    sphere
};

inline constexpr std::size_t most_numbers = 6;

struct KindRow {
    std::string_view name;
    std::size_t numbers;     ///< That its struct holds.
    std::uint32_t freedoms;  ///< The ways in which it can change, as `displaced` takes them.
    Kind like;               ///< The kind that has its role in the plane.
    std::array<std::string_view, most_numbers> fields{};  ///< The names of its reported numbers.
};

inline constexpr auto kind_rows = std::to_array<KindRow>({
    {"number", 1, 1, Kind::number},
    {"point", 2, 2, Kind::point, {"x", "y"}},
    {"direction", 2, 1, Kind::direction},
    {"line", 4, 2, Kind::line, {"a", "b", "c"}},
    {"circle", 3, 3, Kind::circle, {"x", "y", "r"}},
    {"motion", 4, 3, Kind::motion},
    {"point", 3, 3, Kind::point, {"x", "y", "z"}},
    {"line", 6, 4, Kind::line, {"x", "y", "z", "dx", "dy", "dz"}},
    {"plane", 6, 3, Kind::line, {"a", "b", "c", "d"}},
    {"sphere", 4, 4, Kind::circle, {"x", "y", "z", "r"}},
});
static_assert(kind_rows.size() == std::variant_size_v<Value<double>>);

constexpr std::string_view kind_name(Kind kind) {
    return kind_rows[static_cast<std::size_t>(kind)].name;
}

constexpr std::size_t number_count(Kind kind) {
    return kind_rows[static_cast<std::size_t>(kind)].numbers;
}

constexpr std::uint32_t freedoms_of(Kind kind) {
    return kind_rows[static_cast<std::size_t>(kind)].freedoms;
}

constexpr Kind like(Kind kind) {
    return kind_rows[static_cast<std::size_t>(kind)].like;
}

constexpr bool is_of_space(Kind kind) {
    return kind >= Kind::point3;
}

/// None for a number.
constexpr std::span<const std::string_view> fields_of(Kind kind) {
    const auto& fields = kind_rows[static_cast<std::size_t>(kind)].fields;
    return {fields.begin(), std::ranges::find(fields, std::string_view())};
}

/// What a rigid figure keeps until it is placed.
constexpr int placement_freedoms(bool in_space) {
    return in_space ? 6 : 3;
}

inline constexpr double degrees_a_radian = 180 / std::numbers::pi;

/// Having an x and a y is not enough: a point in space would lose its z.
template <class V>
concept PlaneVector =
    std::is_same_v<V, Point<decltype(V::x)>> || std::is_same_v<V, Direction<decltype(V::x)>>;

template <class R>
Kind kind_of(const Value<R>& value) {
    return static_cast<Kind>(value.index());
}

template <class R>
Point<R> operator+(const Point<R>& a, const Point<R>& b) {
    return {a.x + b.x, a.y + b.y};
}

template <class R>
Point<R> operator-(const Point<R>& a, const Point<R>& b) {
    return {a.x - b.x, a.y - b.y};
}

template <PlaneVector Vector, std::same_as<decltype(Vector::x)> R>
Point<R> scaled(const Vector& v, const R& factor) {
    return {v.x * factor, v.y * factor};
}

template <PlaneVector U, PlaneVector V>
auto dot(const U& u, const V& v) -> decltype(u.x) {
    return u.x * v.x + u.y * v.y;
}

template <PlaneVector U, PlaneVector V>
auto cross(const U& u, const V& v) -> decltype(u.x) {
    return u.x * v.y - u.y * v.x;
}

template <class R>
R norm(const Point<R>& v) {
    return sqrt(dot(v, v));
}

/// A quarter turn counter-clockwise.
template <PlaneVector Vector>
Vector left_of(const Vector& v) {
    return {-v.y, v.x};
}

template <PlaneVector Vector, class R>
Vector rotated(const Vector& v, const Direction<R>& turn) {
    return {v.x * turn.x - v.y * turn.y, v.x * turn.y + v.y * turn.x};
}

template <class R>
Direction<R> inverse(const Direction<R>& turn) {
    return {turn.x, -turn.y};
}

/// The null vector gives the x axis, so that a failed step leaves no NaN behind it.
template <class R>
Direction<R> unit(const Point<R>& v) {
    const R length = norm(v);
    return length > R(0) ? Direction<R>{v.x / length, v.y / length} : Direction<R>{};
}

/// The signed distance of `p` from `line`: positive on its left.
template <class R>
R offset(const Point<R>& p, const Line<R>& line) {
    return cross(line.along, p - line.base);
}

/// A point, the centre of a circle or sphere, or some point of a line or plane. The plane is z = 0.
template <class R>
Point3<R> place_of(const Value<R>& shape) {
    const auto lifted = []<class Place>(const Place& at) -> Point3<R> {
        if constexpr (PlaneVector<Place>) {
            return {at.x, at.y, R(0)};
        } else {
            return at;
        }
    };
    return std::visit(
        [&](const auto& own) -> Point3<R> {
            if constexpr (requires { own.base; }) {
                return lifted(own.base);
            } else if constexpr (requires { own.center; }) {
                return lifted(own.center);
            } else if constexpr (requires { own.x; }) {
                return lifted(own);
            } else {
                return {};
            }
        },
        shape);
}

/// Of a line or plane of space, or else null.
template <class R>
const Point3<R>* axis_of(const Value<R>& shape) {
    const auto* line = std::get_if<Line3<R>>(&shape);
    const auto* plane = std::get_if<Plane<R>>(&shape);
    return line != nullptr ? &line->axis : plane != nullptr ? &plane->axis : nullptr;
}

/// Of a circle or sphere, or else null.
template <class R>
const R* radius_of(const Value<R>& shape) {
    const auto* circle = std::get_if<Circle<R>>(&shape);
    const auto* sphere = std::get_if<Sphere<R>>(&shape);
    return circle != nullptr ? &circle->radius : sphere != nullptr ? &sphere->radius : nullptr;
}

/// The same shape of space with amounts `by(0)`, `by(1)`, ... added: to the coordinates and the
/// radius, or else as two tilts of the axis and then the shifts across the line or plane.
template <class R, class Amount>
Value<R> displaced_in_space(const Value<R>& shape, Amount by, const R& length, const R& radians) {
    const Point3<R> place = place_of(shape);
    if (const Point3<R>* axis = axis_of(shape)) {
        const auto [u, v] = across(*axis);
        const Point3<R> tilted = unit(*axis + scaled(scaled(u, by(0)) + scaled(v, by(1)), radians));
        if (kind_of(shape) == Kind::plane) {
            return Plane<R>{place + scaled(*axis, R(length * by(2))), tilted};
        }
        return Line3<R>{place + scaled(scaled(u, by(2)) + scaled(v, by(3)), length), tilted};
    }
    const Point3<R> moved = place + scaled(Point3<R>{by(0), by(1), by(2)}, length);
    const R* radius = radius_of(shape);
    return radius != nullptr ? Value<R>(Sphere<R>{moved, abs(*radius + length * by(3))}) : moved;
}

/// The shape moved by one amount for each of its freedoms: a point's x and y, a circle's radius
/// after those, a line's shift to the left and its turn. An amount of 1 is `unit` for a number or a
/// length, and `radians` for a line's turn.
inline Value<double> displaced(const Value<double>& shape, const double* by, double unit,
                               double radians = 1) {
    if (is_of_space(kind_of(shape))) {
        return displaced_in_space(
            shape, [by](int index) { return by[index]; }, unit, radians);
    }
    const auto turn = [](double angle) { return Direction<double>{cos(angle), sin(angle)}; };
    if (const auto* point = std::get_if<Point<double>>(&shape)) {
        return *point + Point<double>{unit * by[0], unit * by[1]};
    }
    if (const auto* circle = std::get_if<Circle<double>>(&shape)) {
        return Circle<double>{circle->center + Point<double>{unit * by[0], unit * by[1]},
                              abs(circle->radius + unit * by[2])};
    }
    if (const auto* line = std::get_if<Line<double>>(&shape)) {
        return Line<double>{line->base + scaled(left_of(line->along), unit * by[0]),
                            rotated(line->along, turn(radians * by[1]))};
    }
    const auto* way = std::get_if<Direction<double>>(&shape);
    return way != nullptr ? Value<double>(rotated(*way, turn(by[0])))
                          : std::get<double>(shape) + unit * by[0];
}

/// A shape is a number, a point of space, or a pair of shapes.
template <class R, class Shape, class Visit>
void visit_numbers(Shape& shape, Visit& visit) {
    if constexpr (std::is_same_v<std::remove_const_t<Shape>, R>) {
        visit(shape);
    } else if constexpr (std::is_same_v<std::remove_const_t<Shape>, Point3<R>>) {
        visit(shape.x);
        visit(shape.y);
        visit(shape.z);
    } else {
        auto& [first, second] = shape;
        visit_numbers<R>(first, visit);
        visit_numbers<R>(second, visit);
    }
}

template <class R, class Visit>
void for_each_number(const Value<R>& value, Visit visit) {
    std::visit([&](const auto& shape) { visit_numbers<R>(shape, visit); }, value);
}

/// The shape whose numbers are `number(0)`, `number(1)`, ..., in the order of `for_each_number`.
template <class R, class Number>
Value<R> assembled(Kind kind, Number number) {
    return boost::mp11::mp_with_index<kind_rows.size()>(
        static_cast<std::size_t>(kind), [&](auto row) {
            std::variant_alternative_t<row, Value<R>> shape{};
            auto fill = [&, index = std::size_t{0}](R& place) mutable {
                place = R(number(index++));
            };
            visit_numbers<R>(shape, fill);
            return Value<R>(std::in_place_index<row>, std::move(shape));
        });
}

/// The same shape with `convert` applied to each of its numbers.
template <class To, class From, class Convert>
Value<To> converted(const Value<From>& value, Convert convert) {
    std::array<const From*, most_numbers> numbers{};
    std::size_t count = 0;
    for_each_number(value, [&](const From& number) { numbers[count++] = &number; });
    return assembled<To>(kind_of(value),
                         [&](std::size_t index) { return To(convert(*numbers[index])); });
}

}  // namespace gcs::core
