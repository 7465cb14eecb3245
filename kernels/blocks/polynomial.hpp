// Sparse polynomials in numbered symbols.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

using Symbol = std::uint32_t;
/// Sorted, with a symbol repeated for its power.
using Monomial = SmallVector<Symbol, 6>;

class Polynomial {
public:
    using Terms = std::vector<std::pair<Monomial, double>>;

    Polynomial() = default;
    explicit Polynomial(double constant) { add({}, constant); }
    static Polynomial of(Symbol symbol);
    /// Terms with one monomial are added in the order given.
    static Polynomial sum_of(Terms terms);

    /// Sorted by monomial, and none is zero.
    [[nodiscard]] const Terms& terms() const { return terms_; }
    [[nodiscard]] bool is_zero() const { return terms_.empty(); }
    [[nodiscard]] std::size_t degree() const;
    [[nodiscard]] double largest_coefficient() const;
    [[nodiscard]] Polynomial derivative(Symbol symbol) const;
    /// Each symbol replaced by the polynomial at its index.
    [[nodiscard]] Polynomial substituted(const std::vector<Polynomial>& images) const;
    /// The same with other numbers for its symbols.
    template <class Rename>
    [[nodiscard]] Polynomial renamed(Rename rename) const {
        Terms images = terms_;
        for (auto& [monomial, coefficient] : images) {
            std::transform(monomial.begin(), monomial.end(), monomial.begin(), rename);
            std::sort(monomial.begin(), monomial.end());
        }
        return sum_of(std::move(images));
    }
    /// Those that occur, in order.
    [[nodiscard]] std::vector<Symbol> symbols() const;
    /// The coefficients of the powers of a symbol, from the power 0.
    [[nodiscard]] std::vector<Polynomial> in_powers_of(Symbol symbol) const;
    /// Without the terms whose coefficients are no larger than `noise`.
    [[nodiscard]] Polynomial pruned(double noise) const;
    /// Every term raised to the full degree with powers of `symbol`, which must be the highest.
    [[nodiscard]] Polynomial homogenised(Symbol symbol) const;

    void add(const Monomial& monomial, double coefficient);

    template <class R, class Values>
    [[nodiscard]] R at(const Values& values) const {
        R sum(0);
        for (const auto& [monomial, coefficient] : terms_) {
            R product(coefficient);
            for (const Symbol symbol : monomial) {
                product *= values[symbol];
            }
            sum += product;
        }
        return sum;
    }

    /// This plus `factor` times the other.
    [[nodiscard]] Polynomial plus(const Polynomial& other, double factor) const;

private:
    Terms terms_;
};

Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a);
Polynomial operator*(const Polynomial& a, const Polynomial& b);

}  // namespace gcs::core
