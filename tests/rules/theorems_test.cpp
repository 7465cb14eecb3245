// Every theorem, with a problem on which it fires and a near miss on which it does not.
#include <map>

#include "engine/facts/deduction.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

bool theorem_fires(const std::string& name, const std::string& statements) {
    const Problem problem = read_problem(source("point A, B, C, D;line l, m, n;" + statements));
    const FactStore facts = deduce(problem, built_in_rules().first());
    return std::any_of(facts.inferences.begin(), facts.inferences.end(),
                       [&](const Inference& inference) {
                           return built_in_rules().first()[inference.rule].name == name;
                       });
}

// clang-format off
const std::map<std::string, std::pair<std::string, std::string>> theorem_cases{
    {"line_through_points", {"l = line(A, B)", "on(A, l);on(B, l)"}},
    {"arm_has_length", {"angle(A, B, C) = 30", "angle(l, m) = 30"}},
    {"opposite_headings", {"turn(A, B, C, D) = 9;direction(B, A) = 5", "turn(A, B, C, D) = 9;direction(A, B) = 5"}},
    {"coordinates", {"A = (1, 2)", "x(A) = 1"}},
    {"polar_coordinates", {"A = polar(B, 1, 2)", "A = along(B, C, 1)"}},
    {"point_along", {"A = along(B, C, 1)", "A = polar(B, 1, 2)"}},
    {"tracked_parallel", {"D = along(C, segment(A, B), 1)", "D = along(A, segment(A, B), 1)"}},
    {"rotation_keeps_distance", {"A = rotate(B, C, 30)", "A = rotate(B, B, 30)"}},
    {"inversion", {"A = invert(B, circle(C, 1))", "A = foot(B, circle(C, 1))"}},
    {"opposite_sides", {"parallelogram ABCD", "trapezoid ABCD"}},
    {"crossing_lines", {"A = intersection(l, m)", "A = intersection(l, circle(B, 1))"}},
    {"line_at_angle", {"l = axis(A, 30)", "angle(l, x_axis) = 30"}},
    {"parallel_through_point", {"l = parallel_through(m, A)", "parallel(l, m);on(A, l)"}},
    {"perpendicular_through_point", {"l = perpendicular_through(m, A)", "perpendicular(l, m);on(A, l)"}},
    {"perpendicular_bisector", {"l = perpendicular_bisector(A, B)", "l = bisector(A, B, C)"}},
    {"bisector_through_vertex", {"l = bisector(A, B, C)", "l = perpendicular_bisector(A, B)"}},
    {"foot_of_perpendicular", {"A = foot(B, l)", "dist(B, l) = 1"}},
    {"reflection_in_line", {"symmetric(A, B, l)", "symmetric(A, B, C)"}},
    {"reflection_in_point", {"A = reflection(B, C)", "A = reflection(B, l)"}},
    {"circumcenter", {"D = circumcenter(A, B, C)", "D = centroid(A, B, C)"}},
    {"orthocenter", {"D = orthocenter(A, B, C)", "D = centroid(A, B, C)"}},
    {"incenter", {"D = incenter(A, B, C)", "D = centroid(A, B, C)"}},
    {"circle_has_radius", {"circle k", "dist(A, B) = 1"}},
    {"circle_of_center_and_radius", {"circle k", "dist(A, B) = 1"}},
    {"circle_about_center", {"k = circle(A, 1)", "dist(A, B) = 1"}},
    {"circle_through_point", {"k = circle(A, B)", "k = circle(A, 1)"}},
    {"circumcircle", {"k = circle(A, B, C)", "k = incircle(A, B, C)"}},
    {"incircle", {"k = incircle(A, B, C)", "k = circle(A, B, C)"}},
    {"excircle_touches_sides", {"k = excircle(A, B, C)", "k = incircle(A, B, C)"}},
    {"point_on_circle", {"circle k;on(A, k)", "circle k;on(A, l)"}},
    {"line_touches_circle", {"circle k;tangent(k, l)", "circle k, j;tangent(k, j)"}},
    {"circles_touch", {"circle k, j;tangent(k, j)", "circle k, j;concentric(k, j)"}},
    {"one_line_through_two_points", {"s = line(A, B);on(A, l);on(B, l)", "on(A, m);on(B, m);on(A, l);on(B, l)"}},
    {"one_point_on_two_lines", {"A = intersection(l, m);on(B, l);on(B, m)", "A = intersection(l, m);on(B, l);on(B, n)"}},
    {"one_parallel_through_a_point", {"parallel(l, m);on(A, l);on(A, m)", "parallel(l, m);on(A, l);on(B, m)"}},
    {"one_perpendicular_through_a_point", {"perpendicular(l, m);perpendicular(n, l);on(A, m);on(A, n)",
                                           "perpendicular(l, m);perpendicular(n, l);on(A, m);on(B, n)"}},
    {"midpoint_on_line", {"C = midpoint(A, B);on(A, l);on(B, l)", "C = midpoint(A, B);on(A, l);on(B, m)"}},
    {"other_end_on_line", {"C = midpoint(A, B);on(A, l);on(C, l)", "C = midpoint(A, B);on(A, l);on(C, m)"}},
    {"no_distance_to_point", {"dist(A, B) = 0", "dist(A, B) = 0.001"}},
    {"no_distance_to_line", {"dist(A, l) = 0", "dist(A, l) = 0.001"}},
    {"radius_at_point_of_contact", {"circle k;tangent(l, k);on(A, l);on(A, k)", "circle k;tangent(l, k);on(A, l);on(B, k)"}},
    {"contact_on_line_of_centers", {"circle k, j;tangent(j, k);on(A, j);on(A, k)", "circle k, j;on(A, j);on(A, k)"}},
    {"sides_cross_at_first_corner", {"triangle A, B, C;l = line(A, B);m = line(A, C)", "l = line(A, B);m = line(A, C)"}},
    {"sides_cross_at_second_corner", {"triangle A, B, C;l = line(A, B);m = line(B, C)", "l = line(A, B);m = line(B, C)"}},
    {"sides_cross_at_third_corner", {"triangle A, B, C;l = line(C, B);m = line(A, C)", "l = line(C, B);m = line(A, C)"}},
    {"center_over_middle_of_chord", {"l = line(A, B);dist(C, A) = dist(C, B)", "l = line(A, B);dist(C, A) = dist(D, B)"}},
    {"base_angles", {"l = line(A, B);m = line(C, A);n = line(C, B);dist(C, A) = dist(C, B)",
                     "l = line(A, B);m = line(C, A);n = line(C, B);dist(C, A) = dist(D, B)"}},
    {"mirrored_lines", {"symmetric(A, B, l);on(C, l);m = line(C, A);n = line(C, B)", "symmetric(A, B, l);m = line(C, A);n = line(C, B)"}},
    {"bisector_halves_angle", {"l = bisector(A, B, C);m = line(B, A);n = line(B, C)", "l = bisector(A, B, C);m = line(B, A);n = line(A, C)"}},
};
// clang-format on

}  // namespace

TEST_CASE("each theorem fires, and not on a near miss") {
    for (const Rule& rule : built_in_rules().first()) {
        if (rule.type == Rule::Type::theorem) {
            CAPTURE(rule.name);
            REQUIRE(theorem_cases.contains(rule.name));
            CHECK(theorem_fires(rule.name, theorem_cases.at(rule.name).first));
            CHECK_FALSE(theorem_fires(rule.name, theorem_cases.at(rule.name).second));
        }
    }
}

}  // namespace gcs::core::test
