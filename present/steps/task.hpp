// A problem as it is set to a pupil.
#pragma once

#include "dsl/problem.hpp"

namespace gcs::core {

struct Task {
    std::string title;
    std::vector<std::string> sentences;  ///< What is given, and what to construct.
    std::vector<std::string> demands;
};

/// The first sentence of the comment that a file begins with, unless it is about the command line.
std::string opening_sentence(const Source& source);

/// By term: whether it follows from written values alone. Where everything does, the task is to
/// construct what is defined, and only the points, and the lines and circles on them, are given.
std::vector<bool> given_terms(const Problem& problem);

Task task_of(const Problem& problem);

}  // namespace gcs::core
