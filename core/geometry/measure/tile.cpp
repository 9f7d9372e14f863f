#include "core/geometry/measure/tile.h"

namespace gusset {

Vec3 nearestOnSegment(Vec3 from, Vec3 to, Vec3 point)
{
    const Vec3 step = to - from;
    const double squared = dot(step, step);
    return squared > 0 ? from + step * std::clamp(dot(point - from, step) / squared, 0.0, 1.0) : from;
}

Tile Tile::through(const std::array<Vec3, 3>& corners)
{
    const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    const double length = norm(normal);
    return {corners, length > 1e-9 ? normal / length : Vec3{}};
}

bool Tile::liesUnder(Vec3 point) const
{
    const auto& [a, b, c] = corners;
    const auto isLeftOf = [&](Vec3 from, Vec3 to) { return dot(cross(to - from, point - from), normal) >= 0; };
    return normal != Vec3{} && isLeftOf(a, b) && isLeftOf(b, c) && isLeftOf(c, a);
}

Vec3 Tile::offsetOf(Vec3 point) const
{
    if (liesUnder(point))
        return normal * dot(point - corners[0], normal);
    Vec3 shortest = point - corners[0];
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 offset = point - nearestOnSegment(corners[i], corners[(i + 1) % 3], point);
        if (dot(offset, offset) < dot(shortest, shortest))
            shortest = offset;
    }
    return shortest;
}

std::optional<std::array<Vec3, 3>> Tile::sunkBy(double hair) const
{
    const auto& [a, b, c] = corners;
    const double perimeter = norm(b - c) + norm(c - a) + norm(a - b);
    const double inradius = norm(cross(b - a, c - a)) / perimeter;
    if (!(inradius > hair))
        return std::nullopt;
    const Vec3 incentre = (a * norm(b - c) + b * norm(c - a) + c * norm(a - b)) / perimeter;
    const auto drawnIn = [&](Vec3 p) { return p + (incentre - p) * (hair / inradius) - normal * hair; };
    return std::array{drawnIn(a), drawnIn(b), drawnIn(c)};
}

Box3 Tile::box() const
{
    Box3 box;
    for (const Vec3 corner : corners)
        box.add(corner);
    return box;
}

} // namespace gusset
