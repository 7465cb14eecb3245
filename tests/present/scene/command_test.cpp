// `gcs draw`: its files, its refusals, and --watch.
#include <csignal>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <thread>

#include "present/formats/escaping.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

class Scratch {
public:
    Scratch() { std::filesystem::create_directory(folder_); }
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    [[nodiscard]] std::string path(const std::string& name) const { return folder_ / name; }
    void write(const std::string& name, const std::string& text) const {
        std::ofstream(path(name)) << text;
    }
    [[nodiscard]] std::string read(const std::string& name) const {
        std::ostringstream text;
        text << std::ifstream(path(name)).rdbuf();
        return text.str();
    }
    [[nodiscard]] std::ptrdiff_t file_count() const {
        return std::distance(std::filesystem::directory_iterator(folder_), {});
    }

private:
    std::filesystem::path folder_ =
        std::filesystem::temp_directory_path() / ("gcs-" + std::to_string(std::random_device()()));
};

const std::string three_sides = project_path("examples/three-sides.gcs");

}  // namespace

TEST_CASE("C, the page and GeoGebra trace an operation that has only its formula") {
    const Scratch scratch;
    const std::string file = project_path("tests/present/geogebra/excircle.gcs");
    CHECK(contains(command({"steps", file, "--format", "c"}).out, "_excircle_excircle("));
    CHECK(command({"draw", file, "-o", scratch.path("a.html")}).status == 0);
    CHECK(contains(scratch.read("a.html"), "key:'flat_triangle'"));
    CHECK(command({"draw", file, "-o", scratch.path("a.ggb")}).status == 0);
}

TEST_CASE("the name's ending gives the format") {
    const Scratch scratch;
    for (const auto& [name, start] : {std::pair{"a.svg", "<svg"},
                                      {"a.TEX", "\\documentclass"},
                                      {"a.tikz", "\\begin{tikzpicture}"},
                                      {"a.dxf", "0\nSECTION"},
                                      {"a.ggb", "PK"},
                                      {"a.html", "<!"}}) {
        CAPTURE(name);
        CHECK(command({"draw", three_sides, "-o", scratch.path(name)}).status == 0);
        CHECK(scratch.read(name).starts_with(start));
    }
    CHECK(scratch.file_count() == 6);
}

TEST_CASE("a drawing that is refused leaves the old file as it was") {
    const Scratch scratch;
    scratch.write("a.svg", "old");
    scratch.write("a.dxf", "old");
    const std::string out = scratch.path("a.svg");
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"-o", scratch.path("a.gif")}, "must end in .svg"},
        {{"-o", scratch.path("a.tex"), "--worksheet"}, "are for .pdf"},
        {{"-o", scratch.path("a.html"), "--shortest"}, "are for .svg"},
        {{"-o", out, "--paper", "a5"}, "a5"},
        {{"-o", out, "--paper", "a4", "--sheet"}, "for one figure"},
        {{"-o", out, "--tools", "compass", "--step", "1"}, "have no steps"},
        {{"-o", out, "--solution", "3"}, "there is no solution 3"},
        {{"-o", out, "--step", "5"}, "the last is 4"},
        {{"-o", out, "--all", "--sheet"}, "excludes"},
        {{"-o", out, "--set", "a=oops"}, "oops"},
        {{"-o", scratch.path("a.dxf"), "--all"}, "are for .svg"},
        {{"-o", scratch.path("absent/a.svg")}, "cannot write this file"}};
    for (auto [args, message] : cases) {
        args.insert(args.begin(), {"draw", three_sides});
        const Run run = command(args);
        CAPTURE(args, run.err);
        CHECK(run.status == 2);
        CHECK(contains(run.err, message));
    }
    CHECK(command({"draw", three_sides, "-o", scratch.path("a.dxf"), "--set", "a=20"}).status == 1);
    CHECK(scratch.read("a.svg") == "old");
    CHECK(scratch.read("a.dxf") == "old");
    CHECK(scratch.file_count() == 2);
}

TEST_CASE("LaTeX is given letters and primes as a reader expects them") {
    CHECK(latex_text("Ő ǘ ī x̄ ệ") ==
          R"(\H{O} \ensuremath{\acute{\mbox{\"{u}}}} \={\i} \={x} \d{\^{e}})");
    CHECK(latex_text("ℓ₁ µ 𝛼") ==
          R"(\ensuremath{\ell}\textsubscript{1} \ensuremath{\mu} \ensuremath{\alpha})");
    CHECK(latex_text("l'angle A'B, Euler's l'") ==
          R"(l'angle A\ensuremath{'}B, Euler's l\ensuremath{'})");
    CHECK(latex_text("\\\u0301x") == R"(\ensuremath{\acute{\mbox{\textbackslash{}}}}x)");
}

TEST_CASE("a user's text stays text") {
    const Scratch scratch;
    const std::string problem =
        "# <script>&\\input{x}%$\xff;A_1 = (0, 0);α' = (1, 2);dist(A_1, α') = 3 # </text>\\end";
    CHECK(command({"draw", "-", "-o", scratch.path("a.svg")}, problem).status == 1);
    CHECK(contains(scratch.read("a.svg"), "<title>&lt;script&gt;&amp;\\input{x}%$ÿ</title>"));
    command({"draw", "-", "-o", scratch.path("a.tikz")}, problem);
    CHECK(contains(scratch.read("a.tikz"), "A\\_1"));
    CHECK(contains(scratch.read("a.tikz"), "\\ensuremath{\\alpha}\\/\\ensuremath{'}"));
    command({"draw", "-", "-o", scratch.path("a.dxf")}, "α = (1, 2)");
    CHECK(contains(scratch.read("a.dxf"), "\n\\U+03B1\n"));
}

TEST_CASE("a watched file is drawn again when it is saved, and outlives a mistake") {
    const Scratch scratch;
    scratch.write("a.gcs", "First = (0, 0)");
    Run run;
    std::thread watcher([&] {
        run = command({"draw", scratch.path("a.gcs"), "-o", scratch.path("a.svg"), "--watch"});
    });
    const auto comes_to_show = [&](std::string_view name) {
        for (int look = 0; look < 3000 && !contains(scratch.read("a.svg"), name); ++look) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        return contains(scratch.read("a.svg"), name);
    };
    CHECK(comes_to_show("First"));
    scratch.write("a.gcs", "Second = (");
    std::this_thread::sleep_for(std::chrono::milliseconds(400));
    CHECK(comes_to_show("First"));
    scratch.write("a.gcs", "Third = (0, 0)");
    CHECK(comes_to_show("Third"));
    std::raise(SIGINT);
    watcher.join();
    CHECK(run.status == 0);
}

}  // namespace gcs::core::test
