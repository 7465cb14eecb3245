#include "dsl/meaning.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

std::vector<Diagnostic> errors_of(const std::string& text) {
    try {
        read_problem(source(text));
    } catch (const BadInput& error) {
        return error.diagnostics();
    }
    return {};
}

Value<double> value_of(const std::string& term) {
    const Problem problem = read_problem(source("A = (0, 0);B = (4, 0);C = (0, 3);it = " + term));
    return constant_value(problem.terms, problem.names.back().term).value();
}

}  // namespace

TEST_CASE("numbers, measures and angles have their values") {
    const std::vector<std::pair<std::string, double>> cases{
        {"1 + 2 * 3 - 4 / 8", 6.5},
        {"-2^2", -4},
        {"2^3^2", 512},
        {"2^-1", 0.5},
        {"8 / 4 / 2", 1},
        {"1.5e2 + .5 + 2.", 152.5},
        {"sqrt(abs(-16))", 4},
        {"SIN(30°) + Cos(60 deg)", 1},
        {"tan(45)", 1},
        {"(pi / 2) rad", 90},
        {"dist(B, C)", 5},
        {"dist(A, line(B, C))", 2.4},
        {"dist(line(B, C), A)", 2.4},
        {"length(segment(B, C))", 5},
        {"diameter(circle(A, B, C))", 5},
        {"radius(incircle(A, B, C))", 1},
        {"x(B) + y(C)", 7},
        {"area(A, C, B)", 6},
        {"area(A, B, (4, 3), C)", 12},
        {"angle(B, A, C)", 90},
        {"angle(x_axis, axis(A, 150))", 30},
        {"turn(A, C, A, B)", -90},
        {"turn(segment(A, B), segment(A, C))", 90},
        {"direction(B, A)", 180}};
    for (const auto& [term, expected] : cases) {
        CAPTURE(term);
        CHECK(std::get<double>(value_of(term)) == Approx(expected));
    }
}

TEST_CASE("point terms have their places") {
    const std::vector<std::pair<std::string, Point<double>>> cases{
        {"midpoint(B, C)", {2, 1.5}},
        {"midpoint(segment(A, B))", {2, 0}},
        {"end(segment(A, C))", {0, 3}},
        {"foot(B, y_axis)", {0, 0}},
        {"reflection(C, x_axis)", {0, -3}},
        {"reflection(A, B)", {8, 0}},
        {"polar(B, 2, 90)", {4, 2}},
        {"along(A, B, -1)", {-1, 0}},
        {"centroid(A, B, C)", {4.0 / 3, 1}},
        {"circumcenter(A, B, C)", {2, 1.5}},
        {"orthocenter(A, B, C)", {0, 0}},
        {"incenter(A, B, C)", {1, 1}},
        {"intersection(bisector(B, A, C), perpendicular_bisector(A, B))", {2, 2}},
        {"intersection(parallel_through(x_axis, C), perpendicular_through(x_axis, B))", {4, 3}}};
    for (const auto& [term, expected] : cases) {
        CAPTURE(term);
        CHECK(norm(std::get<Point<double>>(value_of(term)) - expected) < 1e-12);
    }
}

TEST_CASE("names may be any letters, have primes, and be spelled like functions") {
    const Solved result = solved(
        "PARAM x = 2;Ω' = (x, 1);radius = x(Ω');line = axis(Ω', 0);Pi = (radius, 5);"
        "point é_1;here: on(é_1, line) # on it;x(é_1) = x(Pi) + 1");
    CHECK(result.has("é_1", {3, 1}));
}

TEST_CASE("a byte-order mark and any line ending are read") {
    CHECK(solved("\xEF\xBB\xBFpoint A\r\nx(A) = 1\ry(A) = 2").has("A", {1, 2}));
}

TEST_CASE("of names that are equally close, the first in the alphabet is suggested") {
    std::string names = "abcdefghijklmnop";
    for (std::size_t turn = 0; turn < names.size(); ++turn) {
        std::string text;
        for (const char letter : names) {
            text += std::string("point Top") + letter + ";";
        }
        CAPTURE(text);
        CHECK(contains(errors_of(text + "x(Topz) = 1").at(0).message, "did you mean `Topa`?"));
        std::rotate(names.begin(), names.begin() + 1, names.end());
    }
}

TEST_CASE("an error has its place and its cause") {
    struct Case {
        std::string text;
        int column;
        std::string message;
    };
    const std::vector<Case> cases{
        {"distt(Apex, B) = 5", 1, "no function or relation called `distt`; did you mean `dist`?"},
        {"dist(Apx, B) = 5", 6, "`Apx` has not been introduced; did you mean `Apex`?"},
        {"dist(Apex, b) = 5", 12, "did you mean `B`?"},
        {"dist(Apex, B = 5", 17, "the line ends where `,` or `)` should follow"},
        {"dist(Apex, B) = ", 16, "the line ends where a name, a number or `(` should follow"},
        {"dist(Apex, B) = 5 6", 19, "expected the end of the statement, but found `6`"},
        {"dist(Apex) = 5", 1, "`dist` cannot take (point); write dist(point, point) or"},
        {"dist(Apex, B) = B", 15, "a number cannot equal a point"},
        {"d = Apex + 1", 5, "`+` needs a number, but this is a point"},
        {"pointt C", 1, "`pointt` is no keyword; did you mean `point`?"},
        {"line B", 6, "`B` is already a point, from line 1"},
        {"triangle Apex, B", 1, "has 3 corners, not 2"},
        {"dist(Apex, B) > 1", 1, "put `require` before it"},
        {"require on(B, x_axis)", 9, "write it without `require`"},
        {"midpoint(Apex, B)", 1, "says nothing about it"},
        {"point C near B", 14, "a hint must be a constant"},
        {"point C, D near (1, 2)", 17, "`near` goes after one unknown"},
        {"line l near (1, 2)", 13, "a line cannot be near a point"},
        {"param a = 1 / 0", 11, "a constant that can be worked out"},
        {"param a = 2 in 3..1", 16, "from its lower end to its upper"},
        {"é = (1, 2, 3)", 5, "a point has two coordinates"},
        {"param a in 1 2", 14, "expected `..`, but found `2`"},
        {"point C,", 9, "the line ends where a name should follow"},
        {"a = 1e999", 5, "must lie between"},
        {"a = \x1B", 5, "invisible character"},
        {"a = " + std::string(200, '('), 55, "nested more than the limit"}};
    for (const Case& expected : cases) {
        CAPTURE(expected.text);
        const std::vector<Diagnostic> errors = errors_of("point Apex, B;" + expected.text);
        REQUIRE(errors.size() == 1);
        CAPTURE(errors[0].message);
        CHECK(errors[0].line == 2);
        CHECK(errors[0].column == expected.column);
        CHECK(contains(errors[0].message, expected.message));
    }
}

TEST_CASE("one run reports every error, and none that only follows from another") {
    const std::vector<Diagnostic> errors =
        errors_of("point A B;M = midpont(A, B);dist(A, M) = 2;dist(C, D) = 1;dist(A, B) = 3");
    REQUIRE(errors.size() == 4);
    CHECK(errors[1].line == 2);
    CHECK(errors[3].line == 4);
    CHECK(to_text(errors[3]) ==
          "test.gcs:4:9: error: `D` has not been introduced; declare or define it above this line\n"
          "    dist(C, D) = 1\n"
          "            ^\n");
}

TEST_CASE("a sum of many terms needs no deep recursion") {
    std::string sum = "1";
    for (int term = 0; term < 50'000; ++term) {
        sum += "+1";
    }
    CHECK(std::get<double>(solved("n = " + sum).value("n")) == 50'001);
}

TEST_CASE("constants that are kept are not mistaken for later terms in a hint's place") {
    const Problem problem = read_problem(source(
        "param a = 2;param b = a + 1;point P near (b * b, a - 7);point Q near (b + 5, a / 4);"
        "param c = b * a;param d = c + b"));
    CHECK(std::get<Point<double>>(problem.hints.at(0).value).x == 9);
    CHECK(std::get<Point<double>>(problem.hints.at(1).value).x == 8);
    CHECK(std::get<Point<double>>(problem.hints.at(1).value).y == 0.5);
    Constants constants(problem.terms);
    CHECK(constants.number(problem.names[5].term, 0) == 9);
    CHECK(constants.number(problem.names[4].term, 0) == 6);
    CHECK_FALSE(constants.of(problem.names[2].term));
}

}  // namespace gcs::core::test
