// The real roots of a block for one set of inputs, found as they are asked for.
#pragma once

#include "kernels/blocks/block.hpp"
#include "kernels/blocks/intervals.hpp"
#include "kernels/effort.hpp"

namespace gcs::core {

class BlockRoots {
public:
    BlockRoots(const Block& block, std::vector<double> inputs)
        : block_(block), inputs_(std::move(inputs)) {}

    /// The sketch's root is first, and needs no search for the others. Null past the last.
    const Root* at(std::size_t index, Effort& effort, std::uint64_t work_limit);

    /// Once `at` has returned null: the key of why roots may be missing, or null if none is.
    [[nodiscard]] const char* doubt() const { return doubt_; }

    /// Searches by intervals instead of homotopy, and takes the roots that that proves.
    Certificate certify(Effort& effort, std::uint64_t work_limit);

private:
    void start(Effort& effort);
    void search_all(Effort& effort, std::uint64_t work_limit);
    void add_sorted(std::vector<Root> found);

    const Block& block_;
    std::vector<double> inputs_;
    std::vector<Root> roots_;
    bool started_ = false;
    bool searched_ = false;
    const char* doubt_ = nullptr;
};

}  // namespace gcs::core
