#include "kernels/blocks/homotopy.hpp"

#include "support/catch.hpp"

namespace gcs::core::test {

TEST_CASE("homotopy finds the same roots with the same work on any number of threads") {
    constexpr Symbol symbols = 4;
    PolynomialSystem system;
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
        const Polynomial own = Polynomial::of(symbol);
        system.equations.push_back(own * own +
                                   Polynomial::of((symbol + 1) % symbols) * Polynomial(0.3) -
                                   Polynomial(1 + 0.1 * symbol));
    }
    Effort ample;
    CHECK(complex_roots(system, ample, 1'000'000'000).roots.size() == 16);

    // The second half of the work only confirms the first.
    const std::uint64_t limit = GENERATE(100U, 45U, 30U) * ample.done() / 100;
    Effort alone;
    Effort shared;
    shared.set_threads(3);
    const ComplexRoots expected = complex_roots(system, alone, limit);
    const ComplexRoots found = complex_roots(system, shared, limit);
    CHECK(expected.complete == (limit == ample.done()));
    CHECK(found.complete == expected.complete);
    CHECK(found.roots == expected.roots);
    CHECK(shared.done() == alone.done());
}

}  // namespace gcs::core::test
