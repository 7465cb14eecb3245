// The theorems behind the steps of a textbook construction, and what they call its objects.
#pragma once

#include "dsl/rule.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// One use of a theorem.
struct Citation {
    std::string_view rule;
    std::vector<Entity> entities;  ///< By variable.
};

struct Glossary {
    struct Entry {
        std::uint32_t citation = 0;
        std::uint32_t alias = 0;  ///< Among that rule's.
    };

    struct Reason {
        std::vector<std::uint32_t> citations;
        std::vector<int> lines;
    };

    std::vector<Citation> citations;
    std::unordered_map<Entity, Entry> entries;
    std::unordered_map<Ref, Reason> reasons;  ///< By step.
};

}  // namespace gcs::core
