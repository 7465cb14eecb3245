#include "cli/options.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <filesystem>

#include "cli/variation.hpp"

namespace gcs::cli {

namespace {

/// CLI11's own range check prints its bounds as the largest integers, and it reads 010 as octal.
CLI::Validator whole_number(long long least,
                            long long most = std::numeric_limits<long long>::max()) {
    const bool bounded = most < std::numeric_limits<long long>::max();
    const std::string wanted = "needs a whole number from " + std::to_string(least) +
                               (bounded ? " to " + std::to_string(most) : "");
    return {[=](std::string& text) {
                long long value = 0;
                const char* const end = text.data() + text.size();
                const auto [stop, error] =
                    std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, value);
                if (error != std::errc() || stop != end || value < least || value > most) {
                    return wanted + ", not " + text;
                }
                text = std::to_string(value);
                return std::string();
            },
            ""};
}

/// An option that may be repeated, with one value each time.
void add_repeated(CLI::App& command, const std::string& name, const std::string& type,
                  const std::string& help, const std::function<void(const std::string&)>& take) {
    const auto take_all = [take](const std::vector<std::string>& texts) {
        std::for_each(texts.begin(), texts.end(), take);
    };
    command.add_option_function<std::vector<std::string>>(name, take_all, help)
        ->type_name(type)
        ->allow_extra_args(false);
}

/// An option whose words are the first values of an enumeration, in order.
template <class Choice>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Choice& choice,
                        const std::vector<std::string>& words, const std::string& help) {
    const auto take = [&choice, words](const std::string& word) {
        choice = static_cast<Choice>(std::find(words.begin(), words.end(), word) - words.begin());
    };
    return command.add_option_function<std::string>(name, take, help)
        ->transform(CLI::IsMember(words, CLI::ignore_case).description(""));
}

void add_stroke_options(CLI::App& command, bool& shortest, Tools& tools) {
    command.add_flag("--shortest", shortest, "Search some seconds for fewer strokes");
    add_choice(command, "--tools", tools, {"both", "ruler", "compass"},
               "Draw the strokes with only a ruler, or only a compass")
        ->type_name("TOOL");
}

Drawing::Format format_by_ending(const std::string& path) {
    const std::vector<std::string> endings{".svg", ".tex", ".tikz", ".dxf", ".html", ".ggb",
                                           ".pdf", ".png", ".obj",  ".stl", ".xyz"};
    const std::string ending =
        CLI::detail::to_lower(std::filesystem::path(path).extension().string());
    const auto found =
        std::find(endings.begin(), endings.end(), ending == ".htm" ? ".html" : ending);
    if (found == endings.end()) {
        throw Error(path,
                    "the name must end in .svg, .pdf, .png, .html, .tex, .tikz, .ggb, .dxf, .obj, "
                    ".stl or .xyz, which "
                    "gives the format");
    }
    return static_cast<Drawing::Format>(found - endings.begin());
}

/// Each command's options go into a task of its own, and the one that is run becomes the task.
class Parser {
public:
    Parser() {
        app.set_version_flag("--version", "gcs " + version());
        app.require_subcommand(0, 1);
        app.footer("Exit status: 0 with a figure, 1 with none, 2 for bad input, 3 if undecided.");
        add_solve();
        add_steps();
        add_check();
        add_draw();
        add_sweep();
        add_rules();
    }

    CLI::App app{"Finds how to construct a figure from its constraints, and every solution.",
                 "gcs"};
    Arguments arguments;

private:
    void add_common_options(CLI::App& command) {
        command
            .add_option("--lang", arguments.language,
                        "The language of steps, verdicts and errors: " +
                            CLI::detail::join(languages(), ", "))
            ->type_name("CODE")
            ->check(CLI::IsMember(languages()).description(""));
        command.add_option("--rules", arguments.rule_files, "Add the rules of a file")
            ->type_name("FILE")
            ->allow_extra_args(false);
        command
            .add_option("--without", arguments.rules_left_out,
                        "Leave out a rule, or a file of rules")
            ->type_name("RULE")
            ->delimiter(',')
            ->allow_extra_args(false);
    }

    CLI::App& add_problem_command(const std::string& name, const std::string& help) {
        CLI::App& command = *app.add_subcommand(name, help);
        command.add_option("FILE", arguments.file, "The problem, or - for standard input")
            ->required();
        add_repeated(command, "--set", "NAME=VALUE", "Give a param or a handle a value",
                     [this](const std::string& text) {
                         const std::size_t sign = text.find('=');
                         if (sign == std::string::npos) {
                             throw CLI::ValidationError("--set", "write NAME=VALUE, not " + text);
                         }
                         arguments.settings.push_back(
                             {CLI::detail::trim_copy(text.substr(0, sign)), text.substr(sign + 1)});
                     });
        command.add_option("--pin", arguments.pins, "In a loose figure, hold this object first")
            ->type_name("NAME")
            ->allow_extra_args(false);
        add_common_options(command);
        command.add_option("--threads", arguments.threads, "Use N threads (one for each core)")
            ->type_name("N")
            ->transform(whole_number(1, 256));
        return command;
    }

    void add_time_limit(CLI::App& command) {
        command.add_option("--time-limit", arguments.seconds, "Give what has been found by then")
            ->type_name("SECONDS")
            ->check(CLI::Range(0.0, 1e6));
    }

    void add_solve() {
        CLI::App& solve =
            add_problem_command("solve", "Print the verdict, the steps and the solutions");
        solve.add_flag("--json", solutions_.json, "Print JSON");
        CLI::Option* limit = solve.add_option("--limit", limit_, "List the first N solutions (8)")
                                 ->type_name("N")
                                 ->transform(whole_number(0));
        CLI::Option* all =
            solve.add_flag("--all")->description("List all solutions")->excludes(limit);
        add_time_limit(solve);
        solve.add_flag("--count", solutions_.count, "Count all solutions, without listing them");
        solve.add_flag("--certify", solutions_.certify,
                       "Prove the numeric steps' solutions by intervals");
        solve.add_flag("--constructible", solutions_.constructible,
                       "Prove whether ruler and compass can do it");
        CLI::Option* exact = solve.add_flag(
            "--exact", solutions_.exact, "Give radicals, such as 3*sqrt(7)/2, where there are any");
        solve.add_option("--digits", solutions_.digits, "Give N correct digits")
            ->type_name("N")
            ->excludes(exact)
            ->transform(whole_number(1, 1000));
        solve.callback([this, limit, all] {
            if (all->count() > 0) {
                solutions_.limit.reset();
            } else if (limit->count() > 0 || solutions_.count) {
                solutions_.limit = limit_;
            }
            arguments.task = solutions_;
        });
    }

    void add_steps() {
        CLI::App& steps = add_problem_command("steps", "Print the steps; params need no values");
        steps.add_flag("--ruler-compass", steps_.ruler_compass,
                       "Give each step's single strokes of ruler and compass");
        steps.add_flag("--proof", steps_.proof, "Say why the figure meets each line");
        steps.add_flag("--discuss", steps_.discuss, "Say which values give how many solutions");
        add_stroke_options(steps, steps_.shortest, steps_.tools);
        add_choice(steps, "--format", steps_.format, {"text", "gcs", "markdown", "latex", "c"},
                   "text, markdown, latex, c, or with --ruler-compass gcs")
            ->type_name("FORMAT");
        steps.callback([this] { arguments.task = steps_; });
    }

    void add_check() {
        CLI::App& check =
            add_problem_command("check", "Say what is loose, redundant or in conflict");
        add_time_limit(check);
        check.add_flag("--json", check_.json, "Print JSON");
        check.callback([this] { arguments.task = check_; });
    }

    void add_draw() {
        CLI::App& draw =
            add_problem_command("draw", "Write a picture, or a page that plays the construction");
        draw.add_option(
                "-o,--output", draw_.output,
                "The file: .svg, .pdf, .png, .html, .tex, .tikz, .ggb, .dxf, .obj, .stl or .xyz")
            ->type_name("OUT")
            ->required();
        CLI::Option* solution =
            draw.add_option("--solution", draw_.drawing.solution, "Draw the Nth solution (1)")
                ->type_name("N")
                ->transform(whole_number(1, 1'000'000));
        CLI::Option* step =
            draw.add_option("--step", draw_.drawing.step, "Draw the figure as it is after step N")
                ->type_name("N")
                ->transform(whole_number(1, 1'000'000));
        CLI::Option* sheet =
            draw.add_flag("--sheet")->description("Draw a panel for each step")->excludes(step);
        CLI::Option* all = draw.add_flag("--all")
                               ->description("Draw a gallery of all solutions")
                               ->excludes(solution, step, sheet);
        CLI::Option* worksheet =
            draw.add_flag("--worksheet")
                ->description("Set the task on one page, and answer it on the next")
                ->excludes(step, sheet, all);
        CLI::Option* paper = add_choice(draw, "--paper", paper_, {"a4", "letter"},
                                        "Draw at true scale on a page: a4 or letter")
                                 ->type_name("SIZE");
        draw.add_flag("--ruler-compass", draw_.drawing.ruler_compass,
                      "Show every arc and line of the construction");
        draw.add_option("--view", draw_.drawing.eye,
                        "In space: the longitude and latitude of the eye, in degrees")
            ->delimiter(',')
            ->type_name("LON,LAT");
        add_stroke_options(draw, draw_.drawing.shortest, draw_.drawing.tools);
        draw.add_flag("--watch", draw_.watch,
                      "Draw again whenever the file is saved, until Ctrl-C");
        draw.callback([this, step, sheet, all, worksheet, paper] {
            draw_.drawing.paper = paper->count() > 0 ? std::optional(paper_) : std::nullopt;
            draw_.drawing.format = format_by_ending(draw_.output);
            draw_.drawing.view = all->as<bool>()         ? Drawing::View::gallery
                                 : worksheet->as<bool>() ? Drawing::View::worksheet
                                 : sheet->as<bool>()     ? Drawing::View::sheet
                                 : step->count() > 0     ? Drawing::View::step
                                                         : Drawing::View::solution;
            arguments.task = draw_;
        });
    }

    void add_sweep() {
        CLI::App& sweep = add_problem_command("sweep", "Print the figure for many values, as CSV");
        add_repeated(sweep, "--vary", "NAME=FROM..TO:COUNT",
                     "Run a param or a handle through COUNT values, such as a=1..10:1000",
                     [this](const std::string& text) {
                         sweep_.variations.push_back(parse_variation(text));
                     });
        sweep.get_option("--vary")->required();
        sweep.callback([this] { arguments.task = sweep_; });
    }

    void add_rules() {
        CLI::App& rules = *app.add_subcommand("rules", "List the rules");
        add_common_options(rules);
        rules.add_option("--check", check_rules_.files, "Test a file's rules on random figures")
            ->type_name("FILE");
        rules.callback([this] {
            if (check_rules_.files.empty()) {
                arguments.task = ListRules{};
            } else {
                arguments.task = check_rules_;
            }
        });
    }

    SolutionsReport solutions_;
    std::size_t limit_ = 0;
    StepsReport steps_;
    CheckReport check_;
    Draw draw_;
    Drawing::Paper paper_ = Drawing::Paper::a4;
    Sweep sweep_;
    CheckRules check_rules_;
};

}  // namespace

std::variant<Arguments, int> parse_arguments(const std::vector<std::string>& args,
                                             const Streams& streams) {
    Parser parser;
    CLI::App& app = parser.app;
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
    return std::move(parser.arguments);
}

}  // namespace gcs::cli
