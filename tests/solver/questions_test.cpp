#include "solver/questions.hpp"

#include <nlohmann/json.hpp>
#include <random>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::string reply(const std::string& text) {
    const Run run = command_on({"solve", "--limit", "0"}, text);
    return run.out + run.err;
}

const std::string two_points = "A = (0, 0);B = (6, 0);point P;locus P;";
const std::string ambiguous =
    "param a = 4;param b = 5;param alpha = 40;triangle ABC;BC = a;CA = b;∠A = alpha";

}  // namespace

TEST_CASE("a claim constrains nothing, and a false one has a counterexample") {
    const std::string text =
        "triangle ABC;AB = AC;M is the midpoint of BC;claim AM = BC;claim AM ⊥ BC";
    const Run run = command_on({"solve", "--json"}, text);
    const nlohmann::json answer = run.json();
    CHECK(run.status == 0);
    CHECK(answer["freedom"] == 2);
    CHECK(answer["claims"][0]["holds"] == false);
    const auto gap = [&](const char* p, const char* q) {
        const nlohmann::json& figure = answer["claims"][0]["counterexample"];
        return std::hypot(figure[p]["x"].get<double>() - figure[q]["x"].get<double>(),
                          figure[p]["y"].get<double>() - figure[q]["y"].get<double>());
    };
    CHECK(gap("A", "B") == Approx(gap("A", "C")));
    CHECK(gap("A", "M") != Approx(gap("B", "C")));
    CHECK(answer["claims"][1]["line"] == 5);
    CHECK(answer["claims"][1]["proof"][2]["rule"] == "equally_far");
}

TEST_CASE("a claim that holds only here and there is false, and says where") {
    CHECK(contains(reply("param a = 3;triangle ABC;BC = a;CA = 4;AB = 5;claim ∠C = 90°"),
                   "false. It holds for the present values"));
    CHECK(contains(reply("triangle ABC;BC = 3;CA = 4;AB = 5;claim ∠C = 90°"),
                   "true in every solution"));
    CHECK(contains(reply("A = (0, 0);B = (4, 0);point C;AC = 3;BC = 3;claim y(C) > 0"),
                   "false. It holds in only 1 of the 2 solutions"));
    CHECK(contains(reply("triangle ABC;claim ∠A < 90°"), "false. It held in only"));
    // Kochański's length for pi is off in the fifth decimal.
    CHECK(contains(reply("point A, B;AB = sqrt(40/3 - 2*sqrt(3));claim AB = pi"), "false"));
}

TEST_CASE("a claim says how it is known") {
    CHECK(contains(reply("triangle ABC;∠C = 90°;claim AC^2 + BC^2 = AB^2"), "no proof was found"));
    CHECK(contains(reply("space;regular tetrahedron ABCD;claim AB ⊥ CD"), "random figures"));
    CHECK(contains(reply("triangle ABC;AB = 1;BC = 1;CA = 5;claim AB = BC"), "undecided"));
    CHECK(contains(reply("triangle ABC;claim y(A) = 0"), "undecided, as it speaks of the axes"));
}

TEST_CASE("a faulty question is an error at its place, and its word may still be a name") {
    CHECK(contains(reply("triangle ABC;claim AB"), "2:7: error"));
    CHECK(contains(reply("triangle ABC;claim AB = CD"), "2:"));
    CHECK(contains(reply("triangle ABC;locus Q"), "2:7: error: `locus` takes"));
    CHECK(solved("point A, B;claim = dist(A, B);claim * 2 = 6;locus = claim").count() == "1");
    std::string many = "triangle ABC";
    for (int count = 0; count <= 50; ++count) {
        many += ";claim AB > 0";
    }
    CHECK(contains(reply(many), "52:7: error: a problem may have 50 claims"));
}

TEST_CASE("classical loci are named") {
    const auto [text, curve] = GENERATE(table<std::string, std::string>(
        {{two_points + "PA = 2 * PB", "is the circle with centre (8, 0) and radius 4."},
         {two_points + "PA = PB", "is the perpendicular bisector of AB."},
         {two_points + "∠APB = 90°", "is the circle with the diameter AB."},
         {two_points + "∠APB = 60°",
          "the arc from B to A, counter-clockwise on the circle with centre (3, 1.732051)"},
         {two_points + "PA + PB = 10",
          "the ellipse whose distances to the foci A and B add up to 10"},
         {two_points + "PA - PB = 2",
          "the hyperbola whose distances to the foci A and B differ by 2"},
         {two_points + "PA^2 - PB^2 = 12", "is the perpendicular to AB at (4, 0)."},
         {two_points + "dist(P, line(A, B)) = 2", "and the parallel to AB through (0, 2)."},
         {two_points + "∠PAB = 30°", "is the ray from A through"},
         {two_points + "PA * PB = 9", "a curve of degree 4"},
         {"F = (0, 1);point P;dist(P, F) = dist(P, x_axis);locus P",
          "the parabola with focus F and vertex (0, 0.5)"},
         {"point A, B;on(A, x_axis);on(B, y_axis);AB = 5;M = midpoint(A, B);locus M",
          "centre (0, 0) and radius 2.5"},
         {"A = (0, 0);D = (4, 0);point B, C;AB = 1;BC = 4;CD = 3;M = midpoint(B, C);locus M",
          "a curve of degree 6"},
         {two_points, "does not have exactly one freedom"}}));
    CHECK_THAT(reply(text), Catch::Contains(curve));
}

TEST_CASE("the ambiguous case is discussed in terms of its givens") {
    CHECK_THAT(command_on({"steps", "--discuss"}, ambiguous).out,
               Catch::Contains("no solution for a < b·sin alpha; 2 solutions for a = b·sin alpha; "
                               "4 solutions for b·sin alpha < a < b; 2 solutions for b ≤ a."));
    CHECK(command_on({"steps", "--discuss", "--ruler-compass"}, ambiguous).status == 2);
}

TEST_CASE("the discussion agrees with the solutions counted at random values") {
    const std::string text = GENERATE(
        as<std::string>{}, ambiguous,
        "param c = 7;param b = 5;param m = 4.5;triangle ABC;M = midpoint(B, C);AB = c;AC = b;AM = "
        "m",
        "param r = 2;A = (0, 0);B = (5, 0);point P;dist(A, P) = r;dist(P, axis(B, 60)) = 1");
    const Solved present = solved(text);
    Varier varier(present.problem, present.answer.plan, {});
    std::mt19937 random(1);
    for (const Varier::Knob& param : std::vector(varier.params)) {
        const Discussion discussion = discussion_of(param, varier);
        for (int round = 0; round < 12; ++round) {
            const double value = param.value * static_cast<double>(random() % 2999 + 7) / 1013;
            Tally expected = discussion.lowest;
            for (const Threshold& threshold : discussion.thresholds) {
                expected = threshold.value < value ? threshold.above : expected;
            }
            CAPTURE(text, param.name, value);
            const std::string setting = fmt::format("{}={}", param.name, value);
            CHECK(command_on({"solve", "--json", "--count", "--set", setting}, text)
                      .json()["count"] == std::to_string(expected.value()));
        }
    }
}

TEST_CASE("the proof of a construction cites a step for each line, or says that it has none") {
    const std::string sides = "triangle ABC;AB = 5;BC = 3;AC = 4;∠C = 90°";
    const std::string text = command_on({"steps", "--proof"}, sides).out;
    CHECK(contains(text, "BC = 3 holds by construction: see step"));
    CHECK(contains(text, "is not proved, and is checked on each figure"));
}

}  // namespace gcs::core::test
