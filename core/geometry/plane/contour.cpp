#include "core/geometry/plane/contour.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/path.h"
#include "core/geometry/solid/faults.h"
#include "core/geometry/watch.h"

#include <numeric>

namespace gusset {
namespace {

void addEdge(const Vertex& from, Vec2 to, ChordedRegion& contour)
{
    contour.points.push_back(from.point);
    if (isStraight(from, to)) {
        contour.arcs.emplace_back();
        return;
    }
    const auto [centre, radius, startAngle, sweep] = arcOf(from, to);
    // Quarter by quarter, so that a circle reaches its box.
    const int quarters = std::max(1, static_cast<int>(std::lround(std::abs(sweep) / (pi / 2))));
    const int chords = quarters * chordCount(radius, sweep / quarters);
    if (contour.points.size() > mostCorners)
        throw Error(tr("its section has more than %1 corners", mostCorners));
    for (int i = 0; i < chords; ++i) {
        const double angle = startAngle + sweep * i / chords;
        if (i > 0)
            contour.points.push_back(centre + Vec2{std::cos(angle), std::sin(angle)} * radius);
        contour.arcs.push_back({centre, radius, angle, sweep / chords});
    }
}

using Segment = std::array<Vec2, 2>;

/// The region's edges, shortened and drawn into it so far that they keep clear of a neighbour that only touches.
std::vector<Segment> innerEdgesOf(const Region& region)
{
    const ChordedRegion contour = chordedRegionOf(region);
    std::vector<Segment> edges;
    forEachEdge(contour.loops, [&](std::uint32_t from, std::uint32_t to) {
        const double depth = 2 * flushTolerance + sagOf(contour.arcs[from].radius, contour.arcs[from].sweep);
        const Vec2 way = contour.points[to] - contour.points[from];
        const Vec2 inwards = perpendicular(normalized(way)) * depth;
        const Vec2 onwards = normalized(way) * std::min(10 * depth, norm(way) / 4);
        edges.push_back({contour.points[from] + inwards + onwards, contour.points[to] + inwards - onwards});
    });
    return edges;
}

bool straddles(const Segment& segment, const Segment& line)
{
    return cross(line[1] - line[0], segment[0] - line[0]) * cross(line[1] - line[0], segment[1] - line[0]) < 0;
}

bool reachesInto(const std::vector<Segment>& edges, const Region& other, const std::vector<Segment>& otherEdges)
{
    return std::ranges::any_of(edges, [&](const Segment& edge) {
        Watch::spend(otherEdges.size());
        return contains(other, edge[0]) || std::ranges::any_of(otherEdges, [&](const Segment& second) {
                   return straddles(edge, second) && straddles(second, edge);
               });
    });
}

void dropNeedlessCorners(Loop& loop)
{
    for (std::size_t i = 0; i < loop.size() && loop.size() > 3;) {
        const Vertex& before = loop[(i + loop.size() - 1) % loop.size()];
        const Vec2 next = loop[(i + 1) % loop.size()].point;
        const bool isNeedless =
            isStraight(before, loop[i].point) && isStraight(loop[i], next) &&
            std::abs(cross(normalized(next - before.point), loop[i].point - before.point)) < pointTolerance;
        if (isNeedless)
            loop.erase(loop.begin() + static_cast<std::ptrdiff_t>(i));
        else
            ++i;
    }
}

/// Starts the loop at the corner from which its edges run most like those of `model`.
void startLike(Loop& loop, const Loop& model)
{
    const std::size_t count = loop.size();
    const auto wayOf = [count](const Loop& of, std::size_t i) {
        return normalized(of[(i + 1) % count].point - of[i % count].point);
    };
    std::pair best{-infinity, std::size_t{0}};
    for (std::size_t start = 0; start < count && count == model.size(); ++start) {
        Watch::spend(count);
        double likeness = 0;
        for (std::size_t i = 0; i < count; ++i)
            likeness += dot(wayOf(model, i), wayOf(loop, start + i));
        best = std::max(best, {likeness, start});
    }
    std::rotate(loop.begin(), loop.begin() + static_cast<std::ptrdiff_t>(best.second), loop.end());
}

} // namespace

void matchCorners(std::vector<std::vector<Region>>& stations)
{
    for (std::size_t part = 0; part < stations.front().size(); ++part) {
        const auto cornersOf = [&](const std::vector<Region>& regions) { return regions[part].outer.size(); };
        if (std::ranges::adjacent_find(stations, std::not_equal_to(), cornersOf) == stations.end())
            continue;
        for (std::size_t i = 0; i < stations.size(); ++i) {
            dropNeedlessCorners(stations[i][part].outer);
            if (i > 0)
                startLike(stations[i][part].outer, stations[i - 1][part].outer);
        }
    }
}

bool sectionsOverlap(const Profile& profile)
{
    if (profile.sections.size() < 2)
        return false;
    const std::vector<Region> regions = orientedRegionsOf(profile);
    std::vector<std::vector<Segment>> edges(regions.size());
    std::ranges::transform(regions, edges.begin(), innerEdgesOf);
    for (std::size_t a = 0; a < regions.size(); ++a)
        for (std::size_t b = 0; b < regions.size(); ++b)
            if (a != b && reachesInto(edges[a], regions[b], edges[b]))
                return true;
    return false;
}

std::vector<Region> orientedRegionsOf(const Profile& profile)
{
    std::vector<Region> regions = regionsOf(profile);
    for (Region& region : regions)
        region = makeRegion(std::move(region.outer), std::move(region.holes));
    return regions;
}

std::vector<Loop> loopsOf(const Region& region)
{
    std::vector<Loop> loops{region.outer};
    loops.insert(loops.end(), region.holes.begin(), region.holes.end());
    return loops;
}

bool isStraight(const Vertex& from, Vec2 to)
{
    return std::abs(from.bulge) * norm(to - from.point) / 2 < pointTolerance / 10;
}

std::optional<Arc> wholeCircleOf(const Loop& loop)
{
    std::optional<Arc> circle;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Vec2 next = loop[(i + 1) % loop.size()].point;
        if (isStraight(loop[i], next))
            return std::nullopt;
        const Arc arc = arcOf(loop[i], next);
        if (!circle)
            circle = Arc{arc.centre, arc.radius, 0, std::copysign(2 * pi, arc.sweep)};
        if (norm(arc.centre - circle->centre) > pointTolerance / 10)
            return std::nullopt;
    }
    return circle;
}

ChordedRegion chordedRegionOf(const Region& region)
{
    ChordedRegion contour;
    for (const Loop& loop : loopsOf(region)) {
        const std::size_t first = contour.points.size();
        for (std::size_t i = 0; i < loop.size(); ++i)
            addEdge(loop[i], loop[(i + 1) % loop.size()].point, contour);
        Ring& ring = contour.loops.emplace_back(contour.points.size() - first);
        std::iota(ring.begin(), ring.end(), first);
    }
    return contour;
}

} // namespace gusset
