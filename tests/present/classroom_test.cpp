// The words of steps, as a pupil reads them.
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::string lesson(const std::string& problem) {
    const Run run = command({"steps", "-"}, problem);
    return run.out + run.err;
}

}  // namespace

TEST_CASE("an idea comes first, and only where a step uses its helper") {
    CHECK(lesson("triangle ABC;BC = 7 cm;∠B = 75°;AB + AC = 13 cm")
              .starts_with(
                  "Suppose it done. Let F be the point 13 cm from B toward A. Then AF = AC"));
    CHECK(!contains(lesson("rhombus ABCD;AC = 8 cm;BD = 6 cm"), "Suppose"));
    CHECK(!contains(lesson("triangle ABC;AB = BC = CA;dist(A, BC) = 5 cm"), "parallelogram"));
}

TEST_CASE("a line is not called after a point that comes later") {
    const std::string steps = lesson("rectangle ABCD;AB = 6 cm;AC = 7 cm");
    CHECK(contains(steps, "Draw l1 through B perpendicular to the line AB. C will lie on it."));
    CHECK(!contains(steps, "the line BC"));
    CHECK(contains(lesson("square ABCD;AB = 4 cm"), "through A perpendicular to the line AB."));
}

TEST_CASE("an angle is laid off where the pencil is") {
    CHECK(contains(lesson("triangle ABC;BC = 6;∠A = 60°;∠B = 45°"),
                   "through C so that the angle ACB is 180° - 60° - 45° = 75°, since the angles of "
                   "ABC add up to 180°"));
    CHECK(contains(lesson("quadrilateral PLAN;PL = 4;LA = 6.5;∠P = 90°;∠A = 110°;∠N = 85°"),
                   "the angle PLA is 360° - 90° - 85° - 110° = 75°"));
    CHECK(!contains(lesson("triangle ABC;BC = 6;∠B = 60°;∠C = 45°"), "add up"));
    CHECK(contains(lesson("A = (0, 0);U = (10, 1);V = (4, 8);point W;dist(A, W) = 5;"
                          "angle(V, A, W) = angle(U, A, V)"),
                   "the angle VAW is the angle VAU"));
}

TEST_CASE("a step says how its angle or its length is drawn") {
    const std::string arm = "triangle ABC;AB = 5;AC = 4;∠A = ";
    CHECK(contains(lesson(arm + "75°"), "bisect the angle between the arms at 60° and 90°."));
    CHECK(contains(lesson(arm + "30°"), "For 30°, bisect an angle of 60°."));
    CHECK(contains(lesson(arm + "3°"), "take 18° - 15°"));
    CHECK(!contains(lesson(arm + "50°"), "For 50°"));
    CHECK(contains(lesson("A = (0, 0);B = (4, 1);C = (1, 3);k = incircle(A, B, C)"),
                   "where two angle bisectors meet"));
    CHECK(contains(lesson("rhombus ABCD;AC = 8 cm;BD = 6 cm"), "radius 3 cm"));
}

TEST_CASE("a condition is said at the choice that it decides") {
    CHECK(contains(lesson("triangle ABC;AB = 5;BC = 4;CA = 3;require ccw(ABC)"),
                   "(2 choices). Take the one for which A, B and C run counter-clockwise."));
}

TEST_CASE("a triangle that cannot be is refused in terms of its givens") {
    CHECK(contains(lesson("triangle ABC;AB = 5;∠A = 100°;∠B = 90°"),
                   "the angle BAC and the angle ABC make 190°"));
    const std::string base = "triangle ABC;BC = 8 cm;∠B = 45°;";
    CHECK(contains(
        lesson(base + "AB - AC = 9 cm"),
        "AB - AC = 9 cm, but two sides of a triangle differ by less than the third, BC = 8 cm."));
    CHECK(contains(lesson(base + "AB + AC = 7 cm"),
                   "AB + AC = 7 cm, but it must be more than BC = 8 cm"));
    CHECK(!contains(lesson(base + "AC = 2 cm"), "two sides"));
}

TEST_CASE("a long construction is a handful of things to find") {
    const std::string steps = command({"steps", project_path("examples/castillon.gcs")}).out;
    for (const char* heading : {"Y1", "Y2", "Y3", "M, N and P"}) {
        CHECK(contains(steps, "\nTo find " + std::string(heading) + ":\n"));
    }
    CHECK(!contains(steps, "-r"));
}

}  // namespace gcs::core::test
