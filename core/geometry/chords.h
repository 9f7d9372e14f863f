#pragma once

#include "core/model/shape.h"
#include "core/model/spline.h"

// Curves as straight lines.
namespace gusset {

/// The parameters after `from` at which chords end, within one span of the spline. `to` may be the lesser.
std::vector<double> chordEndsOf(const Spline& spline, double from, double to);
/// The path's points, with more along its arcs.
std::vector<Vec3> pointsAlong(const Path& path);

} // namespace gusset
