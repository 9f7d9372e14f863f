#pragma once

#include "core/model/vec.h"

#include <string>
#include <variant>
#include <vector>

namespace gusset {

/// A corner of an outline and the edge that leaves it. `bulge` is the tangent of a quarter of the edge's arc angle:
/// 0 for a straight edge, 1 for a half circle that runs anticlockwise.
struct Vertex {
    Vec2 point;
    double bulge = 0;
};

/// Closed: the last vertex leads back to the first, which is not repeated.
using Loop = std::vector<Vertex>;

/// The outer loop runs anticlockwise, the holes clockwise.
struct Region {
    Loop outer;
    std::vector<Loop> holes;
};

// The sections below are drawn as in a handbook, centred on their bounding box: an angle's heel at the bottom left,
// a channel's web on the left, a tee's flange on top. Slopes are angles of the inner faces. A sloped flange, leg or
// web has its given thickness where IFC's profile of the same kind has it (see geometry/outline.h).

struct ISection {
    double depth = 0;
    double width = 0;
    double web = 0;
    double flange = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
    double slope = 0;
};

struct Flange {
    double width = 0;
    double thickness = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
    double slope = 0;
};

struct AsymmetricISection {
    double depth = 0;
    double web = 0;
    Flange top;
    Flange bottom;
};

struct Channel {
    double depth = 0;
    double width = 0;
    double web = 0;
    double flange = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
    double slope = 0;
};

struct Tee {
    double depth = 0;
    double width = 0;
    double web = 0;
    double flange = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
    double slope = 0;
    double webEdgeRadius = 0;
    double webSlope = 0;
};

/// `depth` is the upright leg.
struct Angle {
    double depth = 0;
    double width = 0;
    double thickness = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
    double slope = 0;
};

/// As IFC draws it. `width` is that of one flange, the web included.
struct Zed {
    double depth = 0;
    double width = 0;
    double web = 0;
    double flange = 0;
    double rootRadius = 0;
    double edgeRadius = 0;
};

/// A cold-formed C. `lip` is measured over the outside.
struct LippedChannel {
    double depth = 0;
    double width = 0;
    double thickness = 0;
    double lip = 0;
    double innerRadius = 0;
};

struct Bar {
    double depth = 0;
    double width = 0;
    double cornerRadius = 0;
};

struct Tube {
    double depth = 0;
    double width = 0;
    double wall = 0;
    double outerRadius = 0;
    double innerRadius = 0;
};

struct Round {
    double radius = 0;
};

struct Pipe {
    double radius = 0;
    double wall = 0;
};

/// A Region stands as it is drawn, centred or not.
using Section =
    std::variant<Region, ISection, AsymmetricISection, Channel, Tee, Angle, Zed, LippedChannel, Bar, Tube, Round, Pipe>;

/// Puts a section into its profile's plane: first mirrored (x to -x), then turned so that x lies along the unit
/// vector `xAxis`, then moved to `origin`.
struct Placement2 {
    Vec2 origin;
    Vec2 xAxis{1, 0};
    bool mirrored = false;

    Vec2 direction(Vec2 d) const { return xAxis * (mirrored ? -d.x : d.x) + perpendicular(xAxis) * d.y; }
    Vec2 point(Vec2 p) const { return origin + direction(p); }
    /// `inner` first, then this.
    Placement2 operator*(const Placement2& inner) const
    {
        return {point(inner.origin), direction(inner.xAxis) * (mirrored ? -1 : 1), mirrored != inner.mirrored};
    }
};

struct PlacedSection {
    Section section;
    Placement2 placement;
    std::string name;
};

/// What is extruded or swept: one section, or the several of a compound.
struct Profile {
    std::string name;
    std::vector<PlacedSection> sections;
};

inline Profile profileOf(Section section, const std::string& name = {}, Placement2 placement = {})
{
    return {name, {{std::move(section), placement, name}}};
}

} // namespace gusset
