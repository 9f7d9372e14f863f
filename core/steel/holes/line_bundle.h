#pragma once

#include "core/geometry/measure/mesh_index.h"
#include "core/steel/cutting/probe.h"

namespace gusset::steel {

inline constexpr cutting::Span wholeLine{-infinity, infinity};

/// Finds where parallel lines run through a mesh. They lie within a radius of one, and share the search for triangles.
class LineBundle {
public:
    /// `direction` is a unit vector. `within` must start outside the steel.
    LineBundle(const MeshIndex& index, Vec3 origin, Vec3 direction, double radius, cutting::Span within = wholeLine);

    /// In order, behind the origin too. Solids that touch count as one. `aside` is square to the direction.
    std::vector<cutting::Span> spans(Vec3 aside = {}) const;

private:
    Transform toLine_;
    cutting::Span within_;
    /// With Z along the line.
    std::vector<std::array<Vec3, 3>> triangles_;
};

inline std::vector<cutting::Span> spansThrough(const MeshIndex& index, Vec3 origin, Vec3 direction,
                                               cutting::Span within = wholeLine)
{
    return LineBundle(index, origin, direction, 0, within).spans();
}

} // namespace gusset::steel
