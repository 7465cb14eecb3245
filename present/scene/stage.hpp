// A scene being put together: its program grows by the steps that its items need.
#pragma once

#include <map>

#include "present/scene/scene.hpp"

namespace gcs::core {

class Stage {
public:
    Stage(const Problem& posed, const Plan& planned, Scene& building);

    const Problem& problem;
    const Plan& plan;
    Scene& scene;

    /// `no_ref` if an input is.
    Ref emit(Opcode code, std::span<const Ref> inputs);
    template <class Op, class... Refs>
    Ref emit(Refs... inputs) {
        return emit(opcode<Op>, std::array<Ref, sizeof...(Refs)>{inputs...});
    }

    /// A term's value where the answer has it, or `no_ref` if it was not placed.
    [[nodiscard]] Ref term(TermId id) const { return terms_[id]; }
    /// The written step from which a value is known.
    [[nodiscard]] std::uint32_t step_of(Ref ref) const { return ref == no_ref ? 0 : steps_[ref]; }
    [[nodiscard]] bool is_of_similar_figure(PartId part) const { return enlarged_.contains(part); }
    /// A value of a sheet, moved to where the sheet ends up.
    Ref in_place(Ref ref, PartId part);

    /// Adds it unless it lacks a ref or is there already. Without a step, it takes that of its
    /// refs.
    void add(Item item);

private:
    void add_terms(const std::unordered_map<Entity, std::uint32_t>& first_built);

    std::vector<Ref> terms_;
    std::vector<std::uint32_t> steps_;  ///< By step of the program.
    std::map<std::pair<Opcode, std::array<Ref, max_inputs>>, Ref> emitted_;
    std::unordered_map<PartId, const Note*> merges_;  ///< By the part that is moved.
    std::unordered_map<PartId, PartId> enlarged_;     ///< Where a similar figure's image is.
    std::map<std::pair<Item::Type, std::array<Ref, 3>>, std::size_t> added_;
};

/// The points, sides and curves that the problem speaks of. `in_conflict` has source lines.
void add_figure(Stage& stage, std::span<const int> in_conflict);
/// Its dimensions, right angles and equal lengths.
void add_dimensions(Stage& stage, std::span<const int> in_conflict);
/// What the steps draw on the way.
void add_helpers(Stage& stage);

}  // namespace gcs::core
