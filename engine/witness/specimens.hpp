// Figures found numerically, to read a problem's structure from.
#pragma once

#include "engine/witness/residuals.hpp"

namespace gcs::core {

struct Specimen : Configuration {
    /// It is a multiple root, so its Jacobian may show motions that it does not have.
    bool is_singular = false;
};

/// A figure that keeps the incidences, and whose dimensions and given points are in no special
/// relation. What holds in it to first order holds in almost every such figure.
std::optional<Specimen> generic_figure(const Problem& problem, const FactStore& facts);

/// A figure that keeps every constraint, as near to the sketch as may be, and if possible every
/// condition. A long search is for where nothing else shows that there is none.
enum class Patience : bool { brief, lasting };
std::optional<Specimen> nearby_solution(const Problem& problem, const Residuals& residuals,
                                        Patience patience = Patience::brief);

/// The solution that the sketch descends to, or else the sketch. Nothing if an unknown has no hint.
std::optional<Configuration> descended_sketch(const Problem& problem, const Residuals& residuals);

/// The hints as they are, if every unknown has one and they keep every line.
std::optional<Configuration> sketch_as_figure(const Problem& problem, const Residuals& residuals);

/// A multiple root is found to half a double's digits. This drops the rest, if that is a root too.
Configuration rounded_solution(const Residuals& residuals, const Configuration& solution);

/// In how many ways a solution can move, placement included. It costs a descent for each.
int local_dimension(const Residuals& residuals, const Configuration& solution);

/// A figure's unknowns as hints.
std::vector<Hint> as_hints(const Residuals& residuals, const Configuration& figure);

/// The farthest that a sketched point lies from its place in the figure.
double distance_from_sketch(const Problem& problem, const Configuration& figure);

}  // namespace gcs::core
