// Vectors, directions and rigid motions.
#pragma once

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::op {

/// The direction from `a` to `b`, where a step needs it to go on.
template <class R>
Direction<R> direction_between(Judge& judge, const Point<R>& a, const Point<R>& b) {
    if (judge.length_sign(norm(b - a)) == 0) {
        judge.leave_open("points_coincide");
    }
    return unit(b - a);
}

struct East {
    template <class R>
    static Direction<R> apply() {
        return {};
    }
};

struct Heading : Costs<0> {
    template <class R>
    static Direction<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b) {
        return direction_between(judge, a, b);
    }
    template <class R>
    static R equation(const Point<R>& a, const Point<R>& b, const Direction<R>& way) {
        return cross(way, b - a);
    }
};

/// The direction of a vector that is sure to have one.
struct Normalise {
    template <class R>
    static Direction<R> apply(const Point<R>& v) {
        return unit(v);
    }
};

struct DirectionOf {
    template <class R>
    static Direction<R> apply(const Line<R>& line) {
        return line.along;
    }
};

struct QuarterTurn {
    template <class R>
    static Direction<R> apply(const Direction<R>& d) {
        return left_of(d);
    }
};

struct Compose {
    template <class R>
    static Direction<R> apply(const Direction<R>& a, const Direction<R>& b) {
        return rotated(a, b);
    }
};

struct Invert {
    template <class R>
    static Direction<R> apply(const Direction<R>& d) {
        return inverse(d);
    }
};

/// A direction or its opposite.
struct EitherWay : Branches {
    template <class R>
    static Direction<R> apply(Judge& judge, const Direction<R>& d) {
        return judge.branch() ? Direction<R>{-d.x, -d.y} : d;
    }
};

/// A rotation or its inverse: the two sides on which an unsigned angle can be laid off.
struct EitherSide : Branches {
    template <class R>
    static Direction<R> apply(Judge& judge, const Direction<R>& turn) {
        return judge.sign(turn.y, 1) != 0 && judge.branch() ? inverse(turn) : turn;
    }
};

/// The same between lines, where the two sides of a right angle are one.
struct EitherSlant : Branches {
    template <class R>
    static Direction<R> apply(Judge& judge, const Direction<R>& turn) {
        return judge.sign(turn.x * turn.y, 1) != 0 && judge.branch() ? inverse(turn) : turn;
    }
};

/// Either of the two axes whose turn, taken twice, is this one modulo a half turn.
struct EitherHalf : Branches {
    // tan(t / 2) = sin t / (1 + cos t) = (1 - cos t) / sin t: whichever does not cancel.
    template <class R>
    static Direction<R> apply(Judge& judge, const Direction<R>& turn) {
        const Direction<R> half =
            unit(turn.x < R(0) ? Point<R>{turn.y, R(1) - turn.x} : Point<R>{R(1) + turn.x, turn.y});
        return judge.branch() ? left_of(half) : half;
    }
};

struct Cosine {
    template <class R>
    static R apply(const Direction<R>& d) {
        return d.x;
    }
};

struct Sine {
    template <class R>
    static R apply(const Direction<R>& d) {
        return d.y;
    }
};

/// For two directions along one axis: 1 if they agree, and -1 if not.
struct Sense {
    template <class R>
    static R apply(const Direction<R>& u, const Direction<R>& v) {
        return dot(u, v) < R(0) ? R(-1) : R(1);
    }
};

struct VectorSum {
    template <class R>
    static Point<R> apply(const Point<R>& u, const Point<R>& v) {
        return u + v;
    }
};

struct VectorBetween {
    template <class R>
    static Point<R> apply(const Point<R>& from, const Point<R>& to) {
        return to - from;
    }
};

struct Rotate {
    template <class R>
    static Point<R> apply(const Point<R>& v, const Direction<R>& turn) {
        return rotated(v, turn);
    }
};

/// The motion that turns by `turn` and takes `from` to `to`.
struct MotionTaking {
    template <class R>
    static Motion<R> apply(const Direction<R>& turn, const Point<R>& from, const Point<R>& to) {
        return {turn, to - rotated(from, turn)};
    }
};

struct MovePoint {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Motion<R>& motion) {
        return rotated(p, motion.turn) + motion.shift;
    }
};

struct MoveLine {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Motion<R>& motion) {
        return {MovePoint::apply(line.base, motion), rotated(line.along, motion.turn)};
    }
};

struct MoveCircle {
    template <class R>
    static Circle<R> apply(const Circle<R>& circle, const Motion<R>& motion) {
        return {MovePoint::apply(circle.center, motion), circle.radius};
    }
};

/// One motion after another.
struct Chain {
    template <class R>
    static Motion<R> apply(const Motion<R>& first, const Motion<R>& second) {
        return {rotated(first.turn, second.turn), MovePoint::apply(first.shift, second)};
    }
};

}  // namespace gcs::core::op
