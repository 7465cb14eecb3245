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

}  // namespace gcs
