// A construction's single strokes in a scene.
#pragma once

#include "present/scene/scene.hpp"
#include "present/strokes/drawing.hpp"

namespace gcs::core {

/// The names that the steps use, or also those that the list of strokes gives to the rest.
enum class StrokeLabels : bool { of_steps, all };

/// Puts them in the place of the steps' helpers. They have values in that frame alone.
void show_strokes(Scene& scene, std::size_t frame, const Problem& problem, const Drawing& drawing,
                  StrokeLabels labels);

}  // namespace gcs::core
