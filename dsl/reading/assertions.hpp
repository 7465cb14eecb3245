// What the conclusions of a textbook theorem come to: facts, equal objects, and equations.
#pragma once

#include "dsl/equations.hpp"
#include "dsl/facts.hpp"

namespace gcs::core {

enum class AliasRole : std::uint8_t {
    none,
    shorthand,  ///< `let` alone.
    quantity,   ///< `let` with a description: equations keep it whole.
};

struct Assertions {
    /// Over terms. One that is not asserted only defines a term that the others use.
    std::vector<std::pair<Fact, bool>> facts;
    std::vector<std::pair<TermId, TermId>> equalities;
    std::vector<Polynomial> equations;
    std::vector<bool> defines;  ///< By equation.
    bool too_large = false;
};

/// Reads the terms from `first` on. The arithmetic of an equation gives no facts.
Assertions assertions_of(const Terms& terms, TermId first,
                         const std::function<AliasRole(TermId)>& role_of);

}  // namespace gcs::core
