#include "kernels/exact/angles.hpp"

#include <cmath>

namespace gcs::core::exact {

namespace {

bool is_power_of_two(const Integer& n) {
    return lsb(n) == msb(n);
}

}  // namespace

Surd Angles::arc_of(const Turn& direction) {
    const auto index =
        static_cast<Generator>(std::find(arcs_.begin(), arcs_.end(), direction) - arcs_.begin());
    if (index == arcs_.size()) {
        arcs_.push_back(direction);
    }
    return term(1, 1, {first_arc + index});
}

Turn Angles::composed(const Turn& a, const Turn& b) {
    return {tower_.product(a.cosine, b.cosine) - tower_.product(a.sine, b.sine),
            tower_.product(a.cosine, b.sine) + tower_.product(a.sine, b.cosine)};
}

Turn Angles::repeated(Turn turn, Integer count) {
    if (count < 0) {
        turn.sine = -turn.sine;
        count = -count;
    }
    if (count <= 1) {
        return count == 0 ? Turn{} : turn;
    }
    const Turn half = repeated(turn, count / 2);
    const Turn even = composed(half, half);
    return count % 2 == 0 ? even : composed(even, turn);
}

/// For less than a half turn either way, where the half has a positive cosine.
Turn Angles::halved(const Turn& turn) {
    const Surd cosine = tower_.root(times(term(1) + turn.cosine, 1, 2));
    return {cosine, tower_.quotient(turn.sine, times(cosine, 2))};
}

/// A multiple of 3 is a sum of 15s and 72s, as 3 = 5 * 15 - 72.
Turn Angles::whole_rotation(int degrees) {
    const int fifths = degrees / 3 % 5;
    const Turn thirty{times(tower_.root(term(3)), 1, 2), term(1, 2)};
    Turn turn = repeated(halved(thirty), (degrees + 72 * fifths) / 15);
    if (fifths == 0) {
        return turn;
    }
    const Surd cosine = times(tower_.root(term(5)) - term(1), 1, 4);
    const Turn fifth{cosine, tower_.root(term(1) - tower_.square(cosine))};
    return composed(turn, repeated(fifth, -fifths));
}

/// Up to a right angle. An angle and its complement share their symbols.
Turn Angles::symbolic_rotation(const Surd& degrees) {
    if (degrees.numerator() > 45 * degrees.denominator) {
        const Turn complement = symbolic_rotation(term(90) - degrees);
        return {complement.sine, complement.cosine};
    }
    const auto next = static_cast<Generator>(first_cosine + 2 * cosines_.size());
    const Generator cosine =
        cosines_.try_emplace({degrees.numerator(), degrees.denominator}, next).first->second;
    return {term(1, 1, {cosine}), term(1, 1, {cosine + 1})};
}

Turn Angles::rational_rotation(const Surd& degrees) {
    const Integer quarter = 90 * degrees.denominator;
    const Integer within_turn = (degrees.numerator() % (4 * quarter) + 4 * quarter) % (4 * quarter);
    const Surd acute = term(within_turn % quarter, degrees.denominator);
    Turn turn;
    if (acute.numerator() % 3 != 0 || !is_power_of_two(acute.denominator)) {
        turn = symbolic_rotation(acute);
    } else if (acute.denominator > 1) {
        turn = halved(rational_rotation(times(acute, 2)));
    } else if (!acute.is_zero()) {
        turn = whole_rotation(acute.numerator().convert_to<int>());
    }
    for (int quarters = (within_turn / quarter).convert_to<int>(); quarters > 0; --quarters) {
        turn = {-turn.sine, turn.cosine};
    }
    return turn;
}

Turn Angles::rotation(const Surd& degrees) {
    Turn total;
    for (const auto& [monomial, coefficient] : degrees.terms) {
        const Surd factor = term(coefficient, degrees.denominator);
        if (monomial.empty()) {
            total = rational_rotation(factor);
            continue;
        }
        if (monomial.size() > 1 || monomial[0] < first_arc ||
            !is_power_of_two(factor.denominator)) {
            throw NoForm{Obstacle::angle};
        }
        Turn part = arcs_[monomial[0] - first_arc];
        for (unsigned halvings = msb(factor.denominator); halvings > 0; --halvings) {
            part = halved(part);
        }
        total = composed(total, repeated(part, factor.numerator()));
    }
    return total;
}

// The digits only propose. Equal rotations prove that two angles differ by whole turns.
Surd Angles::recognised(const Surd& degrees, long double estimate) {
    constexpr int parts_of_degree = 1600;
    const long double parts = estimate * parts_of_degree;
    if (std::abs(parts) > 1e12 || std::abs(parts - std::round(parts)) > 1e-4) {
        return degrees;
    }
    const Surd proposed = term(std::llround(parts), parts_of_degree);
    return rotation(degrees) == rotation(proposed) ? proposed : degrees;
}

}  // namespace gcs::core::exact
