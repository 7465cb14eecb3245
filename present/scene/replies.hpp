// What a picture shows of a problem's questions.
#pragma once

#include "present/scene/scene.hpp"
#include "study/answer.hpp"

namespace gcs::core {

/// Each reply as a note, and `with_curves` each locus as items.
void show_replies(const Answer& answer, bool with_curves, Scene& scene);

}  // namespace gcs::core
