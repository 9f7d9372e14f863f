#pragma once

#include "core/geometry/solid/body.h"

namespace gusset {

using DirectedEdge = std::array<std::uint32_t, 2>;

/// The edges that lack a partner running the other way.
std::vector<DirectedEdge> borderOf(std::span<const Facet> facets);

/// Chains edges into loops, the largest first. Loops that touch become one. Empty if the edges do not close.
Face chainLoops(std::span<const Vec3> points, const std::vector<DirectedEdge>& edges);

/// Gives each hole to the loop around it. Outer loops turn anticlockwise about `normal`. Empty if a hole has none.
std::vector<Face> facesOf(std::span<const Vec3> points, const std::vector<Ring>& loops, Vec3 normal);

/// Joins neighbouring facets of one surface that lie in one plane.
void mergeCoplanar(std::span<const Vec3> points, std::vector<Facet>& facets);

/// Orders all by coordinates, since OpenCASCADE's own order can depend on addresses in memory.
void sortContents(Body& body);

} // namespace gusset
