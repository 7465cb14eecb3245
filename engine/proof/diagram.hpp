// The points of a proof, and the linear relations between their directions and distances.
//
// Figures only suggest what to prove, and on which side things lie. Directions count modulo 180
// degrees and lengths by their logarithms, so that equal angles and equal ratios are both sums.
#pragma once

#include <string>
#include <vector>

#include "kernels/containers/small_vector.hpp"
#include "kernels/shapes.hpp"

namespace gcs::core::proof {

using Spot = std::uint32_t;
inline constexpr Spot no_spot = ~Spot{0};
inline constexpr Spot most_spots = 32;

/// A param, or else a pair of points.
using Side = std::uint32_t;
inline constexpr Side most_params = 16;
inline constexpr Side no_side = ~Side{0};  ///< Of a point and itself.

constexpr Side side(Spot a, Spot b) {
    return a == b ? no_side : a > b ? side(b, a) : most_params + b * (b - 1) / 2 + a;
}
std::array<Spot, 2> ends_of(Side pair);

enum class Table : std::uint8_t { angles, lengths };

/// A sum that is constant. Which constant follows from those of the sums that it is made of.
struct Relation {
    Table table = Table::angles;
    SmallVector<std::pair<Side, int>, 4> terms{};

    bool operator==(const Relation&) const = default;
};
using Relations = std::vector<Relation>;

/// a - b
inline Relation difference(Table table, Side a, Side b) {
    return {table, {{a, 1}, {b, -1}}};
}
/// (a - b) - (c - d)
inline Relation balance(Table table, Side a, Side b, Side c, Side d) {
    return {table, {{a, 1}, {b, -1}, {c, -1}, {d, 1}}};
}
inline Relation same_length(Spot a, Spot b, Spot c, Spot d) {
    return difference(Table::lengths, side(a, b), side(c, d));
}
/// The lines ab and cd are at a fixed angle.
inline Relation fixed_angle(Spot a, Spot b, Spot c, Spot d) {
    return difference(Table::angles, side(a, b), side(c, d));
}
/// The angle abc is the angle def.
inline Relation same_angle(Spot a, Spot b, Spot c, Spot d, Spot e, Spot f) {
    return balance(Table::angles, side(b, c), side(b, a), side(e, f), side(e, d));
}
/// All that three points in line say.
inline Relations in_line(Spot a, Spot b, Spot c) {
    return {fixed_angle(a, b, a, c), fixed_angle(b, a, b, c), fixed_angle(c, a, c, b)};
}

class Diagram {
public:
    using Places = std::vector<Point<double>>;  ///< By figure.

    explicit Diagram(std::size_t figures);

    /// `no_spot` if there is no room, or if it falls on another point in some figure.
    Spot add(const Places& places, std::string name);
    /// An angle in degrees, or a length. Returns `most_params` if there is no room.
    Side add_param(const std::vector<double>& values, std::string name);

    [[nodiscard]] Spot size() const { return static_cast<Spot>(places_.size()); }
    [[nodiscard]] Side side_count() const { return most_params + size() * (size() - 1) / 2; }
    [[nodiscard]] std::size_t figures() const { return values_.size(); }
    [[nodiscard]] const Places& places(Spot spot) const { return places_[spot]; }
    [[nodiscard]] const std::string& name(Spot spot) const { return names_[spot]; }
    [[nodiscard]] const std::string& param_name(Side param) const { return params_[param]; }

    /// In degrees from -90 to 90, or as a logarithm.
    [[nodiscard]] double value(const Relation& relation, std::size_t figure = 0) const;
    /// Whether it has this value, or its negative, in every figure.
    [[nodiscard]] bool holds(const Relation& relation, double constant = 0) const;
    [[nodiscard]] bool is_steady(const Relation& relation) const {
        return holds(relation, value(relation));
    }
    [[nodiscard]] bool is_flat(Spot a, Spot b, Spot c) const {
        return holds(fixed_angle(a, b, a, c));
    }

private:
    std::vector<Places> places_;
    std::vector<std::string> names_;
    std::vector<std::string> params_;
    std::vector<std::vector<std::array<double, 2>>> values_;  ///< By figure, side and table.
};

/// A step that a proof may take: a theorem at some points, or what a line of the problem says.
struct Inference {
    std::string_view rule;
    SmallVector<Spot, 6> spots{};
    Relations premises{};
    Relations conclusions{};
    int line = 0;
};

}  // namespace gcs::core::proof
