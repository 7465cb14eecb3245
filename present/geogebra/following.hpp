// A numeric block in a worksheet: Newton's steps, written out, carry its root to new inputs.
#pragma once

#include "kernels/blocks/block.hpp"
#include "present/geogebra/worksheet.hpp"

namespace gcs::core::geogebra {

struct FollowedRoot {
    std::vector<Expression> unknowns;
    std::vector<Expression> conditions{};  ///< That the equations hold.
    bool is_live =
        false;  ///< If not, the block is too large or singular, and the root is constant.
};

/// `saved` has the values of all symbols at the root.
FollowedRoot follow_root(Worksheet& sheet, const Block& block,
                         const std::vector<Expression>& inputs, const std::vector<double>& saved);

}  // namespace gcs::core::geogebra
