// A problem's strokes, redrawn from other givens.
#pragma once

#include "solver/ruler_compass.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

/// In a problem's text, `~` follows each number that is to move.
std::string with_moves(const std::string& text, bool moved);

/// The strokes of a problem, once they are seen to give a solution of the moved problem too.
Drawing checked_drawing(const std::string& text, const StrokeWishes& wishes = {});

inline std::size_t length_of(const Drawing& drawing) {
    return drawing.strokes.count(Kind::line) + drawing.strokes.count(Kind::circle);
}

}  // namespace gcs::core::test
