// Writes down as steps what `first_violation` does with values.
#pragma once

#include "dsl/terms.hpp"

namespace gcs::core {

/// Appends a step for each term that has none in `of_term` and is not chosen, and the test of each
/// claim. What rests on a term without a step is left out. Returns the source line by step, which
/// is 0 for the earlier ones.
std::vector<int> append_source(const Terms& terms, Program& program, std::vector<Ref>& of_term);

}  // namespace gcs::core
