// Every way to call a function: the words of the vocabulary, and the shorthands made of them.
#pragma once

#include <functional>

#include "dsl/reading/operand.hpp"

namespace gcs::core {

struct Form {
    std::string_view name;
    std::vector<Sort> params;
    Sort result = Sort::number;
    std::function<Operand(Terms&, std::span<const Operand>)> expand;
    bool repeats_last = false;
    bool for_rules = false;

    [[nodiscard]] bool accepts(std::span<const Operand> args) const;
    /// "dist(point, line)"
    [[nodiscard]] std::string usage() const;
};

/// Sorted by name.
std::span<const Form> all_forms();

/// The forms of a name in lower case.
std::span<const Form> forms_named(std::string_view name);

/// The claim that holds just where the condition `claim` does not.
TermId negated(Terms& terms, TermId claim);

}  // namespace gcs::core
