// Starts the rigid parts of space: two points at a known distance, and then a third off their line.
#pragma once

#include "rules/loci/loci.hpp"

namespace gcs::core {

/// The angle at which `OnSection` comes nearest to a drawn point, in the sketch.
double drawn_turn(const Draft& draft, const Loci::Range& circle, const Point3<double>& drawn);

class Bodies {
public:
    Bodies(Construction& construction, Loci& loci) : c_(construction), loci_(loci) {}

    /// The world starts from any distance, and a further part only from one that holds two more
    /// points rigidly.
    bool start();
    /// Gives a part its third point, anywhere on a circle about its first side.
    bool stop_spinning();

private:
    struct Prospect {
        int corners = 2;  ///< How many points are rigid with a side, up to 4.
        Entity third = no_entity;
    };

    [[nodiscard]] bool is_bar(FactId id) const;
    [[nodiscard]] Prospect prospect_of(FactId bar) const;
    void draw_bar(FactId bar, Entity third);

    Construction& c_;
    Loci& loci_;
    std::vector<PartId> spinning_;
    FactId next_bar_ = 0;
};

}  // namespace gcs::core
