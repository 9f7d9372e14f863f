#include "app/kernel/recipes.h"

#include "app/kernel/booleans.h"
#include "app/kernel/faceting.h"
#include "app/kernel/primitives.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/compose.h"
#include "core/geometry/faults.h"
#include "core/geometry/repair.h"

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

/// Calls `work`, and returns what went wrong.
std::optional<std::string> problemOf(const auto& work)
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

Pieces moved(Pieces pieces, const Transform& transform)
{
    if (transform != Transform{})
        for (TopoDS_Shape& piece : pieces)
            piece = transformed(piece, transform);
    return pieces;
}

/// A prism along the frame's Z.
Pieces prismOver(const Profile& profile, const Transform& frame, double bottom, double top)
{
    return moved(solidsOf(Extrusion{profile, {}, top - bottom}), frame * Transform{{0, 0, bottom}});
}

/// The box as the frame sees it, with room to spare.
Box3 roomFor(const Box3& box, const Transform& frame)
{
    const Transform inverse = frame.inverse();
    Box3 seen;
    for (int i = 0; i < 8; ++i)
        seen.add(inverse.point(box.corner(i)));
    const Vec3 margin = Vec3{1, 1, 1} * (1 + norm(seen.size()) / 100);
    return {seen.min - margin, seen.max + margin};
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
    static Pieces piecesOf(const Extrusion& extrusion, const Setting& setting)
    {
        return moved(solidsOf(extrusion), setting.transform * extrusion.position);
    }

    static Pieces piecesOf(const Revolution& revolution, const Setting& setting)
    {
        return moved(solidsOf(revolution), setting.transform * revolution.position);
    }

    static Pieces piecesOf(Sweep sweep, const Setting& setting)
    {
        const Vec3 start = sweep.path.front().point;
        for (auto& [point, via] : sweep.path) {
            point = point - start;
            if (via)
                via = *via - start;
        }
        return moved(solidsOf(sweep), setting.transform * Transform{start});
    }

    static Pieces piecesOf(Loft loft, const Setting& setting)
    {
        const Vec3 start = loft.stations.front().position.origin;
        for (Station& station : loft.stations)
            station.position.origin = station.position.origin - start;
        return moved(solidsOf(loft), setting.transform * Transform{start});
    }

    static Pieces piecesOf(Faces faces, const Setting& setting)
    {
        for (Vec3& point : faces.points)
            point = setting.transform.point(point);
        Body body = bodyOf(faces);
        if (body.lumps.empty())
            throw Error(body.outcome.problem);
        Pieces pieces;
        for (Lump& lump : body.lumps)
            pieces.push_back(pieceOf(std::move(lump)));
        return pieces;
    }

    static Pieces piecesOf(const Curves&, const Setting&) { return {}; }

    Pieces piecesOf(const HalfSpace& halfSpace, const Setting& setting)
    {
        if (setting.reach.isEmpty())
            throw Error(tr("a half-space has no end, and can only cut"));
        const Transform own = frameKeepingZ(halfSpace.point, halfSpace.normal, {});
        const Transform placed = setting.transform * own;
        const Vec3 normal = cross(placed.x, placed.y) * placed.determinant();
        const Transform plane = frameKeepingZ(placed.origin, normal, {});
        const Box3 room = roomFor(setting.reach, plane);
        if (room.max.z < 1)
            return {};
        const Profile cover = profileOf(Bar{room.size().y, room.size().x}, {}, {{room.centre().x, room.centre().y}});
        Pieces block = prismOver(cover, plane, std::max(0.0, room.min.z), room.max.z + 1);
        if (!halfSpace.boundary)
            return block;

        const Transform frame = setting.transform * halfSpace.boundary->position;
        const Box3 height = roomFor(setting.reach, frame);
        const Pieces column = prismOver(halfSpace.boundary->profile, frame, height.min.z, height.max.z);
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

/// A rigid frame at the shape, and square to it where it has an axis. OpenCASCADE's tolerances are absolute,
/// so the work is done there, however far that is from the origin.
Transform frameOf(const Shape& shape, int depth = 0)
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
    else if (depth > deepestNesting)
        return frame;
    else if (const auto* boolean = shape.as<Boolean>())
        frame = frameOf(unchained(*boolean).base, depth + 1);
    else if (const auto* compound = shape.as<Compound>(); compound && !compound->members.empty())
        frame = compound->members.front().transform * frameOf(compound->members.front().shape, depth + 1);
    return frameKeepingZ(frame.origin, frame.z, frame.x);
}

} // namespace

Body makeBody(const Shape& shape)
{
    const Transform frame = frameOf(shape);
    Builder builder;
    Body body;
    if (const auto problem = problemOf([&] { body = facet(builder.build(shape, {frame.inverse()})); }))
        return failedBody(*problem);
    body.outcome = builder.outcome;
    if (body.lumps.empty())
        worsen(body.outcome, {Outcome::Status::Failed, tr("its cuts leave nothing of it")});
    moveRigidly(body, frame);
    return body;
}

} // namespace gusset::kernel
