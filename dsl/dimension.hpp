// The power of length that a number scales with, as far as its measures show it.
#pragma once

#include <algorithm>
#include <cmath>

#include "dsl/vocabulary.hpp"

namespace gcs::core {

/// `of(i)` is the dimension of the argument i, and `exponent` the value of a power's second one.
template <class Of>
int result_dimension(Opcode code, Of of, double exponent = 1) {
    using namespace op;
    switch (code) {
        case opcode<Multiply>:
            return of(0) + of(1);
        case opcode<Divide>:
            return of(0) - of(1);
        case opcode<LinearRoot>:
            return of(1) - of(0);
        case opcode<Sqrt>:
            return of(0) / 2;
        case opcode<Power>: {
            const double power = of(0) * std::clamp(exponent, -8.0, 8.0);
            return std::abs(power) < 1 ? 0 : static_cast<int>(std::round(power));
        }
        case opcode<Negate>:
        case opcode<Abs>:
        case opcode<Either>:
        case opcode<NotNegative>:
            return of(0);
        case opcode<Add>:
        case opcode<Subtract>:
        case opcode<SameNumber>:
        case opcode<Greater>:
        case opcode<AtLeast>:
            return of(0) != 0 ? of(0) : of(1);
        default:
            return word(code).dimension;
    }
}

}  // namespace gcs::core
