// A numeric block as C: Newton's method from a stored root. Names begin with `$`, for
// `with_prefix`.
#pragma once

#include <string>

#include "kernels/blocks/block.hpp"

namespace gcs::core::code {

/// What the functions of all blocks call.
std::string_view root_follower();

/// `static int name(double *x)`. `x` has room for the unknowns, and then the inputs. It returns 1
/// if the root for the `stored` inputs cannot be followed to those.
std::string block_function(std::string_view name, const Block& block, const Root& root,
                           const std::vector<double>& stored);

}  // namespace gcs::core::code
