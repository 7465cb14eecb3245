// The least work that gives a plan and its first figure.
#pragma once

#include "solver/solver.hpp"

namespace gcs::core {

/// Like `derive`, but an answer that has a figure is not diagnosed, and so has no status.
Answer first_answer(const Problem& problem, const Rulebook& rules, const Request& request);

}  // namespace gcs::core
