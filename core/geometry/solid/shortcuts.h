#pragma once

#include "core/geometry/mesh.h"

namespace gusset {

/// The mesh of a common kind of shape, made in this process: an extrusion, a sweep, a revolution,
/// or a subtraction among extrusions, faces and half-spaces. Empty for any other, and in any doubt.
std::optional<Mesh> meshByShortcut(const Shape& shape);
/// The same for extrusions and subtractions alone.
/// The same without its triangles, for an extrusion and what is cut from one.
std::optional<Measures> measuresByShortcut(const Shape& shape);
std::optional<Brep> brepByShortcut(const Shape& shape);

} // namespace gusset
