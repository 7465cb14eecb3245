// Sparse polynomials in numbered symbols.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

namespace gcs::core {

using Symbol = std::uint32_t;
/// Sorted, with a symbol repeated for its power.
using Monomial = std::vector<Symbol>;

class Polynomial {
public:
    Polynomial() = default;
    explicit Polynomial(double constant) { add({}, constant); }
    static Polynomial of(Symbol symbol);

    [[nodiscard]] const std::map<Monomial, double>& terms() const { return terms_; }
    [[nodiscard]] bool is_zero() const { return terms_.empty(); }
    [[nodiscard]] std::size_t degree() const;
    [[nodiscard]] double largest_coefficient() const;
    [[nodiscard]] Polynomial derivative(Symbol symbol) const;
    /// Each symbol replaced by the polynomial at its index.
    [[nodiscard]] Polynomial substituted(const std::vector<Polynomial>& images) const;
    /// The same with other numbers for its symbols.
    template <class Rename>
    [[nodiscard]] Polynomial renamed(Rename rename) const {
        Polynomial result;
        for (const auto& [monomial, coefficient] : terms_) {
            Monomial image(monomial.size());
            std::transform(monomial.begin(), monomial.end(), image.begin(), rename);
            std::sort(image.begin(), image.end());
            result.add(image, coefficient);
        }
        return result;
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

private:
    std::map<Monomial, double> terms_;
};

Polynomial operator+(Polynomial a, const Polynomial& b);
Polynomial operator-(Polynomial a, const Polynomial& b);
Polynomial operator-(const Polynomial& a);
Polynomial operator*(const Polynomial& a, const Polynomial& b);

}  // namespace gcs::core
