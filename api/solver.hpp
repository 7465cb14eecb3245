// From a problem to its answer.
#pragma once

#include "dsl/rule.hpp"
#include "engine/answer.hpp"

namespace gcs {

/// Throws BadInput if a param has no value.
Answer solve(const Problem& problem, std::span<const Rule> rules, const Listing& listing);

/// The plan, which needs no values. Where there are values, a short search finds out which of its
/// tests matter.
Answer derive(const Problem& problem, std::span<const Rule> rules);

}  // namespace gcs
