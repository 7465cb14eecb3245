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

/// Whether two texts name one measure, as `BC` and `|CB|` do, or `∠B` and `angle B`.
bool are_one_measure(std::string_view a, std::string_view b);
const Measure* find_measure(const Problem& problem, std::string_view name);

/// The problem with a param for each written measure. A right or straight angle and a 0 stay as
/// they are unless they are `wanted`, since they are built in a way of their own.
Problem with_movable_measures(const Problem& problem, std::span<const std::string> wanted = {});

/// The problem with a name for each point and radius that is written in passing, as in
/// `circle((0, 0), 3)`, so that those are givens too. A sketch is left as it is.
Problem with_inline_givens(const Problem& problem);

struct GivenValue {
    Given given;
    std::array<double, 3> numbers{};  ///< A param has only the first.
};

/// The problem with each of these numbers as a literal of its own. Those come first, and the other
/// terms keep their order.
Problem with_given_values(const Problem& problem, std::span<const GivenValue> values);

}  // namespace gcs::core
