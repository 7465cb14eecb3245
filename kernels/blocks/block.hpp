// As many equations as unknowns, to be solved at once: the step for what no rule can build.
#pragma once

#include <optional>
#include <span>

#include "kernels/blocks/polynomial.hpp"
#include "kernels/formulas/elementary.hpp"
#include "kernels/numeric/sparse_row.hpp"

namespace gcs::core {

/// polynomial = function(argument). Angles are in degrees.
struct Equation {
    enum class Function : std::uint8_t { zero, sin, cos, exp };
    Polynomial polynomial;
    Function function = Function::zero;
    Symbol argument = 0;

    template <class R>
    [[nodiscard]] R residual(const std::vector<R>& values) const {
        using std::exp;
        R left = polynomial.at<R>(values);
        switch (function) {
            case Function::sin:
                return left - op::Sin::apply(values[argument]);
            case Function::cos:
                return left - op::Cos::apply(values[argument]);
            case Function::exp:
                return left - exp(values[argument]);
            default:
                return left;
        }
    }

    /// By every symbol.
    [[nodiscard]] SparseRow gradient(const std::vector<double>& values) const;
    /// Adds the slopes by the first symbols to `slopes`, which has a place for each of those.
    void add_gradient(const std::vector<double>& values, std::span<double> slopes) const;
    [[nodiscard]] std::vector<Symbol> symbols() const;
};

/// What a symbol's size is of the order of.
struct Magnitude {
    int dimension = 0;  ///< A power of the block's lengths,
    double factor = 1;  ///< times this.

    [[nodiscard]] double for_length(double length) const {
        return factor * (dimension == 0   ? 1
                         : dimension == 1 ? length
                                          : std::pow(length, dimension));
    }
};

/// Its symbols are the unknowns, then the inputs.
struct Block {
    std::size_t unknowns = 0;
    std::vector<Magnitude> magnitudes{};
    std::vector<Equation> equations{};
    /// Not zero in any figure. Where one is, the equations often hold for a whole family.
    std::vector<Polynomial> nonzero{};
    std::optional<std::vector<double>> sketch;  ///< Every symbol, as drawn.
    /// Its equations only repeat one root that was found in another way, to a double's digits.
    bool is_stand_in = false;

    [[nodiscard]] bool is_polynomial() const;
    /// The size of each symbol, for these inputs.
    [[nodiscard]] std::vector<double> scales(const std::vector<double>& inputs) const;
    /// Whether a `nonzero` vanishes at these values of all symbols.
    [[nodiscard]] bool is_degenerate(const std::vector<double>& values,
                                     const std::vector<double>& scale) const;
};

/// The values of the unknowns.
using Root = std::vector<double>;

std::vector<double> joined(Root root, const std::vector<double>& inputs);

/// The largest difference of two roots, each unknown in its own scale.
double root_distance(const Root& a, const Root& b, const std::vector<double>& scale);

/// Adds a root unless it is there, and says whether it was new.
bool add_root(std::vector<Root>& roots, Root root, const std::vector<double>& scale,
              double gap = tolerances::half_digits);

}  // namespace gcs::core
