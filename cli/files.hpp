// Reading and writing whole files. Each throws BadInput.
#pragma once

#include <iosfwd>
#include <span>

#include "dsl/source.hpp"

namespace gcs::core {

/// `-` is standard input.
Source read_source(const std::string& path, std::istream& standard_input);
std::vector<Source> read_sources(std::span<const std::string> paths, std::istream& standard_input);

/// The file has all of the bytes afterward, or is as it was.
void write_whole(const std::string& path, std::string_view bytes);

}  // namespace gcs::core
