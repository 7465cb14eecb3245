// When a step has no result, and why it had none.
#pragma once

#include <string>
#include <string_view>

#include "kernels/operations.hpp"

namespace gcs::core {

/// Empty for an operation that only tests, or needs no more than that its points differ.
std::string_view failure_condition(Opcode code);

std::string reason_text(const Reason& reason);

}  // namespace gcs::core
