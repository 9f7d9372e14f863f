#include "core/geometry/contour.h"

namespace gusset {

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

} // namespace gusset
