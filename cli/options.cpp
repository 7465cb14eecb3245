#include "cli/options.hpp"

#include <CLI/CLI.hpp>

#include "present/words.hpp"

namespace gcs::core {

namespace {

constexpr std::size_t listed_by_default = 8;

void add_common_options(CLI::App& command, Options& options) {
    command
        .add_option("--lang", options.language,
                    "The language of steps and verdicts: " + CLI::detail::join(languages(), ", "))
        ->type_name("CODE")
        ->check(CLI::IsMember(languages()).description(""));
    command.add_option("--rules", options.rule_files, "Add the rules of a file")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command.add_option("--without", options.rules_left_out, "Leave out a rule, or a file of rules")
        ->type_name("RULE")
        ->delimiter(',')
        ->allow_extra_args(false);
}

void add_problem_options(CLI::App& command, Options& options) {
    command.add_option("FILE", options.file, "The problem, or - for standard input")->required();
    const auto add_settings = [&options](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            const std::size_t sign = text.find('=');
            if (sign == std::string::npos) {
                throw CLI::ValidationError("--set", "write NAME=VALUE, not " + text);
            }
            options.settings.push_back(
                {CLI::detail::trim_copy(text.substr(0, sign)), text.substr(sign + 1)});
        }
    };
    command
        .add_option_function<std::vector<std::string>>("--set", add_settings,
                                                       "Give a param or a handle a value")
        ->type_name("NAME=VALUE")
        ->allow_extra_args(false);
    command.add_option("--pin", options.request.pins, "In a loose figure, hold this object first")
        ->type_name("NAME")
        ->allow_extra_args(false);
    add_common_options(command, options);
}

/// CLI11's own range check prints its bounds as the largest integers.
CLI::Validator whole_number(long long least, long long most, const std::string& wanted) {
    return {[=](const std::string& text) {
                long long value = 0;
                const bool valid =
                    CLI::detail::lexical_cast(text, value) && value >= least && value <= most;
                return valid ? std::string() : "needs " + wanted + ", not " + text;
            },
            ""};
}

CLI::App& add_draw_command(CLI::App& app, Options& options) {
    CLI::App& draw =
        *app.add_subcommand("draw", "Write a picture, or a page that plays the construction");
    add_problem_options(draw, options);
    Options::Draw& wanted = options.draw;
    draw.add_option("-o,--output", wanted.output,
                    "The file: .svg, .html, .tex, .tikz, .ggb or .dxf")
        ->type_name("OUT")
        ->required();
    const CLI::Validator from_one = whole_number(1, 1'000'000, "a whole number from 1 to 1000000");
    CLI::Option* solution =
        draw.add_option("--solution", wanted.solution, "Draw the Nth solution (1)")
            ->type_name("N")
            ->check(from_one);
    CLI::Option* step =
        draw.add_option("--step", wanted.step, "Draw the figure as it is after step N")
            ->type_name("N")
            ->check(from_one);
    CLI::Option* sheet =
        draw.add_flag("--sheet", wanted.sheet, "Draw a panel for each step")->excludes(step);
    draw.add_flag("--all", wanted.all, "Draw a gallery of all solutions")
        ->excludes(solution, step, sheet);
    draw.add_flag("--watch", wanted.watch, "Draw again whenever the file is saved, until Ctrl-C");
    return draw;
}

}  // namespace

std::variant<Options, int> parse_options(const std::vector<std::string>& args,
                                         const Streams& streams) {
    Options options;
    CLI::App app("Finds how to construct a figure from its constraints, and every solution.",
                 "gcs");
    app.set_version_flag("--version", "gcs " GCS_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 with a figure, 1 with none, 2 for bad input, 3 if undecided.");

    CLI::App& solve =
        *app.add_subcommand("solve", "Print the verdict, the steps and the solutions");
    add_problem_options(solve, options);
    solve.add_flag("--json", options.json, "Print JSON");
    options.request.listing.limit = listed_by_default;
    CLI::Option* limit =
        solve
            .add_option("--limit", options.request.listing.limit, "List the first N solutions (8)")
            ->type_name("N")
            ->check(
                whole_number(0, std::numeric_limits<long long>::max(), "a whole number from 0"));
    CLI::Option* all = solve.add_flag("--all")->description("List all solutions")->excludes(limit);
    CLI::Option* count =
        solve.add_flag("--count")->description("Count all solutions, without listing them");
    solve.add_flag("--certify", options.request.listing.certify,
                   "Prove the numeric steps' solutions by intervals");
    CLI::Option* exact = solve.add_flag("--exact", options.request.listing.exact,
                                        "Give radicals, such as 3*sqrt(7)/2, where there are any");
    solve.add_option("--digits", options.request.listing.digits, "Give N correct digits")
        ->type_name("N")
        ->excludes(exact)
        ->check(
            whole_number(1, max_digits, "a whole number from 1 to " + std::to_string(max_digits)));

    CLI::App& steps = *app.add_subcommand("steps", "Print the steps; params need no values");
    add_problem_options(steps, options);
    steps.add_flag("--ruler-compass", options.ruler_compass,
                   "Give each step's single strokes of ruler and compass");
    const std::vector<std::string> formats{"text", "gcs", "markdown", "latex"};
    std::string format = formats[0];
    steps.add_option("--format", format, "text, markdown, latex, or with --ruler-compass gcs")
        ->type_name("FORMAT")
        ->check(CLI::IsMember(formats).description(""));
    CLI::App& check = *app.add_subcommand("check", "Say what is loose, redundant or in conflict");
    add_problem_options(check, options);
    check.add_flag("--json", options.json, "Print JSON");
    const CLI::App& draw = add_draw_command(app, options);
    CLI::App& rules = *app.add_subcommand("rules", "List the rules");
    add_common_options(rules, options);
    rules.add_option("--check", options.files_to_check, "Test a file's rules on random figures")
        ->type_name("FILE");

    try {
        app.parse(std::vector<std::string>(args.rbegin(), args.rend()));
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0 && app.get_subcommands().empty() && !args.empty()) {
            streams.err << "gcs: `" << args[0]
                        << "` is no command. Try `gcs solve FILE` or `gcs --help`.\n";
            return exit_bad_input;
        }
        return app.exit(error, streams.out, streams.err) == 0 ? 0 : exit_bad_input;
    }
    if (app.get_subcommands().empty()) {
        streams.err << app.help();
        return exit_bad_input;
    }
    options.command = solve.parsed()   ? Options::Command::solve
                      : steps.parsed() ? Options::Command::steps
                      : check.parsed() ? Options::Command::check
                      : draw.parsed()  ? Options::Command::draw
                                       : Options::Command::rules;
    options.request.inspect = check.parsed();
    options.format = static_cast<Options::Format>(
        std::find(formats.begin(), formats.end(), format) - formats.begin());
    if (options.format == Options::Format::gcs && !options.ruler_compass) {
        streams.err << "--format gcs needs --ruler-compass\n";
        return exit_bad_input;
    }
    if (!solve.parsed()) {
        options.request.listing.limit = 0;
    }
    if (count->count() > 0) {
        options.request.listing.count = Listing::Count::yes;
        options.request.listing.limit = limit->count() > 0 ? options.request.listing.limit : 0;
    }
    if (all->count() > 0) {
        options.request.listing.limit = Listing::all;
    }
    return options;
}

}  // namespace gcs::core
