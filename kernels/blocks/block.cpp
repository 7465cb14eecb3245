#include "kernels/blocks/block.hpp"

#include <numbers>

namespace gcs::core {

namespace {

/// Calls `add(symbol, part)` for each part of the slope by each symbol below `limit`.
template <class Add>
void for_each_slope(const Equation& equation, const std::vector<double>& values, std::size_t limit,
                    Add add) {
    for (const auto& [monomial, coefficient] : equation.polynomial.terms()) {
        double before = coefficient;
        const Symbol* const end = monomial.end();
        for (const Symbol* omitted = monomial.begin(); omitted != end && *omitted < limit;
             ++omitted) {
            double product = before;
            for (const Symbol* factor = omitted + 1; factor != end; ++factor) {
                product *= values[*factor];
            }
            add(*omitted, product);
            before *= values[*omitted];
        }
    }
    using enum Equation::Function;
    constexpr double degree = std::numbers::pi / 180;
    if (equation.function != zero && equation.argument < limit) {
        const double at = values[equation.argument];
        add(equation.argument, equation.function == sin   ? -degree * op::Cos::apply(at)
                               : equation.function == cos ? degree * op::Sin::apply(at)
                                                          : -std::exp(at));
    }
}

}  // namespace

SparseRow Equation::gradient(const std::vector<double>& values) const {
    SmallVector<Entry, 32> row;
    for_each_slope(*this, values, values.size(), [&](Symbol symbol, double part) {
        Entry* entry = std::partition_point(
            row.begin(), row.end(), [&](const Entry& other) { return other.column < symbol; });
        if (entry == row.end() || entry->column != symbol) {
            entry = row.insert(entry, {symbol, 0});
        }
        entry->value += part;
    });
    return {row.begin(), row.end()};
}

void Equation::add_gradient(const std::vector<double>& values, std::span<double> slopes) const {
    for_each_slope(*this, values, slopes.size(),
                   [&](Symbol symbol, double part) { slopes[symbol] += part; });
}

std::vector<Symbol> Equation::symbols() const {
    std::vector<Symbol> found = polynomial.symbols();
    const auto place = std::lower_bound(found.begin(), found.end(), argument);
    if (function != Function::zero && (place == found.end() || *place != argument)) {
        found.insert(place, argument);
    }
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
            const double size = std::abs(inputs[input]);
            length = std::max(length, dimension == 1 ? size : std::pow(size, 1.0 / dimension));
        }
    }
    std::vector<double> result;
    result.reserve(magnitudes.size());
    for (const Magnitude& magnitude : magnitudes) {
        result.push_back(magnitude.for_length(length > 0 ? length : 1));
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
        return std::abs(factor.at<double>(values)) <= tolerances::bare_noise * typical;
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
