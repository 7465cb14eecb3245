// Strokes under the steps that they belong to, as words or as a .gcs file.
#pragma once

#include <iosfwd>

#include "present/steps/steps.hpp"
#include "study/strokes/strokes.hpp"

namespace gcs::core {

struct Drawing {
    Strokes strokes;
    WrittenSteps steps;
    bool is_general = true;  ///< If not, it relies on the present values of the givens.
};

/// Why a figure is not drawn.
struct NoStrokes {
    std::string_view key;
    std::uint32_t step_number = 0;  ///< 0 for none.
    std::string step_text;
};

/// By stroke: the first of the user's names for it, or else one that is new to the problem and to
/// the steps.
std::vector<std::string> stroke_names(const Problem& problem, const Drawing& drawing);

/// By stroke: the written step that it comes under, from 1, or 0 for a given point.
std::vector<std::uint32_t> step_numbers(const Drawing& drawing);

/// By stroke: what to do, as a sentence. Empty for a given point.
std::vector<std::string> stroke_sentences(const Problem& problem, const Drawing& drawing);

/// "12 strokes: 5 lines and 7 circles."
std::string stroke_count(const Strokes& strokes);

void print_drawing_text(std::ostream& out, const Problem& problem, const Drawing& drawing);
/// `settings` are those that the problem was read with.
void print_drawing_gcs(std::ostream& out, const Problem& problem, const Drawing& drawing,
                       std::span<const Setting> settings);
void print_obstacle(std::ostream& out, const NoStrokes& obstacle);

}  // namespace gcs::core
