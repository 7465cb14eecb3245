#include <sstream>

#include "api/results.hpp"
#include "present/code/c_function.hpp"
#include "present/reports/questions.hpp"
#include "present/steps/outline.hpp"
#include "solver/questions.hpp"
#include "solver/requests.hpp"
#include "solver/ruler_compass.hpp"

namespace gcs {

namespace core {

namespace {

using StepsFormat = StepsReport::Format;

std::string why_no_figure(const Report& report) {
    std::ostringstream out;
    for (const std::string& line : verdict(report)) {
        out << line << '\n';
    }
    print_dependent_sets(out, report);
    return out.str();
}

gcs::Result without_strokes(const NoStrokes& obstacle, const std::string& more = "") {
    return {gcs::Result::Outcome::no_figure, obstacle_text(obstacle) + more};
}

void print_outline(std::ostream& out, const Outline& outline, StepsFormat format) {
    (format == StepsFormat::latex      ? print_latex
     : format == StepsFormat::markdown ? print_markdown
                                       : print_text)(out, outline);
}

gcs::Result write_strokes(std::ostream& out, const Problem& problem, const Rulebook& rules,
                          Request request, const StepsReport& wanted,
                          const std::vector<Setting>& settings) {
    const StepsFormat format = wanted.format;
    for (const Name& name : problem.names) {
        if (name.origin == Name::Origin::parameter_without_value) {
            return {gcs::Result::Outcome::no_figure,
                    say("no_strokes", say("no_strokes_value", name.text)) + '\n'};
        }
    }
    request.moving = strokes::MovedGivens::Which::all;
    const Compiled compiled = compile(problem, rules, request);
    if (!compiled.answer.figures.first) {
        return without_strokes(
            {"figure", 0, ""},
            why_no_figure(make_report(*compiled.problem, compiled.answer, rules, request.listing)));
    }
    const auto result =
        strokes_or_proof(compiled, rules, {0, static_cast<Tools>(wanted.tools), wanted.shortest},
                         request.listing.monitor);
    if (const auto* obstacle = std::get_if<NoStrokes>(&result)) {
        return without_strokes(*obstacle);
    }
    if (format == StepsFormat::gcs) {
        print_drawing_gcs(out, problem, std::get<Drawing>(result), settings);
    } else {
        print_outline(out, outline_of(problem, std::get<Drawing>(result)), format);
    }
    return {};
}

gcs::Result write_sentences(std::ostream& out, const Problem& problem, const Rulebook& rules,
                            const Request& request, const StepsReport& wanted) {
    const Answer answer = compile(problem, rules, request).answer;
    const Report report = make_report(problem, answer, rules, request.listing);
    Outline outline = outline_of(report.steps);
    if (wanted.proof && answer.plan.is_finished()) {
        outline.closing = construction_proof(report, rules);
    }
    if (wanted.discuss) {
        demand_values(problem);
        std::ranges::copy(discussion_text(problem, rules, request),
                          std::back_inserter(outline.closing));
    }
    print_outline(out, outline, wanted.format);
    // With a param that has no value, steps are all that there can be.
    if (answer.figures.first || (answer.plan.is_finished() && !has_all_values(problem))) {
        return {};
    }
    return result_of(answer.status, why_no_figure(report));
}

gcs::Result write_code(std::ostream& out, const Problem& problem, const Rulebook& rules,
                       const Request& request) {
    const Compiled made = compile_live(problem, rules, request);
    const WrittenSteps steps = made.steps(rules);
    write_c_function(out, *made.problem, made.mechanism, made.answer.plan, steps, made.is_general);
    if (made.answer.figures.first || !has_all_values(problem)) {
        return {};
    }
    return result_of(made.answer.status,
                     why_no_figure({*made.problem, made.answer, request.listing, steps}));
}

}  // namespace

}  // namespace core

Result write(std::ostream& out, const Problem& problem, const StepsReport& report,
             const Options& options) {
    const bool has_strokes =
        report.ruler_compass || report.shortest || report.tools != gcs::Tools::both;
    if (report.format == StepsReport::Format::gcs && !has_strokes) {
        throw Error("--format gcs", "it needs --ruler-compass");
    }
    if (report.format == StepsReport::Format::c && has_strokes) {
        throw Error("--format c", "it writes the steps, and not their strokes");
    }
    if ((report.proof || report.discuss) &&
        (has_strokes || report.format == StepsReport::Format::c)) {
        throw Error(report.proof ? "--proof" : "--discuss", "it follows the steps as sentences");
    }
    const core::Request request = core::request_for_verdict(options);
    return core::reporting(problem, options, [&](const auto& read, const auto& rules) {
        if (report.format == StepsReport::Format::c) {
            return core::write_code(out, read, rules, request);
        }
        return has_strokes ? core::write_strokes(out, read, rules, request, report,
                                                 core::Access::settings(problem))
                           : core::write_sentences(out, read, rules, request, report);
    });
}

}  // namespace gcs
