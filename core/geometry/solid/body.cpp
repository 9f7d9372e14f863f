#include "core/geometry/solid/body.h"

#include "core/geometry/plane/triangulate.h"
#include "core/geometry/watch.h"

#include <numeric>
#include <utility>

namespace gusset {
namespace {

bool repeatsAPoint(const Face& face)
{
    Ring all;
    for (const Ring& ring : face)
        all.insert(all.end(), ring.begin(), ring.end());
    std::ranges::sort(all);
    return std::ranges::adjacent_find(all) != all.end();
}

bool isCrease(const Facet& a, Vec3 normalA, const Facet& b, Vec3 normalB)
{
    static const double betweenPlanes = std::cos(creaseBetweenPlanes);
    static const double besideCurves = std::cos(creaseBesideCurves);
    if (a.surface == 0 && b.surface == 0)
        return dot(normalA, normalB) < betweenPlanes;
    return a.surface != b.surface && dot(normalA, normalB) < besideCurves;
}

void addFeatureEdges(const Lump& lump, std::uint32_t offset, Mesh& mesh)
{
    std::vector<Vec3> normals;
    normals.reserve(lump.facets.size());
    for (const Facet& facet : lump.facets)
        normals.push_back(normalized(areaVector(lump.points, facet.loops.front())));
    for (const auto edge : EdgeTable(lump.facets)) {
        const std::uint32_t a = edge.front().facet;
        const std::uint32_t b = edge.back().facet;
        if (edge.size() != 2 || isCrease(lump.facets[a], normals[a], lump.facets[b], normals[b]))
            mesh.edges.push_back({edge.front().ends[0] + offset, edge.front().ends[1] + offset});
    }
}

} // namespace

void worsen(Outcome& outcome, const Outcome& other)
{
    if (other.status > outcome.status || (other.status == outcome.status && outcome.problem.empty()))
        outcome = other;
}

Vec3 areaVector(std::span<const Vec3> points, const Ring& ring)
{
    Vec3 sum;
    for (std::size_t i = 2; i < ring.size(); ++i)
        sum = sum + cross(points[ring[i - 1]] - points[ring[0]], points[ring[i]] - points[ring[0]]);
    return sum / 2;
}

double areaOf(std::span<const Vec3> points, const Face& face)
{
    Vec3 sum;
    for (const Ring& ring : face)
        sum = sum + areaVector(points, ring);
    return norm(sum);
}

double warpOf(std::span<const Vec3> points, const Face& face)
{
    const Vec3 normal = normalized(areaVector(points, face.front()));
    double warp = 0;
    for (const Ring& ring : face)
        for (const std::uint32_t index : ring)
            warp = std::max(warp, std::abs(dot(points[index] - points[face[0][0]], normal)));
    return warp;
}

double volumeOf(std::span<const Vec3> points, std::span<const Facet> facets)
{
    double sum = 0;
    for (const Facet& facet : facets)
        for (const Ring& ring : facet.loops)
            sum += dot(areaVector(points, ring), points[ring[0]] - points[facets[0].loops[0][0]]);
    return sum / 3;
}

Box3 boxOf(std::span<const Vec3> points)
{
    Box3 box;
    for (const Vec3 point : points)
        box.add(point);
    return box;
}

Box3 overlapOf(const Box3& a, const Box3& b)
{
    return {{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y), std::max(a.min.z, b.min.z)},
            {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y), std::min(a.max.z, b.max.z)}};
}

double thicknessOf(const Box3& box)
{
    return std::min({box.size().x, box.size().y, box.size().z});
}

void shift(Face& face, std::uint32_t offset)
{
    for (Ring& ring : face)
        for (std::uint32_t& index : ring)
            index += offset;
}

void reverse(Face& face)
{
    for (Ring& ring : face)
        std::ranges::reverse(ring);
}

Lump lumpOf(std::span<const Vec3> points, std::vector<Facet> facets, bool isClosed)
{
    Lump lump{{}, std::move(facets), isClosed};
    Watch::spend(points.size() / 16);
    constexpr auto unused = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> renumbered(points.size(), unused);
    for (Facet& facet : lump.facets) {
        for (Ring& ring : facet.loops) {
            for (std::uint32_t& index : ring) {
                if (renumbered[index] == unused) {
                    renumbered[index] = static_cast<std::uint32_t>(lump.points.size());
                    lump.points.push_back(points[index]);
                }
                index = renumbered[index];
            }
        }
    }
    return lump;
}

void splitIrregularFacets(std::span<const Vec3> points, std::vector<Facet>& facets)
{
    std::vector<Facet> regular;
    regular.reserve(facets.size());
    for (Facet& facet : facets) {
        if (warpOf(points, facet.loops) <= pointTolerance && !repeatsAPoint(facet.loops)) {
            regular.push_back(std::move(facet));
            continue;
        }
        std::vector<Triangle> triangles;
        triangulate(points, facet.loops, triangles);
        for (const auto& [a, b, c] : triangles)
            regular.push_back({{{a, b, c}}, facet.surface});
    }
    facets = std::move(regular);
}

EdgeTable::EdgeTable(std::span<const Facet> facets)
{
    // Sorted by counting the uses at each lower end, of which there are few.
    std::vector<std::uint32_t> starts;
    for (const Facet& facet : facets)
        forEachEdge(facet.loops, [&](std::uint32_t from, std::uint32_t to) {
            const std::size_t next = std::size_t{std::min(from, to)} + 1;
            if (next >= starts.size())
                starts.resize(2 * next);
            ++starts[next];
        });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    uses_.resize(starts.empty() ? 0 : starts.back());
    for (std::uint32_t facet = 0; facet < facets.size(); ++facet)
        forEachEdge(facets[facet].loops, [&](std::uint32_t from, std::uint32_t to) {
            uses_[starts[std::min(from, to)]++] = {{std::min(from, to), std::max(from, to)}, facet, from < to};
        });
    edges_.reserve(uses_.size() / 2);
    auto first = uses_.begin();
    for (const std::uint32_t end : starts) {
        const auto last = uses_.begin() + end;
        if (last - first > 1)
            std::ranges::sort(first, last, {}, [](const EdgeUse& use) { return std::pair(use.ends[1], use.facet); });
        while (first != last) {
            const auto next =
                std::find_if(first, last, [&](const EdgeUse& use) { return use.ends[1] != first->ends[1]; });
            edges_.emplace_back(std::exchange(first, next), next);
        }
    }
}

bool isBalanced(std::span<const EdgeUse> edge)
{
    return 2 * std::ranges::count(edge, true, &EdgeUse::isForward) == std::ssize(edge);
}

bool isWatertight(std::span<const Facet> facets)
{
    return std::ranges::all_of(EdgeTable(facets), isBalanced);
}

std::vector<std::uint32_t> weld(std::span<const Vec3> points, double tolerance)
{
    std::vector<std::pair<double, std::uint32_t>> order;
    order.reserve(points.size());
    for (std::uint32_t i = 0; i < points.size(); ++i)
        order.emplace_back(sortKeyOf(points[i]), i);
    std::ranges::sort(order);

    std::vector<std::uint32_t> leaders(points.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    for (auto leader = order.begin(); leader != order.end(); ++leader) {
        const std::uint32_t index = leader->second;
        if (leaders[index] != index)
            continue;
        auto next = leader + 1;
        for (; next != order.end() && next->first - leader->first <= tolerance; ++next)
            if (leaders[next->second] == next->second && norm(points[next->second] - points[index]) <= tolerance)
                leaders[next->second] = index;
        if (next - leader > 100)
            Watch::spend(static_cast<std::size_t>(next - leader));
    }
    return leaders;
}

std::vector<Vec3> distinctPoints(std::span<const Vec3> points)
{
    const std::vector<std::uint32_t> leaders = weld(points, pointTolerance);
    std::vector<Vec3> distinct;
    for (std::size_t i = 0; i < points.size(); ++i)
        if (leaders[i] == i)
            distinct.push_back(points[i]);
    return distinct;
}

void moveRigidly(Body& body, const Transform& transform)
{
    for (Lump& lump : body.lumps)
        for (Vec3& point : lump.points)
            point = transform.point(point);
    for (Vec3& centre : body.centres)
        centre = transform.point(centre);
}

Measures measuresOf(const Body& body)
{
    Measures measures{.volume = body.volume, .deviation = body.deviation, .outcome = body.outcome};
    for (const Lump& lump : body.lumps)
        measures.points.insert(measures.points.end(), lump.points.begin(), lump.points.end());
    measures.box = boxOf(measures.points);
    return measures;
}

Mesh meshOf(const Body& body)
{
    Mesh mesh{measuresOf(body), {}, {}, body.centres};
    std::uint32_t offset = 0;
    for (const Lump& lump : body.lumps) {
        const std::size_t firstTriangle = mesh.triangles.size();
        for (const Facet& facet : lump.facets)
            triangulate(lump.points, facet.loops, mesh.triangles);
        for (Triangle& triangle : std::span(mesh.triangles).subspan(firstTriangle))
            for (std::uint32_t& index : triangle)
                index += offset;
        addFeatureEdges(lump, offset, mesh);
        offset += static_cast<std::uint32_t>(lump.points.size());
    }
    // A model's meshes are all kept.
    mesh.triangles.shrink_to_fit();
    mesh.edges.shrink_to_fit();
    return mesh;
}

Brep brepOf(Body body)
{
    Brep brep{.outcome = body.outcome};
    for (Lump& lump : body.lumps) {
        splitIrregularFacets(lump.points, lump.facets);
        Faces& faces = (lump.isClosed ? brep.solids : brep.openShells).emplace_back(Faces{std::move(lump.points)});
        for (Facet& facet : lump.facets)
            faces.faces.push_back(std::move(facet.loops));
    }
    return brep;
}

} // namespace gusset
