// Writes a file whole or not at all.
#pragma once

#include <string>
#include <string_view>

namespace gcs::cli {

/// Throws an Error if it cannot. An earlier file of that name is then as it was.
void write_whole(const std::string& path, std::string_view bytes);

}  // namespace gcs::cli
