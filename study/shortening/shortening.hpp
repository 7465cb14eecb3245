// Fewer strokes for the same named objects.
#pragma once

#include "study/strokes/sheet.hpp"

namespace gcs::core::strokes {

/// Leaves out the strokes that others on the paper can stand in for. The rest keep their steps.
Work without_needless_strokes(Work work);

struct Shortened {
    Work work;
    /// No shorter list exists that draws from the givens and their crossings alone.
    bool is_least = false;
};

/// Searches for runs of strokes that fewer can replace, the whole list among them. A list that has
/// changed has no steps.
Shortened shortened(Work work, Tools tools, std::int64_t budget);

}  // namespace gcs::core::strokes
