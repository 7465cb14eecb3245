#include <Eigen/QR>
#include <set>

#include "dsl/words.hpp"
#include "engine/proof/theorems.hpp"
#include "solver/questions.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

using namespace proof;

std::optional<Proof> proof_of(const std::string& text) {
    Solved result = solved(text);
    add_replies(result.problem, built_in_rules(), {}, result.answer);
    return result.answer.claims.at(0).proof;
}

/// By least squares, which shares nothing with the prover's arithmetic.
bool is_sum_of(const Relation& wanted, const Proof& proof, std::span<const std::size_t> lines) {
    const auto column_of = [&](const Relation& relation) {
        Eigen::VectorXd column = Eigen::VectorXd::Zero(proof.diagram.side_count());
        for (const auto& [pair, factor] : relation.terms) {
            column[pair] += relation.table == wanted.table ? factor : 0;
        }
        return column;
    };
    Eigen::MatrixXd known = Eigen::MatrixXd::Zero(proof.diagram.side_count(), 1);
    for (const std::size_t line : lines) {
        for (const Relation& relation : proof.lines[line].inference.conclusions) {
            known.conservativeResize(Eigen::NoChange, known.cols() + 1);
            known.rightCols(1) = column_of(relation);
        }
    }
    const Eigen::VectorXd goal = column_of(wanted);
    return (known * known.completeOrthogonalDecomposition().solve(goal) - goal).norm() < 1e-9;
}

void replay(const Proof& proof) {
    for (std::size_t index = 0; index < proof.lines.size(); ++index) {
        const proof::Inference& inference = proof.lines[index].inference;
        const std::vector<std::size_t>& from = proof.lines[index].from;
        CAPTURE(index, inference.rule);
        CHECK(std::ranges::all_of(from, [&](std::size_t line) { return line < index; }));
        const bool is_chase = inference.rule.find("chase") != std::string_view::npos;
        for (const Relation& needed : is_chase ? inference.conclusions : inference.premises) {
            CHECK(is_sum_of(needed, proof, from));
        }
        for (const Relation& conclusion : inference.conclusions) {
            CHECK(proof.diagram.is_steady(conclusion));
        }
    }
}

std::set<std::string_view> rules_at(const std::vector<Point<double>>& points) {
    Diagram diagram(1);
    for (const Point<double>& point : points) {
        diagram.add({point}, "");
    }
    std::set<std::string_view> rules;
    for (const proof::Inference& inference : theorems_in(diagram)) {
        rules.insert(inference.rule);
        CHECK_FALSE(sentence("because_" + std::string(inference.rule)).empty());
        for (const Relation& conclusion : inference.conclusions) {
            CHECK(diagram.is_steady(conclusion));
        }
    }
    return rules;
}

}  // namespace

TEST_CASE("school theorems are proved, and each line follows from those that it cites") {
    const std::string text = GENERATE(
        "parallelogram ABCD;M is the midpoint of AC;claim M is the midpoint of BD",
        "triangle ABC;M is the midpoint of AB;N is the midpoint of AC;claim BC = 2 * MN",
        "rhombus ABCD;claim AC ⊥ BD", "rectangle ABCD;claim AC = BD",
        "triangle ABC;∠C = 90°;H = foot(C, line(A, B));claim CH^2 = AH * HB",
        "triangle ABC;∠C = 90°;M is the midpoint of AB;claim MC = MA",
        "triangle ABC;D = foot(A, line(B, C));E = foot(B, line(A, C));H = intersection(line(A, D), "
        "line(B, E));claim CH ⊥ AB",
        "triangle ABC;D = intersection(bisector(B, A, C), line(B, C));claim DB * AC = DC * AB",
        "circle k;point A, B, C, D;on(A, k);on(B, k);on(C, k);on(D, k);P = intersection(line(A, "
        "B), line(C, D));claim PA * PB = PC * PD",
        "circle k;point P, A, B;on(A, k);on(B, k);tangent(line(P, A), k);tangent(line(P, B), "
        "k);claim PA = PB",
        "triangle ABC;I = incenter(A, B, C);claim dist(I, line(A, B)) = dist(I, line(A, C))",
        "triangle ABC;M = midpoint(B, C);N = midpoint(A, C);G = intersection(line(A, M), line(B, "
        "N));claim AG = 2 * GM",
        "triangle ABC;AB = 5;AC = 5;claim ∠B = ∠C");
    CAPTURE(text);
    const std::optional<Proof> proof = proof_of(text);
    REQUIRE(proof);
    CHECK_FALSE(proof.value().lines.empty());
    replay(proof.value());
}

TEST_CASE("what only the figure shows is not taken as given") {
    // True by Pythagoras and by coordinates, of which the prover knows nothing.
    CHECK_FALSE(proof_of("triangle ABC;AB = 5;BC = 3;CA = 4;claim BC ⊥ CA"));
    CHECK_FALSE(
        proof_of("A = (0, 0);B = (4, 0);point P;x(P) = 2;y(P) = 0;claim P = midpoint(A, B)"));
}

TEST_CASE("each theorem of proofs is offered where it fits, and not on a near miss") {
    using Points = std::vector<Point<double>>;
    const auto [points, rules] = GENERATE(table<Points, std::vector<std::string_view>>({
        {{{0, 0}, {1, 1}, {3, 3}}, {"in_line", "parts_of_segment"}},
        {{{0, 0}, {4, 0}, {2, 5}}, {"base_angles", "equal_legs"}},
        {{{0, 0}, {5, 0}, {-5, 0}, {3, 4}},
         {"half_circle", "median_to_hypotenuse", "angle_at_centre", "on_circle_about"}},
        {{{0, 0}, {5, 0}, {0, -5}, {3, 4}, {-4, 3}}, {"common_centre"}},
        {{{-4, 3}, {4, 3}, {-5, 0}, {5, 0}},
         {"inscribed_angles", "parallel_chords", "equal_chords"}},
        {{{0, 0}, {4, 0}, {0, 3}, {1.5, 0}}, {"bisector_divides", "divides_as_sides"}},
        {{{0, 0}, {4, 0}, {0, 3}, {1, 1}}, {"third_bisector"}},
        {{{0, 0}, {4, 0}, {2, 5}, {2, -1}}, {"equally_far", "on_perpendicular_bisector"}},
        {{{0, 0}, {4, 0}, {1, 3}, {1, 1}}, {"third_altitude"}},
        {{{0, 0}, {4, 0}, {0, 3}, {4, 3}},
         {"congruent_by_sides", "congruent_by_side_angle_side", "congruent_by_angles",
          "similar_by_angles", "similar_by_sides", "similar_by_side_angle_side"}},
        {{{0, 0}, {4, 0}, {0, 3}, {9, 9}, {17, 9}, {9, 15}}, {"similar_by_hypotenuse"}},
        {{{0, 0}, {0, 1}, {0, 3}, {5, 0}, {6, 1}, {8, 3}},
         {"divided_alike", "three_parallels", "third_parallel"}},
    }));
    Points missing = points;
    for (std::size_t index = 1; index < missing.size(); ++index) {
        const auto phase = static_cast<double>(index * index);
        missing[index] =
            missing[index] + scaled(Point<double>{std::sin(phase), std::cos(3 * phase)}, 1e-3);
    }
    for (const std::string_view rule : rules) {
        CAPTURE(rule);
        CHECK(rules_at(points).contains(rule));
        CHECK_FALSE(rules_at(missing).contains(rule));
    }
}

}  // namespace gcs::core::test
