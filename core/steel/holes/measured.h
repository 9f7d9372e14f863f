#pragma once

#include "core/steel/holes/holes.h"
#include "core/steel/holes/line_bundle.h"

namespace gusset::steel {

/// Holes and their faces this near to each other are at one place.
inline constexpr double samePlace = 0.3;

/// The holes that the mesh has, each with what is sunk around it. `probe` is that of the mesh.
std::vector<Hole> measuredHolesOf(const Mesh& mesh, const MeshIndex& probe);

Hole::Form formOf(const Holes& holes);
/// Whether the hole lies along the line through the point.
bool liesAlong(const Hole& hole, Vec3 point, Vec3 direction);

} // namespace gusset::steel
