// Images of points, lines and circles, and the constructions that rest on the power of a point.
#pragma once

#include "kernels/formulas/curves.hpp"

namespace gcs::core::op {

/// The homothety about `center`.
struct ScalePoint : Costs<5> {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Point<R>& center, const R& ratio) {
        return center + scaled(p - center, ratio);
    }
    template <class R>
    static Point<R> equation(const Point<R>& p, const Point<R>& center, const R& ratio,
                             const Point<R>& image) {
        return apply(p, center, ratio) - image;
    }
};

struct ScaleLine {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Point<R>& center, const R& ratio) {
        return {ScalePoint::apply(line.base, center, ratio), line.along};
    }
};

struct ScaleCircle {
    template <class R>
    static Circle<R> apply(const Circle<R>& circle, const Point<R>& center, const R& ratio) {
        return {ScalePoint::apply(circle.center, center, ratio), abs(ratio) * circle.radius};
    }
};

/// The translation that takes `from` to `to`.
struct ShiftPoint : Costs<5> {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Point<R>& from, const Point<R>& to) {
        return p + (to - from);
    }
};

struct ShiftLine {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Point<R>& from, const Point<R>& to) {
        return {ShiftPoint::apply(line.base, from, to), line.along};
    }
};

struct ShiftCircle {
    template <class R>
    static Circle<R> apply(const Circle<R>& circle, const Point<R>& from, const Point<R>& to) {
        return {ShiftPoint::apply(circle.center, from, to), circle.radius};
    }
};

struct TurnLine {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Point<R>& center, const R& degrees) {
        const Direction<R> turn = Rotation::apply(degrees);
        return {center + rotated(line.base - center, turn), rotated(line.along, turn)};
    }
};

struct TurnCircle {
    template <class R>
    static Circle<R> apply(const Circle<R>& circle, const Point<R>& center, const R& degrees) {
        return {TurnAbout::apply(circle.center, center, degrees), circle.radius};
    }
};

struct MirrorLine {
    // A mirror at the angle m takes the angle a to 2 m - a.
    template <class R>
    static Line<R> apply(const Line<R>& line, const Line<R>& mirror) {
        return {MirrorInLine::apply(line.base, mirror),
                rotated(rotated(mirror.along, mirror.along), inverse(line.along))};
    }
};

struct MirrorCircle {
    template <class R>
    static Circle<R> apply(const Circle<R>& circle, const Line<R>& mirror) {
        return {MirrorInLine::apply(circle.center, mirror), circle.radius};
    }
};

/// Where a line and a circle that both hold `p` meet again.
struct MeetLineAgain {
    template <class R>
    static Point<R> apply(const Line<R>& line, const Circle<R>& circle, const Point<R>& p) {
        return MirrorInPoint::apply(p, Foot::apply(circle.center, line));
    }
};

struct MeetCircleAgain : Fails<"if_concentric"> {
    template <class R>
    static Point<R> apply(Judge& judge, const Circle<R>& k, const Circle<R>& m, const Point<R>& p) {
        return MirrorInLine::apply(p, LineThrough::apply(judge, k.center, m.center));
    }
};

struct InvertPoint : Fails<"if_at_center"> {
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& p, const Circle<R>& circle) {
        const Direction<R> way = direction_between(judge, circle.center, p);
        if (judge.failed()) {
            return p;
        }
        return LayOff::apply(circle.center,
                             R(circle.radius * circle.radius / norm(p - circle.center)), way);
    }
};

/// The points that have one power for both circles.
struct RadicalAxis : Fails<"if_concentric"> {
    template <class R>
    static Line<R> apply(Judge& judge, const Circle<R>& k, const Circle<R>& m) {
        const Direction<R> way = direction_between(judge, k.center, m.center);
        if (judge.failed()) {
            return {};
        }
        const R d = norm(m.center - k.center);
        // At the distance x from k's centre, x^2 - r^2 = (d - x)^2 - s^2.
        const R reach = (d * d + (k.radius - m.radius) * (k.radius + m.radius)) / (R(2) * d);
        return {LayOff::apply(k.center, reach, way), left_of(way)};
    }
};

/// The point that divides ab in the ratio that `p` does, outside for inside.
struct Harmonic : Costs<8>, Fails<"if_at_center"> {
    // It is the inverse of p in the circle on the diameter ab.
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& p) {
        return InvertPoint::apply(judge, p, CircleThrough::apply(Midpoint::apply(a, b), a));
    }
};

}  // namespace gcs::core::op
