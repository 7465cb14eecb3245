// Dependent sets, rigid parts and handles in words.
#include <ostream>

#include "dsl/words.hpp"
#include "present/reports/report.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t most_sets = 20;
constexpr std::size_t most_quoted_lines = 30;

void quote_lines(std::ostream& out, const Source& source, const DependentSet& set) {
    const std::size_t width = std::to_string(set.lines.back()).size() + 4;
    for (const int line :
         std::span(set.lines).first(std::min(set.lines.size(), most_quoted_lines))) {
        out << fmt::format("{:>{}} | {}\n", line, width, source.statement(line));
    }
    if (set.lines.size() > most_quoted_lines) {
        out << "    " << say("more_lines", set.lines.size() - most_quoted_lines) << '\n';
    }
}

void print_inspection(std::ostream& out, const Report& report, const Inspection& inspection) {
    const Rigidity& rigidity = inspection.rigidity;
    if (inspection.by_counting) {
        out << '\n' << say("only_counted") << '\n';
    }
    if (report.answer.freedom == 0) {
        return;
    }
    out << '\n' << say("can_move", listed(names_of(report.problem, rigidity.loose), 30)) << '\n';
    if (!rigidity.parts.empty()) {
        out << '\n' << say("rigid_parts") << '\n';
    }
    for (const NameSet& part :
         std::span(rigidity.parts).first(std::min(rigidity.parts.size(), most_sets))) {
        out << "  " << listed(names_of(report.problem, part), 30) << '\n';
    }
    if (rigidity.parts.size() > most_sets) {
        out << "  " << say("more_in_json", rigidity.parts.size() - most_sets) << '\n';
    }
    if (!inspection.completion.empty()) {
        out << '\n' << say("completion") << '\n';
    }
    for (const std::string& line : inspection.completion) {
        out << "  " << line << '\n';
    }
}

}  // namespace

std::string mending(const Problem& problem, const Conflict& conflict) {
    constexpr std::size_t most_values = 4;
    if (conflict.agreeing_values.empty()) {
        return say("without_line", conflict.odd_line);
    }
    std::string values;
    for (std::size_t index = 0; index < std::min(conflict.agreeing_values.size(), most_values);
         ++index) {
        const std::string value =
            readable(conflict.agreeing_values[index], 1e-3) + problem.unit_of(conflict.quantity);
        values = index == 0 ? value : say("or", values, value);
    }
    const std::size_t others = conflict.set.lines.size() - 1;
    const std::string spelled(sentence(fmt::format("number_{}", others)));
    return say(others == 0   ? "givens_make"
               : others == 1 ? "other_makes"
                             : "others_make",
               conflict.odd_line, spelled.empty() ? std::to_string(others) : spelled, values);
}

std::vector<std::string> names_of(const Problem& problem, const NameSet& names) {
    std::vector<std::string> texts;
    for (const std::size_t name : names) {
        texts.emplace_back(problem.names[name].text);
    }
    return texts;
}

void print_dependent_sets(std::ostream& out, const Report& report) {
    const Answer& answer = report.answer;
    const Source& source = *report.problem.source;
    for (const Conflict& conflict : answer.conflicts) {
        const bool alone = conflict.set.lines.size() == 1;
        out << '\n'
            << say(!conflict.on_every_branch ? "sketch_disagrees"
                   : alone                   ? "line_cannot_hold"
                                             : "conflict")
            << '\n';
        quote_lines(out, source, conflict.set);
        if (!alone || !conflict.agreeing_values.empty()) {
            out << mending(report.problem, conflict) << '\n';
        }
    }
    for (const DependentSet& set :
         std::span(answer.redundant).first(std::min(answer.redundant.size(), most_sets))) {
        out << '\n'
            << say(set.lines.size() == 1 ? "redundant_line"
                   : set.by_counting     ? "redundant"
                                         : "redundant_by_theorem")
            << '\n';
        quote_lines(out, source, set);
    }
    if (answer.redundant.size() > most_sets) {
        out << '\n' << say("more_in_json", answer.redundant.size() - most_sets) << '\n';
    }
}

void print_check_text(std::ostream& out, const Report& report) {
    for (const std::string& line : verdict(report)) {
        out << line << '\n';
    }
    print_dependent_sets(out, report);
    if (const auto& inspection = report.answer.inspection) {
        print_inspection(out, report, *inspection);
    }
}

}  // namespace gcs::core
