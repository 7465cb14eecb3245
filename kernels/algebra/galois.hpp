// Whether square roots reach a number: they do just if its Galois group is a 2-group.
#pragma once

#include <optional>

#include "kernels/algebra/elimination.hpp"
#include "kernels/algebra/examination.hpp"

namespace gcs::core::algebra {

/// By Wantzel from the degree, or by Dedekind: the degrees of the factors modulo a prime are the
/// lengths of the cycles of a permutation in the group. Finding none proves nothing.
std::optional<Obstruction> obstruction_to(const Number& number);

/// A constructible real number is m ± √r for two of lower degree, and m ∓ √r is a real conjugate.
/// Throws Undecided if no conjugate serves.
Radical radical_of(const Number& number, Eliminator& eliminator);

}  // namespace gcs::core::algebra
