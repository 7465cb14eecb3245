// The values of one branch as decimal text, to a wanted number of correct digits.
#pragma once

#include <optional>

#include "kernels/program.hpp"

namespace gcs::core {

inline constexpr int max_digits = 1000;

/// The numbers by which a shape is reported, as its kind names them. A line of the plane and a
/// plane are given by their equation, with a unit normal.
template <class R>
std::vector<R> reported_numbers(const Value<R>& value) {
    if (const auto* line = std::get_if<Line<R>>(&value)) {
        const Direction<R> normal = left_of(line->along);
        return {normal.x, normal.y, -dot(normal, line->base)};
    }
    if (const auto* plane = std::get_if<Plane<R>>(&value)) {
        return {plane->axis.x, plane->axis.y, plane->axis.z, -dot(plane->axis, plane->base)};
    }
    std::vector<R> numbers;
    for_each_number(value, [&](const R& number) { numbers.push_back(number); });
    return numbers;
}

/// Whether a reported number is part of a unit vector, and so no length.
constexpr bool is_pure(Kind kind, std::size_t index) {
    return kind == Kind::line3 ? index >= 3
                               : like(kind) == Kind::line && index + 1 < fields_of(kind).size();
}

using DecimalShape = std::vector<std::string>;

/// The reported numbers of `outputs` on a path, each to `digits` significant digits.
/// Nothing if rounding errors leave fewer digits than that.
std::optional<std::vector<DecimalShape>> correct_digits(const Program& program, const Path& path,
                                                        std::span<const Ref> outputs, int digits);

}  // namespace gcs::core
