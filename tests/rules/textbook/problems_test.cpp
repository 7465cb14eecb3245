// Problems that need an idea: the constructions found, and that they lose no solution.
#include <fmt/core.h>

#include "dsl/meaning.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::map<std::string, std::string> triangle_parts{
    {"a", "dist(B, C)"},
    {"alpha", "angle(B, A, C)"},
    {"beta", "angle(A, B, C)"},
    {"ha", "dist(A, line(B, C))"},
    {"hb", "dist(B, line(C, A))"},
    {"hc", "dist(C, line(A, B))"},
    {"ma", "dist(A, midpoint(B, C))"},
    {"mb", "dist(B, midpoint(C, A))"},
    {"ta", "dist(A, intersection(bisector(B, A, C), line(B, C)))"},
    {"tb", "dist(B, intersection(bisector(A, B, C), line(C, A)))"},
    {"R", "radius(circle(A, B, C))"},
    {"r", "radius(incircle(A, B, C))"},
    {"s", "(dist(A, B) + dist(B, C) + dist(C, A)) / 2"},
    {"Pa", "A"},
    {"O", "circumcenter(A, B, C)"},
    {"G", "centroid(A, B, C)"},
    {"H", "orthocenter(A, B, C)"},
    {"I", "incenter(A, B, C)"},
    {"Ma", "midpoint(B, C)"},
    {"Ha", "foot(A, line(B, C))"},
    {"Hb", "foot(B, line(C, A))"},
    {"Hc", "foot(C, line(A, B))"},
    {"Ta", "intersection(bisector(B, A, C), line(B, C))"},
    {"Tb", "intersection(bisector(A, B, C), line(C, A))"}};

const std::string scalene = "A = (3.1, 7.2);B = (-0.2, 0.7);C = (9.3, 0.1);";

/// Asks for a triangle from three parts, with the values that they have in the `model`.
std::string triangle_from(const std::array<std::string, 3>& parts,
                          const std::string& model = scalene) {
    std::string givens;
    std::string constraints;
    for (const std::string& part : parts) {
        const Problem measured = read_problem(source(model + "it = " + triangle_parts.at(part)));
        const Value<double> value =
            constant_value(measured.terms, measured.names.back().term).value();
        const auto* point = std::get_if<Point<double>>(&value);
        givens += point != nullptr ? fmt::format("{} = ({}, {});", part, point->x, point->y)
                                   : fmt::format("param {} = {};", part, std::get<double>(value));
        constraints += fmt::format("{} = {};", triangle_parts.at(part), part);
    }
    return givens + "triangle A, B, C;" + constraints;
}

std::array<double, 3> sides_of(const Solved& result, std::size_t figure) {
    const auto side = [&](std::string_view from, std::string_view to) {
        return norm(std::get<Point<double>>(result.value(from, figure)) -
                    std::get<Point<double>>(result.value(to, figure)));
    };
    return {side("B", "C"), side("C", "A"), side("A", "B")};
}

bool finds_model(const Solved& result, const std::string& model) {
    const std::array wanted = sides_of(solved(model), 0);
    for (std::size_t figure = 0; figure < result.answer.figures.listed.size(); ++figure) {
        const std::array found = sides_of(result, figure);
        if (std::equal(found.begin(), found.end(), wanted.begin(),
                       [](double a, double b) { return abs(a - b) < 1e-6 * b; })) {
            return true;
        }
    }
    return false;
}

}  // namespace

TEST_CASE("a textbook construction has as many solutions as the equations have") {
    const Rulebook plain = rules_without("textbook");
    const std::vector<std::array<std::string, 3>> cases{
        {"Pa", "Ma", "I"}, {"Pa", "H", "I"},     {"O", "Ta", "I"},      {"Ma", "H", "Ta"},
        {"G", "Ha", "I"},  {"Ha", "Hb", "Hc"},   {"Ha", "H", "I"},      {"a", "alpha", "ta"},
        {"a", "ma", "s"},  {"ha", "hb", "hc"},   {"ha", "ma", "ta"},    {"ha", "mb", "ta"},
        {"ma", "ta", "R"}, {"alpha", "tb", "r"}, {"alpha", "ha", "mb"}, {"alpha", "beta", "ma"}};
    for (const auto& parts : cases) {
        const Solved result = solved(triangle_from(parts));
        CAPTURE(parts, result.steps);
        CHECK(result.answer.plan.is_constructive());
        CHECK(finds_model(result, scalene));
        CHECK(result.count() == solved(triangle_from(parts), {{Listing::all}}, plain).count());
    }
}

TEST_CASE("what ruler and compass cannot build is not called constructive") {
    for (const std::array<std::string, 3>& parts :
         {std::array<std::string, 3>{"O", "H", "I"}, {"R", "r", "s"}}) {
        const Solved result = solved(triangle_from(parts));
        CHECK_FALSE(result.answer.plan.is_constructive());
        CHECK(finds_model(result, scalene));
    }
}

TEST_CASE("special, tiny and huge triangles are not lost") {
    for (const std::string model :
         {"A = (0, 8);B = (-6, 0);C = (6, 0);", "A = (0, 0);B = (12, 0);C = (0, 9);",
          "A = (3e-8, 7e-8);B = (0, 1e-8);C = (9e-8, 0);",
          "A = (3e8, 7e8);B = (0, 1e8);C = (9e8, 0);"}) {
        for (const std::array<std::string, 3>& parts :
             {std::array<std::string, 3>{"ha", "hb", "hc"}, {"Pa", "O", "Tb"}}) {
            const Solved result = solved(triangle_from(parts, model));
            CAPTURE(model, parts, result.steps);
            CHECK(result.answer.plan.is_constructive());
            CHECK(finds_model(result, model));
        }
    }
}

TEST_CASE("rules meet the geometry, however it is worded") {
    const std::string start = "X = (3, 7);U = (4.5, 2.3);V = (3.5, 2.8);triangle X, Y, Z;";
    const std::string circumcenter = "U = circumcenter(X, Y, Z);";
    const std::string incenter = "V = incenter(Z, Y, X);";
    const std::string equally_far =
        "dist(V, line(X, Y)) = dist(V, line(Y, Z));dist(V, line(X, Y)) = dist(V, line(Z, X));";
    for (const std::string& wording :
         {circumcenter + incenter, "dist(U, X) = dist(U, Y);dist(Z, U) = dist(U, Y);" + incenter,
          "circle k;center(k) = U;on(X, k);on(Y, k);on(Z, k);" + incenter,
          circumcenter + "angle(Y, X, V) = angle(V, X, Z);on(V, bisector(X, Y, Z))",
          circumcenter + equally_far + "require inside(V, X, Y, Z)"}) {
        const Solved result = solved(start + wording);
        CAPTURE(wording, result.steps);
        CHECK(result.answer.plan.is_constructive());
        CHECK(result.count() == "2");
        CHECK(contains(result.steps, "the midpoint of the arc"));
    }
}

TEST_CASE("a point as far from three sides may be an excentre") {
    const Solved result = solved(
        "A = (0, 0);B = (10, 0);V = (12, 3);triangle A, B, C;"
        "dist(V, line(A, B)) = dist(V, line(B, C));dist(V, line(A, B)) = dist(V, line(C, "
        "A));require y(C) > 0");
    CHECK(result.count() == "1");
    CHECK_FALSE(contains(result.steps, "incentre"));
}

TEST_CASE("the classical problems") {
    const std::vector<std::array<std::string, 3>> cases{
        {"apollonius", "8", "Gergonne"},
        {"castillon", "2", "Steiner"},
        {"malfatti", "1", "Malfatti"},
        {"golden-section", "1", "right triangle with the legs AB and AB / 2"},
        {"square-in-triangle", "2", "trial square"}};
    for (const auto& [name, count, idea] : cases) {
        const Solved result = solved(project_text("examples/" + name + ".gcs"));
        CAPTURE(name, result.steps);
        CHECK(result.answer.plan.is_constructive());
        CHECK(result.count() == count);
        CHECK(contains(result.steps, idea));
        CHECK(command({"steps", project_path("examples/" + name + ".gcs"), "--ruler-compass"})
                  .status == 0);
    }
}

TEST_CASE("two sides and a median take an analysis and four steps") {
    const Solved result = solved(project_text("examples/median.gcs"));
    CHECK(std::count(result.steps.begin(), result.steps.end(), '\n') == 5);
    CHECK(contains(result.steps, "parallelogram"));
    CHECK(result.count() == "1");
}

TEST_CASE("a similar figure is scaled only where one length is given") {
    CHECK(solved(triangle_from({"alpha", "beta", "ma"})).uses("similar_figure"));
    CHECK_FALSE(solved(triangle_from({"alpha", "ha", "mb"})).uses("similar_figure"));
}

TEST_CASE("lengths are constructed from equations only where drawing fails") {
    CHECK(solved(triangle_from({"a", "alpha", "ta"})).uses("proportionals"));
    CHECK_FALSE(solved(triangle_from({"ha", "ma", "ta"})).uses("proportionals"));
}

TEST_CASE("a textbook construction starts with the sketched figure, where it was drawn") {
    for (const double side : {1.0, -1.0}) {
        const Solved result = solved(fmt::format(
            "point A near (20, {});point B near (17, 0);point C near (27, 0);triangle A, B, C;"
            "dist(A, line(B, C)) = 7;dist(B, line(C, A)) = 7.1;dist(C, line(A, B)) = 9.2",
            7 * side));
        CHECK(!result.answer.plan.glossary.reasons.empty());
        CHECK(norm(std::get<Point<double>>(result.value("A")) - Point<double>{20, 7 * side}) < 0.2);
        CHECK(norm(std::get<Point<double>>(result.value("C")) - Point<double>{27, 0}) < 0.2);
    }
}

TEST_CASE("with no figure, the textbook's step that fails is named") {
    const Run run = command({"solve", project_path("examples/median.gcs"), "--set", "b=20"});
    CHECK(run.status == 1);
    CHECK(contains(run.out, "Step 3 fails: one circle lies inside the other"));
    CHECK(contains(run.out, "[It fails if the circles do not meet.]"));
}

TEST_CASE("a teacher can leave out rules and files of rules") {
    const std::string median = project_path("examples/median.gcs");
    const Run other = command({"steps", median, "--without", "doubled_median"});
    CHECK(other.status == 0);
    CHECK_FALSE(contains(other.out, "parallelogram"));
    CHECK(contains(command({"steps", median, "--without", "textbook"}).out, "quadratic"));
    CHECK(contains(command({"steps", median, "--without", "textbook,quadratic_equation"}).out,
                   "numerically"));
    CHECK(command({"solve", median, "--without", "textbook,quadratic_equation,numeric_block"})
              .status == 3);
    CHECK_FALSE(contains(command({"rules", "--without", "triangle-metric"}).out, "law_of_sines"));
    const Run misspelt = command({"steps", median, "--without", "tales"});
    CHECK(misspelt.status == 2);
    CHECK(contains(misspelt.err, "did you mean `thales`?"));
    CHECK(command({"steps", median, "--without", "intersection"}).status == 2);
}

TEST_CASE("easy and large problems do not open the textbook") {
    bool opened = false;
    const auto first = built_in_rules().first();
    const Rulebook rules({first.begin(), first.end()}, [&] {
        opened = true;
        return std::vector<Rule>();
    });
    for (const std::string name : {"three-sides", "bracket", "four-bar", "ambiguous-case"}) {
        CHECK(solved(project_text("examples/" + name + ".gcs"), {}, rules).answer.figures.first);
    }
    CHECK_FALSE(opened);
    solved(project_text("examples/median.gcs"), {}, rules);
    CHECK(opened);
}

}  // namespace gcs::core::test
