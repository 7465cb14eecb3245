// Runs all theorems, the textbook's too, within a budget. One fires where the samples bear it out.
#pragma once

#include "engine/textbook/theory.hpp"

namespace gcs::core::textbook {

void add_auxiliaries(Theory& theory, const Problem& problem, std::span<const Rule> rules);

}  // namespace gcs::core::textbook
