#include "cli/steps_command.hpp"

#include <ostream>

#include "present/report.hpp"

namespace gcs {

int run_steps(const Problem& problem, std::span<const Rule> rules, const Options& options,
              const Streams& streams) {
    const Answer answer = derive(problem, rules, options.request);
    const Report report = make_report(problem, answer, rules, options.request.listing);
    print_steps_text(streams.out, report.steps);
    // With a param that has no value, steps are all that there can be.
    if (answer.figures.first || (answer.plan.is_finished() && !has_all_values(problem))) {
        return exit_with_figure;
    }
    for (const std::string& line : verdict(report)) {
        streams.err << line << '\n';
    }
    print_dependent_sets(streams.err, report);
    return exit_status(answer.status);
}

}  // namespace gcs
