#include "kernels/blocks/polynomial.hpp"

#include <cmath>

namespace gcs::core {

Polynomial Polynomial::of(Symbol symbol) {
    Polynomial result;
    result.add({symbol}, 1);
    return result;
}

void Polynomial::add(const Monomial& monomial, double coefficient) {
    const auto term = terms_.try_emplace(monomial, 0).first;
    term->second += coefficient;
    if (term->second == 0) {
        terms_.erase(term);
    }
}

std::size_t Polynomial::degree() const {
    std::size_t highest = 0;
    for (const auto& term : terms_) {
        highest = std::max(highest, term.first.size());
    }
    return highest;
}

double Polynomial::largest_coefficient() const {
    double largest = 0;
    for (const auto& term : terms_) {
        largest = std::max(largest, std::abs(term.second));
    }
    return largest;
}

Polynomial Polynomial::derivative(Symbol symbol) const {
    Polynomial result;
    for (const auto& [monomial, coefficient] : terms_) {
        const auto [first, last] = std::equal_range(monomial.begin(), monomial.end(), symbol);
        if (first != last) {
            Monomial lower = monomial;
            lower.erase(lower.begin() + (first - monomial.begin()));
            result.add(lower, coefficient * static_cast<double>(last - first));
        }
    }
    return result;
}

Polynomial Polynomial::substituted(const std::vector<Polynomial>& images) const {
    Polynomial result;
    for (const auto& [monomial, coefficient] : terms_) {
        Polynomial product(coefficient);
        for (const Symbol symbol : monomial) {
            product = product * images[symbol];
        }
        result = std::move(result) + product;
    }
    return result;
}

std::vector<Symbol> Polynomial::symbols() const {
    std::vector<Symbol> all;
    for (const auto& term : terms_) {
        all.insert(all.end(), term.first.begin(), term.first.end());
    }
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

std::vector<Polynomial> Polynomial::in_powers_of(Symbol symbol) const {
    std::vector<Polynomial> coefficients;
    for (const auto& [monomial, coefficient] : terms_) {
        Monomial rest = monomial;
        const std::size_t power = std::erase(rest, symbol);
        coefficients.resize(std::max(coefficients.size(), power + 1));
        coefficients[power].add(rest, coefficient);
    }
    return coefficients;
}

Polynomial Polynomial::pruned(double noise) const {
    Polynomial result = *this;
    std::erase_if(result.terms_, [&](const auto& term) { return std::abs(term.second) <= noise; });
    return result;
}

Polynomial Polynomial::homogenised(Symbol symbol) const {
    const std::size_t full = degree();
    Polynomial result;
    for (const auto& [monomial, coefficient] : terms_) {
        Monomial raised = monomial;
        raised.resize(full, symbol);
        result.add(raised, coefficient);
    }
    return result;
}

Polynomial operator+(Polynomial a, const Polynomial& b) {
    for (const auto& [monomial, coefficient] : b.terms()) {
        a.add(monomial, coefficient);
    }
    return a;
}

Polynomial operator-(Polynomial a, const Polynomial& b) {
    for (const auto& [monomial, coefficient] : b.terms()) {
        a.add(monomial, -coefficient);
    }
    return a;
}

Polynomial operator-(const Polynomial& a) {
    return Polynomial() - a;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    Monomial product;
    for (const auto& [left, first] : a.terms()) {
        for (const auto& [right, second] : b.terms()) {
            product.resize(left.size() + right.size());
            std::merge(left.begin(), left.end(), right.begin(), right.end(), product.begin());
            result.add(product, first * second);
        }
    }
    return result;
}

}  // namespace gcs::core
