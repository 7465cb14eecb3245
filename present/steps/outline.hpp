// Steps as a nested list, in plain text, Markdown or LaTeX.
#pragma once

#include "present/strokes/drawing.hpp"

namespace gcs::core {

struct Outline {
    struct Entry {
        std::string text;
        std::string heading{};
        std::vector<std::string> strokes{};
    };

    std::string analysis;
    std::vector<std::string> first_strokes;  ///< Before any step.
    std::vector<Entry> steps;
    std::vector<std::string> closing;
};

Outline outline_of(const WrittenSteps& steps);
Outline outline_of(const Problem& problem, const Drawing& drawing);

void print_text(std::ostream& out, const Outline& outline);
void print_markdown(std::ostream& out, const Outline& outline);
/// A fragment that needs no package.
void print_latex(std::ostream& out, const Outline& outline);

}  // namespace gcs::core
