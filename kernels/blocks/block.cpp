#include "kernels/blocks/block.hpp"

#include <numbers>

namespace gcs::core {

SparseRow Equation::gradient(const std::vector<double>& values) const {
    std::map<Symbol, double> slopes;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        for (std::size_t omitted = 0; omitted < monomial.size(); ++omitted) {
            double product = coefficient;
            for (std::size_t factor = 0; factor < monomial.size(); ++factor) {
                product *= factor == omitted ? 1 : values[monomial[factor]];
            }
            slopes[monomial[omitted]] += product;
        }
    }
    constexpr double degree = std::numbers::pi / 180;
    if (function != Function::zero) {
        const double at = values[argument];
        slopes[argument] -= function == Function::sin   ? degree * op::Cos::apply(at)
                            : function == Function::cos ? -degree * op::Sin::apply(at)
                                                        : std::exp(at);
    }
    SparseRow row;
    for (const auto& [symbol, slope] : slopes) {
        row.push_back({symbol, slope});
    }
    return row;
}

std::vector<Symbol> Equation::symbols() const {
    std::vector<Symbol> found(function == Function::zero ? 0 : 1, argument);
    for (const auto& term : polynomial.terms()) {
        found.insert(found.end(), term.first.begin(), term.first.end());
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

bool Block::is_polynomial() const {
    return std::all_of(equations.begin(), equations.end(),
                       [](const Equation& e) { return e.function == Equation::Function::zero; });
}

std::vector<double> Block::scales(const std::vector<double>& inputs) const {
    double length = 0;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        if (const int dimension = magnitudes[unknowns + input].dimension;
            dimension != 0 && inputs[input] != 0) {
            length = std::max(length, std::pow(std::abs(inputs[input]), 1.0 / dimension));
        }
    }
    std::vector<double> result;
    for (const Magnitude& magnitude : magnitudes) {
        result.push_back(magnitude.factor * std::pow(length > 0 ? length : 1, magnitude.dimension));
    }
    return result;
}

bool Block::is_degenerate(const std::vector<double>& values,
                          const std::vector<double>& scale) const {
    return std::any_of(nonzero.begin(), nonzero.end(), [&](const Polynomial& factor) {
        double typical = 0;
        for (const auto& term : factor.terms()) {
            double product = 1;
            for (const Symbol symbol : term.first) {
                product *= scale[symbol];
            }
            typical = std::max(typical, product);
        }
        return std::abs(factor.at<double>(values)) <= 1e-11 * typical;
    });
}

std::vector<double> joined(Root root, const std::vector<double>& inputs) {
    root.insert(root.end(), inputs.begin(), inputs.end());
    return root;
}

double root_distance(const Root& a, const Root& b, const std::vector<double>& scale) {
    double largest = 0;
    for (std::size_t index = 0; index < a.size(); ++index) {
        largest = std::max(
            largest, std::abs(a[index] - b[index]) / std::max(scale[index], std::abs(a[index])));
    }
    return largest;
}

bool add_root(std::vector<Root>& roots, Root root, const std::vector<double>& scale, double gap) {
    const bool known = std::any_of(roots.begin(), roots.end(), [&](const Root& other) {
        return root_distance(root, other, scale) <= gap;
    });
    if (!known) {
        roots.push_back(std::move(root));
    }
    return !known;
}

}  // namespace gcs::core
