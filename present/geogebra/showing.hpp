// A scene's items as visible objects of a worksheet.
#pragma once

#include "present/geogebra/translation.hpp"

namespace gcs::core::geogebra {

/// The XML that gives an object of this type a style.
std::string look_of(Style style, Object::Type type);

/// A string of GeoGebra's with this text.
Expression string_of(std::string_view text);

/// Names the scene's outputs, and shows its items. `pixel` is a length in the figure's units.
void show_scene(const Scene& scene, const Frame& frame, const Translation& translation,
                double pixel, Worksheet& sheet);

}  // namespace gcs::core::geogebra
