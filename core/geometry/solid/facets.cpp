#include "core/geometry/solid/facets.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"

#include <map>

namespace gusset {
namespace {

std::array<double, 3> coordinates(Vec3 point)
{
    return {point.x, point.y, point.z};
}

/// The facets that can be reached from `seed` without leaving its surface or its plane.
Ring planeAround(std::uint32_t seed, std::span<const Vec3> points, std::span<const Facet> facets,
                 const std::vector<Ring>& neighbours, std::vector<bool>& isTaken)
{
    const Vec3 origin = points[facets[seed].loops[0][0]];
    const Vec3 normal = normalized(areaVector(points, facets[seed].loops.front()));
    const auto isInPlane = [&](std::uint32_t index) {
        return std::abs(dot(points[index] - origin, normal)) < pointTolerance / 10;
    };
    Ring members{seed};
    isTaken[seed] = true;
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (const std::uint32_t next : neighbours[members[i]]) {
            const Ring& outer = facets[next].loops.front();
            if (!isTaken[next] && std::ranges::all_of(outer, isInPlane) && dot(areaVector(points, outer), normal) > 0) {
                isTaken[next] = true;
                members.push_back(next);
            }
        }
    }
    return members;
}

void sortContents(Lump& lump)
{
    const auto place = [&](std::uint32_t index) { return coordinates(lump.points[index]); };
    const auto precedes = [&](const Ring& a, const Ring& b) {
        return std::ranges::lexicographical_compare(a, b, {}, place, place);
    };
    for (Facet& facet : lump.facets) {
        for (Ring& ring : facet.loops)
            std::rotate(ring.begin(), std::ranges::min_element(ring, {}, place), ring.end());
        std::sort(facet.loops.begin() + 1, facet.loops.end(), precedes);
    }
    std::ranges::sort(lump.facets, [&](const Facet& a, const Facet& b) { return precedes(a.loops[0], b.loops[0]); });
    lump = lumpOf(lump.points, std::move(lump.facets), lump.isClosed);
}

} // namespace

std::vector<DirectedEdge> borderOf(std::span<const Facet> facets)
{
    std::vector<DirectedEdge> border;
    for (const auto edge : EdgeTable(facets)) {
        const auto [low, high] = edge.front().ends;
        if (!isBalanced(edge))
            border.push_back(edge.front().isForward ? DirectedEdge{low, high} : DirectedEdge{high, low});
    }
    return border;
}

Face chainLoops(std::span<const Vec3> points, const std::vector<DirectedEdge>& edges)
{
    std::multimap<std::uint32_t, std::uint32_t> onward;
    for (const auto& [from, to] : edges)
        onward.emplace(from, to);
    // Hierholzer's walk, which takes in each loop that it passes.
    Face loops;
    while (!onward.empty()) {
        Ring trail{onward.begin()->first};
        Ring& loop = loops.emplace_back();
        while (!trail.empty()) {
            if (const auto step = onward.find(trail.back()); step != onward.end()) {
                trail.push_back(step->second);
                onward.erase(step);
            } else {
                loop.push_back(trail.back());
                trail.pop_back();
            }
        }
        if (loop.front() != loop.back())
            return {};
        loop.pop_back();
        std::ranges::reverse(loop);
    }
    const auto area = [&](const Ring& ring) { return norm(areaVector(points, ring)); };
    if (!loops.empty())
        std::iter_swap(loops.begin(), std::ranges::max_element(loops, {}, area));
    return loops;
}

std::vector<Face> facesOf(std::span<const Vec3> points, const std::vector<Ring>& loops, Vec3 normal)
{
    const auto area = [&](const Ring& ring) { return dot(areaVector(points, ring), normal); };
    std::vector<Face> faces;
    for (const Ring& loop : loops)
        if (area(loop) > 0)
            faces.push_back({loop});
    if (faces.size() == loops.size())
        return faces;

    const Transform toPlane = frameKeepingZ({}, normal, {}).inverse();
    const auto flat = [&](std::uint32_t index) {
        return Vec2{toPlane.point(points[index]).x, toPlane.point(points[index]).y};
    };
    std::ranges::stable_sort(faces, {}, [&](const Face& face) { return area(face.front()); });
    for (const Ring& hole : loops) {
        if (area(hole) > 0)
            continue;
        const auto host = std::ranges::find_if(faces, [&](const Face& face) {
            if (faces.size() == 1)
                return true;
            Watch::spend(face.front().size());
            Region region;
            for (const std::uint32_t index : face.front())
                region.outer.push_back({flat(index)});
            return contains(region, flat(hole.front()));
        });
        if (host == faces.end())
            return {};
        host->push_back(hole);
    }
    return faces;
}

void mergeCoplanar(std::span<const Vec3> points, std::vector<Facet>& facets)
{
    std::vector<Ring> neighbours(facets.size());
    for (const auto edge : EdgeTable(facets)) {
        const std::uint32_t a = edge.front().facet;
        const std::uint32_t b = edge.back().facet;
        if (edge.size() == 2 && facets[a].surface == facets[b].surface) {
            neighbours[a].push_back(b);
            neighbours[b].push_back(a);
        }
    }
    // The largest facet gives the surest plane.
    std::vector<std::pair<double, std::uint32_t>> seeds;
    for (const Facet& facet : facets)
        seeds.emplace_back(-norm(areaVector(points, facet.loops.front())), seeds.size());
    std::ranges::sort(seeds);

    std::vector<bool> isTaken(facets.size());
    std::vector<Facet> merged;
    for (const auto& [area, seed] : seeds) {
        if (isTaken[seed])
            continue;
        std::vector<Facet> plane;
        for (const std::uint32_t member : planeAround(seed, points, facets, neighbours, isTaken))
            plane.push_back(facets[member]);
        if (Face loops = plane.size() > 1 ? chainLoops(points, borderOf(plane)) : Face(); !loops.empty())
            merged.push_back({std::move(loops), plane.front().surface});
        else
            std::ranges::move(plane, std::back_inserter(merged));
    }
    facets = std::move(merged);
}

void sortContents(Body& body)
{
    for (Lump& lump : body.lumps)
        sortContents(lump);
    std::ranges::stable_sort(body.lumps, {}, [](const Lump& lump) { return coordinates(lump.points.front()); });
    std::ranges::sort(body.centres, {}, coordinates);
}

} // namespace gusset
