// Arithmetic terms as polynomials.
#pragma once

#include <functional>
#include <optional>

#include "dsl/terms.hpp"
#include "kernels/blocks/polynomial.hpp"

namespace gcs::core {

/// Says which terms stay whole, as symbols, although they could be multiplied out.
using KeepsWhole = std::function<bool(TermId)>;

/// Whether a term is a sum, product, quotient or small whole power, or a small whole number.
bool is_arithmetic(const Terms& terms, TermId id);

/// `left - right` with its denominators cleared. Its symbols are terms. Nothing if it is too large.
std::optional<Polynomial> equation_between(const Terms& terms, TermId left, TermId right,
                                           const KeepsWhole& keeps_whole);

/// The equation between a term, kept whole, and its own arithmetic.
std::optional<Polynomial> defining_equation(const Terms& terms, TermId id,
                                            const KeepsWhole& keeps_whole);

}  // namespace gcs::core
