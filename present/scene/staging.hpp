// From an answer to its scene.
#pragma once

#include "present/reports/report.hpp"
#include "present/scene/solid.hpp"

namespace gcs::core {

/// The figures must have been listed with `Listing::keeps_steps`.
Scene scene_of(const Report& report, const Viewpoint& eye = {});

/// For a problem in conflict. `stand_in` answers it without some of the conflicting constraints,
/// and has the same terms otherwise.
Scene scene_of_conflict(const Report& report, const Answer& stand_in, const Viewpoint& eye = {});

}  // namespace gcs::core
