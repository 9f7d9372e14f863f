#include "app/kernel/recipes.h"

#include "app/kernel/booleans.h"
#include "app/kernel/curved_faces.h"
#include "app/kernel/faceting.h"
#include "app/kernel/primitives.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/solid/operands.h"
#include "core/geometry/solid/repair.h"

#include "core/geometry/path.h"
#include <Standard_Failure.hxx>

namespace gusset::kernel {
namespace {

/// Where a shape is wanted.
struct Setting {
    /// From the shape's coordinates to those of the work.
    Transform transform;
    /// For a tool, the box of what it cuts. A half-space is made as large as that.
    Box3 reach;
    int depth = 0;

    Setting within(const Transform& inner = {}) const { return {transform * inner, reach, depth + 1}; }
};

Pieces moved(Pieces pieces, const Transform& transform)
{
    if (transform != Transform{})
        for (TopoDS_Shape& piece : pieces)
            piece = transformed(piece, transform);
    return pieces;
}

/// OpenCASCADE's tori fall apart at such radii, in mm. An arc that slight needs few chords.
constexpr double slightestArc = 5e6;

Path withoutSlightArcs(const Path& path)
{
    Path plain{path.front()};
    for (const PathPoint& step : std::span(path).subspan(1)) {
        const Vec3 from = plain.back().point;
        const std::optional<Turn> turn = turnOf(from, step);
        const double radius = turn ? norm(from - turn->centre) : 0;
        const int chords = radius > slightestArc ? 2 * chordCount(radius, turn->angle) : 0;
        for (int i = 1; i < chords; ++i)
            plain.push_back({turn->part(static_cast<double>(i) / chords).point(from)});
        plain.push_back(chords > 0 ? PathPoint{step.point} : step);
    }
    return plain;
}

class Builder {
public:
    Outcome outcome;

    Pieces build(const Shape& shape, const Setting& setting)
    {
        if (!shape)
            return {};
        if (setting.depth > deepestNesting)
            throw Error(tr("its shapes are nested too deeply"));
        if (const auto fault = faultOf(shape->recipe))
            throw Error(*fault);
        return std::visit([&](const auto& recipe) { return piecesOf(recipe, setting); }, shape->recipe);
    }

private:
    /// Takes the solids of a profile's sections.
    Pieces fused(const Profile& profile, const Pieces& pieces)
    {
        if (!sectionsOverlap(profile))
            return pieces;
        Pieces whole = combine(Boolean::Operation::Unite, pieces, {}, outcome);
        if (volumeOf(whole) < volumeOf(pieces) * (1 - 1e-6))
            worsen(outcome, {Outcome::Status::Done, tr("the sections of its profile overlap, and are fused")});
        return whole;
    }

    Pieces piecesOf(const Extrusion& extrusion, const Setting& setting)
    {
        return moved(fused(extrusion.profile, solidsOf(extrusion)), setting.transform * extrusion.position);
    }

    Pieces piecesOf(const Revolution& revolution, const Setting& setting)
    {
        const Turn turn = turnOf(revolution);
        if (norm(cross(turn.centre, turn.axis)) > slightestArc && turn.angle < pi &&
            std::abs(turn.axis.z) + std::abs(turn.centre.z) < 1e-9) {
            const bool isBackwards = cross(turn.axis, -turn.centre).z < 0;
            const Vec3 end = turn.part(1).origin;
            const Vec3 middle = turn.part(0.5).origin;
            const Sweep sweep{revolution.profile, isBackwards ? Path{{end}, {{}, middle}} : Path{{}, {end, middle}},
                              isBackwards ? turn.part(1).x : Vec3{1, 0, 0}};
            return piecesOf(sweep, setting.within(revolution.position));
        }
        const Pieces solids = solidsOf(revolution);
        return moved(crossesAxis(revolution) ? combine(Boolean::Operation::Unite, solids, {}, outcome)
                                             : fused(revolution.profile, solids),
                     setting.transform * revolution.position);
    }

    Pieces piecesOf(Sweep sweep, const Setting& setting)
    {
        sweep.path = withoutSlightArcs(sweep.path);
        const Vec3 start = sweep.path.front().point;
        for (auto& [point, via] : sweep.path) {
            point = point - start;
            if (via)
                via = *via - start;
        }
        return moved(fused(sweep.profile, solidsOf(sweep)), setting.transform * Transform{start});
    }

    Pieces piecesOf(Loft loft, const Setting& setting)
    {
        const Vec3 start = loft.stations.front().position.origin;
        for (Station& station : loft.stations)
            station.position.origin = station.position.origin - start;
        return moved(fused(loft.stations.front().profile, solidsOf(loft)), setting.transform * Transform{start});
    }

    static Pieces piecesOf(const Faces& faces, const Setting& setting)
    {
        Body body = bodyOf(faces, setting.transform);
        if (body.lumps.empty())
            throw Error(body.outcome.problem);
        Pieces pieces;
        for (Lump& lump : body.lumps)
            pieces.push_back(pieceOf(std::move(lump)));
        return pieces;
    }

    static Pieces piecesOf(const CurvedFaces& faces, const Setting& setting)
    {
        return moved(kernel::piecesOf(faces), setting.transform);
    }

    static Pieces piecesOf(const Curves&, const Setting&) { return {}; }

    Pieces piecesOf(const HalfSpace& halfSpace, const Setting& setting)
    {
        if (setting.reach.isEmpty())
            throw Error(tr("a half-space has no end, and can only cut"));
        const std::optional<Extrusion> cover = blockOver(planeOf(halfSpace, setting.transform), setting.reach);
        if (!cover)
            return {};
        Pieces block = piecesOf(*cover, {});
        if (!halfSpace.boundary)
            return block;

        const Transform frame = setting.transform * halfSpace.boundary->position;
        const Box3 room = roomFor(setting.reach, frame);
        const Pieces column =
            piecesOf(Extrusion{halfSpace.boundary->profile, {{0, 0, room.min.z}}, room.size().z}, {frame});
        Outcome clipping;
        block = combine(Boolean::Operation::Intersect, column, block, clipping);
        if (clipping.status != Outcome::Status::Done)
            throw Error(clipping.problem);
        return block;
    }

    Pieces piecesOf(const Boolean& chain, const Setting& setting)
    {
        const Boolean boolean = unchained(chain);
        Pieces pieces = build(boolean.base, setting.within());
        Setting forTools = setting.within();
        if (boolean.operation != Boolean::Operation::Unite) {
            if (pieces.empty())
                return pieces;
            forTools.reach = boxOf(pieces);
        }
        Pieces tools;
        for (const Shape& shape : boolean.tools) {
            Pieces tool;
            if (const auto problem = problemOf([&] { tool = build(shape, forTools); }))
                worsen(outcome, {Outcome::Status::Uncut, tr("one of its cuts has no shape: %1", *problem)});
            else if (boolean.operation == Boolean::Operation::Intersect)
                pieces = combine(boolean.operation, pieces, tool, outcome);
            else
                append(tools, tool);
        }
        return tools.empty() ? pieces : combine(boolean.operation, pieces, tools, outcome);
    }

    Pieces piecesOf(const Compound& compound, const Setting& setting)
    {
        const auto loss = setting.reach.isEmpty() ? Outcome::Status::Failed : Outcome::Status::Uncut;
        Pieces pieces;
        for (const Placed& member : compound.members)
            if (const auto problem =
                    problemOf([&] { append(pieces, build(member.shape, setting.within(member.transform))); }))
                worsen(outcome, {loss, *problem});
        return pieces;
    }
};

} // namespace

std::optional<std::string> problemOf(const std::function<void()>& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const Error& error) {
        return error.what();
    } catch (const Standard_Failure&) {
        return tr("the geometry kernel could not make a solid of it");
    }
}

Pieces makePieces(const Shape& shape, Outcome& outcome)
{
    Builder builder;
    Pieces pieces = builder.build(shape, {workFrameOf(shape).inverse()});
    outcome = builder.outcome;
    return pieces;
}

Body makeBody(const Shape& shape)
{
    Outcome outcome;
    Body body;
    if (const auto problem = problemOf([&] { body = facet(makePieces(shape, outcome)); }))
        return failed<Body>(*problem);
    body.outcome = outcome;
    if (body.lumps.empty())
        worsen(body.outcome, {Outcome::Status::Failed, tr("its cuts leave nothing of it")});
    moveRigidly(body, workFrameOf(shape));
    return body;
}

} // namespace gusset::kernel
