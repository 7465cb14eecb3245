// The equations around one place of the figure, and the smallest set among them that fixes a point
// or a number: independent rows by the witness, then a matching and its strong components.
#pragma once

#include "rules/blocks/unknowns.hpp"

namespace gcs::core {

class Decomposition {
public:
    /// Takes in the open facts outward from `start`, until it has met `horizon` unknown entities.
    Decomposition(Construction& construction, const Sketch& witness, Host host, Entity start,
                  std::size_t horizon);

    struct Selection {
        std::vector<std::size_t> rows;
        std::vector<bool> groups;
        std::size_t unknowns = 0;
    };

    /// Nothing if the equations taken in fix nothing.
    [[nodiscard]] const std::optional<Selection>& smallest() const { return smallest_; }
    [[nodiscard]] bool reached_horizon() const { return reached_horizon_; }
    /// The entities whose facts were taken in.
    [[nodiscard]] const std::vector<Entity>& visited() const { return visited_; }
    /// The points and numbers that the smallest set fixes.
    [[nodiscard]] std::vector<Entity> fixed_entities();
    [[nodiscard]] std::vector<FactId> facts_used() const;

    /// Writes the smallest set as a step, and places what it fixes.
    void emit();

private:
    using Groups = SmallVector<std::uint32_t, 6>;
    struct Row {
        Equation equation;
        FactId fact = no_fact;
        Groups groups{};  ///< Of its unknowns, once it is found independent.
    };

    void gather(Entity start, std::size_t horizon);
    void add_rows(FactId id);
    [[nodiscard]] std::vector<std::size_t> independent_rows() const;
    void select(const std::vector<std::size_t>& rows);
    [[nodiscard]] Groups groups_of(const std::vector<Symbol>& used) const;
    [[nodiscard]] std::vector<Polynomial> values_of(Entity entity);
    [[nodiscard]] bool is_fixed(const Polynomial& polynomial) const;

    Construction& c_;
    Unknowns unknowns_;
    std::vector<Row> rows_;
    std::vector<Entity> visited_;
    bool reached_horizon_ = false;
    std::optional<Selection> smallest_;
};

}  // namespace gcs::core
