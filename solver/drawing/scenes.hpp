// Solves a problem for the purpose of drawing it.
#pragma once

#include "present/scene/scene.hpp"
#include "solver/solver.hpp"

namespace gcs::core {

struct SolvedScene {
    Answer answer;
    Scene scene;
};

/// The scene has a frame for each figure that the request lists.
SolvedScene solve_for_scene(const Problem& problem, const Rulebook& rules, Request request);

}  // namespace gcs::core
