// The strong components of a directed graph.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace gcs::core {

using Arc = std::pair<std::uint32_t, std::uint32_t>;

/// The component of each node. An arc never leads to a component of a higher number.
std::vector<std::uint32_t> strong_components(std::size_t nodes, const std::vector<Arc>& arcs);

}  // namespace gcs::core
