// Points of space.
#pragma once

#include "kernels/formulas/space/flats.hpp"

namespace gcs::core::op {

struct Origin3 {
    template <class R>
    static Point3<R> apply() {
        return {R(0), R(0), R(0)};
    }
};

struct Coordinates3 {
    template <class R>
    static Point3<R> apply(const R& x, const R& y, const R& z) {
        return {x, y, z};
    }
};

struct Midpoint3 {
    template <class R>
    static Point3<R> apply(const Point3<R>& a, const Point3<R>& b) {
        return scaled(a + b, R(0.5));
    }
};

struct Along3 {
    template <class R>
    static Point3<R> apply(Judge& judge, const Point3<R>& a, const Point3<R>& b, const R& length) {
        return a + scaled(way_between(judge, a, b), length);
    }
};

/// By the vector from `from` to `to`.
struct Shift3 {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const Point3<R>& from, const Point3<R>& to) {
        return p + (to - from);
    }
};

struct Scale3 {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const Point3<R>& center, const R& factor) {
        return center + scaled(p - center, factor);
    }
};

struct Mirror3 {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const Point3<R>& center) {
        return center + (center - p);
    }
};

struct Center3 : Costs<0> {
    template <class R>
    static Point3<R> apply(const Sphere<R>& sphere) {
        return sphere.center;
    }
};

template <template <class> class Flat>
struct FootOn {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const Flat<R>& flat) {
        return foot_on(p, flat);
    }
};

template <template <class> class Flat>
struct AxisOf : Costs<0> {
    template <class R>
    static Point3<R> apply(const Flat<R>& flat) {
        return flat.axis;
    }
};

struct MeetLinePlane : Fails<"if_line_parallel"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Line3<R>& line, const Plane<R>& plane) {
        const R slope = dot(line.axis, plane.axis);
        const R gap = offset(line.base, plane);
        if (judge.sign(slope, 1) != 0) {
            return line.base - scaled(line.axis, R(gap / slope));
        }
        if (judge.length_sign(gap) == 0) {
            judge.leave_open("line_in_plane");
        }
        judge.fail("line_misses_plane");
        return line.base;
    }
};

/// The point of the first line that is nearest to the second.
struct Nearest : Fails<"if_parallel"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Line3<R>& l, const Line3<R>& m) {
        const Point3<R> normal = cross(l.axis, m.axis);
        if (judge.sign(norm(normal), 1) == 0) {
            judge.leave_open("lines_parallel");
            return l.base;
        }
        const R run = dot(cross(m.base - l.base, m.axis), normal) / dot(normal, normal);
        return l.base + scaled(l.axis, run);
    }
};

struct MeetLines3 : Fails<"if_lines_miss"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Line3<R>& l, const Line3<R>& m) {
        if (judge.sign(norm(cross(l.axis, m.axis)), 1) == 0 &&
            judge.length_sign(norm(l.base - foot_on(l.base, m))) != 0) {
            judge.fail("lines_parallel");
        }
        Point3<R> point = Nearest::apply(judge, l, m);
        if (const R gap = norm(point - foot_on(point, m)); !Judge::negligible(gap, judge.size())) {
            judge.fail("lines_skew", gap);
        }
        return point;
    }
};

/// Half the chord of a sphere, or the radius of its section, at this distance from the centre.
template <class R>
std::pair<R, int> half_chord_squared(Judge& judge, const Sphere<R>& sphere, const Point3<R>& foot) {
    const Point3<R> arm = foot - sphere.center;
    const int sign = judge.length_sign(sphere.radius - norm(arm));
    if (sign < 0) {
        judge.fail("spheres_miss");
    }
    return {sphere.radius * sphere.radius - dot(arm, arm), sign};
}

struct MeetLineSphere : Branches, Fails<"if_surfaces_miss"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Line3<R>& line, const Sphere<R>& sphere) {
        const Point3<R> foot = foot_on(sphere.center, line);
        const auto [square, sign] = half_chord_squared(judge, sphere, foot);
        return foot + scaled(line.axis, judge.root(square, sign));
    }
};

/// The apex over a triangle ABC that has A at the origin, B on the x axis and C in the plane z = 0,
/// from AB, AC, BC and from the three edges. Its branches depend on those lengths alone, and so no
/// rounding error of the base passes into the shape.
struct Trilaterate : Branches, Fails<"if_surfaces_miss"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Point3<R>& base, const Point3<R>& edges) {
        const auto& [ab, ac, bc] = base;
        const auto& [r, s, t] = edges;
        const auto reach = judge.size() * approximate(ab + ac);
        const R heron = (ab + ac + bc) * (ab + ac - bc) * (ab + bc - ac) * (ac + bc - ab);
        if (judge.sign(heron, reach * approximate(ab * ab)) <= 0) {
            judge.leave_open("centres_in_line");
            return edges;
        }
        const R twice = R(2) * ab;
        const R x = (ab * ab + (r - s) * (r + s)) / twice;
        const R cx = (ab * ab + (ac - bc) * (ac + bc)) / twice;
        const R y = ((r - t) * (r + t) + ac * ac - R(2) * cx * x) * ab / sqrt(heron);
        const R square = (r - x) * (r + x) - y * y;
        const int sign = judge.sign(square, reach);
        if (sign < 0) {
            judge.fail("spheres_miss");
        }
        return {x, y, judge.root(square, sign)};
    }
};

/// The same frame for an atom D after C, B and A: from CD, the angle BCD and the torsion ABCD.
struct ByTorsion {
    template <class R>
    static Point3<R> apply(const R& length, const R& angle, const R& torsion) {
        const Direction<R> bend = Rotation::apply(angle);
        const Direction<R> twist = Rotation::apply(torsion);
        return scaled(Point3<R>{bend.x, bend.y * twist.x, -bend.y * twist.y}, length);
    }
};

/// The unit vector with this longitude and latitude.
struct Toward : Costs<0> {
    template <class R>
    static Point3<R> apply(const R& longitude, const R& latitude) {
        const Direction<R> round = Rotation::apply(longitude);
        const Direction<R> up = Rotation::apply(latitude);
        return {up.x * round.x, up.x * round.y, up.y};
    }
};

struct LayOff3 {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const R& length, const Point3<R>& way) {
        return p + scaled(way, length);
    }
};

/// From the foot of `near`, by two lengths along the plane.
struct InPlaneAt {
    template <class R>
    static Point3<R> apply(const Plane<R>& plane, const Point3<R>& near, const R& s, const R& t) {
        const auto [u, v] = across(plane.axis);
        return foot_on(near, plane) + scaled(u, s) + scaled(v, t);
    }
};

/// On the circle in which a plane cuts a sphere.
struct OnSection : Fails<"if_surfaces_miss"> {
    template <class R>
    static Point3<R> apply(Judge& judge, const Sphere<R>& sphere, const Plane<R>& plane,
                           const R& degrees) {
        const auto [square, sign] =
            half_chord_squared(judge, sphere, foot_on(sphere.center, plane));
        if (sign <= 0) {
            return foot_on(sphere.center, plane) + scaled(plane.axis, judge.root(square, 0));
        }
        const Point<R> arm = scaled(Rotation::apply(degrees), R(sqrt(square)));
        return InPlaneAt::apply(plane, sphere.center, arm.x, arm.y);
    }
};

/// The axes of the frame at `a` that has `b` on its x axis, and `c` toward y in the plane z = 0.
template <class R>
std::array<Point3<R>, 3> axes_of(const Point3<R>& a, const Point3<R>& b, const Point3<R>& c) {
    const Point3<R> x = unit(b - a);
    const Point3<R> z = unit(cross(b - a, c - a));
    return {x, cross(z, x), z};
}

template <template <class> class Shape>
struct IntoFrame : Costs<0> {
    template <class R>
    static Shape<R> apply(const Point3<R>& a, const Point3<R>& b, const Point3<R>& c,
                          const Shape<R>& shape) {
        const std::array axes = axes_of(a, b, c);
        const auto turn = [&](const Point3<R>& v) {
            return Point3<R>{dot(v, axes[0]), dot(v, axes[1]), dot(v, axes[2])};
        };
        return mapped(
            shape, [&](const Point3<R>& p) { return turn(p - a); }, turn);
    }
};

template <template <class> class Shape>
struct OutOfFrame {
    template <class R>
    static Shape<R> apply(const Point3<R>& a, const Point3<R>& b, const Point3<R>& c,
                          const Shape<R>& shape) {
        const std::array axes = axes_of(a, b, c);
        const auto turn = [&](const Point3<R>& v) {
            return scaled(axes[0], v.x) + scaled(axes[1], v.y) + scaled(axes[2], v.z);
        };
        return mapped(
            shape, [&](const Point3<R>& p) { return a + turn(p); }, turn);
    }
};

// For pictures.

/// As seen from far away in the direction `Toward` these angles: right, up, and toward the eye.
struct Seen : Costs<0> {
    template <class R>
    static Point3<R> apply(const Point3<R>& p, const R& longitude, const R& latitude) {
        const Direction<R> round = Rotation::apply(longitude);
        const Direction<R> up = Rotation::apply(latitude);
        const R ahead = round.x * p.x + round.y * p.y;
        return {round.x * p.y - round.y * p.x, up.x * p.z - up.y * ahead,
                up.x * ahead + up.y * p.z};
    }
};

/// Of seen points: 1 if the triangle is in front of `p`, and else 0.
struct Covers : Costs<0> {
    template <class R>
    static R apply(const Point3<R>& p, const Point3<R>& a, const Point3<R>& b, const Point3<R>& c) {
        const R whole = cross(b - a, c - a).z;
        // Three numbers of the sign of a fourth, their sum, have it for their sum of sizes too.
        const R parts =
            abs(cross(a - p, b - p).z) + abs(cross(b - p, c - p).z) + abs(cross(c - p, a - p).z);
        const R depth = dot(a - p, cross(b - a, c - a)) * whole;
        const R margin = R(tolerances::alike) * dot(b - a, b - a);
        return R(parts - abs(whole) < margin && depth > margin * abs(whole) * norm(b - a) ? 1 : 0);
    }
};

/// The point, unless the number is negative.
struct Unless : Costs<0> {
    template <class R>
    static Point<R> apply(Judge& judge, const Point<R>& p, const R& number) {
        if (number < R(0)) {
            judge.fail("condition_fails");
        }
        return p;
    }
};

}  // namespace gcs::core::op
