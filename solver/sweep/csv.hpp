// A sweep's rows as text. No name or number needs quotes.
#pragma once

#include "solver/sweep/rows.hpp"
#include "solver/sweep/sweep.hpp"

namespace gcs::core {

std::string csv_header(std::span<const Variation> variations, std::span<const SweptObject> objects);

/// Sets the rows' text. Each number has the fewest digits that read back as the same double.
void write_csv(Rows& rows);

}  // namespace gcs::core
