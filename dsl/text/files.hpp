// Problem and rule files, from a path or a stream.
#pragma once

#include <iosfwd>

#include "dsl/source.hpp"

namespace gcs::core {

// Each throws BadInput if the input cannot be read, is no text, or is too long or endless.
Source read_source(std::istream& input, const std::string& name);
Source read_source_file(const std::string& path);

}  // namespace gcs::core
