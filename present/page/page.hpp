// One HTML file that plays a construction, and keeps its figure live.
#pragma once

#include "present/scene/scene.hpp"
#include "present/strokes/drawing.hpp"
#include "study/answer.hpp"

namespace gcs::core {

/// It opens on the frame `first`. `drawings` has the strokes of the first few frames.
std::string lesson_page(const Problem& problem, const Answer& answer, const Scene& scene,
                        std::size_t first, std::span<const Drawing> drawings);

}  // namespace gcs::core
