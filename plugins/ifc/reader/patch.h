#pragma once

#include "plugins/ifc/reader/surfaces.h"

namespace gusset::ifc_reader {

/// Closed: the last point leads back to the first.
using Ring = std::vector<Vec3>;

/// A point of a face's bound, with its parameters on the surface.
struct Corner {
    Vec2 parameters;
    Vec3 point;
};
using Border = std::vector<Corner>;

Box2 boxOf(const Border& border);

/// How many chords a line of the parameter plane needs, to stay within `tolerance` of the surface.
int chordsFor(const Surface& surface, Vec2 from, Vec2 to, double tolerance);

/// Triangulates a region of the parameter plane until no inner edge is further than `tolerance` from the surface.
/// The first border runs anticlockwise, the holes clockwise. Empty if it would take too many triangles.
std::vector<Ring> facetsWithin(const Surface& surface, const std::vector<Border>& borders, double tolerance);

} // namespace gusset::ifc_reader
