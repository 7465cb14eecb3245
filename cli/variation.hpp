// The value of `--vary`.
#pragma once

#include "gcs/reports.hpp"

namespace gcs::cli {

/// Reads `a=1..10:1000`. Throws an Error for anything else.
Variation parse_variation(const std::string& text);

}  // namespace gcs::cli
