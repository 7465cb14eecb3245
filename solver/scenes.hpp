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

/// With the solutions that a lesson page has, at least as many as the request lists, and with all
/// givens free to move.
SolvedScene solve_for_lesson(const Problem& problem, const Rulebook& rules, Request request);

/// Adds a note if the frames are not all the solutions, or may not be.
void note_missing_solutions(const Answer& answer, Scene& scene);

/// `first` is the frame that it opens on.
std::string page_of(const SolvedScene& solved, const Rulebook& rules, std::size_t first);

}  // namespace gcs::core
