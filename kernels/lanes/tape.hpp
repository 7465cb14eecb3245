// Arithmetic on many cases at once, each in a lane: a flat list of primitives with no jumps.
// Every primitive rounds as it does on one double, so no result depends on the vectors' width.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace gcs::core::lanes {

/// Of a register. The interpreter takes so many lanes at a time, which are two of the widest
/// vectors.
inline constexpr std::uint32_t least_width = 16;

/// A truth is a lane with all its bits set, or with none.
enum class Primitive : std::uint8_t {
    negate,
    abs,
    sqrt,
    sin,
    cos,
    exp,
    floor,
    round,
    add,
    subtract,
    multiply,
    divide,
    atan2,
    pow,
    less,
    less_or_equal,
    equal,
    both,
    either,
    unless,       ///< a and not b.
    select,       ///< If a then b, else c.
    widen,        ///< The greater of a and |b - c|.
    sin_and_cos,  ///< The cosine goes to b.
};

/// Its width is a power of two. Past that it repeats, so what many lanes share is computed once.
struct Register {
    std::uint32_t offset = 0;
    std::uint32_t last = least_width - 1;  ///< Its width less one.

    [[nodiscard]] std::size_t place(std::size_t lane) const { return offset + (lane & last); }
};

struct Operation {
    Primitive primitive = Primitive::negate;
    Register result;
    std::array<Register, 3> operands;
};

struct Tape {
    std::vector<Operation> operations;
    std::vector<double> constants;  ///< The beginning of the memory.
    std::size_t memory = 0;         ///< In doubles.
    std::vector<Register> inputs;
    std::vector<Register> outputs;
};

}  // namespace gcs::core::lanes
