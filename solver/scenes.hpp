// Solves a problem for the purpose of drawing it.
#pragma once

#include "present/scene/scene.hpp"
#include "solver/compile.hpp"

namespace gcs::core {

struct SolvedScene {
    Compiled compiled;
    Scene scene;
};

/// The scene has a frame for each figure that the request lists. If its givens are to move and
/// the program relies on their values, a note says so.
SolvedScene solve_for_scene(const Problem& problem, const Rulebook& rules, Request request);

}  // namespace gcs::core
