// A textbook problem stays one inside a larger figure, and where it can still move.
#include <fmt/core.h>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string median_triangle =
    "triangle A, B, C;dist(A, B) = 7;dist(A, C) = 5;dist(A, midpoint(B, C)) = 4.5;";

/// Points T0, T1, ..., each on two bars from the two before it.
std::string tail(int points, std::string first, std::string second) {
    std::string text;
    for (int index = 0; index < points; ++index) {
        text += fmt::format("point T{0};dist(T{0}, {1}) = {2};dist(T{0}, {3}) = 6.5;", index, first,
                            6 + index % 2, second);
        first = std::exchange(second, fmt::format("T{}", index));
    }
    return text;
}

/// It is constructed with a theorem's help, and has as many figures as its equations give.
Solved by_textbook(const std::string& text) {
    const Request counting{{1, Listing::Count::yes}};
    Solved result = solved(text, counting);
    CAPTURE(text, result.steps);
    CHECK(result.answer.plan.is_constructive());
    CHECK_FALSE(result.answer.plan.glossary.reasons.empty());
    const Solved by_equations = solved(text, counting, rules_without("textbook"));
    CHECK(result.answer.status == by_equations.answer.status);
    CHECK(result.count() == by_equations.count());
    return result;
}

}  // namespace

TEST_CASE("a truss on a textbook problem leaves it one") {
    CHECK(by_textbook(median_triangle + tail(10, "A", "B")).count() == "2048");
    CHECK(by_textbook(median_triangle + tail(20, "B", "C")).count() == "2097152");
    const Solved long_tail = solved(median_triangle + tail(1000, "A", "B"), {});
    CHECK(long_tail.answer.plan.is_constructive());
    CHECK(long_tail.answer.status == Status::well_constrained);
}

TEST_CASE("two textbook problems are joined by a truss") {
    const std::string first = median_triangle + tail(12, "B", "C");
    by_textbook(first + "point F;dist(T10, midpoint(T11, F)) = 5;dist(T11, midpoint(T10, F)) = 5");
    by_textbook(first +
                "triangle T11, E, F;dist(E, T10) = 7;dist(T11, midpoint(E, F)) = 6;"
                "dist(E, midpoint(T11, F)) = 6;dist(F, midpoint(T11, E)) = 5");
}

TEST_CASE("a textbook problem may turn, slide or hang on a crank") {
    by_textbook(median_triangle + "A = (0, 0)");
    by_textbook(median_triangle + "x(A) = 0;y(B) = 0");
    const Solved crank = by_textbook(
        "O = (0, 0);B = (10, 0);point A, C;dist(O, A) = 3;dist(A, C) = 7;"
        "dist(A, midpoint(B, C)) = 7");
    CHECK(crank.answer.freedom == 1);
}

TEST_CASE("an angle of a textbook part is chosen once, and serves the rest of the figure") {
    const std::string triangle =
        "triangle A, B, C;angle(B, A, C) = 60;angle(A, B, C) = 45;"
        "dist(A, B) + dist(B, C) + dist(C, A) = 20;";
    CHECK(by_textbook(triangle + tail(15, "A", "B")).count() == "65536");
    CHECK(by_textbook(triangle + "point X;angle(C, A, X) = 30;dist(A, X) = 4").count() == "4");
}

TEST_CASE("a textbook part of a large figure keeps the sketch's side") {
    for (const double side : {1.0, -1.0}) {
        const Solved result =
            solved(fmt::format("point A near (0, 0);point B near (7, 0);point C near (1, {});"
                               "dist(A, B) = 7;dist(A, C) = 5;dist(A, midpoint(B, C)) = 4.5;{}",
                               5 * side, tail(15, "A", "B")),
                   {});
        CHECK(result.answer.plan.is_constructive());
        CHECK(std::get<Point<double>>(result.value("C")).y * side > 4);
    }
}

TEST_CASE("a textbook part keeps the sketch's side at five times its size") {
    for (const double side : {1.0, -1.0}) {
        const Solved result = solved(
            fmt::format("O = (0, 0);point A near (3, 4);point B near (10, 4);point C near (4, {});"
                        "x(A) = 15;y(A) = 20;x(B) = 50;y(B) = 20;dist(A, C) = 25;"
                        "dist(A, midpoint(B, C)) = 22.5",
                        4 + 5 * side),
            {}, rules_without("quadratic_equation"));
        CHECK_FALSE(result.answer.plan.glossary.reasons.empty());
        CHECK((std::get<Point<double>>(result.value("C")).y - 20) * side > 20);
    }
}

TEST_CASE("a framework of bars is not searched for auxiliary objects") {
    const auto first = built_in_rules().first();
    const Rulebook rules({first.begin(), first.end()}, []() -> std::vector<Rule> {
        FAIL("the textbook was opened");
        return {};
    });
    const Solved prism = solved(
        "point A, B, C, D, E, F;dist(A, B) = 6;dist(B, C) = 7;dist(C, A) = 8;dist(D, E) = 5;"
        "dist(E, F) = 4;dist(F, D) = 6;dist(A, D) = 5;dist(B, E) = 6;dist(C, F) = 7",
        {}, rules);
    CHECK(prism.answer.plan.block_unknowns() > 0);
}

}  // namespace gcs::core::test
