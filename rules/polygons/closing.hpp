// Schreck and Schramm's polygon simplification. Sides may be put in any order without opening the
// polygon, so those of each CA-set are added up to one vector. What is left is a triangle, in one
// of three cases: one set and two unknown lengths, two sets and one, or three sets and none.
#pragma once

#include "rules/polygons/cycles.hpp"

namespace gcs::core {

/// Which of the two rules are in use.
struct PolygonRules {
    bool parallelogram = true;
    bool polygon = true;
};

/// Places the corners of a chain whose two ends are in `host`, unless its triangle is degenerate.
bool close_polygon(Construction& construction, PartId host, std::span<const Side> chain,
                   PolygonRules rules);

}  // namespace gcs::core
