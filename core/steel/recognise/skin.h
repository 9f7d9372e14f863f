#pragma once

#include "core/geometry/mesh.h"
#include "core/steel/recognise/polygons.h"

namespace gusset::recognise {

struct SkinTriangle {
    std::array<Vec3, 3> corners;
    /// Corners that meet have the same number.
    std::array<std::uint32_t, 3> numbers;
    /// Out of the steel. Zero for a sliver, which has no sure direction.
    Vec3 normal;
    double area = 0;

    Vec3 centre() const { return (corners[0] + corners[1] + corners[2]) / 3; }
};

/// The surface of a solid.
using Skin = std::vector<SkinTriangle>;

/// In the axes of `frame`.
Skin skinOf(const Mesh& mesh, const Transform& frame = {});
/// The least and the greatest x.
std::pair<double, double> extentOf(const Skin& skin);
/// In Y and Z. No corner may lie at `x`.
std::vector<Figure> sliceAt(const Skin& skin, double x);
/// That of the slice, for much less work.
double areaAt(const Skin& skin, double x);

inline Vec2 acrossAxis(Vec3 point)
{
    return {point.y, point.z};
}

/// The axis that it is all but parallel to, or else itself.
Vec3 snapped(Vec3 direction);

} // namespace gusset::recognise
