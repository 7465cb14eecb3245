// Real roots of a block by Newton's method.
#pragma once

#include "kernels/blocks/block.hpp"
#include "kernels/effort.hpp"

namespace gcs::core {

/// Solves J d = -r, for the Jacobian J of the unknowns at `values`. Nothing if J is singular.
std::optional<std::vector<double>> newton_step(const Block& block,
                                               const std::vector<double>& values,
                                               const std::vector<double>& residuals,
                                               const std::vector<double>& scale);

/// The absolute determinant of the rows' first columns, or 0 if a pivot is lost in rounding.
double volume_of(const std::vector<SparseRow>& rows);

/// The root that a close guess converges to. It may be a degenerate figure.
std::optional<Root> polished(const Block& block, const std::vector<double>& inputs, Root guess);

/// The root that the sketch turns into as its own measurements change to these inputs.
std::optional<Root> continued_from_sketch(const Block& block, const std::vector<double>& inputs,
                                          Effort& effort);

/// The roots reached from random starts, up to `wanted`. Others may exist.
std::vector<Root> scattered_roots(const Block& block, const std::vector<double>& inputs,
                                  std::size_t wanted, Effort& effort);

/// Brings the unknowns among `values` to the precision of R, from a root in double precision. The
/// Jacobian may stay rough: each round gains about as many digits as a double has. At a multiple
/// root it fails, and leaves them as they were.
template <class R>
bool refine(const Block& block, std::vector<R>& values, int digits) {
    std::vector<double> rough;
    rough.reserve(values.size());
    for (const R& value : values) {
        rough.push_back(static_cast<double>(value));
    }
    const std::vector<double> scale =
        block.scales({rough.begin() + static_cast<std::ptrdiff_t>(block.unknowns), rough.end()});
    const R enough = pow(R(10), 8 - digits);
    std::vector<R> refined = values;
    R previous(1e-4);
    for (int round = 0; round < digits; ++round) {
        std::vector<R> residuals;
        R largest(0);
        for (const Equation& equation : block.equations) {
            residuals.push_back(equation.residual(refined));
            largest = std::max<R>(largest, abs(residuals.back()));
        }
        if (largest == R(0)) {
            values = std::move(refined);
            return true;
        }
        std::vector<double> shares;
        shares.reserve(residuals.size());
        for (const R& residual : residuals) {
            shares.push_back(static_cast<double>(residual / largest));
        }
        const auto step = newton_step(block, rough, shares, scale);
        if (!step) {
            return false;
        }
        const R length = largest * R(root_distance(Root(step->size()), *step, scale));
        if (length > previous / R(4)) {
            return false;
        }
        for (std::size_t unknown = 0; unknown < block.unknowns; ++unknown) {
            refined[unknown] += largest * R((*step)[unknown]);
        }
        if ((previous = length) < enough) {
            values = std::move(refined);
            return true;
        }
    }
    return false;
}

}  // namespace gcs::core
