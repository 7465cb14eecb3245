// Points that are fixed by other objects without any choice.
#pragma once

#include "kernels/formulas/motions.hpp"

namespace gcs::core::op {

struct Origin {
    template <class R>
    static Point<R> apply() {
        return {};
    }
};

struct Coordinates {
    template <class R>
    static Point<R> apply(const R& x, const R& y) {
        return {x, y};
    }
};

struct Center : Costs<0> {
    template <class R>
    static Point<R> apply(const Circle<R>& circle) {
        return circle.center;
    }
};

/// Some point of a line.
struct BaseOf {
    template <class R>
    static Point<R> apply(const Line<R>& line) {
        return line.base;
    }
};

struct MirrorInPoint {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Point<R>& center) {
        return center + (center - p);
    }
};

struct MirrorInLine {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Line<R>& line) {
        return MirrorInPoint::apply(p, Foot::apply(p, line));
    }
};

struct Along {
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const R& length) {
        return LayOff::apply(a, length, direction_between(judge, a, b));
    }
};

struct TurnAbout {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Point<R>& center, const R& degrees) {
        return center + rotated(p - center, Rotation::apply(degrees));
    }
};

struct Centroid : Costs<8> {
    template <class R>
    static Point<R> apply(const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        return scaled(a + b + c, R(R(1) / R(3)));
    }
    template <class R>
    static Point<R> equation(const Point<R>& a, const Point<R>& b, const Point<R>& c,
                             const Point<R>& g) {
        return a + b + c - scaled(g, R(3));
    }
};

/// Twice the signed area of a triangle that must not be flat.
template <class R>
R proper_area(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
    R area = cross(b - a, c - a);
    if (judge.sign(area, judge.size() * approximate(norm(b - a) + norm(c - a))) == 0) {
        judge.fail("flat_triangle");
        return R(1);
    }
    return area;
}

struct Circumcenter : Costs<8>, Fails<"if_flat"> {
    // With u = b - a and v = c - a, solves 2 u.x = |u|^2 and 2 v.x = |v|^2 for x.
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const Point<R> u = b - a;
        const Point<R> v = c - a;
        const Point<R> sum = scaled(u, dot(v, v)) - scaled(v, dot(u, u));
        return a + scaled(left_of(sum), R(R(0.5) / proper_area(judge, a, b, c)));
    }
};

struct Orthocenter : Costs<8>, Fails<"if_flat"> {
    // Sylvester: from the circumcentre, it is the sum of the vectors to the corners.
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const Point<R> o = Circumcenter::apply(judge, a, b, c);
        return a + (b - o) + (c - o);
    }
};

struct Incenter : Costs<8>, Fails<"if_flat"> {
    // The corners, each weighted by the side opposite.
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        proper_area(judge, a, b, c);
        if (judge.failed()) {
            return a;
        }
        const R ab = norm(b - a);
        const R ac = norm(c - a);
        return a + scaled(scaled(b - a, ac) + scaled(c - a, ab), R(R(1) / (ab + ac + norm(c - b))));
    }
};

}  // namespace gcs::core::op
