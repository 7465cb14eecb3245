// All isolated complex roots of a polynomial system, by regeneration (Hauenstein, Sommese and
// Wampler): the equations are brought in one at a time, each in place of a random hyperplane. What
// is degenerate or at infinity is dropped at each stage, so the paths stay near the true number of
// roots, far below the product of the degrees.
#pragma once

#include <complex>

#include "kernels/blocks/polynomial.hpp"
#include "kernels/effort.hpp"

namespace gcs::core {

/// In the symbols from 0 up to the number of equations. Roots should be of the order of 1.
struct PolynomialSystem {
    std::vector<Polynomial> equations;
    std::vector<Polynomial> nonzero;
};

struct ComplexRoots {
    std::vector<std::vector<std::complex<double>>> roots;  ///< One may come several times.
    /// Every path was accounted for. No root is then missing, but for a chance of zero.
    bool complete = false;
};

ComplexRoots complex_roots(const PolynomialSystem& system, Effort& effort,
                           std::uint64_t work_limit);

}  // namespace gcs::core
