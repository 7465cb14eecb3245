// Every textbook rule, with a figure that it applies to and a near miss that it does not.
#include <fmt/core.h>

#include <map>
#include <numeric>

#include "engine/sampling/rule_check.hpp"
#include "engine/textbook/ways.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

textbook::Theory theory_of(const std::string& text) {
    CAPTURE(text);
    const Problem problem = read_problem(source(text));
    const std::vector<TermId> givens = textbook::given_terms(problem.terms);
    const auto samples = textbook::find_samples(problem.terms, givens, std::nullopt, false);
    REQUIRE(samples);
    return theory_of(problem, built_in_rules().all(), givens, samples.value());
}

/// A theorem has fired, or a construction gives its target in all samples.
bool applies(const Rule& rule, textbook::Theory& theory) {
    const auto& citations = theory.citations;
    if (!rule.builds()) {
        return std::any_of(citations.begin(), citations.end(),
                           [&](const Citation& citation) { return citation.rule == rule.name; });
    }
    textbook::Ways ways(theory, {&rule, 1}, {});
    std::vector<textbook::WayId> found(ways.input_counts().size());
    std::iota(found.begin(), found.end(), 0);
    for (FactId id = 0; id < theory.facts.fact_count(); ++id) {
        if (const Fact& fact = theory.facts[id];
            fact.is<op::Offset>() || fact.is<op::OffCircle>()) {
            const auto& moved = ways.moving(fact.operands[0], fact.operands[1]);
            found.insert(found.end(), moved.begin(), moved.end());
        }
    }
    return std::any_of(found.begin(), found.end(), [&](textbook::WayId id) {
        return ways[id].rule == &rule && ways.attempt(id) != no_entity;
    });
}

struct Case {
    std::string shared;
    std::string applies;
    std::string near_miss;
};

// A point to spare keeps three others from being taken for a triangle.
const std::string pq = "point O, P, Q, Z;";
const std::string p_on_line = pq + "line l;on(P, l);";
const std::string p_on_circle = pq + "circle k;on(P, k);";
const std::string two_lines = "point A, B, P, Z;line l, m;on(P, l);on(P, m);";
const std::string fixed = "A = (0, 0);B = (9, 1);C = (3, 8);D = (8, 7);";
const std::string circles =
    fixed + "k1 = circle(A, 1.1);k2 = circle(B, 2.1);k3 = circle(C, 1.5);circle k;";
const std::string steps = "point A, B, C, D;line l;";
const std::string upright =
    fixed + "point R, S;l = line(A, B);on(S, line(A, C));parallel(line(R, S), l);";
const std::string chord = "point A;line m;on(A, m);dist(P, Q) = 2;";
const std::string equally_far = fixed + "line l;dist(A, l) = dist(B, l);";
const std::string arms = fixed + "l = line(A, B);m = line(A, C);";
const std::string on_line = fixed + "point P;on(P, line(A, B));";
const std::string in_line = "dist(O, Q) = 2 * dist(O, P);";

// clang-format off
const std::map<std::string, Case> textbook_cases{
    {"angle_of_arms", {"point A, B, C, D;", "angle(A, B, C) = 50", "turn(A, B, C, D) = 50"}},
    {"angle_of_turn", {"point A, B, C, D;", "turn(A, B, C, D) = 50", "angle(A, B, C) = 50"}},
    {"shifted_side", {"polygon A, B, C, D;", "angle(line(A, D), line(B, C)) = 50", "angle(line(A, D), line(B, D)) = 50"}},
    {"shifted_leg", {"polygon A, B, C, D;", "parallel(line(A, D), line(B, C))", "angle(line(A, D), line(B, C)) = 1"}},
    {"right_angle", {"line l, m;", "angle(l, m) = 90", "angle(l, m) = 89"}},
    {"foot_of_right_angle", {two_lines + "on(A, m);", "perpendicular(l, m)", "angle(l, m) = 89"}},
    {"distance_to_foot", {"point A;line l;", "F = foot(A, l)", "dist(A, l) = 1"}},
    {"equilateral_triangle", {"point A, B, C, D;dist(A, B) = dist(B, C);", "dist(C, A) = dist(A, B)", "dist(C, D) = dist(A, B)"}},
    {"perpendicular_through", {"point P;line l, m;perpendicular(l, m);", "on(P, m)", "dist(P, m) = 1"}},
    {"parallel_through", {"point P;line l, m;parallel(l, m);", "on(P, m)", "dist(P, m) = 1"}},
    {"parallel_tangent", {"point P;line l, m;dist(P, m) = 1;", "parallel(l, m)", "perpendicular(l, m)"}},
    {"perpendicular_tangent", {"point P;line l, m;dist(P, m) = 1;", "perpendicular(l, m)", "parallel(l, m)"}},
    {"arm_of_angle", {"point P;line l, m;angle(l, m) = 50;on(P, m);", "on(P, l)", "dist(P, l) = 1"}},
    {"line_across_at_angle", {"point P;line l, m;angle(l, m) = 50;", "on(P, m)", "dist(P, m) = 1"}},
    {"other_arm_of_bisected_angle", {steps + "m = line(B, A);n = line(B, C);", "l = bisector(A, B, C)", "l = bisector(A, B, D)"}},
    {"equal_inclination_either_way", {steps + "m = line(B, A);n = line(B, C);", "l = bisector(A, B, C)", "l = bisector(A, B, D)"}},
    {"bisector_of_lines", {steps + "m = line(B, A);n = line(B, C);", "l = bisector(A, B, C)", "l = bisector(A, B, D)"}},
    {"angle_from_lines", {"line l, m;", "angle(l, m) = 50", "parallel(l, m)"}},
    {"angle_from_cosine", {"point A, B, C, D;", "u = cos(angle(A, B, C))", "u = cos(turn(A, B, C, D))"}},
    {"angle_from_sine", {"point A, B, C, D;", "u = sin(angle(A, B, C))", "u = sin(turn(A, B, C, D))"}},

    {"point_on_known_circle", {"point P;circle k;", "on(P, k)", "dist(P, center(k)) = 1"}},
    {"triangle_from_sides", {"point A, P;dist(A, P) = 2;", "point B, C;dist(B, P) = 3", "line l;dist(P, l) = 3"}},
    {"thales", {two_lines + "on(A, l);on(B, m);", "perpendicular(l, m)", "angle(l, m) = 89"}},
    {"arc_of_angle", {two_lines + "on(A, l);angle(l, m) = 50;", "on(B, m)", "on(B, l)"}},
    {"apollonius_circle", {"point A, B, C, P;", "3 * dist(P, A) = 2 * dist(P, B)", "3 * dist(P, A) = 2 * dist(C, B)"}},
    {"halves_of_segment", {pq, "O = midpoint(P, Q)", "dist(O, P) = 2"}},

    {"midpoint_as_homothety", {pq, "O = midpoint(P, Q)", "dist(O, P) = 2"}},
    {"scaled_line", {p_on_line + "point R;", "O = midpoint(P, Q)", "dist(O, P) = dist(Q, R)"}},
    {"scaled_circle", {p_on_circle + "point R;", "O = midpoint(P, Q)", "dist(O, P) = dist(Q, R)"}},
    {"line_in_ratio", {p_on_line + in_line, "collinear(O, P, Q)", ""}},
    {"circle_in_ratio", {p_on_circle + in_line, "collinear(O, P, Q)", ""}},
    {"shifted_line", {"point A, B, C;line l;on(A, l);", "triangle A, B, C", "point D"}},
    {"shifted_circle", {"point A, B, C, D;circle k;on(midpoint(B, C), k);", "triangle A, B, C", ""}},
    {"known_chord_on_line", {p_on_line + chord, "parallel(line(P, Q), m)", "angle(line(P, Q), m) = 1"}},
    {"known_chord_on_circle", {p_on_circle + chord, "parallel(line(P, Q), m)", "angle(line(P, Q), m) = 1"}},
    {"mirror_both_ways", {pq + "line m;", "symmetric(P, Q, m)", "symmetric(P, Q, O)"}},
    {"mirrored_line", {p_on_line + "line m;", "symmetric(P, Q, m)", "symmetric(P, Q, O)"}},
    {"mirrored_circle", {p_on_circle + "line m;", "symmetric(P, Q, m)", "symmetric(P, Q, O)"}},
    {"reflected_ray", {pq + "point R;line l;angle(line(O, P), l) = angle(line(O, Q), l);", "on(O, l)", "on(R, l)"}},
    {"turned_line", {p_on_line + "point R;angle(P, O, Q) = 50;", "dist(O, P) = dist(O, Q)", "dist(O, P) = dist(R, Q)"}},
    {"turned_circle", {p_on_circle + "point R;angle(P, O, Q) = 50;", "dist(O, P) = dist(O, Q)", "dist(O, P) = dist(R, Q)"}},
    {"rotated_line", {p_on_line, "Q = rotate(P, O, 50)", "Q = dilate(P, O, 50)"}},
    {"rotated_circle", {p_on_circle, "Q = rotate(P, O, 50)", "Q = dilate(P, O, 50)"}},
    {"spiral_similarity_of_line", {p_on_line + "point R;" + in_line, "angle(P, O, Q) = 50", "angle(P, O, R) = 50"}},
    {"legs_of_right_angle", {pq + "point R;perpendicular(line(O, P), line(O, Q));", "dist(O, P) = dist(O, Q)", "dist(O, P) = dist(O, R)"}},
    {"varignon", {fixed + "point P, Q, R, S;A = midpoint(P, Q);B = midpoint(Q, R);", "C = midpoint(R, S)", "C = midpoint(Q, S)"}},
    {"corner_from_midpoints", {"point P, Q, R, S;K = midpoint(P, Q);L = midpoint(Q, R);", "M = midpoint(R, P)", "M = midpoint(R, S)"}},
    {"square_by_homothety", {upright, "dist(S, R) = dist(S, l)", "dist(S, R) = dist(S, D)"}},
    {"rectangle_by_homothety", {upright, "dist(S, R) = 2 * dist(S, l)", "dist(S, R) = 2 * dist(S, D)"}},
    {"square_through_points", {fixed + "polygon P, Q, R, S;on(A, line(P, Q));on(B, line(Q, R));on(D, line(R, S));on(C, line(S, P));"
        "perpendicular(line(P, Q), line(Q, R));parallel(line(P, Q), line(R, S));parallel(line(P, S), line(Q, R));",
        "dist(P, Q) = dist(Q, R)", "dist(P, Q) = 2 * dist(Q, R)"}},

    {"tangent_and_secant", {fixed + "circle k;on(A, k);on(B, k);", "tangent(line(C, D), k)", "on(center(k), line(C, D))"}},
    {"three_chords", {circles + "on(B, k);on(C, k);", "tangent(k, k1)", "on(center(k), k1)"}},
    {"inversion_of_two_circles", {circles + "tangent(k, k1);tangent(k, k2);", "on(D, k)", "dist(D, center(k)) = 5"}},
    {"inversion_of_line_and_circle", {circles + "tangent(k, k1);tangent(k, line(B, C));", "on(D, k)", "dist(D, center(k)) = 5"}},
    {"circle_in_angle", {fixed + "circle k;tangent(k, line(A, B));tangent(k, line(A, C));", "on(D, k)", "dist(D, center(k)) = 5"}},
    {"gergonne", {circles + "tangent(k, k1);tangent(k, k2);", "tangent(k, k3)", "on(center(k), k3)"}},
    {"center_of_similitude", {circles + "tangent(k, k1);tangent(k, k2);", "tangent(k, k3)", "on(center(k), k3)"}},
    {"castillon", {fixed + "k = circle((4, 3), 2);point M, N, P, Q;on(M, k);on(N, k);on(P, k);on(Q, k);on(A, line(M, N));on(B, line(N, P));",
        "on(C, line(P, M))", "on(C, line(P, Q))"}},
    {"malfatti", {fixed + "circle ka, kb, kc;I = incenter(A, B, C);tangent(line(A, B), ka);tangent(line(A, C), ka);"
        "tangent(line(B, A), kb);tangent(line(B, C), kb);tangent(line(C, A), kc);tangent(line(C, B), kc);tangent(ka, kb);tangent(kb, kc);"
        "require between(A, center(ka), I);require between(B, center(kb), I);require between(C, center(kc), I);", "tangent(kc, ka)", ""}},

    {"radius_laid_off", {circles + "tangent(k, k1);tangent(k, k2);", "on(D, k)", "dist(D, center(k)) = 5"}},
    {"orthogonal_circles", {circles + "on(D, k);", "dist(center(k), A)^2 = radius(k)^2 + radius(k1)^2", "dist(center(k), A)^2 = radius(k)^2 - radius(k1)^2"}},
    {"three_touching_circles", {fixed + "circle k, m, n;center(k) = A;center(m) = B;center(n) = C;tangent(k, m);tangent(m, n);", "tangent(n, k)", "on(D, k)"}},
    {"center_on_bisector", {fixed + "circle k;on(D, k);tangent(k, line(A, B));", "tangent(k, line(A, C))", "on(C, k)"}},

    {"sum_laid_off", {pq, "dist(O, P) + dist(O, Q) = 7", "dist(O, P) + dist(Z, Q) = 7"}},
    {"difference_laid_off", {pq, "dist(O, P) - dist(O, Q) = 2", "dist(O, P) - dist(Z, Q) = 2"}},
    {"difference_laid_beyond", {pq, "dist(O, P) - dist(O, Q) = 2", "dist(O, P) - dist(Z, Q) = 2"}},
    {"area_in_any_order", {pq, "area(O, P, Q) = 7", "area(O, P, Q, Z) = 7"}},
    {"area_on_given_base", {fixed + "point P, Q;", "area(A, P, B) = 7", "area(A, P, Q) = 7"}},
    {"halved_triangle", {fixed + "P = along(A, B, 2);point X;on(X, line(B, C));require between(B, X, C);", "area(P, B, X) = area(A, B, C) / 2", "area(P, B, X) = area(A, B, C) / 3"}},
    {"area_of_rectangle", {"polygon A, B, C, D;midpoint(A, C) = midpoint(B, D);", "perpendicular(line(A, B), line(B, C))", "angle(A, B, C) = 89"}},
    {"line_between_two_points", {equally_far, "require not same_side(A, B, l)", "require same_side(A, B, l)"}},
    {"line_beside_two_points", {equally_far, "require same_side(A, B, l)", "require not same_side(A, B, l)"}},
    {"line_equally_far_from_two_points", {equally_far, "on(C, l)", "dist(C, l) = 1"}},
    {"line_equally_far_from_three_points", {equally_far, "dist(C, l) = dist(A, l)", "dist(C, l) = 1"}},
    {"equal_angles_with_two_lines", {arms + "line n;", "angle(l, n) = angle(n, m)", "angle(l, n) = 2 * angle(n, m)"}},
    {"across_the_bisector", {arms + "line n;angle(l, n) = angle(n, m);", "on(D, n)", "dist(D, n) = 1"}},
    {"diagonals_of_kite", {fixed + "point P, Q;require dist(P, Q) > 0;dist(A, P) = dist(A, Q);", "dist(B, P) = dist(B, Q)", "dist(B, P) = dist(C, Q)"}},
    {"axis_of_kite", {arms + "point P, Q, M;on(P, l);on(Q, m);require dist(P, Q) > 0;dist(M, P) = dist(M, Q);", "dist(A, P) = dist(A, Q)", "dist(A, P) = dist(B, Q)"}},
    {"turn_is_rotation", {fixed + "point P, Q;turn(A, P, A, Q) = 50;", "dist(A, P) = dist(A, Q)", "dist(A, P) = dist(B, Q)"}},
    {"angle_is_rotation", {fixed + "point P, Q;angle(P, A, Q) = 50;dist(A, P) = dist(A, Q);", "require ccw(A, P, Q)", ""}},
    {"chain_of_turns", {fixed + "point P, Q, R;Q = rotate(P, A, 50);R = rotate(Q, B, 70);", "P = rotate(R, C, 40)", "P = dilate(R, C, 2)"}},
    {"sides_shifted_to_midpoint", {"polygon A, B, C, D;dist(B, C) = 5;dist(D, A) = 4;", "dist(midpoint(A, B), midpoint(C, D)) = 4.2", "dist(midpoint(A, B), C) = 4.2"}},
    {"sides_of_parallelogram", {"polygon A, B, C, D;", "midpoint(A, C) = midpoint(B, D)", "on(midpoint(A, C), line(B, D))"}},
    {"trial_circle", {arms + "point P;on(P, m);", "dist(P, D) = dist(P, l)", "dist(P, D) = dist(P, B)"}},
    {"trial_circle_in_angle", {arms + "circle k;tangent(k, l);tangent(k, m);", "on(D, k)", "dist(D, center(k)) = 5"}},
    {"trial_chain", {arms + "point X, Y;on(X, l);on(Y, m);dist(B, X) = dist(X, Y);", "dist(X, Y) = dist(Y, C)", "dist(X, Y) = dist(Y, D)"}},
    {"square_about_center", {fixed + "l = line(A, B);point P, R;Q = foot(R, l);A = midpoint(P, Q);", "dist(Q, R) = dist(P, Q)", "dist(Q, R) = dist(A, Q)"}},

    {"along_ray", {fixed + "point P;on(P, line(A, B));", "require between(A, B, P)", ""}},
    {"divided_in_ratio", {on_line + "3 * dist(A, P) = 2 * dist(P, B);", "require between(A, P, B)", "require not between(A, P, B)"}},
    {"divided_inside_or_outside", {on_line, "3 * dist(A, P) = 2 * dist(P, B)", "3 * dist(A, P) = 2 * dist(P, C)"}},
    {"thirds_of_segment", {fixed + "point X, Y;X = midpoint(A, Y);", "Y = midpoint(X, B)", "B = midpoint(X, Y)"}},
    {"parts_of_segment", {"point A, B, P, Q;", "collinear(A, B, P)", "dist(P, line(A, B)) = 1"}},
    {"distance_along_line", {fixed + "point P;", "on(P, line(A, B))", "dist(P, line(A, B)) = 1"}},
    {"distance_to_line_along_line", {fixed + "point P;dist(P, line(C, D)) = dist(P, C);", "on(P, line(A, B))", "dist(P, line(A, B)) = 1"}},
    {"intercept_theorem", {fixed + "point X, Y;on(X, line(C, A));on(Y, line(C, B));", "parallel(line(X, Y), line(A, B))", "parallel(line(X, Y), line(A, D))"}},
    {"cyclic_quadrilateral", {"point A, B, C, D;circle k;on(A, k);on(B, k);on(C, k);", "on(D, k)", "center(k) = D"}},
};
// clang-format on

bool is_about_triangles(const Rule& rule) {
    return rule.premises.size() == 1 && rule.premises[0].is<op::Triangle>();
}

}  // namespace

TEST_CASE("each textbook rule applies, and not to a near miss") {
    textbook::Theory triangle = theory_of("triangle A, B, C");
    textbook::Theory flat = theory_of("point A, B, C;collinear(A, B, C)");
    for (const Rule& rule : built_in_rules().all()) {
        if (!rule.textbook || rule.type == Rule::Type::structural) {
            continue;
        }
        CAPTURE(rule.name);
        if (is_about_triangles(rule)) {
            CHECK(applies(rule, triangle));
            CHECK_FALSE(applies(rule, flat));
            continue;
        }
        REQUIRE(textbook_cases.contains(rule.name));
        const Case& example = textbook_cases.at(rule.name);
        textbook::Theory hit = theory_of(example.shared + example.applies);
        CHECK(applies(rule, hit));
        textbook::Theory miss = theory_of(example.shared + example.near_miss);
        CHECK_FALSE(applies(rule, miss));
    }
}

TEST_CASE("every built-in rule holds on random figures") {
    for (const Rule& rule : built_in_rules().all()) {
        // Two random lines of space never meet.
        if (rule.type != Rule::Type::structural && rule.name != "lines_cross_in_space") {
            CAPTURE(rule.name);
            CHECK(check_rule(rule).verdict == RuleCheck::Verdict::holds);
        }
    }
}

TEST_CASE("the check finds false rules") {
    using enum RuleCheck::Verdict;
    const std::string obtuse =
        "if triangle(A, B, C);then dist(A, H) = 2 * radius(circle(A, B, C)) * cos(angle(B, A, C))";
    const std::vector<std::pair<std::string, RuleCheck::Verdict>> cases{
        {"if M = midpoint(A, B);then dist(A, M) = dist(M, B)", holds},
        {"if M = midpoint(A, B);then dist(A, M) = 0.4999 * dist(A, B)", fails},
        {"if dist(A, M) = dist(M, B);then M = midpoint(A, B)", fails},
        {"if M = midpoint(A, B);means dist(A, M) = dist(M, B)", converse_fails},
        {"if dist(A, M) = r, dist(B, M) = r;known A, B;then on(M, perpendicular_bisector(A, B))",
         holds},
        {"if M = midpoint(A, B);known A, B;means on(M, line(A, B))", converse_fails},
        {"if r^2 = s;known s;then r = sqrt(s)", fails},
        {"if r^2 = s;known s;then r = either(sqrt(s))", holds},
        {obtuse, fails},
        {obtuse + ";provided angle(B, A, C) < 90", holds},
        {"if dist(A, B) = r, r < 0;then A = B", untested}};
    for (const auto& [text, verdict] : cases) {
        CAPTURE(text);
        const std::string header = contains(text, "triangle") ? "textbook;" : "";
        const auto rules = read_rules(source(fmt::format(
            "{}point A, B, C, M;number r, s;let H = orthocenter(A, B, C);rule a;{};say x", header,
            text)));
        CHECK(check_rule(rules.at(0)).verdict == verdict);
    }
}

TEST_CASE("rules --check gives the line and a counterexample") {
    const Run good = command({"rules", "--check", project_path("examples/apollonius.rules")});
    CHECK(good.status == 0);
    CHECK(good.out == "twice_as_far: holds on 60 random figures.\n");
    const Run bad =
        command({"rules", "--check", "-"},
                "point A, B, M;rule a;if dist(A, M) = dist(M, B);then M = midpoint(A, B);say x");
    CHECK(bad.status == 1);
    CHECK(bad.out.starts_with("<stdin>:4:1: error: `a` is false"));
    CHECK(contains(bad.out, "\n  M = ("));
    CHECK(command({"rules", "--check", "-"}, "rule").status == 2);
}

}  // namespace gcs::core::test
