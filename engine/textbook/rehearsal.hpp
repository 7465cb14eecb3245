// Runs a script over all its branches, to see that it misses nothing that can be seen.
#pragma once

#include "engine/textbook/script.hpp"

namespace gcs::core::textbook {

struct Rehearsal {
    bool passed = false;
    std::optional<WayId> culprit;  ///< A way that is degenerate on some branch.
};

/// Where it passes, the plan's first branch gives the sample `first`, or else the most compact
/// figure.
Rehearsal rehearse(const Problem& problem, const Theory& theory, const Ways& ways,
                   const Samples& samples, std::optional<std::size_t> first, Script& script);

}  // namespace gcs::core::textbook
