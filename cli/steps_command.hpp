// `gcs steps`
#pragma once

#include "cli/options.hpp"

namespace gcs::core {

/// Returns the exit status.
int run_steps(const Problem& problem, const Rulebook& rules, const Options& options,
              const Streams& streams);

}  // namespace gcs::core
