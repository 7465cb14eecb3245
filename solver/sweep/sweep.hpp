// A figure for each of many values of its params and handles, as CSV.
#pragma once

#include <iosfwd>

#include "solver/compile.hpp"

namespace gcs::core {

/// `count` values at even steps, both ends included. One alone is `from`.
struct Variation {
    std::string name;
    double from = 0;
    double to = 0;
    std::uint64_t count = 0;
};

/// Writes a row for each combination of values, the last variation changing fastest, and returns
/// whether any had a figure. It stops once `out` fails. Throws BadInput, with nothing written, if a
/// variation is wrong or the problem has no construction, and midway if the monitor interrupts.
bool write_sweep(std::ostream& out, const Problem& problem, const Rulebook& rules,
                 const Request& request, std::span<const Variation> variations);

}  // namespace gcs::core
