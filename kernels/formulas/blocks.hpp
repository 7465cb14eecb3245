// The steps of a numeric block. Like a literal, they are run by whoever holds the program.
#pragma once

#include "kernels/operations.hpp"

namespace gcs::core::op {

/// A list of inputs: an earlier list, or any step for an empty one, and one more number.
struct Append {
    template <class R>
    static R apply(const R& /*list*/, const R& /*number*/) {
        return R(0);
    }
};

/// Has a branch for each real root of a block, whose index is its second operand.
struct Solve : Branches, Fails<"if_no_root"> {
    template <class R>
    static R apply(Judge& /*judge*/, const R& /*inputs*/) {
        return R(0);
    }
};

/// The unknown of a Solve whose index is its second operand.
struct Unpack {
    template <class R>
    static R apply(const R& /*root*/) {
        return R(0);
    }
};

}  // namespace gcs::core::op
