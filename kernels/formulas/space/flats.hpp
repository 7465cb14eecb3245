// Lines, planes and spheres of space.
#pragma once

#include "kernels/formulas/arithmetic.hpp"

namespace gcs::core::op {

template <class R>
Point3<R> way_between(Judge& judge, const Point3<R>& a, const Point3<R>& b) {
    if (judge.length_sign(norm(b - a)) == 0) {
        judge.leave_open("points_coincide");
    }
    return unit(b - a);
}

/// The unit vector across two others, which must not be parallel. `scale` is that of their product.
template <class R, class Scale>
Point3<R> normal_to(Judge& judge, const Point3<R>& u, const Point3<R>& v, const Scale& scale) {
    const Point3<R> normal = cross(u, v);
    if (judge.sign(norm(normal), scale) == 0) {
        judge.leave_open("no_one_plane");
    }
    return unit(normal);
}

struct LineThrough3 {
    template <class R>
    static Line3<R> apply(Judge& judge, const Point3<R>& a, const Point3<R>& b) {
        return {a, way_between(judge, a, b)};
    }
};

/// Through a point, with this vector for its axis.
template <template <class> class Flat>
struct WithAxis {
    template <class R>
    static Flat<R> apply(const Point3<R>& base, const Point3<R>& axis) {
        return {base, unit(axis)};
    }
};

/// Through a point, with the axis of another: parallel to its like, and else perpendicular.
template <template <class> class Flat, template <class> class Other>
struct SharingAxis {
    template <class R>
    static Flat<R> apply(const Other<R>& other, const Point3<R>& p) {
        return {p, other.axis};
    }
};

struct PlaneThrough : Fails<"if_flat"> {
    template <class R>
    static Plane<R> apply(Judge& judge, const Point3<R>& a, const Point3<R>& b,
                          const Point3<R>& c) {
        return {a, normal_to(judge, b - a, c - a,
                             judge.size() * approximate(norm(b - a) + norm(c - a)))};
    }
};

struct PlaneOfLine : Fails<"if_on_line"> {
    template <class R>
    static Plane<R> apply(Judge& judge, const Line3<R>& line, const Point3<R>& p) {
        return {p, normal_to(judge, line.axis, p - line.base, judge.size())};
    }
};

/// The plane through a line that is parallel to another line, or perpendicular to a plane.
template <template <class> class Other>
struct PlaneAlong : Fails<"if_no_one_plane"> {
    template <class R>
    static Plane<R> apply(Judge& judge, const Line3<R>& line, const Other<R>& other) {
        return {line.base, normal_to(judge, line.axis, other.axis, 1)};
    }
};

struct BisectingPlane {
    template <class R>
    static Plane<R> apply(Judge& judge, const Point3<R>& a, const Point3<R>& b) {
        return {scaled(a + b, R(0.5)), way_between(judge, a, b)};
    }
};

/// On either side.
struct PlaneAt : Branches {
    template <class R>
    static Plane<R> apply(Judge& judge, const Plane<R>& plane, const R& distance) {
        const bool is_behind = judge.length_sign(distance) != 0 && judge.branch();
        return {plane.base + scaled(plane.axis, is_behind ? R(-distance) : distance), plane.axis};
    }
};

/// The same plane, with its sides named either way.
struct EitherFace : Branches, Costs<0> {
    template <class R>
    static Plane<R> apply(Judge& judge, const Plane<R>& plane) {
        return {plane.base, scaled(plane.axis, R(judge.branch() ? -1 : 1))};
    }
};

/// Where the signed distances from two planes are equal, or else opposite.
struct EquidistantPlane : Branches {
    template <class R>
    static Plane<R> apply(Judge& judge, const Plane<R>& p, const Plane<R>& q) {
        const R gap = offset(p.base, q);
        if (judge.sign(norm(cross(p.axis, q.axis)), 1) == 0) {
            if (judge.length_sign(gap) == 0) {
                judge.leave_open("planes_coincide");
            }
            return {p.base - scaled(q.axis, R(gap / R(2))), p.axis};
        }
        const R sense(judge.branch() ? -1 : 1);
        const Point3<R> normal = p.axis - scaled(q.axis, sense);
        return {p.base + scaled(normal, R(sense * gap / dot(normal, normal))), unit(normal)};
    }
};

/// It holds the circle in which two spheres meet.
struct RadicalPlane {
    template <class R>
    static Plane<R> apply(Judge& judge, const Sphere<R>& s, const Sphere<R>& t) {
        const Point3<R> span = t.center - s.center;
        if (judge.length_sign(norm(span)) == 0) {
            if (judge.length_sign(s.radius - t.radius) == 0) {
                judge.leave_open("spheres_coincide");
            }
            judge.fail("spheres_miss");
            return {s.center, unit(span)};
        }
        const R excess = (s.radius - t.radius) * (s.radius + t.radius) / dot(span, span);
        return {s.center + scaled(span, R((R(1) + excess) / R(2))), unit(span)};
    }
};

struct MeetPlanes : Fails<"if_planes_parallel"> {
    template <class R>
    static Line3<R> apply(Judge& judge, const Plane<R>& p, const Plane<R>& q) {
        const Point3<R> axis = cross(p.axis, q.axis);
        const R gap = offset(p.base, q);
        if (judge.sign(norm(axis), 1) == 0) {
            if (judge.length_sign(gap) == 0) {
                judge.leave_open("planes_coincide");
            }
            judge.fail("planes_parallel");
            return {p.base, unit(axis)};
        }
        return {p.base + scaled(cross(p.axis, axis), R(gap / dot(axis, axis))), unit(axis)};
    }
};

struct SphereAbout {
    template <class R>
    static Sphere<R> apply(const Point3<R>& center, const R& radius) {
        return {center, radius};
    }
};

/// A line that meets four. From the point at t on the first, the planes through the others share
/// a line where the determinant of their normals vanishes, and that is a quadratic in t.
struct Transversal : Branches, Fails<"if_no_root"> {
    template <class R>
    static Line3<R> apply(Judge& judge, const Line3<R>& a, const Line3<R>& b, const Line3<R>& c,
                          const Line3<R>& d) {
        const auto fixed = [&](const Line3<R>& l) { return cross(a.base - l.base, l.axis); };
        const std::array at{fixed(b), fixed(c), fixed(d)};
        const std::array by{cross(a.axis, b.axis), cross(a.axis, c.axis), cross(a.axis, d.axis)};
        const R size(judge.size());
        const auto mixed = [&](const auto& once, const auto& twice) -> R {
            return (dot(once[0], cross(twice[1], twice[2])) +
                    dot(once[1], cross(twice[2], twice[0])) +
                    dot(once[2], cross(twice[0], twice[1]))) /
                   size;
        };
        const R t = QuadraticRoot::apply(judge, mixed(at, by), R(mixed(by, at) / R(2)),
                                         R(mixed(at, at) / R(3)));
        const auto normal = [&](std::size_t index) { return at[index] + scaled(by[index], t); };
        Point3<R> axis = cross(normal(0), normal(1));
        for (std::size_t other = 0; other < 2 && !judge.failed(); ++other) {
            const Point3<R> rival = cross(normal(other), normal(2));
            axis = dot(rival, rival) > dot(axis, axis) ? rival : axis;
        }
        if (judge.sign(norm(axis), judge.size() * judge.size()) == 0) {
            judge.leave_open("equation_is_empty");
        }
        return {a.base + scaled(a.axis, t), unit(axis)};
    }
};

/// A plane from which three centres have their radii as signed distances.
struct TouchingPlane : Branches, Fails<"if_no_tangent_plane"> {
    template <class R>
    static Plane<R> apply(Judge& judge, const Sphere<R>& a, const Sphere<R>& b,
                          const Sphere<R>& c) {
        const Point3<R> u = b.center - a.center;
        const Point3<R> v = c.center - a.center;
        const Point3<R> w = cross(u, v);
        if (judge.sign(norm(w), judge.size() * judge.size()) == 0) {
            judge.leave_open("centres_in_line");
            return {a.center, unit(w)};
        }
        // The normal's part in the plane of the centres.
        const Point3<R> part = scaled(scaled(cross(v, w), R(b.radius - a.radius)) +
                                          scaled(cross(w, u), R(c.radius - a.radius)),
                                      R(R(1) / dot(w, w)));
        const R rest = R(1) - dot(part, part);
        const int sign = judge.sign(rest, 1);
        if (sign < 0) {
            judge.fail("no_real_root");
        }
        const Point3<R> normal = part + scaled(w, judge.root(R(rest / dot(w, w)), sign));
        return {a.center - scaled(normal, a.radius), normal};
    }
};

/// A sphere that touches a first one and three more spheres or planes. Radii are signed, a point
/// is a sphere with none, and a plane has it on its positive side. With X from the first centre and
/// w the sum of the two radii, |X| = |w|, and each other contact is a linear equation in X and w.
template <template <class> class B, template <class> class C, template <class> class D>
struct TouchingSphere : Branches, Fails<"if_no_root"> {
    template <class R>
    struct Row {
        Point3<R> x;
        R w{};
        R value{};  ///< The right side.

        [[nodiscard]] R times(const Row& other) const { return dot(x, other.x) + w * other.w; }
        [[nodiscard]] R cone(const Row& other) const { return dot(x, other.x) - w * other.w; }
    };

    template <class R>
    static Row<R> row_of(const Sphere<R>& first, const Sphere<R>& other, const R& size) {
        const Point3<R> span = other.center - first.center;
        const R more = other.radius - first.radius;
        return {scaled(span, R(R(1) / size)), more / size,
                (dot(span, span) - more * more) / (R(2) * size)};
    }
    template <class R>
    static Row<R> row_of(const Sphere<R>& first, const Plane<R>& other, const R& /*size*/) {
        return {other.axis, R(-1), -offset(first.center, other) - first.radius};
    }
    /// At right angles to three vectors of four dimensions.
    template <class R>
    static Row<R> normal_of(const Row<R>& a, const Row<R>& b, const Row<R>& c) {
        return {scaled(cross(b.x, c.x), a.w) + scaled(cross(c.x, a.x), b.w) +
                    scaled(cross(a.x, b.x), c.w),
                -dot(a.x, cross(b.x, c.x))};
    }

    template <class R>
    static Sphere<R> apply(Judge& judge, const Sphere<R>& a, const B<R>& b, const C<R>& c,
                           const D<R>& d) {
        const R size(judge.size());
        const std::array rows{row_of(a, b, size), row_of(a, c, size), row_of(a, d, size)};
        const Row<R> way = normal_of(rows[0], rows[1], rows[2]);
        if (judge.sign(sqrt(way.times(way)), 1) == 0) {
            judge.leave_open("equation_is_empty");
            return a;
        }
        Row<R> base;
        for (std::size_t at = 0; at < 3; ++at) {
            const Row<R> dual = normal_of(rows[(at + 1) % 3], rows[(at + 2) % 3], way);
            const R share = rows[at].value / rows[at].times(dual);
            base = {base.x + scaled(dual.x, share), base.w + dual.w * share};
        }
        const R square = way.times(way);
        const R t = QuadraticRoot::apply(judge, R(way.cone(way) / square),
                                         R(way.cone(base) / square), R(base.cone(base) / square));
        return {a.center + base.x + scaled(way.x, t), abs(base.w + way.w * t - a.radius)};
    }
};

}  // namespace gcs::core::op
