#include "bench.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <limits>

#include "generators.hpp"

namespace gcs::bench {

namespace {

struct Registered {
    std::string name;
    int rank;
    std::function<void(const Options&)> run;
};

std::vector<Registered>& sections() {
    static std::vector<Registered> list;
    return list;
}

double now(Stopwatch::Clock clock) {
    timespec time{};
    clock_gettime(clock == Stopwatch::Clock::wall ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID,
                  &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

int usage() {
    fmt::print(stderr, "usage: gcs_bench [--problems DIRECTORY] [SECTION...]\n");
    fmt::print(stderr, "       gcs_bench --write FAMILY POINTS\nsections:");
    for (const Registered& section : sections()) {
        fmt::print(stderr, " {}", section.name);
    }
    fmt::print(stderr, "\nfamilies:");
    for (const Family& family : families) {
        fmt::print(stderr, " {}", family.name);
    }
    fmt::print(stderr, "\n");
    return 2;
}

int write_problem(const std::string& name, int points) {
    for (const Family& family : families) {
        if (family.name == name && points >= 6) {
            fmt::print("{}", family.make(points).text);
            return 0;
        }
    }
    return usage();
}

int run(const std::vector<std::string>& args) {
    std::sort(sections().begin(), sections().end(),
              [](const Registered& a, const Registered& b) { return a.rank < b.rank; });
    if (args.size() == 3 && args[0] == "--write") {
        return write_problem(args[1], std::atoi(args[2].c_str()));
    }
    Options options;
    std::vector<Registered> chosen;
    for (std::size_t index = 0; index < args.size(); ++index) {
        const auto named = std::find_if(sections().begin(), sections().end(),
                                        [&](const Registered& s) { return s.name == args[index]; });
        if (named != sections().end()) {
            chosen.push_back(*named);
        } else if (args[index] == "--problems" && index + 1 < args.size()) {
            options.problems = args[++index];
        } else {
            return usage();
        }
    }
    for (const Registered& section : chosen.empty() ? sections() : chosen) {
        fmt::print("## {}\n", section.name);
        section.run(options);
        fmt::print("\n");
    }
    return 0;
}

}  // namespace

Section::Section(std::string name, int rank, std::function<void(const Options&)> run) {
    sections().push_back({std::move(name), rank, std::move(run)});
}

double least_time(const std::function<void()>& work, const Stopwatch& stopwatch,
                  const std::function<void()>& prepare) {
    double least = std::numeric_limits<double>::infinity();
    double total = 0;
    for (int runs = 0; runs < stopwatch.least_runs || total < stopwatch.patience; ++runs) {
        if (prepare) {
            prepare();
        }
        const double start = now(stopwatch.clock);
        work();
        const double taken = now(stopwatch.clock) - start;
        least = std::min(least, taken);
        total += taken;
    }
    return least;
}

std::vector<double> least_in_turn(const std::vector<std::function<double()>>& measurements,
                                  int rounds) {
    std::vector<double> least(measurements.size(), std::numeric_limits<double>::infinity());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t index = 0; index < least.size(); ++index) {
            least[index] = std::min(least[index], measurements[index]());
        }
    }
    return least;
}

void print_header(const std::vector<std::string>& cells) {
    fmt::print("\n");
    print_row(cells);
    print_row(std::vector<std::string>(cells.size(), "---"));
}

void print_row(const std::vector<std::string>& cells) {
    fmt::print("| {} |\n", fmt::join(cells, " | "));
    std::fflush(stdout);
}

std::string time_text(double seconds) {
    for (const char* unit : {"s", "ms", "µs"}) {
        if (seconds >= 0.9995) {
            return fmt::format("{:.3g} {}", seconds, unit);
        }
        seconds *= 1000;
    }
    return fmt::format("{:.3g} ns", seconds);
}

std::string ratio_text(double ratio) {
    return ratio < 100 ? fmt::format("{:.1f}", ratio) : count_text(std::lround(ratio));
}

std::string count_text(std::size_t count) {
    return count < 1000 ? std::to_string(count)
                        : fmt::format("{},{:03}", count_text(count / 1000), count % 1000);
}

}  // namespace gcs::bench

int main(int argc, char** argv) {
    try {
        return gcs::bench::run({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        fmt::print(stderr, "gcs_bench: {}\n", error.what());
        return 1;
    }
}
