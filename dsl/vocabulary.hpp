// The one table of words. A word means the formula of its operation, which also gives its types.
#pragma once

#include <span>
#include <string_view>

#include "kernels/operations.hpp"

namespace gcs::core {

enum class Role : std::uint8_t {
    function,   ///< Yields an object or a number.
    relation,   ///< A constraint; its formula is the residual.
    equality,   ///< A constraint; its formula is a test.
    condition,  ///< Takes away no freedom; its formula is a test.
};

namespace trait {
inline constexpr unsigned commutes = 1U << 0U;   ///< In its first two arguments.
inline constexpr unsigned absolute = 1U << 1U;   ///< Speaks of the coordinate frame.
inline constexpr unsigned any_one = 1U << 2U;    ///< Equal arguments may give different results.
inline constexpr unsigned unsigned_ = 1U << 3U;  ///< Its result is never negative.
inline constexpr unsigned for_rules = 1U << 4U;  ///< Rule files may use it, problems may not.
inline constexpr unsigned internal = 1U << 5U;   ///< Written only by the lowering.
inline constexpr unsigned angle = 1U << 6U;      ///< Its result is in degrees.
}  // namespace trait

struct Word {
    std::string_view name;
    Opcode code = 0;
    Role role = Role::function;
    unsigned traits = 0;
    int dimension = 0;  ///< Of its result or residual, as a power of length.
    /// For an angle that is given modulo a turn, the equality that says so.
    Opcode periodic_equality = 0;

    [[nodiscard]] bool has(unsigned wanted) const { return (traits & wanted) != 0; }
    [[nodiscard]] bool periodic() const { return periodic_equality != 0; }
    [[nodiscard]] bool is_angle() const { return periodic() || has(trait::angle); }
    /// The test that its result equals another value.
    [[nodiscard]] Opcode equality() const {
        return periodic() ? periodic_equality : equality_test(signature(code).result);
    }
};

std::span<const Word> vocabulary();

extern const std::array<Word, opcode_count> words_by_opcode;

/// The word of an operation. It has no name if the operation has no word.
inline const Word& word(Opcode code) {
    return words_by_opcode[code];
}

}  // namespace gcs::core
