#include "core/steel/machining/workpiece.h"

#include "core/geometry/plane/outline.h"

namespace gusset::machining {

Contour reversed(Contour contour)
{
    const Contour before = contour;
    for (std::size_t i = 0; i < before.edges.size(); ++i) {
        const std::size_t old = before.edges.size() - 1 - i;
        contour.edges[i] = {{before.endOf(old), -before.edges[old].bulge}, before.edges[old].bevels};
    }
    return contour;
}

Vec2 DrilledHole::centre() const
{
    return Placement2{at, {std::cos(turn), std::sin(turn)}}.point(run / 2);
}

Loop DrilledHole::outline() const
{
    const double r = diameter / 2;
    if (run == Vec2())
        return circleLoop(at, r);
    const Loop lying =
        roundedLoop({{{-r, -r}, r}, {{run.x + r, -r}, r}, {{run.x + r, run.y + r}, r}, {{-r, run.y + r}, r}});
    return transformed({lying}, {at, {std::cos(turn), std::sin(turn)}}).outer;
}

void shift(Workpiece& work, Vec2 step)
{
    for (Contour& contour : work.contours)
        for (Edge& edge : contour.edges)
            edge.point = edge.point + step;
    for (DrilledHole& bore : work.bores)
        bore.at = bore.at + step;
    for (Bend& bend : work.bends)
        std::tie(bend.from, bend.to) = std::pair(bend.from + step, bend.to + step);
    for (SawCut& cut : work.sawCuts)
        cut.point = cut.point + Vec3{step.x, step.y, 0};
}

Vec2 fitToOutlines(Workpiece& work)
{
    Regions outlines;
    for (const Contour& contour : work.contours)
        if (!contour.isInner)
            outlines.push_back({contour.loop()});
    const std::vector<Wall> walls = wallsOf(work);
    // A wall without a contour is as long as the piece.
    const auto isPlain = [&](const Wall& wall) {
        return std::ranges::none_of(work.contours,
                                    [&](const Contour& one) { return !one.isInner && wall.has(one.face); });
    };
    if (outlines.empty() || std::ranges::any_of(walls, isPlain))
        return {};
    const Box2 box = boundsOf(outlines);
    const bool isFlat = work.stock == StockKind::Plate;
    const Vec2 step{-box.min.x, isFlat ? -box.min.y : 0};
    shift(work, step);
    work.length = box.size().x;
    work.height = isFlat ? box.size().y : work.height;
    return step;
}

Face oppositeOf(Face face)
{
    using enum Face;
    return face == Front ? Back : face == Back ? Front : face == Top ? Bottom : Top;
}

bool Wall::has(Face other) const
{
    return other == face || (hasTwoFaces && other == oppositeOf(face));
}

Transform Wall::axes() const
{
    return isUpright() ? Transform() : Transform{{}, {1, 0, 0}, {0, 0, 1}, {0, 1, 0}};
}

double Wall::levelAt(Face of, double rise) const
{
    return isHighSide(of) ? low + rise : high - rise;
}

std::vector<Wall> wallsOf(const Workpiece& work)
{
    using enum Face;
    const double h = work.height;
    const double b = work.width;
    const double f = work.flange;
    const double w = work.web;
    const Wall web{Front, true, 0, w, h};
    const Wall top{Top, false, h - f, h, b, true};
    const Wall bottom{Bottom, false, 0, f, b, true};
    switch (work.stock) {
    case StockKind::I:
        return {{Front, true, (b - w) / 2, (b + w) / 2, h}, top, bottom};
    case StockKind::Channel:
    case StockKind::LippedChannel:
        return {web, top, bottom};
    case StockKind::Angle:
        return {web, bottom};
    case StockKind::Tube:
        return {{Front, false, b - w, b, h}, top, bottom, {Back, false, 0, w, h}};
    case StockKind::Tee:
        return {{Front, true, 0, f, h, true}, {Top, true, (h - w) / 2, (h + w) / 2, b}};
    case StockKind::Plate:
        return {web};
    case StockKind::Special:
        return {{Front, true, 0, b, h}, {Bottom, true, 0, h, b}};
    default:
        return {};
    }
}

Regions outlineOf(const Workpiece& work, const Wall& wall)
{
    std::optional<Regions> outline;
    for (const Face face : {wall.face, oppositeOf(wall.face)}) {
        Regions own;
        for (const Contour& contour : work.contours)
            if (contour.face == face && wall.has(face) && !contour.isInner)
                own.push_back({contour.loop()});
        if (!own.empty())
            outline = outline ? within(*outline, own) : own.size() > 1 ? united(own) : own;
    }
    return outline.value_or(Regions{rectangleOf({{0, 0}, {work.length, wall.breadth}})});
}

} // namespace gusset::machining
