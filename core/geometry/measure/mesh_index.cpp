#include "core/geometry/measure/mesh_index.h"

#include "core/geometry/moved_box.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"

namespace gusset {
namespace {

bool reachesInto(const MeshIndex& solid, const MeshIndex& other, const Transform& toOther)
{
    const Box3 reach = movedBox(other.mesh().box, toOther.inverse());
    double limit = 1e-6;
    solid.search([&](const Box3& box) { return distanceBetween(box, reach); }, limit,
                 [&](const Tile& triangle) {
                     constexpr double hair = 0.002;
                     const auto inner = triangle.sunkBy(hair);
                     if (!inner)
                         return;
                     const Vec3 a = toOther.point((*inner)[0]);
                     const Vec3 b = toOther.point((*inner)[1]);
                     const Vec3 c = toOther.point((*inner)[2]);
                     if (other.isCrossedBy(a, b) || other.isCrossedBy(b, c) || other.isCrossedBy(c, a) ||
                         other.contains(a))
                         limit = 0;
                 });
    return limit == 0;
}

} // namespace

MeshIndex::MeshIndex(const Mesh& mesh) : mesh_(&mesh)
{
    std::vector<Box3> boxes((mesh.triangles.size() + runLength - 1) / runLength);
    for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle)
        for (const std::uint32_t corner : mesh.triangles[triangle])
            boxes[triangle / runLength].add(mesh.points[corner]);
    tree_ = BoxTree(boxes);
}

MeshIndex::Crossings MeshIndex::crossings(Vec3 from, Vec3 step) const
{
    Crossings found;
    std::size_t visits = 1;
    forEachAlong(from, step, 0, 0, 1, [&](const std::array<Vec3, 3>& corners) {
        ++visits;
        const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
        const double rate = dot(step, normal);
        const double share = dot(corners[0] - from, normal) / rate;
        if (share > 0 && share < 1 && norm(normal) > 1e-9 && Tile{corners, normal}.liesUnder(from + step * share))
            ++(rate > 0 ? found.out : found.in);
    });
    Watch::spend(visits);
    return found;
}

bool MeshIndex::contains(Vec3 point) const
{
    if (!mesh_->volume || distanceTo(mesh_->box, point) > 0)
        return false;
    // No edge of a real part lies in the way of so odd a direction.
    constexpr Vec3 askew{0.5377168, 0.7310585, 0.6180339};
    const Crossings found = crossings(point, askew * norm(mesh_->box.size()));
    return found.out > found.in;
}

bool MeshIndex::mayEnter(Box3 box, double margin) const
{
    const Vec3 inwards{margin, margin, margin};
    box = {box.min + inwards, box.max - inwards};
    if (!(thicknessOf(box) > 0))
        return true;
    double limit = 1;
    search([&](const Box3& other) { return thicknessOf(overlapOf(box, other)) < 0 ? 1.0 : 0.0; }, limit,
           [&](const Tile&) { limit = 0; });
    return limit == 0 || contains(box.centre());
}

bool MeshIndex::isCrossedBy(Vec3 from, Vec3 to) const
{
    const Crossings found = crossings(from, to - from);
    return found.in + found.out > 0;
}

bool overlap(const MeshIndex& a, const MeshIndex& b, const Transform& placement)
{
    const Transform back = placement.inverse();
    return a.mayEnter(movedBox(b.mesh().box, placement), pointTolerance) &&
           b.mayEnter(movedBox(a.mesh().box, back), pointTolerance) &&
           (reachesInto(b, a, placement) || reachesInto(a, b, back));
}

} // namespace gusset
