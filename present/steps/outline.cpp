#include "present/steps/outline.hpp"

#include <ostream>

#include "dsl/words.hpp"
#include "present/formats/escaping.hpp"

namespace gcs::core {

namespace {

/// A colon or semicolon that is set off by a space, as in French, does not start a line.
std::string latex_sentence(std::string_view text) {
    std::string result = latex_text(text);
    for (std::size_t at = 1; at < result.size(); ++at) {
        if (result[at - 1] == ' ' && (result[at] == ':' || result[at] == ';')) {
            result[at - 1] = '~';
        }
    }
    return result;
}

void print_latex_strokes(std::ostream& out, std::span<const std::string> strokes,
                         std::string_view indent) {
    if (strokes.empty()) {
        return;
    }
    out << indent << "\\begin{itemize}\n";
    for (const std::string& stroke : strokes) {
        out << indent << "  \\item " << latex_sentence(stroke) << '\n';
    }
    out << indent << "\\end{itemize}\n";
}

}  // namespace

Outline outline_of(const WrittenSteps& steps) {
    Outline outline;
    outline.analysis = steps.analysis;
    for (const WrittenStep& step : steps.steps) {
        outline.steps.push_back({step.in_full(), step.heading});
    }
    return outline;
}

Outline outline_of(const Problem& problem, const Drawing& drawing) {
    Outline outline = outline_of(drawing.steps);
    const std::vector<std::uint32_t> numbers = step_numbers(drawing);
    const std::vector<std::string> sentences = stroke_sentences(problem, drawing);
    for (std::size_t id = 0; id < sentences.size(); ++id) {
        if (!sentences[id].empty() && drawing.steps.steps.empty()) {
            outline.steps.push_back({sentences[id]});
        } else if (!sentences[id].empty()) {
            (numbers[id] == 0 ? outline.first_strokes : outline.steps[numbers[id] - 1].strokes)
                .push_back(sentences[id]);
        }
    }
    outline.closing = closing_lines(problem, drawing);
    return outline;
}

void print_text(std::ostream& out, const Outline& outline) {
    const std::size_t width = std::to_string(outline.steps.size()).size() + 2;
    const auto print_strokes = [&](std::span<const std::string> strokes) {
        for (const std::string& stroke : strokes) {
            out << fmt::format("{:>{}}  - {}\n", "", width, stroke);
        }
    };
    out << outline.analysis << (outline.analysis.empty() ? "" : "\n\n");
    print_strokes(outline.first_strokes);
    std::size_t number = 0;
    for (const auto& [text, heading, strokes] : outline.steps) {
        out << heading << (heading.empty() ? "" : "\n")
            << fmt::format("{:>{}}. {}\n", ++number, width, text);
        print_strokes(strokes);
    }
    out << (outline.closing.empty() ? "" : "\n");
    for (const std::string& line : outline.closing) {
        out << line << '\n';
    }
}

void print_markdown(std::ostream& out, const Outline& outline) {
    out << markdown_text(outline.analysis) << (outline.analysis.empty() ? "" : "\n\n");
    for (const std::string& stroke : outline.first_strokes) {
        out << "- " << markdown_text(stroke) << '\n';
    }
    out << (outline.first_strokes.empty() ? "" : "\n");
    std::size_t number = 0;
    for (const auto& [text, heading, strokes] : outline.steps) {
        const std::string marker = fmt::format("{}. ", ++number);
        out << marker << (heading.empty() ? "" : "**" + markdown_text(heading) + "** ")
            << markdown_text(text) << '\n';
        for (const std::string& stroke : strokes) {
            out << std::string(marker.size(), ' ') << "- " << markdown_text(stroke) << '\n';
        }
    }
    for (const std::string& paragraph : outline.closing) {
        out << '\n' << markdown_text(paragraph) << '\n';
    }
}

void print_latex(std::ostream& out, const Outline& outline) {
    out << latex_sentence(outline.analysis) << (outline.analysis.empty() ? "" : "\n\n");
    print_latex_strokes(out, outline.first_strokes, "");
    // A list with no item is an error.
    if (!outline.steps.empty()) {
        out << "\\begin{enumerate}\n";
        for (const auto& [text, heading, strokes] : outline.steps) {
            out << "  \\item "
                << (heading.empty() ? "" : "\\textbf{" + latex_sentence(heading) + "} ")
                << latex_sentence(text) << '\n';
            print_latex_strokes(out, strokes, "    ");
        }
        out << "\\end{enumerate}\n";
    }
    for (const std::string& paragraph : outline.closing) {
        out << '\n' << latex_sentence(paragraph) << '\n';
    }
}

}  // namespace gcs::core
