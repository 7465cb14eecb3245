// Output for people.
#include <fmt/format.h>

#include <ostream>

#include "dsl/words.hpp"
#include "present/reports/approximations.hpp"
#include "present/reports/questions.hpp"
#include "present/reports/repeated_texts.hpp"
#include "present/reports/report.hpp"
#include "present/steps/outline.hpp"
#include "present/steps/sentences.hpp"

namespace gcs::core {

namespace {

std::string value_line(std::string_view name, Kind kind, const DecimalShape& numbers,
                       char times = ' ') {
    const auto three = [&](std::ptrdiff_t first) {
        return fmt::format("{}",
                           fmt::join(numbers.begin() + first, numbers.begin() + first + 3, ", "));
    };
    switch (kind) {
        case Kind::point:
        case Kind::point3:
            return fmt::format("{} = ({})", name, fmt::join(numbers, ", "));
        case Kind::circle:
            return say("circle_value", name, numbers[0], numbers[1], numbers[2]);
        case Kind::sphere:
            return say("sphere_value", name, three(0), numbers[3]);
        case Kind::line3:
            return say("line_value", name, three(0), three(3));
        case Kind::line:
        case Kind::plane: {
            std::string sum;
            for (std::size_t at = 0; at < numbers.size(); ++at) {
                const std::string& number = numbers[at];
                sum += at == 0                   ? number
                       : number.starts_with('-') ? " - " + number.substr(1)
                                                 : " + " + number;
                sum += at + 1 < numbers.size() ? std::string{times, "xyz"[at]} : " = 0";
            }
            return say("entry", name, sum);
        }
        default:
            return fmt::format("{} = {}", name, numbers[0]);
    }
}

DecimalShape rounded(const Value<double>& value, double size) {
    DecimalShape shown;
    for (const double number : reported_numbers(value)) {
        const bool pure = is_pure(kind_of(value), shown.size());
        const bool is_place = !pure && kind_of(value) != Kind::number;
        // Far from the origin, the leading digits say nothing of the figure.
        const int idle_digits = is_place && abs(number) >= 10 * size
                                    ? static_cast<int>(std::log10(abs(number) / size))
                                    : 0;
        shown.push_back(idle_digits > 0 ? fmt::format("{:.{}g}", number, 7 + idle_digits)
                                        : readable(number, is_place ? size : std::min(size, 1.0)));
    }
    return shown;
}

/// Whether there is a sum outside all brackets.
bool is_sum(std::string_view text) {
    int depth = 0;
    for (const char letter : text) {
        depth += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
        if (letter == ' ' && depth == 0) {
            return true;
        }
    }
    return false;
}

/// Each number as its exact form, or else as its decimal with a mark.
std::string exact_line(std::string_view name, const Figure& figure, std::size_t output,
                       double size) {
    const Kind kind = kind_of(figure.values[output]);
    const bool is_equation = kind == Kind::line || kind == Kind::plane;
    DecimalShape numbers = rounded(figure.values[output], size);
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        const std::string form = figure.exact_number(output, index).text;
        std::string& number = numbers[index];
        if (!form.empty()) {
            number = is_equation && is_sum(form) ? "(" + form + ")" : form;
        } else if (is_equation && index > 0 && number.starts_with('-')) {
            number = "-" + say("approximately", number.substr(1));
        } else {
            number = say("approximately", number);
        }
    }
    return value_line(name, kind, numbers, '*');
}

/// The proof or the counterexample of each claim.
void print_evidence(std::ostream& out, const Report& report) {
    for (const ClaimReply& reply : report.answer.claims) {
        Outline outline;
        for (ProofSentence& sentence : proof_sentences(report.problem, reply)) {
            outline.steps.push_back({std::move(sentence.text)});
        }
        if (!outline.steps.empty()) {
            const bool has_angles = std::ranges::any_of(outline.steps, [](const auto& step) {
                return step.text.find("∠") != std::string::npos;
            });
            out << '\n'
                << say("proof_of", reply.claim->text) << '\n'
                << (has_angles ? say("proof_angles") + '\n' : "");
            print_text(out, outline);
        }
        if (!reply.counterexample) {
            continue;
        }
        const auto& [figure, values, is_present] = *reply.counterexample;
        out << '\n' << say("counterexample_to", reply.claim->text) << '\n';
        for (const auto& [name, value] : values) {
            out << "  " << name << " = " << value << '\n';
        }
        for (const Name* name : reported_names(report.problem.questions->problem)) {
            const Value<double>& value = figure.values[name->term];
            out << "  " << value_line(name->text, kind_of(value), rounded(value, figure.size))
                << '\n';
        }
    }
}

void print_figures(std::ostream& out, const Report& report) {
    const Figures& figures = report.answer.figures;
    const std::vector<Reported> names = reported_names(report.problem, report.answer.plan);
    constexpr std::size_t most_digits = 9;
    const bool short_count = figures.count && figures.count->size() <= most_digits;
    const double size = report.answer.plan.program.size;
    std::size_t number = 0;
    const auto line_of = [&](const Reported& reported, const Figure& figure) {
        const auto& [name, output] = reported;
        if (report.listing.exact) {
            return exact_line(name->text, figure, output, size);
        }
        const Value<double>& value = figure.values[output];
        return value_line(name->text, kind_of(value),
                          figure.digits.empty() ? rounded(value, size) : figure.digits[output]);
    };
    RepeatedTexts texts(names.size());
    std::string lines;
    for_each_listed(report, [&](const Figure& figure) {
        ++number;
        lines = '\n';
        lines += short_count ? say("solution_heading_of", number, *figures.count)
                             : say("solution_heading", number);
        for (std::size_t index = 0; index < names.size(); ++index) {
            lines += texts.of(index, figure, names[index].output,
                              [&] { return "\n  " + line_of(names[index], figure); });
        }
        out << (lines += '\n');
        return out.good();
    });
    if (!out) {
        return;
    }
    if (const std::vector<std::string> reasons = why_approximate(report); !reasons.empty()) {
        out << '\n';
        for (const std::string& reason : reasons) {
            out << reason << '\n';
        }
    }
    if (number > 0 && number == report.listing.limit && figures.count != std::to_string(number) &&
        report.answer.freedom == 0) {
        out << '\n' << say("more_solutions") << '\n';
    }
}

}  // namespace

void print_solution_text(std::ostream& out, const Report& report) {
    demand_listable(report.problem, report.answer.figures);
    for (const std::string& line : verdict(report)) {
        out << line << '\n';
    }
    print_dependent_sets(out, report);
    if (!report.steps.steps.empty() && report.answer.status != Status::over_constrained) {
        out << '\n' << say("steps_heading") << '\n';
        print_text(out, outline_of(report.steps));
    }
    print_figures(out, report);
    print_evidence(out, report);
}

void print_rules_text(std::ostream& out, std::span<const Rule> rules) {
    std::string_view file;
    for (const Rule& rule : rules) {
        if (rule.file != file) {
            out << (file.empty() ? "" : "\n")
                << (rule.type == Rule::Type::structural ? sentence("structural_rules") : rule.file)
                << '\n';
            file = rule.file;
        }
        const std::string text = filled(sentence_of(rule), [&](std::string_view inner) {
            if (inner == "it") {
                return std::string(Naming::prefix_for(rule.kinds[rule.built])) + "1";
            }
            std::string names(inner == "why" ? sentence("given_angles") : inner);
            if (inner != "why") {
                std::erase(names, ' ');
            }
            return names;
        });
        out << "  " << say("entry", rule.name, text) << '\n';
    }
}

}  // namespace gcs::core
