#include "plugins/ifc/reader/shells.h"

#include "core/geometry/solid/body.h"
#include "core/geometry/solid/face_builder.h"
#include "plugins/ifc/reader/curved_shells.h"
#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

using Corners = std::vector<Vec3>;
/// By instance. A corner of a shell belongs to three faces or more.
using KnownCorners = std::unordered_map<std::uint64_t, Vec3>;

Vec3 cornerOf(const Value& point, const Scope& scope, KnownCorners& known)
{
    const std::uint64_t id = point.instance().id();
    const auto found = known.find(id);
    return found != known.end() ? found->second : known.emplace(id, scope.units.point(point)).first->second;
}

/// An edge gives the same points, bit for bit, to both of its faces.
void appendEdge(const Instance& oriented, const Scope& scope, Corners& ring)
{
    const Instance edge = oriented["EdgeElement"].instance();
    Corners points = pointsOf(readEdge(edge, scope));
    points.resize(std::max<std::size_t>(points.size(), 2));
    points.front() = scope.units.point(edge["EdgeStart"]);
    points.back() = scope.units.point(edge["EdgeEnd"]);
    if (!agrees(oriented["Orientation"]))
        std::reverse(points.begin(), points.end());
    ring.insert(ring.end(), points.begin(), points.end() - 1);
}

Corners readBound(const Instance& bound, const Scope& scope, KnownCorners& known)
{
    Corners ring;
    const Instance loop = bound["Bound"].instance();
    if (loop.is("IfcPolyLoop"))
        for (const Value point : loop["Polygon"])
            ring.push_back(cornerOf(point, scope, known));
    else if (loop.is("IfcEdgeLoop"))
        for (const Value edge : loop["EdgeList"])
            appendEdge(edge.instance(), scope, ring);
    else
        ring.push_back(scope.units.point(loop["LoopVertex"]));
    if (!agrees(bound["Orientation"]))
        std::reverse(ring.begin(), ring.end());
    return ring;
}

void addFace(const Instance& face, const Scope& scope, KnownCorners& known, FaceBuilder& shell)
{
    std::vector<Corners> rings;
    for (const Value bound : face["Bounds"])
        rings.push_back(readBound(bound.instance(), scope, known));
    if (const Value plane = face.find("FaceSurface"))
        plane.instance().markRead(true);
    shell.add(rings);
}

/// Here and below, a face that cannot be read costs only itself.
std::vector<Instance> facesOf(const Instance& faceSet, const Scope& scope)
{
    if (faceSet.is("IfcFace"))
        return {faceSet};
    std::vector<Instance> faces;
    for (const Value face : faceSet["CfsFaces"]) {
        try {
            faces.push_back(face.instance());
        } catch (const BadData& fault) {
            scope.remarks.add(notices::badItem, fault.what());
        }
    }
    return faces;
}

Faces readFlatFaces(const std::vector<Instance>& faces, const Scope& scope)
{
    FaceBuilder shell;
    KnownCorners known;
    for (const Instance& face : faces) {
        try {
            addFace(face, scope, known, shell);
        } catch (const BadData& fault) {
            scope.remarks.add(notices::badItem, fault.what());
        }
    }
    return shell.take();
}

Shape shapeOf(const Instance& item, Faces faces)
{
    if (faces.faces.empty())
        throw NoVolume(faultIn(item, tr("has no faces")), item.source());
    return makeShape(std::move(faces));
}

Faces facingOut(Faces shell)
{
    double volume = 0;
    for (const Face& face : shell.faces)
        for (const auto& loop : face)
            volume += dot(shell.points[loop[0]] - shell.points[0], areaVector(shell.points, loop));
    if (volume < 0)
        for (Face& face : shell.faces)
            reverse(face);
    return shell;
}

/// Whether each edge is used an even number of times.
bool closes(const Faces& shell)
{
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const Face& face : shell.faces)
        forEachEdge(face, [&](std::uint32_t from, std::uint32_t to) { edges.emplace_back(std::minmax(from, to)); });
    std::sort(edges.begin(), edges.end());
    for (std::size_t i = 0; i < edges.size(); i += 2)
        if (i + 1 == edges.size() || edges[i] != edges[i + 1])
            return false;
    return !edges.empty();
}

} // namespace

Shape readBrep(const Instance& brep, const Scope& scope)
{
    const auto solid = [&](const Value& shell) {
        const std::vector<Instance> faces = facesOf(shell.instance(), scope);
        return hasCurvedFace(faces) ? readCurvedFaces(brep, faces, scope)
                                    : shapeOf(brep, facingOut(readFlatFaces(faces, scope)));
    };
    std::vector<Shape> voids;
    for (const Value shell : brep.find("Voids"))
        voids.push_back(solid(shell));
    return subtract(solid(brep["Outer"]), std::move(voids));
}

Shape readSurfaceModel(const Instance& model, const Scope& scope)
{
    const auto shapeOfFaces = [&](const std::vector<Instance>& faces) {
        return hasCurvedFace(faces) ? readCurvedFaces(model, faces, scope)
                                    : shapeOf(model, readFlatFaces(faces, scope));
    };
    if (model.is("IfcTopologicalRepresentationItem"))
        return shapeOfFaces(facesOf(model, scope));
    // Closed shells stay apart, since they may touch. Open ones go together, since they may close each other.
    Compound shells;
    std::vector<Instance> open;
    for (const Value reference : model.is("IfcFaceBasedSurfaceModel") ? model["FbsmFaces"] : model["SbsmBoundary"]) {
        const std::vector<Instance> faces = facesOf(reference.instance(), scope);
        const bool isCurved = hasCurvedFace(faces);
        if (isCurved && reference.instance().is("IfcClosedShell"))
            shells.members.push_back({shapeOfFaces(faces)});
        else if (Faces shell = isCurved ? Faces() : readFlatFaces(faces, scope); closes(shell))
            shells.members.push_back({makeShape(facingOut(std::move(shell)))});
        else
            open.insert(open.end(), faces.begin(), faces.end());
    }
    if (!open.empty() || shells.members.empty())
        shells.members.push_back({shapeOfFaces(open)});
    return shells.members.size() == 1 ? shells.members.front().shape : makeShape(std::move(shells));
}

Shape readFaceSet(const Instance& set, const Units& units)
{
    std::vector<Vec3> points = units.points(set["Coordinates"]);
    // In the first edition of IFC4 this place holds lists of indices of normals.
    if (const Value indices = set["PnIndex"]; indices.size() > 0 && (*indices.begin()).kind() != Value::Kind::List) {
        std::vector<Vec3> picked;
        for (const Value index : indices)
            picked.push_back(points[readIndex(set, index, points.size())]);
        points = std::move(picked);
    }
    const auto ringOf = [&](const Value& indices) {
        Corners ring;
        for (const Value index : indices)
            ring.push_back(points[readIndex(set, index, points.size())]);
        return ring;
    };
    FaceBuilder shell;
    for (const Value triangle : set.find("CoordIndex"))
        shell.add({ringOf(triangle)});
    for (const Value reference : set.find("Faces")) {
        const Instance face = reference.instance();
        std::vector<Corners> rings{ringOf(face["CoordIndex"])};
        for (const Value hole : face.find("InnerCoordIndices"))
            rings.push_back(ringOf(hole));
        shell.add(rings);
    }
    return shapeOf(set, shell.take());
}

Shape readSheet(const Instance& surface, const Scope& scope)
{
    if (surface.is("IfcSweptSurface") || surface.is("IfcBSplineSurface"))
        return readCurvedSheet(surface, scope);
    const Transform plane = readFrame(surface["BasisSurface"].instance("IfcPlane")["Position"], scope.units);
    std::vector<Corners> rings;
    if (surface.is("IfcRectangularTrimmedSurface")) {
        const auto corner = [&](Name u, Name v) {
            return plane.point({scope.units.length(surface[u]), scope.units.length(surface[v]), 0});
        };
        rings = {{corner("U1", "V1"), corner("U2", "V1"), corner("U2", "V2"), corner("U1", "V2")}};
    } else {
        const auto ringOf = [&](const Value& curve) {
            return pointsOf(transformed(readCurve(curve.instance(), scope), plane));
        };
        rings = {ringOf(surface["OuterBoundary"])};
        for (const Value hole : surface["InnerBoundaries"])
            rings.push_back(ringOf(hole));
    }
    FaceBuilder shell;
    shell.add(rings);
    return shapeOf(surface, shell.take());
}

} // namespace gusset::ifc_reader
