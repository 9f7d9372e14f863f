#pragma once

#include "plugins/ifc/reader/patch.h"

namespace gusset::ifc_reader {

/// Triangles that cover a curved face. Along its bounds they use the rings' points and no others, so that they meet
/// the neighbouring faces without a gap. `sameSense` says whether the face's outside is that of the surface's normal.
std::vector<Ring> facetsOf(const Instance& face, const Surface& surface, const std::vector<Ring>& rings,
                           bool sameSense);

} // namespace gusset::ifc_reader
