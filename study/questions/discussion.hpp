// For which values of a param there are solutions, and how many, while the others stay.
#pragma once

#include "study/questions/varier.hpp"

namespace gcs::core {

/// Nothing where the solutions could not all be found.
using Tally = std::optional<std::size_t>;

struct Threshold {
    double value = 0;
    Tally at{};
    Tally above{};
    std::string formula{};  ///< In the other params, if a simple one keeps fitting as they move.
};

struct Discussion {
    Varier::Knob param;
    std::array<double, 2> range{};  ///< That was searched.
    Tally lowest{};
    std::vector<Threshold> thresholds{};
};

/// Scans the range, and halves each step across which the count changes. A change that is undone
/// within one step is missed.
Discussion discussion_of(const Varier::Knob& param, Varier& varier);

}  // namespace gcs::core
