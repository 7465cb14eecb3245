#include "rules/linear/amount.hpp"

#include <fmt/core.h>

#include <optional>

namespace gcs::core {

namespace {

using Fraction = Amount::Fraction;

/// Sums and products of two fractions below this cannot overflow.
constexpr std::int64_t largest_term = 1'000'000'000;

std::optional<Fraction> small_fraction(std::string_view decimal) {
    constexpr std::size_t most_characters = 9;
    if (decimal.size() > most_characters ||
        decimal.find_first_not_of("0123456789.") != std::string_view::npos) {
        return std::nullopt;
    }
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;
    bool after_point = false;
    for (const char digit : decimal) {
        denominator *= after_point ? 10 : 1;
        after_point = after_point || digit == '.';
        numerator = digit == '.' ? numerator : 10 * numerator + (digit - '0');
    }
    return Fraction(numerator, denominator);
}

}  // namespace

double Algebra::trial(const Amount& amount) const {
    return boost::rational_cast<double>(amount.factor) *
           (amount.is_constant() ? 1 : draft_.trial<double>(amount.ref));
}

Amount Algebra::of(Ref number) const {
    const bool negated = draft_.step(number).is<op::Negate>();
    const Ref magnitude = negated ? draft_.step(number).operands[0] : number;
    const Step& step = draft_.step(magnitude);
    const auto fraction =
        step.is<op::Literal>() ? small_fraction(draft_.literal_text(magnitude)) : std::nullopt;
    const Amount amount = fraction ? Amount{*fraction} : Amount{1, magnitude};
    return negated ? -amount : amount;
}

AmountPair Algebra::of(const Bearing& direction) {
    AmountPair way{{1}, {0}};
    if (direction.turn != no_ref) {
        way.x = {1, draft_.emit<op::Cosine>(direction.turn)};
        way.y = {1, draft_.emit<op::Sine>(direction.turn)};
    }
    for (unsigned quarter = 0; quarter < direction.quarters; ++quarter) {
        way = left_of(way);
    }
    return way;
}

AmountPair Algebra::place_of(Ref shape) {
    Step step = draft_.step(shape);
    if (step.is<op::XAxis>() || step.is<op::YAxis>()) {
        return {};
    }
    if (signature(step.code).result == Kind::line) {
        const bool has_base = step.is<op::LineThrough>() || step.is<op::LineAlong>();
        shape =
            has_base ? step.operands[0] : draft_.emit<op::Foot>(draft_.emit<op::Origin>(), shape);
        step = draft_.step(shape);
    }
    if (step.is<op::Origin>()) {
        return {};
    }
    const auto coordinate = [&](std::size_t index, Opcode measure) {
        const Amount given =
            step.is<op::Coordinates>() ? of(step.operands[index]) : Amount{1, shape};
        return given.is_constant() ? given : Amount{1, draft_.emit(measure, {&shape, 1}, 1)};
    };
    return {coordinate(0, opcode<op::Abscissa>), coordinate(1, opcode<op::Ordinate>)};
}

Amount Algebra::tamed(const Amount& amount) {
    if (amount.is_zero()) {
        return {};
    }
    const bool small = std::abs(amount.factor.numerator()) < largest_term &&
                       amount.factor.denominator() < largest_term;
    return small ? amount : Amount{1, emit(amount)};
}

Amount Algebra::sum(const Amount& a, const Amount& b) {
    if (a.is_zero() || b.is_zero()) {
        return a.is_zero() ? b : a;
    }
    if (a.ref == b.ref) {
        return tamed({a.factor + b.factor, a.ref});
    }
    if (a.factor < 0 && b.factor > 0) {
        return sum(b, a);
    }
    const Ref first = emit(a);
    return {1, b.factor < 0 ? draft_.emit<op::Subtract>(first, emit(-b))
                            : draft_.emit<op::Add>(first, emit(b))};
}

Amount Algebra::product(const Amount& a, const Amount& b) {
    Amount result{a.factor * b.factor, a.is_constant() ? b.ref : a.ref};
    if (!a.is_constant() && !b.is_constant() && !result.is_zero()) {
        const bool sign_squared = a.ref == b.ref && draft_.step(a.ref).is<op::Sense>();
        const auto inverts = [&](Ref x, Ref y) {
            return draft_.step(x).is<op::Pivot>() && draft_.step(x).operands[0] == y;
        };
        const bool cancels = sign_squared || inverts(a.ref, b.ref) || inverts(b.ref, a.ref);
        result.ref = cancels ? no_ref : draft_.emit<op::Multiply>(a.ref, b.ref);
    }
    return tamed(result);
}

Amount Algebra::dot(const AmountPair& u, const AmountPair& v) {
    const Amount first = product(u.x, v.x);
    return sum(first, product(u.y, v.y));
}

Amount Algebra::reciprocal(const Amount& a) {
    const bool own_inverse = a.is_constant() || draft_.step(a.ref).is<op::Sense>();
    return {1 / a.factor, own_inverse ? a.ref : draft_.emit<op::Pivot>(a.ref)};
}

/// As a decimal where it ends soon, else as a quotient.
Ref Algebra::emit_magnitude(const Fraction& fraction) {
    const auto integer = [&](std::int64_t value) {
        return draft_.literal({std::to_string(value), static_cast<double>(value)});
    };
    const std::int64_t top = std::abs(fraction.numerator());
    const std::int64_t bottom = fraction.denominator();
    std::int64_t power = 1;
    for (int places = 0; places <= 8 && top < largest_term; ++places, power *= 10) {
        if (power % bottom == 0) {
            const std::int64_t scaled = top * (power / bottom);
            const std::string text =
                places == 0 ? std::to_string(top)
                            : fmt::format("{}.{:0{}}", scaled / power, scaled % power, places);
            return draft_.literal({text, static_cast<double>(top) / static_cast<double>(bottom)});
        }
    }
    const Ref dividend = integer(top);
    return draft_.emit<op::Divide>(dividend, integer(bottom));
}

Ref Algebra::emit(const Amount& amount) {
    Ref result = amount.ref;
    if (amount.is_constant()) {
        result = emit_magnitude(amount.factor);
    } else if (abs(amount.factor) != Fraction(1)) {
        result = draft_.emit<op::Multiply>(emit_magnitude(amount.factor), amount.ref);
    }
    return amount.factor < 0 ? draft_.emit<op::Negate>(result) : result;
}

Ref Algebra::emit(const AmountPair& point) {
    const Ref x = emit(point.x);
    return draft_.emit<op::Coordinates>(x, emit(point.y));
}

}  // namespace gcs::core
