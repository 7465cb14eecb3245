// Operations on numbers. Angles are in degrees.
#pragma once

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::op {

/// A number read from its decimal text; the program holds the text.
struct Literal : Costs<0> {
    template <class R>
    static R apply() {
        return R(0);
    }
};

/// A given value under its name.
struct Parameter {
    template <class R>
    static R apply(const R& value) {
        return value;
    }
};

struct Add : IsPolynomial {
    template <class R>
    static R apply(const R& a, const R& b) {
        return a + b;
    }
};

struct Subtract : IsPolynomial {
    template <class R>
    static R apply(const R& a, const R& b) {
        return a - b;
    }
};

struct Multiply : IsPolynomial {
    template <class R>
    static R apply(const R& a, const R& b) {
        return a * b;
    }
};

struct Negate : IsPolynomial, Costs<0> {
    template <class R>
    static R apply(const R& a) {
        return -a;
    }
};

struct Abs {
    template <class R>
    static R apply(const R& a) {
        return abs(a);
    }
    template <class R>
    static R equation(const R& a, const R& result) {
        return result * result - a * a;
    }
};

struct Divide {
    template <class R>
    static R apply(Judge& judge, const R& a, const R& b) {
        judge.sign(b, judge.scale());
        if (b == R(0) || judge.sign(b, std::min(1.0, judge.size() * judge.size())) == 0) {
            judge.fail("division_by_zero");
            return a;
        }
        return a / b;
    }
    template <class R>
    static R equation(const R& a, const R& b, const R& quotient) {
        return b * quotient - a;
    }
};

struct Sqrt : Fails<"if_negative_square"> {
    template <class R>
    static R apply(Judge& judge, const R& a) {
        const int sign = judge.sign(a, judge.scale() * judge.scale());
        if (sign < 0) {
            judge.fail("negative_square", a);
        }
        return sign == 0 ? R(0) : R(sqrt(abs(a)));
    }
    template <class R>
    static R equation(const R& a, const R& root) {
        return root * root - a;
    }
};

struct Power {
    template <class R>
    static R apply(Judge& judge, const R& base, const R& exponent) {
        using std::isfinite;
        R power = pow(base, exponent);
        if (!isfinite(approximate(power))) {
            judge.fail("undefined_power", base, exponent);
            return R(1);
        }
        return power;
    }
};

struct Tan {
    template <class R>
    static R apply(Judge& judge, const R& degrees) {
        const Direction<R> turn = Rotation::apply(degrees);
        if (judge.sign(turn.x, 1) == 0) {
            judge.fail("division_by_zero");
            return R(0);
        }
        return turn.y / turn.x;
    }
};

/// The angle from 0 to 180 that has this cosine.
struct Arccos : Costs<4>, Fails<"if_beyond_one"> {
    template <class R>
    static R apply(Judge& judge, const R& cosine) {
        const R square = (R(1) - cosine) * (R(1) + cosine);
        const int sign = judge.sign(square, 1);
        if (sign < 0) {
            judge.fail("no_such_angle", cosine);
        }
        return Degrees::apply(Direction<R>{cosine, sign > 0 ? R(sqrt(square)) : R(0)});
    }
};

/// Plus or minus `a`.
struct Either : Branches, Costs<0> {
    template <class R>
    static R apply(Judge& judge, const R& a) {
        return judge.sign(a, judge.scale()) != 0 && judge.branch() ? R(-a) : a;
    }
};

/// `a`, or else 0.
struct OrZero : Branches {
    template <class R>
    static R apply(Judge& judge, const R& a) {
        return judge.branch() ? R(0) : a;
    }
};

/// k n-ths of a turn: what each side of a regular polygon spans. k = 0 stands for the polygons
/// with equal sides that double back, which a triangle cannot.
struct ShareOfTurn {
    template <class R>
    static R apply(Judge& judge, const R& k, const R& n) {
        if (k == R(0) && n > R(3)) {
            const bool is_even = abs(wrapped(n, 2)) < R(0.5);
            judge.leave_open(is_even ? "sides_fold_freely" : "sides_may_fold");
        } else if (k == R(0) || k >= n) {
            judge.fail("no_such_polygon");
        }
        return R(360) * k / n;
    }
};

/// The distance between the centres of two circles that touch: outside, or else inside.
struct SumOrDifference : Branches {
    template <class R>
    static R apply(Judge& judge, const R& r, const R& s) {
        return judge.length_sign(r - s) != 0 && judge.branch() ? R(abs(r - s)) : R(r + s);
    }
};

/// The x with a x = b.
struct LinearRoot : Fails<"if_zero_divisor"> {
    template <class R>
    static R apply(Judge& judge, const R& a, const R& b) {
        if (judge.sign(a, judge.scale()) != 0) {
            return b / a;
        }
        if (judge.length_sign(b) == 0) {
            judge.leave_open("equation_is_empty");
        } else {
            judge.fail("equations_disagree");
        }
        return b;
    }
};

/// A length x with a x^2 + 2 b x + c = 0, where `a` is a pure number.
struct QuadraticRoot : Branches, Fails<"if_no_root"> {
    template <class R>
    static R apply(Judge& judge, const R& a, const R& b, const R& c) {
        const double area = judge.size() * judge.size();
        if (judge.sign(a, 1) == 0) {
            if (judge.length_sign(b) != 0) {
                return -c / (R(2) * b);
            }
            if (judge.sign(c, area) == 0) {
                judge.leave_open("equation_is_empty");
            }
            judge.fail("no_real_root");
            return b;
        }
        const R discriminant = b * b - a * c;
        const int sign = judge.sign(discriminant, area);
        if (sign < 0) {
            judge.fail("no_real_root");
        }
        return (judge.root(discriminant, sign) - b) / a;
    }
};

/// One over a coefficient that elimination divides by.
struct Pivot : Fails<"if_zero_divisor"> {
    template <class R>
    static R apply(Judge& judge, const R& a) {
        if (judge.sign(a, judge.scale()) == 0) {
            judge.leave_open("plan_does_not_fit");
            return R(1);
        }
        return R(1) / a;
    }
};

/// `value`, in a plan that was made for `vanishing` being zero.
struct Provided {
    template <class R>
    static R apply(Judge& judge, const R& value, const R& vanishing) {
        if (!Judge::negligible(vanishing, judge.scale())) {
            judge.leave_open("plan_does_not_fit");
        }
        return value;
    }
};

}  // namespace gcs::core::op
