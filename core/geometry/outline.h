#pragma once

#include "core/model/profile.h"

#include <optional>
#include <string>
#include <vector>

// Plane geometry of sections, exact for arcs. It needs no kernel.
namespace gusset {

/// Why no such section can exist, as a phrase for the user; empty if it can. Radii that do not fit are no fault.
std::optional<std::string> faultOf(const Section& section);
/// The same section, with radii that do not fit made as large as fit.
Section withFittingRadii(const Section& section);

Region outlineOf(const Section& section);
/// The outlines of a profile's sections, in their places.
std::vector<Region> regionsOf(const Profile& profile);

/// Drops repeated points and turns the loops the right way.
Region makeRegion(Loop outer, std::vector<Loop> holes = {});
Region transformed(const Region& region, const Placement2& placement);
Loop circleLoop(Vec2 centre, double radius);

struct RoundedCorner {
    Vec2 point;
    double radius = 0;
};
/// A polygon with its corners rounded.
Loop roundedLoop(const std::vector<RoundedCorner>& corners);
/// The outline of a strip about an open centre line, mitred at its kinks. The last vertex's bulge is unused.
Region thickened(const std::vector<Vertex>& centreLine, double thickness);

struct Arc {
    Vec2 centre;
    double radius = 0;
    double startAngle = 0;
    /// Positive anticlockwise.
    double sweep = 0;
};
/// The arc from a vertex with a bulge to the next point.
Arc arcOf(const Vertex& from, Vec2 to);
/// The point halfway along the edge, straight or not.
Vec2 midpointOf(const Vertex& from, Vec2 to);
double bulgeThrough(Vec2 from, Vec2 via, Vec2 to);

/// Positive anticlockwise.
double signedArea(const Loop& loop);
double areaOf(const Profile& profile);
double perimeterOf(const Profile& profile);
Vec2 centroidOf(const Profile& profile);
Box2 boundsOf(const Profile& profile);
/// Empty for a profile whose shear centre has no simple formula.
std::optional<Vec2> shearCentreOf(const Profile& profile);

/// The loop with its arcs as chords: 24 or more to a circle, and none further than `deviation` from its arc.
std::vector<Vec2> flattened(const Loop& loop, double deviation);
bool contains(const Region& region, Vec2 point);
bool crossesItself(const Loop& loop);

} // namespace gusset
