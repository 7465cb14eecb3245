// A solution of a problem, in strokes of ruler and compass.
#pragma once

#include <variant>

#include "present/strokes/drawing.hpp"
#include "solver/compile.hpp"

namespace gcs::core {

struct StrokeWishes {
    std::size_t figure = 0;  ///< Among those listed.
    Tools tools = Tools::both;
    bool shortest = false;
    /// In rounds of the search's inner loops, so that its result does not depend on the machine.
    /// For one tool without `shortest`, an eighth is spent.
    std::int64_t budget = 3'000'000'000;
};

/// It must have that figure and a mechanism. Strokes that do not hold once all givens move are
/// drawn for the present values alone.
std::variant<Drawing, NoStrokes> strokes_of(const Compiled& compiled, const Rulebook& rules,
                                            const StrokeWishes& wishes = {});

/// The same, and where the steps cannot be drawn, the figure's square roots or the proof that
/// there are none.
std::variant<Drawing, NoStrokes> strokes_or_proof(const Compiled& compiled, const Rulebook& rules,
                                                  const StrokeWishes& wishes,
                                                  const Monitor& monitor);

}  // namespace gcs::core
