#include "kernels/blocks/deflation.hpp"

#include <Eigen/LU>

namespace gcs::core {

namespace {

/// Equations, no fewer than their unknowns, whose coefficients and unknowns are of the order of 1.
class Deflation {
public:
    Deflation(const std::vector<Polynomial>& polynomials, std::vector<double> start)
        : point_(std::move(start)) {
        for (const Polynomial& polynomial : polynomials) {
            add(polynomial);
        }
    }

    [[nodiscard]] const std::vector<double>& point() const { return point_; }

    /// False if the Jacobian has no kernel.
    bool lower_multiplicity() {
        const Eigen::MatrixXd slopes = jacobian();
        Eigen::FullPivLU<Eigen::MatrixXd> factors(slopes);
        factors.setThreshold(tolerances::least_divisor /
                             std::max(factors.maxPivot(), tolerances::least_divisor));
        if (factors.rank() == slopes.cols()) {
            return false;
        }
        // The entries of v that no pivot fixes keep these arbitrary values, and the rest are
        // unknown.
        Eigen::VectorXd kernel(slopes.cols());
        for (Eigen::Index column = 0; column < kernel.size(); ++column) {
            kernel[column] = 1 + std::sin(static_cast<double>(column + slopes.rows())) / 2;
        }
        const Eigen::VectorXd image = slopes.lazyProduct(kernel);
        kernel -= Eigen::VectorXd(factors.solve(image));
        std::vector<Polynomial> entries(kernel.data(), kernel.data() + kernel.size());
        for (Eigen::Index pivot = 0; pivot < factors.rank(); ++pivot) {
            const auto column = factors.permutationQ().indices()[pivot];
            entries[column] = Polynomial::of(static_cast<Symbol>(point_.size()));
            point_.push_back(kernel[column]);
        }
        for (const Equation& equation : std::vector(equations_)) {
            Polynomial along;
            for (const Symbol symbol : equation.symbols()) {
                along = along + equation.polynomial.derivative(symbol) * entries[symbol];
            }
            add(along);
        }
        return true;
    }

    /// Newton's method on the equations that the pivots choose.
    void converge() {
        constexpr int most_rounds = 30;
        double length = 0.01;
        for (int round = 0; round < most_rounds && length > 1e-15; ++round) {
            Eigen::VectorXd residuals(equations_.size());
            for (Eigen::Index row = 0; row < residuals.size(); ++row) {
                residuals[row] = equations_[row].residual(point_);
            }
            const Eigen::VectorXd step = jacobian().fullPivLu().solve(residuals);
            if (!(step.norm() < length)) {
                return;
            }
            length = step.norm();
            Eigen::VectorXd::Map(point_.data(), step.size()) -= step;
        }
    }

private:
    void add(const Polynomial& polynomial) {
        if (!polynomial.is_zero()) {
            equations_.push_back({polynomial * Polynomial(1 / polynomial.largest_coefficient())});
        }
    }

    [[nodiscard]] Eigen::MatrixXd jacobian() const {
        Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(equations_.size()),
                                                       static_cast<Eigen::Index>(point_.size()));
        for (Eigen::Index row = 0; row < slopes.rows(); ++row) {
            for (const Entry& entry : equations_[row].gradient(point_)) {
                slopes(row, entry.column) = entry.value;
            }
        }
        return slopes;
    }

    std::vector<Equation> equations_;
    std::vector<double> point_;
};

}  // namespace

std::optional<std::vector<double>> deflated(const Block& block, std::vector<double> values,
                                            const std::vector<double>& scale) {
    // Each round nearly doubles the unknowns, and on a family of roots there is no last one.
    constexpr int most_rounds = 3;
    constexpr std::size_t most_unknowns = 50;
    if (!block.is_polynomial() || block.unknowns > most_unknowns) {
        return std::nullopt;
    }
    std::vector<Polynomial> images(values.begin(), values.end());
    std::vector<double> units;
    std::vector<double> start;
    for (Symbol unknown = 0; unknown < block.unknowns; ++unknown) {
        units.push_back(std::max(scale[unknown], std::abs(values[unknown])));
        images[unknown] = Polynomial::of(unknown) * Polynomial(units.back());
        start.push_back(values[unknown] / units.back());
    }
    std::vector<Polynomial> polynomials;
    for (const Equation& equation : block.equations) {
        polynomials.push_back(equation.polynomial.substituted(images));
        if (polynomials.back().is_zero()) {
            return std::nullopt;
        }
    }
    Deflation deflation(polynomials, std::move(start));
    int rounds = 0;
    for (; rounds < most_rounds && deflation.point().size() <= most_unknowns &&
           deflation.lower_multiplicity();
         ++rounds) {
        deflation.converge();
    }
    for (Symbol unknown = 0; unknown < block.unknowns; ++unknown) {
        values[unknown] = deflation.point()[unknown] * units[unknown];
    }
    return rounds > 0 ? std::optional(std::move(values)) : std::nullopt;
}

}  // namespace gcs::core
