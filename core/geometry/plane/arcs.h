#pragma once

#include "core/model/profile.h"

#include <optional>
#include <span>

// The one rule for taking straight edges as the chords of an arc. Lengths are in mm, and turns in radians.
namespace gusset {

/// Programs give a circle as few as 12 sides. A sharper turn is a corner.
inline constexpr double widestChordTurn = 31 * pi / 180;
/// Exporters give bolts and their holes as few as this. A square and a hexagon are never round.
inline constexpr std::size_t fewestSidesOfCircle = 8;
/// An edge this near to an arc is that arc, however it turns. The proof allows a little more.
inline constexpr double plainSag = 0.4;

enum class Chords : std::uint8_t {
    Fine,   ///< the arc may stand in their place
    Coarse, ///< those of a small octagon too, which only seem to stand for it
};

/// Whether two edges that meet with this turn, either way, may be chords of one arc.
inline bool turnsLikeChords(double turn)
{
    return std::abs(turn) <= widestChordTurn;
}

/// How far a chord lies from its arc, where it turns so into the next.
double sagOfChord(double length, double turn);
/// The furthest that an edge may lie from an arc through its ends, and be a chord of it.
double mostSagOf(double length, Chords chords = Chords::Fine);

struct Circle {
    Vec2 centre;
    double radius = 0;
};
/// Empty unless there are five or more points, and all lie within `noise` of it.
std::optional<Circle> circleThrough(std::span<const Vec2> points, double noise);
/// Empty unless the closed polygon goes all round the circle in chords.
std::optional<Circle> circleOf(std::span<const Vec2> polygon, double noise, Chords chords = Chords::Fine);

/// The line through the points, with an arc for each three or more equal chords of a circle. No arc is much more than
/// half a circle, and the last bulge is unused. `noise` is how far rounding may have moved a point.
std::vector<Vertex> lineWithArcs(std::span<const Vec2> points, double noise);
/// The same for a closed polygon. It may start at another corner.
Loop loopWithArcs(std::vector<Vec2> polygon, double noise);

} // namespace gusset
