// The basic constructions of school geometry. Where the usual way would have curves cross at a
// flat angle, or lose a side to a tiny radius, each goes round by a free point.
#pragma once

#include "study/strokes/sheet.hpp"

namespace gcs::core::strokes {

Id origin(Sheet& sheet);
Ray east(Sheet& sheet);
Ray ray_through(Sheet& sheet, Id from, Id to);
/// Whether two points stay apart when the givens move.
bool are_apart(const Sheet& sheet, Id a, Id b);
/// Whether the lines from `p` to `a` and to `b` cross clearly, and so the circles about those.
bool is_clear_corner(const Sheet& sheet, const Spot& p, const Spot& a, const Spot& b);

/// A point of a line that is a handy way along it from `p`.
Id point_along(Sheet& sheet, Id line, Id p);
/// The point of a ray at this distance from `start`, which is on it.
Id step_along(Sheet& sheet, Id start, const Ray& ray, const Span& span);
/// An intersection. A point of contact is found on the line through the centre.
Id intersect(Sheet& sheet, Id a, Id b, const Sampled<Spot>& target);

Id perpendicular_bisector(Sheet& sheet, Id a, Id b);
Id midpoint(Sheet& sheet, Id a, Id b);
Id circle_on_diameter(Sheet& sheet, Id a, Id b);
Id perpendicular(Sheet& sheet, Id p, Id line);
Id parallel(Sheet& sheet, Id p, Id line);
Id foot(Sheet& sheet, Id p, Id line);
/// Both rays pass through the vertex.
Id bisector(Sheet& sheet, Id vertex, const Ray& u, const Ray& v);
Id mirror_in_point(Sheet& sheet, Id p, Id center);
Id mirror_in_line(Sheet& sheet, Id p, Id line);
/// The image of `p` under the translation that takes `from` to `to`.
Id shift(Sheet& sheet, Id p, Id from, Id to);
/// The image of `p` under the rigid motion that takes one pair of points to another.
Id carry(Sheet& sheet, Id p, const std::array<Id, 2>& from, const std::array<Id, 2>& to);

}  // namespace gcs::core::strokes
