// Starts rigid parts from known distances.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// Draws the two ends of a known distance, as sketched, in a part of their own.
PartId start_part(Construction& construction, FactId distance);

class Seeds {
public:
    explicit Seeds(Construction& construction) : c_(construction), reader_(construction) {}

    /// Starts one part that has a prospect of growing.
    bool advance();
    /// Takes the latest part back if it has not grown. For when the plain rules have stalled.
    void judge_trial();
    /// Starts the world of a problem that has no coordinates, from any distance.
    bool start_world();

private:
    /// The latest part, until it has had its chance to grow.
    struct Trial {
        PartId part = no_part;
        FactId distance = no_fact;
        std::size_t events = 0;
        std::size_t checks = 0;
        std::size_t notes = 0;
    };

    [[nodiscard]] bool is_usable(FactId id) const;
    [[nodiscard]] bool has_common_neighbour(Entity a, Entity b) const;
    [[nodiscard]] bool has_arm_at_known_angle(Entity a, Entity b) const;
    [[nodiscard]] bool are_linked(Entity a, Entity b) const;

    Construction& c_;
    JournalReader reader_;
    /// Sides next to a known angle, other sides, and distances to a line.
    std::array<Fifo<FactId>, 3> waiting_;
    std::vector<FactId> passed_over_;
    std::optional<Trial> trial_;
};

}  // namespace gcs::core
