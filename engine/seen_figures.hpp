#pragma once
#include <map>
#include "engine/plan.hpp"
namespace gcs {
/// Remembers figures by two weighted sums of their numbers, to know one that comes again: a
/// choice among helper objects may make no difference to the named ones.
class SeenFigures {
public:
    bool insert(std::span<const Value<double>> values, const Plan& plan) {
        const double size = plan.program.size;
        std::array<double, 2> sums{};
        double phase = 0;
        const auto add = [&](double number) {
            phase += 1;
            sums[0] += number * std::sin(phase * phase);
            sums[1] += number * std::cos(phase * phase * 0.7);
        };
        for (std::size_t index = 0; index < plan.outputs.size() && !plan.outputs[index].is_hidden;
             ++index) {
            const Value<double>& value = values[index];
            if (const auto* line = std::get_if<Line<double>>(&value)) {
                // Neither the base point nor the sense of a line is part of it.
                const Point<double> foot = op::Foot::apply({}, *line);
                const Direction<double> twice = rotated(line->along, line->along);
                for (const double number : {foot.x, foot.y, size * twice.x, size * twice.y}) {
                    add(number);
                }
            } else if (kind_of(value) != Kind::number) {
                for_each_number(value, add);
            }
        }
        const double gap = 1e-3 * tolerance * size * std::sqrt(phase);
        for (auto near = seen_.lower_bound(sums[0] - gap);
             near != seen_.end() && near->first <= sums[0] + gap; ++near) {
            if (abs(near->second - sums[1]) <= gap) {
                return false;
            }
        }
        seen_.emplace(sums[0], sums[1]);
        return true;
    }

private:
    std::multimap<double, double> seen_;
};

}
