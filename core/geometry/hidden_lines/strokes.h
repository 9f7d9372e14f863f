#pragma once

#include "core/geometry/hidden_lines/hidden_lines.h"
#include "core/geometry/plane/arcs.h"

#include <functional>

// The lines of a view as they are found, and how a HiddenLines is made of them.
namespace gusset {

/// How far the chords of a curve that is neither a line nor a circle lie from it.
inline constexpr double strokeDeviation = 0.02;

/// A line, or an arc that runs anticlockwise.
struct Stroke {
    /// A line's start, or an arc's centre.
    Vec2 origin;
    /// A line's unit direction.
    Vec2 direction;
    /// 0 for a line.
    double radius = 0;
    /// Lengths along the line, or around the circle from its rightmost point, which an arc never passes.
    double from = 0;
    double to = 0;
    /// Shared by the chords that stand for one curve; 0 for a true line or arc.
    std::uint32_t curve = 0;

    Vec2 at(double length) const;
};

/// Strokes may overlap, and a visible one may be among the hidden too.
struct Strokes {
    std::vector<Stroke> visible;
    std::vector<Stroke> hidden;
    Outcome outcome;
};

inline Vec2 fromAbove(Vec3 point)
{
    return {point.x, point.y};
}

/// 1 for a surface with this unit normal that faces the eye, -1 for one that faces away, 0 for one seen edge-on.
inline int facingOf(Vec3 normal)
{
    constexpr double edgeOn = 1e-5;
    return (normal.z > edgeOn) - (normal.z < -edgeOn);
}

void addLine(std::vector<Stroke>& strokes, Vec2 from, Vec2 to, std::uint32_t curve = 0);
/// The short way between two points on or near the circle.
void addArc(std::vector<Stroke>& strokes, const Circle& circle, Vec2 from, Vec2 to);
/// Adds a smooth curve, given from 0 to 1, as the line or arc that it is, or else as chords.
void addCurve(std::vector<Stroke>& strokes, const std::function<Vec2(double)>& pointAt);
/// Adds the paths of all Curves that stand beside the solids of the shape.
void addCurves(std::vector<Stroke>& strokes, const Shape& shape, const Transform& transform = {});

/// Hidden-line removal on the shape's mesh, after a rigid turn. The circles of prisms that face the eye are arcs, and
/// other curves are chords.
Strokes strokesOf(const Shape& shape, const Mesh& own, const Transform& turn = {});

HiddenLines hiddenLinesOf(Strokes strokes);

} // namespace gusset
