#include "cli/command.hpp"

#include <ostream>

#include "cli/draw_command.hpp"
#include "cli/files.hpp"
#include "cli/options.hpp"
#include "cli/progress.hpp"
#include "cli/steps_command.hpp"
#include "present/report.hpp"
#include "present/rule_check.hpp"
#include "present/words.hpp"
#include "rules/built_in.hpp"
#include "solver/solver.hpp"

namespace gcs::core {

namespace {

Answer solve_with_progress(const Problem& problem, const Rulebook& rules, Request request,
                           const Streams& streams) {
    Progress progress(streams.err, streams.err_is_terminal);
    request.listing.monitor = [&] { return progress.report(); };
    return solve(problem, rules, request);
}

/// Each file is read alone, so that a copy of a built-in one can be checked too.
int check_rule_files(std::span<const Source> files, std::ostream& out) {
    bool all_hold = true;
    for (const Source& file : files) {
        for (const Rule& rule : read_rules(file)) {
            const RuleCheck check = check_rule(rule);
            print_rule_check(out, rule, check);
            all_hold = all_hold && check.verdict == RuleCheck::Verdict::holds;
        }
    }
    return all_hold ? 0 : 1;
}

int run(const Options& options, const Streams& streams) {
    const Speaking speaking(options.language);
    if (options.command == Options::Command::draw) {
        return run_draw(options, streams);
    }
    if (!options.files_to_check.empty()) {
        return check_rule_files(read_sources(options.files_to_check, streams.in), streams.out);
    }
    const Rulebook rules =
        load_rules(read_sources(options.rule_files, streams.in), options.rules_left_out);
    if (options.command == Options::Command::rules) {
        print_rules_text(streams.out, rules.all());
        return 0;
    }
    const Problem problem = read_problem(read_source(options.file, streams.in), options.settings);
    if (options.command == Options::Command::steps) {
        return run_steps(problem, rules, options, streams);
    }
    const Answer answer = solve_with_progress(problem, rules, options.request, streams);
    const Report report = make_report(problem, answer, rules, options.request.listing);
    if (options.command == Options::Command::check) {
        (options.json ? print_check_json : print_check_text)(streams.out, report);
    } else {
        (options.json ? print_solution_json : print_solution_text)(streams.out, report);
    }
    return exit_status(answer.status);
}

}  // namespace

int run_command(const std::vector<std::string>& args, const Streams& streams) {
    const std::variant<Options, int> parsed = parse_options(args, streams);
    if (const int* status = std::get_if<int>(&parsed)) {
        return *status;
    }
    try {
        const int status = run(std::get<Options>(parsed), streams);
        if (!streams.out.flush()) {
            throw BadInput("gcs", "the output could not be written");
        }
        return status;
    } catch (const BadInput& error) {
        streams.err << error.what();
        return exit_bad_input;
    }
}

}  // namespace gcs::core
