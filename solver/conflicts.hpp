// Which dependent sets disagree. Each is solved alone, where its branches are few.
#pragma once

#include "dsl/rulebook.hpp"
#include "study/answer.hpp"

namespace gcs::core {

/// Whether every branch fails, and would for any other values of the handles.
bool is_ruled_out(const Problem& problem, const Answer& answer);

/// For a problem without a figure: sorts `sets` into the answer's conflicts and redundant sets.
void find_conflicts(const Problem& problem, const Rulebook& rules, std::vector<DependentSet> sets,
                    Answer& answer);

}  // namespace gcs::core
