#include "plugins/ifc/mapping/flatten.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/operands.h"
#include "plugins/ifc/mapping/curves.h"
#include "plugins/ifc/mapping/profiles.h"
#include "plugins/ifc/standard/links.h"

namespace gusset::ifc {
namespace {

using Solids = std::optional<std::vector<Shape>>;

/// Shapes nested deeper than this go to the kernel.
constexpr int deepestNesting = 200;

/// Whether it only turns, moves and mirrors.
bool keepsLengths(const Transform& transform)
{
    return transform.isRigid() || Transform{transform.origin, -transform.x, transform.y, transform.z}.isRigid();
}

/// Moves a profile's plane. Returns the factor of x within that plane: -1 where the move mirrors.
double move(Profile& profile, Transform& position, const Transform& transform)
{
    position = transform * position;
    if (position.determinant() > 0)
        return 1;
    position.x = -position.x;
    profile = mirrored(std::move(profile));
    return -1;
}

Faces moved(Faces faces, const Transform& transform)
{
    for (Vec3& point : faces.points)
        point = transform.point(point);
    if (transform.determinant() < 0)
        for (Face& face : faces.faces)
            reverse(face);
    return faces;
}

/// No loop of IFC may pass a point twice, as one does that reaches a hole along a slit.
bool hasPlainLoops(const Faces& shell)
{
    std::vector<const void*> lastLoop(shell.points.size());
    for (const Face& face : shell.faces)
        for (const auto& loop : face)
            for (const std::uint32_t point : loop)
                if (std::exchange(lastLoop.at(point), &loop) == &loop)
                    return false;
    return true;
}

/// Whether the faces are one shell that faces outwards and uses each edge once each way.
bool isClosedShell(const Faces& shell)
{
    using Edge = std::pair<std::uint32_t, std::uint32_t>;
    std::vector<Edge> edges;
    ifc_standard::Links links(shell.points.size());
    double volume = 0;
    for (const Face& face : shell.faces) {
        if (face.empty() || face.front().empty())
            continue;
        const std::uint32_t corner = face.front().front();
        const Vec3 apex = shell.points.front();
        forEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
            edges.emplace_back(from, to);
            links.join(from, corner);
            volume += dot(shell.points[corner] - apex, cross(shell.points[from] - apex, shell.points[to] - apex));
        });
    }
    std::ranges::sort(edges);
    return volume > 0 && std::ranges::adjacent_find(edges) == edges.end() &&
           std::ranges::all_of(edges, [&](const Edge& edge) {
               return links.pieceOf(edge.first) == links.pieceOf(edges.front().first) &&
                      std::ranges::binary_search(edges, Edge{edge.second, edge.first});
           });
}

std::vector<Vec3> pointsOf(const Path& path)
{
    std::vector<Vec3> points;
    for (const PathPoint& step : path) {
        if (step.via && !points.empty())
            points.push_back(*step.via);
        points.push_back(step.point);
    }
    return points;
}

/// The normal of the plane through the first point that the others span best; zero if they lie in a line.
Vec3 normalOf(const std::vector<Vec3>& points)
{
    const Vec3 start = points.front();
    const Vec3 chord = std::ranges::max(points, {}, [&](Vec3 point) { return norm(point - start); }) - start;
    const auto across = [&](Vec3 point) { return cross(chord, point - start); };
    const Vec3 normal = across(std::ranges::max(points, {}, [&](Vec3 point) { return norm(across(point)); }));
    return norm(normal) > flatness * norm(chord) ? normalized(normal) : Vec3();
}

Vec3 firstTangentOf(const Path& path)
{
    const auto next = std::ranges::find_if(path, [&](const PathPoint& step) { return step.point != path[0].point; });
    return startTangent({path[0], *next});
}

bool isPolygon(const Profile& profile)
{
    const std::vector<Region> regions = regionsOf(profile);
    return regions.size() == 1 && regions[0].holes.empty() &&
           std::ranges::all_of(regions[0].outer, [](const Vertex& vertex) { return vertex.bulge == 0; });
}

Shape asOne(std::vector<Shape> solids)
{
    const Shape first = solids.front();
    solids.erase(solids.begin());
    return solids.empty() ? first : makeShape(Boolean{Boolean::Operation::Unite, first, std::move(solids)});
}

void append(std::vector<Shape>& shapes, const std::vector<Shape>& more)
{
    shapes.insert(shapes.end(), more.begin(), more.end());
}

/// The exact solids of a recipe under a transform; nothing where the schema has no exact form for it.
struct Flattener {
    Schema schema;
    Transform transform = {};
    int depth = 0;
    bool isTool = false;

    Solids of(const Shape& shape) const
    {
        if (!shape || depth > deepestNesting)
            return {};
        if (shape.as<Extrusion>() && transform == Transform())
            return {{shape}};
        if (!shape.as<Faces>() && !shape.as<Compound>() && !shape.as<Boolean>() && !keepsLengths(transform))
            return {};
        return std::visit(*this, shape->recipe);
    }

    Solids operator()(const Loft& /*loft*/) const { return {}; }
    Solids operator()(const CurvedFaces& /*faces*/) const { return {}; }
    Solids operator()(const Curves& /*curves*/) const { return {}; }
    Solids operator()(Extrusion extrusion) const
    {
        extrusion.direction.x *= move(extrusion.profile, extrusion.position, transform);
        return {{makeShape(std::move(extrusion))}};
    }
    Solids operator()(Revolution revolution) const
    {
        if (std::abs(revolution.axisPoint.z) > flatness || std::abs(revolution.axisDirection.z) > 1e-9 ||
            crossesAxis(revolution))
            return {};
        const double hand = move(revolution.profile, revolution.position, transform);
        revolution.axisPoint.x *= hand;
        revolution.axisDirection.y *= hand;
        return {{makeShape(std::move(revolution))}};
    }
    Solids operator()(const Faces& faces) const
    {
        if (!hasPlainLoops(faces) || !isClosedShell(faces))
            return {};
        return {{makeShape(moved(faces, transform))}};
    }
    Solids operator()(HalfSpace half) const
    {
        if (!isTool || (half.boundary && !isPolygon(half.boundary->profile)))
            return {};
        half.point = transform.point(half.point);
        half.normal = transform.direction(half.normal);
        if (half.boundary)
            move(half.boundary->profile, half.boundary->position, transform);
        return {{makeShape(std::move(half))}};
    }
    Solids operator()(const Compound& compound) const
    {
        std::vector<Shape> solids;
        for (const Placed& member : compound.members) {
            const Solids own = Flattener{schema, transform * member.transform, depth + 1, isTool}.of(member.shape);
            if (!own)
                return {};
            append(solids, *own);
        }
        return solids.empty() ? Solids() : solids;
    }
    Solids operator()(const Boolean& boolean) const
    {
        Solids solids = Flattener{schema, transform, depth + 1}.of(boolean.base);
        std::vector<Shape> tools;
        for (const Shape& tool : boolean.tools) {
            const Solids own = Flattener{schema, transform, depth + 1, true}.of(tool);
            if (!solids || !own)
                return {};
            append(tools, boolean.operation == Boolean::Operation::Intersect ? std::vector{asOne(*own)} : *own);
        }
        if (tools.empty())
            return solids;
        if (boolean.operation == Boolean::Operation::Unite)
            solids = {{asOne(*solids)}};
        for (Shape& solid : *solids)
            solid = makeShape(Boolean{boolean.operation, solid, tools});
        return solids;
    }
    Solids operator()(const Sweep& sweep) const;
};

Solids Flattener::operator()(const Sweep& sweep) const
{
    const Path path = moved(sweep.path, transform);
    if (std::ranges::all_of(path, [&](const PathPoint& step) { return step.point == path[0].point; }))
        return {};
    const bool mirrors = transform.determinant() < 0;
    const Profile profile = mirrors ? mirrored(sweep.profile) : sweep.profile;
    const Transform start =
        frameKeepingZ(path[0].point, firstTangentOf(path), transform.direction(sweep.reference) * (mirrors ? -1 : 1));

    const std::vector<Vec3> points = pointsOf(path);
    Vec3 normal = normalOf(points);
    if (normal == Vec3())
        return {{makeShape(Extrusion{profile, start, norm(points.back() - points.front())})}};
    const auto isOffPlane = [&](Vec3 point) { return std::abs(dot(point - start.origin, normal)) > flatness; };
    if (schema == Schema::Ifc2x || std::ranges::any_of(points, isOffPlane))
        return {};

    // IFC lays a profile's x along the normal of the path's plane, so the sections are turned within the profile.
    if (dot(normal, start.x) < 0)
        normal = -normal;
    const Placement2 turn{.xAxis = {dot(start.x, normal), dot(start.x, cross(start.z, normal))}};
    std::vector<Shape> solids;
    for (const PlacedSection& placed : profile.sections) {
        const std::string& name = profile.sections.size() == 1 ? profile.name : placed.name;
        solids.push_back(makeShape(Sweep{profileOf(placed.section, name, turn * placed.placement), path, normal}));
    }
    return solids.empty() ? Solids() : solids;
}

bool addPaths(const Shape& shape, const Transform& transform, int depth, std::vector<Path>& paths)
{
    if (const auto* curves = shape.as<Curves>()) {
        for (const Path& path : curves->paths)
            paths.push_back(moved(path, transform));
        return true;
    }
    const auto* compound = shape.as<Compound>();
    return compound && depth < deepestNesting && std::ranges::all_of(compound->members, [&](const Placed& member) {
               return addPaths(member.shape, transform * member.transform, depth + 1, paths);
           });
}

} // namespace

std::optional<std::vector<Shape>> exactSolidsOf(const Shape& shape, Schema schema)
{
    return Flattener{schema}.of(shape);
}

std::vector<Path> pathsOf(const Shape& shape)
{
    std::vector<Path> paths;
    if (!addPaths(shape, {}, 0, paths))
        paths.clear();
    return paths;
}

} // namespace gusset::ifc
