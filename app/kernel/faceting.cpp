#include "app/kernel/faceting.h"

#include "app/kernel/primitives.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/solid/facets.h"
#include "core/geometry/solid/repair.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <NCollection_DataMap.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopExp.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

namespace gusset::kernel {
namespace {

GeomAbs_SurfaceType kindOf(const TopoDS_Shape& face)
{
    return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType();
}

bool curvesBothWays(const TopoDS_Shape& face)
{
    return kindOf(face) == GeomAbs_Sphere || kindOf(face) == GeomAbs_Torus;
}

/// Those of lofts and mitred sweeps are, and others may be.
bool isRuled(const TopoDS_Shape& face)
{
    return kindOf(face) == GeomAbs_BSplineSurface;
}

void triangulateFaces(const std::vector<TopoDS_Shape>& faces, bool addsInnerPoints)
{
    // BRepMesh halves both limits along edges. The nudge keeps a circle from gaining a side by rounding.
    IMeshTools_Parameters limits;
    limits.Deflection = (std::ranges::any_of(faces, curvesBothWays) ? 1 : 2) * chordDeviation;
    limits.DeflectionInterior = chordDeviation;
    limits.Angle = 2 * chordAngle * (1 + 1e-6);
    limits.AngleInterior = 2 * chordAngle;
    limits.InternalVerticesMode = limits.ControlSurfaceDeflection = addsInnerPoints;
    limits.MinSize = 10 * pointTolerance;
    const BRepMesh_IncrementalMesh mesher(shellOf(faces), limits);
}

/// Only curved faces go through OpenCASCADE's mesher. A planar face is the loops of its edges. The volume of `body`
/// gains what lies between the facets and the true faces.
class Faceter {
public:
    Faceter(const TopoDS_Shape& piece, Body& body) : piece_(piece), body_(body) {}

    Lump lump(bool addsInnerPoints)
    {
        std::vector<TopoDS_Shape> planar;
        std::vector<TopoDS_Shape> curved;
        for (const TopoDS_Shape& face : partsOf(piece_, TopAbs_FACE))
            (kindOf(face) == GeomAbs_Plane ? planar : curved).push_back(face);
        if (!curved.empty())
            triangulateFaces(curved, addsInnerPoints);
        std::uint32_t surface = 0;
        for (const TopoDS_Shape& face : curved)
            addCurved(TopoDS::Face(face), ++surface);
        addPlanar(planar);
        addCentres();

        weldFacets(points_, facets_, pointTolerance);
        bool isClosed = isWatertight(facets_);
        if (!isClosed) {
            closeTJunctions(points_, facets_, pointTolerance);
            isClosed = isWatertight(facets_);
        }
        mergeCoplanar(points_, facets_);
        return lumpOf(points_, std::move(facets_), isClosed && isSolid(piece_));
    }

private:
    std::uint32_t addPoint(const gp_Pnt& point)
    {
        points_.push_back(toVec(point));
        return static_cast<std::uint32_t>(points_.size() - 1);
    }

    void addCurved(const TopoDS_Face& face, std::uint32_t surface)
    {
        TopLoc_Location location;
        const Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, location);
        // A sliver may get no triangles and be none the worse; a real gap shows as a shell that does not close.
        if (mesh.IsNull())
            return;
        const auto index = [first = points_.size()](int node) { return static_cast<std::uint32_t>(first + node - 1); };
        for (int node = 1; node <= mesh->NbNodes(); ++node)
            addPoint(mesh->Node(node).Transformed(location));

        ShapeAnalysis_Surface geometry(BRep_Tool::Surface(face));
        for (int i = 1; i <= mesh->NbTriangles(); ++i) {
            const Poly_Triangle& nodes = mesh->Triangle(i);
            Facet& facet = facets_.emplace_back(Facet{{{index(nodes(1)), index(nodes(2)), index(nodes(3))}}, surface});
            if (face.Orientation() == TopAbs_REVERSED)
                reverse(facet.loops);
            measureDeviation(facet.loops[0], geometry,
                             [&](std::uint32_t point) { return mesh->UVNode(static_cast<int>(point - index(0))); });
        }
        for (const TopoDS_Shape& edge : partsOf(face, TopAbs_EDGE)) {
            const auto& polygon = BRep_Tool::PolygonOnTriangulation(TopoDS::Edge(edge), mesh, location);
            Ring chain;
            for (int i = 1; !polygon.IsNull() && i <= polygon->NbNodes(); ++i)
                chain.push_back(index(polygon->Node(i)));
            if (!chain.empty())
                chains_.Bind(edge, chain);
        }
    }

    void measureDeviation(const Ring& triangle, ShapeAnalysis_Surface& geometry, const auto& placeOf)
    {
        forEachEdge({triangle}, [&](std::uint32_t from, std::uint32_t to) {
            const Vec3 middle = (points_[from] + points_[to]) / 2;
            const gp_Pnt2d between((placeOf(from).XY() + placeOf(to).XY()) / 2);
            const gp_Pnt2d found = geometry.NextValueOfUV(between, toPoint(middle), pointTolerance);
            // On a slanting pipe, the search may end on the far side.
            const Vec3 toFound = toVec(geometry.Value(found)) - middle;
            const Vec3 toBetween = toVec(geometry.Value(between)) - middle;
            const Vec3 gap = norm(toFound) < norm(toBetween) ? toFound : toBetween;
            // The mean height at the middles of its sides gives the volume over a triangle.
            *body_.volume += dot(gap, areaVector(points_, triangle)) / 3;
            body_.deviation = std::max(body_.deviation, norm(gap));
        });
    }

    /// The edge's points, in the direction of its curve.
    const Ring& chainOf(const TopoDS_Edge& edge)
    {
        if (const Ring* known = chains_.Seek(edge))
            return *known;
        Ring chain{addPoint(BRep_Tool::Pnt(TopExp::FirstVertex(edge)))};
        if (const BRepAdaptor_Curve curve(edge); curve.GetType() != GeomAbs_Line) {
            const GCPnts_TangentialDeflection samples(curve, chordAngle, chordDeviation);
            for (int i = 2; i < samples.NbPoints(); ++i)
                chain.push_back(addPoint(samples.Value(i)));
        }
        chain.push_back(addPoint(BRep_Tool::Pnt(TopExp::LastVertex(edge))));
        return *chains_.Bound(edge, chain);
    }

    std::vector<DirectedEdge> borderOf(const TopoDS_Shape& face)
    {
        std::vector<DirectedEdge> border;
        for (const TopoDS_Shape& edge : partsOf(face, TopAbs_EDGE)) {
            const bool isForward = edge.Orientation() == TopAbs_FORWARD;
            if ((!isForward && edge.Orientation() != TopAbs_REVERSED) || BRep_Tool::Degenerated(TopoDS::Edge(edge)))
                continue;
            const Ring& chain = chainOf(TopoDS::Edge(edge));
            for (std::size_t i = 1; i < chain.size(); ++i)
                border.push_back(isForward ? DirectedEdge{chain[i - 1], chain[i]}
                                           : DirectedEdge{chain[i], chain[i - 1]});
        }
        return border;
    }

    void addPlanar(const std::vector<TopoDS_Shape>& faces)
    {
        std::vector<std::vector<DirectedEdge>> borders;
        for (const TopoDS_Shape& face : faces)
            borders.push_back(borderOf(face));
        const std::vector<std::uint32_t> leaders = weld(points_, pointTolerance);
        for (std::vector<DirectedEdge>& border : borders) {
            for (DirectedEdge& edge : border)
                edge = {leaders[edge[0]], leaders[edge[1]]};
            facets_.push_back({chainLoops(points_, border)});
        }
    }

    void addCentres()
    {
        for (const TopoDS_Shape& edge : partsOf(piece_, TopAbs_EDGE)) {
            if (BRep_Tool::Degenerated(TopoDS::Edge(edge)))
                continue;
            if (const BRepAdaptor_Curve curve(TopoDS::Edge(edge)); curve.GetType() == GeomAbs_Circle)
                body_.centres.push_back(toVec(curve.Circle().Location()));
        }
    }

    const TopoDS_Shape& piece_;
    Body& body_;
    std::vector<Vec3> points_;
    std::vector<Facet> facets_;
    NCollection_DataMap<TopoDS_Shape, Ring, TopTools_ShapeMapHasher> chains_;
};

Lump lumpFrom(const TopoDS_Shape& piece, Body& body)
{
    // BRepMesh fills a ruled face with thousands of points, though those of its edges are enough unless it is twisted.
    if (std::ranges::any_of(partsOf(piece, TopAbs_FACE), isRuled)) {
        Body trial{.centres = body.centres, .volume = body.volume};
        Lump lump = Faceter(piece, trial).lump(false);
        if (lump.isClosed && trial.deviation <= 4 * chordDeviation) {
            body.centres = std::move(trial.centres);
            body.volume = trial.volume;
            body.deviation = std::max(body.deviation, trial.deviation);
            return lump;
        }
        BRepTools::Clean(piece);
    }
    return Faceter(piece, body).lump(true);
}

} // namespace

Body facet(const Pieces& pieces)
{
    Body body{.volume = 0};
    for (const TopoDS_Shape& piece : pieces) {
        Lump lump = lumpFrom(piece, body);
        *body.volume += gusset::volumeOf(lump.points, lump.facets);
        if (isSolid(piece) && !lump.isClosed)
            throw Error(tr("its faces do not close"));
        if (!lump.facets.empty())
            body.lumps.push_back(std::move(lump));
    }
    // OpenCASCADE's integral is the more exact, but goes astray on faces whose bounds it has laid badly.
    if (!std::ranges::all_of(pieces, isSolid))
        body.volume.reset();
    else if (const double integral = volumeOf(pieces); std::abs(integral - *body.volume) <= 2e-3 * *body.volume)
        body.volume = integral;
    body.centres = distinctPoints(body.centres);
    sortContents(body);
    return body;
}

} // namespace gusset::kernel
