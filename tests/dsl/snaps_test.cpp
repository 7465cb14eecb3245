// The terms of docs/snaps.md, against places that were worked out from the definitions.
#include <cmath>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

using Places = std::vector<Point<double>>;

// `s` has the direction (0.8, 0.6). `a` is the upper right quarter of `k`, and `rest` the
// remainder.
const std::string drawing =
    "A = (1, 1);B = (9, 7);s = segment(A, B);O = (20, 0);k = circle(O, 5);"
    "a = arc(O, (25, 0), (20, 5));rest = arc(O, (20, 5), (25, 0));";

void check_places(const std::string& problem, const Places& places) {
    CAPTURE(problem);
    const Solved result = solved(problem);
    REQUIRE(result.answer.figures.listed.size() == places.size());
    CHECK(result.count() == std::to_string(places.size()));
    for (const Point<double>& place : places) {
        CHECK((result.has("X", place) || (places.size() > 1 && result.has("X", place, 1))));
    }
}

void check_term(const std::string& term, const Places& places) {
    check_places(drawing + "X = " + term, places);
}

}  // namespace

TEST_CASE("snaps to one object") {
    const double half = 5 * std::sqrt(0.5);
    check_term("end(a)", {{20, 5}});
    check_term("midpoint(s)", {{5, 4}});
    check_term("midpoint(a)", {{20 + half, half}});
    check_term("midpoint(rest)", {{20 - half, -half}});
    check_term("midpoint(arc(O, (25, 0), (15, 0)))", {{20, 5}});
    check_term("center(a)", {{20, 0}});
    check_term("quadrant(k, 0)", {{25, 0}});
    check_term("quadrant(k, 3)", {{20, -5}});
    check_term("quadrant(a, 1 + 1)", {{15, 0}});
}

TEST_CASE("snaps from a point to an object") {
    check_term("foot((2, 8), s)", {{5, 4}});
    check_term("foot((26, 8), k)", {{23, 4}});
    check_term("foot((20, -1), k)", {{20, -5}});
    CHECK(solved(drawing + "X = foot(O, k)").answer.figures.listed.empty());
    check_term("tangent_point((20, 6.25), k)", {{17, 4}, {23, 4}});
    check_term("tangent_point((23, 4), k)", {{23, 4}});
    check_term("tangent_point((21, 1), k)", {});
    CHECK(solved(drawing + "X = tangent_point((20, 6.25), k) near (16, 4)").has("X", {17, 4}));
    CHECK(solved(drawing + "X = tangent_point((20, 6.25), k) near (24, 4)").has("X", {23, 4}));
}

TEST_CASE("`meet` keeps to what is drawn, ends included, and `intersection` does not") {
    check_term("meet(s, axis((5, 0), 90))", {{5, 4}});
    check_term("meet(s, segment((9, 7), (9, 0)))", {{9, 7}});
    check_term("meet(s, segment((5, 0), (5, 3)))", {});
    check_term("meet(axis((13, 0), 90), s)", {});
    check_term("intersection(s, segment((13, 0), (13, 1)))", {{13, 10}});
    check_term("meet(k, axis((0, 4), 0))", {{17, 4}, {23, 4}});
    check_term("meet(a, axis((0, 4), 0))", {{23, 4}});
    check_term("meet(axis((0, 4), 0), rest)", {{17, 4}});
    check_term("meet(segment((0, 4), (20, 4)), a)", {});
    check_term("meet(a, x_axis)", {{25, 0}});
    check_term("meet(circle((26, 0), 5), a)", {{23, 4}});
    check_term("intersection(circle((26, 0), 5), a)", {{23, 4}, {23, -4}});
}

TEST_CASE("single and double tracking") {
    check_term("polar(midpoint(s), 2, 90)", {{5, 6}});
    check_term("along(O, s, 5)", {{24, 3}});
    check_term("along(O, s, 0)", {{20, 0}});
    check_term("along(end(s), s, 5)", {{13, 10}});
    check_term("along(start(s), s, -5)", {{-3, -2}});
    check_term("across(B, s, 5)", {{6, 11}});
    check_term("across(A, s, -5)", {{4, -3}});
    check_term("across(end(a), segment(center(a), end(a)), 2)", {{18, 5}});
    check_term("intersection(axis(quadrant(k, 1), 0), perpendicular_through(s, B))", {{10.5, 5}});
    check_term("across(foot(quadrant(k, 1), circle(O, 2)), s, 5)", {{17, 6}});
}

TEST_CASE("a snap is a constraint too, and places what it is made from") {
    check_places(drawing + "point X;along(X, s, 5) = O", {{16, -3}});
    check_places(drawing + "point X;across(X, s, 5) = O", {{23, -4}});
    check_places(drawing + "point X;quadrant(circle(X, 2), 1) = O", {{20, -2}});
    check_places("point X;s = segment(origin, X);length(s) = 10;along((1, 1), s, 5) = (4, 5)",
                 {{6, 8}});
}

TEST_CASE("snaps leave a figure free to lie anywhere, and its steps name their objects") {
    const Solved result = solved(
        "point A, B;s = segment(A, B);length(s) = 8;M = midpoint(s);C = across(M, s, 3);"
        "N = midpoint(arc(M, A, B));T = tangent_point(A, circle(C, 3))");
    CHECK(result.count() == "2");
    CHECK(result.answer.plan.is_constructive());
    CHECK(result.answer.plan.handles.empty());
    CHECK(contains(solved("k = circle(origin, 2);Q = quadrant(k, 2)").steps, "at the angle 180°."));
}

TEST_CASE("a name may be spelled like a snap") {
    check_places(
        "meet = (1, 2);param across = 3;quadrant = circle(meet, across);"
        "X = quadrant(quadrant, across)",
        {{1, -1}});
}

}  // namespace gcs::core::test
