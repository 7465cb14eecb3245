// Knows a figure that comes again: a choice among helper objects may make no difference to the
// named ones.
#pragma once

#include <map>

#include "engine/plan.hpp"

namespace gcs::core {

class SeenFigures {
public:
    /// Whether the figure, given by the values of the plan's outputs, is new.
    bool insert(std::span<const Value<double>> values, const Plan& plan);

private:
    /// Two weighted sums of each figure's numbers.
    std::multimap<double, double> seen_;
};

}  // namespace gcs::core
