#include <gcs/gcs.hpp>

#include "support/solving.hpp"

namespace gcs::core::test {

TEST_CASE("a linkage that an equation keeps a parallelogram stays one all the way round") {
    gcs::LiveFigure figure(gcs::Problem::parse(
        "param t = 60\nA = (0, 0)\nD = (5, 0)\nB = polar(A, 2, t)\npoint C near (6, 1.7)\n"
        "dist(B, C) = 5\ndist(D, C) = 2\nparallel(line(A, B), line(D, C))\n"));
    for (int degrees = 61; degrees < 420; degrees += 7) {
        figure.set("t", degrees);
        CAPTURE(degrees);
        REQUIRE(figure.exists());
        CHECK(figure.point("C").value().x == Approx(figure.point("B").value().x + 5));
    }
}

TEST_CASE("a value that the handles are in the way of moves them, unless one was set") {
    const gcs::LiveFigure linkage(gcs::Problem::parse(
        "param r = 4\nA = (0, 0)\nD = (6, 0)\npoint B near (-2, 0.5)\npoint C near (2.5, 2)\n"
        "dist(A, B) = 2\ndist(B, C) = 5\ndist(C, D) = r\n"));
    gcs::LiveFigure loose = linkage;
    loose.set("r", 1.5);
    CHECK(loose.exists());
    CHECK(loose.diagnosis().freedom == 1);
    gcs::LiveFigure held = linkage;
    held.set(held.handles().at(0).name, held.handles().at(0).value);
    held.set("r", 1.5);
    CHECK_FALSE(held.exists());
}

TEST_CASE("a search ends at its time limit, and says so") {
    std::string rings = "point P0, P1, P2\nP0P1 = 1\nP1P2 = 1\nP0P2 = 1\n";
    for (int at = 3; at < 40; ++at) {
        rings += fmt::format("point P{0}\nP{0}P{1} = 1\nP{0}P{2} = 1.1\n", at, at - 1, at - 2);
    }
    const Run run =
        command({"solve", "--count", "--time-limit", "0", "-"}, rings + "require P0P39 > 9\n");
    CHECK(contains(run.out, "interrupted"));
    CHECK(command({"solve", "--time-limit", "-1", "-"}, rings).status == 2);
}

}  // namespace gcs::core::test
