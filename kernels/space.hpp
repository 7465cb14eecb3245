// The shapes of space, and the algebra of its vectors.
#pragma once

#include <array>
#include <cmath>

namespace gcs::core {

using std::abs;
using std::sqrt;

/// A point, or the vector from the origin to it.
template <class R>
struct Point3 {
    R x{};
    R y{};
    R z{};
};

/// `axis` is a unit vector along it.
template <class R>
struct Line3 {
    Point3<R> base;
    Point3<R> axis;
};

/// `axis` is its unit normal, whose sense only gives the two sides their names.
template <class R>
struct Plane {
    Point3<R> base;
    Point3<R> axis;
};

template <class R>
struct Sphere {
    Point3<R> center;
    R radius{};
};

template <class R>
Point3<R> operator+(const Point3<R>& a, const Point3<R>& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

template <class R>
Point3<R> operator-(const Point3<R>& a, const Point3<R>& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

template <class R>
Point3<R> scaled(const Point3<R>& v, const R& factor) {
    return {v.x * factor, v.y * factor, v.z * factor};
}

template <class R>
R dot(const Point3<R>& u, const Point3<R>& v) {
    return u.x * v.x + u.y * v.y + u.z * v.z;
}

template <class R>
Point3<R> cross(const Point3<R>& u, const Point3<R>& v) {
    return {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
}

template <class R>
R norm(const Point3<R>& v) {
    return sqrt(dot(v, v));
}

/// The null vector gives the x axis, so that a failed step leaves no NaN behind it.
template <class R>
Point3<R> unit(const Point3<R>& v) {
    const R length = norm(v);
    return length > R(0) ? Point3<R>{v.x / length, v.y / length, v.z / length}
                         : Point3<R>{R(1), R(0), R(0)};
}

/// Two unit vectors that make a right-handed frame after `axis`. The first is level, unless the
/// axis is all but upright. No such choice is continuous for every axis.
template <class R>
std::array<Point3<R>, 2> across(const Point3<R>& axis) {
    const Point3<R> first = unit(abs(axis.z) < R(0.998046875) ? Point3<R>{-axis.y, axis.x, R(0)}
                                                              : Point3<R>{axis.z, R(0), -axis.x});
    return {first, cross(axis, first)};
}

/// The signed distance of `p` from `plane`.
template <class R>
R offset(const Point3<R>& p, const Plane<R>& plane) {
    return dot(p - plane.base, plane.axis);
}

template <class R>
Point3<R> foot_on(const Point3<R>& p, const Line3<R>& line) {
    return line.base + scaled(line.axis, dot(p - line.base, line.axis));
}

template <class R>
Point3<R> foot_on(const Point3<R>& p, const Plane<R>& plane) {
    return p - scaled(plane.axis, offset(p, plane));
}

/// A shape with `place` applied to its points and `turn` to its directions.
template <class R, class Place, class Turn>
Point3<R> mapped(const Point3<R>& point, Place place, Turn /*turn*/) {
    return place(point);
}

template <class R, class Place, class Turn>
Sphere<R> mapped(const Sphere<R>& sphere, Place place, Turn /*turn*/) {
    return {place(sphere.center), sphere.radius};
}

template <class Flat, class Place, class Turn>
requires requires(Flat flat) {
    flat.axis;
}
Flat mapped(const Flat& flat, Place place, Turn turn) {
    return {place(flat.base), turn(flat.axis)};
}

}  // namespace gcs::core
