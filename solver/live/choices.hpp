// Flips the choices of a live figure, as its written steps group them.
#pragma once

#include "solver/live/live_figure.hpp"

namespace gcs::core {

/// At the written step of this number. False if it has no other choice that passes every test.
bool flip_at(LiveFigure& figure, const WrittenSteps& steps, std::uint32_t number);

/// At the last written step with a choice that the term depends on.
bool flip_behind(LiveFigure& figure, const WrittenSteps& steps, TermId term);

}  // namespace gcs::core
