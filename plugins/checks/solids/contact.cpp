#include "plugins/checks/solids/contact.h"

#include "core/geometry/moved_box.h"
#include "core/geometry/solid/body.h"

namespace gusset::checks {
namespace {

/// Takes `from`'s coordinates to those of `to`.
Transform placementOf(const Bodies& bodies, Index from, Index to)
{
    return bodies.model().parts[to].placement.inverse() * bodies.model().parts[from].placement;
}

/// Visits the triangles of `a` that come within `reach` of the box of `b`. `visit` may lower the reach.
void forEachTileNear(const Bodies& bodies, Index a, Index b, const double& reach, const auto& visit)
{
    const Box3 other = movedBox(bodies.meshOf(b).box, placementOf(bodies, b, a));
    bodies.indexOf(a).search([&](const Box3& box) { return distanceBetween(box, other); }, reach, visit);
}

double lengthOf(const Segment& line)
{
    return norm(line[1] - line[0]);
}

/// An overlap that is thicker than twice `sink` holds some of an edge of one part, sunk that far into it.
void addLinesWithin(const Bodies& bodies, Index a, Index b, double sink, std::vector<Segment>& lines)
{
    const Transform& toWorld = bodies.model().parts[a].placement;
    const Transform toB = placementOf(bodies, a, b);
    forEachTileNear(bodies, a, b, sink, [&](const Tile& tile) {
        const auto corners = tile.sunkBy(sink);
        if (!corners)
            return;
        Box3 around;
        for (const Vec3 corner : *corners)
            around.add(toB.point(corner));
        if (!bodies.indexOf(b).mayEnter(around, -pointTolerance))
            return;
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec3 from = toWorld.point(corners->at(i));
            const Vec3 run = toWorld.point(corners->at((i + 1) % 3)) - from;
            const Span whole{0, norm(run)};
            const Vec3 way = run / whole.to;
            if (!(cutting::overlap(cutting::spanWithin(bodies.boxOf(b), from, way), whole) > 0))
                continue;
            for (const Span& span : cutting::common(bodies.spans(b, from, way), {whole}))
                lines.push_back({from + way * span.from, from + way * span.to});
        }
    });
}

Tile nearestTile(const Bodies& bodies, Index part, Vec3 point)
{
    const auto surface = bodies.surfaceOf(part);
    const Vec3 local = bodies.model().parts[part].placement.inverse().point(point);
    const Tile* nearest = &surface->triangles().front();
    double least = infinity;
    surface->tree().search([&](const Box3& box) { return distanceTo(box, local); }, least,
                           [&](std::uint32_t index) {
                               const Tile& tile = surface->triangles()[index];
                               if (const double distance = norm(tile.offsetOf(local));
                                   distance < least && tile.normal != Vec3{})
                                   std::tie(least, nearest) = std::pair(distance, &tile);
                           });
    return *nearest;
}

struct Sounding {
    double thickness = infinity;
    /// Of both parts' faceting.
    double slack = 0;
    /// That thickness is the whole of a wall.
    bool isPierced = false;
};

/// Moves the point to the middle of the overlap that it lies in.
Sounding soundAt(const Bodies& bodies, const std::array<Index, 2>& parts, Vec3& point)
{
    const auto chordAlong = [&](Vec3 way) {
        for (const Span& span : cutting::common(bodies.spans(parts[0], point, way), bodies.spans(parts[1], point, way)))
            if (span.from <= 0 && span.to >= 0)
                return span;
        return Span{};
    };
    std::vector<Vec3> ways;
    const auto addWay = [&](Vec3 way) {
        if (std::ranges::none_of(ways, [&](Vec3 known) { return areParallel(known, way); }))
            ways.push_back(way);
    };
    double slack = 0;
    for (int round = 0; round < 3; ++round) {
        const Vec3 before = point;
        slack = 0;
        for (const Index part : parts) {
            const Tile tile = nearestTile(bodies, part, point);
            const Vec3 way = bodies.model().parts[part].placement.direction(tile.normal);
            const Span chord = chordAlong(way);
            point = point + way * ((chord.from + chord.to) / 2);
            slack += tile.slack.most();
            addWay(way);
        }
        if (norm(point - before) < pointTolerance)
            break;
    }
    for (const Index part : parts) {
        const Transform& frame = bodies.model().parts[part].placement;
        std::ranges::for_each(std::array{frame.x, frame.y, frame.z}, addWay);
    }
    Vec3 way;
    Span chord = steel::wholeLine;
    for (const Vec3 along : ways)
        if (const Span other = chordAlong(along); other.length() < chord.length())
            std::tie(way, chord) = std::pair(along, other);
    const auto isWall = [&](const Span& span) {
        return std::abs(span.from - chord.from) + std::abs(span.to - chord.to) < 1e-3;
    };
    return {chord.length(), slack, std::ranges::any_of(parts, [&](Index part) {
                return std::ranges::any_of(bodies.spans(part, point, way), isWall);
            })};
}

Segment shortestBetween(const Segment& a, const Segment& b)
{
    const Vec3 u = a[1] - a[0];
    const Vec3 v = b[1] - b[0];
    const Vec3 normal = cross(u, v);
    const double share =
        std::clamp(dot(cross(b[0] - a[0], v), normal) / std::max(dot(normal, normal), 1e-18), 0.0, 1.0);
    const Vec3 onB = nearestOnSegment(b[0], b[1], a[0] + u * share);
    return {nearestOnSegment(a[0], a[1], onB), onB};
}

Segment shortestBetween(const Tile& a, const Tile& b)
{
    Segment best{a.corners[0], b.corners[0]};
    const auto consider = [&](const Segment& line) { best = lengthOf(line) < lengthOf(best) ? line : best; };
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 p = a.corners.at(i);
        const Vec3 q = b.corners.at(i);
        consider({p, p - b.offsetOf(p)});
        consider({q - a.offsetOf(q), q});
        for (std::size_t j = 0; j < 3; ++j)
            consider(shortestBetween(Segment{p, a.corners.at((i + 1) % 3)},
                                     Segment{b.corners.at(j), b.corners.at((j + 1) % 3)}));
    }
    return best;
}

} // namespace

std::optional<Overlap> overlapOf(const Bodies& bodies, Index a, Index b, double tolerance)
{
    const double sink = std::clamp(tolerance / 2, 0.01, 0.15);
    for (const auto& [own, other] : {std::pair(a, b), {b, a}}) {
        const Box3 box = movedBox(bodies.meshOf(other).box, placementOf(bodies, other, own));
        if (thicknessOf(gusset::overlapOf(bodies.meshOf(own).box, box)) <= tolerance ||
            !bodies.indexOf(own).mayEnter(box, sink))
            return std::nullopt;
    }
    Overlap found;
    addLinesWithin(bodies, a, b, sink, found.lines);
    addLinesWithin(bodies, b, a, sink, found.lines);
    std::ranges::stable_sort(found.lines, std::greater(), lengthOf);
    // Long lines lie in the bulk of an overlap, but a deep corner may have only short ones.
    constexpr std::size_t mostSounded = 40;
    const std::size_t step = found.lines.size() / mostSounded + 1;
    for (std::size_t i = 0; i < found.lines.size(); i += step) {
        Vec3 point = (found.lines[i][0] + found.lines[i][1]) / 2;
        constexpr double thinnestWall = 0.35;
        if (const auto [thickness, slack, isPierced] = soundAt(bodies, {a, b}, point);
            thickness > (isPierced ? thinnestWall : tolerance + slack + 1e-3) && thickness > found.depth + 1e-3)
            std::tie(found.depth, found.at) = std::pair(thickness, point);
    }
    constexpr std::size_t mostShown = 150;
    found.lines.resize(std::min(found.lines.size(), mostShown));
    return found.depth > 0 ? std::optional(found) : std::nullopt;
}

std::optional<Segment> gapOf(const Bodies& bodies, Index a, Index b, double limit, double enough)
{
    const Transform toB = placementOf(bodies, a, b);
    const MeshIndex& other = bodies.indexOf(b);
    std::optional<Segment> best;
    forEachTileNear(bodies, a, b, limit, [&](const Tile& own) {
        const Tile moved{{toB.point(own.corners[0]), toB.point(own.corners[1]), toB.point(own.corners[2])},
                         toB.direction(own.normal)};
        const Box3 around = moved.box();
        other.search([&](const Box3& box) { return distanceBetween(box, around); }, limit,
                     [&](const Tile& tile) {
                         if (const Segment line = shortestBetween(moved, tile); lengthOf(line) < limit) {
                             best = line;
                             limit = lengthOf(line) <= enough ? 0 : lengthOf(line);
                         }
                     });
    });
    const Transform& toWorld = bodies.model().parts[b].placement;
    return best ? std::optional(Segment{toWorld.point((*best)[0]), toWorld.point((*best)[1])}) : std::nullopt;
}

bool touch(const Bodies& bodies, Index a, Index b, double reach)
{
    return gapOf(bodies, a, b, reach, reach) ||
           overlap(bodies.indexOf(a), bodies.indexOf(b), placementOf(bodies, b, a));
}

} // namespace gusset::checks
