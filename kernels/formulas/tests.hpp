// Steps that build nothing: they end a branch on which something does not hold.
#pragma once

#include "kernels/formulas/measures.hpp"

namespace gcs::core::op {

template <class R>
R expect_zero(Judge& judge, const R& residual, double scale) {
    if (!Judge::negligible(residual, scale)) {
        judge.fail("off_by", abs(residual));
    }
    return residual;
}

struct Vanishes {
    template <class R>
    static R apply(Judge& judge, const R& residual) {
        return expect_zero(judge, residual, judge.scale());
    }
};

struct SameNumber {
    template <class R>
    static R apply(Judge& judge, const R& found, const R& wanted) {
        if (!Judge::negligible(found - wanted, judge.scale(found, wanted))) {
            judge.fail("numbers_differ", found, wanted);
        }
        return found - wanted;
    }
};

/// Equal modulo `period` degrees.
template <int period>
struct SameAngle {
    template <class R>
    static R apply(Judge& judge, const R& found, const R& wanted) {
        R gap = wrapped(R(found - wanted), period);
        if (!Judge::negligible(gap, 60)) {
            judge.fail("numbers_differ", found, wanted);
        }
        return gap;
    }
};

struct SameAcuteAngle {
    template <class R>
    static R apply(Judge& judge, const R& found, const R& wanted) {
        return SameAngle<180>::apply(judge, Acute::apply(found), Acute::apply(wanted));
    }
};

struct SamePoint {
    template <class R>
    static R apply(Judge& judge, const Point<R>& a, const Point<R>& b) {
        return expect_zero(judge, norm(b - a), judge.size());
    }
};

struct SameDirection {
    template <class R>
    static R apply(Judge& judge, const Direction<R>& u, const Direction<R>& v) {
        return SameAngle<360>::apply(judge, Turn::apply(u, v), R(0));
    }
};

struct SameSlope {
    template <class R>
    static R apply(Judge& judge, const Direction<R>& u, const Direction<R>& v) {
        return SameAngle<180>::apply(judge, Turn::apply(u, v), R(0));
    }
};

struct SameLine {
    template <class R>
    static R apply(Judge& judge, const Line<R>& l, const Line<R>& m) {
        SameSlope::apply(judge, l.along, m.along);
        return expect_zero(judge, offset(l.base, m), judge.size());
    }
};

struct SameCircle {
    template <class R>
    static R apply(Judge& judge, const Circle<R>& k, const Circle<R>& m) {
        return expect_zero(judge, R(norm(k.center - m.center) + abs(k.radius - m.radius)),
                           judge.size());
    }
};

struct Greater {
    template <class R>
    static R apply(Judge& judge, const R& a, const R& b) {
        if (judge.sign(a - b, judge.scale(a, b)) <= 0) {
            judge.fail("condition_fails");
        }
        return a - b;
    }
};

struct AtLeast {
    template <class R>
    static R apply(Judge& judge, const R& a, const R& b) {
        if (judge.sign(a - b, judge.scale(a, b)) < 0) {
            judge.fail("condition_fails");
        }
        return a - b;
    }
};

/// A value that a distance or an unsigned angle can have.
struct NotNegative {
    template <class R>
    static R apply(Judge& judge, const R& a) {
        if (a < R(0) && !Judge::negligible(a, judge.scale())) {
            judge.fail("negative_measure", a);
        }
        return a;
    }
};

struct AtMostStraight {
    template <class R>
    static R apply(Judge& judge, const R& degrees) {
        if (degrees > R(180) && !Judge::negligible(degrees - R(180), 60)) {
            judge.fail("reflex_angle", degrees);
        }
        return degrees;
    }
};

/// A length that can be told from zero.
struct HasLength {
    template <class R>
    static R apply(Judge& judge, const R& length) {
        if (length < R(0) || Judge::negligible(length, judge.size())) {
            judge.fail("no_length", length);
        }
        return length;
    }
};

struct Apart {
    template <class R>
    static R apply(Judge& judge, const Point<R>& a, const Point<R>& b) {
        return HasLength::apply(judge, norm(b - a));
    }
};

struct NotFlat {
    template <class R>
    static R apply(Judge& judge, const Point<R>& a, const Point<R>& b, const Point<R>& c) {
        R area = cross(b - a, c - a);
        if (Judge::negligible(area, judge.size() * approximate(norm(b - a) + norm(c - a)))) {
            judge.fail("flat_triangle");
        }
        return area;
    }
};

/// The same, for a triangle that the problem is about.
struct Triangle : NotFlat {};

/// Two lines that are not parallel.
struct Crossing {
    template <class R>
    static R apply(Judge& judge, const Line<R>& l, const Line<R>& m) {
        R sine = cross(l.along, m.along);
        if (Judge::negligible(sine, 1)) {
            judge.fail("lines_parallel");
        }
        return sine;
    }
};

/// Of the two ways that a vector of no length points, keeps one: they give the same figure.
struct OneWayIfNull {
    template <class R>
    static R apply(Judge& judge, const R& length, const Direction<R>& way) {
        if (Judge::negligible(length, judge.size()) && dot(way, Point<R>{R(1), R(0.7531)}) < R(0)) {
            judge.fail("no_length", length);
        }
        return length;
    }
};

}  // namespace gcs::core::op
