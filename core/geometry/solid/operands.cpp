#include "core/geometry/solid/operands.h"

#include "core/geometry/moved_box.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/faults.h"

namespace gusset {
namespace {

Transform frameOf(const Shape& shape, int depth)
{
    Transform frame;
    if (const auto* extrusion = shape.as<Extrusion>())
        frame = extrusion->position;
    else if (const auto* revolution = shape.as<Revolution>())
        frame = revolution->position;
    else if (const auto* sweep = shape.as<Sweep>(); sweep && !sweep->path.empty())
        frame.origin = sweep->path.front().point;
    else if (const auto* loft = shape.as<Loft>(); loft && !loft->stations.empty())
        frame = loft->stations.front().position;
    else if (const auto* faces = shape.as<Faces>(); faces && !faces->points.empty())
        frame.origin = faces->points.front();
    else if (const auto* curved = shape.as<CurvedFaces>();
             curved && !curved->edges.empty() && !curved->edges[0].empty())
        frame.origin = pointOf(curved->edges[0][0], curved->edges[0][0].from);
    else if (depth > deepestNesting)
        return frame;
    else if (const auto* boolean = shape.as<Boolean>())
        frame = frameOf(unchained(*boolean).base, depth + 1);
    else if (const auto* compound = shape.as<Compound>(); compound && !compound->members.empty())
        frame = compound->members.front().transform * frameOf(compound->members.front().shape, depth + 1);
    return frameKeepingZ(frame.origin, frame.z, frame.x);
}

} // namespace

bool hasNoVolume(const Shape& shape)
{
    if (const auto* prism = shape.as<Extrusion>())
        return std::abs(prism->length * prism->direction.z) <= pointTolerance;
    if (const auto* compound = shape.as<Compound>(); compound && compound->members.size() == 1)
        return !compound->members[0].shape.as<Compound>() && hasNoVolume(compound->members[0].shape);
    const auto* faces = shape.as<Faces>();
    if (!faces || faces->points.empty())
        return false;
    const Vec3 first = faces->points.front();
    const auto furthest = [&](const auto& distance) { return std::ranges::max(faces->points, {}, distance) - first; };
    const Vec3 along = furthest([&](Vec3 point) { return norm(point - first); });
    const Vec3 normal = cross(along, furthest([&](Vec3 point) { return norm(cross(along, point - first)); }));
    return std::ranges::all_of(faces->points, [&](Vec3 point) {
        return std::abs(dot(point - first, normal)) <= pointTolerance * norm(normal);
    });
}

bool crossesAxis(const Revolution& revolution)
{
    const Vec2 point{revolution.axisPoint.x, revolution.axisPoint.y};
    const Vec2 direction = normalized(Vec2{revolution.axisDirection.x, revolution.axisDirection.y});
    return std::ranges::any_of(regionsOf(revolution.profile), [&](const Region& region) {
        Box2 extent;
        for (const Vec2 corner : flattened(region.outer, chordDeviation))
            extent.add({cross(direction, corner - point), 0});
        return extent.min.x < -pointTolerance && extent.max.x > pointTolerance;
    });
}

Boolean unchained(const Boolean& boolean)
{
    const auto subtracts = [](const Boolean* step) { return step && step->operation == Boolean::Operation::Subtract; };
    if (!subtracts(&boolean))
        return boolean;
    Boolean whole;
    for (const Boolean* step = &boolean; subtracts(step); step = step->base.as<Boolean>()) {
        whole.base = step->base;
        whole.tools.insert(whole.tools.end(), step->tools.rbegin(), step->tools.rend());
    }
    std::ranges::reverse(whole.tools);
    std::erase_if(whole.tools, hasNoVolume);
    return whole;
}

Transform workFrameOf(const Shape& shape)
{
    return frameOf(shape, 0);
}

Box3 roomFor(const Box3& box, const Transform& frame)
{
    const Box3 seen = movedBox(box, frame.inverse());
    const Vec3 margin = Vec3{1, 1, 1} * (1 + norm(seen.size()) / 100);
    return {seen.min - margin, seen.max + margin};
}

Transform planeOf(const HalfSpace& halfSpace, const Transform& transform)
{
    const Transform placed = transform * frameKeepingZ(halfSpace.point, halfSpace.normal, {});
    return frameKeepingZ(placed.origin, cross(placed.x, placed.y) * placed.determinant(), {});
}

std::optional<Extrusion> blockOver(const Transform& plane, const Box3& reach)
{
    const Box3 room = roomFor(reach, plane);
    if (room.max.z < 1)
        return std::nullopt;
    const Vec3 foot{room.centre().x, room.centre().y, std::max(0.0, room.min.z)};
    return Extrusion{profileOf(Bar{room.size().y, room.size().x}), plane * Transform{foot}, room.max.z - foot.z};
}

Shape together(const std::vector<Shape>& members)
{
    if (members.size() == 1)
        return members.front();
    Compound compound;
    for (const Shape& member : members)
        compound.members.push_back({member});
    return makeShape(std::move(compound));
}

std::vector<Placed> membersOf(const Placed& whole)
{
    const auto* compound = whole.shape.as<Compound>();
    if (!compound)
        return {whole};
    std::vector<Placed> members;
    for (const Placed& member : compound->members)
        std::ranges::move(membersOf({member.shape, whole.transform * member.transform}), std::back_inserter(members));
    return members;
}

Peeled peeled(const Shape& body)
{
    Peeled result{{body}};
    while (true) {
        const auto [shape, transform] = result.solid;
        if (const auto* compound = shape.as<Compound>(); compound && compound->members.size() == 1) {
            result.solid = {compound->members[0].shape, transform * compound->members[0].transform};
        } else if (const auto* cut = shape.as<Boolean>(); cut && cut->operation == Boolean::Operation::Subtract) {
            for (const Shape& tool : cut->tools)
                result.tools.push_back({tool, transform});
            result.solid = {cut->base, transform};
        } else {
            return result;
        }
    }
}

} // namespace gusset
