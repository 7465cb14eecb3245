// Equations of degree at most two in an unknown or in its square, and elimination that leads there.
#pragma once

#include <functional>
#include <optional>

#include "engine/textbook/fragment.hpp"

namespace gcs::core::textbook {

/// What two equations say without `unknown`, if in it or in its square one of them is linear,
/// or both are quadratic.
std::optional<Polynomial> eliminated(const Polynomial& first, const Polynomial& second,
                                     Symbol unknown);

/// Divided by what all its terms have in common: a whole number, and symbols that are never zero.
Polynomial without_common_factor(const Polynomial& polynomial,
                                 const std::function<bool(Symbol)>& never_zero);

struct Solution {
    enum class Type : std::uint8_t { linear, square_root, quadratic, biquadratic };
    Type type = Type::linear;
    Fragment fragment;
    /// For a quadratic x^2 + p x + q = 0, where the fragment has p and q.
    std::array<Ref, 2> coefficients{no_ref, no_ref};
};

/// The fragment's inputs are the other symbols, in order.
std::optional<Solution> solved_for(const Polynomial& equation, Symbol unknown, bool never_negative);

}  // namespace gcs::core::textbook
