// What an expression stands for while it is being checked.
#pragma once

#include <string>

#include "dsl/terms.hpp"

namespace gcs::core {

/// A Kind, or one of the things that exist only in the text.
enum class Sort : std::uint8_t {
    number,
    point,
    direction,
    line,
    circle,
    segment,
    arc,
    constraint,
    condition,
    faulty  ///< Already reported: whatever uses it is passed over in silence.
};

struct Operand {
    Sort sort = Sort::faulty;
    TermId term = no_term;  ///< For a segment its line, for an arc its circle.
    TermId start = no_term;
    TermId end = no_term;
    std::string_view text;
};

/// Whether it may stand where this sort is wanted: a segment for a line, an arc for a circle.
inline bool fits(const Operand& operand, Sort wanted) {
    return operand.sort == wanted || (operand.sort == Sort::segment && wanted == Sort::line) ||
           (operand.sort == Sort::arc && wanted == Sort::circle);
}

inline Sort sort_of(Kind kind) {
    return static_cast<Sort>(kind);
}

inline std::string_view sort_name(Sort sort) {
    constexpr std::array names{"number",  "point", "direction",  "line",      "circle",
                               "segment", "arc",   "constraint", "condition", "mistake"};
    return names[static_cast<std::size_t>(sort)];
}

/// "a point", "an arc"
inline std::string with_article(Sort sort) {
    return (sort == Sort::arc ? "an " : "a ") + std::string(sort_name(sort));
}

}  // namespace gcs::core
