// A number with its gradient, which is sparse: running a formula on these differentiates it.
#pragma once

#include <cmath>
#include <compare>

#include "kernels/numeric/sparse_row.hpp"

namespace gcs::core {

struct Dual {
    double value = 0;
    SparseRow gradient;

    Dual() = default;
    explicit Dual(double constant) : value(constant) {}
    Dual(double at, SparseRow slopes) : value(at), gradient(std::move(slopes)) {}

    explicit operator double() const { return value; }
    friend auto operator<=>(const Dual& a, const Dual& b) { return a.value <=> b.value; }
    friend bool operator==(const Dual& a, const Dual& b) { return a.value == b.value; }
};

Dual operator+(const Dual& a, const Dual& b);
Dual operator-(const Dual& a, const Dual& b);
Dual operator*(const Dual& a, const Dual& b);
Dual operator/(const Dual& a, const Dual& b);
Dual operator-(const Dual& a);

/// At 0 it takes the slope of the right side, so that a zero angle is a constraint like any other.
Dual abs(const Dual& a);
Dual sqrt(const Dual& a);
Dual sin(const Dual& a);
Dual cos(const Dual& a);
Dual atan2(const Dual& y, const Dual& x);
Dual pow(const Dual& base, const Dual& exponent);

}  // namespace gcs::core
