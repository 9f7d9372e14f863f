#pragma once

#include "core/geometry/mesh.h"

namespace gusset {

/// How far their corners lie apart, if the triangles cover the same flat faces between the same corners, however each
/// face is divided. Corners within `nearness` are the same. It spares the search for the distance where two files spell
/// or round one recipe differently. `placement` takes `b` to the coordinates of `a`.
std::optional<double> offsetOfSameMesh(const Mesh& a, const Mesh& b, const Transform& placement, double nearness);

} // namespace gusset
