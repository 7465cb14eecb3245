// What counts as a solution, and which comes first.
#include <fmt/core.h>

#include "support/solving.hpp"

namespace gcs::core::test {

TEST_CASE("solutions are counted as the language says") {
    const std::string base = "A = (0, 0);B = (6, 0);point C;";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"triangle A, B, C;dist(A, B) = 3;dist(B, C) = 4;dist(C, A) = 5", "2"},
        {"triangle A, B, C;dist(A, B) = 3;dist(B, C) = 4;dist(C, A) = 7", "0"},
        {"point A, B, C;dist(A, B) = 0.1;dist(B, C) = 0.2;dist(C, A) = 0.3", "1"},
        {"A = (1, 1);triangle A, B, C;dist(A, B) = 3;dist(B, C) = 4;dist(C, A) = 5", "2"},
        {"A = (1, 1);line l;dist(A, l) = 2", "1"},
        {"line l, m;angle(l, m) = 150", "2"},
        {"point A, B;horizontal(line(A, B));dist(A, B) = 2", "2"},
        {base + "dist(A, C) = 2;angle(B, A, C) = 180", "1"},
        {base + "dist(A, C) = 2;angle(B, A, C) = 200", "0"},
        {base + "dist(A, C) = -2;on(C, x_axis)", "0"},
        {base + "dist(A, C) = 2;turn(A, B, A, C) = 250", "1"},
        {base + "dist(A, C) = 2;turn(A, B, A, C) + 10 = 260", "0"},
        {base + "dist(A, C) = 6;on(C, x_axis);s = segment(B, C)", "1"},
        {base + "param d = 0;dist(B, C) = d", "1"},
        {base + "dist(A, C) = 5;dist(B, C) = 5;require x(C) > 3", "0"},
        {base + "dist(A, C) = 5;dist(B, C) = 5;require x(C) >= 3;require not ccw(A, B, C)", "1"},
        {base + "on(C, x_axis);dist(B, C) = 1;require between(A, C, B)", "1"},
        {base + "C = midpoint(A, B);require x(intersection(circle(C, 1), x_axis)) > 0", "1"},
        {"k = circle(origin, 2);circle m;concentric(k, m);tangent(k, m)", "0"},
        {"point P;y(P) = 1;y(P) + x(P) * 0 = 2", "0"}};
    for (const auto& [problem, count] : cases) {
        const Solved result = solved(problem);
        CAPTURE(problem, result.steps);
        CHECK(result.count() == count);
        CHECK(std::to_string(result.answer.figures.listed.size()) == count);
        CHECK(solved(problem, {{0, Listing::Count::yes}}).count() == count);
    }
}

TEST_CASE("the first solution keeps the sketch's side however far the values have moved") {
    CHECK(solved("point T near (0, 25);point P near (0, 22.5);x(T) = 0;y(T) = 11;on(P, "
                 "y_axis);dist(P, axis(T, 0)) = 2.5")
              .has("P", {0, 8.5}));
    for (const double scale : {1e-9, 0.01, 1.0, 100.0, 1e9}) {
        const Problem problem =
            read_problem(Source("bracket", project_text("examples/bracket.gcs")),
                         {{"width", fmt::format("{}", 40 * scale)},
                          {"height", fmt::format("{}", 25 * scale)},
                          {"fillet", fmt::format("{}", 6 * scale)}});
        const Solved result{problem, solve(problem, built_in_rules(), {}), ""};
        CAPTURE(scale);
        CHECK(norm(scaled(std::get<Point<double>>(result.value("O")), 1 / scale) -
                   Point<double>{34, 19}) < 1e-9);
        CHECK(result.count() == "16");
    }
}

TEST_CASE("a long truss is counted, not listed, and without deep recursion") {
    constexpr int size = 20'000;
    std::string text = "point P0, P1;dist(P0, P1) = 1;";
    for (int point = 2; point < size; ++point) {
        text += fmt::format("point P{0};dist(P{0}, P{1}) = 1;dist(P{0}, P{2}) = 1.2;", point,
                            point - 1, point - 2);
    }
    const std::string count = solved(text, {{1}}).count();
    CHECK(count.size() == 6020);
    CHECK(count.starts_with("99506921"));
}

TEST_CASE("a block is the smallest part, and the rules resume after it") {
    const std::string prism = project_text("examples/prism.gcs");
    const Solved result = solved(prism + "point L;dist(L, D) = 3;dist(L, C) = 3");
    CHECK(result.count() == "48");
    CHECK(result.answer.plan.block_unknowns() == 4);
    CHECK(result.steps.rfind("L is where") > result.steps.find("No rule builds"));
}

TEST_CASE("a rigid side of an articulation pair is solved alone") {
    const Solved result = solved(
        "X = (0, 0);Y = (9, 0);point A1, A2, A3, B1, B2, B3;"
        "dist(A1, B1) = 5.1;dist(A1, B2) = 6.3;dist(A1, B3) = 7.2;dist(A2, B1) = 6.6;dist(A2, B2) "
        "= 4.9;"
        "dist(A2, B3) = 5.8;dist(A3, B1) = 7.4;dist(A3, B2) = 6.1;dist(A3, B3) = 4.4;"
        "dist(X, A1) = 5;dist(Y, A1) = 6;dist(Y, A2) = 8");
    CAPTURE(result.steps);
    CHECK(result.answer.plan.block_unknowns() == 8);
    CHECK(result.answer.status == Status::well_constrained);
}

TEST_CASE("the prism's 24 solutions are certified") {
    Request request{{Listing::all}};
    request.listing.certify = true;
    const Solved result = solved(project_text("examples/prism.gcs"), request);
    CHECK(result.count() == "24");
    CHECK(result.answer.figures.certification.value().roots == 24);
    CHECK(result.answer.figures.certification.value().undecided_count == 0);
}

TEST_CASE("two crossed ladders fit an alley in two ways") {
    const Solved result = solved(
        "A = (0, 0);point B, P, Q;on(B, x_axis);on(P, y_axis);vertical(line(B, Q));dist(A, Q) = "
        "30;dist(B, P) = 20;"
        "X = intersection(line(A, Q), line(B, P));y(X) = 8;require x(B) > 0");
    CHECK(result.count() == "2");
    CHECK((result.has("B", {16.2121259, 0}, 0) || result.has("B", {16.2121259, 0}, 1)));
}

TEST_CASE("any equation gets an answer, and is complete only if it is polynomial") {
    const std::string point = "point P near (1, 0);on(P, x_axis);";
    const Solved cubic = solved(point + "x(P)^3 - 2 * x(P) = 0.5");
    CHECK(cubic.count() == "3");
    const Solved wave = solved(point + "x(P) = cos(x(P) rad)");
    CHECK(wave.has("P", {0.7390851332, 0}));
    CHECK(wave.count() == "none");
    CHECK(solved(point + "x(P)^x(P) = 2").has("P", {1.5596104695, 0}));
    const Solved angles = solved(
        "triangle A, B, C;dist(A, B) = 4;dist(A, C) = 6;angle(A, B, C) = 2 * angle(A, C, B)");
    CHECK(norm(std::get<Point<double>>(angles.value("B")) -
               std::get<Point<double>>(angles.value("C"))) == Approx(5));
}

TEST_CASE("a search that a plan leaves open is completed by another") {
    const Solved square = solved(
        "A = (0, 0);B = (10, 0);C = (3, 7);polygon P, Q, R, S;on(P, line(A, B));on(Q, line(A, "
        "B));on(R, line(B, C));"
        "on(S, line(A, C));perpendicular(line(P, Q), line(Q, R));perpendicular(line(P, Q), line(P, "
        "S));"
        "parallel(line(P, Q), line(S, R));dist(P, Q) = dist(Q, R)");
    CHECK(square.count() == "2");
    CHECK(square.answer.figures.listed.size() == 2);
}

TEST_CASE("an interrupted search keeps what it has found") {
    std::string text = "point P0, P1;dist(P0, P1) = 1;";
    for (int point = 2; point < 40; ++point) {
        text += fmt::format("point P{0};dist(P{0}, P{1}) = 1;dist(P{0}, P{2}) = 1.2;", point,
                            point - 1, point - 2);
    }
    Request request{{10'000'000}};
    request.listing.monitor = [calls = 0]() mutable { return ++calls < 2; };
    const Solved result = solved(text, request);
    CHECK(result.answer.figures.interrupted);
    CHECK_FALSE(result.answer.figures.listed.empty());
    CHECK(result.count() == "none");
}

}  // namespace gcs::core::test
