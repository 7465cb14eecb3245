// A number as the arithmetic of a problem file.
#pragma once

#include <string>

#include "kernels/exact/tower.hpp"

namespace gcs::core::exact {

/// Throws NoForm if the text would be too long.
std::string written(const Surd& x, Tower& tower);

}  // namespace gcs::core::exact
