// The command line.
#pragma once

#include <variant>

#include "cli/command.hpp"
#include "gcs/reports.hpp"

namespace gcs::cli {

struct ListRules {};

struct CheckRules {
    std::vector<std::string> files;
};

struct Draw {
    Drawing drawing;
    std::string output;
    bool watch = false;
};

struct Arguments {
    std::variant<SolutionsReport, CheckReport, StepsReport, Sweep, Draw, ListRules, CheckRules>
        task;
    std::string file;
    std::vector<Setting> settings;
    std::vector<std::string> rule_files;
    std::vector<std::string> rules_left_out;
    std::vector<std::string> pins;
    std::string language = "en";
    unsigned threads = 0;
    std::optional<double> seconds;  ///< For a search.
};

/// The arguments, or the exit status once help, the version or a usage error has been printed.
std::variant<Arguments, int> parse_arguments(const std::vector<std::string>& args,
                                             const Streams& streams);

}  // namespace gcs::cli
