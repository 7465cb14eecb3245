#include "kernels/blocks/polynomial.hpp"

#include <cmath>
#include <numeric>

namespace gcs::core {

Polynomial Polynomial::of(Symbol symbol) {
    Polynomial result;
    result.add({symbol}, 1);
    return result;
}

Polynomial Polynomial::sum_of(Terms terms) {
    Polynomial result;
    if (std::adjacent_find(terms.begin(), terms.end(), [](const auto& a, const auto& b) {
            return a.first >= b.first;
        }) == terms.end()) {
        std::erase_if(terms, [](const auto& term) { return term.second == 0; });
        result.terms_ = std::move(terms);
        return result;
    }
    SmallVector<std::uint32_t, 64> order(terms.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
        const Monomial& x = terms[a].first;
        const Monomial& y = terms[b].first;
        const std::strong_ordering by_monomial =
            std::lexicographical_compare_three_way(x.begin(), x.end(), y.begin(), y.end());
        return std::is_eq(by_monomial) ? a < b : std::is_lt(by_monomial);
    });
    result.terms_.reserve(terms.size());
    for (std::size_t at = 0; at < order.size();) {
        auto& [monomial, coefficient] = terms[order[at]];
        while (++at < order.size() && terms[order[at]].first == monomial) {
            coefficient += terms[order[at]].second;
        }
        if (coefficient != 0) {
            result.terms_.emplace_back(std::move(monomial), coefficient);
        }
    }
    return result;
}

void Polynomial::add(const Monomial& monomial, double coefficient) {
    const auto term = std::partition_point(
        terms_.begin(), terms_.end(), [&](const auto& other) { return other.first < monomial; });
    if (term == terms_.end() || term->first != monomial) {
        if (coefficient != 0) {
            terms_.emplace(term, monomial, coefficient);
        }
    } else if ((term->second += coefficient) == 0) {
        terms_.erase(term);
    }
}

Polynomial Polynomial::plus(const Polynomial& other, double factor) const {
    Polynomial result;
    result.terms_.reserve(terms_.size() + other.terms_.size());
    auto own = terms_.begin();
    for (const auto& [monomial, coefficient] : other.terms_) {
        while (own != terms_.end() && own->first < monomial) {
            result.terms_.push_back(*own++);
        }
        const bool shared = own != terms_.end() && own->first == monomial;
        if (const double sum = (shared ? own++->second : 0) + factor * coefficient; sum != 0) {
            result.terms_.emplace_back(monomial, sum);
        }
    }
    result.terms_.insert(result.terms_.end(), own, terms_.end());
    return result;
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
    Terms all;
    for (const auto& [monomial, coefficient] : terms_) {
        Polynomial product(coefficient);
        for (const Symbol symbol : monomial) {
            product = product * images[symbol];
        }
        all.insert(all.end(), product.terms_.begin(), product.terms_.end());
    }
    return sum_of(std::move(all));
}

std::vector<Symbol> Polynomial::symbols() const {
    std::vector<Symbol> all;
    all.reserve(16);
    for (const auto& term : terms_) {
        for (const Symbol symbol : term.first) {
            const auto place = std::lower_bound(all.begin(), all.end(), symbol);
            if (place == all.end() || *place != symbol) {
                all.insert(place, symbol);
            }
        }
    }
    return all;
}

std::vector<Polynomial> Polynomial::in_powers_of(Symbol symbol) const {
    std::vector<Polynomial> coefficients;
    for (const auto& [monomial, coefficient] : terms_) {
        Monomial rest = monomial;
        erase_if(rest, [&](Symbol other) { return other == symbol; });
        const std::size_t power = monomial.size() - rest.size();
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
    Terms raised = terms_;
    for (auto& term : raised) {
        term.first.resize(full, symbol);
    }
    return sum_of(std::move(raised));
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    return a.plus(b, 1);
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
    return a.plus(b, -1);
}

Polynomial operator-(const Polynomial& a) {
    return Polynomial() - a;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Polynomial::Terms products;
    // Most products are the squares in a distance, where each mixed term would come twice.
    const bool is_square = &a == &b;
    const std::size_t size = a.terms().size();
    products.reserve(is_square ? size * (size + 1) / 2 : size * b.terms().size());
    for (std::size_t row = 0; row < size; ++row) {
        const auto& [left, first] = a.terms()[row];
        for (std::size_t column = is_square ? row : 0; column < b.terms().size(); ++column) {
            const auto& [right, second] = b.terms()[column];
            const double times = is_square && column != row ? 2 : 1;
            Monomial& product = products.emplace_back(Monomial(), times * first * second).first;
            const Symbol* other = right.begin();
            for (const Symbol symbol : left) {
                while (other != right.end() && *other < symbol) {
                    product.push_back(*other++);
                }
                product.push_back(symbol);
            }
            std::for_each(other, right.end(), [&](Symbol symbol) { product.push_back(symbol); });
        }
    }
    return Polynomial::sum_of(std::move(products));
}

}  // namespace gcs::core
