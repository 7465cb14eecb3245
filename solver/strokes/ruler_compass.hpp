// The first solution of a problem, in strokes of ruler and compass.
#pragma once

#include "present/strokes/drawing.hpp"
#include "solver/solver.hpp"

namespace gcs::core {

/// `answer` is the problem's, and has a figure. Its plan is drawn if that still holds when the
/// givens move. If not, a plan for givens in general position is, and failing that, the first
/// again, for the present values alone.
std::variant<Drawing, NoStrokes> draw_first_figure(const Problem& problem, const Answer& answer,
                                                   const Rulebook& rules, const Request& request);

}  // namespace gcs::core
