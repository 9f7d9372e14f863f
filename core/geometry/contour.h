#pragma once

#include "core/geometry/body.h"
#include "core/geometry/outline.h"

// A section's loops, as the makers of solids need them.
namespace gusset {

/// The outer loop, then the holes.
std::vector<Loop> loopsOf(const Region& region);
/// True also for an arc too flat to tell from its chord.
bool isStraight(const Vertex& from, Vec2 to);
/// The circle that the loop is, if it is one.
std::optional<Arc> wholeCircleOf(const Loop& loop);

} // namespace gusset
