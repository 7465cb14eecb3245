// Measures, relations and tests in space. A relation that is two equations measures the size of
// what should vanish.
#pragma once

#include "kernels/formulas/space/places.hpp"
#include "kernels/formulas/tests.hpp"

namespace gcs::core::op {

struct Distance3 {
    template <class R>
    static R apply(const Point3<R>& a, const Point3<R>& b) {
        return norm(b - a);
    }
};

template <template <class> class Flat>
struct DistanceTo {
    template <class R>
    static R apply(const Point3<R>& p, const Flat<R>& flat) {
        if constexpr (std::is_same_v<Flat<R>, Plane<R>>) {
            return abs(offset(p, flat));
        } else {
            return norm(cross(p - flat.base, flat.axis));
        }
    }
};

struct DistanceOfLines {
    template <class R>
    static R apply(Judge& judge, const Line3<R>& l, const Line3<R>& m) {
        const Point3<R> normal = cross(l.axis, m.axis);
        return judge.sign(norm(normal), 1) == 0 ? DistanceTo<Line3>::apply(l.base, m)
                                                : R(abs(dot(m.base - l.base, unit(normal))));
    }
};

struct Radius3 : Costs<0> {
    template <class R>
    static R apply(const Sphere<R>& sphere) {
        return sphere.radius;
    }
};

template <int axis>
struct Coordinate {
    template <class R>
    static R apply(const Point3<R>& p) {
        return axis == 0 ? p.x : axis == 1 ? p.y : p.z;
    }
};

struct Area3 {
    template <class R>
    static R apply(const Point3<R>& a, const Point3<R>& b, const Point3<R>& c) {
        return norm(cross(b - a, c - a)) / R(2);
    }
};

struct SignedVolume {
    template <class R>
    static R apply(const Point3<R>& a, const Point3<R>& b, const Point3<R>& c, const Point3<R>& d) {
        return dot(cross(b - a, c - a), d - a) / R(6);
    }
};

/// From 0 to 180. The vertex is last, so that the arms commute.
struct AngleAt : Costs<4> {
    template <class R>
    static R apply(Judge& judge, const Point3<R>& a, const Point3<R>& c, const Point3<R>& vertex) {
        const Point3<R> u = way_between(judge, vertex, a);
        const Point3<R> v = way_between(judge, vertex, c);
        return Degrees::apply(Direction<R>{dot(u, v), norm(cross(u, v))});
    }
};

/// From 0 to 90.
template <template <class> class A, template <class> class B>
struct AngleOf : Costs<4> {
    template <class R>
    static R apply(const A<R>& a, const B<R>& b) {
        const R along = abs(dot(a.axis, b.axis));
        const R aside = norm(cross(a.axis, b.axis));
        return Degrees::apply(std::is_same_v<A<R>, B<R>> ? Direction<R>{along, aside}
                                                         : Direction<R>{aside, along});
    }
};

struct Dihedral : Costs<4>, Fails<"if_flat"> {
    template <class R>
    static R apply(Judge& judge, const Point3<R>& a, const Point3<R>& b, const Point3<R>& c,
                   const Point3<R>& d) {
        const Point3<R> axis = unit(c - b);
        const Point3<R> u = normal_to(judge, b - a, axis, judge.size());
        const Point3<R> v = normal_to(judge, axis, d - c, judge.size());
        return Degrees::apply(Direction<R>{dot(u, v), dot(cross(u, v), axis)});
    }
};

struct BetweenMargin3 {
    template <class R>
    static R apply(const Point3<R>& a, const Point3<R>& p, const Point3<R>& b) {
        return dot(a - p, p - b);
    }
};

struct OffLine : DistanceTo<Line3> {};

struct OffPlane {
    template <class R>
    static R apply(const Point3<R>& p, const Plane<R>& plane) {
        return offset(p, plane);
    }
};

struct OffSphere {
    template <class R>
    static R apply(const Point3<R>& p, const Sphere<R>& sphere) {
        return norm(p - sphere.center) - sphere.radius;
    }
};

struct LineOffPlane {
    template <class R>
    static R apply(Judge& judge, const Line3<R>& line, const Plane<R>& plane) {
        return abs(offset(line.base, plane)) + R(judge.size()) * abs(dot(line.axis, plane.axis));
    }
};

/// Zero where the axes are parallel, and `AxesAcross` where they are at a right angle.
template <template <class> class A, template <class> class B>
struct AxesAlong {
    template <class R>
    static R apply(const A<R>& a, const B<R>& b) {
        return norm(cross(a.axis, b.axis));
    }
};

template <template <class> class A, template <class> class B>
struct AxesAcross {
    template <class R>
    static R apply(const A<R>& a, const B<R>& b) {
        return dot(a.axis, b.axis);
    }
};

template <template <class> class Flat>
struct OffTangent {
    template <class R>
    static R apply(const Flat<R>& flat, const Sphere<R>& sphere) {
        return DistanceTo<Flat>::apply(sphere.center, flat) - sphere.radius;
    }
};

struct OffTangentSpheres {
    template <class R>
    static R apply(const Sphere<R>& s, const Sphere<R>& t) {
        return OffTouching::apply(s.radius, t.radius, norm(t.center - s.center));
    }
};

struct OffMeeting {
    template <class R>
    static R apply(Judge& judge, const Line3<R>& l, const Line3<R>& m) {
        const Point3<R> normal = cross(l.axis, m.axis);
        if (judge.sign(norm(normal), 1) == 0) {
            judge.fail("lines_parallel");
        }
        return dot(m.base - l.base, unit(normal));
    }
};

template <template <class> class Shape>
struct Same {
    template <class R>
    static R apply(Judge& judge, const Shape<R>& a, const Shape<R>& b) {
        if constexpr (std::is_same_v<Shape<R>, Point3<R>>) {
            return expect_zero(judge, norm(b - a), judge.size());
        } else if constexpr (std::is_same_v<Shape<R>, Sphere<R>>) {
            return expect_zero(judge, R(norm(b.center - a.center) + abs(b.radius - a.radius)),
                               judge.size());
        } else {
            expect_zero(judge, norm(cross(a.axis, b.axis)), 1);
            return expect_zero(judge, DistanceTo<Shape>::apply(a.base, b), judge.size());
        }
    }
};

struct Apart3 {
    template <class R>
    static R apply(Judge& judge, const Point3<R>& a, const Point3<R>& b) {
        return HasLength::apply(judge, norm(b - a));
    }
};

struct NotFlat3 {
    template <class R>
    static R apply(Judge& judge, const Point3<R>& a, const Point3<R>& b, const Point3<R>& c) {
        R area = norm(cross(b - a, c - a));
        if (Judge::negligible(area, judge.size() * approximate(norm(b - a) + norm(c - a)))) {
            judge.fail("flat_triangle");
        }
        return area;
    }
};

}  // namespace gcs::core::op
