// Structural analysis: Laman's condition, with two degrees of freedom for a line, three for a
// circle, and the frame of coordinates as one more rigid body. It needs no figure, and so it
// cannot see what follows by a theorem.
#pragma once

#include "engine/witness/witness.hpp"

namespace gcs::core {

struct Structure {
    int degrees_left = 0;  ///< Freedom and placement together.
    /// Constraints among objects that have fewer degrees of freedom than they take.
    std::vector<ClaimSet> over_tight;
    /// The largest sets of unknowns with no freedom among them; `no_term` is the frame.
    std::vector<std::vector<TermId>> rigid_parts;
};

Structure count_structure(const Residuals& residuals);

/// Whether these constraints, taken alone, are too many for their objects.
bool is_over_tight(const Residuals& residuals, const ClaimSet& claims);

}  // namespace gcs::core
