#include "core/geometry/contour.h"

#include "core/geometry/path.h"

#include <numeric>

namespace gusset {
namespace {

void addEdge(const Vertex& from, Vec2 to, Contour& contour)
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
    for (int i = 0; i < chords; ++i) {
        const double angle = startAngle + sweep * i / chords;
        if (i > 0)
            contour.points.push_back(centre + Vec2{std::cos(angle), std::sin(angle)} * radius);
        contour.arcs.push_back({centre, radius, angle, sweep / chords});
    }
}

} // namespace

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

Contour contourOf(const Region& region)
{
    Contour contour;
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
