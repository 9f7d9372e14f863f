#pragma once

#include "core/geometry/box_tree.h"
#include "core/geometry/measure/tile.h"

namespace gusset {

/// Finds the triangles of a mesh, which outlives it. It is cheap to make and to keep for every part of a building,
/// since its tree holds runs of triangles, which lie together as their faces do.
class MeshIndex {
public:
    explicit MeshIndex(const Mesh& mesh);

    const Mesh& mesh() const { return *mesh_; }
    std::array<Vec3, 3> cornersOf(std::size_t triangle) const
    {
        const auto& [a, b, c] = mesh_->triangles[triangle];
        return {mesh_->points[a], mesh_->points[b], mesh_->points[c]};
    }

    /// Visits the corners of each triangle that may come within `radius` of the stretch from `from` to `to` of a line.
    void forEachAlong(Vec3 origin, Vec3 direction, double radius, double from, double to, const auto& visit) const;
    /// Visits each Tile whose box has a `remoteness` below `limit`, as BoxTree::search() does.
    void search(const auto& remoteness, const double& limit, const auto& visit) const;

    /// Whether the point is in any of its solids, which may overlap.
    bool contains(Vec3 point) const;
    /// False only if it leaves the box alone, but for a `margin` within its sides.
    bool mayEnter(Box3 box, double margin) const;
    /// Whether the straight line between the points passes through it.
    bool isCrossedBy(Vec3 from, Vec3 to) const;

private:
    static constexpr std::size_t runLength = 8;
    std::size_t endOf(std::size_t run) const { return std::min((run + 1) * runLength, mesh_->triangles.size()); }

    struct Crossings {
        int in = 0;
        int out = 0;
    };
    Crossings crossings(Vec3 from, Vec3 step) const;

    const Mesh* mesh_;
    BoxTree tree_;
};

/// Whether two solids share some volume. To touch is not enough. `placement` takes `b` to the coordinates of `a`.
bool overlap(const MeshIndex& a, const MeshIndex& b, const Transform& placement);

void MeshIndex::forEachAlong(Vec3 origin, Vec3 direction, double radius, double from, double to,
                             const auto& visit) const
{
    const double margin = radius + 1e-3;
    const auto inverse = [](double step) { return 1 / (std::abs(step) < 1e-30 ? 1e-30 : step); };
    const Vec3 rate{inverse(direction.x), inverse(direction.y), inverse(direction.z)};
    const auto remoteness = [&](const Box3& box) {
        double enter = from;
        double leave = to;
        const auto narrow = [&](double low, double high, double perUnit) {
            const auto [first, last] = std::pair((low - margin) * perUnit, (high + margin) * perUnit);
            enter = std::max(enter, std::min(first, last));
            leave = std::min(leave, std::max(first, last));
        };
        narrow(box.min.x - origin.x, box.max.x - origin.x, rate.x);
        narrow(box.min.y - origin.y, box.max.y - origin.y, rate.y);
        narrow(box.min.z - origin.z, box.max.z - origin.z, rate.z);
        return enter <= leave ? 0.0 : 1.0;
    };
    tree_.search(remoteness, 1, [&](std::size_t run) {
        for (std::size_t triangle = run * runLength; triangle < endOf(run); ++triangle)
            visit(cornersOf(triangle));
    });
}

void MeshIndex::search(const auto& remoteness, const double& limit, const auto& visit) const
{
    tree_.search(remoteness, limit, [&](std::size_t run) {
        for (std::size_t triangle = run * runLength; triangle < endOf(run); ++triangle)
            if (const Tile bare{cornersOf(triangle)}; remoteness(bare.box()) < limit)
                visit(Tile::through(bare.corners));
    });
}

} // namespace gusset
