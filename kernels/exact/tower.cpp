// Products, quotients and numeric values.
#include "kernels/exact/tower.hpp"

#include <cmath>

namespace gcs::core::exact {

void Tower::clear() {
    radicands_.clear();
    bounds_.clear();
}

/// A generator that both have gives way to its square: a radicand, or 1 - cos^2 for a sine.
void Tower::add_product(Surd& sum, const Monomial& a, const Monomial& b, Integer coefficient) {
    work_.spend(1 + (a.size() + b.size() + word_count(coefficient)) / 8);
    Monomial all(a.size() + b.size());
    std::merge(a.begin(), a.end(), b.begin(), b.end(), all.begin());
    for (auto at = all.begin(); (at = std::adjacent_find(at, all.end())) != all.end();) {
        const Generator twice = *at;
        const bool is_sine = twice >= first_cosine && twice < first_arc && twice % 2 == 1;
        if (twice >= pi_symbol && !is_sine) {
            ++at;
            continue;
        }
        at = all.erase(at, at + 2);
        if (twice < first_nested) {
            coefficient *= atoms_.value(twice);
            continue;
        }
        if (is_sine) {
            add_product(sum, all, {}, coefficient);
            add_product(sum, all, {twice - 1, twice - 1}, -coefficient);
        } else {
            for (const auto& [monomial, factor] : radicands_[twice - first_nested].terms) {
                add_product(sum, all, monomial, coefficient * factor);
            }
        }
        return;
    }
    sum.terms[std::move(all)] += coefficient;
}

Surd Tower::product(const Surd& a, const Surd& b) {
    Surd sum;
    sum.denominator = a.denominator * b.denominator;
    for (const auto& [left, left_factor] : a.terms) {
        for (const auto& [right, right_factor] : b.terms) {
            add_product(sum, left, right, left_factor * right_factor);
        }
    }
    work_.spend(sum.words());
    return reduced(std::move(sum));
}

/// A number times its conjugate in its highest root is free of that root.
Surd Tower::inverse(const Surd& x) {
    if (x.is_zero()) {
        throw NoForm{Obstacle::unconfirmed};
    }
    if (x.is_rational()) {
        return term(x.denominator, x.numerator());
    }
    const Surd conjugate = times(x - times(part_with(x, x.top()), 2), x.denominator, x.content());
    return product(conjugate, inverse(product(x, conjugate)));
}

Surd Tower::quotient(const Surd& a, const Surd& b) {
    if (!b.has_symbol()) {
        return product(a, inverse(b));
    }
    // A symbol divides only where it is a factor of every term, as in (pi / 6) * 180 / pi.
    const Generator symbol = b.top();
    const auto cancelled = [&](const Surd& x) {
        Surd rest;
        rest.denominator = x.denominator;
        for (const auto& [monomial, coefficient] : x.terms) {
            Monomial shorter = monomial;
            const auto found = std::find(shorter.begin(), shorter.end(), symbol);
            if (found == shorter.end()) {
                throw NoForm{b.obstacle()};
            }
            shorter.erase(found);
            rest.terms[shorter] = coefficient;
        }
        return rest;
    };
    return quotient(cancelled(a), cancelled(b));
}

const Tower::Bounds& Tower::root_bounds(Generator generator, unsigned bits) {
    if (const auto found = bounds_.find({generator, bits}); found != bounds_.end()) {
        return found->second;
    }
    work_.spend(bits / 8);
    const Bounds radicand =
        numerator_bounds(generator < first_nested ? term(atoms_.value(generator))
                                                  : radicands_[generator - first_nested],
                         bits);
    return bounds_[{generator, bits}] = {floor_root(radicand.low << bits),
                                         floor_root(radicand.high << bits) + 1};
}

Tower::Bounds Tower::numerator_bounds(const Surd& x, unsigned bits) {
    Bounds sum;
    for (const auto& [monomial, coefficient] : x.terms) {
        work_.spend(1 + monomial.size() * bits / 128);
        Bounds roots{Integer(1) << bits, Integer(1) << bits};
        for (const Generator generator : monomial) {
            const Bounds& factor = root_bounds(generator, bits);
            roots = {(roots.low * factor.low) >> bits, ((roots.high * factor.high) >> bits) + 1};
        }
        sum.low += coefficient * (coefficient > 0 ? roots.low : roots.high);
        sum.high += coefficient * (coefficient > 0 ? roots.high : roots.low);
    }
    return sum;
}

long double Tower::estimate(const Surd& x) {
    if (x.has_symbol()) {
        throw NoForm{x.obstacle()};
    }
    for (unsigned bits = 128; bits <= 2 * most_bits; bits *= 2) {
        const auto [low, high] = numerator_bounds(x, bits);
        if (((high - low) << 62U) <= abs(low)) {
            return std::ldexp(low.convert_to<long double>(), -static_cast<int>(bits)) /
                   x.denominator.convert_to<long double>();
        }
    }
    throw NoForm{};
}

}  // namespace gcs::core::exact
