// Operations in GeoGebra's commands and expressions.
//
// A recipe is clauses `T name = expression`, joined by "; ". T is n, p, v, l or c: a number, point,
// vector, line or circle. `it` is the result. GeoGebra's versions do not agree on which way a line
// runs, so a line also has its `base` and `along`; a circle has `center` and `radius`, and a motion
// only `turn` and `shift`. `plain` stands in for `it` where a command would be lost to rounding.
// `? holds` is the condition of a test.
//
// In braces: an operand `0`, its part `0.base`, an earlier clause, `size`, `scale`, the branch's
// sign `+`, `either a b` for a clause by the branch, or a shorthand with its arguments.
#pragma once

#include <string_view>

#include "kernels/operations.hpp"

namespace gcs::core::geogebra {

/// Empty for an operation that gains nothing by commands or vectors: its formula is traced instead.
std::string_view recipe_for(Opcode code);

/// An expression in which #1 and #2 stand for the arguments. Empty if there is none of that name.
std::string_view shorthand(std::string_view name);

}  // namespace gcs::core::geogebra
