// A zip archive in memory.
#pragma once

#include <string>

namespace gcs::core::geogebra {

/// The bytes of an archive with one file. They depend on nothing but the arguments.
std::string zipped(const std::string& name, std::string_view content);

}  // namespace gcs::core::geogebra
