// The condition under which a step has no result.
#pragma once

#include <string_view>

#include "kernels/operations.hpp"

namespace gcs::core {

/// Empty for an operation that only tests, or needs no more than that its points differ.
std::string_view failure_condition(Opcode code);

}  // namespace gcs::core
