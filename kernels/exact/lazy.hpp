// The number type on which the formulas record their arithmetic in a graph.
#pragma once

#include <compare>

#include "kernels/exact/graph.hpp"
#include "kernels/formulas/elementary.hpp"

namespace gcs::core::exact {

/// Comparisons and conversions are exact, and throw NoForm where they cannot be.
class Lazy {
public:
    /// Formulas make constants out of nothing, so the graph cannot be an argument.
    class Recording {
    public:
        explicit Recording(Graph& graph) { graph_ = &graph; }
        ~Recording() { graph_ = nullptr; }
        Recording(const Recording&) = delete;
        Recording& operator=(const Recording&) = delete;
    };

    Lazy() = default;
    explicit Lazy(double number) : id_(graph_->constant(number)) {}

    static Lazy at(NodeId id) {
        Lazy number;
        number.id_ = id;
        return number;
    }
    static Lazy of(Arithmetic operation, const Lazy& a = at(zero_node),
                   const Lazy& b = at(zero_node)) {
        return at(graph_->apply(operation, a.id_, b.id_));
    }
    [[nodiscard]] NodeId id() const { return id_; }

    /// Zero only for zero, however small the number is.
    explicit operator double() const {
        const long double value = graph_->estimate(id_);
        const auto near = static_cast<double>(value);
        return near == 0 && value != 0 ? std::copysign(std::numeric_limits<double>::min(), near)
                                       : near;
    }

    friend Lazy operator+(const Lazy& a, const Lazy& b) { return of(Arithmetic::add, a, b); }
    friend Lazy operator-(const Lazy& a, const Lazy& b) { return of(Arithmetic::subtract, a, b); }
    friend Lazy operator*(const Lazy& a, const Lazy& b) { return of(Arithmetic::multiply, a, b); }
    friend Lazy operator/(const Lazy& a, const Lazy& b) { return of(Arithmetic::divide, a, b); }
    friend Lazy operator-(const Lazy& a) { return Lazy() - a; }
    friend Lazy sqrt(const Lazy& a) { return of(Arithmetic::root, a); }
    friend Lazy abs(const Lazy& a) { return of(Arithmetic::magnitude, a); }
    friend bool operator==(const Lazy& a, const Lazy& b) { return static_cast<double>(a - b) == 0; }
    friend std::partial_ordering operator<=>(const Lazy& a, const Lazy& b) {
        return static_cast<double>(a - b) <=> 0.0;
    }
    friend Lazy pow(const Lazy& base, const Lazy& exponent) { return base.to_the(exponent); }

private:
    /// By square roots and repeated squaring.
    [[nodiscard]] Lazy to_the(const Lazy& exponent) const {
        Surd fraction;
        graph_->with_value(exponent.id_,
                           [&](const Surd& value, Tower& /*tower*/) { fraction = value; });
        if (!fraction.is_rational() || lsb(fraction.denominator) != msb(fraction.denominator)) {
            throw NoForm{Obstacle::power};
        }
        Lazy factor = *this;
        for (unsigned roots = msb(fraction.denominator); roots > 0; --roots) {
            factor = sqrt(factor);
        }
        Lazy power(1);
        for (Integer count = abs(fraction.numerator()); count > 0; count /= 2) {
            power = count % 2 == 0 ? power : power * factor;
            factor = factor * factor;
        }
        return fraction.numerator() < 0 ? Lazy(1) / power : power;
    }

    static inline thread_local Graph* graph_ = nullptr;
    NodeId id_ = zero_node;
};

}  // namespace gcs::core::exact

// The formulas that go through radians or round. Here degrees stay degrees.
namespace gcs::core::op {

template <>
inline exact::Lazy Pi::apply<exact::Lazy>() {
    return exact::Lazy::of(exact::Arithmetic::pi);
}

template <>
inline Direction<exact::Lazy> Rotation::apply(const exact::Lazy& degrees) {
    return {exact::Lazy::of(exact::Arithmetic::cosine, degrees),
            exact::Lazy::of(exact::Arithmetic::sine, degrees)};
}

template <>
inline exact::Lazy Degrees::apply(const Direction<exact::Lazy>& turn) {
    using exact::Lazy;
    if (turn.y == Lazy(0)) {
        return Lazy(turn.x < Lazy(0) ? 180 : 0);
    }
    return Lazy::of(exact::Arithmetic::degrees, turn.x, turn.y);
}

template <>
inline exact::Lazy wrapped(const exact::Lazy& x, double period) {
    using exact::Lazy;
    const Lazy rest = x - Lazy(period) * Lazy(std::round(static_cast<double>(x) / period));
    if (abs(rest) > Lazy(period / 2)) {
        throw exact::NoForm{Obstacle::unconfirmed};
    }
    return rest;
}

}  // namespace gcs::core::op
