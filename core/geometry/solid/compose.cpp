#include "core/geometry/solid/compose.h"

#include "core/geometry/path.h"
#include "core/geometry/solid/body.h"

namespace gusset {
namespace {

void addLineTo(Mesh& mesh, Vec3 point)
{
    const auto index = static_cast<std::uint32_t>(mesh.points.size());
    mesh.points.push_back(point);
    mesh.edges.push_back({index - 1, index});
}

void addArc(Mesh& mesh, const Turn& turn)
{
    const Vec3 start = mesh.points.back();
    const double radius = norm(start - turn.centre);
    const int chords = chordCount(radius, turn.angle);
    for (int i = 1; i < chords; ++i)
        addLineTo(mesh, turn.part(static_cast<double>(i) / chords).point(start));
    mesh.centres.push_back(turn.centre);
    mesh.deviation = std::max(mesh.deviation, sagOf(radius, turn.angle / chords));
}

void addPlaced(std::vector<Faces>& whole, const std::vector<Faces>& members, const Transform& transform)
{
    for (const Faces& member : members) {
        Faces& faces = whole.emplace_back(member);
        for (Vec3& point : faces.points)
            point = transform.point(point);
        if (transform.determinant() < 0)
            for (Face& face : faces.faces)
                reverse(face);
    }
}

} // namespace

Mesh meshOf(const Curves& curves)
{
    Mesh mesh;
    for (const Path& path : curves.paths) {
        if (path.empty())
            continue;
        mesh.points.push_back(path.front().point);
        for (const PathPoint& next : std::span(path).subspan(1)) {
            if (const auto turn = turnOf(mesh.points.back(), next))
                addArc(mesh, *turn);
            addLineTo(mesh, next.point);
        }
    }
    mesh.box = boxOf(mesh.points);
    return mesh;
}

double stretchOf(const Placed& member)
{
    const auto* prism = member.shape.as<Extrusion>();
    const Transform seen = prism ? member.transform * prism->position : member.transform;
    return std::max({norm(seen.x), norm(seen.y), prism ? 0 : norm(seen.z)});
}

void addMember(Mesh& whole, const Mesh& member, const Placed& placed)
{
    const Transform& transform = placed.transform;
    const double scale = transform.determinant();
    // Curves have no say in the volume, but one open shell spoils it.
    if (!member.triangles.empty()) {
        const bool isClosed = member.volume && (whole.volume || whole.triangles.empty());
        whole.volume =
            isClosed ? std::optional(whole.volume.value_or(0) + *member.volume * std::abs(scale)) : std::nullopt;
    }
    const auto offset = static_cast<std::uint32_t>(whole.points.size());
    for (const Vec3 point : member.points)
        whole.box.add(whole.points.emplace_back(transform.point(point)));
    for (const auto& [a, b, c] : member.triangles)
        whole.triangles.push_back({a + offset, (scale < 0 ? c : b) + offset, (scale < 0 ? b : c) + offset});
    for (const auto& [a, b] : member.edges)
        whole.edges.push_back({a + offset, b + offset});
    for (const Vec3 centre : member.centres)
        whole.centres.push_back(transform.point(centre));
    whole.deviation = std::max(whole.deviation, member.deviation * stretchOf(placed));
    worsen(whole.outcome, member.outcome);
}

void addMember(Brep& whole, const Brep& member, const Placed& placed)
{
    addPlaced(whole.solids, member.solids, placed.transform);
    addPlaced(whole.openShells, member.openShells, placed.transform);
    worsen(whole.outcome, member.outcome);
}

Box3 boxOf(const Measures& solid, const Transform& placement)
{
    const auto runsAlongAnAxis = [](Vec3 v) {
        return std::abs(v.x * v.y) + std::abs(v.y * v.z) + std::abs(v.z * v.x) < 1e-12;
    };
    const bool isSquare = std::ranges::all_of(std::array{placement.x, placement.y, placement.z}, runsAlongAnAxis);
    const std::array corners{solid.box.min, solid.box.max};
    Box3 box;
    for (const Vec3 point : isSquare && !solid.points.empty() ? std::span<const Vec3>(corners) : solid.points)
        box.add(placement.point(point));
    return box;
}

std::size_t pointCount(const Mesh& mesh)
{
    return mesh.points.size();
}

std::size_t pointCount(const Brep& brep)
{
    std::size_t count = 0;
    for (const auto* shells : {&brep.solids, &brep.openShells})
        for (const Faces& faces : *shells)
            count += faces.points.size();
    return count;
}

} // namespace gusset
