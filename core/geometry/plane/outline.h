#pragma once

#include "core/model/profile.h"

#include <optional>
#include <string>
#include <vector>

// Plane geometry of sections, exact for arcs. It needs no kernel.
//
// A sloped flange, leg or web has its given thickness where IFC's profile of the same kind has it:
//   ISection, AsymmetricISection   at the flange's tip (IFC does not say; this is how IfcOpenShell reads it)
//   Channel                        halfway across the overall width
//   Tee                            the flange a quarter of the width from its tip, the web halfway down the depth
//   Angle                          halfway along each leg's overall length
// A Zed's top flange points left. Its width includes the web, as in IFC's figure; IfcOpenShell 0.8 measures it from
// the web's centre. A LippedChannel is sharp outside if it is sharp inside.
namespace gusset {

/// Points of an outline that are closer than this are one point.
inline constexpr double outlineTolerance = 1e-6;

/// Whether it has a mill's form: it is no outline, and nothing that could be cut from a plate.
inline bool isRolled(const Section& section)
{
    return !std::holds_alternative<Region>(section) && !std::holds_alternative<Bar>(section) &&
           !std::holds_alternative<Round>(section) && !std::holds_alternative<Pipe>(section);
}

/// Why no such section can exist, as a phrase for the user; empty if it can. Radii that do not fit are no fault.
std::optional<std::string> faultOf(const Section& section);
/// The same section, with radii that do not fit made as large as fit. A tube whose outer radius would break through
/// its wall gets the inner radius that keeps the wall even.
Section withFittingRadii(const Section& section);

/// For a section without a fault. Radii are fitted first.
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
/// The same polygon without repeated corners, and with radii that do not fit made as large as fit.
std::vector<RoundedCorner> withFittingRadii(const std::vector<RoundedCorner>& corners);
/// A polygon with its corners rounded. Radii are fitted first.
Loop roundedLoop(const std::vector<RoundedCorner>& corners);
/// The outline of a strip about a centre line, mitred at its kinks and rounded outside those sharper than 29 degrees.
/// The last vertex's bulge is unused. A line that ends where it starts gives a ring; a single point gives nothing.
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
/// A loop that only touches itself does not cross.
bool crossesItself(const Loop& loop);

} // namespace gusset
