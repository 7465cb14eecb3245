// The problem's own statements as further steps, so that a page can tell when a figure breaks one.
#pragma once

#include "present/scene/scene.hpp"

namespace gcs::core {

struct CheckedProgram {
    /// The scene's steps, then the checks.
    Program program;
    std::vector<int> lines;  ///< By check: the source line that is broken if it fails.
};

/// What rests on an intersection without a name is left to the plan's own tests.
CheckedProgram with_checks(const Problem& problem, const Scene& scene);

}  // namespace gcs::core
