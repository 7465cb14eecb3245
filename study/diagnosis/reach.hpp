// Whether bars can reach from one end to the other, however a loose figure is moved.
#pragma once

#include "dsl/problem.hpp"
#include "engine/facts/fact_store.hpp"

namespace gcs::core {

/// A known distance that is longer than a chain of others between its ends.
struct Shortfall {
    double span = 0;
    std::vector<double> links;
    std::vector<int> lines;
};

/// The ends are two points, or a point and a line. Given objects are a known distance apart.
std::optional<Shortfall> find_shortfall(const Problem& problem, const FactStore& facts);

}  // namespace gcs::core
