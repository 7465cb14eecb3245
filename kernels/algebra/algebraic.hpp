// The number type on which the formulas write a figure's equations, exactly.
#pragma once

#include <compare>
#include <optional>

#include "kernels/algebra/isolation.hpp"
#include "kernels/formulas/elementary.hpp"

namespace gcs::core::algebra {

/// A quotient of polynomials, with its value in the figure, which settles signs and branches.
class Algebraic {
public:
    Algebraic() : below_(constant(1)) {}
    explicit Algebraic(double number);
    Algebraic(Poly above, Poly below, double value);
    static Algebraic of_decimal(std::string_view text, double value);

    [[nodiscard]] const Poly& above() const { return above_; }
    [[nodiscard]] const Poly& below() const { return below_; }
    explicit operator double() const { return value_; }

    friend Algebraic operator+(const Algebraic& a, const Algebraic& b) {
        return {a.above_ * b.below_ + b.above_ * a.below_, a.below_ * b.below_,
                a.value_ + b.value_};
    }
    friend Algebraic operator-(Algebraic a) {
        a.above_ = Poly() - a.above_;
        a.value_ = -a.value_;
        return a;
    }
    friend Algebraic operator-(const Algebraic& a, const Algebraic& b) { return a + -b; }
    friend Algebraic operator*(const Algebraic& a, const Algebraic& b) {
        return {a.above_ * b.above_, a.below_ * b.below_, a.value_ * b.value_};
    }
    friend Algebraic operator/(const Algebraic& a, const Algebraic& b) {
        return {a.above_ * b.below_, a.below_ * b.above_, a.value_ / b.value_};
    }
    friend Algebraic abs(const Algebraic& a) { return a.value_ < 0 ? -a : a; }
    friend bool operator==(const Algebraic& a, const Algebraic& b) { return a.value_ == b.value_; }
    friend std::partial_ordering operator<=>(const Algebraic& a, const Algebraic& b) {
        return a.value_ <=> b.value_;
    }

private:
    Poly above_;
    Poly below_;
    double value_ = 0;
};

Algebraic sqrt(const Algebraic& square);
Algebraic pow(const Algebraic& base, const Algebraic& exponent);

/// The variables of one figure, and its equations. Formulas make numbers out of nothing, so they
/// write to the latest of these on their thread.
class Equations {
public:
    Equations() { current_ = this; }
    ~Equations() { current_ = nullptr; }
    Equations(const Equations&) = delete;
    Equations& operator=(const Equations&) = delete;
    static Equations& current() { return *current_; }

    Algebraic unknown(double value, double scale);
    Algebraic square_root(const Algebraic& square);
    /// The number of this value whose n-th power that is.
    Algebraic nth_root(const Algebraic& power, slong n, double value);
    /// A variable that is no algebraic number, and is gone before the equations are solved.
    Algebraic degrees_of_turn(const Direction<Algebraic>& turn);
    /// The degrees must be a sum of such variables and of 1, with rational factors.
    Direction<Algebraic> rotation(const Algebraic& degrees);

    void demand_zero(const Algebraic& residual);

    /// What was demanded, with the definitions of the roots that it and `wanted` use.
    [[nodiscard]] Isolated isolated(std::span<const Algebraic> wanted) const;

    /// Without squares of the variables that are square roots.
    [[nodiscard]] Poly reduced(Poly p) const;

private:
    struct Meaning {
        std::optional<Poly> square{};
        std::optional<Direction<Algebraic>> turn{};
        std::vector<Poly> definitions{};
    };

    [[nodiscard]] bool has_angle(const Poly& p) const;
    [[nodiscard]] Poly vanishing_factor(const Poly& p) const;
    [[nodiscard]] double value_of(const Poly& p) const;
    Direction<Algebraic> part_of_turn(const Direction<Algebraic>& turn, slong parts,
                                      double degrees);
    Direction<Algebraic> rational_rotation(const Algebraic& degrees);

    static inline thread_local Equations* current_ = nullptr;
    std::vector<double> values_;
    std::vector<double> scales_;
    std::vector<Ball> point_;
    std::vector<Meaning> meanings_;
    std::vector<Poly> demanded_;
};

}  // namespace gcs::core::algebra

namespace gcs::core::op {

template <>
inline algebra::Algebraic Pi::apply<algebra::Algebraic>() {
    throw algebra::Undecided{"pi"};
}

template <>
inline Direction<algebra::Algebraic> Rotation::apply(const algebra::Algebraic& degrees) {
    return algebra::Equations::current().rotation(degrees);
}

template <>
inline algebra::Algebraic Degrees::apply(const Direction<algebra::Algebraic>& turn) {
    return algebra::Equations::current().degrees_of_turn(turn);
}

}  // namespace gcs::core::op
