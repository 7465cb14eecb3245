#include "cli/command.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "cli/notices.hpp"
#include "cli/options.hpp"
#include "cli/progress.hpp"
#include "cli/watch.hpp"
#include "cli/whole_file.hpp"

namespace gcs::cli {

namespace {

/// Runs a task, and returns the exit status.
class Runner {
public:
    Runner(const Arguments& arguments, const Streams& streams)
        : arguments_(arguments), streams_(streams) {}

    int operator()(const SolutionsReport& report) const { return search(report); }
    int operator()(const CheckReport& report) const { return search(report); }
    int operator()(const StepsReport& report) const { return print(streams_.out, report); }
    int operator()(const Sweep& sweep) const { return print(streams_.out, sweep); }

    int operator()(const Draw& draw) const {
        std::error_code absent;
        if (std::filesystem::equivalent(arguments_.file, draw.output, absent)) {
            throw Error(draw.output, "this is the problem's own file");
        }
        if (!draw.watch) {
            return draw_once(draw);
        }
        std::vector<std::string> files = arguments_.rule_files;
        files.push_back(arguments_.file);
        if (std::count(files.begin(), files.end(), "-") > 0) {
            throw Error("--watch", "standard input cannot be watched");
        }
        watch(files, [&] {
            try {
                static_cast<void>(draw_once(draw));
                streams_.err << watching_notice(arguments_.language, draw.output, arguments_.file)
                             << std::endl;
            } catch (const Error& error) {
                streams_.err << error.what() << std::flush;
            }
        });
        return 0;
    }

    int operator()(const ListRules& /*task*/) const {
        write_rules(streams_.out, options());
        return 0;
    }

    /// Each file is read alone, so that a copy of a built-in one can be checked too.
    int operator()(const CheckRules& task) const {
        bool all_hold = true;
        for (const Text& file : read_all(task.files)) {
            all_hold =
                check_rules(streams_.out, file, {.language = arguments_.language}) && all_hold;
        }
        return all_hold ? 0 : 1;
    }

private:
    [[nodiscard]] Text read(const std::string& path) const {
        return path == "-" ? Text::from_stream(streams_.in, "<stdin>") : Text::from_file(path);
    }

    [[nodiscard]] std::vector<Text> read_all(const std::vector<std::string>& paths) const {
        std::vector<Text> texts(paths.size());
        std::transform(paths.begin(), paths.end(), texts.begin(),
                       [&](const std::string& path) { return read(path); });
        return texts;
    }

    [[nodiscard]] Options options() const {
        return {Rules(read_all(arguments_.rule_files), arguments_.rules_left_out), arguments_.pins,
                arguments_.language, arguments_.threads};
    }

    [[nodiscard]] Problem problem() const {
        return Problem(read(arguments_.file), arguments_.settings);
    }

    [[nodiscard]] int finish(const Result& result) const {
        streams_.err << result.remarks;
        return result.outcome == Result::Outcome::done        ? exit_with_figure
               : result.outcome == Result::Outcome::no_figure ? exit_without_figure
                                                              : exit_undecided;
    }

    template <class Report>
    [[nodiscard]] int print(std::ostream& out, const Report& report) const {
        const Options wishes = options();
        return finish(write(out, problem(), report, wishes));
    }

    template <class Report>
    [[nodiscard]] int search(const Report& report) const {
        Options wishes = options();
        const Problem given = problem();
        Progress progress(streams_, arguments_.language);
        wishes.keep_going = [&] { return progress.report(arguments_.seconds); };
        return finish(write(progress.out(), given, report, wishes));
    }

    [[nodiscard]] int draw_once(const Draw& draw) const {
        std::ostringstream bytes;
        const int status = print(bytes, draw.drawing);
        if (!bytes.view().empty()) {
            write_whole(draw.output, bytes.view());
        }
        return status;
    }

    const Arguments& arguments_;
    const Streams& streams_;
};

int parse_and_run(const std::vector<std::string>& args, const Streams& streams) {
    const std::variant<Arguments, int> parsed = parse_arguments(args, streams);
    const auto* arguments = std::get_if<Arguments>(&parsed);
    if (arguments == nullptr) {
        return std::get<int>(parsed);
    }
    const ErrorsIn language(arguments->language);
    return std::visit(Runner(*arguments, streams), arguments->task);
}

}  // namespace

int run_command(const std::vector<std::string>& args, const Streams& streams) {
    try {
        const int status = parse_and_run(args, streams);
        if (!streams.out.flush()) {
            throw Error("gcs", "the output could not be written");
        }
        return status;
    } catch (const Error& error) {
        streams.err << error.what();
    } catch (const std::bad_alloc&) {
        streams.err << "gcs: error: this problem needs more memory than there is\n";
    }
    return exit_bad_input;
}

}  // namespace gcs::cli
