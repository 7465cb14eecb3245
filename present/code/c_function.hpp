// `gcs steps --format c`: a mechanism as one C99 function.
#pragma once

#include <ostream>

#include "present/steps/steps.hpp"
#include "study/live/mechanism.hpp"

namespace gcs::core {

/// `plan` is the mechanism's, and `steps` are written from it. Unless it `is_general`, given points
/// are no inputs. Throws BadInput, before it writes, if a numeric step has no root to start from.
void write_c_function(std::ostream& out, const Problem& problem, const Mechanism& mechanism,
                      const Plan& plan, const WrittenSteps& steps, bool is_general);

}  // namespace gcs::core
