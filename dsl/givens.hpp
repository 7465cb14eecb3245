// What a problem starts from: its params and its given points.
#pragma once

#include "dsl/problem.hpp"

namespace gcs::core {

struct Given {
    std::size_t name = 0;
    TermId term =
        no_term;  ///< A Parameter, or constant Coordinates. Its arguments are its numbers.
    bool follows_params = false;  ///< Such as `B = (c, 0)` or `param b = 2 * a`.
};

/// The params that have values, and the named points that are written as coordinates.
std::vector<Given> givens_of(const Problem& problem);

struct GivenValue {
    Given given;
    std::array<double, 2> numbers{};  ///< A param has only the first.
};

/// The problem with each of these numbers as a literal of its own. Those come first, and the other
/// terms keep their order.
Problem with_given_values(const Problem& problem, std::span<const GivenValue> values);

}  // namespace gcs::core
