#pragma once

#include "core/geometry/body.h"

namespace gusset::kernel {

using DirectedEdge = std::array<std::uint32_t, 2>;

/// Chains edges into loops, the largest first. Loops that touch become one. Empty if the edges do not close.
Face chainLoops(std::span<const Vec3> points, const std::vector<DirectedEdge>& edges);

/// Joins neighbouring facets of one surface that lie in one plane.
void mergeCoplanar(std::span<const Vec3> points, std::vector<Facet>& facets);

/// Orders all by coordinates, since OpenCASCADE's own order can depend on addresses in memory.
void sortContents(Body& body);

} // namespace gusset::kernel
