// The command line.
#pragma once

#include <variant>

#include "cli/command.hpp"
#include "solver/solver.hpp"

namespace gcs::core {

inline constexpr int exit_with_figure = 0;
inline constexpr int exit_without_figure = 1;
inline constexpr int exit_bad_input = 2;
inline constexpr int exit_undecided = 3;

inline int exit_status(Status status) {
    if (status == Status::undecided) {
        return exit_undecided;
    }
    return status <= Status::under_constrained ? exit_with_figure : exit_without_figure;
}

struct Options {
    enum class Command : std::uint8_t { solve, steps, check, rules, draw } command = Command::solve;
    std::string file;
    std::vector<std::string> rule_files;
    std::vector<std::string> rules_left_out;
    std::vector<std::string> files_to_check;
    std::vector<Setting> settings;
    Request request;
    bool json = false;
    bool ruler_compass = false;
    enum class Format : std::uint8_t { text, gcs, markdown, latex } format = Format::text;
    std::string language = "en";

    struct Draw {
        std::string output;
        std::size_t solution = 1;
        bool all = false;
        std::uint32_t step = 0;  ///< 0 for the finished figure.
        bool sheet = false;
        bool watch = false;
    } draw;
};

/// The options, or the exit status once help, the version or a usage error has been printed.
std::variant<Options, int> parse_options(const std::vector<std::string>& args,
                                         const Streams& streams);

}  // namespace gcs::core
