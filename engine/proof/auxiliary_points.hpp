// The points that a proof may add to a figure.
#pragma once

#include "engine/proof/prover.hpp"

namespace gcs::core::proof {

struct AuxiliaryPoint {
    std::string_view key;
    SmallVector<Spot, 6> from;
    Diagram::Places places{};
    Relations definition{};  ///< With the point as the diagram's next.
};

/// Those with the most coincidences come first.
std::vector<AuxiliaryPoint> auxiliary_points(const Task& task);

/// Nothing if the point falls on another.
std::optional<Task> with_point(Task task, const AuxiliaryPoint& point, const std::string& name);

}  // namespace gcs::core::proof
