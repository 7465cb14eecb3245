// What is asked about a figure beyond building it: claims, loci, the proof and the discussion.
#pragma once

#include "solver/compile.hpp"
#include "study/questions/discussion.hpp"

namespace gcs::core {

/// Replies to the problem's `claim` and `locus` lines.
void add_replies(const Problem& problem, const Rulebook& rules, const Request& request,
                 Answer& answer);

/// For each param and written measure, as paragraphs.
std::vector<std::string> discussion_text(const Problem& problem, const Rulebook& rules,
                                         const Request& request);

}  // namespace gcs::core
