// Union-find over the numbers from 0, growing on demand.
#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace gcs::core {

class DisjointSets {
public:
    explicit DisjointSets(std::size_t size = 0) : parent_(size) {
        std::iota(parent_.begin(), parent_.end(), 0);
    }

    std::uint32_t add() {
        parent_.push_back(static_cast<std::uint32_t>(parent_.size()));
        return parent_.back();
    }

    [[nodiscard]] std::uint32_t find(std::uint32_t item) const {
        while (parent_[item] != item) {
            item = parent_[item] = parent_[parent_[item]];
        }
        return item;
    }

    /// The set of `keeper` gives its name to the union.
    void unite(std::uint32_t keeper, std::uint32_t other) { parent_[find(other)] = find(keeper); }

private:
    mutable std::vector<std::uint32_t> parent_;
};

}  // namespace gcs::core
