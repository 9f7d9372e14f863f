#pragma once

#include "core/geometry/moved_box.h"
#include "core/model/shape.h"

#include <span>

// Plane lines of straight edges and arcs.
namespace gusset::drawing {

/// The last vertex's bulge is unused. A closed line ends on its first point.
using Line = std::vector<Vertex>;

inline Vec2 flat(Vec3 point)
{
    return {point.x, point.y};
}

inline Box2 flat(const Box3& box)
{
    return {flat(box.min), flat(box.max)};
}

/// Text runs to the right, or else upwards.
inline bool readsBackwards(Vec2 way)
{
    return (std::abs(way.x) > 1e-3 ? way.x : way.y) < 0;
}

inline Box2 grown(const Box2& box, double margin)
{
    return {box.min - Vec2{margin, margin}, box.max + Vec2{margin, margin}};
}

inline Box2 united(const Box2& a, const Box2& b)
{
    return {{std::min(a.min.x, b.min.x), std::min(a.min.y, b.min.y)},
            {std::max(a.max.x, b.max.x), std::max(a.max.y, b.max.y)}};
}

inline bool meet(const Box2& a, const Box2& b)
{
    return a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y;
}

inline bool holds(const Box2& outer, const Box2& inner)
{
    return outer.min.x <= inner.min.x && outer.min.y <= inner.min.y && inner.max.x <= outer.max.x &&
           inner.max.y <= outer.max.y;
}

inline Transform scaling(double factor)
{
    return {{}, {factor, 0, 0}, {0, factor, 0}, {0, 0, factor}};
}

/// At one to `scale`.
Line reduced(Line line, double scale);
Region reduced(const Region& region, double scale);

struct Interval {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
    bool holds(double value, double slack = 0) const { return value >= from - slack && value <= to + slack; }
    /// Keeps the part of it where `value + slope * t` is not negative.
    void keepWhere(double value, double slope);
};

/// In rising order, with those joined that are no more than `gap` apart.
std::vector<Interval> merged(std::vector<Interval> intervals, double gap);
/// What is left of `whole`. The cuts must be merged.
std::vector<Interval> without(Interval whole, std::span<const Interval> cuts);

/// Of a path whose arcs lie square to Z.
Line lineOf(const Path& path);
Path pathOf(const Line& line);
Line closed(Loop loop);
/// The outer loop and the holes of each region, closed.
std::vector<Line> rimsOf(std::span<const Region> regions);
/// A place on a line is the index of a vertex, plus the share of the edge that leaves it.
Vec2 pointAt(const Line& line, double place);
Line stretchOf(const Line& line, Interval places);
/// The stretches that lie between these places.
std::vector<Line> brokenAt(const Line& line, std::vector<Interval> gaps);
/// The places of the corners of chords that follow the line.
std::vector<double> chordPlaces(const Line& line);
Box2 boxOf(const Line& line);
double distanceTo(const Line& line, Vec2 point);

/// Joins lines that share an end, and straight edges that run on.
std::vector<Line> chained(std::vector<Line> lines);
/// With arcs in place of each three or more equal chords of a circle. The line must be of straight edges.
Line withArcs(const Line& line);
/// The lines less what repeats `drawn` or each other.
std::vector<Line> withoutRepeats(const std::vector<Line>& lines, const std::vector<Line>& drawn);

} // namespace gusset::drawing
