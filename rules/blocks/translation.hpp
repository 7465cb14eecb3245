// Facts as equations. Each need only follow from its fact: signs may be squared away, as the facts
// are checked on every root afterward.
#pragma once

#include "rules/blocks/unknowns.hpp"

namespace gcs::core {

/// None for a fact that others say in full, or that takes no freedom.
std::vector<Equation> equations_of(Construction& construction, Unknowns& unknowns,
                                   const Fact& fact);

/// A polynomial that a condition keeps from being zero.
std::optional<Polynomial> nonzero_of(Unknowns& unknowns, const Fact& fact);

/// The same two for the words of space.
std::vector<Equation> equations_in_space(Construction& c, Unknowns& u, const Fact& fact);
std::optional<Polynomial> nonzero_in_space(Unknowns& u, const Fact& fact);

}  // namespace gcs::core
