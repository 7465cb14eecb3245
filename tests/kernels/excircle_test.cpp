// A term with an operation of its own, both ways: built from its arguments, and placing them.
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string right_triangle = "A = (0, 0);B = (4, 0);C = (0, 3);";

}  // namespace

TEST_CASE("an excircle lies opposite its first point") {
    const Solved answer = solved(
        right_triangle + "k = excircle(A, B, C);J = center(k);K = center(excircle(B, C, A))");
    CHECK(std::get<Circle<double>>(answer.value("k")).radius == Approx(6));
    CHECK(answer.has("J", {6, 6}));
    CHECK(answer.has("K", {-2, 2}));
    CHECK(contains(answer.steps, "the excircle of ABC opposite A"));
    CHECK(solved("A = (0, 0);B = (4, 0);C = (1, 0);k = excircle(A, B, C)").count() == "0");
}

TEST_CASE("an excircle's radius places a corner") {
    const Solved answer = solved(
        "A = (0, 0);B = (4, 0);point C;x(C) = 0;require y(C) > 0;radius(excircle(A, B, C)) = 6");
    CHECK(answer.count() == "1");
    CHECK(answer.has("C", {0, 3}));
}

TEST_CASE("excircle is still a name") {
    const Solved answer =
        solved(right_triangle +
               "excircle = circle(B, 1);P = center(excircle);Q = center(excircle(A, B, C))");
    CHECK(answer.has("P", {4, 0}));
    CHECK(answer.has("Q", {6, 6}));
}

}  // namespace gcs::core::test
