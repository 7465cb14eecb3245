// A scene whose givens may be changed.
#pragma once

#include "api/drawing/scenes.hpp"

namespace gcs {

/// Like `solve_for_scene`, with a program that still holds when its inputs have other values.
SolvedScene solve_for_live_scene(const Problem& problem, const Rulebook& rules,
                                 const Request& request);

}  // namespace gcs
