// A scene whose givens may be changed.
#pragma once

#include "solver/drawing/scenes.hpp"

namespace gcs::core {

/// Like `solve_for_scene`, with a program that still holds when its inputs have other values.
/// The answer is the plain one, and the frames are its figures. Where no such program is found, the
/// scene is the plain one too, and a note says so.
SolvedScene solve_for_live_scene(const Problem& problem, const Rulebook& rules,
                                 const Request& request);

}  // namespace gcs::core
