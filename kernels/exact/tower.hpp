// The field of the square roots of all positive rationals, and a tower of nested roots over it.
#pragma once

#include "kernels/exact/surd.hpp"

namespace gcs::core::exact {

class Tower {
public:
    explicit Tower(Work& work) : work_(work), atoms_(work) {}

    /// Drops the nested roots. Numbers that have none stay valid.
    void clear();
    [[nodiscard]] std::size_t height() const { return radicands_.size(); }
    [[nodiscard]] const Atoms& atoms() const { return atoms_; }

    Surd product(const Surd& a, const Surd& b);
    Surd square(const Surd& x) { return product(x, x); }
    Surd quotient(const Surd& a, const Surd& b);
    /// The root that is not negative. The tower grows only if the root is not in it.
    Surd root(const Surd& x);
    /// A rational r for which x / r^2 has whole coefficients with no square in common.
    Surd square_factor(const Surd& x);

    /// With the right sign, and right to 60 bits. For numbers without symbols.
    long double estimate(const Surd& x);
    Surd magnitude(const Surd& x) { return estimate(x) < 0 ? -x : x; }

private:
    /// Multiples of 2^-bits.
    struct Bounds {
        Integer low;
        Integer high;
    };

    /// Where a root is sought: among the lowest nested roots and these atoms, or any atoms.
    struct Subfield {
        std::size_t height = 0;
        const Monomial* atoms = nullptr;
        bool any_atoms = false;
    };

    void add_product(Surd& sum, const Monomial& a, const Monomial& b, Integer coefficient);
    Surd inverse(const Surd& x);
    Bounds numerator_bounds(const Surd& x, unsigned bits);
    const Bounds& root_bounds(Generator generator, unsigned bits);

    [[nodiscard]] Monomial atoms_for(const Surd& x, std::size_t height) const;
    std::optional<Surd> rational_root(const Surd& x, const Subfield& field);
    std::optional<Surd> root_within(const Surd& x, Subfield field);
    std::optional<Surd> root_of_norm(const Surd& x, const Monomial& atoms);
    Surd new_root(const Surd& x);

    Work& work_;
    Atoms atoms_;
    /// Of the nested roots. Each has whole coefficients, and only roots that are below its own.
    std::vector<Surd> radicands_;
    std::map<std::pair<Generator, unsigned>, Bounds> bounds_;
};

}  // namespace gcs::core::exact
