#include "core/geometry/repair.h"

#include "core/base/text.h"
#include "core/geometry/shells.h"

#include <map>
#include <set>

namespace gusset {
namespace {

/// The widest gap between faces that is put down to rounding.
constexpr double hairline = 0.05;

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

/// The candidates that lie on the way between two points, in order.
Ring pointsBetween(std::span<const Vec3> points, const Ring& candidatesByX, Vec3 from, Vec3 to, double tolerance)
{
    const double length = norm(to - from);
    const Vec3 direction = (to - from) / length;
    const auto along = [&](std::uint32_t index) { return dot(points[index] - from, direction); };
    const auto x = [&](std::uint32_t index) { return points[index].x; };
    Ring between;
    auto candidate = std::ranges::lower_bound(candidatesByX, std::min(from.x, to.x) - tolerance, {}, x);
    for (; candidate != candidatesByX.end() && x(*candidate) <= std::max(from.x, to.x) + tolerance; ++candidate) {
        const double distance = along(*candidate);
        if (distance > pointTolerance / 2 && distance < length - pointTolerance / 2 &&
            norm(points[*candidate] - from - direction * distance) <= tolerance)
            between.push_back(*candidate);
    }
    std::ranges::stable_sort(between, {}, along);
    return between;
}

/// Takes the closed shells out of `loose`, mending more boldly at each step, and only what is still open.
std::vector<Shell> closeShells(std::span<const Vec3> points, std::vector<Facet>& loose)
{
    std::vector<Shell> shells;
    const auto remainsOpen = [&] {
        for (Shell& shell : takeClosedShells(points, loose))
            shells.push_back(std::move(shell));
        return !loose.empty();
    };
    for (const double tolerance : {pointTolerance, hairline}) {
        // A mend that closes nothing is not kept: it would blur a surface's fine detail.
        const std::vector<Facet> before = tolerance == hairline ? loose : std::vector<Facet>();
        const std::size_t closedBefore = shells.size();
        weldFacets(points, loose, tolerance);
        if (remainsOpen()) {
            closeTJunctions(points, loose, std::max(tolerance, 10 * pointTolerance));
            if (remainsOpen()) {
                dropDoubles(loose);
                remainsOpen();
            }
        }
        if (!before.empty() && shells.size() == closedBefore)
            loose = before;
        if (loose.empty())
            break;
    }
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
    Ring byX(borderPoints.begin(), borderPoints.end());
    std::ranges::stable_sort(byX, {}, [&](std::uint32_t index) { return points[index].x; });

    for (Facet& facet : facets) {
        for (Ring& ring : facet.loops) {
            Ring mended;
            forEachEdge({ring}, [&](std::uint32_t from, std::uint32_t to) {
                mended.push_back(from);
                if (!borders.contains({std::min(from, to), std::max(from, to)}))
                    return;
                for (const std::uint32_t index : pointsBetween(points, byX, points[from], points[to], tolerance))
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

    std::vector<Shell> shells = closeShells(points, loose);
    for (Shell& shell : shells) {
        dropPartitions(shell);
        splitIrregularFacets(points, shell);
    }
    Body body{.lumps = solidsOf(points, std::move(shells))};
    if (!loose.empty()) {
        splitIrregularFacets(points, loose);
        body.lumps.push_back(lumpOf(points, std::move(loose), false));
    } else if (body.lumps.empty()) {
        return failedBody(tr("none of its faces has an area"));
    } else {
        body.volume = 0;
        for (const Lump& lump : body.lumps)
            *body.volume += volumeOf(lump.points, lump.facets);
    }
    return body;
}

} // namespace gusset
