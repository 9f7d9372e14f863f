#include "plugins/drawing/paper/canvas.h"

#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"

#include <utility>

namespace gusset::drawing {
namespace {

using namespace drafting;

constexpr double cellSize = 10;
/// Around each label.
constexpr double clearance = 0.2;

const Layer& layerOf(Pen pen)
{
    return standardLayers()[static_cast<std::size_t>(pen)];
}

std::int64_t cellOf(double coordinate)
{
    return static_cast<std::int64_t>(std::floor(coordinate / cellSize));
}

std::int64_t keyOf(std::int64_t column, std::int64_t row)
{
    return column * 1'000'003 + row;
}

template <typename Visit>
void forEachCell(const Box2& box, Visit visit)
{
    for (std::int64_t column = cellOf(box.min.x); column <= cellOf(box.max.x); ++column)
        for (std::int64_t row = cellOf(box.min.y); row <= cellOf(box.max.y); ++row)
            visit(keyOf(column, row));
}

Box2 boxAround(std::span<const Vec2> points)
{
    Box2 box;
    for (const Vec2 point : points)
        box.add(point);
    return box;
}

/// The shares of the segment that lie in the quad.
Interval crossing(const Quad& quad, Vec2 from, Vec2 to)
{
    Interval shares{0, 1};
    for (std::size_t i = 0; i < 4; ++i) {
        const Vec2 edge = quad[(i + 1) % 4] - quad[i];
        shares.keepWhere(cross(edge, from - quad[i]), cross(edge, to - from));
    }
    return shares;
}

bool overlap(const Quad& a, const Quad& b)
{
    const auto parts = [](const Quad& edges, const Quad& corners) {
        for (std::size_t i = 0; i < 4; ++i)
            if (std::all_of(corners.begin(), corners.end(),
                            [&](Vec2 corner) { return cross(edges[(i + 1) % 4] - edges[i], corner - edges[i]) <= 0; }))
                return true;
        return false;
    };
    return !parts(a, b) && !parts(b, a);
}

} // namespace

const std::vector<Layer>& standardLayers()
{
    constexpr Colour grey{0.4F, 0.4F, 0.4F};
    constexpr Colour red{0.65F, 0.1F, 0.1F};
    constexpr Colour blue{0.05F, 0.2F, 0.55F};
    constexpr Colour green{0, 0.35F, 0.15F};
    constexpr Colour violet{0.4F, 0.1F, 0.45F};
    static const std::vector<Layer> layers{
        {"Hatching", "The faces that a view cuts", true, {grey, 0.13}},
        {"Grid", "Grid lines and their bubbles", true, {red, 0.13, {8, 1.2, 0.6, 1.2}}},
        {"Levels", "Level lines and marks", true, {red, 0.13, {8, 1.2, 0.6, 1.2}}},
        {"Centre lines", "The centres of holes and members, bend lines and work points", true, {red, 0.13}},
        {"Hidden lines", "Edges behind other faces", true, {grey, 0.18, {1.5, 0.8}}},
        {"Building", "Walls, slabs and other building elements", true, {{}, 0.18}},
        {"Outlines", "The visible edges of members and fittings", true, {{}, 0.25}},
        {"Cuts", "The outlines of cut faces", true, {{}, 0.35}},
        {"Shop bolts", "Bolts and studs, unless they are fitted on site", true, {green, 0.18}},
        {"Site bolts", "Bolts that are fitted on site", true, {violet, 0.18, {0.9, 0.5}}},
        {"Welds", "The lines of welds", true, {{}, 0.7}},
        {"Weld symbols", "The symbols of welds", true, {{}, 0.18}},
        {"Dimensions", "Dimensions, and notes on holes", true, {blue, 0.13}},
        {"Piece marks", "Piece and assembly marks", true, {{}, 0.13}},
        {"Section names", "The sections of members", true, {{}, 0.13}},
        {"Notes", "View titles, section arrows and break lines", true, {{}, 0.18}},
        {"Material list", "The list of material", true, {{}, 0.18}},
        {"Title block", "The title block", true, {{}, 0.25}},
        {"Border", "The sheet's border", true, {{}, 0.7}},
    };
    return layers;
}

Text textAt(std::string words, Vec2 point, double height, Across across, Upright upright, Vec2 along)
{
    std::replace_if(
        words.begin(), words.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
    return {std::move(words),
            {lifted(point), lifted(along), lifted(perpendicular(along))},
            across,
            upright,
            {.height = height}};
}

Stroke strokeOf(const Line& line, Pen pen)
{
    const LineStyle& style = layerOf(pen).style;
    return {pathOf(line), {{}, style.width, style.dashes}};
}

Line rectangle(const Box2& box)
{
    return closed({{box.min}, {{box.max.x, box.min.y}}, {box.max}, {{box.min.x, box.max.y}}});
}

Symbol arrowAt(Vec2 tip, Vec2 pointing)
{
    constexpr double size = 2;
    const Vec2 x = normalized(pointing) * size;
    return {"filled arrow", {lifted(tip), lifted(x), lifted(perpendicular(x)), {0, 0, size}}};
}

Quad quadOf(const Text& text)
{
    const auto [low, high] = grown(boxOf(text), clearance);
    const auto corner = [&](double x, double y) { return flat(text.frame.point({x, y, 0})); };
    Quad quad{corner(low.x, low.y), corner(high.x, low.y), corner(high.x, high.y), corner(low.x, high.y)};
    if (cross(quad[1] - quad[0], quad[2] - quad[1]) < 0)
        std::swap(quad[1], quad[3]);
    return quad;
}

Quad quadOf(const Box2& box)
{
    return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

void Canvas::draw(const Line& line, Pen pen)
{
    add({strokeOf(line, pen), layerOf(pen).name});
}

void Canvas::drawDashed(const Line& line, Pen pen, std::vector<double> dashes)
{
    add({Stroke{pathOf(line), {{}, layerOf(pen).style.width, std::move(dashes)}}, layerOf(pen).name});
}

void Canvas::drawCut(const Region& region, bool isSteel, bool leansBack)
{
    const Profile profile = profileOf(region);
    const double thickness = 2 * areaOf(profile) / perimeterOf(profile);
    const double spacing = std::clamp(thickness, isSteel ? 0.8 : 1.2, 2.5);
    const Hatch hatch{{{}, layerOf(Pen::Hatch).style.width}, leansBack ? 3 * pi / 4 : pi / 4, spacing};
    const bool isThin = thickness < 0.4;
    add({Area{.region = region, .fill = isThin ? layerOf(Pen::Hatch).style.colour : std::nullopt, .hatches = {hatch}},
         layerOf(Pen::Hatch).name});
    for (const Loop& loop : loopsOf(region))
        draw(closed(loop), Pen::Cut);
}

void Canvas::fill(const Loop& loop, Pen pen)
{
    add({Area{.region = makeRegion(loop), .fill = layerOf(pen).style.colour.value_or(Colour())}, layerOf(pen).name});
}

void Canvas::write(Text text, Pen pen)
{
    if (!text.text.empty())
        add({std::move(text), layerOf(pen).name});
}

void Canvas::add(Graphic graphic)
{
    if (const auto* stroke = std::get_if<Stroke>(&graphic.figure)) {
        note(*stroke);
    } else if (const auto* text = std::get_if<Text>(&graphic.figure)) {
        reserve(quadOf(*text));
    } else if (const auto* callout = std::get_if<Callout>(&graphic.figure)) {
        for (const auto* strokes : {&callout->lines, &callout->extensionLines})
            for (const Stroke& line : *strokes)
                note(line);
        for (const Text& label : callout->texts)
            reserve(quadOf(label));
    } else if (const Box3 box = boundsOf(graphic); !box.isEmpty()) {
        bounds_ = united(bounds_, flat(box));
    }
    graphics_.push_back(std::move(graphic));
}

void Canvas::add(Callout callout, Pen pen)
{
    add({std::move(callout), layerOf(pen).name});
}

void Canvas::note(const Stroke& stroke)
{
    const std::vector<Vec3> points = pointsOf(stroke, 0.3);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec2 from = flat(points[i - 1]);
        const Vec2 along = flat(points[i]) - from;
        bounds_.add(from);
        bounds_.add(from + along);
        // Each piece is filed under its middle, so it reaches less than half a cell beyond its own.
        const int pieces = static_cast<int>(std::min(norm(along) / cellSize, 1000.0)) + 1;
        for (int piece = 0; piece < pieces; ++piece) {
            const Vec2 middle = from + along * ((piece + 0.5) / pieces);
            const Vec2 half = along * (0.5 / pieces);
            cells_[keyOf(cellOf(middle.x), cellOf(middle.y))].segments.push_back({middle - half, middle + half});
        }
    }
}

void Canvas::reserve(const Quad& quad)
{
    const Box2 box = boxAround(quad);
    bounds_ = united(bounds_, box);
    forEachCell(box, [&](std::int64_t key) { cells_[key].quads.push_back(static_cast<std::uint32_t>(quads_.size())); });
    quads_.push_back(quad);
}

std::vector<std::uint32_t> Canvas::quadsNear(const Box2& box) const
{
    std::vector<std::uint32_t> near;
    forEachCell(box, [&](std::int64_t key) {
        if (const auto cell = cells_.find(key); cell != cells_.end())
            near.insert(near.end(), cell->second.quads.begin(), cell->second.quads.end());
    });
    return near;
}

bool Canvas::isFree(const Quad& quad) const
{
    const Box2 box = boxAround(quad);
    if (!holds(limits_, box))
        return false;
    const std::vector<std::uint32_t> near = quadsNear(box);
    return std::none_of(near.begin(), near.end(), [&](std::uint32_t index) { return overlap(quad, quads_[index]); });
}

double Canvas::clutterIn(const Quad& quad) const
{
    double length = 0;
    forEachCell(grown(boxAround(quad), cellSize / 2), [&](std::int64_t key) {
        if (const auto cell = cells_.find(key); cell != cells_.end())
            for (const auto& [from, to] : cell->second.segments)
                if (const double share = crossing(quad, from, to).length(); share > 0)
                    length += share * norm(to - from);
    });
    return length;
}

const Spot* Canvas::choose(std::span<const Spot> spots) const
{
    constexpr double costOfCrossingLabel = 15;
    const Spot* best = nullptr;
    double least = infinity;
    for (const Spot& spot : spots) {
        double cost = spot.cost;
        if (spot.room && cost < least)
            cost += isFree(*spot.room) ? clutterIn(*spot.room) : infinity;
        for (std::size_t i = 0; i < spot.texts.size() && cost < least; ++i) {
            const Quad quad = quadOf(spot.texts[i]);
            cost += isFree(quad) ? clutterIn(quad) : infinity;
        }
        for (std::size_t i = 1; i < spot.leader.size() && cost < least; ++i) {
            const std::array ends{spot.leader[i - 1].point, spot.leader[i].point};
            for (const std::uint32_t index : quadsNear(boxAround(ends)))
                cost += crossing(quads_[index], ends[0], ends[1]).length() > 0 ? costOfCrossingLabel : 0;
            const Vec2 aside = perpendicular(normalized(ends[1] - ends[0])) * 0.4;
            cost += clutterIn({ends[0] - aside, ends[1] - aside, ends[1] + aside, ends[0] + aside});
        }
        if (cost < least) {
            least = cost;
            best = &spot;
        }
    }
    return best;
}

std::vector<Spot> Canvas::spotsAround(Vec2 target, const std::vector<std::string>& lines, double height)
{
    std::vector<Spot> spots;
    const double pitch = linePitch * height;
    for (const double reach : {5.0, 8.0, 12.0, 17.0, 23.0, 30.0, 40.0, 54.0})
        for (const double degrees : {45, 135, -45, -135, 20, 160, -20, -160, 70, 110, -70, -110}) {
            const Vec2 way{std::cos(degrees * pi / 180), std::sin(degrees * pi / 180)};
            const Vec2 knee = target + way * reach;
            const Vec2 shelf{way.x > 0 ? 1.5 : -1.5, 0};
            Spot spot{.leader = {{knee + shelf}, {knee}, {target}}, .cost = reach / 4};
            double rise = way.y > 0 ? pitch * static_cast<double>(lines.size() - 1) : 0;
            for (const std::string& line : lines) {
                spot.texts.push_back(
                    textAt(line, knee + shelf * 1.4 + Vec2{0, rise}, height, way.x > 0 ? Across::Left : Across::Right));
                rise -= pitch;
            }
            spots.push_back(std::move(spot));
        }
    return spots;
}

bool Canvas::label(std::span<const Spot> spots, const std::vector<Pen>& pens)
{
    const Spot* spot = choose(spots);
    if (!spot)
        return false;
    std::size_t written = 0;
    if (const Line& leader = spot->leader; !leader.empty()) {
        const Vec2 tip = leader.back().point;
        add({.kind = Callout::Kind::Leader,
             .lines = {strokeOf(leader, Pen::Dimensions)},
             .terminators = {arrowAt(tip, tip - leader[leader.size() - 2].point)},
             .texts = {spot->texts[written++]}},
            pens.front());
    }
    for (; written < spot->texts.size(); ++written)
        write(spot->texts[written], pens[std::min(written, pens.size() - 1)]);
    return true;
}

std::vector<Stroke> Canvas::brokenAtLabels(const Stroke& stroke) const
{
    const Path* path = std::get_if<Path>(&stroke.curve);
    if (!path || path->size() < 2 ||
        std::any_of(path->begin(), path->end(), [](const PathPoint& point) { return point.via.has_value(); }))
        return {stroke};
    const Line line = lineOf(*path);
    std::vector<Interval> gaps;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const std::array ends{line[i].point, line[i + 1].point};
        for (const std::uint32_t index : quadsNear(boxAround(ends)))
            if (const Interval shares = crossing(quads_[index], ends[0], ends[1]); shares.length() > 0)
                gaps.push_back({static_cast<double>(i) + shares.from, static_cast<double>(i) + shares.to});
    }
    std::vector<Stroke> pieces;
    for (const Line& piece : brokenAt(line, std::move(gaps)))
        pieces.push_back({pathOf(piece), stroke.style});
    return pieces;
}

std::vector<Graphic> Canvas::finish(Vec2 shift) const
{
    const auto yields = [](const std::string& layer) {
        return layer == layerOf(Pen::Grid).name || layer == layerOf(Pen::Levels).name ||
               layer == layerOf(Pen::Hidden).name;
    };
    const Transform move{lifted(shift)};
    std::vector<Graphic> result;
    result.reserve(graphics_.size());
    for (Graphic graphic : graphics_) {
        if (const auto* stroke = std::get_if<Stroke>(&graphic.figure); stroke && yields(graphic.layer)) {
            for (Stroke& piece : brokenAtLabels(*stroke))
                result.push_back(transformed({std::move(piece), graphic.layer}, move));
            continue;
        }
        if (auto* callout = std::get_if<Callout>(&graphic.figure))
            for (const Stroke& line : std::exchange(callout->extensionLines, {}))
                for (Stroke& piece : brokenAtLabels(line))
                    callout->extensionLines.push_back(std::move(piece));
        result.push_back(transformed(std::move(graphic), move));
    }
    return result;
}

} // namespace gusset::drawing
