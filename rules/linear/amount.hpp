// Arithmetic on the numbers of a program being written. Small fractions are worked out at once,
// so that most of an elimination leaves no step behind, and its zeros are exact.
#pragma once

#include <boost/rational.hpp>

#include "engine/construction/bearings.hpp"

namespace gcs::core {

/// `factor` times the value of a step, or with no step just `factor`.
struct Amount {
    using Fraction = boost::rational<std::int64_t>;
    Fraction factor;
    Ref ref = no_ref;

    [[nodiscard]] bool is_zero() const { return factor.numerator() == 0; }
    [[nodiscard]] bool is_constant() const { return ref == no_ref; }
    Amount operator-() const { return {-factor, ref}; }
};

using AmountPair = Point<Amount>;

class Algebra {
public:
    explicit Algebra(Draft& draft) : draft_(draft) {}

    [[nodiscard]] Draft& draft() const { return draft_; }
    [[nodiscard]] double trial(const Amount& amount) const;

    /// Whether it can be divided by, on every branch that the draft has seen.
    [[nodiscard]] bool is_divisor(const Amount& amount) const {
        return amount.is_constant() || !draft_.may_vanish(amount.ref);
    }

    [[nodiscard]] Amount of(Ref number) const;
    AmountPair of(const Bearing& direction);
    /// The coordinates of a point, or of some point of a line.
    AmountPair place_of(Ref shape);

    Amount sum(const Amount& a, const Amount& b);
    Amount product(const Amount& a, const Amount& b);
    Amount dot(const AmountPair& u, const AmountPair& v);
    /// For a coefficient that is not zero on the trial.
    Amount reciprocal(const Amount& a);

    Ref emit(const Amount& amount);
    Ref emit(const AmountPair& point);

private:
    Amount tamed(const Amount& amount);
    Ref emit_magnitude(const Amount::Fraction& fraction);

    Draft& draft_;
};

}  // namespace gcs::core
