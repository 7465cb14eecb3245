// The first solution of a problem, in strokes of ruler and compass.
#pragma once

#include <variant>

#include "present/strokes/drawing.hpp"
#include "solver/compile.hpp"

namespace gcs::core {

/// It must have a figure and a mechanism. Strokes that do not hold once all givens move are drawn
/// for the present values alone.
std::variant<Drawing, NoStrokes> draw_first_figure(const Compiled& compiled, const Rulebook& rules);

}  // namespace gcs::core
