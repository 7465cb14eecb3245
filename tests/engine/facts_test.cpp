#include "engine/facts/deduction.hpp"
#include "engine/witness/flow.hpp"
#include "study/diagnosis/counting.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

struct Deduced {
    Problem problem;
    FactStore facts;

    explicit Deduced(const std::string& text)
        : problem(read_problem(source(text))), facts(deduce(problem, built_in_rules().first())) {}

    [[nodiscard]] Entity operator[](std::size_t name) const {
        return facts.find(problem.names[name].term);
    }
    [[nodiscard]] Structure structure() const { return count_structure(Residuals(problem, facts)); }
};

}  // namespace

TEST_CASE("equal objects merge, and so do the terms made of them") {
    const Deduced named(
        "point A, B, C, D;M = midpoint(A, B);N = midpoint(C, A);K = midpoint(A, D);B = C");
    CHECK(named[4] == named[5]);
    CHECK(named[4] != named[6]);
}

TEST_CASE("a derived fact knows the lines that it follows from") {
    const Deduced named("point T;line l;circle k;on(T, l);radius(k) = 2;on(T, k);tangent(l, k)");
    const FactId foot =
        named.facts.lookup<op::Foot>(named.facts.result_of<op::Center>(named[2]), named[1]);
    REQUIRE(foot != no_fact);
    CHECK(named.facts[foot].result == named[0]);
    std::vector<int> lines;
    named.facts.collect_lines(foot, lines);
    std::sort(lines.begin(), lines.end());
    CHECK(lines == std::vector{4, 6, 7});
}

TEST_CASE("counting finds the rigid, the loose and the over-tight") {
    const std::string triangle =
        "point A, B, C, D, E;dist(A, B) = 1;dist(B, C) = 1;dist(C, A) = 1;";
    const Structure bow_tie =
        Deduced(triangle + "dist(C, D) = 1;dist(D, E) = 1;dist(E, C) = 1").structure();
    CHECK(bow_tie.degrees_left == 4);
    CHECK(bow_tie.over_tight.empty());
    CHECK(bow_tie.rigid_parts == std::vector<std::vector<TermId>>{{0, 1, 2}, {2, 3, 4}});

    const Deduced braced(triangle + "dist(A, D) = 1;dist(D, E) = 1;dist(B, D) = 1;dist(C, D) = 1");
    REQUIRE(braced.structure().over_tight.size() == 1);
    CHECK(lines_of(braced.problem.terms, braced.structure().over_tight[0]) ==
          std::vector{2, 3, 4, 5, 7, 8});

    CHECK(Deduced("line l, m;circle k;tangent(l, k);tangent(m, k);radius(k) = 1")
              .structure()
              .degrees_left == 4);
    CHECK(Deduced("point A;x(A) = 1;y(A) = 2;on(A, x_axis)").structure().over_tight.size() == 1);
}

TEST_CASE("the flow moves a handle by reversing a path, and refuses one too many") {
    Flow flow;
    const Flow::Node first = flow.add_node(1);
    const Flow::Node second = flow.add_node(1);
    const Flow::Node third = flow.add_node(1);
    REQUIRE(flow.add_equation({first, second}));
    REQUIRE(flow.add_equation({second, third}));
    REQUIRE(flow.add_equation({third}));
    CHECK_FALSE(flow.add_equation({first}));
    const std::vector<std::uint32_t> order = flow.components(std::array{first, second, third});
    CHECK((order[third] < order[second] && order[second] < order[first]));
}

}  // namespace gcs::core::test
