// The formulas that every layer calls as plain functions. Only an edit here rebuilds them all.
#pragma once

#include "kernels/operations.hpp"

namespace gcs::core::op {

struct Pi {
    template <class R>
    static R apply() {
        static const R pi = R(4) * atan2(R(1), R(1));
        return pi;
    }
};

/// The rotation by an angle, exact at multiples of 90 degrees.
struct Rotation : Costs<0> {
    template <class R>
    static Direction<R> apply(const R& degrees) {
        using std::floor;
        const auto quarters = round(approximate(degrees) / 90);
        const R radians = (degrees - R(90) * R(quarters)) * Pi::apply<R>() / R(180);
        Direction<R> turn{cos(radians), sin(radians)};
        const auto turns = quarters - 4 * floor(quarters / 4);
        for (int made = 1; made < 4 && made <= turns; ++made) {
            turn = left_of(turn);
        }
        return turn;
    }
};

/// The angle of a rotation, above -180 and up to 180.
struct Degrees {
    template <class R>
    static R apply(const Direction<R>& turn) {
        const R degrees = atan2(turn.y, turn.x) * R(180) / Pi::apply<R>();
        return approximate(degrees) < -180 + tolerances::bare_noise ? R(degrees + R(360)) : degrees;
    }
};

struct Sin : Costs<4> {
    template <class R>
    static R apply(const R& degrees) {
        return Rotation::apply(degrees).y;
    }
};

struct Cos : Costs<4> {
    template <class R>
    static R apply(const R& degrees) {
        return Rotation::apply(degrees).x;
    }
};

/// `x` less the nearest multiple of `period`.
template <class R>
R wrapped(const R& x, double period) {
    return x - R(period) * R(round(approximate(x) / period));
}

/// The acute angle between two lines that cross at this angle.
struct Acute {
    template <class R>
    static R apply(const R& degrees) {
        return abs(wrapped(degrees, 180));
    }
};

struct Midpoint {
    template <class R>
    static Point<R> apply(const Point<R>& a, const Point<R>& b) {
        return scaled(a + b, R(0.5));
    }
    template <class R>
    static Point<R> equation(const Point<R>& a, const Point<R>& b, const Point<R>& middle) {
        return a + b - scaled(middle, R(2));
    }
};

struct Foot {
    template <class R>
    static Point<R> apply(const Point<R>& p, const Line<R>& line) {
        return p - scaled(left_of(line.along), offset(p, line));
    }
};

struct LayOff {
    template <class R>
    static Point<R> apply(const Point<R>& p, const R& length, const Direction<R>& direction) {
        return p + scaled(direction, length);
    }
};

struct Polar {
    template <class R>
    static Point<R> apply(const Point<R>& p, const R& length, const R& degrees) {
        return LayOff::apply(p, length, Rotation::apply(degrees));
    }
};

struct Turn {
    template <class R>
    static R apply(const Direction<R>& from, const Direction<R>& to) {
        return Degrees::apply(rotated(to, inverse(from)));
    }
};

/// The turn from one line to another, modulo 180.
struct Slant {
    template <class R>
    static R apply(const Line<R>& from, const Line<R>& to) {
        return wrapped(Turn::apply(from.along, to.along), 180);
    }
};

struct OffCircle {
    template <class R>
    static R apply(const Point<R>& p, const Circle<R>& circle) {
        return norm(p - circle.center) - circle.radius;
    }
};

/// Signed, from a line or a circle.
template <class R>
R off_curve(const Point<R>& p, const Value<R>& curve) {
    const auto* line = std::get_if<Line<R>>(&curve);
    return line != nullptr ? offset(p, *line) : OffCircle::apply(p, std::get<Circle<R>>(curve));
}

}  // namespace gcs::core::op
