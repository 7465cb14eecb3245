// True scale, worksheets, and strokes in pictures.
#include "present/scene/pages.hpp"

#include <sstream>

#include "gcs/gcs.hpp"
#include "solver/scenes.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::vector<Picture> worksheet_for(const std::string& text, PaperSize paper = PaperSize::a4) {
    const Problem problem = read_problem(source(text));
    const Scene scene = solve_for_scene(problem, built_in_rules(), {{1}}).scene;
    return pages_of_worksheet(scene, 0, task_of(problem), steps_from_givens(scene), paper);
}

std::string words_on(const Picture& page) {
    std::string words;
    for (const Text& text : page.texts) {
        CHECK(Rect{{0, 0}, {page.width, page.height}}.holds(text.box));
        words += text.text + " ";
    }
    return words;
}

std::vector<Place> dots_on(const Picture& page) {
    std::vector<Place> dots;
    for (const Mark& mark : page.marks) {
        dots.insert(dots.end(), mark.type == Mark::Type::dot ? 1 : 0, mark.places[0]);
    }
    return dots;
}

std::string file_of(const std::string& text, const gcs::Drawing& drawing) {
    std::ostringstream out;
    gcs::write(out, gcs::Problem(gcs::Text{text}), drawing);
    return out.str();
}

}  // namespace

TEST_CASE("a page is at true scale, or says which it has") {
    struct Case {
        std::string length;
        double on_paper;
        std::string scale;
        bool is_upright;
    };
    for (const auto& [length, on_paper, scale, is_upright] :
         std::vector<Case>{{"7.3 cm", 73, "1 : 1.", true},
                           {"2 inch", 50.8, "1 : 1.", true},
                           {"12", 120, "1 : 1, lengths in cm", true},
                           {"230 mm", 230, "1 : 1.", false},
                           {"3 m", 150, "1 : 20.", true},
                           {"2 mm", 100, "50 : 1.", true}}) {
        CAPTURE(length);
        const Picture page = worksheet_for("point A, B;AB = " + length).at(1);
        const std::vector<Place> dots = dots_on(page);
        CHECK(norm(dots.at(0) - dots.at(1)) / pixels_a_millimetre == Approx(on_paper));
        CHECK(contains(words_on(page), "Scale " + scale));
        CHECK((page.width < page.height) == is_upright);
    }
    CHECK(worksheet_for("A = (0, 0)", PaperSize::letter).at(0).width == Approx(8.5 * 96));
}

TEST_CASE("a worksheet's first page has the task and the givens, and nothing of the answer") {
    const std::vector<Picture> pages = worksheet_for(
        "# A mast;param d = 5;A = (0, 0);B = (6, 1);point M;dist(M, A) = d;"
        "dist(M, B) = d;N = midpoint(A, M)");
    REQUIRE(pages.size() == 2);
    const std::string task = words_on(pages[0]);
    for (const char* part : {"A mast", "Given below: A and B.", "Given: d = 5.",
                             "Construct M and N", "MA = d", "N is the midpoint of AM"}) {
        CHECK(contains(task, part));
    }
    CHECK(dots_on(pages[0]).size() == 2);
    CHECK(!contains(task, "circle"));
    CHECK(contains(words_on(pages[1]), "1. Draw the circle k1"));
    CHECK(!contains(words_on(pages[1]), "Mark A at"));
}

TEST_CASE("where nothing is unknown, a worksheet asks for what is defined") {
    const std::string givens = "A = (0, 0);B = (6, 1);k = circle(A, 2);M = midpoint(A, B)";
    const Picture task = worksheet_for(givens).at(0);
    CHECK(contains(words_on(task), "Given below: A, B and k. Construct M"));
    CHECK(dots_on(task).size() == 2);
    CHECK(contains(words_on(worksheet_for(givens + ";point P;PA = 4;PM = 4").at(0)),
                   "Given below: A, B, k and M."));
}

TEST_CASE("a long answer runs on to further pages") {
    std::string text = "P0 = (0, 0);point P1;dist(P0, P1) = 1;y(P1) = 0.5;";
    for (int at = 2; at < 80; ++at) {
        text += "P" + std::to_string(at) + " = rotate(P" + std::to_string(at - 1) + ", P0, 4);";
    }
    const std::vector<Picture> pages = worksheet_for(text);
    CHECK(pages.size() > 4);
    CHECK(contains(words_on(pages.back()), "Mark P79"));
    CHECK(stacked(pages).height == Approx(pages[0].height * static_cast<double>(pages.size())));
}

TEST_CASE("a picture shows every arc of the strokes") {
    const std::string halving = "A = (0, 0)\nB = (6, 0)\nM = midpoint(A, B)";
    const auto arcs = [](const std::string& svg) {
        std::size_t count = 0;
        for (std::size_t at = 0; (at = svg.find(" 0 0 0 ", at + 1)) != std::string::npos;) {
            ++count;
        }
        return count / 2;
    };
    CHECK(arcs(file_of(halving, {})) == 0);
    CHECK(arcs(file_of(halving, {.ruler_compass = true})) == 4);
    CHECK(contains(file_of(halving, {.paper = gcs::Drawing::Paper::a4}),
                   R"(width="210.0mm" height="297.0mm")"));
    CHECK(file_of("point P\non(P, x_axis)\nx(P)^3 + x(P) = 3", {.ruler_compass = true}).empty());
}

}  // namespace gcs::core::test
