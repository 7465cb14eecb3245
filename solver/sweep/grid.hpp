// The values of a sweep, by row.
#pragma once

#include "solver/compile.hpp"

namespace gcs::core {

/// `count` values at even steps, both ends included. One alone is `from`.
struct Variation {
    std::string name;
    double from = 0;
    double to = 0;
    std::uint64_t count = 0;
};

class Grid {
public:
    /// Throws BadInput if there is no variation, one is wrong in itself, or two have one name.
    explicit Grid(std::span<const Variation> variations);

    [[nodiscard]] const std::vector<Variation>& variations() const { return variations_; }
    [[nodiscard]] std::uint64_t rows() const { return rows_; }

    /// One variation's values in the rows from `first` on. Past the last row they start again.
    void read(std::size_t variation, std::uint64_t first, std::span<double> values) const;

private:
    std::vector<Variation> variations_;
    std::vector<std::uint64_t> strides_;  ///< By variation: the rows that share a value of it.
    std::uint64_t rows_ = 1;
};

}  // namespace gcs::core
