#include "cli/steps_command.hpp"

#include <ostream>

#include "present/outline.hpp"
#include "present/report.hpp"
#include "present/words.hpp"
#include "solver/strokes/ruler_compass.hpp"

namespace gcs::core {

namespace {

void print_why_no_figure(std::ostream& out, const Report& report) {
    for (const std::string& line : verdict(report)) {
        out << line << '\n';
    }
    print_dependent_sets(out, report);
}

void print_outline(std::ostream& out, const Outline& outline, Options::Format format) {
    (format == Options::Format::latex ? print_latex : print_markdown)(out, outline);
}

int run_ruler_compass(const Problem& problem, const Rulebook& rules, const Options& options,
                      const Streams& streams) {
    for (const Name& name : problem.names) {
        if (name.origin == Name::Origin::parameter_without_value) {
            streams.err << say("no_strokes", say("no_strokes_value", name.text)) << '\n';
            return exit_without_figure;
        }
    }
    const Answer answer = derive(problem, rules, options.request);
    if (!answer.figures.first) {
        print_obstacle(streams.err, {"figure", 0, ""});
        print_why_no_figure(streams.err,
                            make_report(problem, answer, rules, options.request.listing));
        return exit_without_figure;
    }
    const auto result = draw_first_figure(problem, answer, rules, options.request);
    if (const auto* obstacle = std::get_if<NoStrokes>(&result)) {
        print_obstacle(streams.err, *obstacle);
        return exit_without_figure;
    }
    if (options.format == Options::Format::gcs) {
        print_drawing_gcs(streams.out, problem, std::get<Drawing>(result), options.settings);
    } else if (options.format == Options::Format::text) {
        print_drawing_text(streams.out, problem, std::get<Drawing>(result));
    } else {
        print_outline(streams.out, outline_of(problem, std::get<Drawing>(result)), options.format);
    }
    return exit_with_figure;
}

}  // namespace

int run_steps(const Problem& problem, const Rulebook& rules, const Options& options,
              const Streams& streams) {
    if (options.ruler_compass) {
        return run_ruler_compass(problem, rules, options, streams);
    }
    const Answer answer = derive(problem, rules, options.request);
    const Report report = make_report(problem, answer, rules, options.request.listing);
    if (options.format == Options::Format::text) {
        print_steps_text(streams.out, report.steps);
    } else {
        print_outline(streams.out, outline_of(report.steps), options.format);
    }
    // With a param that has no value, steps are all that there can be.
    if (answer.figures.first || (answer.plan.is_finished() && !has_all_values(problem))) {
        return exit_with_figure;
    }
    print_why_no_figure(streams.err, report);
    return exit_status(answer.status);
}

}  // namespace gcs::core
