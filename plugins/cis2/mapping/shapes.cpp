#include "plugins/cis2/mapping/shapes.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"

namespace gusset::cis2_mapping {
namespace {

Ref polyline(Output& out, std::span<const PathPoint> steps)
{
    std::vector<Ref> points;
    for (const PathPoint& step : steps)
        points.push_back(out.point(step.point));
    return out.shared("polyline", {{"name", ""}, {"points", Datum::list(points)}});
}

Ref arc(Output& out, Vec3 from, Vec3 to, const Turn& turn)
{
    const Ref circle =
        out.shared("circle", {{"name", ""},
                              {"position", out.placement(frameKeepingZ(turn.centre, turn.axis, from - turn.centre))},
                              {"radius", out.number(norm(from - turn.centre))}});
    return out.shared("trimmed_curve", {{"name", ""},
                                        {"basis_curve", circle},
                                        {"trim_1", Datum::list({out.point(from)})},
                                        {"trim_2", Datum::list({out.point(to)})},
                                        {"sense_agreement", true},
                                        {"master_representation", Enum{"cartesian"}}});
}

/// The path's arcs, and the polylines between them.
std::vector<Ref> stretchesOf(Output& out, const Path& path)
{
    std::vector<Ref> stretches;
    std::size_t first = 0;
    for (std::size_t i = 1; i <= path.size(); ++i) {
        const std::optional<Turn> turn = i < path.size() ? turnOf(path[i - 1].point, path[i]) : std::nullopt;
        if (!turn && i < path.size())
            continue;
        if (i - first > 1)
            stretches.push_back(polyline(out, std::span(path).subspan(first, i - first)));
        if (turn)
            stretches.push_back(arc(out, path[i - 1].point, path[i].point, *turn));
        first = i;
    }
    return stretches;
}

Ref composite(Output& out, Name entity, const std::vector<Ref>& stretches, bool isClosed)
{
    std::vector<Ref> segments;
    for (const Ref& stretch : stretches) {
        const bool endsOpen = !isClosed && &stretch == &stretches.back();
        segments.push_back(
            out.shared("composite_curve_segment", {{"transition", Enum{endsOpen ? "discontinuous" : "continuous"}},
                                                   {"same_sense", true},
                                                   {"parent_curve", stretch}}));
    }
    return out.shared(entity, {{"name", ""}, {"segments", Datum::list(segments)}, {"self_intersect", false}});
}

bool isClosed(const Path& path)
{
    return path.size() > 2 && norm(path.front().point - path.back().point) < outlineTolerance;
}

Ref shell(Output& out, Name entity, const Faces& faces)
{
    std::vector<Ref> points;
    for (const Vec3 point : faces.points)
        points.push_back(out.point(point));
    std::vector<Ref> written;
    for (const Face& face : faces.faces) {
        std::vector<Ref> bounds;
        for (const std::vector<std::uint32_t>& ring : face) {
            std::vector<Ref> corners;
            for (const std::uint32_t corner : ring)
                if (corners.empty() || (points[corner] != corners.back() && points[corner] != corners.front()))
                    corners.push_back(points[corner]);
            if (corners.size() < 3)
                continue;
            const Ref loop = out.add("poly_loop", {{"name", ""}, {"polygon", Datum::list(corners)}});
            bounds.push_back(out.add(bounds.empty() ? Name("face_outer_bound") : Name("face_bound"),
                                     {{"name", ""}, {"bound", loop}, {"orientation", true}}));
        }
        if (!bounds.empty())
            written.push_back(out.add("face", {{"name", ""}, {"bounds", Datum::list(bounds)}}));
    }
    return out.add(entity, {{"name", ""}, {"cfs_faces", Datum::list(written)}});
}

Ref writePrisms(Output& out, const std::vector<Extrusion>& prisms)
{
    std::vector<Ref> solids;
    for (const Extrusion& prism : prisms)
        for (const Region& region : regionsOf(prism.profile)) {
            const Ref solid =
                out.shared("extruded_area_solid",
                           {{"name", ""},
                            {"swept_area", writeArea(out, region, prism.position)},
                            {"extruded_direction", out.direction(prism.position.direction(prism.direction))},
                            {"depth", out.number(prism.length)}});
            if (std::ranges::find(solids, solid) == solids.end())
                solids.push_back(solid);
        }
    return out.representation(solids);
}

Ref writeFaces(Output& out, const Brep& brep)
{
    std::vector<Ref> items;
    for (const Faces& solid : brep.solids)
        items.push_back(out.add("faceted_brep", {{"name", ""}, {"outer", shell(out, "closed_shell", solid)}}));
    for (const Faces& surface : brep.openShells)
        items.push_back(out.add("shell_based_surface_model",
                                {{"name", ""}, {"sbsm_boundary", Datum::list({shell(out, "open_shell", surface)})}}));
    if (items.empty())
        throw BadData(brep.outcome.problem.empty() ? tr("nothing is left of its body") : brep.outcome.problem);
    return out.representation(items);
}

} // namespace

Path pathOf(const std::vector<Vertex>& vertices, const Transform& plane, bool isClosed)
{
    Path path;
    for (std::size_t i = 0; i < vertices.size() + (isClosed && !vertices.empty() ? 1 : 0); ++i) {
        const Vec2 point = vertices[i % vertices.size()].point;
        path.push_back({plane.point(lifted(point))});
        if (i > 0 && vertices[i - 1].bulge != 0)
            path.back().via = plane.point(lifted(midpointOf(vertices[i - 1], point)));
    }
    return path;
}

Ref writeCurve(Output& out, const Path& path)
{
    const std::vector<Ref> stretches = stretchesOf(out, path);
    return out.listed(stretches.size() == 1 ? stretches.front()
                                            : composite(out, "composite_curve", stretches, isClosed(path)));
}

Ref writeCompositeCurve(Output& out, const Path& path)
{
    return out.listed(composite(out, "composite_curve", stretchesOf(out, path), isClosed(path)));
}

Ref writePlane(Output& out, const Transform& plane)
{
    return out.listed(out.shared("plane", {{"name", ""}, {"position", out.placement(plane)}}));
}

Ref writeArea(Output& out, const Region& region, const Transform& plane)
{
    const Ref surface = writePlane(out, plane);
    const auto boundary = [&](Name entity, const Loop& loop) {
        std::vector<Ref> stretches = stretchesOf(out, pathOf(loop, plane, true));
        for (Ref& stretch : stretches)
            stretch = out.shared("bounded_surface_curve", {{"name", ""},
                                                           {"curve_3d", stretch},
                                                           {"associated_geometry", Datum::list({surface})},
                                                           {"master_representation", Enum{"curve_3d"}}});
        return composite(out, entity, stretches, true);
    };
    std::vector<Ref> boundaries{
        boundary(region.holes.empty() ? Name("boundary_curve") : Name("outer_boundary_curve"), region.outer)};
    for (const Loop& hole : region.holes)
        boundaries.push_back(boundary("boundary_curve", hole));
    return out.listed(out.shared("curve_bounded_surface", {{"name", ""},
                                                           {"basis_surface", surface},
                                                           {"boundaries", Datum::list(boundaries)},
                                                           {"implicit_outer", false}}));
}

std::vector<Extrusion> prismsOf(const Shape& shape)
{
    std::vector<Extrusion> prisms;
    for (const auto& [member, move] : membersOf({shape})) {
        const auto* prism = member.as<Extrusion>();
        if (!prism || !move.isRigid())
            return {};
        prisms.push_back({prism->profile, move * prism->position, prism->length, prism->direction});
    }
    return prisms;
}

void Solids::prepare(std::vector<Shape> shapes, const Progress& progress)
{
    std::erase_if(shapes, [](const Shape& shape) { return !shape || !prismsOf(shape).empty(); });
    prepared_ = kernel_.breps(shapes, progress);
}

Ref Solids::write(const Shape& shape, const Item& user)
{
    const Key key("solid", shape.digest());
    if (const std::vector<Extrusion> prisms = prismsOf(shape); !prisms.empty())
        return out_.once(key, [&] { return writePrisms(out_, prisms); });
    const auto brep = kernel_.breps({&shape, 1}).front();
    const Ref written = out_.once(key, [&] { return writeFaces(out_, *brep); });
    if (brep->outcome.status != Outcome::Status::Done)
        out_.report.add(notices::cutUnwritable, subjectOf(user), brep->outcome.problem);
    return written;
}

} // namespace gusset::cis2_mapping
