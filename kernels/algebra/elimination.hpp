// The minimal polynomial of one coordinate of an isolated root, by resultants.
//
// A resultant vanishes wherever its two polynomials do. So one of its irreducible factors vanishes
// at the root, and balls show which cannot. What is left at the end is exact, and not a guess.
#pragma once

#include <map>

#include "kernels/algebra/isolation.hpp"
#include "kernels/effort.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core::algebra {

/// A real algebraic number.
struct Number {
    Poly minimal;  ///< Irreducible, in the variable 0.
    Ball value;

    [[nodiscard]] slong degree() const { return degree_in(minimal, 0); }
};

/// Keeps the resultants that it has factored, as one problem's solutions share many.
class Eliminator {
public:
    explicit Eliminator(Monitor monitor) : effort_(std::move(monitor)) {}

    /// Throws Undecided past the budget.
    Number coordinate(const Isolated& system, Variable wanted);
    /// The value of `above / below` at the root.
    Number quotient(Isolated system, const Poly& above, const Poly& below);

    [[nodiscard]] double spent() const { return spent_; }

private:
    struct Resultant {
        Poly first;
        Poly second;
        std::vector<Poly> factors;
    };

    /// `blur` is how far the foretold sizes are disturbed, as a logarithm.
    Number in_one_order(Isolated system, Variable wanted, double blur);
    void eliminate_one(Isolated& system, Variable wanted, double blur);
    const std::vector<Poly>& resultant_factors(const Poly& a, const Poly& b, Variable v);

    std::multimap<std::array<slong, 3>, Resultant> known_;  ///< By variable and lengths.
    double spent_ = 0;
    double most_size_ = 0;  ///< Of one resultant, in the order being tried.
    Dice dice_;
    Effort effort_;
};

}  // namespace gcs::core::algebra
