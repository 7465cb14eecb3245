// Problems of any size, measured off a slightly irregular figure. A size always gives one text.
#pragma once

#include <array>
#include <complex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace gcs::bench {

struct Generated {
    std::vector<std::complex<double>> places;  ///< Of P0, P1, ... The hints are near them.
    std::vector<std::pair<int, int>> bars;
    std::string text;  ///< The points, then the constraints, each in random order.
};

/// A strip of triangles. Its bars come in the order of the strip.
Generated truss(int points);
/// A Sierpinski triangle of bars, whose last level is filled as far as the points go.
Generated gasket(int points);
/// Triangles in a row, each held to the one before by three bars: no ruler and compass builds it.
Generated prisms(int points);
/// Every side's length, and three interleaved trees of angles.
Generated polygon(int points);
/// Separate rectangles, each free to slide.
Generated rectangles(int points);

struct Family {
    std::string_view name;
    Generated (*make)(int points);
};

inline constexpr std::array families{Family{"truss", truss}, Family{"gasket", gasket},
                                     Family{"prisms", prisms}, Family{"polygon", polygon},
                                     Family{"rectangles", rectangles}};

}  // namespace gcs::bench
