#include "engine/walking/seen_figures.hpp"

namespace gcs::core {

namespace {

/// The motion that takes the first point to the origin, and the next one onto the x axis.
Motion<double> to_standard_place(std::span<const Value<double>> values, double size) {
    std::optional<Point<double>> first;
    for (const Value<double>& value : values) {
        const auto* circle = std::get_if<Circle<double>>(&value);
        const auto* point =
            circle != nullptr ? &circle->center : std::get_if<Point<double>>(&value);
        if (point != nullptr && first && norm(*point - *first) > 1e-4 * size) {
            return op::MotionTaking::apply(inverse(unit(*point - *first)), *first, Point<double>{});
        }
        first = first || point == nullptr ? first : *point;
    }
    return {};
}

}  // namespace

bool SeenFigures::insert(std::span<const Value<double>> values, const Plan& plan) {
    const double size = plan.program.size;
    // A textbook plan may start from auxiliary points, and so put one figure in two places.
    const Motion<double> motion = plan.is_textbook && plan.starts_anywhere
                                      ? to_standard_place(values, size)
                                      : Motion<double>{};
    std::array<double, 2> sums{};
    double phase = 0;
    const auto add = [&](std::initializer_list<double> numbers) {
        for (const double number : numbers) {
            phase += 1;
            sums[0] += number * std::sin(phase * phase);
            sums[1] += number * std::cos(phase * phase * 0.7);
        }
    };
    for (std::size_t index = 0; index < values.size() && !plan.outputs[index].is_hidden; ++index) {
        if (const auto* point = std::get_if<Point<double>>(&values[index])) {
            const Point<double> moved = op::MovePoint::apply(*point, motion);
            add({moved.x, moved.y});
        } else if (const auto* circle = std::get_if<Circle<double>>(&values[index])) {
            const Point<double> center = op::MovePoint::apply(circle->center, motion);
            add({center.x, center.y, circle->radius});
        } else if (const auto* line = std::get_if<Line<double>>(&values[index])) {
            // Neither the base point nor the sense of a line is part of it.
            const Line<double> moved = op::MoveLine::apply(*line, motion);
            const Point<double> foot = op::Foot::apply({}, moved);
            const Direction<double> twice = rotated(moved.along, moved.along);
            add({foot.x, foot.y, size * twice.x, size * twice.y});
        }
    }
    // There too, one figure may come of different arithmetic, and agree only as its tests demand.
    const double gap = (plan.is_textbook ? 100 : 1e-3) * tolerance * size * std::sqrt(phase);
    for (auto near = seen_.lower_bound(sums[0] - gap);
         near != seen_.end() && near->first <= sums[0] + gap; ++near) {
        if (abs(near->second - sums[1]) <= gap) {
            return false;
        }
    }
    seen_.emplace(sums[0], sums[1]);
    return true;
}

}  // namespace gcs::core
