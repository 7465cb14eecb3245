// A scene as a GeoGebra file, in which the construction is live.
#pragma once

#include "present/scene/scene.hpp"

namespace gcs::core {

/// The bytes of the file, which follows the branches of one of the scene's frames.
std::string geogebra_file(const Scene& scene, std::size_t frame);

/// The geogebra.xml that the file holds.
std::string geogebra_xml(const Scene& scene, std::size_t frame);

}  // namespace gcs::core
