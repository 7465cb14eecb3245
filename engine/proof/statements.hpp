// From a problem's terms to what a proof is given and has to show.
#pragma once

#include "dsl/meaning.hpp"
#include "dsl/problem.hpp"
#include "engine/proof/prover.hpp"

namespace gcs::core::proof {

/// A proof of the claims among the terms from `first_asked` on, from those before. The figures have
/// a value for every term, and keep all the claims. A given that has no linear form goes unused.
std::optional<Proof> prove_claims(const Problem& problem, const Terms& terms, TermId first_asked,
                                  std::span<const Configuration> figures);

}  // namespace gcs::core::proof
