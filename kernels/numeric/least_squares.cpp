#include "kernels/numeric/least_squares.hpp"

#include <Eigen/Cholesky>
#include <Eigen/SparseCholesky>

namespace gcs::core {

// The normal equations (J^T J + damping) d = -J^T r, of which only the lower triangle is filled.
std::vector<double> damped_step(const std::vector<Dual>& residuals, Column columns,
                                double damping) {
    std::vector<Eigen::Triplet<double>> products;
    Eigen::VectorXd descent = Eigen::VectorXd::Zero(columns);
    for (const Dual& residual : residuals) {
        for (const Entry& a : residual.gradient) {
            descent[a.column] -= a.value * residual.value;
            for (const Entry& b : residual.gradient) {
                if (b.column <= a.column) {
                    products.emplace_back(a.column, b.column, a.value * b.value);
                }
            }
        }
    }
    for (Column column = 0; column < columns; ++column) {
        products.emplace_back(column, column, damping);
    }
    Eigen::SparseMatrix<double> normal(columns, columns);
    normal.setFromTriplets(products.begin(), products.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(normal);
    std::vector<double> step(columns);
    if (factors.info() == Eigen::Success) {
        Eigen::VectorXd::Map(step.data(), columns) = factors.solve(descent);
    }
    return step;
}

// d = J^T y, with (J J^T + damping) y = -r.
std::vector<double> damped_step(std::span<const double> residuals, std::span<const double> columns,
                                double damping) {
    const auto rows = static_cast<Eigen::Index>(residuals.size());
    std::vector<double> step(columns.size() / residuals.size());
    const auto count = static_cast<Eigen::Index>(step.size());
    const auto jacobian = Eigen::MatrixXd::Map(columns.data(), rows, count);
    const auto solve = [&](auto products, auto weights) {
        products = jacobian.lazyProduct(jacobian.transpose());
        products.diagonal().array() += damping;
        weights = products.ldlt().solve(Eigen::VectorXd::Map(residuals.data(), rows));
        Eigen::VectorXd::Map(step.data(), count) = -jacobian.transpose().lazyProduct(weights);
    };
    // A dragged point has two rows, and is spared the heap.
    rows == 2 ? solve(Eigen::Matrix2d::Zero().eval(), Eigen::Vector2d::Zero().eval())
              : solve(Eigen::MatrixXd(), Eigen::VectorXd());
    return step;
}

}  // namespace gcs::core
