// A lesson page: one HTML file that plays the construction, and works it out again as it is
// changed.
#pragma once

#include "present/scene/scene.hpp"
#include "present/strokes/drawing.hpp"

namespace gcs::core {

/// It opens on the scene's frame `first`. `strokes` are those of the first solution, if it has any.
std::string lesson_page(const Problem& problem, const Plan& plan, const Scene& scene,
                        std::size_t first, const Drawing* strokes);

}  // namespace gcs::core
