// Constraints that would make a loose figure rigid.
#pragma once

#include "engine/witness/witness.hpp"

namespace gcs::core {

/// One statement for each of `freedom` degrees of freedom, independent of the problem's own and of
/// each other, with the values of the witness's figure.
std::vector<std::string> completion(const Problem& problem, const Witness& witness, int freedom);

}  // namespace gcs::core
