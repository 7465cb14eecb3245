// A sweep's rows as text. No name or number needs quotes.
#pragma once

#include "solver/sweep/sweeper.hpp"

namespace gcs::core {

std::string csv_header(std::span<const Variation> variations, std::span<const SweptObject> objects);

/// Sets the rows' text. Each number has the fewest digits that read back as the same double.
void write_csv(Rows& rows);

/// Writes a row for each combination of values, the last variation changing fastest, and returns
/// whether any had a figure. It stops once `out` fails. Throws BadInput, with nothing written, if a
/// variation is wrong or the problem has no construction, and midway if the monitor interrupts.
bool write_sweep(std::ostream& out, const Problem& problem, const Rulebook& rules,
                 const Request& request, std::span<const Variation> variations);

}  // namespace gcs::core
