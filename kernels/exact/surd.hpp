// A number as a sum of terms over a common denominator, and what needs no product of roots.
#pragma once

#include <map>
#include <string_view>

#include "kernels/exact/integers.hpp"

namespace gcs::core::exact {

/// Generators ascend from atoms over nested roots to symbols. A symbol stands for a number with no
/// exact form, in the hope that it cancels.
inline constexpr Generator first_nested = 1U << 24U;
inline constexpr Generator pi_symbol = 2 * first_nested;
/// The cosines of angles are even and their sines odd.
inline constexpr Generator first_cosine = 3 * first_nested;
/// An arc is the angle of a direction, in degrees.
inline constexpr Generator first_arc = 4 * first_nested;

/// In lowest terms. The roots are independent, so without symbols equal numbers look the same.
struct Surd {
    std::map<Monomial, Integer> terms;
    Integer denominator = 1;

    bool operator==(const Surd&) const = default;

    [[nodiscard]] bool is_zero() const { return terms.empty(); }
    [[nodiscard]] bool is_rational() const { return top() == 0; }
    [[nodiscard]] bool has_symbol() const { return top() >= pi_symbol; }
    /// Its highest generator, or 0.
    [[nodiscard]] Generator top() const;
    /// The coefficient of the term without a generator.
    [[nodiscard]] Integer numerator() const;
    /// The greatest common divisor of the coefficients.
    [[nodiscard]] Integer content() const;
    [[nodiscard]] std::size_t words() const;
    /// For a number with a symbol, why it has no form.
    [[nodiscard]] Obstacle obstacle() const {
        return top() == pi_symbol ? Obstacle::pi : Obstacle::angle;
    }
};

/// Brings to lowest terms. Throws NoForm if that is over a limit.
Surd reduced(Surd x);

Surd term(const Integer& numerator, const Integer& denominator = 1, const Monomial& monomial = {});
Surd from_decimal(std::string_view text);
Surd from_double(double number);

Surd times(Surd x, const Integer& numerator, const Integer& denominator = 1);
Surd operator-(Surd x);
Surd operator+(const Surd& a, const Surd& b);
Surd operator-(const Surd& a, const Surd& b);

/// The terms that have this generator.
Surd part_with(const Surd& x, Generator generator);

}  // namespace gcs::core::exact
