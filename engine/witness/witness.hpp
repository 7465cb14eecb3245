// The witness method: rank, dependent sets and free motions, read off the Jacobian at one figure.
#pragma once

#include "engine/witness/residuals.hpp"
#include "kernels/numeric/echelon.hpp"

namespace gcs::core {

/// Constraints, as their terms.
using ClaimSet = std::vector<TermId>;

class Witness {
public:
    /// Without the rank there is only the Jacobian.
    enum class Rank : bool { unwanted, wanted };
    Witness(const Residuals& residuals, Configuration figure, Rank rank = Rank::wanted);

    [[nodiscard]] const Residuals& residuals() const { return *residuals_; }
    [[nodiscard]] const Configuration& figure() const { return figure_; }
    /// By row, each scaled so that its largest entry is 1.
    [[nodiscard]] const std::vector<SparseRow>& jacobian() const { return jacobian_; }
    [[nodiscard]] const Echelon& echelon() const { return echelon_; }

    [[nodiscard]] std::size_t redundancy() const { return echelon_.dependent_rows().size(); }
    /// Minimal sets of constraints that depend on each other: one for each redundant equation,
    /// less those that repeat or contain another.
    [[nodiscard]] std::vector<ClaimSet> dependent_sets() const;

    /// The gradients of a term's numbers: x and y; a line's shift and turn; x, y and the radius.
    /// In space they are those that `displaced` changes.
    [[nodiscard]] std::vector<SparseRow> gradients(TermId term) const;
    [[nodiscard]] std::vector<SparseRow> gradients(const Value<Dual>& value) const;

private:
    [[nodiscard]] bool are_dependent(const ClaimSet& claims, TermId left_out) const;

    const Residuals* residuals_;
    Configuration figure_;
    std::vector<SparseRow> jacobian_;
    Echelon echelon_;
};

/// The row scaled so that its largest entry is 1, or empty if it is all noise.
SparseRow normalised(const SparseRow& row);

/// The source lines of some constraints.
std::vector<int> lines_of(const Terms& terms, const ClaimSet& claims);

}  // namespace gcs::core
