// Reads `claim` and `locus` lines. They are read last, and leave no term in the problem.
#pragma once

#include "dsl/reading/problem_scope.hpp"

namespace gcs::core {

struct QuestionLine {
    int line = 0;
    bool is_locus = false;
    std::string_view body;
};

/// Nothing for any other line, and for one where the word is a name: `claim = 5`.
std::optional<QuestionLine> question_in(std::string_view text, ProblemScope& scope);

/// Throws a Mistake, or reports it to the checker. Returns whether it is in the textbook notation.
bool read_question(const QuestionLine& question, ProblemScope& scope, Questions& questions);

}  // namespace gcs::core
