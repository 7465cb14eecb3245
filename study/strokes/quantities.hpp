// Numbers of any dimension, as products of lengths. They are multiplied out only when a sum or
// the compass needs that, so that a b / c is one proportion, and the root of a b one half circle.
#pragma once

#include "study/strokes/lengths.hpp"

namespace gcs::core::strokes {

/// `factor` times the lengths above, over those below. The factor is a written number. It takes up
/// the powers of the sheet's unit, so that the lengths keep about the size of the figure.
struct Quantity {
    double factor = 0;
    std::vector<Length> above{};
    std::vector<Length> below{};

    [[nodiscard]] bool is_zero() const { return factor == 0; }
    [[nodiscard]] bool is_written() const { return above.empty() && below.empty(); }
    [[nodiscard]] int degree() const {
        return static_cast<int>(above.size()) - static_cast<int>(below.size());
    }
};

Quantity quantity(const Length& length);
Quantity operator*(double factor, Quantity x);
Sampled<double> value_of(const Sheet& sheet, const Quantity& x);
/// x or -x, whichever is nearer to the target.
Quantity signed_like(const Sheet& sheet, const Quantity& x, const Sampled<double>& target);
Length length_of(Sheet& sheet, Quantity x);
/// A number to divide both by, so that they are cheap to draw and of a handy size.
double common_scale(const Sheet& sheet, const Quantity& a, const Quantity& b);

Quantity sum(Sheet& sheet, const Quantity& a, const Quantity& b);
Quantity product(Sheet& sheet, Quantity a, const Quantity& b);
Quantity quotient(Sheet& sheet, const Quantity& a, const Quantity& b);
Quantity magnitude(Sheet& sheet, Quantity x);
Quantity square_root(Sheet& sheet, const Quantity& x);

}  // namespace gcs::core::strokes
