#include "generators.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <map>
#include <numbers>
#include <random>

namespace gcs::bench {

namespace {

using Place = std::complex<double>;
using Bar = std::pair<int, int>;
using std::numbers::pi;

class Drawing {
public:
    void add_point(Place place, double irregularity) {
        figure_.places.push_back(shaken(place, irregularity));
    }

    void add_bar(int from, int to) {
        figure_.bars.emplace_back(from, to);
        add_line(fmt::format("dist(P{}, P{}) = {}", from, to, std::abs(along({from, to}))));
    }

    void add_line(std::string constraint) { constraints_.push_back(std::move(constraint)); }

    [[nodiscard]] Place along(Bar bar) const {
        return figure_.places[bar.second] - figure_.places[bar.first];
    }

    std::mt19937& dice() { return dice_; }

    Generated finish() {
        std::vector<std::string> points;
        for (const Place place : figure_.places) {
            const Place hint = shaken(place, 0.05);
            points.push_back(fmt::format("point P{} near ({:.3f}, {:.3f})", points.size(),
                                         hint.real(), hint.imag()));
        }
        std::shuffle(points.begin(), points.end(), dice_);
        std::shuffle(constraints_.begin(), constraints_.end(), dice_);
        figure_.text =
            fmt::format("{}\n{}\n", fmt::join(points, "\n"), fmt::join(constraints_, "\n"));
        return std::move(figure_);
    }

private:
    Place shaken(Place place, double reach) {
        std::uniform_real_distribution<double> share;
        const double distance = reach * share(dice_);
        return place + std::polar(distance, 2 * pi * share(dice_));
    }

    Generated figure_;
    std::vector<std::string> constraints_;
    std::mt19937 dice_{1};
};

}  // namespace

Generated truss(int points) {
    Drawing drawing;
    for (int point = 0; point < points; ++point) {
        drawing.add_point({5.0 * point, 9.0 * (point % 2)}, 1);
        for (int earlier = std::max(0, point - 2); earlier < point; ++earlier) {
            drawing.add_bar(earlier, point);
        }
    }
    return drawing.finish();
}

Generated gasket(int points) {
    // Triangles on a triangular grid, largest first. Each split into three adds three points.
    struct Triangle {
        int x, y, side;
    };
    int whole = 1;
    for (int most = 3; most < points / 3 * 3; most = 3 * most - 3) {
        whole *= 2;
    }
    std::deque<Triangle> triangles{{0, 0, whole}};
    for (int count = 6; count <= points; count += 3) {
        const auto [x, y, side] = triangles.front();
        const int half = side / 2;
        triangles.pop_front();
        triangles.insert(triangles.end(), {{x, y, half}, {x + half, y, half}, {x, y + half, half}});
    }
    Drawing drawing;
    std::map<std::pair<int, int>, int> numbers;
    const auto point_at = [&](int x, int y) {
        const auto [entry, is_new] = numbers.try_emplace({x, y}, numbers.size());
        if (is_new) {
            drawing.add_point(10.0 * x + 10.0 * y * std::polar(1.0, pi / 3), 1);
        }
        return entry->second;
    };
    for (const auto& [x, y, side] : triangles) {
        const std::array ring{point_at(x, y), point_at(x + side, y), point_at(x, y + side)};
        for (int corner = 0; corner < 3; ++corner) {
            drawing.add_bar(ring[corner], ring[(corner + 1) % 3]);
        }
    }
    return drawing.finish();
}

Generated prisms(int points) {
    Drawing drawing;
    for (int triangle = 0; triangle < points / 3; ++triangle) {
        for (const Place corner : {Place(0, 0), Place(6, 4), Place(1, 10)}) {
            drawing.add_point(20.0 * triangle + corner * std::polar(1.0, 0.5 * (triangle % 2)),
                              0.3);
        }
        for (int point = 3 * triangle; point < 3 * triangle + 3; ++point) {
            drawing.add_bar(point, 3 * triangle + (point + 1) % 3);
            if (triangle > 0) {
                drawing.add_bar(point - 3, point);
            }
        }
    }
    return drawing.finish();
}

Generated polygon(int points) {
    Drawing drawing;
    std::vector<Bar> sides;
    for (int point = 0; point < points; ++point) {
        drawing.add_point(std::polar(2.0 * points, 2 * pi * point / points), 2);
        sides.emplace_back(point, (point + 1) % points);
    }
    std::shuffle(sides.begin(), sides.end(), drawing.dice());
    std::array<std::vector<Bar>, 3> trees;
    for (const Bar& side : sides) {
        drawing.add_bar(side.first, side.second);
        std::vector<Bar>& tree =
            trees[(3 * side.first / points + (side.first % 7 == 0 ? 1 : 0)) % 3];
        if (!tree.empty()) {
            const Bar other = tree[drawing.dice()() % tree.size()];
            drawing.add_line(fmt::format(
                "turn(P{}, P{}, P{}, P{}) = {}", other.first, other.second, side.first, side.second,
                std::arg(drawing.along(side) / drawing.along(other)) * 180 / pi));
        }
        tree.push_back(side);
    }
    return drawing.finish();
}

Generated rectangles(int points) {
    Drawing drawing;
    for (int index = 0; index < points / 4; ++index) {
        const auto [row, column] = std::div(index, 100);
        for (const Place corner : {Place(0, 0), Place(4, 0), Place(4, 3), Place(0, 3)}) {
            drawing.add_point(Place(9 * column, 9 * row) + corner, 0.1);
        }
        const int first = 4 * index;
        for (int side = 0; side < 4; ++side) {
            drawing.add_line(fmt::format("{}(line(P{}, P{}))",
                                         side % 2 == 0 ? "horizontal" : "vertical", first + side,
                                         first + (side + 1) % 4));
        }
        drawing.add_line(fmt::format("dist(P{}, P{}) = 4", first, first + 1));
        drawing.add_line(fmt::format("dist(P{}, P{}) = 3", first + 1, first + 2));
    }
    return drawing.finish();
}

}  // namespace gcs::bench
