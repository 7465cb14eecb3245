// The values of one branch as decimal text, to a wanted number of correct digits.
#pragma once

#include <optional>

#include "kernels/program.hpp"

namespace gcs::core {

inline constexpr int max_digits = 1000;

/// The numbers by which a shape is reported: a number; x, y; a, b, c of ax + by + c = 0 with
/// (a, b) a unit vector; or x, y, r.
template <class R>
std::vector<R> reported_numbers(const Value<R>& value) {
    if (const auto* point = std::get_if<Point<R>>(&value)) {
        return {point->x, point->y};
    }
    if (const auto* line = std::get_if<Line<R>>(&value)) {
        const Direction<R> normal = left_of(line->along);
        return {normal.x, normal.y, -dot(normal, line->base)};
    }
    if (const auto* circle = std::get_if<Circle<R>>(&value)) {
        return {circle->center.x, circle->center.y, circle->radius};
    }
    return {std::get<R>(value)};
}

using DecimalShape = std::vector<std::string>;

/// The reported numbers of `outputs` on a path, each to `digits` significant digits.
/// Nothing if rounding errors leave fewer digits than that.
std::optional<std::vector<DecimalShape>> correct_digits(const Program& program, const Path& path,
                                                        std::span<const Ref> outputs, int digits);

}  // namespace gcs::core
