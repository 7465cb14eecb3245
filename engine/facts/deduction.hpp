// Forward chaining: from a problem's own facts to all that the theorems give.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/rule.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// Entity i is term i. Throws BadInput if the theorems do not come to an end.
FactStore deduce(const Problem& problem, std::span<const Rule> rules);

}  // namespace gcs::core
