// These tests use the public headers alone.
#include <cmath>
#include <set>
#include <sstream>
#include <thread>

#include "gcs/gcs.hpp"
#include "support/catch.hpp"

namespace gcs {

namespace {

const std::string right_triangle =
    "param a = 3\nA = (0, 0)\nB = (4, 0)\npoint C near (4, 2)\ndist(B, C) = a\ndist(A, C) = 5\n";

std::string strip_of_triangles(int points) {
    std::string text = "P0 = (0, 0)\nP1 = (5, 0)\n";
    for (int at = 2; at < points; ++at) {
        const std::string name = "P" + std::to_string(at);
        text += "point " + name + "\n";
        for (const int back : {1, 2}) {
            text += "dist(" + name + ", P" + std::to_string(at - back) +
                    ") = " + std::to_string(5 + 0.013 * ((7 * at + 3 * back) % 31)) + "\n";
        }
    }
    return text;
}

}  // namespace

TEST_CASE("a plan has steps, solutions, a count and a diagnosis") {
    const Plan plan(Problem::parse(right_triangle));
    CHECK(plan.is_constructive());
    CHECK(plan.steps().back().text == "Mark C where k1 meets k2 (2 choices).");
    CHECK(plan.analysis().empty());
    CHECK(plan.steps().back().fails_if == "the circles do not meet");
    CHECK(plan.count() == "2");
    CHECK(plan.diagnosis().status == Status::well_constrained);

    Solutions solutions = plan.solutions();
    std::vector<Solution> all;
    for (const Solution& solution : solutions) {
        CHECK_FALSE(solutions.is_complete());
        all.push_back(solution);
    }
    CHECK(solutions.is_complete());
    CHECK(solutions.next() == nullptr);
    REQUIRE(all.size() == 2);
    CHECK(all[0].names() == std::vector<std::string>{"A", "B", "C"});
    CHECK(all[0].point("C").y == Approx(3));
    CHECK(all[1].point("C").y == Approx(-3));
    CHECK_THROWS_AS(all[0].value("D"), Error);
}

TEST_CASE("solutions are found only when they are asked for, and outlive their plan") {
    Solutions solutions = Plan(Problem::parse(strip_of_triangles(202))).solutions();
    const Point first = solutions.next()->point("P201");
    CHECK(solutions.next()->point("P201").x != first.x);
    CHECK(Plan(Problem::parse(strip_of_triangles(66))).count() == "18446744073709551616");
}

TEST_CASE("lines, circles and numbers have their public forms") {
    Solutions solutions =
        Plan(Problem::parse("A' = (1, 2)\nl = axis(A', 0)\nk = circle(A', 3)\nd = x(A')"))
            .solutions();
    const Solution& only = *solutions.next();
    const Line l = std::get<Line>(only.value("l"));
    CHECK(std::vector{l.a, l.b, l.c} == std::vector{0.0, 1.0, -2.0});
    CHECK(std::get<Circle>(only.value("k")).radius == 3);
    CHECK(std::get<double>(only.value("d")) == 1);
    CHECK(only.point("A′").y == 2);
    CHECK_THROWS_AS(only.point("k"), Error);
}

TEST_CASE("a walk is complete only where nothing can be missing") {
    const auto walked = [](const std::string& text) {
        Solutions solutions = Plan(Problem::parse(text)).solutions();
        int count = 0;
        while (solutions.next() != nullptr) {
            ++count;
        }
        return std::pair(count, solutions.is_complete());
    };
    CHECK(walked("point P\ndist(P, origin) = 1") == std::pair(1, true));
    CHECK(walked("point P\non(P, x_axis)\nQ = (0, 1)") == std::pair(1, false));
    CHECK(walked("point P\ndist(P, origin) = 1\nx(P) = 2") == std::pair(0, true));
}

TEST_CASE("a diagnosis names what is loose and what conflicts") {
    const Plan loose(Problem::load(GCS_SOURCE_DIR "/examples/four-bar.gcs"));
    CHECK(loose.diagnosis().freedom == 1);
    CHECK(loose.diagnosis().loose == std::vector<std::string>{"B", "C"});
    CHECK(loose.handles().at(0).name == "dir_AB");
    CHECK_FALSE(loose.count());

    const Plan wrong(Problem::parse("point A, B\ndist(A, B) = 1\ndist(B, A) = 2"));
    CHECK(wrong.solutions().next() == nullptr);
    CHECK(wrong.diagnosis().status == Status::over_constrained);
    CHECK(wrong.diagnosis().conflicts == std::vector<std::vector<int>>{{2, 3}});
}

TEST_CASE("bad input is an Error with its position") {
    try {
        const Problem problem({"point A\ndist(A, B) = 1", "mine.gcs"});
        FAIL("it was read");
    } catch (const Error& error) {
        REQUIRE(error.diagnostics().size() == 1);
        const Diagnostic& fault = error.diagnostics()[0];
        CHECK(std::tuple(fault.file, fault.line, fault.column) == std::tuple("mine.gcs", 2, 9));
        CHECK(std::string(error.what()).starts_with("mine.gcs:2:9: error: "));
    }
    const Problem open = Problem::parse("param a\npoint A, B\ndist(A, B) = a");
    CHECK(Plan(open).steps().size() == 1);
    CHECK_THROWS_AS(Plan(open).solutions(), Error);
    CHECK_THROWS_AS(Plan(open, {.language = "xx"}), Error);
    CHECK_THROWS_AS(Plan(open, {.pins = {"Z"}}), Error);
    CHECK_THROWS_AS(Rules({{"nonsense"}}), Error);
    CHECK_THROWS_AS(Problem::load("no-such-file.gcs"), Error);
}

TEST_CASE("a builder writes the lines that a person would") {
    Builder builder;
    const Term r = builder.param("r", 0.1);
    const Term k = builder.define("k", {"circle", {Point{-1, 0}, (r + 0.9) * 5}});
    const Term p = builder.point("P", Point{3, 3});
    CHECK(builder.constrain({"on", {p, k}}) == 4);
    builder.equate({"x", {p}}, Term(4) - (r - Term(r)) - 1);
    builder.require({">", {{"y", {p}}, 0}});
    CHECK(builder.text() ==
          "param r = 0.1\nk = circle(((-1), 0), (r + 0.9) * 5)\npoint P near (3, 3)\non(P, k)\n"
          "x(P) = 4 - (r - r) - 1\nrequire y(P) > 0\n");
    const Plan plan(builder.build());
    CHECK(plan.count() == "1");
    CHECK(plan.solutions().next()->point("P").y == Approx(3));

    CHECK_THROWS_AS(builder.define("P", k), Error);
    CHECK_THROWS_AS(builder.point("A, B"), Error);
    CHECK_THROWS_AS(Term(std::nan("")), Error);
    builder.constrain({"on", {k, p}});
    CHECK_THROWS_AS(builder.build(), Error);
}

TEST_CASE("threads plan, move and speak without disturbing each other") {
    const Problem problem = Problem::load(GCS_SOURCE_DIR "/examples/median.gcs");
    const LiveFigure shared(Problem::parse(right_triangle));
    const auto work = [&](const std::string& language) {
        std::ostringstream out;
        write(out, problem, SolutionsReport{}, {.language = language});
        LiveFigure own = shared;
        own.set("a", language == "en" ? 2 : 4);
        out << own.point("C")->x;
        return out.str();
    };
    std::array<std::string, 4> results;
    {
        std::vector<std::jthread> threads;
        for (std::size_t index = 0; index < results.size(); ++index) {
            threads.emplace_back(
                [&, index] { results[index] = work(index % 2 == 0 ? "en" : "fr"); });
        }
    }
    CHECK(results == std::array{work("en"), work("fr"), work("en"), work("fr")});
    CHECK(results[0] != results[1]);
}

TEST_CASE("a plan's solutions include those on which one of its steps degenerates") {
    const Plan plan(Problem::parse(
        "a = circle((0, 0), 2)\nb = circle((10, 0), 2)\nc = circle((3, 9), 2)\ncircle k\n"
        "tangent(k, a)\ntangent(k, b)\ntangent(k, c)\n"));
    Solutions solutions = plan.solutions();
    std::set<long> radii;
    for (const Solution& solution : solutions) {
        radii.insert(std::lround(1e6 * std::get<Circle>(solution.value("k")).radius));
    }
    CHECK(radii.size() == 8);
    CHECK(solutions.is_complete());
}

}  // namespace gcs
