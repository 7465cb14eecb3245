// Lines and circles.
#pragma once

#include "kernels/formulas/intersections.hpp"

namespace gcs::core::op {

struct XAxis {
    template <class R>
    static Line<R> apply() {
        return {};
    }
};

struct YAxis {
    template <class R>
    static Line<R> apply() {
        return {{}, {R(0), R(1)}};
    }
};

struct LineThrough : Costs<3> {
    template <class R>
    static Line<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b) {
        return {a, direction_between(judge, a, b)};
    }
};

struct LineAlong {
    template <class R>
    static Line<R> apply(const Point<R>& p, const Direction<R>& direction) {
        return {p, direction};
    }
};

struct Axis {
    template <class R>
    static Line<R> apply(const Point<R>& p, const R& degrees) {
        return {p, Rotation::apply(degrees)};
    }
};

struct ParallelThrough {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Point<R>& p) {
        return {p, line.along};
    }
};

struct PerpendicularThrough {
    template <class R>
    static Line<R> apply(const Line<R>& line, const Point<R>& p) {
        return {p, left_of(line.along)};
    }
};

struct PerpendicularBisector {
    template <class R>
    static Line<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b) {
        return {Midpoint::apply(a, b), left_of(direction_between(judge, a, b))};
    }
};

/// The line through `p` that halves the angle from `u` to `v`. It runs along u + v and across
/// u - v; the longer of the two is the better conditioned.
template <class R>
Line<R> halving(const Point<R>& p, const Direction<R>& u, const Direction<R>& v) {
    if (dot(u, v) >= R(0)) {
        return {p, unit(Point<R>{u.x + v.x, u.y + v.y})};
    }
    const Direction<R> across = unit(Point<R>{u.x - v.x, u.y - v.y});
    return {p, cross(u, v) >= R(0) ? left_of(across) : Direction<R>{across.y, -across.x}};
}

struct Bisector {
    template <class R>
    static Line<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const Direction<R> u = direction_between(judge, b, a);
        return halving(b, u, direction_between(judge, b, c));
    }
};

/// A parallel at a distance, on the left first.
struct ParallelAt : Branches {
    template <class R>
    static Line<R> apply(Judge& judge, const Line<R>& line, const R& distance) {
        const R shift =
            judge.length_sign(distance) != 0 && judge.branch() ? R(-distance) : distance;
        return {line.base + scaled(left_of(line.along), shift), line.along};
    }
};

/// The points as far from `l` as from `m`: two bisectors, or the one line midway between parallels.
struct Equidistant : Branches, Costs<5>, Fails<"if_one_line"> {
    template <class R>
    static Line<R> apply(Judge& judge, const Line<R>& l, const Line<R>& m) {
        if (judge.sign(cross(l.along, m.along), 1) == 0) {
            if (judge.length_sign(offset(l.base, m)) == 0) {
                judge.leave_open("lines_coincide");
            }
            return {Midpoint::apply(l.base, Foot::apply(l.base, m)), l.along};
        }
        const Line<R> inner = halving(MeetLines::apply(judge, l, m), l.along, m.along);
        return {inner.base, judge.branch() ? left_of(inner.along) : inner.along};
    }
};

/// A line that has `a` at the signed distance r, and `b` at s.
struct CommonTangent : Branches, Costs<8>, Fails<"if_no_tangent"> {
    // Its direction u has cross(u, b - a) = s - r, which fixes its angle with b - a up to a sign.
    template <class R>
    static Line<R> apply(Judge& judge, const Point<R>& a, const R& r, const Point<R>& b,
                         const R& s) {
        const R d = norm(b - a);
        const R rise = s - r;
        const int sign = judge.length_sign(d - abs(rise));
        if (sign < 0) {
            judge.fail("no_tangent", d, abs(rise));
        } else if (judge.length_sign(d) == 0) {
            judge.leave_open("points_coincide");
        }
        // With both points on the line, its two senses are one line.
        const bool joins = Judge::negligible(abs(r) + abs(s), judge.size());
        const R run = joins ? d : judge.root(R((d - rise) * (d + rise)), sign);
        const Direction<R> along = rotated(unit(b - a), unit(Point<R>{run, -rise}));
        return {a - scaled(left_of(along), r), along};
    }
};

struct CircleAbout : Costs<3> {
    template <class R>
    static Circle<R> apply(const Point<R>& center, const R& radius) {
        return {center, radius};
    }
};

struct CircleThrough : Costs<3> {
    template <class R>
    static Circle<R> apply(const Point<R>& center, const Point<R>& p) {
        return {center, norm(p - center)};
    }
};

struct Circumcircle : Costs<8>, Fails<"if_flat"> {
    template <class R>
    static Circle<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        return CircleThrough::apply(Circumcenter::apply(judge, a, b, c), a);
    }
};

struct Incircle : Costs<8>, Fails<"if_flat"> {
    template <class R>
    static Circle<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const Point<R> center = Incenter::apply(judge, a, b, c);
        return {center, abs(offset(center, Line<R>{a, unit(b - a)}))};
    }
};

/// The circle that touches the side bc, and the other two beyond it.
struct Excircle : Costs<8>, Fails<"if_flat"> {
    // The incentre's weights, with that of `a` negated. The radius is the area over s - |bc|.
    template <class R>
    static Circle<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        const R area = proper_area(judge, a, b, c);
        if (judge.failed()) {
            return {a, R(0)};
        }
        const R ab = norm(b - a);
        const R ac = norm(c - a);
        const R share = R(1) / (ab + ac - norm(c - b));
        return {a + scaled(scaled(b - a, ac) + scaled(c - a, ab), share), abs(area) * share};
    }
};

/// The points P from which `turn` takes the line Pa to the line Pb.
struct SeenUnder : Costs<8>, Fails<"if_straight_angle"> {
    // The angle at the centre is twice the inscribed one, so the centre stands cot(turn) half
    // chords above the chord's midpoint.
    template <class R>
    static Circle<R> apply(Judge& judge, const Point<R>& a, const Point<R>& b,
                           const Direction<R>& turn) {
        direction_between(judge, a, b);
        if (judge.sign(turn.y, 1) == 0) {
            judge.leave_open("lines_coincide");
            return {a, R(0)};
        }
        const R height = turn.x / (R(2) * turn.y);
        return CircleThrough::apply(Midpoint::apply(a, b) + scaled(left_of(b - a), height), a);
    }
};

}  // namespace gcs::core::op
