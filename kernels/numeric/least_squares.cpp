#include "kernels/numeric/least_squares.hpp"

#include <Eigen/SparseCholesky>

namespace gcs {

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

}  // namespace gcs
