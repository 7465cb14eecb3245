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

    /// What becomes of the params, and of the points that have constant coordinates.
    enum class Givens : std::uint8_t { plain_values, kept, free_points };

    /// The problem that has these terms, the terms that they are made of, and no other claim but
    /// that its triangles are not flat.
    [[nodiscard]] Excerpt of(std::span<const TermId> terms,
                             Givens givens = Givens::plain_values) const;

    [[nodiscard]] bool is_constant(TermId id) const { return constant_[id]; }
    [[nodiscard]] bool is_given_point(TermId id) const {
        return constant_[id] && problem_.terms[id].is<op::Coordinates, op::Coordinates3>();
    }

private:
    const Problem& problem_;
    std::vector<bool> constant_;
    std::unordered_map<TermId, const Hint*> hints_;
    std::unordered_multimap<TermId, TermId> triangles_;  ///< By first corner.
};

}  // namespace gcs::core
