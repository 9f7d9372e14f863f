#include "core/steel/holes/holes.h"

#include "core/geometry/solid/body.h"
#include "core/steel/holes/stated.h"

namespace gusset::steel {
namespace {

void findSteelInLine(std::vector<Hole>& holes, const MeshIndex& probe)
{
    std::vector<Box3> boxes;
    for (const Hole& hole : holes)
        boxes.push_back(hole.box());
    const BoxTree tree(boxes);
    for (Hole& hole : holes) {
        const auto mark = [&](double from, double to) {
            hole.ends[0].facesSteel = hole.ends[0].facesSteel || from < -hole.depth / 2 - samePlace;
            hole.ends[1].facesSteel = hole.ends[1].facesSteel || to > hole.depth / 2 + samePlace;
        };
        for (const cutting::Span& wall : spansThrough(probe, hole.centre, hole.direction))
            mark(wall.from, wall.to);
        const auto remoteness = [&](const Box3& box) {
            return cutting::spanWithin(box, hole.centre, hole.direction).length() < 0 ? 1.0 : 0.0;
        };
        tree.search(remoteness, 1, [&](std::uint32_t other) {
            const double along = dot(holes[other].centre - hole.centre, hole.direction);
            if (liesAlong(holes[other], holes[other].centre, hole.direction))
                mark(along, along);
        });
    }
}

} // namespace

Box3 Hole::box() const
{
    // A rectangle with rounded corners, which for a round hole is all corner.
    const double radius = form == Form::Round || form == Form::Slot ? width / 2 : cornerRadius;
    const Vec3 across = cross(direction, way);
    Box3 box;
    for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
        const double aside = std::abs(way.*axis) * (length / 2 - radius) +
                             std::abs(across.*axis) * (width / 2 - radius) +
                             std::hypot(way.*axis, across.*axis) * radius;
        const auto [low, high] = std::minmax({-reach[0] * direction.*axis, reach[1] * direction.*axis});
        box.min.*axis = centre.*axis + low - aside;
        box.max.*axis = centre.*axis + high + aside;
    }
    return box;
}

std::vector<Hole> holesOf(const Part& part, const Mesh& finished, const Transform& toFrame)
{
    Mesh mesh{{finished.points}, finished.triangles};
    for (Vec3& point : mesh.points)
        point = toFrame.point(point);
    const MeshIndex probe(mesh);
    std::vector<Hole> holes = withStatedHoles(measuredHolesOf(mesh, probe), part, toFrame, probe,
                                              finished.outcome.status != Outcome::Status::Done);
    findSteelInLine(holes, probe);
    for (Hole& hole : holes) {
        // One solid gives the same holes, whichever way they were drilled.
        if (!hole.isBlind && dot(hole.direction, {0.01, 0.1, 1}) < 0)
            hole = reversed(std::move(hole));
        if (hole.form == Hole::Form::Round)
            hole.way = frameKeepingZ({}, hole.direction, {1, 0, 0}).x;
        else
            hole.way = forwards(hole.way);
    }
    // The odd offset keeps round coordinates off the borders between steps.
    const auto stepOf = [](double place) { return std::llround(place / samePlace + 0.137); };
    std::ranges::stable_sort(holes, {}, [&](const Hole& hole) {
        return std::array{stepOf(hole.centre.x), stepOf(hole.centre.y), stepOf(hole.centre.z)};
    });
    return holes;
}

Hole moved(Hole hole, const Transform& rigidMove)
{
    hole.centre = rigidMove.point(hole.centre);
    hole.direction = rigidMove.direction(hole.direction);
    hole.way = rigidMove.direction(hole.way);
    for (Vec3& corner : hole.outline)
        corner = rigidMove.point(corner);
    return hole;
}

Hole reversed(Hole hole)
{
    hole.direction = -hole.direction;
    std::swap(hole.ends[0], hole.ends[1]);
    std::swap(hole.reach[0], hole.reach[1]);
    return hole;
}

} // namespace gusset::steel
