// Square roots in the tower. All rests on one identity: if g is a root and a^2 - (b g)^2 = d^2,
// then a + b g is the square of w + b g / (2 w), where w^2 = (a + d) / 2.
#include "kernels/exact/tower.hpp"

namespace gcs::core::exact {

namespace {

/// The number of nested roots below this generator.
std::size_t height_below(Generator generator) {
    return generator < first_nested ? 0 : generator - first_nested;
}

}  // namespace

Surd Tower::square_factor(const Surd& x) {
    const Integer below = atoms_.square_factor(x.denominator);
    return term(atoms_.square_factor(x.content()), x.denominator / below);
}

/// The atoms of `x` and of the lowest radicands. By Kummer theory, a square is a rational times the
/// square of a number that has no others.
Monomial Tower::atoms_for(const Surd& x, std::size_t height) const {
    Monomial atoms;
    for (std::size_t index = 0; index <= height; ++index) {
        for (const auto& [monomial, coefficient] : (index < height ? radicands_[index] : x).terms) {
            atoms.insert(atoms.end(), monomial.begin(),
                         std::lower_bound(monomial.begin(), monomial.end(), first_nested));
        }
    }
    std::sort(atoms.begin(), atoms.end());
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
    return atoms;
}

std::optional<Surd> Tower::rational_root(const Surd& x, const Subfield& field) {
    const auto root_of = [&](const Integer& n) -> std::optional<Surd> {
        const auto found =
            field.any_atoms ? std::optional(atoms_.root(n)) : atoms_.root_with(n, *field.atoms);
        return found ? std::optional(term(found->first, 1, found->second)) : std::nullopt;
    };
    const std::optional<Surd> above = root_of(x.numerator());
    const std::optional<Surd> below = above ? root_of(x.denominator) : std::nullopt;
    return below ? std::optional(quotient(*above, *below)) : std::nullopt;
}

/// The d of the identity, for the highest root of `x`, if it lies below that root.
std::optional<Surd> Tower::root_of_norm(const Surd& x, const Monomial& atoms) {
    const Surd upper = part_with(x, x.top());
    std::optional<Surd> d =
        root_within(square(x - upper) - square(upper), {height_below(x.top()), &atoms});
    return d && d->top() < x.top() ? d : std::nullopt;
}

/// Either root of a number that is not zero.
std::optional<Surd> Tower::root_within(const Surd& x, Subfield field) {
    if (estimate(x) < 0) {
        return std::nullopt;
    }
    const bool is_nested = field.height > 0;
    if (is_nested) {
        const auto highest = static_cast<Generator>(first_nested + --field.height);
        if (x.top() != highest) {
            // The root is free of the highest nested root too, or else a multiple of it.
            if (auto found = root_within(x, field)) {
                return found;
            }
            const auto found = root_within(product(x, radicands_[field.height]), field);
            return found ? std::optional(quotient(*found, term(1, 1, {highest}))) : std::nullopt;
        }
    } else if (x.is_rational()) {
        return rational_root(x, field);
    }
    const std::optional<Surd> d = root_of_norm(x, *field.atoms);
    if (!d) {
        return std::nullopt;
    }
    const Surd upper = part_with(x, x.top());
    std::optional<Surd> w = root_within(times(x - upper + *d, 1, 2), field);
    if (!w && is_nested) {
        w = root_within(times(x - upper - *d, 1, 2), field);
    }
    return w ? std::optional(*w + quotient(upper, times(*w, 2))) : std::nullopt;
}

/// Either root of a number that is no square, by way of as simple a radicand as the identity gives.
Surd Tower::new_root(const Surd& x) {
    if (const auto d = root_of_norm(x, atoms_for(x, x.top() < first_nested ? 0 : height()))) {
        const Surd upper = part_with(x, x.top());
        const Surd w = new_root(times(x - upper + *d, 1, 2));
        return w + quotient(upper, times(w, 2));
    }
    if (height() == most_nested_roots) {
        throw NoForm{};
    }
    const Surd outside = square_factor(x);
    const auto generator = static_cast<Generator>(first_nested + height());
    radicands_.push_back(quotient(x, square(outside)));
    return term(outside.numerator(), outside.denominator, {generator});
}

Surd Tower::root(const Surd& x) {
    if (x.is_zero()) {
        return x;
    }
    if (estimate(x) < 0) {
        throw NoForm{Obstacle::unconfirmed};
    }
    const Monomial atoms = atoms_for(x, height());
    const std::optional<Surd> found =
        root_within(x, {.height = height(), .atoms = &atoms, .any_atoms = true});
    return magnitude(found ? *found : new_root(x));
}

}  // namespace gcs::core::exact
