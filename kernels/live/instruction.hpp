// A step compiled for speed: its formula, over plain numbers at fixed places.
#pragma once

#include "kernels/program.hpp"

namespace gcs::core {

struct Instruction {
    /// False if the step fails, and then its result means nothing.
    using Run = bool (*)(const Instruction&, double* numbers, double size);

    Run run = nullptr;
    std::uint32_t result = 0;  ///< The place of its first number.
    Offsets inputs{};
    std::int8_t dimension = 0;
    bool second = false;

    /// There is no higher precision to turn to here, so more counts as noise than elsewhere.
    [[nodiscard]] Judge judge(double size) const;
};

Instruction::Run compiled_formula(Opcode code);

}  // namespace gcs::core
