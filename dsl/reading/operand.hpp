// What an expression stands for while it is being checked.
#pragma once

#include <string>

#include "dsl/terms.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

/// A Kind, or one of the things that exist only in the text.
enum class Sort : std::uint8_t {
    number,
    point,
    direction,
    line,
    circle,
    plane,
    sphere,
    segment,
    ray,
    arc,
    constraint,
    condition,
    faulty,  ///< Already reported: whatever uses it is passed over in silence.
    points,  ///< Side by side, until their place says how to read them.
    ratio
};

/// What a number is known to be, by its unit or by the points that it is written with.
enum class Quantity : std::uint8_t { any, length, area, angle };

inline Quantity quantity_of(const Term& term) {
    const bool is_angle = !term.unknown && term.word().is_angle();
    return is_angle                   ? Quantity::angle
           : term.step.dimension == 1 ? Quantity::length
           : term.step.dimension == 2 ? Quantity::area
                                      : Quantity::any;
}

struct Operand {
    Sort sort = Sort::faulty;
    /// For a segment or a ray its line, for an arc its circle. Points and ratios are lists of the
    /// checker's, and this says which.
    TermId term = no_term;
    TermId start = no_term;
    TermId end = no_term;
    std::string_view text{};
    Quantity quantity = Quantity::any;
};

/// Whether it may stand where this sort is wanted: a segment for a line, an arc for a circle.
inline bool fits(const Operand& operand, Sort wanted) {
    return operand.sort == wanted ||
           ((operand.sort == Sort::segment || operand.sort == Sort::ray) && wanted == Sort::line) ||
           (operand.sort == Sort::arc && wanted == Sort::circle);
}

inline Sort sort_of(Kind kind) {
    return kind == Kind::plane    ? Sort::plane
           : kind == Kind::sphere ? Sort::sphere
                                  : static_cast<Sort>(like(kind));
}

/// "a point", "an arc"
inline std::string with_article(Sort sort) {
    constexpr std::array names{"number",     "point",     "direction", "line",   "circle",
                               "plane",      "sphere",    "segment",   "ray",    "arc",
                               "constraint", "condition", "mistake",   "points", "ratio"};
    return say(std::string("a_") + names[static_cast<std::size_t>(sort)]);
}

inline std::string sort_name(Sort sort) {
    const std::string phrase = with_article(sort);
    return phrase.substr(phrase.find(' ') + 1);
}

}  // namespace gcs::core
