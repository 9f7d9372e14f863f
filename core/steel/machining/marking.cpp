#include "core/steel/machining/marking.h"

#include "core/geometry/plane/contour.h"
#include "core/steel/machining/folding.h"

namespace gusset::machining {
namespace {

/// Of a round section, a strip along its front.
Regions roomToStamp(const Workpiece& work)
{
    const std::vector<Wall> walls = wallsOf(work);
    const double mitre = work.height * (std::abs(work.webSlopes[0]) + std::abs(work.flangeSlopes[0]));
    const Regions face = walls.empty() ? Regions{rectangleOf({{mitre, 0}, {work.length, work.height * pi / 2}})}
                                       : outlineOf(work, walls.front());
    Regions taken;
    const auto isOnFront = [](Face side) { return side == Face::Front || side == Face::Back; };
    for (const Contour& contour : work.contours)
        if (contour.isInner && isOnFront(contour.face))
            taken.push_back(makeRegion(contour.loop()));
    for (const DrilledHole& bore : work.bores)
        if (isOnFront(bore.face))
            taken.push_back(rectangleOf(boundsOf(Regions{{bore.outline()}})));
    const auto takeBand = [&](double from, double to) {
        taken.push_back(rectangleOf({{-1, from}, {work.length + 1, to}}));
    };
    for (const Bend& bend : work.bends) {
        const double half = bendAllowance(bend, work.web, work.kFactor) / 2 + 0.01;
        takeBand(bend.from.y - half, bend.from.y + half);
    }
    for (const Wall& wall : work.stock == StockKind::Special ? std::vector<Wall>() : walls)
        if (!wall.isUpright())
            takeBand(wall.low - work.radius, wall.high + work.radius);
    return without(face, taken);
}

} // namespace

std::optional<Stamp> stampFor(const Workpiece& work, const std::string& text)
{
    const Regions room = roomToStamp(work);
    const Box2 bounds = boundsOf(room);
    const auto letters = std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
    for (const double height : {10.0, 6.0, 4.0}) {
        const Vec2 margin{height / 2, height / 3};
        const Vec2 size = Vec2{height * static_cast<double>(letters), height} + margin * 2;
        const Vec2 play = bounds.size() - size;
        constexpr int columns = 12;
        for (int column = 0; column < columns && !room.empty() && play.x >= 0 && play.y >= 0; ++column)
            for (const double row : {0.5, 0.25, 0.75, 0.05, 0.95}) {
                // Near the start, where it is looked for.
                const double x = play.x * std::pow((column + 1.0) / columns, 2);
                const Vec2 corner = bounds.min + Vec2{x, play.y * row};
                if (without({rectangleOf({corner, corner + size})}, room).empty())
                    return Stamp{Face::Front, corner + margin, height, text};
            }
    }
    return std::nullopt;
}

std::vector<Scribe> scribesFor(const Workpiece& work, const Mesh& fitting, const Transform& placement)
{
    // In mm. A fitting may be drawn with a gap for its weld.
    constexpr double widestGap = 3;
    std::vector<Scribe> scribes;
    for (const Wall& wall :
         work.stock == StockKind::Special || !work.bends.empty() ? std::vector<Wall>() : wallsOf(work))
        for (const Face face : {wall.face, oppositeOf(wall.face)}) {
            const Transform toWall = wall.axes() * placement;
            const double surface = wall.levelAt(face, wall.high - wall.low);
            Regions touching;
            for (const auto& triangle : fitting.triangles) {
                Loop loop;
                for (const std::uint32_t corner : triangle)
                    if (const Vec3 point = toWall.point(fitting.points[corner]);
                        std::abs(point.z - surface) < widestGap)
                        loop.push_back({{point.x, point.y}});
                if (wall.has(face) && loop.size() == 3 && std::abs(signedArea(loop)) > 1e-3)
                    touching.push_back(makeRegion(loop));
            }
            for (const Region& region : touching.empty() ? Regions() : within(touching, outlineOf(work, wall)))
                if (signedArea(region.outer) > 4)
                    scribes.push_back({face, region.outer});
        }
    return scribes;
}

} // namespace gusset::machining
