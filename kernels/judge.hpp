// Every decision that a formula needs: signs, the choice between two roots, and failure.
// Formulas leave these to the judge, so that they stay the same for every number type.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>

#include "kernels/shapes.hpp"

namespace gcs::core {

enum class Outcome : std::uint8_t {
    one,
    two,
    none,  ///< No such object exists.
    open,  ///< The inputs do not single out an object: this step cannot go on, another way may.
};

/// Why a step has no result: the key of a sentence, and the numbers that it quotes.
struct Reason {
    const char* key = "";
    std::array<double, 3> numbers{};
};

/// What decisions about a number are made on. A number type that has no value overloads this.
template <class R>
double approximate(const R& x) {
    return static_cast<double>(x);
}

/// What a Reason keeps of a number. Such a type overloads this too.
template <class R>
double for_reason(const R& x) {
    return static_cast<double>(x);
}

inline constexpr bool first_branch = false;

class Judge {
public:
    /// `size` is the figure's extent, and the step's numbers are lengths to the power `dimension`.
    /// Below the share `zero` of its scale, a quantity is taken for rounding noise.
    Judge(double size, int dimension = 0, bool second_branch = first_branch,
          double zero = tolerances::noise)
        : size_(size), dimension_(dimension), zero_(zero), second_branch_(second_branch) {}

    void widen_doubt(double factor) { doubt_ *= factor; }

    [[nodiscard]] Outcome outcome() const { return outcome_; }
    [[nodiscard]] bool failed() const { return outcome_ >= Outcome::none; }
    /// Whether a sign was too close to call in double precision.
    [[nodiscard]] bool doubtful() const { return doubtful_; }
    /// Whether two roots fell together, where a small error in the inputs has a large effect.
    [[nodiscard]] bool double_root() const { return double_root_; }
    [[nodiscard]] const Reason& reason() const { return reason_; }

    [[nodiscard]] double size() const { return size_; }

    /// The scale for comparing these numbers of the step's own dimension.
    template <class... R>
    [[nodiscard]] auto scale(const R&... numbers) const {
        using Scale = std::common_type_t<double, decltype(approximate(numbers))...>;
        return std::max<Scale>({dimension_ == 0   ? 1
                                : dimension_ == 1 ? size_
                                                  : std::pow(size_, dimension_),
                                abs(approximate(numbers))...});
    }

    template <class R, class Scale>
    int sign(const R& x, const Scale& scale) {
        const auto value = approximate(x);
        doubtful_ = doubtful_ || abs(value) <= doubt_ * scale;
        if (abs(value) <= zero_ * scale) {
            return 0;
        }
        return value > 0 ? 1 : -1;
    }

    template <class R>
    int length_sign(const R& length) {
        return sign(length, size_);
    }

    /// Whether `x` is zero to the tolerance of a constraint. NaN is not.
    template <class R, class Scale>
    [[nodiscard]] static bool negligible(const R& x, const Scale& scale) {
        return abs(approximate(x)) <= tolerance * scale;
    }

    /// Splits the construction in two; true on the second branch. At most once in a formula.
    bool branch() {
        if (!failed()) {
            outcome_ = Outcome::two;
        }
        return second_branch_;
    }

    /// Either square root, given the sign of `square`. A double root is one branch.
    template <class R>
    R root(const R& square, int sign) {
        if (sign == 0) {
            double_root_ = true;
            return R(0);
        }
        const R magnitude = sqrt(abs(square));
        return branch() ? R(-magnitude) : magnitude;
    }

    template <class... R>
    void fail(const char* key, const R&... numbers) {
        stop(Outcome::none, {key, {for_reason(numbers)...}});
    }

    void leave_open(const char* key) { stop(Outcome::open, {key, {}}); }

private:
    void stop(Outcome outcome, const Reason& reason) {
        if (!failed()) {
            outcome_ = outcome;
            reason_ = reason;
        }
    }

    double size_;
    int dimension_;
    double zero_;
    double doubt_ = tolerance;
    bool second_branch_;
    bool doubtful_ = false;
    bool double_root_ = false;
    Outcome outcome_ = Outcome::one;
    Reason reason_;
};

}  // namespace gcs::core
