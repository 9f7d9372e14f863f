#pragma once

#include "core/steel/machining/workpiece.h"

namespace gusset::machining {

/// The contours of a wall, with their bevels. The mesh is of that wall alone, in (x, q, height above the far surface)
/// and facing outwards. Openings that are among `bores` are left out.
std::vector<Contour> contoursOf(const Mesh& wall, Face face, double thickness, std::span<const DrilledHole> bores);

/// What a solid has between two heights, for contoursOf(). Only its upper cut face is closed.
Mesh layerOf(const Mesh& solid, double low, double high);

/// The edge with which an outer contour crosses its whole wall at the start (0) or at the end (1).
std::optional<std::size_t> endEdgeOf(const Contour& contour, double breadth, std::size_t end);

} // namespace gusset::machining
