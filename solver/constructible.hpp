// Whether ruler and compass can build a problem's figures, with the proof either way.
#pragma once

#include "solver/compile.hpp"

namespace gcs::core {

/// Of all the answer's figures, or else of the one at this place in its list.
Constructibility decide_constructibility(const Problem& problem, const Rulebook& rules,
                                         const Answer& answer, const Monitor& monitor,
                                         std::optional<std::size_t> only = std::nullopt);

/// The problem with a plan that builds one figure by its square roots, if that gives a figure.
std::optional<Compiled> compiled_by_radicals(const Problem& problem, const Rulebook& rules,
                                             std::span<const algebra::Radical> numbers,
                                             Listing listing);

/// Gives the answer its verdict, and its listed figures the exact forms that come of that.
void add_constructibility(const Problem& problem, const Rulebook& rules, const Listing& listing,
                          Answer& answer);

}  // namespace gcs::core
