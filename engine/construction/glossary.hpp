// The theorems behind steps that use auxiliary objects, and what those objects are.
#pragma once

#include "dsl/rule.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// One use of a theorem.
struct Citation {
    std::string_view rule;
    std::vector<Entity> entities;  ///< By variable.
};

/// What a theorem calls an object.
struct TheoremLabel {
    std::uint32_t citation = 0;
    std::uint32_t alias = 0;  ///< Among that rule's.
};

/// Its facts are for the wording alone: no rule sees them.
struct Glossary {
    struct Auxiliary {
        std::vector<Fact> definitions;  ///< The plainest first.

        std::optional<TheoremLabel> label;
        Ref value = no_ref;  ///< Of a number.
    };

    struct Reason {
        std::vector<std::uint32_t> citations;
        std::vector<int> lines;
        Fact definition{};  ///< If the step works one out.
    };

    std::vector<Citation> citations;
    std::unordered_map<Entity, Auxiliary> auxiliaries;
    std::unordered_map<Ref, Reason> reasons;  ///< Has every step that a theorem's route wrote.

    /// Null for an entity that the problem's own facts explain.
    [[nodiscard]] const Auxiliary* find(Entity entity) const {
        const auto found = auxiliaries.find(entity);
        return found == auxiliaries.end() ? nullptr : &found->second;
    }
};

}  // namespace gcs::core
