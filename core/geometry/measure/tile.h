#pragma once

#include "core/geometry/measure/faceting.h"

#include <array>

namespace gusset {

/// A piece of a curve is a triangle too, with two equal corners. Neither it nor a sliver has a normal.
struct Tile {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    Slack slack;

    static Tile through(const std::array<Vec3, 3>& corners);

    Box3 box() const;
    /// Whether the line through `point` along the normal meets it.
    bool liesUnder(Vec3 point) const;
    /// The shortest way from the triangle to the point.
    Vec3 offsetOf(Vec3 point) const;
    /// Drawn in from its edges and sunk into its solid; empty for a sliver.
    std::optional<std::array<Vec3, 3>> sunkBy(double hair) const;
    /// The unit vector in its plane that points away from it across the edge from corner `i` to the next.
    Vec3 outOfEdge(std::size_t i) const { return normalized(cross(corners[(i + 1) % 3] - corners[i], normal)); }
};

Vec3 nearestOnSegment(Vec3 from, Vec3 to, Vec3 point);

} // namespace gusset
