// At school, `AB = 5` gives a distance and `ABC = 30` an angle. Here each would name a number.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/reading/checker.hpp"

namespace gcs::core {

/// "; for the distance write `dist(A, B)`" if the name is two or three points in a row, or nothing.
std::string measure_suggestion(std::string_view name, const Checker& scope);

/// Adds an error for each number that is named so and was meant as a constraint: nothing uses it,
/// and it is no measure of just those points, as `AB = dist(A, B)` is.
void refuse_named_measures(const Problem& problem, const Checker& scope,
                           std::span<const Setting> settings, std::vector<Diagnostic>& errors);

}  // namespace gcs::core
