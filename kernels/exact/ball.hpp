// A floating-point value with a bound on its error. Most signs can be read off it.
#pragma once

#include <cmath>
#include <limits>
#include <numbers>

namespace gcs::core::exact {

struct Ball {
    long double value = 0;
    long double error = std::numeric_limits<long double>::infinity();

    /// Whether its sign and its first three digits are sure. NaN is not.
    [[nodiscard]] bool is_clear() const { return 1024 * error < std::abs(value); }
};

/// Adds room for the rounding of a few operations.
inline Ball rounded_ball(long double value, long double error = 0) {
    using Limits = std::numeric_limits<long double>;
    return {value, error + 16 * Limits::epsilon() * (std::abs(value) + error) + Limits::min()};
}

inline Ball operator+(const Ball& a, const Ball& b) {
    return rounded_ball(a.value + b.value, a.error + b.error);
}

inline Ball operator-(const Ball& a, const Ball& b) {
    return rounded_ball(a.value - b.value, a.error + b.error);
}

inline Ball operator*(const Ball& a, const Ball& b) {
    return rounded_ball(a.value * b.value,
                        std::abs(a.value) * b.error + (std::abs(b.value) + b.error) * a.error);
}

inline Ball operator/(const Ball& a, const Ball& b) {
    if (!b.is_clear()) {
        return {};
    }
    return a *
           rounded_ball(1 / b.value, b.error / std::abs(b.value) / (std::abs(b.value) - b.error));
}

inline Ball root_ball(const Ball& a) {
    const long double root = std::sqrt(std::abs(a.value));
    return rounded_ball(root, a.is_clear() ? a.error / root : std::sqrt(a.error));
}

inline constexpr long double radian = 180 / std::numbers::pi_v<long double>;

/// The cosine of `degrees` less `phase`.
inline Ball cosine_ball(const Ball& degrees, long double phase) {
    const long double error = rounded_ball(std::abs(degrees.value) + 180, degrees.error).error;
    return rounded_ball(std::cos((degrees.value - phase) / radian), error / radian);
}

/// The angle of a unit vector that is surely not opposite to the x axis.
inline Ball degrees_ball(const Ball& x, const Ball& y) {
    const long double error = x.error + y.error;
    return error < 0.1 ? rounded_ball(std::atan2(y.value, x.value) * radian, 2 * radian * error)
                       : Ball{};
}

}  // namespace gcs::core::exact
