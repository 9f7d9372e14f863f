#include "core/geometry/solid/skin.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/solid/repair.h"

namespace gusset {
namespace {

/// The sides come first: those between the first two frames, in the order of the contour's points, and so on.
Lump skinOf(const ChordedRegion& contour, std::span<const Transform> frames, bool isClosed)
{
    Lump lump;
    for (const Transform& frame : frames)
        for (const Vec2 point : contour.points)
            lump.points.push_back(frame.point(lifted(point)));
    const auto total = static_cast<std::uint32_t>(lump.points.size());
    const auto step = static_cast<std::uint32_t>(contour.points.size());
    for (std::uint32_t here = 0; here < (isClosed ? total : total - step); here += step) {
        const std::uint32_t there = (here + step) % total;
        forEachEdge(contour.loops, [&](std::uint32_t from, std::uint32_t to) {
            lump.facets.push_back({{{here + from, here + to, there + to, there + from}}});
        });
    }
    if (!isClosed) {
        reverse(lump.facets.emplace_back(Facet{contour.loops}).loops);
        shift(lump.facets.emplace_back(Facet{contour.loops}).loops, total - step);
    }
    if (volumeOf(lump.points, lump.facets) < 0)
        for (Facet& facet : lump.facets)
            reverse(facet.loops);
    return lump;
}

Polyhedron prismOf(const ChordedRegion& contour, const Transform& frame, Vec3 way)
{
    Polyhedron prism{skinOf(contour, std::array{frame, Transform{way} * frame}, false)};
    prism.isPrism = contour.loops.size() == 1;
    const double volumePerArea = std::abs(dot(cross(frame.x, frame.y), way));
    for (std::size_t i = 0; i < contour.arcs.size(); ++i) {
        const auto& [centre, radius, startAngle, sweep] = contour.arcs[i];
        if (sweep == 0)
            continue;
        Facet& side = prism.lump.facets[i];
        side.surface = static_cast<std::uint32_t>(prism.sags.size());
        const double segment = radius * radius * (sweep - std::sin(sweep)) / 2;
        prism.sags.push_back({frame.point(lifted(centre)), normalized(way),
                              segment * volumePerArea / areaOf(prism.lump.points, side.loops), sagOf(radius, sweep)});
    }
    return prism;
}

/// How far the leg takes a point of the profile, square to the profile's plane.
double travelOf(const Leg& leg, Vec2 point)
{
    const Vec3 start = leg.from.point(lifted(point));
    if (leg.turn)
        return leg.turn->angle * dot(cross(leg.turn->axis, start - leg.turn->centre), leg.from.z);
    return dot(leg.to.point(lifted(point)) - start, leg.from.z);
}

bool touchesAxis(const Leg& leg, const ChordedRegion& contour)
{
    return leg.turn && std::ranges::any_of(contour.points, [&](Vec2 point) {
               return std::abs(travelOf(leg, point)) < pointTolerance * leg.turn->angle;
           });
}

/// Appends the places of the section up to the leg's end, and returns the deviation of the chords between them.
double addFrames(const Leg& leg, const ChordedRegion& contour, std::vector<Transform>& frames)
{
    frames.push_back(leg.from);
    if (!leg.turn)
        return 0;
    double radius = 0;
    for (const Vec2 point : contour.points)
        radius = std::max(radius, std::abs(travelOf(leg, point)) / leg.turn->angle);
    const int chords = chordCount(radius, leg.turn->angle);
    for (int i = 1; i < chords; ++i)
        frames.push_back(leg.turn->part(static_cast<double>(i) / chords) * leg.from);
    return sagOf(radius, leg.turn->angle / chords);
}

void addSolid(const Region& region, const Course& course, Body& body)
{
    const ChordedRegion contour = chordedRegionOf(region);
    const Profile profile = profileOf(region);
    const Vec2 centroid = centroidOf(profile);
    std::vector<Transform> frames;
    double travel = 0;
    double sagAlong = 0;
    for (const Leg& leg : course.legs) {
        sagAlong = std::max(sagAlong, addFrames(leg, contour, frames));
        travel += travelOf(leg, centroid);
        if (leg.turn)
            body.centres.push_back(leg.turn->centre);
    }
    if (!course.isClosed)
        frames.push_back(course.legs.back().to);
    if (frames.size() * contour.points.size() > mostPoints)
        throw NoShortcut();

    Lump lump = skinOf(contour, frames, course.isClosed);
    if (std::ranges::any_of(course.legs, [&](const Leg& leg) { return touchesAxis(leg, contour); })) {
        weldFacets(lump.points, lump.facets, pointTolerance);
        lump = lumpOf(lump.points, std::move(lump.facets), true);
    }
    std::uint32_t surface = 0;
    for (Facet& facet : lump.facets)
        facet.surface = ++surface;
    body.lumps.push_back(std::move(lump));
    for (const Arc& arc : contour.arcs) {
        body.deviation = std::max(body.deviation, sagAlong + sagOf(arc.radius, arc.sweep));
        if (arc.sweep != 0 && !course.isClosed)
            for (const Transform& end : {frames.front(), frames.back()})
                body.centres.push_back(end.point(lifted(arc.centre)));
    }
    body.volume = body.volume.value_or(0) + areaOf(profile) * std::abs(travel);
}

/// Sections that overlap must be fused, which is a worker's job.
std::vector<Region> separateRegionsOf(const Profile& profile)
{
    if (sectionsOverlap(profile))
        throw NoShortcut();
    return orientedRegionsOf(profile);
}

} // namespace

std::vector<Polyhedron> prismsOf(const Extrusion& extrusion)
{
    const Vec3 way = extrusion.position.direction(extrusion.direction) * extrusion.length;
    std::vector<Polyhedron> prisms;
    for (const Region& region : separateRegionsOf(extrusion.profile))
        prisms.push_back(prismOf(chordedRegionOf(region), extrusion.position, way));
    return prisms;
}

Body bodyAlong(const Profile& profile, const Course& course)
{
    Body body;
    for (const Region& region : separateRegionsOf(profile))
        addSolid(region, course, body);
    body.centres = distinctPoints(body.centres);
    return body;
}

} // namespace gusset
