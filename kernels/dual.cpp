#include "kernels/dual.hpp"

#include "kernels/apply.hpp"

namespace gcs::core {

namespace {

/// The chain rule for f(a, b), from its value and its two partial derivatives.
Dual chained(double value, const Dual& a, double by_a, const Dual& b = {}, double by_b = 0) {
    return {value, combined(by_a, a.gradient, by_b, b.gradient)};
}

}  // namespace

Dual operator+(const Dual& a, const Dual& b) {
    return chained(a.value + b.value, a, 1, b, 1);
}

Dual operator-(const Dual& a, const Dual& b) {
    return chained(a.value - b.value, a, 1, b, -1);
}

Dual operator*(const Dual& a, const Dual& b) {
    return chained(a.value * b.value, a, b.value, b, a.value);
}

Dual operator/(const Dual& a, const Dual& b) {
    const double quotient = a.value / b.value;
    return chained(quotient, a, 1 / b.value, b, -quotient / b.value);
}

Dual operator-(const Dual& a) {
    return chained(-a.value, a, -1);
}

Dual abs(const Dual& a) {
    return a.value < 0 ? -a : a;
}

Dual sqrt(const Dual& a) {
    const double root = std::sqrt(a.value);
    return chained(root, a, root > 0 ? 0.5 / root : 0);
}

Dual sin(const Dual& a) {
    return chained(std::sin(a.value), a, std::cos(a.value));
}

Dual cos(const Dual& a) {
    return chained(std::cos(a.value), a, -std::sin(a.value));
}

Dual atan2(const Dual& y, const Dual& x) {
    const double square = x.value * x.value + y.value * y.value;
    return chained(std::atan2(y.value, x.value), y, x.value / square, x, -y.value / square);
}

Dual pow(const Dual& base, const Dual& exponent) {
    const double power = std::pow(base.value, exponent.value);
    return chained(power, base, exponent.value * std::pow(base.value, exponent.value - 1), exponent,
                   base.value > 0 ? power * std::log(base.value) : 0);
}

template Value<Dual> apply(Opcode, Judge&, const Inputs<Dual>&);

}  // namespace gcs::core
