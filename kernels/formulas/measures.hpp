// Numbers read off a figure. A relation is measured by a residual that is zero where it holds,
// a condition by a margin that is positive where it holds.
#pragma once

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::op {

struct Distance {
    template <class R>
    static R apply(const Point<R>& a, const Point<R>& b) {
        return norm(b - a);
    }
    template <class R>
    static R equation(const Point<R>& a, const Point<R>& b, const R& length) {
        const Point<R> span = b - a;
        return dot(span, span) - length * length;
    }
};

struct Offset : IsPolynomial {
    template <class R>
    static R apply(const Point<R>& p, const Line<R>& line) {
        return offset(p, line);
    }
};

struct DistanceToLine {
    template <class R>
    static R apply(const Point<R>& p, const Line<R>& line) {
        return abs(offset(p, line));
    }
    template <class R>
    static R equation(const Point<R>& p, const Line<R>& line, const R& d) {
        const R height = offset(p, line);
        return height * height - d * d * dot(line.along, line.along);
    }
};

/// How far `p` is from `line`, counted along `normal`.
struct Rise {
    template <class R>
    static R apply(const Point<R>& p, const Line<R>& line, const Direction<R>& normal) {
        return dot(p - line.base, normal);
    }
};

struct Radius : Costs<0> {
    template <class R>
    static R apply(const Circle<R>& circle) {
        return circle.radius;
    }
};

struct Abscissa {
    template <class R>
    static R apply(const Point<R>& p) {
        return p.x;
    }
};

struct Ordinate {
    template <class R>
    static R apply(const Point<R>& p) {
        return p.y;
    }
};

struct SignedArea {
    template <class R>
    static R apply(const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        return cross(b - a, c - a) / R(2);
    }
    template <class R>
    static R equation(const Point<R>& a, const Point<R>& b, const Point<R>& c, const R& area) {
        return cross(b - a, c - a) - R(2) * area;
    }
};

struct Angle : Costs<4> {
    template <class R>
    static R apply(const Direction<R>& u, const Direction<R>& v) {
        return abs(Turn::apply(u, v));
    }
};

struct AngleOfLines : Costs<4> {
    template <class R>
    static R apply(const Line<R>& l, const Line<R>& m) {
        return abs(Slant::apply(l, m));
    }
};

struct OffParallel {
    template <class R>
    static R apply(const Line<R>& l, const Line<R>& m) {
        return cross(l.along, m.along);
    }
};

struct OffPerpendicular {
    template <class R>
    static R apply(const Line<R>& l, const Line<R>& m) {
        return dot(l.along, m.along);
    }
};

/// Zero where the turn from `m` to `l` is that from `l` to `n`.
struct OffEqualSlant {
    template <class R>
    static R apply(const Line<R>& l, const Line<R>& m, const Line<R>& n) {
        return cross(rotated(l.along, l.along), rotated(m.along, n.along));
    }
};

struct OffTangentLine {
    template <class R>
    static R apply(const Line<R>& line, const Circle<R>& circle) {
        return abs(offset(circle.center, line)) - circle.radius;
    }
};

/// How far centres at the distance `d` are from making circles of these radii touch.
struct OffTouching {
    template <class R>
    static R apply(const R& r, const R& s, const R& d) {
        const R outside = d - r - s;
        const R inside = d - abs(r - s);
        return abs(outside) < abs(inside) ? outside : inside;
    }
    template <class R>
    static R equation(const R& r, const R& s, const R& d) {
        return (d - r - s) * (d - r + s) * (d + r - s);
    }
};

struct OffTangentCircles {
    template <class R>
    static R apply(const Circle<R>& k, const Circle<R>& m) {
        return OffTouching::apply(k.radius, m.radius, norm(m.center - k.center));
    }
};

struct BetweenMargin {
    template <class R>
    static R apply(const Point<R>& a, const Point<R>& p, const Point<R>& b) {
        return dot(a - p, p - b);
    }
};

struct SameSideMargin {
    template <class R>
    static R apply(const Point<R>& p, const Point<R>& q, const Line<R>& line) {
        const R first = offset(p, line);
        const R second = offset(q, line);
        return std::max<R>(std::min<R>(first, second), -std::max<R>(first, second));
    }
};

struct InsideMargin {
    template <class R>
    static R apply(const Point<R>& p, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const auto [least, most] =
            std::minmax({cross(b - a, p - a), cross(c - b, p - b), cross(a - c, p - c)});
        return std::max<R>(least, -most);
    }
};

}  // namespace gcs::core::op
