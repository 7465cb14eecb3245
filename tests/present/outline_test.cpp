#include "present/formats/escaping.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string underscored =
    "A_1 = (0, 0);B = (6, 0);point C;dist(A_1, C) = 5;dist(B, C) = 4;M = midpoint(B, C)";

}  // namespace

TEST_CASE("steps in Markdown keep names as text, and have their failure conditions") {
    const std::string steps = command({"steps", "-", "--format", "markdown"}, underscored).out;
    CHECK(steps.starts_with("1. Mark A\\_1 at (0, 0).\n2. Mark B"));
    CHECK(contains(steps, "\\[It fails if the circles do not meet.\\]\n"));
    CHECK(markdown_text("1. a * <b> `c` $d$") == "1\\. a \\* \\<b\\> \\`c\\` \\$d\\$");
    CHECK(markdown_text("- 1.5 - a") == "\\- 1.5 - a");
}

TEST_CASE("steps in LaTeX are a list in ASCII") {
    const std::string steps =
        command({"steps", "-", "--format", "latex", "--lang", "fr"}, underscored).out;
    CHECK(steps.starts_with(
        "\\begin{enumerate}\n  \\item Placer le point A\\_1 de coordonn\\'{e}es"));
    CHECK(contains(steps, "~: il passe par C"));
    CHECK(steps.ends_with("\\end{enumerate}\n"));
    CHECK(std::all_of(steps.begin(), steps.end(),
                      [](char byte) { return static_cast<unsigned char>(byte) < 0x80; }));
}

TEST_CASE("strokes are a list inside their step") {
    const auto strokes = [](const std::string& format) {
        return command({"steps", "-", "--ruler-compass", "--format", format}, underscored).out;
    };
    CHECK(contains(strokes("markdown"), "Mark M, the midpoint of BC.\n   - Draw the "));
    CHECK(contains(strokes("markdown"), " strokes: "));
    CHECK(contains(strokes("latex"),
                   "Mark M, the midpoint of BC.\n    \\begin{itemize}\n      \\item Draw the "));
}

}  // namespace gcs::core::test
