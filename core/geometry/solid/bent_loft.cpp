#include "core/geometry/solid/bent_loft.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/carve.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/watch.h"

namespace gusset {
namespace {

constexpr std::size_t fewestStations = 5;

/// Joins the last section in the lump to the one before it. Returns how far the facets lie from the ruled sides.
double addSides(Lump& lump, const ChordedRegion& contour, Vec3 way)
{
    const auto step = static_cast<std::uint32_t>(contour.points.size());
    const auto there = static_cast<std::uint32_t>(lump.points.size()) - step;
    const std::uint32_t here = there - step;
    double deviation = 0;
    forEachEdge(contour.loops, [&](std::uint32_t from, std::uint32_t to) {
        const Face side{{here + from, here + to, there + to, there + from}};
        deviation = std::max(deviation, warpOf(lump.points, side) / 2);
        if (!(deviation <= chordDeviation) ||
            !(dot(lump.points[there + from] - lump.points[here + from], way) > pointTolerance))
            throw NoShortcut();
        lump.facets.push_back({side, from + 1});
    });
    return deviation;
}

} // namespace

Body bentBodyOf(const Loft& loft)
{
    const std::vector<Station>& stations = loft.stations;
    if (stations.size() < fewestStations || areParallel(stations.front().position.z, stations.back().position.z))
        throw NoShortcut();
    Lump lump;
    Face loops;
    double twist = 0;
    double sag = 0;
    double trueArea = 0;
    double flatArea = 0;
    for (const Station& station : stations) {
        const std::vector<Region> regions = orientedRegionsOf(station.profile);
        const ChordedRegion contour = regions.size() == 1 ? chordedRegionOf(regions.front()) : ChordedRegion();
        if (contour.points.empty() || (!loops.empty() && contour.loops != loops) || !station.position.isRigid() ||
            lump.points.size() > mostPoints)
            throw NoShortcut();
        Watch::spend(contour.points.size());
        std::vector<Vec3> section;
        for (const Vec2 point : contour.points)
            section.push_back(station.position.point(lifted(point)));
        lump.points.insert(lump.points.end(), section.begin(), section.end());
        if (!loops.empty())
            twist = std::max(twist, addSides(lump, contour, station.position.z));
        loops = contour.loops;
        for (const Arc& arc : contour.arcs)
            sag = std::max(sag, sagOf(arc.radius, arc.sweep));
        trueArea += areaOf(station.profile);
        flatArea += areaOf(section, loops);
    }
    reverse(lump.facets.emplace_back(Facet{loops}).loops);
    shift(lump.facets.emplace_back(Facet{loops}).loops,
          static_cast<std::uint32_t>(lump.points.size() - lump.points.size() / stations.size()));
    splitIrregularFacets(lump.points, lump.facets);
    const double volume = volumeOf(lump.points, lump.facets) * trueArea / flatArea;
    return {.lumps = {std::move(lump)}, .volume = volume, .deviation = sag + twist};
}

} // namespace gusset
