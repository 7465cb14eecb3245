// What is loose, redundant or in conflict.
#pragma once

#include "dsl/rulebook.hpp"
#include "engine/witness/witnesses.hpp"
#include "study/answer.hpp"

namespace gcs::core {

/// Fills in the answer's freedom, placement and dependent sets, from its plan and figures.
void diagnose(const Problem& problem, const Rulebook& rules, Witnesses& witnesses, Answer& answer);

bool has_certain_conflict(const Answer& answer);

Inspection inspect(const Problem& problem, Witnesses& witnesses, const Answer& answer);

}  // namespace gcs::core
