// From a problem to its answer.
#pragma once

#include "dsl/rulebook.hpp"
#include "study/answer.hpp"

namespace gcs::core {

struct Request {
    Listing listing;
    std::vector<std::string> pins{};  ///< Names of objects to get handles first.
    bool inspect = false;
};

/// Throws BadInput if a param has no value, or a pin or a setting names nothing.
Answer solve(const Problem& problem, const Rulebook& rules, const Request& request);

/// The same where params have values. Where not, only the plan.
Answer derive(const Problem& problem, const Rulebook& rules, const Request& request);

bool has_all_values(const Problem& problem);

}  // namespace gcs::core
