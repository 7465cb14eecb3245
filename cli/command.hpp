// The gcs command, apart from its process, so that tests can run it.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace gcs::cli {

inline constexpr int exit_with_figure = 0;
inline constexpr int exit_without_figure = 1;
inline constexpr int exit_bad_input = 2;
inline constexpr int exit_undecided = 3;

struct Streams {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    bool err_is_terminal = false;
};

/// `args` are those after the program's name. Returns the exit status.
int run_command(const std::vector<std::string>& args, const Streams& streams);

}  // namespace gcs::cli
