// Which named objects stand in one statement with which.
#pragma once

#include "dsl/problem.hpp"
#include "kernels/containers/small_vector.hpp"

namespace gcs::core {

/// Objects are points, lines, circles, planes and spheres, as indices into the problem's names.
inline bool is_object(const Name& name) {
    return name.sort != Sort::number && name.sort < Sort::segment;
}

class Neighbours {
public:
    explicit Neighbours(const Problem& problem);

    [[nodiscard]] std::span<const std::size_t> of(std::size_t name) const {
        return {lists_[name].data(), lists_[name].size()};
    }
    /// Its neighbours, then theirs. In a small figure, all the other objects follow.
    [[nodiscard]] std::vector<std::size_t> within_two(std::size_t name) const;

private:
    std::vector<SmallVector<std::size_t, 4>> lists_;
    std::vector<std::size_t> objects_;
};

}  // namespace gcs::core
