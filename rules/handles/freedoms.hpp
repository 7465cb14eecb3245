// What can still move, given the constraints and the handles chosen so far. The flow finds which
// choices are possible by counting, and what each would leave; the witness has the last word.
#pragma once

#include "engine/construction/construction.hpp"
#include "engine/witness/flow.hpp"
#include "engine/witness/witness.hpp"

namespace gcs::core {

class Freedoms {
public:
    Freedoms(const Construction& construction, const Witness& witness);

    /// Which of an entity's numbers, in the order of Witness::gradients.
    static constexpr int any = -1;

    [[nodiscard]] bool any_left() const { return echelon_.nullity() > 0; }
    /// 0 if it cannot move, else about how freely.
    [[nodiscard]] double mobility(Entity entity, int number = any) const;
    [[nodiscard]] std::size_t left() const { return echelon_.nullity(); }
    /// As many of its numbers as can change on their own, the freest first.
    [[nodiscard]] std::vector<int> free_numbers(Entity entity) const;
    [[nodiscard]] int freest_number(Entity point) const {
        return mobility(point, 0) >= mobility(point, 1) ? 0 : 1;
    }
    void hold(Entity entity, int number = any);
    /// Holds the direction from a fixed point to another, if that can change.
    bool hold_direction(Entity from, Entity to);

    /// The most objects that would have to be built at once after holding one number of this
    /// entity: the largest component of the reduced graph near it.
    std::size_t largest_block_after(Entity entity);

    /// The problem's unknowns, as entities.
    [[nodiscard]] std::vector<Entity> unknown_entities() const;

private:
    [[nodiscard]] std::optional<Value<Dual>> value_of(Entity entity, int depth = 3) const;
    [[nodiscard]] std::vector<SparseRow> rows_of(Entity entity, int number) const;
    [[nodiscard]] Flow::Nodes nodes_of(const SparseRow& row) const;
    [[nodiscard]] Entity entity_of(Flow::Node node) const;

    const Construction& c_;
    const Witness& witness_;
    Echelon echelon_;
    Flow flow_;
    std::vector<Flow::Node> node_of_column_;
    std::vector<TermId> term_of_;
};

}  // namespace gcs::core
