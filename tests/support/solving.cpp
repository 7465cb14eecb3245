#include "support/solving.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/command.hpp"
#include "present/reports/report.hpp"
#include "rules/built_in.hpp"

namespace gcs::core::test {

namespace {

std::string with_line_breaks(std::string text) {
    std::replace(text.begin(), text.end(), ';', '\n');
    return text;
}

}  // namespace

Source source(std::string text, const std::string& name) {
    return {name, with_line_breaks(std::move(text))};
}

const Rulebook& built_in_rules() {
    static const Rulebook rules = load_rules();
    return rules;
}

Rulebook rules_without(const std::string& name) {
    return load_rules({}, std::array{name});
}

const Value<double>& Solved::value(std::string_view name, std::size_t figure) const {
    for (const Reported& reported : reported_names(problem, answer.plan)) {
        if (reported.name->text == name) {
            return answer.figures.listed.at(figure).values[reported.output];
        }
    }
    throw std::out_of_range("no value for " + std::string(name));
}

bool Solved::has(std::string_view name, Point<double> place, std::size_t figure) const {
    return norm(std::get<Point<double>>(value(name, figure)) - place) < 1e-6;
}

bool Solved::uses(std::string_view rule) const {
    return std::any_of(answer.plan.notes.begin(), answer.plan.notes.end(),
                       [&](const Note& note) { return note.rule == rule; });
}

Solved solved(const std::string& text, const Request& request, const Rulebook& rules) {
    Solved result{read_problem(source(text)), {}, ""};
    result.answer = solve(result.problem, rules, request);
    const Answer& answer = result.answer;
    const WrittenSteps written =
        write_steps(result.problem, answer.plan, rules, answer.figures.log.has_failed);
    result.steps = written.analysis + (written.analysis.empty() ? "" : "\n");
    for (const WrittenStep& step : written.steps) {
        result.steps += step.text + "\n";
    }
    return result;
}

Solved checked(const std::string& text) {
    return solved(text, {{1}, {}, true});
}

nlohmann::json Run::json() const {
    return nlohmann::json::parse(out);
}

Run command(const std::vector<std::string>& args, const std::string& input) {
    std::istringstream in(with_line_breaks(input));
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run_command(args, {in, out, err});
    return {status, out.str(), err.str()};
}

Run command_on(std::vector<std::string> args, std::string text) {
    std::ranges::replace(text, ';', '\n');
    args.emplace_back("-");
    return command(args, text);
}

std::string project_path(const std::string& relative) {
    return GCS_SOURCE_DIR "/" + relative;
}

std::string project_text(const std::string& relative) {
    std::ostringstream text;
    text << std::ifstream(project_path(relative)).rdbuf();
    return text.str();
}

}  // namespace gcs::core::test
