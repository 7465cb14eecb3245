// No rule reads the value of a given, but a step that degenerates for the present values is passed
// over, and what takes its place may hold for those alone.
#pragma once

#include "solver/compile.hpp"

namespace gcs::core {

/// Makes the mechanism. If that loses its figure once the givens move, the problem is compiled for
/// the moved ones, and that program is taken if it also gives the present figure.
void free_givens(Compiled& compiled, const Rulebook& rules, const Request& request);

}  // namespace gcs::core
