// A problem as it is set to a pupil.
#pragma once

#include "dsl/problem.hpp"

namespace gcs::core {

struct Task {
    std::string title;
    std::vector<std::string> sentences;  ///< What is given, and what to construct.
    std::vector<std::string> demands;
};

/// The file's first comment, if that comes before any statement.
std::string_view opening_comment(const Source& source);

Task task_of(const Problem& problem);

}  // namespace gcs::core
