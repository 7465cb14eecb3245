#include "present/reports/rule_check.hpp"

#include <ostream>

#include "dsl/words.hpp"

namespace gcs::core {

namespace {

std::string as_term(const Value<double>& value) {
    const auto pair = [](const auto& vector) {
        return fmt::format("({}, {})", readable(vector.x), readable(vector.y));
    };
    if (const auto* point = std::get_if<Point<double>>(&value)) {
        return pair(*point);
    }
    if (const auto* way = std::get_if<Direction<double>>(&value)) {
        return fmt::format("rotation({})", readable(op::Degrees::apply(*way)));
    }
    if (const auto* line = std::get_if<Line<double>>(&value)) {
        return fmt::format("axis({}, {})", pair(line->base),
                           readable(op::Degrees::apply(line->along)));
    }
    if (const auto* circle = std::get_if<Circle<double>>(&value)) {
        return fmt::format("circle({}, {})", pair(circle->center), readable(circle->radius));
    }
    return readable(std::get<double>(value));
}

}  // namespace

void print_rule_check(std::ostream& out, const Rule& rule, const RuleCheck& check) {
    using enum RuleCheck::Verdict;
    if (check.verdict == holds) {
        out << say("rule_holds", rule.name, check.figures) << '\n';
    } else if (check.verdict == untested) {
        out << say("rule_untested", rule.file, rule.line, rule.name, check.figures) << '\n';
    } else {
        out << say(check.verdict == fails ? "rule_fails" : "rule_converse_fails", rule.file,
                   check.line, rule.name)
            << '\n';
        for (Variable variable = 0; variable < rule.names.size(); ++variable) {
            if (!rule.names[variable].empty()) {
                out << "  " << rule.names[variable] << " = "
                    << as_term(check.counterexample.values[rule.term_of[variable]]) << '\n';
            }
        }
    }
}

}  // namespace gcs::core
