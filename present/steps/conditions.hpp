// Says each test at the step whose choice it decides.
#pragma once

#include "present/steps/sentences.hpp"
#include "present/steps/steps.hpp"

namespace gcs::core {

/// By written step: what its choice must keep. A test that no choice comes before is added as a
/// step of its own. `is_offered` has the program's choices that the text leaves to the reader.
std::unordered_map<std::uint32_t, std::vector<std::string>> place_conditions(
    const Problem& problem, const Plan& plan, const std::vector<bool>& has_failed,
    const std::vector<bool>& is_offered, Sentences& sentences, WrittenSteps& written);

}  // namespace gcs::core
