// A figure is designed on small whole numbers, and then set into a random frame: turned, scaled and
// moved. All of that is exact in the problem's text, so what touched in the design still touches.
#pragma once

#include <random>

#include "support/solving.hpp"

namespace gcs::core::test {

class Frame {
public:
    /// The unit is a power of ten from 1e-9 to 1e9, and the origin is up to 10^`farthest` units
    /// away.
    Frame(unsigned seed, int farthest);

    /// A random whole number from `low` to `high`.
    int between(int low, int high);

    /// The text of a point and of a length, from expressions in the design's terms.
    [[nodiscard]] std::string point(const std::string& x, const std::string& y) const;
    [[nodiscard]] std::string point(int x, int y) const;
    [[nodiscard]] std::string length(const std::string& length) const;
    [[nodiscard]] std::string length(int length) const;

    /// How many of the listed figures have the point within `reach` of that place in the design.
    [[nodiscard]] int figures_with(const Solved& result, std::string_view name, Point<double> place,
                                   double reach) const;
    [[nodiscard]] double unit() const { return std::pow(10.0, exponent_); }

private:
    std::mt19937 random_;
    int exponent_;
    std::array<int, 3> turn_{};  ///< A Pythagorean triple.
    Point<double> origin_{};
};

/// A signed power of ten, or zero.
struct Gap {
    int sign = 0;
    int digits = 0;

    [[nodiscard]] double value() const { return sign * std::pow(10.0, -digits); }
    /// The text of `number` plus the gap.
    [[nodiscard]] std::string added_to(int number) const;
};

/// From 1e-3 to 1e-15 on either side, each with a zero between.
std::vector<Gap> all_gaps();

/// Without the textbook, whose search is slow and would take the place of numeric blocks.
const Rulebook& plain_rules();

}  // namespace gcs::core::test
