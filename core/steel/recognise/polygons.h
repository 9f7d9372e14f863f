#pragma once

#include "core/geometry/plane/arcs.h"
#include "core/model/feature.h"

#include <optional>
#include <span>

// Plane figures as a B-rep has them: with chords for arcs, and with the rounding of its file.
namespace gusset::recognise {

/// How far a corner may lie from the line or arc that it is taken to be on.
inline constexpr double noise = 0.05;

/// Closed. An outer one runs anticlockwise, a hole clockwise.
using Polygon = std::vector<Vec2>;

struct Figure {
    Polygon outer;
    std::vector<Polygon> holes;
};

/// To a ten-thousandth, or to a round size in millimetres or inches that is nearly as close.
double tidied(double size);

double areaOf(const Polygon& polygon);
Box2 boxOf(const Polygon& polygon);
/// Without the corners that lie within `straight` of a straight edge.
Polygon simplified(const Polygon& polygon, double straight = 0.008);
Polygon convexHull(Polygon points);
Figure figureOf(const Region& region);
/// The outlines of all together, without the edges along which they touch.
std::vector<Polygon> fused(const std::vector<Polygon>& loops);
/// Gives each hole to the smallest outline around it.
std::vector<Figure> figuresOf(const std::vector<Polygon>& loops);
bool isNearEdge(const Figure& figure, Vec2 point, double reach);
/// Whether each one's corners lie on the other's edges. Those of `drawn` may miss by the height of an arc over a chord.
bool isSameFigure(const Figure& measured, const Figure& drawn);

/// The circle that a convex outline is part of. The chords at the ends of the arc may have been cut short.
std::optional<Circle> arcAmong(Polygon hull);
/// Empty unless the polygon goes all round the circle in short chords.
std::optional<Circle> circleOf(const Polygon& polygon);
Region plainRegionOf(const Figure& figure);
/// The same outline with an arc for each run of short chords on one circle.
Region withArcs(const Figure& figure);

/// A circle, a slot or a rectangle.
struct HoleOutline {
    /// With its form and sizes only.
    Holes size;
    Vec2 centre;
    /// The direction of its length.
    Vec2 along{1, 0};
    /// How far its deepest chord lies within its arc.
    double sag = 0;
};
/// Coarse chords may also miss their arc by a few hundredths of its radius.
std::optional<HoleOutline> holeOutlineOf(const Polygon& polygon, Chords chords = Chords::Fine);

} // namespace gusset::recognise
