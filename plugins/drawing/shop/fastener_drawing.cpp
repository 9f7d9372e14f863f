#include "plugins/drawing/shop/fastener_drawing.h"

#include "core/geometry/plane/contour.h"

namespace gusset::drawing {
namespace {

/// `frame` is the bolt's in the view's.
std::vector<Line> outlineOf(const Workpiece::Bolt& bolt, const Transform& frame, bool isEndOn)
{
    std::vector<Line> lines;
    if (isEndOn) {
        const double radius = 0.87 * bolt.item->diameter;
        Loop hexagon;
        for (int i = 0; i < 6; ++i)
            hexagon.push_back({flat(frame.origin) + Vec2{std::cos(i * pi / 3), std::sin(i * pi / 3)} * radius});
        return {closed(bolt.item->kind == "Bolt" ? hexagon : circleLoop(flat(frame.origin), radius))};
    }
    const Vec2 aside = perpendicular(normalized(flat(frame.x)));
    for (const auto& [along, radius] : bolt.steps) {
        const Vec2 from = flat(frame.point({along.from, 0, 0}));
        const Vec2 to = flat(frame.point({along.to, 0, 0}));
        lines.push_back(
            closed({{from - aside * radius}, {to - aside * radius}, {to + aside * radius}, {from + aside * radius}}));
    }
    return lines;
}

} // namespace

void drawFasteners(Canvas& canvas, const ShopView& view, const Workpiece& piece, const Shortening& paper)
{
    const Transform toView = view.view.frame.inverse();
    const Interval depth{view.view.floor, view.view.cut};
    std::map<Pen, std::vector<Line>> lines;
    for (const Workpiece::Weld& weld : piece.welds)
        for (const std::vector<Vec3>& points : weld.lines) {
            Line line;
            for (const Vec3 point : points)
                line.push_back({view.seen(point)});
            if (norm(boxOf(line).size()) > 1 &&
                std::ranges::all_of(points, [&](Vec3 point) { return depth.holds(toView.point(point).z); }))
                lines[Pen::Welds].push_back(std::move(line));
        }
    std::vector<Vec2> filled;
    for (const Workpiece::Bolt& bolt : piece.bolts) {
        const Transform frame = toView * bolt.frame;
        const Vec3 middle = toView.point(bolt.middle());
        const bool isOnSite = bolt.item->place == Weld::Place::Site;
        const bool isEndOn = view.looksAlong(bolt.frame.x);
        if (!depth.holds(middle.z) || !view.window.holds(middle.x) || !(bolt.item->diameter > 0))
            continue;
        if (!isOnSite || !isEndOn)
            std::ranges::move(outlineOf(bolt, frame, isEndOn),
                              std::back_inserter(lines[isOnSite ? Pen::SiteBolts : Pen::ShopBolts]));
        else if (std::ranges::none_of(filled, [&](Vec2 known) { return norm(known - flat(middle)) < samePlace; }))
            canvas.fill(
                circleLoop(paper.onPaper(filled.emplace_back(flat(middle))), bolt.item->diameter / 2 / paper.scale()),
                Pen::SiteBolts);
    }
    for (const auto& [pen, own] : lines)
        for (const Line& line : withoutRepeats(own, {}))
            for (const Line& stretch : paper.onPaper(line))
                canvas.draw(stretch, pen);
}

} // namespace gusset::drawing
