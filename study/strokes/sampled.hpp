// Every value is kept for the givens as they are, and for two small moves of them. What holds in
// all three samples holds by the structure of the figure, and not by a coincidence of its givens.
#pragma once

#include <algorithm>

#include "kernels/shapes.hpp"

namespace gcs::core::strokes {

using Sample = std::size_t;
inline constexpr Sample sample_count = 3;

/// The first is for the givens as they are.
template <class T>
using Sampled = std::array<T, sample_count>;

using Spot = Point<double>;
using Aim = Direction<double>;

/// Below this share of their scale, two numbers differ only by rounding.
inline constexpr double rounding = tolerances::drift;

template <class Compute>
auto sampled(Compute compute) {
    return std::array{compute(Sample{0}), compute(Sample{1}), compute(Sample{2})};
}

template <class Test>
bool always(Test holds) {
    return holds(Sample{0}) && holds(Sample{1}) && holds(Sample{2});
}

/// Whether a number is so far from zero that moving the givens leaves its sign alone.
inline bool is_steady(const Sampled<double>& x) {
    return always([&](Sample s) { return abs(x[s] - x[0]) < 0.02 * abs(x[0]); });
}

inline bool is_whole(double x) {
    return abs(x - round(x)) <= tolerances::bare_noise * std::max(1.0, abs(x));
}

/// The least q up to `most` that makes q x whole, or else 0.
inline int denominator_of(double x, int most) {
    for (int q = 1; q <= most; ++q) {
        if (is_whole(q * x) && (round(q * x) != 0 || x == 0)) {
            return q;
        }
    }
    return 0;
}

inline double nearest_power_of_two(double x) {
    return std::exp2(round(std::log2(x)));
}

}  // namespace gcs::core::strokes
