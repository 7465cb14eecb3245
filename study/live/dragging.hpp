// Dragging a loose point: the handles that it depends on change, so that it comes to the pointer.
#pragma once

#include "kernels/live/live_program.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core {

class Drag {
public:
    /// `point` is a step of the mechanism.
    Drag(const Problem& problem, const Mechanism& mechanism, Ref point);

    [[nodiscard]] Ref point() const { return point_; }

    /// Brings the point as near as it can come without any step failing on the way. Its own
    /// handles move first, and those of the objects that it hangs on only if that is not enough.
    void pull(LiveProgram& program, const Point3<double>& target) const;

private:
    struct Grips {
        std::vector<Ref> steps;
        std::vector<bool> is_angle;
    };

    void descend(LiveProgram& program, const Grips& grips, const Point3<double>& target) const;

    Ref point_;
    Grips own_;
    Grips all_;
};

}  // namespace gcs::core
