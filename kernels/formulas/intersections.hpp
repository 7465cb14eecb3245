// Where lines and circles meet.
#pragma once

#include "kernels/formulas/points.hpp"

namespace gcs::core::op {

struct MeetLines : Fails<"if_parallel"> {
    template <class R>
    static Point<R> apply(Judge& judge, const Line<R>& l, const Line<R>& m) {
        const R sine = cross(l.along, m.along);
        const R gap = offset(l.base, m);
        if (judge.sign(sine, 1) != 0) {
            return l.base + scaled(l.along, R(gap / sine));
        }
        if (judge.length_sign(gap) == 0) {
            judge.leave_open("lines_coincide");
        }
        judge.fail("lines_parallel");
        return l.base;
    }
};

/// The first branch lies further along the line.
struct MeetLineCircle : Branches, Fails<"if_line_misses"> {
    template <class R>
    static Point<R> apply(Judge& judge, const Line<R>& line, const Circle<R>& circle) {
        const R gap = abs(offset(circle.center, line));
        const int sign = judge.length_sign(circle.radius - gap);
        if (sign < 0) {
            judge.fail("line_misses_circle", gap, circle.radius);
        }
        const R half_chord = judge.root(R((circle.radius - gap) * (circle.radius + gap)), sign);
        return Foot::apply(circle.center, line) + scaled(line.along, half_chord);
    }
};

/// The apex of the triangle on the base from (0, 0) to (d, 0) with the other sides r and s, above
/// the base first. Apart from Erect, so that its branches depend on the three lengths alone.
struct Apex : Branches, Fails<"if_circles_miss"> {
    template <class R>
    static Point<R> apply(Judge& judge, const R& d, const R& r, const R& s) {
        const R spread = abs(r - s);
        if (judge.length_sign(d) == 0) {
            if (judge.length_sign(spread) == 0) {
                judge.leave_open("circles_coincide");
            }
            judge.fail("circles_concentric", r, s);
            return {r, R(0)};
        }
        const int reach = judge.length_sign(r + s - d);
        const int clearance = judge.length_sign(d - spread);
        if (reach < 0) {
            judge.fail("circles_apart", std::min(r, s), std::max(r, s), d);
        } else if (clearance < 0) {
            judge.fail("circles_nested", std::min(r, s), d, std::max(r, s));
        }
        // Heron's product is 4 d^2 times the height squared, with no cancellation but the tested.
        const R heron = (r + s + d) * (r + s - d) * (d + spread) * (d - spread);
        const R twice = R(2) * d;
        return {(d * d + (r - s) * (r + s)) / twice, judge.root(heron, reach * clearance) / twice};
    }
};

/// Sets an Apex on the line from the centre of `k` to that of `m`.
struct Erect {
    template <class R>
    static Point<R> apply(const Circle<R>& k, const Circle<R>& m, const Point<R>& apex) {
        return k.center + rotated(apex, unit(m.center - k.center));
    }
};

struct MeetCircles : Branches, Fails<"if_circles_miss"> {
    template <class R>
    static Point<R> apply(Judge& judge, const Circle<R>& k, const Circle<R>& m) {
        return Erect::apply(k, m,
                            Apex::apply(judge, norm(m.center - k.center), k.radius, m.radius));
    }
};

}  // namespace gcs::core::op
