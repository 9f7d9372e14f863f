#include "app/kernel/primitives.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/facets.h"
#include "core/geometry/solid/operands.h"

#include <BOPTools_AlgoTools.hxx>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Plane.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Circ.hxx>
#include <gp_GTrsf.hxx>

#include <NCollection_Array2.hxx>
#include <NCollection_List.hxx>
#include <map>

namespace gusset::kernel {
namespace {

constexpr double exact = 1e-7;

TopoDS_Vertex vertexAt(Vec3 point, double tolerance)
{
    TopoDS_Vertex vertex;
    BRep_Builder().MakeVertex(vertex, toPoint(point), tolerance);
    return vertex;
}

TopoDS_Face emptyFace(Vec3 point, Vec3 normal, double tolerance)
{
    TopoDS_Face face;
    BRep_Builder().MakeFace(face, new Geom_Plane(toPoint(point), toDirection(normal)), tolerance);
    return face;
}

void addWire(TopoDS_Face& face, const std::vector<TopoDS_Shape>& edges)
{
    const BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (const TopoDS_Shape& edge : edges)
        builder.Add(wire, edge);
    wire.Closed(true);
    builder.Add(face, wire);
}

bool isFreeFormFace(const TopoDS_Shape& face)
{
    TopLoc_Location unused;
    const Handle(Geom_Surface)& surface = BRep_Tool::Surface(TopoDS::Face(face), unused);
    return !surface->IsKind(STANDARD_TYPE(Geom_ElementarySurface));
}

gp_Circ circleOf(const Arc& arc)
{
    const gp_Dir axis(0, 0, arc.sweep > 0 ? 1 : -1);
    return {gp_Ax2(toPoint(lifted(arc.centre)), axis, gp_Dir(1, 0, 0)), arc.radius};
}

/// One edge makes one face of a hole, and the cost of a boolean goes by faces. But sewing needs the arcs as drawn,
/// and OpenCASCADE cannot mesh a slender torus in one face.
enum class Circles : std::uint8_t { AsOneEdge, AsDrawn };

std::vector<TopoDS_Shape> edgesOf(const Loop& loop, Circles circles)
{
    if (const std::optional<Arc> circle = wholeCircleOf(loop); circle && circles == Circles::AsOneEdge)
        return {BRepBuilderAPI_MakeEdge(circleOf(*circle)).Edge()};
    std::vector<TopoDS_Vertex> vertices;
    for (const Vertex& vertex : loop)
        vertices.push_back(vertexAt(lifted(vertex.point), 10 * exact));
    std::vector<TopoDS_Shape> edges;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const std::size_t next = (i + 1) % loop.size();
        if (isStraight(loop[i], loop[next].point))
            edges.push_back(BRepBuilderAPI_MakeEdge(vertices[i], vertices[next]).Edge());
        else
            edges.push_back(
                BRepBuilderAPI_MakeEdge(circleOf(arcOf(loop[i], loop[next].point)), vertices[i], vertices[next])
                    .Edge());
    }
    return edges;
}

/// In the XY plane.
TopoDS_Face faceOf(const Region& region, Circles circles = Circles::AsOneEdge)
{
    TopoDS_Face face = emptyFace({}, {0, 0, 1}, exact);
    for (const Loop& loop : loopsOf(region))
        addWire(face, edgesOf(loop, circles));
    return face;
}

TopoDS_Shape revolved(const TopoDS_Shape& shape, const Turn& turn)
{
    return BRepPrimAPI_MakeRevol(shape, gp_Ax1(toPoint(turn.centre), toDirection(turn.axis)), turn.angle).Shape();
}

/// The faces that the region has on each side of the axis.
Pieces halvesOf(const Region& region, const Turn& turn)
{
    const Box2 box = boundsOf(profileOf(region));
    const Vec2 centre{turn.centre.x, turn.centre.y};
    const double reach = 2 * (norm(box.centre() - centre) + norm(box.size()));
    const Vec2 along = normalized(Vec2{turn.axis.x, turn.axis.y}) * reach;
    Pieces halves;
    for (const Vec2 aside : {perpendicular(along), -perpendicular(along)}) {
        const Region side =
            makeRegion({{centre - along}, {centre + along}, {centre + along + aside}, {centre - along + aside}});
        append(halves, partsOf(BRepAlgoAPI_Common(faceOf(region), faceOf(side)).Shape(), TopAbs_FACE));
    }
    return halves;
}

/// An edge as a rational quadratic B-spline of four spans, in which form any two edges can be ruled together.
struct RuledEdge {
    static constexpr int poleCount = 9;
    std::array<Vec3, poleCount> poles;
    /// Of every second pole; the others weigh 1.
    double weight = 1;
};

RuledEdge splineOf(const Vertex& from, Vec2 to, const Transform& frame)
{
    const bool isLine = isStraight(from, to);
    const Arc arc = isLine ? Arc{} : arcOf(from, to);
    RuledEdge spline{.weight = std::cos(arc.sweep / (RuledEdge::poleCount - 1))};
    for (int i = 0; i < RuledEdge::poleCount; ++i) {
        const double fraction = static_cast<double>(i) / (RuledEdge::poleCount - 1);
        const double angle = arc.startAngle + arc.sweep * fraction;
        const double reach = i % 2 == 0 ? arc.radius : arc.radius / spline.weight;
        const Vec2 pole = isLine ? from.point + (to - from.point) * fraction
                                 : arc.centre + Vec2{std::cos(angle), std::sin(angle)} * reach;
        spline.poles.at(i) = frame.point(lifted(pole));
    }
    return spline;
}

TopoDS_Shape ruledFace(const RuledEdge& a, const RuledEdge& b)
{
    const std::array corners{a.poles.front(), a.poles.back(), b.poles.back(), b.poles.front()};
    if (a.weight == 1 && b.weight == 1 && warpOf(corners, {{0, 1, 2, 3}}) < exact) {
        BRepBuilderAPI_MakePolygon polygon(toPoint(corners[0]), toPoint(corners[1]), toPoint(corners[2]),
                                           toPoint(corners[3]), true);
        return BRepBuilderAPI_MakeFace(polygon.Wire(), true).Face();
    }
    NCollection_Array2<gp_Pnt> poles(1, RuledEdge::poleCount, 1, 2);
    NCollection_Array2<double> weights(1, RuledEdge::poleCount, 1, 2);
    for (int i = 0; i < RuledEdge::poleCount; ++i) {
        for (const auto& [column, spline] : {std::pair(1, &a), std::pair(2, &b)}) {
            poles(i + 1, column) = toPoint(spline->poles.at(i));
            weights(i + 1, column) = i % 2 == 0 ? 1 : spline->weight;
        }
    }
    const Handle(Geom_Surface) surface =
        new Geom_BSplineSurface(poles, weights, arrayOf<double>({0, 1, 2, 3, 4}), arrayOf<double>({0, 1}),
                                arrayOf<int>({3, 2, 2, 2, 3}), arrayOf<int>({2, 2}), 2, 1);
    return BRepBuilderAPI_MakeFace(surface, exact).Face();
}

/// Faces that are sewn into one solid. OpenCASCADE's own pipes and lofts fail on too many real paths.
class Skin {
public:
    void addEnd(const Region& region, const Transform& frame)
    {
        sewing_.Add(transformed(faceOf(region, Circles::AsDrawn), frame));
    }

    void addRuled(const Region& from, const Transform& fromFrame, const Region& to, const Transform& toFrame)
    {
        const std::vector<Loop> fromLoops = loopsOf(from);
        const std::vector<Loop> toLoops = loopsOf(to);
        if (!std::ranges::equal(fromLoops, toLoops, {}, &Loop::size, &Loop::size))
            throw Error(tr("its sections differ in their number of corners"));
        for (std::size_t loop = 0; loop < fromLoops.size(); ++loop) {
            const Loop& a = fromLoops[loop];
            const Loop& b = toLoops[loop];
            for (std::size_t i = 0; i < a.size(); ++i) {
                const std::size_t next = (i + 1) % a.size();
                sewing_.Add(
                    ruledFace(splineOf(a[i], a[next].point, fromFrame), splineOf(b[i], b[next].point, toFrame)));
            }
        }
    }

    void addLeg(const Region& region, const Leg& leg)
    {
        const auto isSquare = [](const Transform& end) { return norm(cross(end.x, end.y) - end.z) < exact; };
        if (!leg.turn && !(isSquare(leg.from) && isSquare(leg.to)))
            return addRuled(region, leg.from, region, leg.to);
        const gp_Vec way(toPoint(leg.from.origin), toPoint(leg.to.origin));
        for (const TopoDS_Shape& wire : partsOf(transformed(faceOf(region, Circles::AsDrawn), leg.from), TopAbs_WIRE))
            sewing_.Add(leg.turn ? revolved(wire, *leg.turn) : BRepPrimAPI_MakePrism(wire, way).Shape());
    }

    /// The largest shell is the outside, and any other a void.
    TopoDS_Shape solid()
    {
        sewing_.Perform();
        std::vector<TopoDS_Shape> shells = partsOf(sewing_.SewedShape(), TopAbs_SHELL);
        if (sewing_.NbFreeEdges() > 0 || shells.empty())
            throw Error(tr("its faces do not close"));
        const auto volume = [](const TopoDS_Shape& shell) { return volumeOf({solidOf({shell})}); };
        std::ranges::sort(shells, std::greater(), [&](const TopoDS_Shape& shell) { return std::abs(volume(shell)); });
        for (TopoDS_Shape& shell : shells)
            if ((volume(shell) > 0) != (&shell == &shells.front()))
                shell.Reverse();
        return solidOf(shells);
    }

private:
    BRepBuilderAPI_Sewing sewing_{legMismatch, true, true, false};
};

} // namespace

Pieces solidsOf(const Extrusion& extrusion)
{
    const Vec3 way = extrusion.direction * extrusion.length;
    Pieces solids;
    for (const Region& region : orientedRegionsOf(extrusion.profile))
        solids.push_back(BRepPrimAPI_MakePrism(faceOf(region), gp_Vec(way.x, way.y, way.z)).Shape());
    return solids;
}

Pieces solidsOf(const Revolution& revolution)
{
    const Turn turn = turnOf(revolution);
    const bool crosses = crossesAxis(revolution);
    Pieces solids;
    for (const Region& region : orientedRegionsOf(revolution.profile))
        for (const TopoDS_Shape& face : crosses ? halvesOf(region, turn) : Pieces{faceOf(region, Circles::AsDrawn)})
            append(solids, partsOf(revolved(face, turn), TopAbs_SOLID));
    return solids;
}

Pieces solidsOf(const Sweep& sweep)
{
    const Course course = courseOf(sweep);
    Pieces solids;
    for (const Region& region : orientedRegionsOf(sweep.profile)) {
        Skin skin;
        for (const Leg& leg : course.legs)
            skin.addLeg(region, leg);
        if (!course.isClosed) {
            skin.addEnd(region, course.legs.front().from);
            skin.addEnd(region, course.legs.back().to);
        }
        solids.push_back(skin.solid());
    }
    return solids;
}

Pieces solidsOf(const Loft& loft)
{
    std::vector<std::vector<Region>> regions;
    for (const Station& station : loft.stations) {
        regions.push_back(orientedRegionsOf(station.profile));
        if (regions.back().size() != regions.front().size())
            throw Error(tr("its sections differ in their number of corners"));
    }
    matchCorners(regions);
    Pieces solids;
    for (std::size_t part = 0; part < regions.front().size(); ++part) {
        Skin skin;
        skin.addEnd(regions.front()[part], loft.stations.front().position);
        for (std::size_t i = 1; i < regions.size(); ++i)
            skin.addRuled(regions[i - 1][part], loft.stations[i - 1].position, regions[i][part],
                          loft.stations[i].position);
        skin.addEnd(regions.back()[part], loft.stations.back().position);
        solids.push_back(skin.solid());
    }
    return solids;
}

TopoDS_Shape pieceOf(Lump lump)
{
    for (Facet& facet : lump.facets)
        facet.surface = 0;
    mergeCoplanar(lump.points, lump.facets);
    double tolerance = exact;
    for (const Facet& facet : lump.facets)
        tolerance = std::max(tolerance, 1.1 * warpOf(lump.points, facet.loops));

    const BRep_Builder builder;
    std::vector<TopoDS_Vertex> vertices;
    for (const Vec3 point : lump.points)
        vertices.push_back(vertexAt(point, tolerance));
    std::map<std::array<std::uint32_t, 2>, TopoDS_Edge> edges;
    for (const auto uses : EdgeTable(lump.facets)) {
        const auto ends = uses.front().ends;
        edges[ends] = BRepBuilderAPI_MakeEdge(vertices[ends[0]], vertices[ends[1]]).Edge();
        builder.UpdateEdge(edges[ends], tolerance);
    }
    std::vector<TopoDS_Shape> faces;
    for (const Facet& facet : lump.facets) {
        const Ring& outer = facet.loops.front();
        TopoDS_Face face = emptyFace(lump.points[outer[0]], areaVector(lump.points, outer), exact);
        for (const Ring& ring : facet.loops) {
            std::vector<TopoDS_Shape> wire;
            forEachEdge({ring}, [&](std::uint32_t from, std::uint32_t to) {
                wire.push_back(from < to ? edges[{from, to}] : edges[{to, from}].Reversed());
            });
            addWire(face, wire);
        }
        faces.push_back(face);
    }
    if (!lump.isClosed)
        return shellOf(faces);
    NCollection_List<TopoDS_Shape> blocks;
    BOPTools_AlgoTools::MakeConnexityBlocks(shellOf(faces), TopAbs_EDGE, TopAbs_FACE, blocks);
    std::vector<TopoDS_Shape> shells;
    for (const TopoDS_Shape& block : blocks)
        shells.push_back(shellOf(partsOf(block, TopAbs_FACE)));
    return solidOf(shells);
}

TopoDS_Shape solidOf(const std::vector<TopoDS_Shape>& shells)
{
    const BRep_Builder builder;
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    for (const TopoDS_Shape& shell : shells)
        builder.Add(solid, shell);
    return solid;
}

TopoDS_Shape shellOf(const std::vector<TopoDS_Shape>& faces)
{
    const BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const TopoDS_Shape& face : faces)
        builder.Add(shell, face);
    return shell;
}

TopoDS_Shape transformed(const TopoDS_Shape& piece, const Transform& transform)
{
    const auto& [origin, x, y, z] = transform;
    const double scale = std::cbrt(transform.determinant());
    if (Transform{origin, x / scale, y / scale, z / scale}.isRigid()) {
        gp_Trsf similarity;
        similarity.SetValues(x.x, y.x, z.x, origin.x, x.y, y.y, z.y, origin.y, x.z, y.z, z.z, origin.z);
        return BRepBuilderAPI_Transform(piece, similarity, true).Shape();
    }
    const gp_GTrsf affinity(gp_Mat(x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z), toPoint(origin).XYZ());
    return BRepBuilderAPI_GTransform(piece, affinity, true).Shape();
}

double volumeOf(const Pieces& pieces)
{
    double volume = 0;
    for (const TopoDS_Shape& piece : pieces) {
        if (!isSolid(piece))
            continue;
        GProp_GProps properties;
        // The quick, fixed quadrature is out by 0.05% on rational splines and on slanting cylinders. The other
        // is slow on trimmed splines.
        constexpr std::ptrdiff_t mostFreeForms = 64;
        if (const auto count = std::ranges::count_if(partsOf(piece, TopAbs_FACE), isFreeFormFace);
            count > 0 && count <= mostFreeForms)
            BRepGProp::VolumeProperties(piece, properties, 1e-6);
        else
            BRepGProp::VolumeProperties(piece, properties);
        volume += properties.Mass();
    }
    return volume;
}

Box3 boxOf(const Pieces& pieces)
{
    Bnd_Box box;
    for (const TopoDS_Shape& piece : pieces)
        BRepBndLib::Add(piece, box, false);
    return box.IsVoid() ? Box3{} : Box3{toVec(box.CornerMin()), toVec(box.CornerMax())};
}

} // namespace gusset::kernel
