// How a figure can still move.
#pragma once

#include "engine/witness/witness.hpp"

namespace gcs::core {

struct WholeMotions {
    int placement = 0;    ///< The rigid motions of the whole figure that keep every constraint.
    bool scales = false;  ///< It can be enlarged as well.
};

WholeMotions whole_motions(const Problem& problem, const Witness& witness);

/// Indices into the problem's names.
using NameSet = std::vector<std::size_t>;

struct Rigidity {
    /// The largest sets of named objects that cannot move against each other. The first is the
    /// one that the others move against: what is fixed in the plane, or else the largest.
    std::vector<NameSet> parts;
    NameSet loose;  ///< What is not in the first.
};

Rigidity rigidity(const Problem& problem, const Witness& witness);

}  // namespace gcs::core
