// Smaller problems made of some of a problem's constraints.
#pragma once

#include <unordered_map>

#include "dsl/problem.hpp"

namespace gcs::core {

class Excerpts {
public:
    explicit Excerpts(const Problem& problem);

    struct Excerpt {
        Problem problem;  ///< It has no names.
        std::unordered_map<TermId, TermId> new_id;
    };

    /// The problem that has these terms, the terms that they are made of, and no other claim but
    /// that its triangles are not flat.
    [[nodiscard]] Excerpt of(std::span<const TermId> terms) const;

private:
    const Problem& problem_;
    std::unordered_map<TermId, const Hint*> hints_;
    std::unordered_multimap<TermId, TermId> triangles_;  ///< By first corner.
};

}  // namespace gcs::core
