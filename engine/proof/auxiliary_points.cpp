#include "engine/proof/auxiliary_points.hpp"

#include <algorithm>

#include "kernels/formulas/elementary.hpp"

namespace gcs::core::proof {

namespace {

using Place = Point<double>;

Place meeting(const Place& a, const Place& along, const Place& b, const Place& other) {
    return a + scaled(along, cross(b - a, other) / cross(along, other));
}

/// How many pairs of points it is in line with, square to, or equally far from.
int coincidences(const Diagram& diagram, const Place& x) {
    int count = 0;
    for (Spot a = 0; a < diagram.size(); ++a) {
        const Place u = diagram.places(a)[0] - x;
        for (Spot b = 0; b < a; ++b) {
            const Place v = diagram.places(b)[0] - x;
            const double noise = tolerances::half_digits * norm(u) * norm(v);
            for (const double gap : {cross(u, v), dot(u, v), dot(u, u) - dot(v, v)}) {
                count += abs(gap) < noise ? 1 : 0;
            }
        }
    }
    return count;
}

class Candidates {
public:
    explicit Candidates(const Diagram& diagram) : diagram_(diagram), x_(diagram.size()) {}

    std::vector<AuxiliaryPoint> all() && {
        std::vector<std::array<Spot, 2>> lines;
        for (Spot b = 0; b < x_; ++b) {
            for (Spot a = 0; a < b; ++a) {
                add_on_segment(a, b);
                if (is_first_on_line(a, b)) {
                    add_on_line(a, b, lines);
                    lines.push_back({a, b});
                }
            }
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] bool is_first_on_line(Spot a, Spot b) const {
        for (Spot c = 0; c < b; ++c) {
            if (c != a && diagram_.is_flat(a, b, c)) {
                return false;
            }
        }
        return true;
    }

    template <class Formula, class... Spots>
    void add(std::string_view key, Relations definition, Formula formula, Spots... from) {
        AuxiliaryPoint& point = found_.emplace_back(AuxiliaryPoint{key, {from...}});
        point.definition = std::move(definition);
        for (std::size_t figure = 0; figure < diagram_.figures(); ++figure) {
            point.places.push_back(formula(diagram_.places(from)[figure]...));
        }
    }

    static Relations halving(Spot middle, Spot a, Spot b) {
        Relations all = in_line(middle, a, b);
        all.push_back(same_length(middle, a, middle, b));
        all.push_back(same_length(a, b, middle, a));
        return all;
    }

    void add_on_segment(Spot a, Spot b) {
        const auto beyond = [](const Place& p, const Place& q) { return q + (q - p); };
        add("midpoint", halving(x_, a, b), op::Midpoint::apply<double>, a, b);
        add("reflection", halving(b, a, x_), beyond, a, b);
        add("reflection", halving(a, b, x_), beyond, b, a);
        for (Spot c = 0; c < a; ++c) {
            if (!diagram_.is_flat(a, b, c)) {
                add(
                    "circumcentre", {same_length(x_, a, x_, b), same_length(x_, a, x_, c)},
                    [](const Place& p, const Place& q, const Place& r) {
                        return meeting(op::Midpoint::apply(p, q), left_of(q - p),
                                       op::Midpoint::apply(p, r), left_of(r - p));
                    },
                    c, a, b);
            }
        }
    }

    void add_on_line(Spot a, Spot b, const std::vector<std::array<Spot, 2>>& earlier) {
        for (Spot c = 0; c < x_; ++c) {
            if (c != a && c != b && !diagram_.is_flat(a, b, c)) {
                Relations square = in_line(x_, a, b);
                square.push_back(fixed_angle(c, x_, a, b));
                add(
                    "foot", square,
                    [](const Place& p, const Place& q, const Place& r) {
                        return meeting(q, r - q, p, left_of(r - q));
                    },
                    c, a, b);
            }
        }
        for (const auto& [c, d] : earlier) {
            if (c != a && c != b && d != a && d != b && !diagram_.holds(fixed_angle(a, b, c, d))) {
                Relations both = in_line(x_, a, b);
                std::ranges::copy(in_line(x_, c, d), std::back_inserter(both));
                add(
                    "intersection", both,
                    [](const Place& p, const Place& q, const Place& r, const Place& s) {
                        return meeting(p, q - p, r, s - r);
                    },
                    c, d, a, b);
            }
        }
    }

    const Diagram& diagram_;
    Spot x_;
    std::vector<AuxiliaryPoint> found_;
};

}  // namespace

std::vector<AuxiliaryPoint> auxiliary_points(const Task& task) {
    constexpr Spot most_to_add_to = 20;
    if (task.diagram.size() > most_to_add_to) {
        return {};
    }
    std::vector<AuxiliaryPoint> points = Candidates(task.diagram).all();
    std::vector<std::pair<int, std::size_t>> order;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const int expected = points[index].key == "midpoint" ? 0 : 2;
        order.emplace_back(expected - coincidences(task.diagram, points[index].places[0]), index);
    }
    std::ranges::sort(order);
    std::vector<AuxiliaryPoint> sorted;
    sorted.reserve(order.size());
    for (const auto& [rank, index] : order) {
        sorted.push_back(std::move(points[index]));
    }
    return sorted;
}

std::optional<Task> with_point(Task task, const AuxiliaryPoint& point, const std::string& name) {
    const Spot spot = task.diagram.add(point.places, name);
    if (spot == no_spot) {
        return std::nullopt;
    }
    task.helpers.push_back({spot, point.key, point.from});
    task.givens.push_back({"by_choice", {spot}, {}, point.definition});
    return task;
}

}  // namespace gcs::core::proof
