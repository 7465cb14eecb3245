// A witness shows which equations depend on each other at one figure, but not why the figure is
// like that: two widths of a rectangle repeat each other only while its sides are parallel.
#pragma once

#include "dsl/excerpts.hpp"
#include "dsl/rule.hpp"
#include "engine/witness/witness.hpp"

namespace gcs::core {

/// Gives each set the constraints without which it is not dependent by itself, and no others.
/// A set stays as it is where its dependence comes of the values, or the work runs out.
void complete_sets(const Problem& problem, std::span<const Rule> rules, const Residuals& residuals,
                   std::vector<ClaimSet>& sets);

/// Whether a problem has more equations than it needs, or relations that no figure keeps.
bool is_dependent(const Problem& problem, std::span<const Rule> rules);

/// Junker's QuickXplain: a least part of `candidates` that has the property together with `kept`.
/// `kept` alone must lack it, and with all of them have it.
ClaimSet least_with(const ClaimSet& kept, std::span<const TermId> candidates,
                    const std::function<bool(const ClaimSet&)>& has_property);

}  // namespace gcs::core
