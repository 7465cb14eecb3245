// The interpreter of tapes, compiled for each instruction set.
#pragma once

#include <span>
#include <string_view>

#include "kernels/lanes/tape.hpp"

namespace gcs::core::lanes {

struct Target {
    std::string_view name;
    void (*run)(std::span<const Operation> operations, double* memory) = nullptr;
};

/// Those that this processor has, the widest first.
std::vector<Target> available_targets();

}  // namespace gcs::core::lanes
