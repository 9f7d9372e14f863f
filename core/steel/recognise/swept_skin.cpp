#include "core/steel/recognise/swept_skin.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/arcs.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"

namespace gusset::recognise {
namespace {

/// The rim of a hole lies on the chords of a bend, and not on its arc.
constexpr double slack = 1;

/// The axes of the section that passes through a point, if one of this leg does. Z runs along the leg.
std::optional<Transform> sectionAt(const Leg& leg, Vec3 point)
{
    if (!leg.turn) {
        if (dot(point - leg.from.origin, normalized(cross(leg.from.x, leg.from.y))) < -slack ||
            dot(point - leg.to.origin, normalized(cross(leg.to.x, leg.to.y))) > slack)
            return std::nullopt;
        return frameKeepingZ(leg.from.origin, leg.from.z, leg.from.x);
    }
    const Turn& turn = *leg.turn;
    const Transform halfway = turn.part(0.5) * leg.from;
    const Vec3 spoke = point - turn.centre;
    const double angle = std::atan2(dot(spoke, halfway.z), dot(spoke, cross(halfway.z, turn.axis)));
    if (std::abs(angle) > turn.angle / 2 + slack / norm(spoke))
        return std::nullopt;
    return turn.part(0.5 + angle / turn.angle) * leg.from;
}

/// Whether the polygon has an edge near the point that faces this way.
bool hasSide(const Polygon& polygon, Vec2 point, Vec2 normal)
{
    Watch::spend(polygon.size());
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 run = polygon[(i + 1) % polygon.size()] - polygon[i];
        if (cross(normal, run) > 0.85 * norm(run) && distanceToSegment(point, polygon[i], polygon[i] + run) < slack)
            return true;
    }
    return false;
}

} // namespace

Patch facesOff(const Sweep& sweep, const Skin& skin)
{
    const std::vector<Leg> legs = courseOf(sweep).legs;
    const Figure figure = figureOf(regionsOf(sweep.profile).front());
    const auto isOnEnd = [&](const SkinTriangle& tile, Vec3 point, Vec3 outwards) {
        return dot(tile.normal, outwards) > 0.99 && std::abs(dot(tile.centre() - point, outwards)) < slack;
    };
    const auto isOnSide = [&](const Leg& leg, Vec3 corner, Vec3 normal) {
        Watch::spend(1);
        const std::optional<Transform> axes = sectionAt(leg, corner);
        const auto flat = [&](Vec3 way) { return Vec2{dot(way, axes->x), dot(way, axes->y)}; };
        const auto holds = [&](const Polygon& loop) {
            return hasSide(loop, flat(corner - axes->origin), flat(normal));
        };
        return axes && (holds(figure.outer) || std::ranges::any_of(figure.holes, holds));
    };
    // A thin triangle on a surface that is curved both ways may face any way.
    const auto isFlush = [&](const Leg& leg, Vec3 centre) {
        const std::optional<Transform> axes = sectionAt(leg, centre);
        return axes &&
               isNearEdge(figure, {dot(centre - axes->origin, axes->x), dot(centre - axes->origin, axes->y)}, plainSag);
    };
    Patch faces;
    for (const SkinTriangle& tile : skin) {
        const auto liesOn = [&](const Leg& leg) {
            return std::ranges::any_of(tile.corners, [&](Vec3 corner) { return isOnSide(leg, corner, tile.normal); }) ||
                   isFlush(leg, tile.centre());
        };
        if (tile.normal != Vec3() && !isOnEnd(tile, legs.front().from.origin, -legs.front().from.z) &&
            !isOnEnd(tile, legs.back().to.origin, legs.back().to.z) && std::ranges::none_of(legs, liesOn))
            faces.push_back(&tile);
    }
    return faces;
}

} // namespace gusset::recognise
