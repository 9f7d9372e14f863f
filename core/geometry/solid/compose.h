#pragma once

#include "core/geometry/mesh.h"

// What needs no solid: curves, and results put side by side.
namespace gusset {

Mesh meshOf(const Curves& curves);

/// The most by which the transform enlarges the member's arcs.
double stretchOf(const Placed& member);

/// Adds a member of a Compound. Faces stay outward under a mirror.
void addMember(Mesh& whole, const Mesh& member, const Placed& placed);
void addMember(Brep& whole, const Brep& member, const Placed& placed);

/// The box of its points in that placement.
Box3 boxOf(const Measures& solid, const Transform& placement);

std::size_t pointCount(const Mesh& mesh);
std::size_t pointCount(const Brep& brep);

} // namespace gusset
