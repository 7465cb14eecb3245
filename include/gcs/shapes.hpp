// The values of a figure's objects.
#pragma once

#include <variant>

namespace gcs {

struct Point {
    double x = 0;
    double y = 0;
};

/// ax + by + c = 0, where (a, b) has the length 1.
struct Line {
    double a = 0;
    double b = 1;
    double c = 0;
};

struct Circle {
    Point center;
    double radius = 0;
};

using Value = std::variant<double, Point, Line, Circle>;

struct Point3 {
    double x = 0;
    double y = 0;
    double z = 0;
};

/// The direction has the length 1.
struct Line3 {
    Point3 point;
    Point3 direction;
};

/// ax + by + cz + d = 0, where (a, b, c) has the length 1.
struct Plane {
    double a = 0;
    double b = 0;
    double c = 1;
    double d = 0;
};

struct Sphere {
    Point3 center;
    double radius = 0;
};

using SpaceValue = std::variant<double, Point3, Line3, Plane, Sphere>;

}  // namespace gcs
