#pragma once

#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"

// A section's loops, as the makers of solids need them.
namespace gusset {

inline Vec3 lifted(Vec2 point)
{
    return {point.x, point.y, 0};
}

/// The profile's regions. A loop that runs the wrong way is turned, or its hole would add to the volume.
std::vector<Region> orientedRegionsOf(const Profile& profile);
/// Whether two of the profile's sections share some area. To touch is not enough.
bool sectionsOverlap(const Profile& profile);
/// For the regions at each station of a loft. Outlines that differ in their number of corners lose those in which they
/// run straight on, and then start at like corners.
void matchCorners(std::vector<std::vector<Region>>& stations);
/// The outer loop, then the holes.
std::vector<Loop> loopsOf(const Region& region);
/// True also for an arc too flat to tell from its chord.
bool isStraight(const Vertex& from, Vec2 to);
/// The circle that the loop is, if it is one.
std::optional<Arc> wholeCircleOf(const Loop& loop);

/// A region with its arcs as chords.
struct ChordedRegion {
    std::vector<Vec2> points;
    /// They run through the points in order.
    Face loops;
    /// For each point, the arc that the edge from it stands for. Its sweep is 0 where the edge is straight.
    std::vector<Arc> arcs;
};

ChordedRegion chordedRegionOf(const Region& region);

} // namespace gusset
