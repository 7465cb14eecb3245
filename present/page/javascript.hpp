// A traced formula as a JavaScript function.
#pragma once

#include "kernels/tracing/traced_formula.hpp"

namespace gcs::core {

/// `(x, second) => ...`, where `x` has the numbers of all inputs. It returns the result's numbers,
/// or `{key, numbers}` for a failure.
std::string javascript_function(const tracing::TracedFormula& formula);

}  // namespace gcs::core
