#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/steel/holes/bores.h"
#include "core/steel/recognise/proposals.h"

#include <unordered_map>

namespace gusset::recognise {
namespace {

Transform tidiedFrame(Transform frame)
{
    frame.origin = {tidied(frame.origin.x), tidied(frame.origin.y), tidied(frame.origin.z)};
    return frameKeepingX(frame.origin, snapped(frame.x), snapped(frame.z));
}

std::vector<steel::Bore> boresIn(const Patch& patch)
{
    std::unordered_map<std::uint32_t, std::uint32_t> numbers;
    std::vector<Vec3> points;
    std::vector<Triangle> triangles;
    for (const SkinTriangle* tile : patch) {
        Triangle& triangle = triangles.emplace_back();
        for (std::size_t i = 0; i < 3; ++i) {
            const auto [entry, isNew] = numbers.try_emplace(tile->numbers[i], points.size());
            if (isNew)
                points.push_back(tile->corners[i]);
            triangle[i] = entry->second;
        }
    }
    return steel::boresOf(points, triangles);
}

/// Empty unless the bore has the outline of a hole. It is drilled towards its floor, else from above or from the left.
std::optional<Holes> holeFrom(const steel::Bore& bore)
{
    const auto& [lower, higher] = bore.rims;
    std::optional<HoleOutline> outline = bore.isCone ? std::nullopt : holeOutlineOf(lower.outline);
    if (!outline)
        return std::nullopt;
    if (lower.hasFloor == higher.hasFloor ? dot(bore.frame.x, {0.01, -0.1, -1}) > 0 : higher.hasFloor)
        return holeAt(*outline, bore.frame, lower.furthest, higher.furthest);
    outline->centre.x = -outline->centre.x;
    outline->along.x = -outline->along.x;
    return holeAt(*outline, {{}, -bore.frame.x, -bore.frame.y, bore.frame.z}, -higher.furthest, -lower.furthest);
}

} // namespace

Holes holeAt(const HoleOutline& outline, const Transform& plane, double from, double to)
{
    const Vec2 y = outline.along * (isBackwards(plane.direction({0, outline.along.x, outline.along.y})) ? -1 : 1);
    Holes hole = outline.size;
    hole.frame = tidiedFrame(
        plane * Transform{{from, outline.centre.x, outline.centre.y}, {1, 0, 0}, {0, y.x, y.y}, {0, -y.y, y.x}});
    hole.layout = {{}};
    hole.depth = tidied(to - from);
    return hole;
}

std::optional<Holes> Proposals::holeOf(const Extrusion& tool)
{
    const std::vector<Region> regions = regionsOf(tool.profile);
    if (regions.size() != 1 || !regions[0].holes.empty())
        return std::nullopt;
    const Polygon rim = figureOf(regions[0]).outer;
    const std::optional<HoleOutline> outline = holeOutlineOf(rim);
    if (!outline)
        return std::nullopt;
    cutting::Span steel{infinity, -infinity};
    Polygon probes = rim;
    probes.push_back(outline->centre);
    for (const Vec2 at : probes)
        for (const cutting::Span& wall : probe_.spans(body_, tool.position.point({at.x, at.y, 0}), tool.position.z))
            if (wall.to > noise && wall.from < tool.length - noise)
                steel = {std::min(steel.from, std::max(wall.from, 0.0)),
                         std::max(steel.to, std::min(wall.to, tool.length))};
    if (steel.from > steel.to)
        return std::nullopt;
    return holeAt(*outline, tool.position * acrossPartAxis.inverse(), steel.from, steel.to);
}

std::vector<Cut> Proposals::holesIn(const Patch& patch)
{
    std::vector<Cut> cuts;
    for (const steel::Bore& bore : boresIn(patch))
        if (const std::optional<Holes> hole = holeFrom(bore))
            cuts.push_back(drilled(*hole));
    // Part of a circle, as in a saddle cut or a hole that breaks an edge.
    for (Vec3 direction : cuts.empty() ? directionsOf(patch) : std::vector<Vec3>()) {
        const Patch walls = wallsOf(patch, direction);
        if (walls.size() < 3)
            continue;
        // A blind hole is drilled towards its bottom.
        if (std::ranges::any_of(patch,
                                [&](const SkinTriangle* tile) { return norm(tile->normal - direction) < askew; }))
            direction = -direction;
        const Transform plane = frameKeepingX({}, direction, {0, 0, 1});
        const Box3 box = boxIn(plane, walls);
        const Polygon hull = convexHull(pointsIn(plane, walls));
        if (box.size().x < noise || hull.size() < 3)
            continue;
        if (const auto circle = arcAmong(hull)) {
            const HoleOutline round{{.height = 2 * circle->radius, .length = 2 * circle->radius}, circle->centre};
            const cutting::Span all = cutting::extentAlong(box_, {}, direction);
            cuts.push_back(drilled(holeAt(round, plane, all.from, all.to)));
            cuts.push_back(drilled(holeAt(round, plane, box.min.x, box.max.x)));
        }
    }
    return cuts;
}

} // namespace gusset::recognise
