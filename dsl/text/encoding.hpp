// From the bytes of a file to UTF-8.
#pragma once

#include <string>

namespace gcs::core {

/// Reads UTF-8, UTF-16 and UTF-32, with a byte-order mark or without, and else Windows-1252. Drops
/// the mark and a closing Ctrl-Z. Throws BadInput if it is no text, or its encoding is in doubt.
std::string decoded(const std::string& name, std::string bytes);

}  // namespace gcs::core
