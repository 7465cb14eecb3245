// Rigid problems measured off a random figure, which is therefore one of their solutions.
#pragma once

#include <random>

#include "support/solving.hpp"

namespace gcs::core::test {

struct Wording {
    std::string prefix = "P";
    double scale = 1;
    bool hints = false;
};

class Planted {
public:
    struct Measure {
        enum class Type : std::uint8_t { distance, angle, height };
        Type type = Type::distance;
        std::array<std::size_t, 3> points{};
        double error = 0;
    };

    /// With `bars_only`, every constraint is a distance between two points.
    Planted(unsigned seed, std::size_t size, bool bars_only);

    /// The points are on the first lines, one each, and the measures follow in order.
    [[nodiscard]] std::string text(const Wording& wording = {}) const;
    /// Whether a solution has all the figure's distances, and its orientation.
    [[nodiscard]] bool is(const Solved& result, std::size_t figure) const;
    std::size_t below(std::size_t limit) { return random() % limit; }

    std::mt19937 random;
    std::vector<Point<double>> points;
    std::vector<Measure> measures;

private:
    std::size_t add_point();
    void add_bar(std::size_t a, std::size_t b) {
        measures.push_back({Measure::Type::distance, {a, b}});
    }
    void add_rigid_link(std::size_t a, std::size_t b);
};

}  // namespace gcs::core::test
