// Which of a problem's numbers are degrees. The language does not say.
#pragma once

#include "dsl/terms.hpp"

namespace gcs::core {

/// The literals and params that are read as degrees.
std::vector<TermId> given_angles(const Terms& terms);

}  // namespace gcs::core
