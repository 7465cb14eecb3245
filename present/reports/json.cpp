// Output for programs. It is written piece by piece: an answer may be far larger than its plan.
#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <ostream>
#include <utility>

#include "present/reports/approximations.hpp"
#include "present/reports/questions.hpp"
#include "present/reports/repeated_texts.hpp"
#include "present/reports/report.hpp"

namespace gcs::core {

namespace {

std::string quote(std::string_view text) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain)) {
        return fmt::format("\"{}\"", text);
    }
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

/// Writes `"key": [`, an item a line, and `]`.
template <class Items, class Write>
void print_list(std::ostream& out, std::string_view key, const Items& items, Write write) {
    out << "  " << quote(key) << ": [";
    const char* separator = "\n    ";
    for (const auto& item : items) {
        out << std::exchange(separator, ",\n    ");
        write(item);
    }
    out << (items.empty() ? "]" : "\n  ]");
}

void print_strings(std::ostream& out, std::string_view key, const std::vector<std::string>& items) {
    print_list(out, key, items, [&](const std::string& item) { out << quote(item); });
}

std::string shape(Kind kind, const DecimalShape& n) {
    std::string text;
    for (std::size_t index = 0; const std::string_view field : fields_of(kind)) {
        text.append(index == 0 ? "{\"" : ", \"").append(field).append("\": ");
        text += n[index++];
    }
    return text.empty() ? n[0] : text + '}';
}

DecimalShape in_full(const Value<double>& value) {
    DecimalShape numbers;
    for (const double number : reported_numbers(value)) {
        numbers.push_back(std::isfinite(number) ? fmt::format("{}", number + 0.0) : "null");
    }
    return numbers;
}

DecimalShape numeric_values(const Figure& figure, std::size_t output) {
    return figure.digits.empty() ? in_full(figure.values[output]) : figure.digits[output];
}

DecimalShape exact_strings(const Figure& figure, std::size_t output) {
    DecimalShape forms(reported_numbers(figure.values[output]).size());
    for (std::size_t index = 0; index < forms.size(); ++index) {
        const std::string form = figure.exact_number(output, index).text;
        forms[index] = form.empty() ? "null" : quote(form);
    }
    return forms;
}

void print_figures(std::ostream& out, std::string_view key, const Report& report,
                   DecimalShape (*numbers_of)(const Figure&, std::size_t)) {
    const std::vector<Reported> names = reported_names(report.problem, report.answer.plan);
    out << "  " << quote(key) << ": [";
    const char* opening = "\n    {";
    RepeatedTexts texts(names.size());
    std::string line;
    for_each_listed(report, [&](const Figure& figure) {
        line = std::exchange(opening, ",\n    {");
        for (std::size_t index = 0; index < names.size(); ++index) {
            const std::size_t output = names[index].output;
            line += texts.of(index, figure, output, [&] {
                return fmt::format(
                    "{}{}: {}", index == 0 ? "" : ", ", quote(names[index].name->text),
                    shape(kind_of(figure.values[output]), numbers_of(figure, output)));
            });
        }
        out << (line += '}');
        return out.good();
    });
    out << (report.answer.figures.listed.empty() ? "]" : "\n  ]");
}

void print_lines(std::ostream& out, const DependentSet& set) {
    out << fmt::format("[{}]", fmt::join(set.lines, ", "));
}

/// The keys that `solve` and `check` share.
std::string object_of(std::span<const Setting> values) {
    std::vector<std::string> entries;
    for (const auto& [name, value] : values) {
        entries.push_back(quote(name) + ": " + quote(value));
    }
    return fmt::format("{{{}}}", fmt::join(entries, ", "));
}

void print_constructibility(std::ostream& out, const Constructibility& found) {
    out << fmt::format("  \"constructible\": {},\n",
                       found.is_possible ? fmt::to_string(*found.is_possible) : "null");
    if (found.is_possible == false) {
        out << fmt::format(R"(  "impossibility": {{"quantity": {}, "polynomial": ["{}"]{}}},)",
                           quote(found.quantity.term),
                           fmt::join(found.obstruction.coefficients, R"(", ")"),
                           found.values.empty() ? "" : ", \"values\": " + object_of(found.values))
            << '\n';
    }
}

void print_claim(std::ostream& out, const Problem& problem, const ClaimReply& reply) {
    out << fmt::format(R"({{"line": {}, "holds": {})", reply.claim->line,
                       reply.holds ? fmt::to_string(*reply.holds) : "null");
    std::vector<std::string> entries;
    if (reply.counterexample) {
        const auto& [figure, values, is_present] = *reply.counterexample;
        for (const Name* name : reported_names(problem)) {
            const Value<double>& value = figure.values[name->term];
            entries.push_back(quote(name->text) + ": " + shape(kind_of(value), in_full(value)));
        }
        out << fmt::format(R"(, "counterexample": {{{}}})", fmt::join(entries, ", "))
            << (values.empty() ? "" : ", \"values\": " + object_of(values));
    } else if (reply.proof && reply.holds) {
        for (const auto& [text, rule] : proof_sentences(problem, reply)) {
            entries.push_back(
                fmt::format(R"({{"text": {}, "rule": {}}})", quote(text), quote(rule)));
        }
        out << fmt::format(R"(, "proof": [{}])", fmt::join(entries, ", "));
    }
    out << '}';
}

void print_replies(std::ostream& out, const Report& report) {
    if (!report.answer.claims.empty()) {
        print_list(out, "claims", report.answer.claims, [&](const ClaimReply& reply) {
            print_claim(out, report.problem.questions->problem, reply);
        });
        out << ",\n";
    }
}

void print_verdict(std::ostream& out, const Report& report) {
    const Answer& answer = report.answer;
    const Figures& figures = answer.figures;
    out << "{\n  \"format\": 1,\n";
    out << "  \"status\": " << quote(status_name(answer.status)) << ",\n";
    out << fmt::format("  \"placement\": {},\n  \"freedom\": {},\n", answer.placement,
                       answer.freedom);
    if (!report.problem.unit.empty()) {
        out << "  \"unit\": " << quote(report.problem.unit) << ",\n";
    }
    print_list(out, "redundant", answer.redundant,
               [&](const DependentSet& set) { print_lines(out, set); });
    out << ",\n";
    print_list(out, "conflicts", answer.conflicts,
               [&](const Conflict& conflict) { print_lines(out, conflict.set); });
    out << fmt::format(",\n  \"constructive\": {},\n", answer.plan.is_constructive());
    if (answer.constructibility) {
        print_constructibility(out, *answer.constructibility);
    }
    out << "  \"count\": " << (figures.count ? quote(*figures.count) : "null") << ",\n";
    out << fmt::format("  \"complete\": {},\n", figures.count.has_value());
    if (figures.certification) {
        out << fmt::format("  \"certified\": {},\n", is_certified(answer));
    }
    print_replies(out, report);
    std::vector<std::string> messages = verdict(report);
    for (std::string& reason : why_approximate(report)) {
        messages.push_back(std::move(reason));
    }
    print_strings(out, "messages", messages);
    out << ",\n";
    print_list(out, "handles", answer.plan.handles, [&](const Handle& handle) {
        out << fmt::format(R"({{"name": {}, "value": {}}})", quote(handle.name),
                           handle.value.value);
    });
    out << ",\n";
}

}  // namespace

void print_check_json(std::ostream& out, const Report& report) {
    const Inspection& inspection = report.answer.inspection.value();
    const auto print_names = [&](const NameSet& names) {
        const char* separator = "";
        out << '[';
        for (const std::string& name : names_of(report.problem, names)) {
            out << std::exchange(separator, ", ") << quote(name);
        }
        out << ']';
    };
    print_verdict(out, report);
    out << "  \"loose\": ";
    print_names(report.answer.freedom == 0 ? NameSet() : inspection.rigidity.loose);
    out << ",\n";
    print_list(out, "rigid_parts", inspection.rigidity.parts, print_names);
    out << ",\n";
    print_strings(out, "completion", inspection.completion);
    out << "\n}\n";
}

void print_solution_json(std::ostream& out, const Report& report) {
    demand_listable(report.problem, report.answer.figures);
    print_verdict(out, report);
    if (!report.steps.analysis.empty()) {
        out << "  \"analysis\": " << quote(report.steps.analysis) << ",\n";
    }
    print_list(out, "steps", report.steps.steps, [&](const WrittenStep& step) {
        out << fmt::format(R"({{"text": {}, "rule": {}, "lines": [{}], "fails_if": {}}})",
                           quote(step.text), quote(step.rule), fmt::join(step.lines, ", "),
                           step.fails_if.empty() ? "null" : quote(step.fails_if));
    });
    out << ",\n";
    print_figures(out, "solutions", report, numeric_values);
    if (report.listing.exact && out) {
        out << ",\n";
        print_figures(out, "exact", report, exact_strings);
    }
    out << "\n}\n";
}

}  // namespace gcs::core
