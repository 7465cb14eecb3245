#include "support/planted.hpp"

#include <fmt/core.h>

#include "kernels/formulas/measures.hpp"

namespace gcs::core::test {

Planted::Planted(unsigned seed, std::size_t size, bool bars_only) : random(seed) {
    add_point();
    add_bar(0, add_point());
    while (points.size() < size) {
        const std::size_t a = below(points.size());
        const std::size_t b = (a + 1 + below(points.size() - 1)) % points.size();
        const std::size_t added = add_point();
        const std::size_t kind = below(bars_only ? 2 : 4);
        if (kind == 1 && points.size() + 2 <= size) {
            add_rigid_link(a, added);
        } else {
            add_bar(a, added);
        }
        if (kind < 2) {
            add_bar(b, added);
        } else {
            measures.push_back(
                {kind == 2 ? Measure::Type::angle : Measure::Type::height, {added, a, b}});
        }
    }
}

std::size_t Planted::add_point() {
    const auto coordinate = [&] { return static_cast<double>(random() % 1'000'000) / 50'000; };
    const double x = coordinate();
    points.push_back({x, coordinate()});
    return points.size() - 1;
}

/// Two triangles back to back, which only a merge of clusters can use as a bar.
void Planted::add_rigid_link(std::size_t a, std::size_t b) {
    const std::size_t left = add_point();
    const std::size_t right = add_point();
    add_bar(left, right);
    for (const std::size_t end : {a, b}) {
        add_bar(end, left);
        add_bar(end, right);
    }
}

std::string Planted::text(const Wording& wording) const {
    const auto name = [&](std::size_t point) { return wording.prefix + std::to_string(point); };
    std::string lines;
    for (std::size_t point = 0; point < points.size(); ++point) {
        const Point<double> place = scaled(points[point], wording.scale);
        lines += "point " + name(point) +
                 (wording.hints ? fmt::format(" near ({}, {})\n", place.x, place.y) : "\n");
    }
    for (const auto& [type, at, error] : measures) {
        const auto& [p, q, r] = std::array{points[at[0]], points[at[1]], points[at[2]]};
        if (type == Measure::Type::distance) {
            lines += fmt::format("dist({}, {}) = {}\n", name(at[0]), name(at[1]),
                                 wording.scale * (norm(p - q) + error));
        } else if (type == Measure::Type::angle) {
            lines += fmt::format("angle({}, {}, {}) = {}\n", name(at[0]), name(at[1]), name(at[2]),
                                 op::Angle::apply(unit(p - q), unit(r - q)));
        } else {
            lines +=
                fmt::format("dist({}, line({}, {})) = {}\n", name(at[0]), name(at[1]), name(at[2]),
                            wording.scale * abs(offset(p, Line<double>{q, unit(r - q)})));
        }
    }
    return lines;
}

bool Planted::is(const Solved& result, std::size_t figure) const {
    const auto found = [&](std::size_t point) {
        return std::get<Point<double>>(result.value("P" + std::to_string(point), figure));
    };
    const Direction<double> turn =
        rotated(unit(found(1) - found(0)), inverse(unit(points[1] - points[0])));
    for (std::size_t point = 0; point < points.size(); ++point) {
        if (norm(found(0) + rotated(points[point] - points[0], turn) - found(point)) > 1e-6) {
            return false;
        }
    }
    return true;
}

}  // namespace gcs::core::test
