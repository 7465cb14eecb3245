#include "kernels/blocks/newton.hpp"

#include <Eigen/LU>
#include <Eigen/SparseLU>

#include "kernels/blocks/deflation.hpp"
#include "kernels/numeric/dice.hpp"

namespace gcs::core {

namespace {

constexpr Eigen::Index largest_dense = 60;

std::vector<double> residuals_at(const Block& block, const std::vector<double>& values) {
    std::vector<double> residuals;
    residuals.reserve(block.equations.size());
    for (const Equation& equation : block.equations) {
        residuals.push_back(equation.residual(values));
    }
    return residuals;
}

double step_length(const std::vector<double>& step, const std::vector<double>& scale) {
    return root_distance(Root(step.size()), step, scale);
}

void take(std::vector<double>& values, const std::vector<double>& step, double share = 1) {
    for (std::size_t unknown = 0; unknown < step.size(); ++unknown) {
        values[unknown] += share * step[unknown];
    }
}

std::uint64_t newton_cost(const Block& block) {
    std::uint64_t terms = 0;
    for (const Equation& equation : block.equations) {
        terms += equation.polynomial.terms().size();
    }
    return 2 * terms + 10;
}

/// Newton's method for F = `target`, given up unless it converges at once and from nearby: it
/// could otherwise land on another root's path.
bool correct(const Block& block, std::vector<double>& values, const std::vector<double>& target,
             const std::vector<double>& scale) {
    double allowed = 0.02;
    for (int round = 0; round < 6; ++round) {
        std::vector<double> residuals = residuals_at(block, values);
        take(residuals, target, -1);
        const auto step = newton_step(block, values, residuals, scale);
        const double length = step ? step_length(*step, scale) : 1;
        if (!(length <= allowed)) {
            return false;
        }
        take(values, *step);
        if (length < tolerance) {
            return true;
        }
        allowed = std::max(length / 5, tolerance);
    }
    return false;
}

/// About the most that rounding can leave in an equation's residual.
double rounding_noise(const Equation& equation, const std::vector<double>& values) {
    double sum = 0;
    for (const auto& [monomial, coefficient] : equation.polynomial.terms()) {
        double product = coefficient;
        for (const Symbol symbol : monomial) {
            product *= values[symbol];
        }
        sum += std::abs(product);
    }
    return 4 * std::numeric_limits<double>::epsilon() * sum;
}

/// Whether each equation is off by no more than a change of its symbols by the share `slack` makes.
bool equations_hold(const Block& block, const std::vector<double>& values,
                    const std::vector<double>& scale, double slack) {
    return std::all_of(block.equations.begin(), block.equations.end(), [&](const Equation& e) {
        double slope = 0;
        for (const Entry& entry : e.gradient(values)) {
            slope += std::abs(entry.value) *
                     std::max(scale[entry.column], std::abs(values[entry.column]));
        }
        const double allowed = slack * slope + rounding_noise(e, values);
        return std::isfinite(allowed) && std::abs(e.residual(values)) <= allowed;
    });
}

/// Whether errors in the equations move this root a hundred thousand times as far.
bool is_ill_conditioned(const Block& block, const std::vector<double>& values,
                        const std::vector<double>& scale) {
    std::vector<double> sizes = scale;
    for (std::size_t symbol = 0; symbol < sizes.size(); ++symbol) {
        sizes[symbol] = std::max(sizes[symbol], std::abs(values[symbol]));
    }
    std::vector<double> errors;
    for (const Equation& equation : block.equations) {
        errors.push_back(rounding_noise(equation, sizes) * std::cos(errors.size()));
    }
    const auto step = newton_step(block, values, errors, scale);
    return !step || step_length(*step, sizes) > tolerances::drift;
}

/// With steps of at most `reach`. It goes on slowly into a multiple root, and stops where rounding
/// would throw it out again.
std::optional<Root> descend(const Block& block, std::vector<double> values,
                            const std::vector<double>& scale, double reach) {
    constexpr int most_rounds = 60;
    constexpr double at_root = 4e-15;
    double length = 1;
    for (int round = 0; round < most_rounds && length > 1e-14; ++round) {
        const auto step = newton_step(block, values, residuals_at(block, values), scale);
        if (!step) {
            break;
        }
        const double next = step_length(*step, scale);
        if (next >= std::min(length, 1e-3) &&
            (length < tolerances::half_digits ||
             equations_hold(block, values, scale, tolerances::noise))) {
            break;
        }
        length = next;
        take(values, *step, std::min(1.0, reach / length));
    }
    if (!equations_hold(block, values, scale, tolerances::noise)) {
        return std::nullopt;
    }
    // Roots that rounding cannot tell apart are one, and each way to it must end in the same place.
    const bool suspect =
        !block.is_degenerate(values, scale) && is_ill_conditioned(block, values, scale);
    if (auto multiple = suspect ? deflated(block, values, scale) : std::nullopt) {
        const double slack =
            equations_hold(block, values, scale, at_root / 10) ? at_root : tolerances::noise;
        if (equations_hold(block, *multiple, scale, slack)) {
            values = std::move(*multiple);
        }
    }
    values.resize(block.unknowns);
    return values;
}

/// Each unknown is in its own scale, and each row is divided by its largest entry.
Eigen::VectorXd dense_step(const Block& block, const std::vector<double>& values,
                           const std::vector<double>& residuals, const std::vector<double>& scale) {
    const auto size = static_cast<Eigen::Index>(block.unknowns);
    Eigen::MatrixXd jacobian(size, size);
    Eigen::VectorXd right(size);
    SmallVector<double, largest_dense> slopes;
    for (Eigen::Index row = 0; row < size; ++row) {
        slopes.assign(block.unknowns, 0);
        block.equations[row].add_gradient(values, slopes);
        double largest = 0;
        for (Eigen::Index column = 0; column < size; ++column) {
            largest = std::max(largest, std::abs(slopes[column] *= scale[column]));
        }
        for (Eigen::Index column = 0; column < size; ++column) {
            jacobian(row, column) = slopes[column] / largest;
        }
        right[row] = -residuals[row] / largest;
    }
    return Eigen::PartialPivLU<Eigen::Ref<Eigen::MatrixXd>>(jacobian).solve(right);
}

/// The same for a large block. Empty if its matrix is singular.
Eigen::VectorXd sparse_step(const Block& block, const std::vector<double>& values,
                            const std::vector<double>& residuals,
                            const std::vector<double>& scale) {
    const auto size = static_cast<Eigen::Index>(block.unknowns);
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::VectorXd right(size);
    for (Eigen::Index row = 0; row < size; ++row) {
        SparseRow gradient = block.equations[row].gradient(values);
        for (Entry& entry : gradient) {
            entry.value *= std::cmp_less(entry.column, size) ? scale[entry.column] : 0;
        }
        const double largest = largest_entry(gradient);
        for (const Entry& entry : gradient) {
            if (std::cmp_less(entry.column, size)) {
                entries.emplace_back(row, entry.column, entry.value / largest);
            }
        }
        right[row] = -residuals[row] / largest;
    }
    Eigen::SparseMatrix<double> jacobian(size, size);
    jacobian.setFromTriplets(entries.begin(), entries.end());
    const Eigen::SparseLU<Eigen::SparseMatrix<double>> factors(jacobian);
    return factors.info() == Eigen::Success ? Eigen::VectorXd(factors.solve(right))
                                            : Eigen::VectorXd();
}

}  // namespace

std::optional<std::vector<double>> newton_step(const Block& block,
                                               const std::vector<double>& values,
                                               const std::vector<double>& residuals,
                                               const std::vector<double>& scale) {
    const auto size = static_cast<Eigen::Index>(block.unknowns);
    const Eigen::VectorXd solution =
        (size <= largest_dense ? dense_step : sparse_step)(block, values, residuals, scale);
    if (solution.size() != size || !solution.allFinite()) {
        return std::nullopt;
    }
    std::vector<double> step(block.unknowns);
    for (Eigen::Index unknown = 0; unknown < size; ++unknown) {
        step[unknown] = solution[unknown] * scale[unknown];
    }
    return step;
}

double volume_of(const std::vector<SparseRow>& rows) {
    const auto size = static_cast<Eigen::Index>(rows.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::NullaryExpr(
        size, size,
        [&](Eigen::Index row, Eigen::Index column) { return entry_at(rows[row], column); });
    const Eigen::VectorXd pivots =
        Eigen::PartialPivLU<Eigen::Ref<Eigen::MatrixXd>>(matrix).matrixLU().diagonal().cwiseAbs();
    return (pivots.array() >= tolerances::least_divisor).all() ? pivots.prod() : 0;
}

std::optional<Root> polished(const Block& block, const std::vector<double>& inputs, Root guess) {
    return descend(block, joined(std::move(guess), inputs), block.scales(inputs), 0.05);
}

// At time t the inputs lie between those drawn and those wanted, and the equations are off by
// 1 - t times what the drawing is off by. So the drawing is a root at t = 0.
std::optional<Root> continued_from_sketch(const Block& block, const std::vector<double>& inputs,
                                          Effort& effort) {
    if (!block.sketch) {
        return std::nullopt;
    }
    const std::vector<double>& drawn = *block.sketch;
    const std::vector<double> drawing_error = residuals_at(block, drawn);
    std::vector<double> values = drawn;
    std::vector<double> speed(block.unknowns);
    double time = 0;
    double stride = 1.0 / 16;
    for (int steps = 0; time < 1 && stride > tolerances::half_digits && steps < 2000; ++steps) {
        effort.add(4 * newton_cost(block));
        const double next = std::min(1.0, time + stride);
        std::vector<double> between;
        between.reserve(inputs.size());
        for (std::size_t input = 0; input < inputs.size(); ++input) {
            between.push_back(std::lerp(drawn[block.unknowns + input], inputs[input], next));
        }
        std::vector<double> guess =
            joined({values.begin(), values.begin() + static_cast<std::ptrdiff_t>(block.unknowns)},
                   between);
        take(guess, speed, next - time);
        std::vector<double> target(drawing_error.size());
        take(target, drawing_error, 1 - next);
        if (!correct(block, guess, target, block.scales(between))) {
            stride /= 2;
            continue;
        }
        for (std::size_t unknown = 0; unknown < block.unknowns; ++unknown) {
            speed[unknown] = (guess[unknown] - values[unknown]) / (next - time);
        }
        values = std::move(guess);
        time = next;
        stride *= 2;
    }
    // A path that ends early, in a fold or a double root, may still end near a root.
    values.resize(block.unknowns);
    std::optional<Root> root = polished(block, inputs, std::move(values));
    return root && !block.is_degenerate(joined(*root, inputs), block.scales(inputs)) ? root
                                                                                     : std::nullopt;
}

std::vector<Root> scattered_roots(const Block& block, const std::vector<double>& inputs,
                                  std::size_t wanted, Effort& effort) {
    const std::vector<double> scale = block.scales(inputs);
    const std::uint64_t cost = 40 * newton_cost(block);
    const std::uint64_t starts = std::clamp<std::uint64_t>(5'000'000 / cost, 5, 600);
    Dice dice;
    std::vector<Root> roots;
    for (std::uint64_t start = 0; start < starts && roots.size() < wanted && !effort.interrupted();
         ++start) {
        effort.add(cost);
        Root guess(block.unknowns);
        const double spread = start % 4 == 3 ? 6 : 1.5;
        for (std::size_t unknown = 0; unknown < guess.size(); ++unknown) {
            guess[unknown] = spread * scale[unknown] * dice.roll();
        }
        if (auto root = descend(block, joined(std::move(guess), inputs), scale, 0.7);
            root && !block.is_degenerate(joined(*root, inputs), scale)) {
            add_root(roots, std::move(*root), scale, tolerances::alike);
        }
    }
    return roots;
}

}  // namespace gcs::core
