// A figure of space on paper. Each point is projected by steps of the scene's program, so a page
// turns it as it moves any other figure.
#pragma once

#include "present/scene/stage.hpp"

namespace gcs::core {

/// Where the eye is, in degrees: from the x axis toward y, and up toward z.
struct Viewpoint {
    double longitude = -65;
    double latitude = 20;
};

/// The pairs of points that are joined: the declared edges, or else the given distances.
std::vector<Edge> edges_in_space(const Problem& problem);
/// The declared faces, or else the triangles of those edges.
std::vector<std::vector<TermId>> faces_in_space(const Problem& problem);

/// Adds the items, with hidden edges dashed, and the two angles of the view as inputs.
void add_solid(Stage& stage, const Viewpoint& eye, std::span<const int> in_conflict);

}  // namespace gcs::core
