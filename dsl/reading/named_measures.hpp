// At school, `AB = 5` gives a distance and `ABC = 30` an angle. In a file that has nothing else of
// that notation, each names a number if a later line uses it.
#pragma once

#include "dsl/problem.hpp"
#include "dsl/reading/checker.hpp"

namespace gcs::core {

using LinesByName = std::unordered_map<std::string_view, int>;

/// Those of the definitions that no later line and no setting uses.
LinesByName unused(LinesByName names, const Source& source, std::span<const Setting> settings);

struct NamedMeasure {
    const Name* name = nullptr;
    bool is_used = false;
};

/// The numbers that are named like two or three points, but for those that measure just these
/// points, as `AB = dist(A, B)` does.
std::vector<NamedMeasure> named_measures(const Problem& problem, const Checker& scope,
                                         std::span<const Setting> settings);

}  // namespace gcs::core
