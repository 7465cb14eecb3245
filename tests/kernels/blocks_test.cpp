#include "kernels/blocks/homotopy.hpp"
#include "kernels/blocks/newton.hpp"
#include "kernels/blocks/roots.hpp"
#include "kernels/numeric/echelon.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

namespace {

constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

/// Bars of general lengths among six points, of which 0 and 1 are fixed.
ComplexRoots framework_roots(const std::vector<std::pair<Symbol, Symbol>>& bars) {
    const auto place = [](Symbol point) {
        return point < 2 ? Point<Polynomial>{Polynomial(point), {}}
                         : Point<Polynomial>{Polynomial::of(2 * point - 4),
                                             Polynomial::of(2 * point - 3)};
    };
    PolynomialSystem system;
    for (const auto& [a, b] : bars) {
        const Point<Polynomial> span = place(a) - place(b);
        system.equations.push_back(dot(span, span) -
                                   Polynomial(1.3 + 0.6 * std::sin(7.0 * a + b * b)));
    }
    Effort effort;
    return complex_roots(system, effort, unlimited);
}

/// x^2 + y^2 = p and x y = q
Block circle_and_hyperbola() {
    const auto [x, y, p, q] =
        std::array{Polynomial::of(0), Polynomial::of(1), Polynomial::of(2), Polynomial::of(3)};
    return {2, {{1}, {1}, {2}, {2}}, {{x * x + y * y - p}, {x * y - q}}, {}, std::nullopt};
}

std::size_t root_count(const Block& block, const std::vector<double>& inputs) {
    BlockRoots roots(block, inputs);
    Effort effort;
    std::size_t count = 0;
    while (roots.at(count, effort, unlimited) != nullptr) {
        ++count;
    }
    CHECK(roots.doubt() == nullptr);
    return count;
}

}  // namespace

TEST_CASE("a polynomial's square is its product with a copy") {
    const Polynomial x = Polynomial::of(0);
    const Polynomial sum = x * x - Polynomial(3) * x + Polynomial::of(1) + Polynomial(2);
    const Polynomial square = sum * sum;
    CHECK(square.terms() == (sum * Polynomial(sum)).terms());
    CHECK(square.at<double>(std::array{5.0, 7.0}) == 19 * 19);
}

TEST_CASE("homotopy finds 24 complex solutions for the prism and 16 for K3,3") {
    const ComplexRoots prism =
        framework_roots({{0, 2}, {1, 2}, {3, 4}, {4, 5}, {3, 5}, {0, 3}, {1, 4}, {2, 5}});
    CHECK(prism.complete);
    CHECK(prism.roots.size() == 24);
    const ComplexRoots k33 =
        framework_roots({{0, 3}, {0, 5}, {2, 1}, {2, 3}, {2, 5}, {4, 1}, {4, 3}, {4, 5}});
    CHECK(k33.complete);
    CHECK(k33.roots.size() == 16);
}

TEST_CASE("homotopy does not claim to be complete past its budget or on a family of roots") {
    const Polynomial x = Polynomial::of(0);
    const Polynomial y = Polynomial::of(1);
    const Polynomial circle = x * x + y * y - Polynomial(1);
    Effort effort;
    CHECK_FALSE(complex_roots({{circle, x * y - Polynomial(0.3)}, {}}, effort, 10).complete);
    CHECK_FALSE(
        complex_roots({{circle, circle * (x - Polynomial(3))}, {}}, effort, unlimited).complete);
}

TEST_CASE("a block has its real roots, and a double root once") {
    CHECK(root_count(circle_and_hyperbola(), {25, 12}) == 4);
    CHECK(root_count(circle_and_hyperbola(), {25, 13}) == 0);
    CHECK(root_count(circle_and_hyperbola(), {2, 1}) == 2);
}

TEST_CASE("continuation keeps the sketch's root when the inputs move far") {
    Block block = circle_and_hyperbola();
    block.sketch = {{-3.1, -3.9, 25, 12}};
    Effort effort;
    const Root root = continued_from_sketch(block, {2500, 1200}, effort).value();
    CHECK(root[0] == Approx(-30));
    CHECK(root[1] == Approx(-40));
}

TEST_CASE("intervals prove simple roots however far out, and list the box of a double one") {
    Effort effort;
    const Certificate simple = certify_roots(circle_and_hyperbola(), {25, 12}, effort, unlimited);
    CHECK(simple.roots.size() == 4);
    CHECK(simple.undecided_count == 0);

    const Polynomial x = Polynomial::of(0);
    const Block far{1, {{0}}, {{(x - Polynomial(5000)) * (x + Polynomial(0.5))}}, {}, std::nullopt};
    CHECK(certify_roots(far, {}, effort, unlimited).roots.size() == 2);

    const Certificate touching = certify_roots(circle_and_hyperbola(), {2, 1}, effort, unlimited);
    CHECK(touching.roots.empty());
    REQUIRE(touching.undecided.size() == 2);
    CHECK(abs(touching.undecided[0][0].first) == Approx(1).margin(1e-3));
}

TEST_CASE("elimination finds the rank, a minimal dependent set and what is left free") {
    const std::vector<SparseRow> rows{
        {{0, 1}, {1, -1}}, {{3, 1}}, {{1, 1}, {2, -1}}, {{0, 1}, {2, -1}}};
    Echelon echelon(4, rows);
    CHECK(echelon.nullity() == 1);
    REQUIRE(echelon.dependent_rows().size() == 1);
    CHECK(echelon.circuit(echelon.dependent_rows()[0]) == std::vector<std::uint32_t>{0, 2, 3});
    CHECK_FALSE(echelon.add({{0, 2}, {1, -2}, {3, 5}}));
    CHECK(echelon.add({{1, 1}}));
    CHECK(echelon.nullity() == 0);
}

}  // namespace gcs::core::test
