// Pictures as files.
#pragma once

#include "dsl/meaning.hpp"
#include "present/scene/picture.hpp"

namespace gcs::core {

std::string svg_file(const Picture& picture);

/// The pages have one size. These two throw BadInput if Cairo is missing.
std::string pdf_file(std::span<const Picture> pages);
/// At 192 dots an inch, or fewer for a picture that would pass 40 million.
std::string png_file(const Picture& picture);

/// A tikzpicture, alone or in a document of its own.
std::string tikz_file(const Picture& picture, bool as_document);

/// The figure's own segments, arcs, circles and points, in its own units.
std::string dxf_file(const Scene& scene, const Frame& frame);

/// A figure of space: its points, edges and faces; its faces as triangles; or its named points.
std::string obj_file(const Problem& problem, const Configuration& figure);
std::string stl_file(const Problem& problem, const Configuration& figure);
std::string xyz_file(const Problem& problem, const Configuration& figure);

}  // namespace gcs::core
