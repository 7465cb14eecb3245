// The condition under which a step has no result.
#pragma once

#include <string_view>

#include "kernels/operations.hpp"

namespace gcs {

/// Empty for an operation that cannot fail, or that only tests.
std::string_view failure_condition(Opcode code);

/// Whether that is just that two points are one, which matters less than any other condition.
bool fails_only_by_coincidence(Opcode code);

}  // namespace gcs
