#include <fmt/core.h>

#include "checked.hpp"

namespace gcs::core::test {

namespace {

std::size_t strokes_needed(const std::string& text) {
    return length_of(checked_drawing(text));
}

Run ruler_compass(const std::string& text, std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"steps", "-", "--ruler-compass"});
    return command(more, with_moves(text, false));
}

const std::string base = "A = (0~, 0~);B = (6~, 0~);";
const std::string sides =
    "param a = 7~;param b = 5~ in 1..9;param c = 6~;triangle A, B, C;"
    "dist(B, C) = a;dist(C, A) = b;dist(A, B) = c";

}  // namespace

TEST_CASE("the school's constructions take the school's number of strokes") {
    CHECK(strokes_needed(sides) == 4);
    CHECK(strokes_needed(base + "M = midpoint(A, B)") == 4);
    CHECK(strokes_needed(base + "M = midpoint(A, B);l = perpendicular_bisector(A, B)") == 4);
    CHECK(strokes_needed(base + "C = (2~, 4~);F = foot(C, line(A, B))") == 4);
    CHECK(strokes_needed(base + "C = (2~, 4~);l = parallel_through(line(A, B), C)") == 3);
    CHECK(strokes_needed(base + "C = (2~, 4~);l = bisector(B, A, C)") <= 6);
    CHECK(strokes_needed(base + "C = (2~, 4~);k = circle(A, B, C)") <= 7);
}

TEST_CASE("lengths are worked out where they lie") {
    CHECK(strokes_needed(base + "l = perpendicular_through(line(A, B), A)") == 4);
    CHECK(strokes_needed(base + "P = along(A, B, sqrt(3) * dist(A, B))") == 4);
    CHECK(strokes_needed(base + "P = along(A, B, dist(A, B) / 3)") <= 7);
    CHECK(strokes_needed(base + "C = (2~, 4~);P = along(A, B, dist(A, C)^2 / dist(A, B))") <= 8);
}

TEST_CASE("free points stay near the figure") {
    for (const char* more : {"M = midpoint(A, B)", "P on AB;AP : PB = 5 : 8",
                             "P on AB;AP² = AB · PB", "P on AB;AP = 10 / sqrt(2)"}) {
        for (const Stroke& stroke :
             checked_drawing(fmt::format("point A, B;AB = 10;{}", more)).strokes.list) {
            if (stroke.type == Stroke::Type::free_point) {
                CAPTURE(more);
                CHECK(norm(std::get<Point<double>>(stroke.value) - Point<double>{5, 0}) < 12);
            }
        }
    }
}

TEST_CASE("the total says which angles need a protractor") {
    CHECK(contains(ruler_compass(base + "P = rotate(B, A, 360 / 7)").out,
                   "circles. A protractor is needed for 51.42857°."));
    CHECK(contains(ruler_compass("param t = 60;" + base + "P = rotate(B, A, t)").out,
                   "A protractor is needed for t."));
    CHECK(!contains(ruler_compass(base + "P = rotate(B, A, 360 / 5)").out, "protractor"));
}

TEST_CASE("a written length is set on the compass, in its unit") {
    const std::string text = ruler_compass("triangle ABC;AB = 6 cm;BC = 7 cm;CA = 5 cm").out;
    CHECK(contains(text, "- Mark B at the given distance 6 cm from A."));
    CHECK(contains(text, "- Draw the circle k1 about A with the radius 5 cm."));
    CHECK(contains(text, "2 strokes: 0 lines and 2 circles."));
    CHECK(!contains(text, "Choose"));
}

TEST_CASE("strokes follow given points that the plan had worked into its numbers") {
    checked_drawing(base +
                    "C = (3~, 5~);triangle P, Q, R;A = midpoint(P, Q);B = midpoint(Q, R);"
                    "C = midpoint(R, P)");
    checked_drawing(base +
                    "C = (5~, 1~);P = (1~, 2~);Q = (4~, 3~);circle k;on(P, k);on(Q, k);"
                    "tangent(line(A, C), k)");
}

TEST_CASE("formulas in lengths and angles are drawn") {
    const std::string params = "param a = 30~;param b = 40~;param t = 50~;" + base;
    for (const char* length : {"sqrt(a^2 + b^2) / 7", "(a^5 * b - b^6 / 9) / (a^3 * b^2 + b^5)",
                               "(a^4 + b^4)^0.25 * sin(t) / 10", "0.37 * a - sqrt(18)",
                               "a * 4 / 3 - b", "area(A, B, (1, 2)) / sqrt(a)"}) {
        checked_drawing(fmt::format("{}P = along(A, B, {})", params, length));
    }
    for (const char* angle : {"90 + t / 2", "2 * t", "180 - t - a", "t * 3 / 4 + 37", "72", "22.5",
                              "a + b - t - 20", "1 rad"}) {
        checked_drawing(fmt::format("{}P = polar(B, 3, {})", params, angle));
    }
}

TEST_CASE("sheets, polygons and loose figures are drawn") {
    checked_drawing(
        "param a = 5~;param t = 25~;polygon A, B, C, D;dist(A, B) = a;dist(B, C) = 4;"
        "dist(C, D) = 6;dist(D, A) = 7;turn(A, D, B, C) = t");
    checked_drawing("param a = 5~;triangle A, B, C;dist(A, B) = a;line l;on(C, l);circle k");
    checked_drawing(project_text("examples/bracket.gcs"));
}

TEST_CASE("a point of contact is not found by grazing curves") {
    checked_drawing(base +
                    "C = (2~, 4~);k = circle(C, dist(C, line(A, B)));point T;on(T, k);"
                    "on(T, line(A, B))");
}

TEST_CASE("a given angle that happens to be right is not taken for a right angle") {
    checked_drawing("param t = 90~;" + base + "line l;on(A, l);angle(l, line(A, B)) = t");
    checked_drawing("param t = 90~;" + base + "point C;dist(A, C) = 2;angle(B, A, C) = t");
    checked_drawing(
        base + "C = (0~, 4~);line l;on(B, l);angle(l, line(B, C)) = angle(line(A, B), line(A, C))");
}

TEST_CASE("a second name for a given point follows it") {
    checked_drawing(base + "point P, Q;P = A;Q = P");
}

TEST_CASE("strokes that hold only for the present values say so") {
    const Run run = ruler_compass("param r = 3;" + base + "point P;dist(A, P) = r;dist(B, P) = r");
    CHECK(run.status == 0);
    CHECK(contains(run.out, "rely on the present values"));
    CHECK(!contains(ruler_compass(sides).out, "rely on the present values"));
}

TEST_CASE("strokes are printed under their steps, and counted") {
    const Run run = ruler_compass(base + "X1 = midpoint(A, B)");
    CHECK(run.out == R"(  1. Mark A at (0, 0).
  2. Mark B at (6, 0).
  3. Mark X1, the midpoint of AB.
     - Draw the line g1 through A and B.
     - Draw the circle c1 about A through B.
     - Draw the circle c2 about B through A.
     - Mark X2 where c1 meets c2, near (3, 5.196).
     - Mark X3 where c1 meets c2, near (3, -5.196).
     - Draw the line g2 through X2 and X3: the perpendicular bisector of AB.
     - Mark X1 where g1 meets g2: the midpoint of AB.

4 strokes: 2 lines and 2 circles.
)");
    CHECK(contains(ruler_compass(base + "P = polar(A, 4.5, 37)").out, "with the radius 4.5"));
    CHECK(contains(ruler_compass(base + "P = polar(A, 4.5, 37)").out, "given angle 37"));
    CHECK(!contains(ruler_compass(base + "P = polar(A, 4.5, 36)").out, "given angle"));
}

TEST_CASE("the printed file solves to the same figure") {
    const Run run =
        ruler_compass(sides + ";M = midpoint(A, B)", {"--format", "gcs", "--set", "a=8"});
    CHECK(contains(run.out, "param a = 8\nparam b = 5 in 1..9\n"));
    const Solved again = solved(run.out, {});
    const auto at = [&](std::string_view name) {
        return std::get<Point<double>>(again.value(name));
    };
    CHECK(norm(at("B") - at("C")) == Approx(8));
    CHECK(norm(at("A") - at("C")) == Approx(5));
    CHECK(norm(at("A") - at("M")) == Approx(3));
}

TEST_CASE("what cannot be constructed is refused, with its cause and step") {
    const std::string params = "param a = 2;param t = 40;" + base;
    for (const auto& [text, cause] : std::map<std::string, std::string>{
             {params + "P = along(A, B, a^(1/3))", "a power that"},
             {params + "P = along(A, B, pi * a)", "needs pi"},
             {params + "P = polar(A, a, t / 3)", "a part of an angle"},
             {params + "P = polar(A, a, dist(A, B))", "as the degrees of an angle"},
             {"point P;on(P, x_axis);x(P)^3 + x(P) = 3", "t³ + t − 3 = 0"}}) {
        const Run run = ruler_compass(text);
        CAPTURE(text, run.err);
        CHECK(run.status == 1);
        CHECK(run.out.empty());
        CHECK(contains(run.err, cause));
        CHECK(contains(run.err, "\nStep ") != run.err.starts_with("No construction"));
    }
    CHECK(contains(ruler_compass("param h;point A, B;dist(A, B) = h").err, "h has no value"));
    CHECK(ruler_compass(sides, {"--set", "a=20"}).status == 1);
}

}  // namespace gcs::core::test
