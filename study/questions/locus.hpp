// The curve that a point follows while a figure's one handle runs through all its values.
#pragma once

#include "study/questions/varier.hpp"

namespace gcs::core {

using Track = std::vector<Point<double>>;

struct Curve {
    enum class Type : std::uint8_t { point, line, circle, ellipse, hyperbola, parabola, other };
    Type type = Type::other;
    /// Of a line: two points, of a circle: the centre, of a conic: the foci. A parabola has its
    /// focus and its vertex.
    std::array<Point<double>, 2> points{};
    /// The radius, or the sum or difference of the distances to the foci.
    double length = 0;
    int degree = 0;  ///< Of another curve, or 0 if it is past the limit.
    /// A segment, a counter-clockwise arc, or a ray from one point through the other.
    struct Part {
        Point<double> from;
        Point<double> to;
        bool is_ray = false;
    };
    std::vector<Part> parts{};  ///< Of a line or a circle that is not covered whole.
};

inline constexpr int highest_locus_degree = 8;

struct LocusReply {
    const Questions::Locus* locus = nullptr;
    std::string_view doubt{};  ///< Why there are no curves: ends a sentence's key.
    std::vector<Curve> curves{};
    std::vector<Track> tracks{};  ///< To draw.
    double size = 1;
    Point<double> middle{};
    std::vector<std::pair<std::string_view, Point<double>>> fixed{};  ///< Named points that stay.
};

/// It must have one handle.
LocusReply locus_of(const Problem& problem, const Questions::Locus& locus, Varier& varier);

/// The curves that these places lie on, in a figure of this middle and size.
std::vector<Curve> curves_through(const Track& places, const Point<double>& middle, double size);

}  // namespace gcs::core
