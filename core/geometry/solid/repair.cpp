#include "core/geometry/solid/repair.h"

#include "core/base/text.h"
#include "core/geometry/plane/triangulate.h"
#include "core/geometry/solid/facets.h"
#include "core/geometry/solid/shells.h"
#include "core/geometry/watch.h"

#include <map>
#include <set>

namespace gusset {
namespace {

/// The widest gap between faces that is put down to rounding.
constexpr double hairline = 0.05;
/// The widest gap, on average, that is put down to two faces having faceted one arc differently.
constexpr double crackWidth = 1;

/// Drops a point that follows itself, and a spike that goes out and straight back.
void dropRepeats(Ring& ring)
{
    std::size_t size = 0;
    for (const std::uint32_t index : ring) {
        if (size > 1 && ring[size - 2] == index)
            --size;
        else if (size == 0 || ring[size - 1] != index)
            ring[size++] = index;
    }
    ring.resize(size);
    while (ring.size() > 2) {
        if (ring.back() == ring.front() || ring[ring.size() - 2] == ring.front())
            ring.pop_back();
        else if (ring.back() == ring[1])
            ring.erase(ring.begin());
        else
            break;
    }
}

bool lacksArea(std::span<const Vec3> points, const Ring& ring)
{
    double reach = 0;
    for (const std::uint32_t index : ring)
        reach = std::max(reach, norm(points[index] - points[ring[0]]));
    return norm(areaVector(points, ring)) <= reach * 1e-6;
}

/// Puts the largest loop first, and turns the others against it.
void arrangeLoops(std::span<const Vec3> points, Face& face)
{
    if (face.size() < 2)
        return;
    const auto area = [&](const Ring& ring) { return norm(areaVector(points, ring)); };
    std::iter_swap(face.begin(), std::ranges::max_element(face, {}, area));
    const Vec3 normal = areaVector(points, face.front());
    for (Ring& hole : std::span(face).subspan(1))
        if (dot(areaVector(points, hole), normal) > 0)
            std::ranges::reverse(hole);
}

Ring sortedCorners(const Facet& facet)
{
    Ring corners = facet.loops.front();
    std::ranges::sort(corners);
    return corners;
}

void dropDoubles(std::vector<Facet>& facets)
{
    std::set<Ring> seen;
    std::erase_if(facets, [&](const Facet& facet) { return !seen.insert(sortedCorners(facet)).second; });
}

/// Two solids that share a whole face become one.
void dropPartitions(std::vector<Facet>& shell)
{
    if (std::ranges::all_of(EdgeTable(shell), [](auto edge) { return edge.size() == 2; }))
        return;
    std::map<Ring, int> counts;
    for (const Facet& facet : shell)
        ++counts[sortedCorners(facet)];
    std::vector<Facet> outside = shell;
    std::erase_if(outside, [&](const Facet& facet) { return counts[sortedCorners(facet)] == 2; });
    if (!outside.empty() && isWatertight(outside))
        shell = std::move(outside);
}

/// Those of some points, sorted by sortKeyOf(), that lie on the way between two others, in order.
Ring pointsBetween(std::span<const Vec3> points, const Ring& sorted, Vec3 from, Vec3 to, double tolerance)
{
    const double length = norm(to - from);
    const Vec3 direction = (to - from) / length;
    const auto along = [&](std::uint32_t index) { return dot(points[index] - from, direction); };
    const auto key = [&](std::uint32_t index) { return sortKeyOf(points[index]); };
    const auto [least, most] = std::minmax({sortKeyOf(from), sortKeyOf(to)});
    Ring between;
    auto candidate = std::ranges::lower_bound(sorted, least - tolerance, {}, key);
    for (; candidate != sorted.end() && key(*candidate) <= most + tolerance; ++candidate) {
        Watch::spend(1);
        const double distance = along(*candidate);
        if (distance > pointTolerance / 2 && distance < length - pointTolerance / 2 &&
            norm(points[*candidate] - from - direction * distance) <= tolerance)
            between.push_back(*candidate);
    }
    std::ranges::stable_sort(between, {}, along);
    return between;
}

void fillCracks(std::span<const Vec3> points, std::vector<Facet>& facets)
{
    for (const Ring& border : chainLoops(points, borderOf(facets))) {
        Face filling{border};
        double length = 0;
        forEachEdge(filling, [&](std::uint32_t from, std::uint32_t to) { length += norm(points[to] - points[from]); });
        if (lacksArea(points, border) || 2 * areaOf(points, filling) > crackWidth * length ||
            warpOf(points, filling) > crackWidth)
            continue;
        reverse(filling);
        facets.push_back({std::move(filling), facets.front().surface});
    }
}

/// Whether the facet lies within a solid or on it, and so bounds nothing.
bool isBuried(std::span<const Vec3> points, const Facet& facet, std::span<const Lump> solids)
{
    std::vector<Triangle> triangles;
    triangulate(points, facet.loops, triangles);
    const Vec3 step = normalized(areaVector(points, facet.loops.front())) * hairline;
    return std::ranges::all_of(triangles, [&](const Triangle& corners) {
        const Vec3 centre = (points[corners[0]] + points[corners[1]] + points[corners[2]]) / 3;
        return std::ranges::any_of(solids, [&](const Lump& solid) {
            return encloses(solid.points, solid.facets, centre + step) ||
                   encloses(solid.points, solid.facets, centre - step);
        });
    });
}

/// Takes the closed shells out of `loose`, mending more boldly at each step, and only what is still open.
std::vector<Shell> closeShells(std::span<const Vec3> points, std::vector<Facet>& loose, Outcome& outcome)
{
    std::vector<Shell> shells;
    const auto remainsOpen = [&] {
        for (Shell& shell : takeClosedShells(points, loose))
            shells.push_back(std::move(shell));
        return !loose.empty();
    };
    weldFacets(points, loose, pointTolerance);
    if (!remainsOpen())
        return shells;
    closeTJunctions(points, loose, 10 * pointTolerance);
    if (!remainsOpen())
        return shells;
    dropDoubles(loose);
    if (!remainsOpen())
        return shells;

    // These would blur a surface's fine detail, so they are kept only if they close something.
    const std::vector<Facet> before = loose;
    const std::size_t closedBefore = shells.size();
    weldFacets(points, loose, hairline);
    closeTJunctions(points, loose, hairline);
    if (remainsOpen()) {
        fillCracks(points, loose);
        remainsOpen();
    }
    if (shells.size() == closedBefore)
        loose = before;
    else
        outcome.problem = tr("gaps of under 1 mm between its faces are closed");
    return shells;
}

} // namespace

void weldFacets(std::span<const Vec3> points, std::vector<Facet>& facets, double tolerance)
{
    const std::vector<std::uint32_t> leaders = weld(points, tolerance);
    for (Facet& facet : facets) {
        for (Ring& ring : facet.loops) {
            for (std::uint32_t& index : ring)
                index = leaders[index];
            dropRepeats(ring);
        }
        std::erase_if(facet.loops, [&](const Ring& ring) { return lacksArea(points, ring); });
        arrangeLoops(points, facet.loops);
    }
    std::erase_if(facets, [](const Facet& facet) { return facet.loops.empty(); });
}

void closeTJunctions(std::span<const Vec3> points, std::vector<Facet>& facets, double tolerance)
{
    std::set<std::array<std::uint32_t, 2>> borders;
    std::set<std::uint32_t> borderPoints;
    for (const auto edge : EdgeTable(facets)) {
        if (edge.size() % 2 == 1) {
            borders.insert(edge.front().ends);
            borderPoints.insert(edge.front().ends.begin(), edge.front().ends.end());
        }
    }
    Ring sorted(borderPoints.begin(), borderPoints.end());
    std::ranges::stable_sort(sorted, {}, [&](std::uint32_t index) { return sortKeyOf(points[index]); });

    for (Facet& facet : facets) {
        for (Ring& ring : facet.loops) {
            Ring mended;
            forEachEdge({ring}, [&](std::uint32_t from, std::uint32_t to) {
                mended.push_back(from);
                if (!borders.contains({std::min(from, to), std::max(from, to)}))
                    return;
                for (const std::uint32_t index : pointsBetween(points, sorted, points[from], points[to], tolerance))
                    if (std::ranges::find(ring, index) == ring.end())
                        mended.push_back(index);
            });
            ring = std::move(mended);
        }
    }
}

Body bodyOf(const Faces& faces, const Transform& transform)
{
    std::vector<Vec3> points = faces.points;
    for (Vec3& point : points)
        point = transform.point(point);
    // Nothing tells whether a face stands for a piece of a curved surface, so none counts as a true plane.
    std::vector<Facet> loose;
    loose.reserve(faces.faces.size());
    for (const Face& face : faces.faces)
        loose.push_back({face, static_cast<std::uint32_t>(loose.size() + 1)});

    Outcome outcome;
    std::vector<Shell> shells = closeShells(points, loose, outcome);
    for (Shell& shell : shells) {
        dropPartitions(shell);
        splitIrregularFacets(points, shell);
    }
    Body body{.lumps = solidsOf(points, std::move(shells)), .outcome = outcome};
    constexpr std::size_t mostStrays = 16;
    if (!loose.empty() && loose.size() <= mostStrays &&
        std::ranges::all_of(loose, [&](const Facet& facet) { return isBuried(points, facet, body.lumps); })) {
        loose.clear();
        body.outcome.problem = tr("stray faces within it are left out");
    }
    if (!loose.empty()) {
        splitIrregularFacets(points, loose);
        body.lumps.push_back(lumpOf(points, std::move(loose), false));
    } else if (body.lumps.empty()) {
        return failed<Body>(tr("none of its faces has an area"));
    } else {
        body.volume = 0;
        for (const Lump& lump : body.lumps)
            *body.volume += volumeOf(lump.points, lump.facets);
    }
    return body;
}

} // namespace gusset
