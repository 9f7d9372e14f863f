#pragma once

#include "plugins/ifc/mapping/settings.h"

// Takes nested, moved and mirrored recipes apart into the plain ones that IFC has.
namespace gusset::ifc {

/// The shape as recipes that the schema holds as they stand: extrusions, revolutions, sweeps of one section in the
/// plane square to their reference, closed faces, and booleans of those and of half-spaces. Nothing if it has others.
std::optional<std::vector<Shape>> exactSolidsOf(const Shape& shape, Schema schema);

/// The curves in a shape. None if it has anything else.
std::vector<Path> pathsOf(const Shape& shape);

} // namespace gusset::ifc
