// What the thresholds of school problems look like, as formulas in one or two other givens.
#pragma once

#include "study/questions/varier.hpp"

namespace gcs::core {

struct Guess {
    std::string text;
    std::string_view postfix;
    std::array<std::size_t, 2> params{};

    /// `values` are by param. Nothing where it is undefined. `digits`, if given, gets more of them
    /// than any step is run at, so that circles touch exactly.
    [[nodiscard]] std::optional<double> at(std::span<const double> values,
                                           std::string* digits = nullptr) const;
};

/// The plain ones first.
std::vector<Guess> guesses_for(const Varier::Knob& own, std::span<const Varier::Knob> params);

}  // namespace gcs::core
