// Strokes under the steps that they belong to, as words or as a .gcs file.
#pragma once

#include <iosfwd>

#include "present/steps/steps.hpp"
#include "study/strokes/strokes.hpp"

namespace gcs::core {

struct Drawing {
    enum class Shortness : std::uint8_t { unasked, unproved, least };

    Strokes strokes;
    WrittenSteps steps;      ///< None if the strokes go another way.
    bool is_general = true;  ///< If not, it relies on the present values of the givens.
    Shortness shortness = Shortness::unasked;
    bool has_extra_circle = false;  ///< A ruler alone was asked for, and cannot do without one.
};

/// Why a figure is not drawn.
struct NoStrokes {
    std::string_view key;
    std::uint32_t step_number = 0;  ///< 0 for none.
    std::string step_text;
    std::vector<std::string> verdict{};  ///< On any construction, where algebra was asked.
    bool is_impossible = false;
};

/// By stroke: the first of the user's names for it, or else one that is new to the problem and to
/// the steps.
std::vector<std::string> stroke_names(const Problem& problem, const Drawing& drawing);

/// By stroke: the written step that it comes under, from 1, or 0 for a given point.
std::vector<std::uint32_t> step_numbers(const Drawing& drawing);

/// By stroke: whether it only marks a written length, which the compass takes from a scale.
std::vector<bool> scale_marks(const Strokes& strokes);

/// Whether a sentence says where its point comes to lie, which holds only for the present values.
enum class Places : bool { omitted, given };

/// By stroke: what to do, as a sentence. Empty for a given point or a scale's mark.
std::vector<std::string> stroke_sentences(const Problem& problem, const Drawing& drawing,
                                          Places places = Places::given);

/// "12 strokes: 5 lines and 7 circles.", and what qualifies that.
std::vector<std::string> closing_lines(const Problem& problem, const Drawing& drawing);

/// `settings` are those that the problem was read with.
void print_drawing_gcs(std::ostream& out, const Problem& problem, const Drawing& drawing,
                       std::span<const Setting> settings);
std::string obstacle_text(const NoStrokes& obstacle);

}  // namespace gcs::core
