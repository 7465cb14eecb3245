// Round and equal values, on which a construction for general ones degenerates.
#include <fmt/core.h>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::string said(std::string text, const std::string& verb = "solve") {
    std::ranges::replace(text, ';', '\n');
    return command({verb, "-"}, text).out;
}

std::string four_bar(double span) {
    return fmt::format(
        "A = (0, 0);D = ({}, 0);point B near (2, 0.5);point C near (7, 0.5);"
        "dist(A, B) = 2;dist(B, C) = 5;dist(C, D) = 3",
        span);
}

bool is_constructive(const std::string& text) {
    const Solved result = solved("O = (1, 1);A = (5, 2);" + text, {});
    REQUIRE(result.answer.figures.first);
    return result.answer.plan.is_constructive();
}

}  // namespace

TEST_CASE(
    "an odd ring of equal chords is counted with its folded figures, and an even one is not") {
    const auto ring = [](int sides) {
        std::string text = "O = (0, 0);P0 = (5, 0);k = circle(O, P0)";
        for (int corner = 1; corner < sides; ++corner) {
            text += fmt::format(";point P{0};on(P{0}, k)", corner);
        }
        for (int corner = 1; corner < sides; ++corner) {
            text += fmt::format(";dist(P{}, P{}) = dist(P0, P1)", corner, (corner + 1) % sides);
        }
        return text;
    };
    // Four ways to wind, and two triangles with any one of the five chords going back.
    const Solved pentagon = solved(ring(5));
    CHECK(pentagon.count() == "14");
    CHECK(pentagon.answer.plan.is_constructive());
    // Likewise 6 + 4 * 7 + 2 * 21.
    const Solved heptagon = solved(ring(7));
    CHECK(heptagon.count() == "76");
    CHECK(heptagon.answer.plan.block_unknowns() == 0);
    CHECK_FALSE(heptagon.answer.plan.is_constructive());
    CHECK(solved(ring(6)).answer.plan.is_constructive());
    CHECK(contains(said(ring(6)), "going back and forth"));
}

TEST_CASE("three circles have eight that touch them, equal or not, in any order of the lines") {
    const double third = GENERATE(2.0, 1.5);
    std::array<std::string, 3> lines{"tangent(k, a);", "tangent(k, b);", "tangent(k, c);"};
    do {
        CHECK(solved(fmt::format("a = circle((0, 0), 2);b = circle((10, 0), 2);"
                                 "c = circle((3, 9), {});circle k;{}{}{}",
                                 third, lines[0], lines[1], lines[2]))
                  .count() == "8");
    } while (std::ranges::next_permutation(lines).found);
}

TEST_CASE("circles that touch each other have just two more that touch them all") {
    CHECK(solved("a = circle((0, 0), 2);b = circle((5, 0), 3);c = circle((0, 12), 10);circle k;"
                 "tangent(k, a);tangent(k, b);tangent(k, c)")
              .count() == "2");
}

TEST_CASE("a resection has the same places in either order of two equal angles") {
    const std::string marks = "A = (0, 10);B = (9, 2);C = (1, -8);point P;";
    CHECK(solved(marks + "angle(A, P, B) = 40;angle(B, P, C) = 40").count() == "4");
    CHECK(solved(marks + "angle(B, P, C) = 40;angle(A, P, B) = 40").count() == "4");
}

TEST_CASE("a circle between parallels is counted") {
    const Solved result = solved(
        "c = circle((0, 0), 5);l = line((0, 1), (1, 1));m = line((0, 3), (1, 3));circle k;"
        "tangent(k, c);tangent(k, l);tangent(k, m)");
    CHECK(result.count() == "4");
    CHECK(result.answer.redundant.empty());
}

TEST_CASE("a stretched linkage is rigid, a slack one loose, and a short one cannot reach") {
    const Solved stretched = solved(four_bar(10));
    CHECK(stretched.answer.status == Status::well_constrained);
    CHECK(stretched.has("B", {2, 0}));
    CHECK(stretched.has("C", {7, 0}));

    const Solved slack = solved(four_bar(9.9));
    CHECK(slack.answer.freedom == 1);
    CHECK_FALSE(slack.answer.shortfall);

    CHECK(solved(four_bar(10.5)).answer.status == Status::no_solution);
    CHECK(contains(said(four_bar(10.5)), "cannot reach"));
    CHECK(contains(said(four_bar(10.5)), "< 10.5."));
}

TEST_CASE("a figure that is taken as found is not called complete") {
    const Solved result = solved("point A near (1, 0);y(A) = 0;(x(A)^100 + x(A))^100 = 2");
    REQUIRE(result.answer.figures.first);
    CHECK(std::get<Point<double>>(result.value("A")).x == Approx(0.967).margin(0.01));
    CHECK(result.count() == "none");
}

TEST_CASE("a small coefficient is no conflict") {
    const Solved result = solved("point P;y(P) = 0;1e-21 * x(P)^3 = 1");
    REQUIRE(result.answer.figures.first);
    CHECK(std::get<Point<double>>(result.value("P")).x == Approx(1e7));
}

TEST_CASE("a mirrored arc keeps the five freedoms of its image") {
    const Solved result = solved(
        "point O, Q, A, E, B, F;a = arc(O, A, B);c = arc(Q, F, E);symmetric(O, Q, x_axis);"
        "symmetric(B, F, x_axis);symmetric(A, E, x_axis);radius(a) = radius(c)",
        {});
    CHECK(result.answer.freedom + result.answer.placement == 5);
}

TEST_CASE("a condition keeps the search for a witness off the figures that collapse") {
    const Solved result = solved(
        "k = circle((0, 0), 5);line d;on((1, 2), d);point E, F;on(E, d);on(F, d);on(E, k);on(F, k);"
        "dist(E, (9, 4)) = dist(F, (9, 4));require dist(E, F) > 0");
    CHECK(result.answer.status == Status::well_constrained);
    CHECK(result.answer.figures.listed.size() == 2);
}

TEST_CASE("a figure that can turn is held by a direction, beside a sheet with the same axes") {
    const Solved result = solved(
        "point A, B, C, O;turn(C, B, midpoint(B, A), O) = -167.125;area(O, reflection(A, line(B, "
        "C)), B) = 0.744;"
        "area(O, midpoint(C, C), A) = 2.843;dist(A, O) + dist(O, C) = 6.338;dist(O, A) + dist(A, "
        "B) = 6.023");
    REQUIRE(result.answer.plan.handles.size() == 3);
    CHECK(result.answer.plan.handles[2].name.starts_with("dir_"));
}

TEST_CASE("leaving the sketch's branch is said") {
    const std::string strip =
        "A = (0, 0);B = (4, 0);point C near (2, 3);dist(A, C) = 3.6;dist(B, C) = 3.6;";
    CHECK(solved(strip + "require y(C) < 0").answer.left_sketch);
    CHECK(contains(said(strip + "require y(C) < 0"), "flipped or folded"));
    CHECK_FALSE(solved(strip + "require y(C) > 0").answer.left_sketch);
}

TEST_CASE("a sketch shows which point of an arc's bisector is its midpoint") {
    const Solved result = solved(
        "O = (0, 0);A = (0, -5);point B near (-3, 4);x(B) = -3;M = midpoint(arc(O, A, B));"
        "point P near (5, 4.5);dist(P, M) = 3;x(P) = 5");
    CHECK(std::get<Point<double>>(result.value("P")).y > 4);
}

TEST_CASE("a part of an angle is constructive only where halving reaches it") {
    const auto share = [](int parts) {
        return fmt::format(
            "V = (2, 6);point X;dist(O, X) = 4;{} * angle(A, O, X) = angle(A, O, V);"
            "require ccw(O, A, X)",
            parts);
    };
    CHECK(is_constructive(share(4)));
    CHECK_FALSE(is_constructive(share(3)));
}

TEST_CASE("a point on a parabola is loose, and no figure up to scale") {
    const std::string answer = said("F = (0, 2);point P;dist(P, F) = dist(P, x_axis)", "check");
    CHECK(contains(answer, "1 degree of freedom"));
    CHECK_FALSE(contains(answer, "scale"));
    CHECK(contains(said("triangle A, B, C;angle(A, B, C) = 60;angle(B, C, A) = 50", "check"),
                   "scale"));
}

TEST_CASE("segments in line and arcs of one circle meet at the end that they share") {
    CHECK(solved("P = meet(segment((0, 0), (1, 2)), segment((1, 2), (3, 6)))").has("P", {1, 2}));
    CHECK(solved("P = meet(arc((0, 0), (5, 0), (4, 3)), arc((0, 0), (4, 3), (0, 5)))")
              .has("P", {4, 3}));
    CHECK(solved("P = meet(segment((0, 0), (1, 2)), segment((2, 4), (3, 6)))").answer.status !=
          Status::well_constrained);
}

TEST_CASE("arcs that join smoothly may share their circle, which whole circles may not") {
    const std::string first = "O = (0, 0);A = (5, 0);J = (0, 5);B = (-3, 4);point Q;";
    CHECK(solved(first + "tangent(arc(O, A, J), arc(Q, J, B))").has("Q", {0, 0}));
    CHECK(solved(first + "on(B, circle(Q, J));tangent(circle(O, A), circle(Q, J))").count() == "0");
}

TEST_CASE("three dots in a range get a note") {
    CHECK(contains(said("param a = 0.2 in 0...5;A = (a, 0)"), "three dots"));
    CHECK_FALSE(contains(said("param a = 0.2 in 0..0.5;A = (a, 0)"), "three dots"));
}

TEST_CASE("a block has as many solutions far from the origin as at it") {
    const auto count_at = [](double far) {
        return solved(
                   fmt::format("A = ({0}, {0});B = ({0} + 6, {0});C = ({0} + 1, {0} + 5);point P;"
                               "dist(P, A) + dist(P, B) = 10;dist(P, C) * dist(P, A) = 20",
                               far))
            .count();
    };
    const std::string near = count_at(0);
    CHECK(near != "none");
    CHECK(count_at(1e4) == near);
    CHECK(count_at(1e6) == near);
}

TEST_CASE("a continuation that loses a path is run again") {
    const Solved result = solved(
        "E = (3.28, 5.51);G = (4.61, 2.76);I = (4.31, 2.90);triangle A, B, C;"
        "E = midpoint(A, orthocenter(A, B, C));G = centroid(A, B, C);I = incenter(A, B, C)");
    CHECK(result.count() == "8");
}

}  // namespace gcs::core::test
