#include "present/geogebra/following.hpp"

#include <fmt/core.h>

#include "kernels/blocks/newton.hpp"

namespace gcs::core::geogebra {

namespace {

constexpr std::size_t most_unknowns = 16;
constexpr std::size_t most_monomials = 600;
/// The inputs go from their saved values to the present ones in stages, a step of Newton's each.
/// That keeps to one root where a leap would not.
constexpr int stages = 8;
constexpr int polishing_steps = 4;

using Symbols = std::vector<Expression>;

Expression written(const Polynomial& polynomial, const Symbols& symbols) {
    Expression sum;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        Expression product = coefficient == 1 && !monomial.empty() ? "" : numeral(coefficient);
        for (const Symbol symbol : monomial) {
            product += (product.empty() ? "" : " * ") + symbols[symbol];
        }
        sum += (sum.empty() ? "" : " + ") + product;
    }
    return sum.empty() ? "0" : sum;
}

enum class Of : bool { residual, derivative };

/// What an equation's function adds to its residual, or to the derivative by its argument.
Expression function_term(const Equation& equation, const Symbols& symbols, Of of) {
    const bool derived = of == Of::derivative;
    const Expression& argument = symbols[equation.argument];
    switch (equation.function) {
        case Equation::Function::sin:
            return fmt::format(" - {}({} * pi / 180)", derived ? "pi / 180 * cos" : "sin",
                               argument);
        case Equation::Function::cos:
            return fmt::format(" {}({} * pi / 180)", derived ? "+ pi / 180 * sin" : "- cos",
                               argument);
        case Equation::Function::exp:
            return fmt::format(" - exp({})", argument);
        default:
            return "";
    }
}

/// A block whose unknowns and equations are scaled to the order of 1.
class ScaledBlock {
public:
    ScaledBlock(const Block& block, const std::vector<double>& saved)
        : block_(block),
          scales_(block.scales(
              {saved.begin() + static_cast<std::ptrdiff_t>(block.unknowns), saved.end()})) {
        std::vector<SparseRow> jacobian;
        std::size_t monomials = 0;
        for (const Equation& equation : block.equations) {
            monomials += equation.polynomial.terms().size();
            SparseRow row = equation.gradient(saved);
            for (Entry& entry : row) {
                entry.value *= scales_[entry.column];
            }
            weights_.push_back(largest_entry(row) > 0 ? 1 / largest_entry(row) : 1);
            jacobian.push_back(combined(weights_.back(), row, 0, {}));
        }
        if (block.unknowns <= most_unknowns && monomials <= most_monomials) {
            volume_ = volume_of(jacobian);
        }
    }

    [[nodiscard]] bool can_be_followed() const { return volume_ > 0; }

    [[nodiscard]] Expression residual(std::size_t row, const Symbols& symbols) const {
        const Equation& equation = block_.equations[row];
        return fmt::format("{} * ({}{})", numeral(weights_[row]),
                           written(equation.polynomial, symbols),
                           function_term(equation, symbols, Of::residual));
    }

    void take_newton_step(Worksheet& sheet, Symbols& symbols) const {
        // GeoGebra inverts no matrix with a small determinant, so this makes it 1 at the start.
        const double gain = std::pow(volume_, -1.0 / static_cast<double>(block_.unknowns));
        std::vector<Expression> rows;
        std::vector<Expression> residuals;
        for (std::size_t row = 0; row < block_.unknowns; ++row) {
            std::vector<Expression> entries;
            for (Symbol unknown = 0; unknown < block_.unknowns; ++unknown) {
                entries.push_back(slope(row, unknown, symbols, gain));
            }
            rows.push_back("{" + separated(entries) + "}");
            residuals.push_back("{" + residual(row, symbols) + "}");
        }
        const Expression jacobian = sheet.add(Object::Type::list, "{" + separated(rows) + "}");
        const Expression inverse = sheet.add(Object::Type::list, "Invert[" + jacobian + "]");
        const Expression misses = sheet.add(Object::Type::list, "{" + separated(residuals) + "}");
        const Expression change = sheet.add(Object::Type::list, inverse + " * " + misses);
        for (std::size_t unknown = 0; unknown < block_.unknowns; ++unknown) {
            symbols[unknown] =
                sheet.add(Object::Type::numeric,
                          fmt::format("{} - {} * Element[{}, {}, 1]", symbols[unknown],
                                      numeral(gain * scales_[unknown]), change, unknown + 1));
        }
    }

private:
    [[nodiscard]] Expression slope(std::size_t row, Symbol unknown, const Symbols& symbols,
                                   double gain) const {
        const Equation& equation = block_.equations[row];
        const Expression sum =
            written(equation.polynomial.derivative(unknown), symbols) +
            (equation.argument == unknown ? function_term(equation, symbols, Of::derivative) : "");
        return sum == "0" ? sum
                          : fmt::format("{} * ({})",
                                        numeral(gain * weights_[row] * scales_[unknown]), sum);
    }

    const Block& block_;
    std::vector<double> scales_;   ///< By symbol.
    std::vector<double> weights_;  ///< By equation.
    double volume_ = 0;            ///< The determinant at the saved root.
};

}  // namespace

FollowedRoot follow_root(Worksheet& sheet, const Block& block,
                         const std::vector<Expression>& inputs, const std::vector<double>& saved) {
    const ScaledBlock scaled(block, saved);
    Symbols symbols(saved.size());
    std::transform(saved.begin(), saved.end(), symbols.begin(), numeral);
    const auto first_input = symbols.begin() + static_cast<std::ptrdiff_t>(block.unknowns);
    for (int stage = 1; stage < stages && scaled.can_be_followed(); ++stage) {
        const double share = static_cast<double>(stage) / stages;
        for (std::size_t input = 0; input < inputs.size(); ++input) {
            const double start = saved[block.unknowns + input];
            if (inputs[input] != numeral(start)) {
                symbols[block.unknowns + input] = sheet.add(
                    Object::Type::numeric, fmt::format("{} + {} * {}", numeral((1 - share) * start),
                                                       numeral(share), inputs[input]));
            }
        }
        scaled.take_newton_step(sheet, symbols);
    }
    std::copy(inputs.begin(), inputs.end(), first_input);
    for (int step = 0; step <= polishing_steps && scaled.can_be_followed(); ++step) {
        scaled.take_newton_step(sheet, symbols);
    }
    FollowedRoot root{{symbols.begin(), first_input}, {}, scaled.can_be_followed()};
    for (std::size_t row = 0; row < block.equations.size(); ++row) {
        root.conditions.push_back(fmt::format("abs({}) * 1E8 < 1", scaled.residual(row, symbols)));
    }
    return root;
}

}  // namespace gcs::core::geogebra
