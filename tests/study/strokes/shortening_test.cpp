// `--shortest` and `--tools`.
#include "checked.hpp"
#include "study/shortening/search.hpp"

namespace gcs::core::test {

namespace {

const std::string segment = "A = (1~, 1~);B = (7~, 2~);l = line(A, B);";
const std::string disc = "O = (1~, 1~);A = (5~, 2~);k = circle(O, A);";

/// A short search, as the tests also run under sanitizers.
StrokeWishes wishes_for(Tools tools, bool shortest) {
    return {.tools = tools, .shortest = shortest, .budget = 40'000'000};
}

}  // namespace

TEST_CASE("the search finds the known least numbers of strokes, and proves them") {
    for (const auto& [text, least] : std::vector<std::pair<std::string, std::size_t>>{
             {segment + "M = midpoint(A, B)", 4},
             {segment + "line m;on(A, m);angle(l, m) = 30", 4},
             {segment + "point X;on(X, l);dist(A, X)^2 = dist(A, B) * dist(X, B);"
                        "require between(A, X, B)",
              5}}) {
        const Drawing drawing = checked_drawing(text, wishes_for(Tools::both, true));
        CHECK(length_of(drawing) == least);
        CHECK(drawing.shortness == Drawing::Shortness::least);
    }
}

TEST_CASE("a search that ends at its budget claims no proof") {
    const std::string text = "A = (0~, 0~);B = (10~, 1~);C = (3~, 7~);k = incircle(A, B, C)";
    const Drawing drawing = checked_drawing(text, wishes_for(Tools::both, true));
    CHECK(length_of(drawing) < length_of(checked_drawing(text)));
    CHECK(drawing.shortness == Drawing::Shortness::unproved);
    CHECK(drawing.steps.steps.empty());
}

TEST_CASE("the search takes no coincidence of the givens for a shortcut") {
    // C happens to be over the midpoint, and D on the way from there.
    const Drawing drawing =
        checked_drawing("A = (0~, 0~);B = (6~, 0~);C = (3~, 4~);D = (3~, 2~);M = midpoint(A, B)",
                        wishes_for(Tools::both, true));
    CHECK(length_of(drawing) == 4);
    CHECK(!drawing.steps.steps.empty());
}

TEST_CASE("a paper takes back a stroke with its crossings and widths") {
    using namespace strokes;
    Paper paper({}, Paper::Crossings::clear);
    paper.add_point({{0, 0}});
    paper.add_point({{1, 0}});
    paper.draw(paper.circle(0, 0));
    const Paper::State before = paper.state();
    paper.draw(paper.circle(1, 0));
    CHECK(paper.find(Spot{0.5, std::sqrt(0.75)}) != no_index);
    CHECK(paper.widths().find(3) != no_index);
    paper.restore(before);
    CHECK(paper.points().size() == 2);
    CHECK(paper.widths().find(3) == no_index);
    CHECK(paper.widths().find(1) == 0);
}

TEST_CASE("a compass alone crosses lines that it cannot draw") {
    const std::string three = "A = (0~, 0~);B = (10~, 1~);C = (3~, 7~);";
    for (const char* more :
         {"M = midpoint(A, B)", "F = foot(C, line(A, B))", "P = along(A, B, dist(A, C))",
          "k = circle(A, B, C)", "m = bisector(B, A, C)", "param t = 50~;P = rotate(B, A, t)"}) {
        const Drawing drawing = checked_drawing(three + more, wishes_for(Tools::compass, false));
        CHECK(drawing.strokes.count(Kind::line) == (contains(more, "param") ? 1 : 0));
    }
    CHECK(length_of(checked_drawing("A = (1~, 1~);B = (7~, 2~);M = midpoint(A, B)",
                                    wishes_for(Tools::compass, false))) <= 7);
}

TEST_CASE("a ruler alone does with one circle") {
    for (const char* more :
         {"P = (3~, 6~);m = parallel_through(line(O, A), P)", "P = (3~, 6~);M = midpoint(P, A)",
          "P = (3~, 6~);Q = along(P, A, dist(O, A))", "P = (9~, 6~);Q = rotate(P, A, 60)",
          "P = (3~, 6~);m = circle(O, A, P)"}) {
        const Drawing drawing = checked_drawing(disc + more, wishes_for(Tools::ruler, false));
        CHECK(drawing.strokes.count(Kind::circle) == 1);
        CHECK(!drawing.has_extra_circle);
    }
    const Drawing halved =
        checked_drawing(segment + "M = midpoint(A, B)", wishes_for(Tools::ruler, false));
    CHECK(halved.strokes.count(Kind::circle) == 1);
    CHECK(halved.has_extra_circle);
    CHECK(!checked_drawing(segment + "C = (2~, 5~);D = (6~, 4~);X = intersection(l, line(C, D))",
                           wishes_for(Tools::ruler, false))
               .has_extra_circle);
}

TEST_CASE("the command numbers strokes that follow no steps, and says what it knows of them") {
    const std::string problem = with_moves(segment + "line m;on(A, m);angle(l, m) = 30", false);
    const Run shortest = command({"steps", "-", "--shortest"}, problem);
    CHECK(shortest.out.starts_with("  1. Draw the line l through A and B.\n"));
    CHECK(contains(shortest.out, "4 strokes: 2 lines and 2 circles.\nThis is the least"));
    CHECK(contains(command({"steps", "-", "--tools", "compass"}, problem).out,
                   "The line m passes through A and "));
    const Run refused = command({"steps", "-", "--tools", "ruler"},
                                "param a = 2;A = (0, 0);B = (4, 1);P = along(A, B, a)");
    CHECK(refused.status == 1);
    CHECK(contains(refused.err, "cannot lay off a param"));
    CHECK(command({"steps", "-", "--tools", "string"}, problem).status == 2);
}

}  // namespace gcs::core::test
