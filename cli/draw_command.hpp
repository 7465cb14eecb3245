// `gcs draw`
#pragma once

#include "cli/options.hpp"

namespace gcs::core {

/// Returns the exit status.
int run_draw(const Options& options, const Streams& streams);

}  // namespace gcs::core
