#include "plugins/drawing/shop/flat_pattern.h"

#include "core/geometry/plane/contour.h"
#include "core/plugin/shop_options.h"
#include "core/steel/machining/planning.h"
#include "plugins/drawing/paper/canvas.h"
#include "plugins/drawing/shop/cuts.h"

#include <numeric>

namespace gusset::drawing {
namespace {

using machining::Bend;
using machining::DrilledHole;

/// A model may draw one bend as several slight ones. They are one stroke of the press.
std::vector<Bend> joined(const machining::Workpiece& plate)
{
    std::vector<Bend> bends;
    for (auto first = plate.bends.begin(); first != plate.bends.end();) {
        const auto isApart = [&](const Bend& a, const Bend& b) {
            return a.angle * b.angle < 0 || std::max(a.radius, b.radius) > 0.1 ||
                   std::max(std::abs(a.angle), std::abs(b.angle)) > pi / 4 || b.from.y - a.from.y > 2 * plate.web;
        };
        auto end = std::adjacent_find(first, plate.bends.end(), isApart);
        end += end == plate.bends.end() ? 0 : 1;
        Bend bend = *first;
        if (end - first > 1) {
            bend.angle = std::accumulate(first, end, 0.0, [](double sum, const Bend& one) { return sum + one.angle; });
            bend.from.y = (first->from.y + end[-1].from.y) / 2;
            bend.radius =
                std::max(0.0, (end[-1].from.y - first->from.y) / std::abs(bend.angle) - plate.kFactor * plate.web);
        }
        bends.push_back(bend);
        first = end;
    }
    return bends;
}

void addHoles(ShopView& view, const machining::Workpiece& plate)
{
    for (const DrilledHole& bore : plate.bores) {
        const bool isFromFront = bore.face == steel::Face::Front;
        const auto isAround = [&](const Hole& hole) {
            return norm(flat(hole.centre) - bore.centre()) < samePlace && hole.width < bore.diameter;
        };
        if (const auto inner = std::ranges::find_if(view.holes, isAround); inner != view.holes.end()) {
            inner->ends.at((inner->direction.z < 0) == isFromFront ? 0 : 1) = {bore.diameter, bore.depth};
            continue;
        }
        Hole hole{.form = bore.run.y != 0   ? Hole::Form::Rectangle
                          : bore.run.x != 0 ? Hole::Form::Slot
                                            : Hole::Form::Round,
                  .centre = lifted(bore.centre()),
                  .direction = {0, 0, isFromFront ? -1.0 : 1.0},
                  .depth = bore.depth > 0 ? bore.depth : plate.web,
                  .width = bore.diameter + bore.run.y,
                  .length = bore.diameter + bore.run.x,
                  .way = {std::cos(bore.turn), std::sin(bore.turn), 0},
                  .cornerRadius = bore.run.y != 0 ? bore.diameter / 2 : 0,
                  .isBlind = bore.depth > 0};
        hole.ends[1].facesSteel = hole.isBlind;
        view.holes.push_back(hole);
    }
}

void addContour(ShopView& view, const machining::Contour& contour, const Job& job)
{
    const std::size_t count = contour.edges.size();
    for (std::size_t i = 0; i < count; ++i) {
        const machining::Edge& edge = contour.edges[i];
        const machining::Edge& before = contour.edges[(i + count - 1) % count];
        // An arc leaves and reaches its ends at twice the angle whose tangent is its bulge.
        const Vec2 in = edge.point - before.point;
        const Vec2 out = contour.endOf(i) - edge.point;
        if (std::abs(std::remainder(std::atan2(cross(in, out), dot(in, out)) - 2 * std::atan(before.bulge) -
                                        2 * std::atan(edge.bulge),
                                    2 * pi)) > 0.3) {
            view.cutsAlong.push_back(edge.point);
            view.cutsUp.push_back(edge.point);
        }
        for (const machining::Bevel& bevel : edge.bevels)
            view.remarks.push_back({midpointOf(edge, contour.endOf(i)),
                                    bevel.angle > 0
                                        ? job.tr("bevel %1 off square, near face, down to %2 from the far one",
                                                 degreesText(bevel.angle), job.sizeText(bevel.level))
                                        : job.tr("bevel %1 off square, far face, %2 deep", degreesText(bevel.angle),
                                                 job.sizeText(bevel.level))});
    }
    view.images.front().visible.push_back(closed(contour.loop()));
}

ShopView viewOf(const machining::Workpiece& plate, const Job& job)
{
    ShopView view{.kind = ShopView::Kind::Flat, .images = {{}}};
    std::vector<Line>& lines = view.images.front().visible;
    for (const machining::Contour& contour : plate.contours)
        addContour(view, contour, job);
    if (std::ranges::all_of(plate.contours, &machining::Contour::isInner))
        lines.push_back(rectangle({{}, {plate.length, plate.height}}));
    for (const Line& line : lines)
        view.main = united(view.main, boxOf(line));
    view.box = view.main;
    findCorners(view, true, job);
    addHoles(view, plate);
    for (const DrilledHole& bore : plate.bores)
        (bore.depth > 0 && bore.face != steel::Face::Front ? view.images.front().hidden : lines)
            .push_back(closed(bore.outline()));
    for (const Bend& bend : joined(plate)) {
        const double y = bend.from.y;
        view.centreLines.push_back({{{view.main.min.x, y}}, {{view.main.max.x, y}}});
        view.cutsUp.push_back({view.main.max.x, y});
        const std::string angle = degreesText(bend.angle);
        view.remarks.push_back(
            {{std::lerp(view.main.min.x, view.main.max.x, 0.7), y},
             (bend.angle > 0 ? job.tr("bend %1 up", angle) : job.tr("bend %1 down", angle)) + ", " +
                 (bend.radius > 0.1 ? job.tr("R%1 inside", job.sizeText(bend.radius)) : job.tr("sharp in the model"))});
    }
    return view;
}

} // namespace

std::optional<FlatPattern> flatPatternOf(const Solid& solid, const Job& job)
{
    const Part& part = job.model.parts[solid.part];
    const double kFactor = kFactorOf(job.context.options);
    if (!machining::unfoldedStockOf(part, *solid.piece, kFactor))
        return std::nullopt;
    std::optional<FlatPattern> pattern;
    try {
        const machining::Plan plan = machining::planOf(part, *solid.piece, solid.pose, kFactor, job.tools);
        pattern = {viewOf(plan.work, job), job.tr("The flat pattern is developed with a K-factor of %1.", kFactor)};
        machining::proveWorkpiece(plan, plan.work, job.tools);
        pattern->isWhole = true;
    } catch (const BadData&) {
        // Its sheet says what a pattern lacks. Without one, it is dimensioned as it is bent.
        return pattern;
    }
    return pattern;
}

} // namespace gusset::drawing
