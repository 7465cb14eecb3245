// Short ways to run a problem. In a problem's text, `;` stands for a line break.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "present/steps/steps.hpp"
#include "solver/compile.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

Source source(std::string text, const std::string& name = "test.gcs");
const Rulebook& built_in_rules();
/// The built-in rules but for one, or with `textbook` but for all of those.
Rulebook rules_without(const std::string& name);

struct Solved {
    Problem problem;
    Answer answer;
    std::string steps;  ///< A line each, after that of the analysis if there is one.

    [[nodiscard]] std::string count() const { return answer.figures.count.value_or("none"); }
    [[nodiscard]] const Value<double>& value(std::string_view name, std::size_t figure = 0) const;
    /// Whether the point is there in the figure, to six places.
    [[nodiscard]] bool has(std::string_view name, Point<double> place,
                           std::size_t figure = 0) const;
    [[nodiscard]] bool uses(std::string_view rule) const;
};

Solved solved(const std::string& text, const Request& request = {{Listing::all}},
              const Rulebook& rules = built_in_rules());
Solved checked(const std::string& text);

struct Run {
    int status = 0;
    std::string out;
    std::string err;

    [[nodiscard]] nlohmann::json json() const;
};

/// Runs the command, with `input` as its standard input.
Run command(const std::vector<std::string>& args, const std::string& input = "");
/// Runs it on a problem whose lines end in `;`.
Run command_on(std::vector<std::string> args, std::string text);

std::string project_path(const std::string& relative);
std::string project_text(const std::string& relative);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace gcs::core::test
