#include "kernels/algebra/isolation.hpp"

#include <Eigen/Core>
#include <algorithm>

#include "kernels/tolerances.hpp"

namespace gcs::core::algebra {

namespace {

constexpr slong rough_bits = 256;

class Matrix {
public:
    Matrix(std::size_t rows, std::size_t columns) {
        FLINT(arb_mat_init)(&raw_, static_cast<slong>(rows), static_cast<slong>(columns));
    }
    ~Matrix() { FLINT(arb_mat_clear)(&raw_); }
    Matrix(const Matrix&) = delete;
    Matrix& operator=(const Matrix&) = delete;

    operator arb_mat_struct*() { return &raw_; }
    // NOLINTNEXTLINE(readability-make-member-function-const): its entries change through this.
    arb_ptr at(std::size_t row, std::size_t column) { return raw_.rows[row] + column; }

private:
    arb_mat_struct raw_{};
};

/// Gram and Schmidt, on the gradients.
std::vector<Poly> independent(std::span<const Poly> equations, std::span<const Variable> used,
                              std::span<const Ball> point, std::span<const double> scales) {
    std::vector<Poly> kept;
    std::vector<Eigen::VectorXd> basis;
    for (const Poly& equation : equations) {
        Eigen::VectorXd row(std::ssize(used));
        for (Eigen::Index column = 0; column < row.size(); ++column) {
            const Variable v = used[column];
            row[column] =
                scales[v] * middle_of(value_at(derivative(equation, v), point, rough_bits));
        }
        row.stableNormalize();
        for (const Eigen::VectorXd& earlier : basis) {
            row -= row.dot(earlier) * earlier;
        }
        if (row.norm() > tolerances::half_digits) {
            basis.push_back(row.normalized());
            kept.push_back(equation);
        }
    }
    return kept;
}

/// x - J(box)^-1 f(x). If that lies inside the box, the box has exactly one root, and so has it.
std::vector<Ball> newton_image(std::span<const Poly> equations, std::span<const Variable> used,
                               std::vector<Ball> x, std::span<const Ball> box, slong bits) {
    const std::size_t size = used.size();
    Matrix slopes(size, size);
    Matrix values(size, 1);
    Matrix step(size, 1);
    for (std::size_t row = 0; row < size; ++row) {
        FLINT(arb_set)(values.at(row, 0), value_at(equations[row], x, bits));
        for (std::size_t column = 0; column < size; ++column) {
            const Ball slope = value_at(derivative(equations[row], used[column]), box, bits);
            FLINT(arb_set)(slopes.at(row, column), slope);
        }
    }
    if (FLINT(arb_mat_solve)(step, slopes, values, bits) == 0) {
        throw Undecided{"singular"};
    }
    for (std::size_t row = 0; row < size; ++row) {
        FLINT(arb_sub)(x[used[row]], x[used[row]], step.at(row, 0), bits);
    }
    return x;
}

}  // namespace

Isolated isolate(std::span<const Poly> equations, std::span<const double> near,
                 std::span<const double> scales) {
    std::vector<Ball> x;
    std::vector<Variable> used;
    for (Variable v = 0; v < std::ssize(near); ++v) {
        x.push_back(ball_at(near[v]));
        if (std::ranges::any_of(equations, [&](const Poly& p) { return degree_in(p, v) > 0; })) {
            used.push_back(v);
        }
    }
    std::vector<Poly> square = independent(equations, used, x, scales);
    if (square.size() != used.size()) {
        throw Undecided{"singular"};
    }
    // Each round doubles the correct digits.
    for (const slong bits : {256, 256, 256, 256, 512, 1024, 2048, 4096, 4096}) {
        x = newton_image(square, used, x, x, bits);
        for (Ball& ball : x) {
            FLINT(arb_get_mid_arb)(ball, ball);
        }
    }
    std::vector<Ball> box = x;
    for (Ball& ball : box) {
        FLINT(arb_add_error_2exp_si)(ball, -ball_bits / 2);
    }
    std::vector<Ball> root = newton_image(square, used, x, box, ball_bits);
    for (const Variable v : used) {
        if (FLINT(arb_contains_interior)(box[v], root[v]) == 0 ||
            std::abs(middle_of(root[v]) - near[v]) > tolerances::alike * scales[v]) {
            throw Undecided{"singular"};
        }
    }
    return {std::move(square), std::move(root)};
}

}  // namespace gcs::core::algebra
