// Terms as flat facts about numbered entities. Entity i is what term i stands for.
#pragma once

#include "dsl/terms.hpp"

namespace gcs::core {

using Entity = std::uint32_t;
inline constexpr Entity no_entity = no_term;

/// `result = word(args)`, or for a relation or condition just `word(args)`.
struct Fact {
    Opcode code = 0;
    /// After its arguments, a Literal has the index of its text and a Parameter that of its name.
    /// If that names a point, its axis follows.
    std::array<Entity, max_inputs> operands{};
    Entity result = no_entity;

    [[nodiscard]] const Word& word() const { return core::word(code); }
    [[nodiscard]] std::span<const Entity> args() const {
        return {operands.data(), signature(code).arity};
    }
    [[nodiscard]] std::span<Entity> args() { return {operands.data(), signature(code).arity}; }

    template <class... Ops>
    [[nodiscard]] bool is() const {
        return ((code == opcode<Ops>) || ...);
    }

    /// Calls `visit` with each argument and with the result.
    template <class Visit>
    void for_each_entity(Visit visit) const {
        for (const Entity arg : args()) {
            visit(arg);
        }
        if (result != no_entity) {
            visit(result);
        }
    }
};

struct StatedFact {
    Fact fact;
    int line = 0;
};

struct StatedEquality {
    Entity left = no_entity;
    Entity right = no_entity;
    int line = 0;
    bool between_names = false;  ///< No fact of its line speaks of either side.
};

struct Lowered {
    std::vector<StatedFact> facts;
    std::vector<StatedEquality> equalities;
    /// Angles given modulo a turn that are also used as plain numbers, and so need a range.
    std::vector<TermId> principal_angles;
};

/// Lowers the terms from `first` up to `last`. The `named` ones keep an entity of their own.
Lowered lower(const Terms& terms, TermId first, TermId last, std::span<const TermId> named = {});

}  // namespace gcs::core
