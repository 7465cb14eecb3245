// Every rule that builds something, with a problem that it solves and a near miss that it leaves.
#include <map>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

struct ConstructionCase {
    std::string fires;
    std::string count;
    std::string near_miss;
};

const std::string givens = "A = (0, 0);B = (8, 0);C = (2, 6);";
const std::string on_axis = givens + "point P;on(P, x_axis);";
const std::string kite =
    "dist(P, R) = 3;dist(P, S) = 4;dist(R, S) = 3.5;dist(Q, R) = 4.2;dist(Q, S) = 3.3;";
const std::string four_sides =
    "polygon A, B, C, D;dist(A, B) = 5;dist(B, C) = 4;dist(C, D) = 6;dist(D, A) = 7;";
const std::string five_sides =
    "polygon A, B, C, D, E;dist(A, B) = 5;dist(B, C) = 4;dist(C, D) = 6;dist(D, E) = 5;dist(E, A) "
    "= 4;";
const std::string on_circle = "point P, Q, R;k = circle((0, 0), 2);on(P, k);on(Q, k);on(R, k);";

// clang-format off
const std::map<std::string, ConstructionCase> construction_cases{
    {"point_at_coordinates", {"point P;x(P) = 1;y(P) = 2", "1", "point P;x(P) = 1;on(P, x_axis)"}},
    {"lay_off_from_start", {givens + "point P;direction(A, P) = 30;dist(A, P) = 2", "1", givens + "point P;direction(A, P) = 30;dist(B, P) = 6"}},
    {"lay_off_from_end", {givens + "point P;direction(P, A) = 30;dist(A, P) = 2", "1", givens + "point P;direction(A, P) = 30;dist(A, P) = 2"}},
    {"lay_off_backward", {"point P, Q;horizontal(line(P, Q));dist(P, Q) = 2;on(Q, circle((1, 1), 3));x(P) = 1", "4",
                          "point P, Q;horizontal(line(P, Q));dist(P, Q) = 2;on(P, circle((1, 1), 3));x(Q) = 1"}},
    {"fourth_corner", {givens + "point P;midpoint(A, P) = midpoint(B, C)", "1", givens + "point P;midpoint(A, P) = foot(A, line(B, C))"}},
    {"other_end", {givens + "point P;A = midpoint(B, P)", "1", givens + "P = midpoint(A, B)"}},
    {"mirror_back", {givens + "point P;symmetric(P, C, x_axis)", "1", givens + "point P;symmetric(C, P, x_axis)"}},
    {"turn_back", {on_circle + "dist(P, Q) = dist(Q, R);dist(Q, R) = dist(R, P);x(R) + y(R) = 1", "4",
                   on_circle + "dist(P, Q) = dist(Q, R);y(R) = 1;y(P) = 0"}},
    {"center_of_rotation", {givens + "point P;B = rotate(A, P, 60)", "1", givens + "point P;B = rotate(P, A, 60)"}},
    {"scale_back", {givens + "point P;B = dilate(P, C, 3)", "1", givens + "P = dilate(B, C, 3)"}},
    {"center_of_scaling", {givens + "point P;B = dilate(C, P, 3)", "1", givens + "point P;B = dilate(P, C, 3)"}},
    {"line_by_point_and_direction", {givens + "line l;on(C, l);angle(l, x_axis) = 30", "2", givens + "line l;on(C, l);on(A, l)"}},
    {"line_by_two_points", {givens + "line l;on(C, l);on(A, l)", "1", givens + "line l;on(C, l);vertical(l)"}},
    {"tangent_in_direction", {givens + "line l;vertical(l);dist(C, l) = 1", "2", givens + "line l;on(A, l);dist(C, l) = 1"}},
    {"tangent_from_point", {givens + "line l;on(A, l);dist(C, l) = 1", "2", givens + "line l;vertical(l);dist(C, l) = 1"}},
    {"common_tangent", {givens + "line l;dist(A, l) = 2;dist(B, l) = 1", "4", givens + "line l;on(A, l);dist(B, l) = 1"}},
    {"point_on_line", {on_axis + "dist(C, P) = 7", "2", givens + "point P;dist(A, P) = 7;dist(C, P) = 7"}},
    {"circle_about_point", {on_axis + "dist(C, P) = 7", "2", on_axis + "dist(C, P) = dist(B, P)"}},
    {"parallel_at_distance", {on_axis + "dist(P, line(A, C)) = 1", "2", on_axis + "on(P, line(B, C))"}},
    {"equally_far_from_points", {on_axis + "dist(C, P) = dist(B, P)", "1", on_axis + "dist(C, P) = dist(B, A)"}},
    {"equally_far_from_lines", {on_axis + "dist(P, line(A, C)) = dist(P, line(B, C))", "2", on_axis + "dist(P, line(A, C)) = dist(A, line(B, C))"}},
    {"inscribed_angle", {givens + "point P;angle(A, P, B) = 50;y(P) = 5", "2", givens + "point P;angle(P, A, B) = 50;y(P) = 5"}},
    {"given_abscissa", {on_axis + "x(P) = 3", "1", givens + "point P;y(P) = 3;on(P, y_axis)"}},
    {"given_ordinate", {givens + "point P;y(P) = 3;on(P, y_axis)", "1", on_axis + "x(P) = 3"}},
    {"solve_sum", {on_axis + "x(P) + 1 = 3", "1", on_axis + "x(P) = 1 + 3"}},
    {"solve_minuend", {on_axis + "x(P) - 1 = 3", "1", on_axis + "1 - x(P) = 3"}},
    {"solve_subtrahend", {on_axis + "1 - x(P) = 3", "1", on_axis + "x(P) - 1 = 3"}},
    {"solve_negation", {on_axis + "-x(P) = 3", "1", on_axis + "x(P) = -3"}},
    {"solve_factor", {on_axis + "2 * x(P) = 3", "1", on_axis + "x(P) = 2 * 3"}},
    {"solve_dividend", {on_axis + "x(P) / 2 = 3", "1", on_axis + "2 / x(P) = 3"}},
    {"solve_divisor", {on_axis + "2 / x(P) = 3", "1", on_axis + "x(P) / 2 = 3"}},
    {"solve_square", {on_axis + "x(P)^2 = 3", "2", on_axis + "x(P)^3 = 3"}},
    {"solve_product_with_itself", {on_axis + "x(P) * x(P) = 3", "2", on_axis + "x(P) * x(B) = 3"}},
    {"solve_root", {on_axis + "sqrt(x(P)) = 3", "1", on_axis + "x(P) = sqrt(3)"}},
    {"solve_absolute_value", {on_axis + "abs(x(P)) = 3", "2", on_axis + "x(P) = abs(3)"}},
    {"distance_of_touching_circles", {on_axis + "tangent(circle(P, 1), circle(C, 8))", "4", givens + "circle k;center(k) = A;tangent(k, circle(C, 1))"}},
    {"radius_of_touching_circle", {givens + "circle k;center(k) = A;tangent(k, circle(C, 1))", "2", on_axis + "tangent(circle(P, 1), circle(C, 8))"}},

    {"definition", {givens, "1", "point P, Q;dist(P, Q) = 1"}},
    {"intersection", {on_axis + "on(P, line(B, C))", "1", on_axis}},
    {"condition", {on_axis + "dist(C, P) = 7;require x(P) > 0", "1", on_axis + "dist(C, P) = 7"}},
    {"first_side", {"point P, Q;dist(P, Q) = 1", "1", on_axis + "dist(P, A) = 1"}},
    {"span_of_part", {givens + "point P, Q, R, S;P = A;" + kite + "dist(Q, B) = 7.5", "8", givens + "point P, Q, R, S;P = A;" + kite + "on(R, x_axis)"}},
    {"merge_parts", {givens + "point P, Q, R, S;P = A;" + kite + "dist(Q, B) = 7.5", "8", "point P, Q, R, S;" + kite}},
    {"parallelogram", {four_sides + "turn(A, D, B, C) = 25", "2", four_sides + "turn(A, D, A, B) = 85"}},
    {"polygon", {five_sides + "turn(A, B, C, D) = 150;turn(B, C, D, E) = 140", "2", five_sides + "turn(A, B, B, C) = 70;turn(B, C, C, D) = 80"}},
    {"regular_polygon", {on_circle + "dist(P, Q) = dist(Q, R);dist(Q, R) = dist(R, P);horizontal(line(P, Q))", "4",
                         on_circle + "dist(P, Q) = dist(Q, R);on(Q, y_axis);x(P) = 1"}},
    {"linear_equations", {"point P;x(P) + y(P) = 3;x(P) - y(P) = 1", "1", "point P;x(P) + y(P) = 3;y(P) = 1"}},
    {"quadratic_equation", {givens + "circle k;on(A, k);on(C, k);tangent(k, axis(B, 90))", "2", givens + "circle k;on(A, k);on(C, k);on(B, k)"}},
    {"touching_sphere", {"space;sphere s;on((0, 0, 0), s);on((2, 0, 0), s);on((0, 2, 0), s);tangent(s, sphere((0, 0, 5), 1))", "2",
                         "space;sphere s;on((0, 0, 0), s);on((2, 0, 0), s);on((0, 2, 0), s);on((0, 0, 5), s)"}},
    {"handle", {"point P;on(P, x_axis)", "1", "point P;on(P, x_axis);on(P, y_axis)"}},
    {"numeric_block", {on_axis + "x(P)^3 + x(P) = 3", "1", on_axis + "2 * x(P) + x(P) = 3"}},
};
// clang-format on

Solved plainly_solved(const std::string& problem) {
    static const Rulebook rules = rules_without("textbook");
    return solved(problem, {{Listing::all}}, rules);
}

/// A rule from a file has fired if the steps would be others without it.
bool construction_fires(const Rule& rule, const std::string& problem) {
    const Solved result = plainly_solved(problem);
    if (rule.type == Rule::Type::structural) {
        return rule.name == "condition" ? contains(result.steps, "Take the one for which")
                                        : result.uses(rule.name);
    }
    std::vector<Rule> others(built_in_rules().first().begin(), built_in_rules().first().end());
    std::erase_if(others, [&](const Rule& other) { return other.name == rule.name; });
    return result.uses(rule.name) ||
           result.steps != solved(problem, {{Listing::all}}, Rulebook(others)).steps;
}

}  // namespace

TEST_CASE("each construction fires, and not on a near miss") {
    for (const Rule& rule : built_in_rules().first()) {
        if (rule.type != Rule::Type::theorem && !rule.textbook) {
            CAPTURE(rule.name);
            REQUIRE(construction_cases.contains(rule.name));
            const ConstructionCase& example = construction_cases.at(rule.name);
            const Solved result = plainly_solved(example.fires);
            CAPTURE(result.steps);
            CHECK(construction_fires(rule, example.fires));
            CHECK(result.count() == example.count);
            CHECK_FALSE(construction_fires(rule, example.near_miss));
        }
    }
}

TEST_CASE("polygon simplification has three cases") {
    const std::string lengths =
        "polygon A, B, C, D, E, F;dist(B, C) = 4;dist(D, E) = 5;dist(E, F) = 4.5;dist(F, A) = 3.5;";
    const std::string angles =
        "turn(A, B, C, D) = 115;turn(A, B, D, E) = 175;turn(B, C, F, A) = -110;";
    const Solved one = solved(lengths + angles + "turn(C, D, E, F) = 125;turn(D, E, B, C) = -120");
    CHECK(contains(one.steps, "with lines in the directions of"));
    CHECK(one.count() == "1");
    const Solved two = solved(lengths + angles + "turn(B, C, E, F) = -170;dist(C, D) = 3");
    CHECK(contains(two.steps, "cut it with the circle"));
    CHECK(two.count() == "2");
    const Solved three = solved(lengths + angles + "dist(A, B) = 6;dist(C, D) = 3");
    CHECK(contains(three.steps, "build the triangle"));
    CHECK(three.count() == "2");
}

TEST_CASE("a polygon's side may be the span of a cluster, inside a larger figure") {
    const Solved result =
        solved("point P, Q, R, S, C, D, E;" + kite +
               "dist(Q, C) = 4;dist(C, D) = 6;dist(D, P) = 5;turn(P, D, Q, C) = 25;"
               "dist(E, C) = 5;dist(E, D) = 5;require not same_side(P, Q, line(R, S))");
    CHECK(result.uses("parallelogram"));
    CHECK(result.answer.plan.is_constructive());
    CHECK(result.count() == "8");
}

TEST_CASE("three clusters may share a line or a circle") {
    const std::string pair = "dist(P, R) = 3;dist(P, S) = 4;dist(R, S) = 3.5;";
    const Solved by_line = solved(givens + "point P, R, S;line l;P = A;" + pair +
                                  "dist(R, l) = 1;dist(S, l) = 2;on(B, l)");
    CHECK(by_line.uses("merge_parts"));
    CHECK(by_line.count() == "16");
    const Solved by_circle = solved(givens + "point P, R, S;circle k;P = A;" + pair +
                                    "on(R, k);on(S, k);radius(k) = 2;dist(center(k), B) = 7.5");
    CHECK(by_circle.uses("merge_parts"));
    CHECK(by_circle.count() == "8");
}

TEST_CASE("equations with squares are constructions") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"circle k;tangent(k, circle((0, 0), 1));tangent(k, circle((9, 1), 2));tangent(k, "
         "circle((3, 8), 1.5))",
         "8"},
        {"point P, Q;on(P, x_axis);on(Q, y_axis);x(P) = y(Q) + 1;on((1, 1), line(P, Q))", "2"},
        {"point P, Q;y(P) = 1;x(Q) = 1;dist(P, origin) = dist(Q, origin);dist(P, Q) = 6", "4"}};
    for (const auto& [problem, count] : cases) {
        const Solved result = plainly_solved(problem);
        CAPTURE(problem, result.steps);
        CHECK(result.answer.plan.is_constructive());
        CHECK(result.count() == count);
    }
}

}  // namespace gcs::core::test
