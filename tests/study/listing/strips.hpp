// Strips of triangles, which have two solutions for each point after the second.
#pragma once

#include <fmt/core.h>

#include <string>

namespace gcs::core::test {

/// Its points are P0, P1, ... No two of its figures have a point in doubt.
inline std::string strip(int points) {
    std::string text = "P0 = (0, 0); P1 = (1, 0)";
    for (int point = 2; point < points; ++point) {
        text += fmt::format("; point P{0}; dist(P{0}, P{1}) = {2}; dist(P{0}, P{3}) = {4}", point,
                            point - 1, 1 + point * 37 % 101 / 499.0, point - 2,
                            1 + point * 59 % 103 / 503.0);
    }
    return text;
}

}  // namespace gcs::core::test
