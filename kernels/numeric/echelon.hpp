// Sparse Gaussian elimination that reveals rank: which rows depend on which, and what they leave
// free. Eigen's sparse QR reveals rank too, but fills in, and cannot take more rows afterward.
#pragma once

#include <limits>
#include <random>

#include "kernels/numeric/sparse_row.hpp"

namespace gcs::core {

class Echelon {
public:
    /// Entries should be of the order of 1: what elimination leaves below this is taken for zero.
    static constexpr double zero = 1e-8;

    explicit Echelon(Column columns = 0, std::vector<SparseRow> rows = {});

    [[nodiscard]] std::size_t rank() const { return pivots_.size(); }
    [[nodiscard]] std::size_t nullity() const { return pivot_of_.size() - rank(); }

    /// The given rows that are combinations of the others.
    [[nodiscard]] const std::vector<std::uint32_t>& dependent_rows() const { return dependent_; }
    /// A dependent row, with the independent rows that it is a combination of. No row can be left
    /// out of these.
    [[nodiscard]] std::vector<std::uint32_t> circuit(std::uint32_t row) const;

    /// What the rows so far cannot account for in this one.
    [[nodiscard]] SparseRow remainder(const SparseRow& row) const;
    /// Adds a row unless it depends on those so far.
    bool add(const SparseRow& row);

    /// A vector that every row takes to zero, chosen at random among those.
    [[nodiscard]] std::vector<double> random_null_vector(std::mt19937& random) const;

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    struct Pivot {
        Column column = 0;
        std::uint32_t source = none;  ///< The given row that it was made from.
        SparseRow row;
    };

    void eliminate(std::vector<SparseRow> rows);
    void append(Column column, std::uint32_t source, SparseRow row);

    std::vector<Pivot> pivots_;            ///< Each row is zero in the columns of those before it.
    std::vector<std::uint32_t> pivot_of_;  ///< By column.
    std::vector<SparseRow>
        subtracted_;  ///< By given row: the multiple of each pivot taken from it.
    std::vector<std::uint32_t> dependent_;
};

}  // namespace gcs::core
