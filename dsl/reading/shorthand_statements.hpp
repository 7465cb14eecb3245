// Statements of the textbook notation that look like something else until their names are known.
#pragma once

#include "dsl/reading/problem_scope.hpp"

namespace gcs::core {

/// Rewrites `A(1, 2)` as `A = (1, 2)`, `l is a line` as `line l`, and `triangle ABC` or `ΔABC` as
/// the figure of its three points. Returns whether it was one of those.
bool rewrite_shorthand(Statement& statement);

/// Whether it ends in `= number`, with nothing but written numbers and units on that side.
bool gives_measure(const Expression& body);

/// In `A = 40°` a point stands for its angle, and in `the median from A is 4` a line for its
/// length.
void spell_out_measure(Expression& body, const Checker& checker);

/// What `XY = …` does with a new name XY in the textbook notation.
enum class LeftName : std::uint8_t {
    defines,
    is_points,  ///< Perhaps with one that is missing.
    declares,   ///< `AB = 5 cm` draws a first segment.
    synonym,    ///< `AB = dist(A, B)`
};

LeftName reading_of_left_name(const Expression& body, const Checker& checker);

}  // namespace gcs::core
