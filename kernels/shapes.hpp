// The values that a construction works with, generic in their number type.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <variant>

namespace gcs::core {

using std::abs;
using std::atan2;
using std::cos;
using std::pow;
using std::round;
using std::sin;
using std::sqrt;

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
using Value = std::variant<R, Point<R>, Direction<R>, Line<R>, Circle<R>, Motion<R>>;

/// In the order of Value's alternatives.
enum class Kind : std::uint8_t { number, point, direction, line, circle, motion };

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

template <class R, template <class> class Vector>
Point<R> scaled(const Vector<R>& v, const R& factor) {
    return {v.x * factor, v.y * factor};
}

template <class U, class V>
auto dot(const U& u, const V& v) -> decltype(u.x) {
    return u.x * v.x + u.y * v.y;
}

template <class U, class V>
auto cross(const U& u, const V& v) -> decltype(u.x) {
    return u.x * v.y - u.y * v.x;
}

template <class R>
R norm(const Point<R>& v) {
    return sqrt(dot(v, v));
}

/// A quarter turn counter-clockwise.
template <class Vector>
Vector left_of(const Vector& v) {
    return {-v.y, v.x};
}

template <class Vector, class R>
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

inline std::size_t number_count(Kind kind) {
    constexpr std::array<std::size_t, 6> counts{1, 2, 2, 4, 3, 4};
    return counts[static_cast<std::size_t>(kind)];
}

/// The shape whose numbers are `number(0)`, `number(1)`, ...
template <class R, class Number>
Value<R> assembled(Kind kind, Number number) {
    switch (kind) {
        case Kind::number:
            return R(number(0));
        case Kind::point:
            return Point<R>{number(0), number(1)};
        case Kind::direction:
            return Direction<R>{number(0), number(1)};
        case Kind::line:
            return Line<R>{{number(0), number(1)}, {number(2), number(3)}};
        case Kind::circle:
            return Circle<R>{{number(0), number(1)}, number(2)};
        case Kind::motion:
            break;
    }
    return Motion<R>{{number(0), number(1)}, {number(2), number(3)}};
}

/// Visits a shape's numbers in the order that `assembled` takes them.
template <class R, class Visit>
void for_each_number(const Value<R>& value, Visit visit) {
    const auto both = [&](const auto& vector) {
        visit(vector.x);
        visit(vector.y);
    };
    if (const auto* number = std::get_if<R>(&value)) {
        visit(*number);
    } else if (const auto* point = std::get_if<Point<R>>(&value)) {
        both(*point);
    } else if (const auto* direction = std::get_if<Direction<R>>(&value)) {
        both(*direction);
    } else if (const auto* line = std::get_if<Line<R>>(&value)) {
        both(line->base);
        both(line->along);
    } else if (const auto* circle = std::get_if<Circle<R>>(&value)) {
        both(circle->center);
        visit(circle->radius);
    } else {
        both(std::get<Motion<R>>(value).turn);
        both(std::get<Motion<R>>(value).shift);
    }
}

/// The same shape with `convert` applied to each of its numbers.
template <class To, class From, class Convert>
Value<To> converted(const Value<From>& value, Convert convert) {
    std::array<const From*, 4> numbers{};
    std::size_t count = 0;
    for_each_number(value, [&](const From& number) { numbers[count++] = &number; });
    return assembled<To>(kind_of(value),
                         [&](std::size_t index) { return To(convert(*numbers[index])); });
}

}  // namespace gcs::core
