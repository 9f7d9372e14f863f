#pragma once

#include "core/steel/recognise/skin.h"

namespace gusset::recognise {

/// Faces of a solid that hang together, and that its stock does not have.
using Patch = std::vector<const SkinTriangle*>;

/// Between unit vectors that count as the same, or as square to each other.
inline constexpr double askew = 0.01;

const SkinTriangle& largestOf(const Patch& patch);
Box3 boxIn(const Transform& frame, const Patch& patch);
/// Its corners in the YZ plane of `frame`.
Polygon pointsIn(const Transform& frame, const Patch& patch);
/// Those in which a tool may have been pushed through the patch. Of the two senses, it is from above or from the left.
std::vector<Vec3> directionsOf(const Patch& patch);
/// The faces that run along `direction`.
Patch wallsOf(Patch patch, Vec3 direction);

} // namespace gusset::recognise
