// Looks for a construction as a textbook would give it: with auxiliary objects and theorems.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/rule.hpp"
#include "engine/plan.hpp"

namespace gcs::core {

struct TextbookWishes {
    /// The figure has no coordinates, and starts anywhere. Otherwise it is fixed where it lies.
    bool starts_anywhere = false;
    bool is_redundant = false;  ///< It has more equations than it needs.
    /// The solution that is to come first, where it lies.
    std::optional<Configuration> first{};
};

/// The problem must be small and rigid. Nothing if no construction is found within the budget.
std::optional<Plan> textbook_plan(const Problem& problem, std::span<const Rule> rules,
                                  const TextbookWishes& wishes);

}  // namespace gcs::core
