#include <fmt/core.h>

#include "present/reports/report.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string pappus =
    "point P1, P2, P3, Q1, Q2, Q3;collinear(P1, P2, P3);collinear(Q1, Q2, Q3);"
    "X = intersection(line(P1, Q2), line(P2, Q1));Y = intersection(line(P1, Q3), line(P3, Q1));"
    "Z = intersection(line(P2, Q3), line(P3, Q2));";

}  // namespace

TEST_CASE("freedom is told from placement") {
    const std::vector<std::tuple<std::string, int, int>> cases{
        {"point A", 2, 0},
        {"line l", 2, 0},
        {"circle k", 2, 1},
        {"point A, B", 3, 1},
        {"point A;on(A, x_axis)", 1, 0},
        {"A = (1, 2);point B;dist(A, B) = 1", 1, 0},
        {"A = (1, 2);C = (5, 5);point B;dist(A, B) = 1", 0, 1},
        {"point A, B;horizontal(line(A, B))", 2, 1},
        {"point A, B, C;dist(A, B) = 9;dist(A, C) = 2", 3, 1},
        {"A = (0, 0);point B, C;x(B) = 0;y(B) = 0;D = (9, 9);dist(A, C) = 3;dist(B, C) = 3", 0, 1},
        {"triangle A, B, C;triangle D, E, F;dist(A, B) = 3;dist(B, C) = 3;dist(C, A) = 3;dist(D, "
         "E) = 2",
         3, 5}};
    for (const auto& [problem, placement, freedom] : cases) {
        const Solved result = checked(problem);
        CAPTURE(problem, result.steps);
        CHECK(result.answer.placement == placement);
        CHECK(result.answer.freedom == freedom);
        CHECK(result.answer.status ==
              (freedom > 0 ? Status::under_constrained : Status::well_constrained));
        CHECK(result.answer.plan.is_constructive());
    }
}

TEST_CASE("dependence by a theorem is seen") {
    const std::vector<std::pair<std::string, std::vector<int>>> cases{
        {pappus + "collinear(X, Y, Z)", {2, 3, 7}},
        {"triangle A, B, C;angle(B, A, C) = 50;angle(A, B, C) = 60;angle(A, C, B) = 70", {2, 3, 4}},
        {"triangle A, B, C;point H;perpendicular(line(A, H), line(B, C));perpendicular(line(B, H), "
         "line(A, C));"
         "perpendicular(line(C, H), line(A, B))",
         {3, 4, 5}}};
    for (const auto& [problem, lines] : cases) {
        const Answer answer = checked(problem).answer;
        CAPTURE(problem);
        CHECK(answer.status == Status::under_constrained);
        REQUIRE(answer.redundant.size() == 1);
        CHECK(answer.redundant[0].lines == lines);
        CHECK_FALSE(answer.redundant[0].by_counting);
    }
    CHECK(checked(pappus + "angle(X, Y, Z) = 150").answer.status == Status::over_constrained);
}

TEST_CASE("a singular figure is not taken for a redundant or a loose one") {
    for (const char* problem :
         {"k = circle((0, 2.5), 2.5);point P;on(P, k);on(P, x_axis)",
          "O = (0, 0);A = (10, 0);point B;dist(O, B) = 5;angle(A, O, B) = 0",
          "P = (5, 0);k = circle(origin, P);circle m;radius(m) = 2;on(P, m);tangent(k, m)"}) {
        const Answer answer = checked(problem).answer;
        CAPTURE(problem);
        CHECK(answer.status == Status::well_constrained);
        CHECK(answer.redundant.empty());
    }
}

TEST_CASE("a redundant constraint that agrees picks a branch") {
    const Solved result = solved(
        "A = (0, 0);B = (6, 0);D = (3, 10);point C;dist(A, C) = 5;dist(B, C) = 5;dist(D, C) = 6");
    CHECK(result.count() == "1");
    CHECK(result.has("C", {3, 4}));
    REQUIRE(result.answer.redundant.size() == 1);
    CHECK(result.answer.redundant[0].lines == std::vector{5, 6, 7});
    CHECK(result.answer.redundant[0].by_counting);
}

TEST_CASE("each conflict is reported, with the value that would agree") {
    const Answer answer =
        checked(project_text("examples/conflict.gcs") + "point P;x(P) = 1;x(P) = 2;dist(P, P) = 0")
            .answer;
    CHECK(answer.status == Status::over_constrained);
    REQUIRE(answer.conflicts.size() == 2);
    CHECK(answer.conflicts[0].set.lines == std::vector{3, 4, 5, 6});
    CHECK(answer.conflicts[0].agreeing_values.at(0) == Approx(577.350269));
    CHECK(answer.conflicts[1].set.lines == std::vector{8, 9});
}

TEST_CASE("sets that agree one by one may conflict together") {
    const Answer answer =
        checked("point C;dist(C, origin) = 5;x(C) = 3;dist(C, (3, 10)) = 6;dist(C, (3, -11)) = 7")
            .answer;
    CHECK(answer.status == Status::over_constrained);
    CHECK_FALSE(answer.conflicts.empty());
}

TEST_CASE("values that admit no figure are no conflict") {
    const std::string too_short = "triangle A, B, C;dist(A, B) = 10;dist(B, C) = 3;dist(C, A) = 4;";
    CHECK(checked(too_short).answer.status == Status::no_solution);
    CHECK(checked(too_short + "point D;dist(D, A) = 1").answer.status == Status::no_solution);
}

TEST_CASE("a conflict with too many branches is only said to fail as sketched") {
    std::string text = "point P0 near (0, 0);point P1 near (0.6, 0.8);dist(P0, P1) = 1;";
    for (int point = 2; point < 60; ++point) {
        text +=
            fmt::format("point P{0} near ({3}, {4});dist(P{0}, P{1}) = 1;dist(P{0}, P{2}) = 1.2;",
                        point, point - 1, point - 2, 0.6 * point, point % 2 == 0 ? 0 : 0.8);
    }
    const Answer answer = checked(text + "dist(P0, P59) = 30").answer;
    CHECK(answer.status == Status::undecided);
    REQUIRE(answer.conflicts.size() == 1);
    CHECK_FALSE(answer.conflicts[0].on_every_branch);
}

TEST_CASE("a shape without a size is said to be one") {
    CHECK(checked("triangle A, B, C;angle(B, A, C) = 50;angle(A, B, C) = 60").answer.only_scales);
    CHECK_FALSE(checked("triangle A, B, C;angle(B, A, C) = 50;dist(A, B) = 6").answer.only_scales);
}

TEST_CASE("rigid parts and what moves are named") {
    const Solved result = checked(
        "triangle A, B, C;triangle C, D, E;point F;dist(A, B) = 3;dist(B, C) = 4;dist(C, A) = 5;"
        "dist(C, D) = 3;dist(D, E) = 4;dist(E, C) = 5;dist(F, A) = 3;dist(F, B) = 3");
    const Rigidity& rigidity = result.answer.inspection.value().rigidity;
    REQUIRE(rigidity.parts.size() == 2);
    CHECK(names_of(result.problem, rigidity.parts[0]) ==
          std::vector<std::string>{"A", "B", "C", "F"});
    CHECK(names_of(result.problem, rigidity.parts[1]) == std::vector<std::string>{"C", "D", "E"});
    CHECK(names_of(result.problem, rigidity.loose) == std::vector<std::string>{"D", "E"});
}

TEST_CASE("handles take the sketch's values, or values for which a figure exists") {
    const Solved sketched = solved("point A near (1, 2);point B near (5, 7);on(B, y_axis)");
    CHECK(sketched.has("A", {1, 2}));
    CHECK(sketched.has("B", {0, 7}));
    const Solved narrow = solved(
        "A = (0, 0);D = (10, 0);point B, C;dist(A, B) = 3.4;dist(B, C) = 3.4;dist(C, D) = 3.4");
    CHECK(narrow.answer.status == Status::under_constrained);
    const Solved required =
        solved("A = (0, 0);B = (1, 0);point C;dist(A, C) = 2;require y(C) < -1.9");
    CHECK(std::get<Point<double>>(required.value("C")).y < -1.9);
}

TEST_CASE("a pin moves the handle") {
    const std::string linkage = project_text("examples/four-bar.gcs");
    CHECK(solved(linkage).answer.plan.handles.at(0).name == "dir_AB");
    CHECK(solved(linkage, {{1}, {"C"}}).answer.plan.handles.at(0).name == "dir_DC");
}

TEST_CASE("the handle is chosen that leaves a construction") {
    // Driven at P, this six-bar linkage is a platform on three legs. Driven at Q or R it is not.
    const Solved result = solved(
        "A = (0, 0);B = (12, 0);C = (16, 6);point P near (1, 3);point S near (5, 8);point Q near "
        "(10, 4);"
        "point R near (11, 9);dist(A, P) = 3.2;dist(P, S) = 6.4;dist(S, Q) = 6.4;dist(S, R) = "
        "6.1;dist(Q, R) = 5.1;"
        "dist(B, Q) = 4.5;dist(C, R) = 5.8",
        {{1}});
    CHECK(result.answer.freedom == 1);
    CHECK(result.answer.plan.is_constructive());
}

}  // namespace gcs::core::test
