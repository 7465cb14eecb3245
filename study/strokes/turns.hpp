// Angles, directions and rigid motions.
#pragma once

#include "study/strokes/basics.hpp"

namespace gcs::core::strokes {

/// An angle, or the direction at that angle from the x axis: the directions of some rays, less
/// those of others, plus a written angle. It is drawn only where a line needs it.
struct Turn {
    double degrees = 0;
    std::vector<Ray> plus{};
    std::vector<Ray> minus{};

    [[nodiscard]] bool is_written() const { return plus.empty() && minus.empty(); }
};

/// The motion that turns by `turn` and takes `from` to `to`.
struct Move {
    Turn turn;
    Id from = no_stroke;
    Id to = no_stroke;
};

/// Whether this many degrees are drawn from nothing: the multiples of three quarters of a degree.
bool is_drawable(double degrees);

Turn direction_of(const Ray& ray);
Turn negated(const Turn& turn);
Aim way_of(const Sheet& sheet, const Turn& turn, Sample s = 0);
Turn sum(Sheet& sheet, const Turn& a, const Turn& b);
/// Half of a turn, up to a straight angle.
Turn half(Sheet& sheet, const Turn& turn);
/// The turn or its negative, plus the right angles that make it the target.
Turn aimed(const Sheet& sheet, const Turn& turn, const Sampled<Aim>& target);
/// The ray through `p` in a direction.
Ray ray_at(Sheet& sheet, Id p, const Turn& direction);
Id moved(Sheet& sheet, Id p, const Move& move);

}  // namespace gcs::core::strokes
