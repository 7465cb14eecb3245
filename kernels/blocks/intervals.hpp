// Branch and prune with Krawczyk's test: a proof of where a block's real roots are, and are not.
#pragma once

#include "kernels/blocks/block.hpp"
#include "kernels/effort.hpp"

namespace gcs::core {

/// The lower and upper bound of each unknown. They may be infinite.
using Box = std::vector<std::pair<double, double>>;

struct Certificate {
    std::vector<Root> roots;  ///< Each is proved to be alone in a box about it.
    /// Boxes neither excluded nor proved. Every other point of space is no root.
    std::size_t undecided_count = 0;
    std::vector<Box> undecided;  ///< Those near each other as one, and only the first few.
};

/// Holds for all inputs within a relative 1e-14 of those given.
Certificate certify_roots(const Block& block, const std::vector<double>& inputs, Effort& effort,
                          std::uint64_t work_limit);

}  // namespace gcs::core
