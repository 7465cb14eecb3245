// Which step makes each line of the problem hold.
#include <map>

#include "present/reports/questions.hpp"

namespace gcs::core {

namespace {

struct Uses {
    std::vector<std::string> exact;  ///< Steps whose result says all that the line says.
    std::vector<std::string> derived;
};

bool is_exact(const Rulebook& rules, std::string_view name) {
    const auto all = rules.all();
    const auto rule = std::ranges::find(all, name, &Rule::name);
    return rule != all.end() &&
           (rule->exact || (rule->type == Rule::Type::structural && !rule->textbook));
}

}  // namespace

std::vector<std::string> construction_proof(const Report& report, const Rulebook& rules) {
    const Terms& terms = report.problem.terms;
    std::map<int, Uses> by_line;
    for (TermId id = 0; id < terms.size(); ++id) {
        if (terms[id].is_claim() && terms[id].word().role != Role::condition) {
            by_line[terms[id].line];
        }
    }
    for (int number = 0; const WrittenStep& step : report.steps.steps) {
        ++number;
        // What a textbook rule draws from several lines together need not give each back.
        const auto own_lines =
            std::ranges::count_if(step.lines, [&](int line) { return by_line.contains(line); });
        const bool gives_back =
            is_exact(rules, step.rule) && (own_lines == 1 || report.steps.analysis.empty());
        for (const int line : step.lines) {
            if (by_line.contains(line) && step.rule != "condition") {
                Uses& uses = by_line[line];
                (gives_back ? uses.exact : uses.derived).push_back(std::to_string(number));
            }
        }
    }
    std::vector<std::string> paragraphs{say("proof_heading")};
    for (const auto& [line, uses] : by_line) {
        const std::vector<std::string>& steps = uses.exact.empty() ? uses.derived : uses.exact;
        paragraphs.push_back(
            say(steps.empty()        ? "line_is_checked"
                : uses.exact.empty() ? "line_is_derived"
                                     : "line_is_built",
                report.problem.source->statement(line),
                say(steps.size() == 1 ? "one_step" : "several_steps", listed(steps))));
    }
    return paragraphs;
}

}  // namespace gcs::core
