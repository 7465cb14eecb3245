// The values that a construction works with, generic in their number type.
#pragma once

#include <cmath>
#include <cstdint>
#include <variant>

namespace gcs {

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

/// The same shape with `convert` applied to each of its numbers.
template <class To, class From, class Convert>
Value<To> converted(const Value<From>& value, Convert convert) {
    const auto point = [&](const Point<From>& p) { return Point<To>{convert(p.x), convert(p.y)}; };
    const auto direction = [&](const Direction<From>& d) {
        return Direction<To>{convert(d.x), convert(d.y)};
    };
    switch (kind_of(value)) {
        case Kind::number:
            return convert(std::get<From>(value));
        case Kind::point:
            return point(std::get<Point<From>>(value));
        case Kind::direction:
            return direction(std::get<Direction<From>>(value));
        case Kind::line: {
            const auto& line = std::get<Line<From>>(value);
            return Line<To>{point(line.base), direction(line.along)};
        }
        case Kind::circle: {
            const auto& circle = std::get<Circle<From>>(value);
            return Circle<To>{point(circle.center), convert(circle.radius)};
        }
        case Kind::motion:
            break;
    }
    const auto& motion = std::get<Motion<From>>(value);
    return Motion<To>{direction(motion.turn), point(motion.shift)};
}

}  // namespace gcs
