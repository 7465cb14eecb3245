// Each rule of space fires on some problem, and not once a line of that is left out.
#include <set>

#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

const std::string corners = "space;A = (0, 0, 0);B = (4, 0, 0);C = (1, 3, 0);D = (1, 1, 5);";

// After those four points, with the number of solutions.
const std::vector<std::pair<std::string, std::string>> space_cases{
    {"l = line(A, D);p = plane(l, C);q = plane(A, B, C);m = intersection(p, q)", "1"},
    {"E = along(A, B, 1);F = reflection(C, E);G = foot(D, line(A, C));H = foot(D, plane(A, B, C))",
     "1"},
    {"E = intersection(line(D, midpoint(A, B)), plane(A, B, C));F = intersection(line(A, B), "
     "line(E, C))",
     "1"},
    {"l = parallel_through(line(A, B), D);p = parallel_through(plane(A, B, C), D);q = "
     "bisecting_plane(A, B)",
     "1"},
    {"point E;parallelogram ABEC;point F;on(F, line(A, D));perpendicular(line(F, C), line(A, B))",
     "1"},
    {"s = sphere(D, 5.5);point P;on(P, s);on(P, line(A, B))", "2"},
    {"sphere s;center(s) = D;tangent(s, line(A, B))", "1"},
    {"sphere s;center(s) = D;tangent(s, sphere(A, 1))", "2"},
    {"s = sphere(A, 4);plane p;tangent(s, p);on(B, p);on(B, s)", "1"},
    {"line l;on(A, l);on(B, l);m = line(A, B);plane p;on(A, p);on(B, p);on(C, p);q = plane(A, B, "
     "C)",
     "1"},
    {"point P;dist(P, A) = 0", "1"},
    {"point P;on(P, plane(A, B, D));dist(P, plane(A, B, C)) = 2;x(P) = 1", "2"},
    {"point P;dist(P, A) = dist(P, B);y(P) = 1;z(P) = 2", "1"},
    {"point P;on(P, line(C, D));dist(P, plane(A, B, C)) = dist(P, plane(A, B, D))", "2"},
    {"point P;on(P, line(C, D));parallel(line(P, midpoint(A, D)), plane(A, B, C))", "1"},
    {"point P;on(P, line(A, C));angle(A, B, P) = 90", "1"},
    {"point P;angle(A, B, P) = 60;dist(B, P) = 2;z(P) = 1", "2"},
    {"point P;on(P, line(C, midpoint(A, B)));angle(A, P, B) = 90", "2"},
    {"point P;on(P, line(C, midpoint(A, B)));perpendicular(line(P, A), line(P, B))", "2"},
    {"point P;on(P, line(C, D));dihedral(C, A, B, P) = 30", "1"},
    {"point P;on(P, line(C, D));dihedral(P, B, A, C) = 30", "1"},
    {"point P;on(P, line(C, D));volume(A, B, C, P) = 2", "2"},
    {"point P;x(P) = 1;y(P) = 2;z(P) = 3", "1"},
    {"point P;dist(C, P) = 1;angle(B, C, P) = 100;dihedral(A, B, C, P) = 70", "1"},
    {"point P;dist(C, P) = 1;angle(B, C, P) = 100;dihedral(P, C, B, A) = 70", "1"},
    {"point P;midpoint(A, P) = midpoint(B, D)", "1"},
    {"point P;C = midpoint(A, P)", "1"},
    {"point P, Q;on(P, line(A, B));on(Q, line(C, D));perpendicular(line(P, Q), line(A, "
     "B));perpendicular(line(P, Q), line(C, D))",
     "1"},
    {"line l;on(A, l);on(D, l)", "1"},
    {"line l;on(D, l);parallel(l, line(A, B))", "1"},
    {"line l;on(D, l);perpendicular(l, plane(A, B, C))", "1"},
    {"line l;on(l, bisecting_plane(A, B));on(l, bisecting_plane(A, C))", "1"},
    {"line l;on((3, 2, 2), l);meets(l, line(A, B));meets(l, line(C, D))", "1"},
    {"line l;meets(l, line(A, D));meets(l, line(B, (4, 1, 3)));meets(l, line((1, 0, 0), (2, 5, "
     "1)));meets(l, line((3, 0, 0), (0, 4, -2)))",
     "2"},
    {"plane p;on(A, p);on(B, p);on(D, p)", "1"},
    {"plane p;on(intersection(bisecting_plane(A, B), bisecting_plane(A, C)), p);on(D, p)", "1"},
    {"plane p;on(D, p);parallel(p, plane(A, B, C))", "1"},
    {"plane p;on(D, p);perpendicular(p, line(A, B))", "1"},
    {"plane p;on(line(A, B), p);parallel(p, line(C, D))", "1"},
    {"plane p;on(line(A, D), p);perpendicular(p, plane(A, B, C))", "1"},
    {"plane p;dist(D, p) = 1;parallel(p, plane(A, B, C))", "2"},
    {"plane p;dist(A, p) = 1;dist(B, p) = 1;dist(D, p) = 1", "8"},
    {"plane p;dist(A, p) = 1;dist(B, p) = 1;on(D, p)", "4"},
    {"plane p;dist(A, p) = 1;on(B, p);on(D, p)", "2"},
};

/// A locus that is there already has no step, and shows only in the step that uses it.
std::set<std::string> rules_used(const std::string& lines) {
    const std::span<const Rule> rules = built_in_rules().all();
    const Solved result = solved(corners + lines, {.figure_is_enough = true});
    const Plan& plan = result.answer.plan;
    std::set<std::string> used;
    for (const Inference& inference : plan.facts.inferences) {
        used.insert(rules[inference.rule].name);
    }
    for (const Note& note : plan.notes) {
        used.emplace(note.rule);
        for (const FactId id :
             note.rule == "intersection" ? note.facts : SmallVector<FactId, 2>()) {
            used.insert(plan.facts[id].is<op::OffLine>()    ? "point_on_line_in_space"
                        : plan.facts[id].is<op::OffPlane>() ? "point_in_plane"
                                                            : "");
        }
    }
    return used;
}

}  // namespace

TEST_CASE("each rule of space fires, and not on a near miss") {
    std::set<std::string> shown{"coordinates_in_space"};
    CHECK(rules_used("").contains("coordinates_in_space"));
    for (const auto& [lines, count] : space_cases) {
        CAPTURE(lines);
        const Solved result = solved(corners + lines);
        CHECK(result.count() == count);
        CHECK(result.answer.plan.is_constructive());
        const std::set<std::string> used = rules_used(lines);
        for (std::size_t end = lines.rfind(';');; end = lines.rfind(';', end - 1)) {
            const std::set<std::string> still =
                rules_used(lines.substr(0, end == std::string::npos ? 0 : end));
            std::ranges::set_difference(used, still, std::inserter(shown, shown.end()));
            if (end == std::string::npos) {
                break;
            }
        }
    }
    for (const Rule& rule : built_in_rules().all()) {
        CAPTURE(rule.name);
        CHECK((!rule.terms.is_in_space() || shown.contains(rule.name)));
    }
}

}  // namespace gcs::core::test
