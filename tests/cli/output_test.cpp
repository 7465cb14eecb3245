// Outputs that fail, and interrupts. What needs a signal or a limit runs in a child process.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "cli/command.hpp"
#include "gcs/reports.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string linkage = project_path("examples/four-bar.gcs");

/// Takes some bytes, and then does what `when_full` does and fails.
class Filling : public std::streambuf {
public:
    Filling(std::size_t room, void (*when_full)()) : room_(room), when_full_(when_full) {}

private:
    int_type overflow(int_type byte) override {
        if (room_ == 0) {
            when_full_();
            return traits_type::eof();
        }
        --room_;
        return byte;
    }

    std::size_t room_;
    void (*when_full_)();
};

Run into_filling(
    const std::vector<std::string>& args, void (*when_full)() = [] {}) {
    Filling buffer(5, when_full);
    std::istringstream in;
    std::ostream out(&buffer);
    std::ostringstream err;
    const int status = cli::run_command(args, {in, out, err});
    return {status, "", err.str()};
}

/// As a shell reports it: 128 and the signal, if one ended it.
template <class Work>
int status_in_child(Work work) {
    const pid_t child = fork();
    if (child == 0) {
        std::signal(SIGINT, SIG_DFL);
        _exit(work());
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

}  // namespace

TEST_CASE("output that cannot be written is an error, whatever the command") {
    for (const std::vector<std::string>& args : std::vector<std::vector<std::string>>{
             {"solve", linkage},
             {"solve", linkage, "--json"},
             {"check", linkage},
             {"steps", linkage},
             {"steps", linkage, "--format", "c"},
             {"sweep", linkage, "--vary", "dir_AB=0..360:1000000000"},
             {"rules"},
             {"--help"},
             {"--version"}}) {
        const Run run = into_filling(args);
        CAPTURE(args, run.err);
        CHECK(run.status == 2);
        CHECK(contains(run.err, "could not be written"));
    }
}

TEST_CASE("an answer that Ctrl-C cuts off does not end as a whole one does") {
    CHECK(status_in_child([] {
              return into_filling({"solve", linkage}, [] { std::raise(SIGINT); }).status;
          }) == 128 + SIGINT);
}

TEST_CASE("a search that is stopped says so, and claims no count") {
    std::ostringstream out;
    write(out, gcs::Problem::load(project_path("examples/prism.gcs")),
          SolutionsReport{.json = true, .limit = {}}, {.keep_going = [] { return false; }});
    CHECK(contains(out.str(), "\"complete\": false"));
    CHECK(contains(out.str(), "nterrupted"));
}

TEST_CASE("a link is written through, though its target is missing") {
    namespace fs = std::filesystem;
    const fs::path folder = fs::temp_directory_path() / ("gcs-link-" + std::to_string(getpid()));
    fs::create_directory(folder);
    fs::create_symlink("new.svg", folder / "link.svg");
    CHECK(command({"draw", linkage, "-o", folder / "link.svg"}).status == 0);
    CHECK(fs::is_symlink(folder / "link.svg"));
    CHECK(fs::is_regular_file(folder / "new.svg"));
    fs::remove_all(folder);
}

TEST_CASE("a leading zero does not make an option's number octal") {
    const std::string triangle = project_path("examples/three-sides.gcs");
    CHECK(command({"solve", triangle, "--digits", "010"}).out ==
          command({"solve", triangle, "--digits", "10"}).out);
    CHECK(command({"solve", triangle, "--digits", "09"}).status == 0);
}

TEST_CASE("a sweep has one column called status") {
    const Run run = command({"sweep", "-", "--vary", "a=1..2:2"}, "param a = 3\nstatus = 2 * a\n");
    CHECK(run.out.starts_with("a,status,status.value\n"));
}

TEST_CASE("far from the origin, the text has the digits that tell solutions apart") {
    const Run run = command({"solve", "-"},
                            "A = (500000, 5400000)\nB = (500006, 5400000)\npoint P\ndist(P, A) = "
                            "5\ndist(P, B) = 5.001\n");
    CHECK(contains(run.out, "P = (500002.9992, 5400004.0006"));
}

TEST_CASE("a picture that does not fit leaves the earlier one, and no part of its own") {
    namespace fs = std::filesystem;
    const fs::path folder = fs::temp_directory_path() / ("gcs-full-" + std::to_string(getpid()));
    fs::create_directory(folder);
    const fs::path picture = folder / "figure.svg";
    std::ofstream(picture) << "earlier";
    CHECK(status_in_child([&] {
              const rlimit small{100, 100};
              setrlimit(RLIMIT_FSIZE, &small);
              std::signal(SIGXFSZ, SIG_IGN);
              return command({"draw", linkage, "-o", picture}).status;
          }) == 2);
    CHECK(fs::file_size(picture) == 7);
    CHECK(std::distance(fs::directory_iterator(folder), {}) == 1);
    fs::remove_all(folder);
}

TEST_CASE("a variation is read whole or refused") {
    for (const char* text : {"dir_AB", "dir_AB=1..2", "=1..2:3", "dir_AB=1,5..2:3",
                             "dir_AB=1...5:3", "dir_AB=1..2:-3", "dir_AB=1..2:3x"}) {
        const Run run = command({"sweep", linkage, "--vary", text});
        CAPTURE(text, run.err);
        CHECK(run.status == 2);
        CHECK(contains(run.err, "write NAME=FROM..TO:COUNT"));
    }
    CHECK(
        contains(command({"sweep", linkage, "--vary", " dir_AB = -9e1 .. 0.5 : 2"}).out, "\n-90,"));
}

}  // namespace gcs::core::test
