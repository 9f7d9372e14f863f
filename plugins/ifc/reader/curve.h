#pragma once

#include "core/model/shape.h"

#include <array>
#include <memory>
#include <vector>

// Curves with their parameters, which trims and sweeps refer to. No IFC here.
namespace gusset::ifc_reader {

inline Vec2 inPlane(Vec3 point)
{
    return {point.x, point.y};
}

/// Points closer than this, in mm, are one.
inline constexpr double samePoint = 1e-4;
/// How far a chord may lie from its curve, in mm.
inline constexpr double curveDeviation = 0.05;

/// A stretch of a line (origin + u·t), a conic (origin + u·cos t + v·sin t) or one span of a spline.
struct Segment {
    using Kind = CurveSpan::Kind;
    Kind kind = Kind::Line;
    Vec3 origin;
    Vec3 u;
    Vec3 v;
    double from = 0;
    /// Less than `from` where it runs backwards.
    double to = 1;
    /// How much of its curve's parameter it takes up.
    double span = 1;
    std::shared_ptr<const Spline> spline;

    Vec3 at(double t) const;
    /// A unit vector the way that the piece runs.
    Vec3 tangent(double t) const;
    bool isCircular() const;
    /// Whether a Path holds it without faceting.
    bool isExact() const { return kind == Kind::Line || isCircular(); }
    /// The parameter nearest to a point. A line counts as endless and a conic as whole.
    double nearest(Vec3 point) const;
    /// From the piece itself.
    double distanceTo(Vec3 point) const;
    /// The parameters after `from` at which chords end.
    std::vector<double> chordEnds() const;
};

struct Curve {
    /// Never empty.
    std::vector<Segment> pieces;
    /// The parameter at which it begins.
    double start = 0;
    /// A whole line or conic: its one piece goes on past its ends.
    bool isEndless = false;

    double span() const;
    Vec3 firstPoint() const { return pieces.front().at(pieces.front().from); }
    Vec3 lastPoint() const { return pieces.back().at(pieces.back().to); }
    bool isClosed() const;
    Vec3 at(double parameter) const;
    double parameterOf(Vec3 point) const;
};

Segment linePiece(Vec3 from, Vec3 to);
/// Straight where the points are in line.
Segment arcPiece(Vec3 from, Vec3 via, Vec3 to);
Curve polyline(const std::vector<Vec3>& points);
Curve splineCurve(Spline spline);

Curve reversed(Curve curve);
Curve transformed(Curve curve, const Transform& transform);
/// From one parameter to another. A closed curve runs the way that `forwards` says, past its start if need be.
Curve between(const Curve& curve, double from, double to, bool forwards);
/// Rounds the kinks between straight pieces, with a smaller radius where this one does not fit.
Curve filleted(const Curve& curve, double radius);

/// Circular arcs stay arcs, and other curves become chords. Gaps are bridged.
Path pathOf(const Curve& curve);
/// All as chords.
std::vector<Vec3> pointsOf(const Curve& curve);
/// The path as it is seen in the XY plane.
std::vector<Vertex> verticesOf(const Path& path);

} // namespace gusset::ifc_reader
