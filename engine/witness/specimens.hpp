// Figures found numerically, to read a problem's structure from.
#pragma once

#include "engine/witness/residuals.hpp"

namespace gcs::core {

/// A figure that keeps the incidences, and whose dimensions and given points are in no special
/// relation. What holds in it to first order holds in almost every such figure.
std::optional<Configuration> generic_figure(const Problem& problem, const FactStore& facts);

/// A figure that keeps every constraint, as near to the sketch as may be, and if possible every
/// condition.
std::optional<Configuration> nearby_solution(const Problem& problem, const Residuals& residuals);

/// A figure's unknowns as hints.
std::vector<Hint> as_hints(const Residuals& residuals, const Configuration& figure);

/// The farthest that a sketched point lies from its place in the figure.
double distance_from_sketch(const Problem& problem, const Configuration& figure);

}  // namespace gcs::core
