// How time and memory grow with the size of a figure.
#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <span>

#include "bench.hpp"
#include "first_solution.hpp"
#include "generators.hpp"

namespace gcs::bench {

namespace {

constexpr Stopwatch by_wall{Stopwatch::Clock::wall, 0.5};
constexpr int rounds = 4;
constexpr const char* solving = "solve --json --limit 1";

class ScratchFolder {
public:
    ScratchFolder() {
        std::string name = std::filesystem::temp_directory_path() / "gcs-bench-XXXXXX";
        if (mkdtemp(name.data()) == nullptr) {
            throw std::runtime_error("cannot make a folder " + name);
        }
        path_ = name;
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        remove_all(path_, ignored);
    }

    [[nodiscard]] std::string file(const char* name) const { return path_ / name; }

private:
    std::filesystem::path path_;
};

std::string shell_word(std::string_view text) {
    std::string word = "'";
    for (const char c : text) {
        word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return word + "'";
}

struct Cost {
    double seconds = 0;
    double megabytes = 0;
};

/// A child of this process would inherit its peak memory; a child of GNU time does not.
Cost cost_of_command(const char* command, const std::string& text, int status = 0) {
    const ScratchFolder folder;
    std::ofstream(folder.file("problem.gcs")) << text;
    const std::string call =
        fmt::format("exec /usr/bin/time --quiet --format=%M --output={} {} {} {} >/dev/null",
                    shell_word(folder.file("memory")), shell_word(GCS_COMMAND), command,
                    shell_word(folder.file("problem.gcs")));
    const double seconds = least_time(
        [&] {
            const int result = std::system(call.c_str());
            if (!WIFEXITED(result) || WEXITSTATUS(result) != status) {
                throw std::runtime_error("this failed: " + call);
            }
        },
        by_wall);
    double kilobytes = 0;
    std::ifstream(folder.file("memory")) >> kilobytes;
    return {seconds, kilobytes * 1024 / 1e6};
}

void print_growth(const Family& family, const char* command, int points) {
    const Generated small = family.make(points);
    const Generated large = family.make(10 * points);
    Cost of_large;
    const std::vector<double> seconds =
        least_in_turn({[&] { return cost_of_command(command, small.text).seconds; },
                       [&] { return (of_large = cost_of_command(command, large.text)).seconds; }},
                      rounds);
    print_row({std::string(family.name), count_text(small.places.size()), time_text(seconds[0]),
               count_text(large.places.size()), time_text(seconds[1]),
               ratio_text(seconds[1] / seconds[0]), fmt::format("{:.0f} MB", of_large.megabytes)});
}

void measure_growth(const Options& /*options*/) {
    print_header({"figure", "points", "time", "points", "time", "ratio", "peak memory"});
    print_growth({"truss", truss}, solving, 10'000);
    print_growth({"gasket", gasket}, solving, 10'000);
    print_growth({"polygon", polygon}, solving, 10'000);
    print_growth({"prisms", prisms}, solving, 1000);
    print_growth({"rectangles", rectangles}, "check", 4000);

    print_header({"again and again, in process", "10,000 points", "100,000 points", "ratio"});
    for (const Family& family : std::span(families).first(2)) {
        const auto time_of = [&](int points) {
            return [text = family.make(points).text] {
                return least_time([&] { solve_first(text); }, by_wall);
            };
        };
        const std::vector<double> seconds =
            least_in_turn({time_of(10'000), time_of(100'000)}, rounds);
        print_row({std::string(family.name), time_text(seconds[0]), time_text(seconds[1]),
                   ratio_text(seconds[1] / seconds[0])});
    }
}

void measure_diagnosis(const Options& /*options*/) {
    const std::string whole = truss(10'000).text;
    std::string loose = whole;
    loose.at(loose.find("dist(P5000, P5001)")) = '#';
    const std::string wrong = whole + "dist(P5000, P5003) = 1\n";
    const std::vector<double> seconds =
        least_in_turn({[&] { return cost_of_command(solving, whole).seconds; },
                       [&] { return cost_of_command("check", loose).seconds; },
                       [&] { return cost_of_command("check", wrong, 1).seconds; }},
                      rounds);
    const auto print = [&](const char* name, std::size_t row) {
        print_row({name, time_text(seconds[row]), ratio_text(seconds[row] / seconds[0])});
    };
    print_header({"truss of 10,000", "time", "ratio"});
    print("intact, solved", 0);
    print("one bar out, checked", 1);
    print("one wrong bar, checked", 2);
}

const Section growth("growth", 80, measure_growth);
const Section diagnosis("diagnosis", 90, measure_diagnosis);

}  // namespace

}  // namespace gcs::bench
