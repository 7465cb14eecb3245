#include "dsl/equations.hpp"

namespace gcs::core {

namespace {

constexpr double largest_coefficient = 1000;
constexpr double highest_power = 8;
constexpr std::size_t most_monomials = 200;

std::optional<double> whole_number(const Terms& terms, TermId id, double largest) {
    if (!terms[id].is<op::Literal>()) {
        return std::nullopt;
    }
    const double value = terms.literals()[terms[id].step.operands[0]].value;
    return value == std::round(value) && value <= largest ? std::optional(value) : std::nullopt;
}

struct Fraction {
    Polynomial above;
    Polynomial below{1};
};

Fraction sum_of(const Fraction& a, const Fraction& b) {
    if (a.below.terms() == b.below.terms()) {
        return {a.above + b.above, a.below};
    }
    return {a.above * b.below + b.above * a.below, a.below * b.below};
}

class Expansion {
public:
    Expansion(const Terms& terms, const KeepsWhole& keeps_whole)
        : terms_(terms), keeps_whole_(keeps_whole) {}

    Fraction of(TermId id) {
        const bool whole = !is_arithmetic(terms_, id) || keeps_whole_(id) || --room_ < 0;
        return whole ? Fraction{Polynomial::of(id)} : multiplied_out(id);
    }

    Fraction multiplied_out(TermId id) {
        const Step& step = terms_[id].step;
        if (step.is<op::Literal>()) {
            return {Polynomial(terms_.literals()[step.operands[0]].value)};
        }
        const Fraction a = of(step.operands[0]);
        if (step.is<op::Negate>()) {
            return {-a.above, a.below};
        }
        if (step.is<op::Power>()) {
            Fraction power{Polynomial(1)};
            const double exponent =
                whole_number(terms_, step.operands[1], highest_power).value_or(0);
            for (int factor = 0; factor < exponent; ++factor) {
                power = bounded({power.above * a.above, power.below * a.below});
            }
            return power;
        }
        const Fraction b = of(step.operands[1]);
        if (step.is<op::Add>() || step.is<op::Subtract>()) {
            return bounded(sum_of(a, {step.is<op::Add>() ? b.above : -b.above, b.below}));
        }
        return bounded(step.is<op::Multiply>() ? Fraction{a.above * b.above, a.below * b.below}
                                               : Fraction{a.above * b.below, a.below * b.above});
    }

    std::optional<Polynomial> difference(const Fraction& a, const Fraction& b) {
        const Fraction gap = bounded(sum_of(a, {-b.above, b.below}));
        return room_ < 0 || gap.above.is_zero() ? std::nullopt : std::optional(gap.above);
    }

private:
    /// Coefficients must stay whole numbers that a double holds exactly.
    Fraction bounded(const Fraction& fraction) {
        for (const Polynomial* part : {&fraction.above, &fraction.below}) {
            if (part->terms().size() > most_monomials || part->largest_coefficient() > 1e6) {
                room_ = -1;
                return {};
            }
        }
        return fraction;
    }

    const Terms& terms_;
    const KeepsWhole& keeps_whole_;
    int room_ = 400;
};

}  // namespace

bool is_arithmetic(const Terms& terms, TermId id) {
    const Term& term = terms[id];
    return term.is<op::Add>() || term.is<op::Subtract>() || term.is<op::Multiply>() ||
           term.is<op::Divide>() || term.is<op::Negate>() ||
           (term.is<op::Power>() && whole_number(terms, term.step.operands[1], highest_power)) ||
           whole_number(terms, id, largest_coefficient);
}

std::optional<Polynomial> equation_between(const Terms& terms, TermId left, TermId right,
                                           const KeepsWhole& keeps_whole) {
    Expansion expansion(terms, keeps_whole);
    const Fraction first = expansion.of(left);
    return expansion.difference(first, expansion.of(right));
}

std::optional<Polynomial> defining_equation(const Terms& terms, TermId id,
                                            const KeepsWhole& keeps_whole) {
    Expansion expansion(terms, keeps_whole);
    return expansion.difference({Polynomial::of(id)}, expansion.multiplied_out(id));
}

}  // namespace gcs::core
