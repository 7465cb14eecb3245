#include <filesystem>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string three_sides = project_path("examples/three-sides.gcs");

}  // namespace

TEST_CASE("the JSON has the keys of format 1") {
    const nlohmann::json answer =
        command({"solve", "--json", "-"},
                "A = (1, 2);k = circle(A, 2);l = axis(A, 90);d = x(A);point P';on(P', k);on(P', l)")
            .json();
    for (const auto& [key, value] :
         nlohmann::json::parse(R"({"format": 1, "status": "well-constrained", "placement": 0,
            "freedom": 0, "redundant": [], "conflicts": [], "constructive": true, "count": "2", "complete": true,
            "handles": [], "messages": ["Well-constrained: 2 solutions."]})")
             .get<std::map<std::string, nlohmann::json>>()) {
        CAPTURE(key);
        CHECK(answer.at(key) == value);
    }
    CHECK(
        answer["steps"].back() ==
        nlohmann::json::parse(
            R"({"text": "Mark P' where k meets l (2 choices).", "rule": "intersection", "lines": [6, 7],
 "fails_if": "the line misses the circle"})"));
    CHECK(answer["solutions"][0] ==
          nlohmann::json::parse(R"({"A": {"x": 1, "y": 2}, "k": {"x": 1, "y": 2, "r": 2},
            "l": {"a": -1, "b": 0, "c": 1}, "d": 1, "P'": {"x": 1, "y": 4}})"));
}

TEST_CASE("limit, all and count decide what is listed") {
    const std::string prism = project_path("examples/prism.gcs");
    const auto listed = [&](std::vector<std::string> args) {
        args.insert(args.begin(), {"solve", "--json", prism});
        const nlohmann::json answer = command(args).json();
        CHECK(answer["count"] == "24");
        return answer["solutions"].size();
    };
    CHECK(listed({}) == 8);
    CHECK(listed({"--limit", "3"}) == 3);
    CHECK(listed({"--all"}) == 24);
    CHECK(listed({"--count"}) == 0);
    CHECK(listed({"--count", "--limit", "1"}) == 1);
}

TEST_CASE("digits are correct through formulas and blocks") {
    const auto digits = [](const std::string& equation) {
        return command({"solve", "-", "--digits", "40"},
                       "point P;on(P, x_axis);require x(P) > 0;" + equation)
            .out;
    };
    CHECK(contains(digits("x(P)^2 = 3"), "P = (1.732050807568877293527446341505872366943, 0)"));
    CHECK(contains(digits("x(P)^3 = 2"), "P = (1.25992104989487316476721060727822835057, 0)"));
    CHECK(contains(digits("x(P) = cos(x(P) rad)"),
                   "P = (0.7390851332151606416553120876738734040134, 0)"));
}

TEST_CASE("values without a figure name the step that fails") {
    const Run run =
        command({"solve", three_sides, "--set", "a=10", "--set", "c=2*2", "--set", "b=3"});
    CHECK(run.status == 1);
    CHECK(contains(run.out, "Step 4 fails: the circles do not meet: 3 + 4 < 10."));
}

TEST_CASE("steps need no values, and figures do") {
    const std::string open =
        "param a;param b;param c;triangle A, B, C;dist(A, B) = c;dist(B, C) = a;dist(C, A) = b";
    CHECK(command({"steps", "-"}, open).out == command({"steps", three_sides}).out);
    CHECK(command({"steps", "-"}, open).status == 0);
    const Run run = command({"solve", "-", "--set", "a=3"}, open);
    CHECK(run.status == 2);
    CHECK(run.err.starts_with("<stdin>:2:7: error: a figure needs a value for `b`"));
}

TEST_CASE("a handle can be set") {
    const nlohmann::json answer =
        command({"solve", "--json", project_path("examples/four-bar.gcs"), "--set", "dir_AB=90"})
            .json();
    CHECK(answer["solutions"][0]["B"] == nlohmann::json::parse(R"({"x": 0, "y": 2})"));
    CHECK(answer["handles"] == nlohmann::json::parse(R"([{"name": "dir_AB", "value": 90}])"));
    CHECK(answer["count"].is_null());
}

TEST_CASE("check has its own keys") {
    const nlohmann::json answer =
        command({"check", "--json", project_path("examples/four-bar.gcs")}).json();
    CHECK(answer["freedom"] == 1);
    CHECK(answer["loose"] == nlohmann::json{"B", "C"});
    CHECK(answer["rigid_parts"].size() == 4);
    CHECK(answer["completion"].size() == 1);
}

TEST_CASE("bad usage ends with status 2 and its cause") {
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{}, "Usage"},
        {{"slove"}, "`slove` is no command"},
        {{"solve"}, "FILE is required"},
        {{"solve", "missing.gcs"}, "missing.gcs: error: cannot read this file"},
        {{"solve", project_path("examples")}, "this is a folder"},
        {{"solve", "-"}, "has no statement"},
        {{"solve", three_sides, "--limit", "-1"}, "a whole number"},
        {{"solve", three_sides, "--digits", "5000"}, "from 1 to 1000"},
        {{"solve", three_sides, "--set", "a"}, "write NAME=VALUE"},
        {{"solve", three_sides, "--set", "a=x"}, "--set a=x: error: `x` has not been introduced"},
        {{"solve", three_sides, "--set", "A=1"}, "no param or handle `A`; did you mean `a`?"},
        {{"solve", three_sides, "--pin", "Z"}, "no point, line or circle `Z`"}};
    for (const auto& [args, message] : cases) {
        const Run run = command(args);
        CAPTURE(args, run.err);
        CHECK(run.status == 2);
        CHECK(contains(run.err, message));
        CHECK(run.out.empty());
    }
}

TEST_CASE("help, version and the list of rules") {
    CHECK(contains(command({"solve", "--help"}).out, "--certify"));
    CHECK(command({"--version"}).out.starts_with("gcs 0."));
    const Run rules = command({"rules", "--rules", project_path("examples/apollonius.rules")});
    CHECK(contains(rules.out, "circle_about_point: Draw the circle k1 with centre Q and radius r"));
    CHECK(contains(rules.out, "twice_as_far: "));
}

TEST_CASE("every example has its answer") {
    const std::map<std::string, std::string> verdicts{
        {"ambiguous-case", "Well-constrained: 2 solutions."},
        {"apollonius", "Well-constrained: 8 solutions."},
        {"castillon", "Well-constrained: 2 solutions."},
        {"golden-section", "Well-constrained: 1 solution."},
        {"malfatti", "Well-constrained: 1 solution."},
        {"square-in-triangle", "Well-constrained: 2 solutions."},
        {"belt", "Well-constrained: 4 solutions."},
        {"bracket", "Well-constrained: 16 solutions."},
        {"cube-section", "Well-constrained: 1 solution."},
        {"cyclohexane", "Well-constrained"},
        {"fermat-spheres", "Well-constrained: 16 solutions."},
        {"stewart-platform", "Well-constrained: 8 solutions."},
        {"double-cube", "Well-constrained: 1 solution."},
        {"isosceles", "Under-constrained: 2"},
        {"locus", "Under-constrained: 1"},
        {"marking", "Under-constrained: 2"},
        {"conflict", "Over-constrained"},
        {"exercise", "Well-constrained: 2"},
        {"losange", "Well-constrained: 2"},
        {"triangle", "Well-constrained: 2"},
        {"four-bar", "Under-constrained: 1 degree"},
        {"median", "Well-constrained: 1 solution."},
        {"prism", "Well-constrained: 24 solutions."},
        {"snaps", "Well-constrained: 2 solutions."},
        {"quadrilateral", "Well-constrained: 2 solutions."},
        {"twice-as-far", "Well-constrained: 2 solutions."},
        {"three-sides", "Well-constrained: 2 solutions."}};
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(project_path("examples"))) {
        if (file.path().extension() == ".gcs") {
            const Run run = command({"solve", file.path()});
            CAPTURE(run.out);
            CHECK(run.out.starts_with(verdicts.at(file.path().stem())));
        }
    }
}

}  // namespace gcs::core::test
