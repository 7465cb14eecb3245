// What holds among a problem's own objects, read off the samples: one thing can be said in many
// ways.
#pragma once

#include "engine/textbook/theory.hpp"

namespace gcs::core::textbook {

/// Adds their distances, incidences, midpoints, right angles and parallels as facts.
void observe_stated_objects(Theory& theory);

/// Where an equation of the problem makes one unknown length a multiple of another, adds their two
/// quotients as facts, each with the equation that gives it.
void observe_ratios(Theory& theory);

}  // namespace gcs::core::textbook
