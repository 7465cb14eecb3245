// Starts rigid parts from known distances.
#pragma once

#include "engine/planning/strategy.hpp"

namespace gcs::core {

/// The steps of the two ends of a distance, from a point to a point or a line. Where they are
/// `drawn`, the first is put there, and the second in that direction.
std::array<Ref, 2> draw_seed(Draft& draft, const Fact& distance, Ref length,
                             const Value<double>* drawn_start, const Value<double>* drawn_end);

/// Draws the two ends of a known distance, as sketched, in a part of their own.
PartId start_part(Construction& construction, FactId distance);

class Seeds {
public:
    explicit Seeds(Construction& construction) : c_(construction), reader_(construction.journal) {}

    /// Starts one part that has a prospect of growing.
    bool advance();
    /// Takes the latest part back if it has not grown. For when the plain rules have stalled.
    void judge_trial();
    /// Starts the world of a problem that has no coordinates, from any distance.
    bool start_world();
    /// Whether the world is still no more than that distance and its midpoint, and so may be taken
    /// back.
    [[nodiscard]] bool is_world_idle() const;
    void take_back_world() { take_back(std::exchange(world_start_, std::nullopt).value()); }

private:
    /// The latest part, until it has had its chance to grow.
    struct Trial {
        PartId part = no_part;
        FactId distance = no_fact;
        std::size_t events = 0;
        std::size_t checks = 0;
        std::size_t notes = 0;
        FactId facts = 0;
    };

    Trial start(FactId distance);
    [[nodiscard]] bool has_grown(const Trial& trial, Entity but_for = no_entity) const;
    void take_back(const Trial& trial);

    [[nodiscard]] bool is_usable(FactId id) const;
    [[nodiscard]] bool has_common_neighbour(Entity a, Entity b) const;
    [[nodiscard]] bool has_arm_at_known_angle(Entity a, Entity b) const;
    [[nodiscard]] bool are_linked(Entity a, Entity b) const;

    Construction& c_;
    JournalReader reader_;
    /// Sides next to a known angle, other sides, and distances to a line.
    std::array<std::deque<FactId>, 3> waiting_;
    std::vector<FactId> passed_over_;
    std::optional<Trial> trial_;
    std::optional<Trial> world_start_;
};

}  // namespace gcs::core
