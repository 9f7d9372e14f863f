#include "core/geometry/solid/shortcuts.h"

#include "core/base/error.h"
#include "core/geometry/solid/bent_loft.h"
#include "core/geometry/solid/facets.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/solid/operands.h"
#include "core/geometry/solid/punch.h"
#include "core/geometry/solid/repair.h"
#include "core/geometry/solid/shells.h"
#include "core/geometry/solid/skin.h"

namespace gusset {
namespace {

constexpr std::size_t mostOperands = 10'000;

template <typename T>
void append(std::vector<T>& list, std::vector<T> more)
{
    std::ranges::move(more, std::back_inserter(list));
}

Extrusion moved(Extrusion extrusion, const Transform& transform)
{
    extrusion.position = transform * extrusion.position;
    return extrusion;
}

/// The prism over the boundary that starts, slanting, on the half-space's plane.
std::optional<Extrusion> columnOf(const HalfSpace& halfSpace, const Transform& transform, const Box3& reach)
{
    const Transform frame = transform * halfSpace.boundary->position;
    const Transform plane = planeOf(halfSpace, transform);
    const double rise = dot(frame.z, plane.z);
    if (std::abs(rise) < 0.2)
        throw NoShortcut();
    const auto projected = [&](Vec3 v) { return v - frame.z * (dot(v, plane.z) / rise); };
    const Transform foot{plane.origin + projected(frame.origin - plane.origin), projected(frame.x), projected(frame.y),
                         frame.z * std::copysign(1, rise)};
    const double height = roomFor(reach, foot).max.z;
    return height < 1 ? std::nullopt : std::optional(Extrusion{halfSpace.boundary->profile, foot, height});
}

class Carver {
public:
    /// For a tool, `reach` is the box of what it cuts.
    std::vector<Polyhedron> solidsOf(const Shape& shape, const Transform& transform, const Box3& reach = {},
                                     int depth = 0)
    {
        admit(shape, transform, depth);
        if (const auto* extrusion = shape.as<Extrusion>())
            return prismsOf(moved(*extrusion, transform));
        if (const auto* faces = shape.as<Faces>())
            return solidsOf(*faces, transform);
        if (const auto* halfSpace = shape.as<HalfSpace>(); halfSpace && !reach.isEmpty()) {
            const auto prism = halfSpace->boundary ? columnOf(*halfSpace, transform, reach)
                                                   : blockOver(planeOf(*halfSpace, transform), reach);
            return prism ? prismsOf(*prism) : std::vector<Polyhedron>();
        }
        if (const auto* boolean = shape.as<Boolean>(); boolean && boolean->operation == Boolean::Operation::Subtract)
            return solidsOf(unchained(*boolean), transform, depth);
        std::vector<Polyhedron> solids;
        for (const Placed& member : directMembersOf(shape))
            append(solids, solidsOf(member.shape, transform * member.transform, reach, depth + 1));
        return solids;
    }

private:
    void admit(const Shape& shape, const Transform& transform, int depth)
    {
        const bool keepsSize =
            transform.isRigid() || Transform{transform.origin, transform.x, transform.y, -transform.z}.isRigid();
        if (!shape || !keepsSize || depth > deepestNesting || ++operands_ > mostOperands || faultOf(shape->recipe))
            throw NoShortcut();
    }

    static const std::vector<Placed>& directMembersOf(const Shape& shape)
    {
        if (const auto* compound = shape.as<Compound>())
            return compound->members;
        throw NoShortcut();
    }

    static std::vector<Polyhedron> solidsOf(const Faces& faces, const Transform& transform)
    {
        Body body = bodyOf(faces, transform);
        if (!body.volume)
            throw NoShortcut();
        std::vector<Polyhedron> solids;
        for (Lump& lump : body.lumps) {
            const std::size_t surfaces = std::ranges::max(lump.facets, {}, &Facet::surface).surface + 1;
            solids.push_back({std::move(lump), std::vector<ChordSag>(surfaces)});
        }
        return solids;
    }

    std::vector<Polyhedron> solidsOf(const Boolean& subtraction, const Transform& transform, int depth)
    {
        std::vector<Polyhedron> solids = solidsOf(subtraction.base, transform, {}, depth + 1);
        Box3 reach;
        for (const Polyhedron& solid : solids)
            for (const Vec3 point : solid.lump.points)
                reach.add(point);
        if (reach.isEmpty())
            throw NoShortcut();
        std::vector<Polyhedron> tools;
        for (const Shape& tool : subtraction.tools)
            append(tools, solidsOf(tool, transform, reach, depth + 1));
        for (Polyhedron& solid : solids)
            punchOrCarve(solid, tools);
        return solids;
    }

    std::size_t operands_ = 0;
};

/// A cylinder's edge is a circle where it runs square to the axis.
void addCentres(const Polyhedron& solid, std::vector<Vec3>& centres)
{
    for (const Facet& facet : solid.lump.facets) {
        const ChordSag& sag = solid.sags[facet.surface];
        if (sag.greatestHeight == 0)
            continue;
        const auto along = [&](std::uint32_t index) {
            return dot(solid.lump.points[index] - sag.axisPoint, sag.axisDirection);
        };
        forEachEdge(facet.loops, [&](std::uint32_t from, std::uint32_t to) {
            const Vec3 centre = sag.axisPoint + sag.axisDirection * along(from);
            // The facets of one cylinder follow each other.
            const auto isKnown = [&](Vec3 known) { return norm(known - centre) < pointTolerance / 10; };
            if (std::abs(along(from) - along(to)) < pointTolerance / 10 &&
                std::ranges::none_of(std::span(centres).last(std::min<std::size_t>(centres.size(), 2)), isKnown))
                centres.push_back(centre);
        });
    }
}

Body bodyOf(std::vector<Polyhedron> solids)
{
    Body body{.volume = 0};
    for (Polyhedron& solid : solids) {
        if (solid.lump.facets.empty())
            continue;
        *body.volume += volumeOf(solid);
        addCentres(solid, body.centres);
        for (const Facet& facet : solid.lump.facets)
            body.deviation = std::max(body.deviation, solid.sags[facet.surface].greatestHeight);
        body.lumps.push_back(std::move(solid.lump));
    }
    body.centres = distinctPoints(body.centres);
    return body;
}

Body bodyOf(const Shape& shape)
{
    if (const auto* sweep = shape.as<Sweep>())
        return bodyAlong(sweep->profile, courseOf(*sweep));
    if (const auto* loft = shape.as<Loft>())
        return bentBodyOf(*loft);
    const Transform frame = workFrameOf(shape);
    Body body;
    if (const auto* revolution = shape.as<Revolution>()) {
        const Turn turn = turnOf(*revolution);
        if (!revolution->position.isRigid() || std::abs(turn.axis.z) + std::abs(turn.centre.z) > 1e-9 ||
            crossesAxis(*revolution))
            throw NoShortcut();
        body = bodyAlong(revolution->profile, {{{{}, turn.part(1), turn}}, turn.angle == 2 * pi});
    } else {
        body = bodyOf(Carver().solidsOf(shape, frame.inverse()));
    }
    moveRigidly(body, frame);
    return body;
}

/// Carving leaves one face in several facets, and several solids in one lump.
void tidy(Body& body)
{
    std::vector<Lump> solids;
    for (Lump& lump : body.lumps) {
        const double volume = volumeOf(lump.points, lump.facets);
        std::vector<Shell> shells = takeClosedShells(lump.points, lump.facets);
        for (Shell& shell : shells) {
            for (Facet& facet : shell)
                facet.surface = 0;
            mergeCoplanar(lump.points, shell);
        }
        double kept = 0;
        for (Lump& solid : solidsOf(lump.points, std::move(shells))) {
            kept += volumeOf(solid.points, solid.facets);
            solids.push_back(std::move(solid));
        }
        if (!lump.facets.empty() || std::abs(kept - volume) > 1e-6 * volume)
            throw NoShortcut();
    }
    body.lumps = std::move(solids);
    sortContents(body);
}

template <typename Result>
std::optional<Result> byShortcut(const Shape& shape, const auto& finish)
{
    try {
        Body body = bodyOf(shape);
        return body.volume > 0 ? std::optional(finish(body)) : std::nullopt;
    } catch (const NoShortcut&) {
        return std::nullopt;
    } catch (const Error& error) {
        return failed<Result>(error.what());
    }
}

} // namespace

std::optional<Brep> brepByShortcut(const Shape& shape)
{
    if (!shape.as<Extrusion>() && !shape.as<Boolean>() && !shape.as<Sweep>() && !shape.as<Loft>())
        return std::nullopt;
    return byShortcut<Brep>(shape, [](Body& body) {
        tidy(body);
        for (const Lump& lump : body.lumps)
            requireFlatFacets(lump);
        return brepOf(std::move(body));
    });
}

std::optional<Mesh> meshByShortcut(const Shape& shape)
{
    return byShortcut<Mesh>(shape, [](const Body& body) { return meshOf(body); });
}

std::optional<Measures> measuresByShortcut(const Shape& shape)
{
    // The solids of a compound may overlap, which only their meshes tell.
    if (!peeled(shape).solid.shape.as<Extrusion>())
        return std::nullopt;
    return byShortcut<Measures>(shape, measuresOf);
}

} // namespace gusset
