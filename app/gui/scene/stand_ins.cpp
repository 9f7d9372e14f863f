#include "app/gui/scene/stand_ins.h"

#include <set>

namespace gusset::gui {
namespace {

struct Fit {
    Box3 box;
    Transform frame;
};

Fit tightBox(const Mesh& body)
{
    const auto longestEdge = [&](Vec3 squareTo) {
        Vec3 longest;
        for (const auto [from, to] : body.edges) {
            const Vec3 run = body.points[to] - body.points[from];
            if (const Vec3 rest = run - squareTo * dot(run, squareTo); norm(rest) > norm(longest))
                longest = rest;
        }
        return longest;
    };
    const Vec3 along = longestEdge({});
    if (norm(along) == 0)
        return {body.box};
    Fit turned{.frame = frameKeepingX({}, along, longestEdge(normalized(along)))};
    const Transform toFrame = turned.frame.inverse();
    for (const Vec3 point : body.points)
        turned.box.add(toFrame.point(point));
    const auto bulk = [](const Box3& box) { return (box.size().x + 1) * (box.size().y + 1) * (box.size().z + 1); };
    return bulk(turned.box) < 0.7 * bulk(body.box) ? turned : Fit{body.box};
}

} // namespace

Mesh beadAlong(const Mesh& curves, double radius)
{
    constexpr std::uint32_t sides = 16;
    Mesh bead;
    for (const auto [from, to] : curves.edges) {
        const Vec3 along = curves.points[to] - curves.points[from];
        if (norm(along) == 0)
            continue;
        const Transform frame = frameKeepingZ(curves.points[from], along, {});
        const auto first = static_cast<std::uint32_t>(bead.points.size());
        for (std::uint32_t i = 0; i < sides; ++i) {
            const double angle = 2 * pi * i / sides;
            const Vec3 point = frame.point({radius * std::cos(angle), radius * std::sin(angle), 0});
            bead.points.insert(bead.points.end(), {point, point + along});
            const std::uint32_t here = first + 2 * i;
            const std::uint32_t next = first + 2 * ((i + 1) % sides);
            bead.triangles.insert(bead.triangles.end(), {{here, next, next + 1}, {here, next + 1, here + 1}});
            if (i > 0 && i + 1 < sides)
                bead.triangles.insert(bead.triangles.end(), {{first, next, here}, {first + 1, here + 1, next + 1}});
        }
        bead.centres.insert(bead.centres.end(), {curves.points[from], curves.points[to]});
    }
    for (const Vec3 point : bead.points)
        bead.box.add(point);
    return bead;
}

std::size_t addFacetEdges(Mesh& mesh, const Shape& shape, const Transform& placement)
{
    if (const auto* boolean = shape.as<Boolean>())
        return addFacetEdges(mesh, boolean->base, placement);
    std::size_t count = 0;
    if (const auto* compound = shape.as<Compound>())
        for (const Placed& member : compound->members)
            count += addFacetEdges(mesh, member.shape, placement * member.transform);
    const auto* listed = shape.as<Faces>();
    if (!listed)
        return count;
    const auto first = static_cast<std::uint32_t>(mesh.points.size());
    for (const Vec3 point : listed->points)
        mesh.points.push_back(placement.point(point));
    std::set<std::pair<std::uint32_t, std::uint32_t>> drawn;
    for (const Face& face : listed->faces)
        for (const std::vector<std::uint32_t>& loop : face)
            for (std::size_t i = 0; i < loop.size(); ++i)
                drawn.insert(std::minmax(loop[i], loop[(i + 1) % loop.size()]));
    for (const auto& [from, to] : drawn)
        mesh.edges.push_back({first + from, first + to});
    return listed->faces.size();
}

Mesh boxMesh(const Box3& box, const Transform& frame)
{
    Mesh mesh;
    for (std::uint32_t i = 0; i < 8; ++i) {
        mesh.box.add(mesh.points.emplace_back(frame.point(box.corner(static_cast<int>(i)))));
        for (const std::uint32_t axis : {1, 2, 4})
            if ((i & axis) == 0)
                mesh.edges.push_back({i, i | axis});
    }
    mesh.triangles = {{0, 2, 3}, {0, 3, 1}, {4, 5, 7}, {4, 7, 6}, {0, 1, 5}, {0, 5, 4},
                      {2, 6, 7}, {2, 7, 3}, {0, 4, 6}, {0, 6, 2}, {1, 3, 7}, {1, 7, 5}};
    return mesh;
}

Mesh boxAround(const Mesh& body)
{
    const auto [box, frame] = tightBox(body);
    Mesh mesh = boxMesh(box, frame);
    mesh.outcome = body.outcome;
    return mesh;
}

Mesh axisThrough(const Mesh& body)
{
    const auto [box, frame] = tightBox(body);
    const Vec3 size = box.size();
    const Vec3 half = std::max({frame.x * size.x, frame.y * size.y, frame.z * size.z},
                               [](Vec3 a, Vec3 b) { return dot(a, a) < dot(b, b); }) /
                      2;
    Mesh mesh{{.outcome = body.outcome}, {}, {{0, 1}}};
    for (const Vec3 end : {-half, half})
        mesh.box.add(mesh.points.emplace_back(frame.point(box.centre()) + end));
    return mesh;
}

} // namespace gusset::gui
