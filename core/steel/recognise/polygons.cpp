#include "core/steel/recognise/polygons.h"

#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"

#include <set>

namespace gusset::recognise {
namespace {

Vec2 cornerAt(const Polygon& polygon, std::size_t i)
{
    return polygon[i % polygon.size()];
}

template <typename Visit>
void forEachEdge(const Figure& figure, Visit visit)
{
    for (std::size_t loop = 0; loop <= figure.holes.size(); ++loop) {
        const Polygon& polygon = loop == 0 ? figure.outer : figure.holes[loop - 1];
        for (std::size_t i = 0; i < polygon.size(); ++i)
            visit(polygon[i], cornerAt(polygon, i + 1));
    }
}

/// How far the polygon's chords lie from the curve on which `distance` is zero. Empty unless it stands for that curve.
template <typename Distance>
std::optional<double> sagFrom(const Polygon& polygon, Distance distance, double slack, Chords chords)
{
    double deepest = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 next = cornerAt(polygon, i + 1);
        const double sag = std::abs(distance((polygon[i] + next) / 2));
        if (std::abs(distance(polygon[i])) > slack || sag > mostSagOf(norm(next - polygon[i]), chords))
            return std::nullopt;
        deepest = std::max(deepest, sag);
    }
    return deepest;
}

/// How far a corner may lie from an arc of this radius.
double slackOf(double radius, Chords chords)
{
    return chords == Chords::Coarse ? std::clamp(0.03 * radius, 2 * noise, 1.0) : 2 * noise;
}

std::optional<Circle> withTidyDiameter(std::optional<Circle> circle)
{
    if (circle)
        circle->radius = tidied(2 * circle->radius) / 2;
    return circle;
}

Loop loopOf(const Polygon& polygon)
{
    Loop loop;
    for (const Vec2 point : polygon)
        loop.push_back({point});
    return loop;
}

void startAtLongestEdge(Polygon& polygon)
{
    std::size_t longest = 0;
    const auto lengthAt = [&](std::size_t i) { return norm(cornerAt(polygon, i + 1) - polygon[i]); };
    for (std::size_t i = 0; i < polygon.size(); ++i)
        longest = lengthAt(i) > lengthAt(longest) + noise ? i : longest;
    std::rotate(polygon.begin(), polygon.begin() + static_cast<std::ptrdiff_t>(longest), polygon.end());
}

Loop withArcs(const Polygon& polygon)
{
    if (const auto circle = circleOf(polygon))
        return circleLoop(circle->centre, circle->radius);
    Loop loop = loopWithArcs(polygon, noise);
    for (Vertex& vertex : loop)
        vertex.point = {tidied(vertex.point.x), tidied(vertex.point.y)};
    return loop;
}

std::optional<HoleOutline> roundOf(const Polygon& polygon, Chords chords)
{
    const double slack = slackOf(boxOf(polygon).size().x / 2, chords);
    const std::optional<Circle> circle = withTidyDiameter(gusset::circleOf(polygon, slack, chords));
    if (!circle)
        return std::nullopt;
    HoleOutline round{{.height = 2 * circle->radius, .length = 2 * circle->radius}, circle->centre};
    for (std::size_t i = 0; i < polygon.size(); ++i)
        round.sag =
            std::max(round.sag, circle->radius - norm((polygon[i] + cornerAt(polygon, i + 1)) / 2 - circle->centre));
    return round;
}

/// With one straight side from `from` to `to`, and the rest of the polygon to the left of it.
std::optional<HoleOutline> oblongOn(const Polygon& polygon, Vec2 from, Vec2 to, Chords chords)
{
    const Vec2 along = normalized(to - from);
    Box2 box;
    for (const Vec2 point : polygon)
        box.add({dot(point - from, along), cross(along, point - from)});
    const double side = norm(to - from);
    const double height = box.size().y;
    const Vec2 centre = (from + to) / 2 + perpendicular(along) * box.centre().y;
    for (const double radius : {height / 2, (box.size().x - side) / 2}) {
        const Vec2 half{side / 2, height / 2 - radius};
        const auto distance = [&](Vec2 point) {
            const Vec2 out = Vec2{std::abs(dot(point - centre, along)), std::abs(cross(along, point - centre))} - half;
            return norm(Vec2{std::max(out.x, 0.0), std::max(out.y, 0.0)}) + std::min(std::max(out.x, out.y), 0.0) -
                   radius;
        };
        const std::optional<double> sag = sagFrom(polygon, distance, slackOf(radius, chords), chords);
        if (half.y < 0 || !sag || (radius > noise && polygon.size() < fewestSidesOfCircle))
            continue;
        const bool isSlot = half.y < 2 * noise && radius > noise;
        return HoleOutline{{.form = isSlot ? Holes::Form::Slotted : Holes::Form::Rectangular,
                            .height = tidied(height),
                            .length = tidied(side + 2 * radius),
                            .radius = isSlot || radius < noise ? 0 : tidied(radius)},
                           centre,
                           along,
                           *sag};
    }
    return std::nullopt;
}

} // namespace

double tidied(double size)
{
    for (const double step : {1.0, inch / 16, 0.1, 0.0254})
        if (std::abs(std::remainder(size, step)) < (step < 0.1 ? 3e-4 : 3e-3))
            return std::round(std::round(size / step) * step * 1e6) / 1e6 + 0.0;
    return std::round(size * 1e4) / 1e4 + 0.0;
}

double areaOf(const Polygon& polygon)
{
    double twice = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i)
        twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    return twice / 2;
}

Box2 boxOf(const Polygon& polygon)
{
    Box2 box;
    for (const Vec2 point : polygon)
        box.add(point);
    return box;
}

Polygon simplified(const Polygon& polygon, double straight)
{
    if (polygon.size() < 3)
        return polygon;
    // The point furthest from any other is a true corner.
    const auto start = static_cast<std::size_t>(
        std::ranges::max_element(polygon, {}, [&](Vec2 point) { return norm(point - polygon[0]); }) - polygon.begin());
    Polygon corners;
    for (std::size_t from = start; from < start + polygon.size();) {
        corners.push_back(cornerAt(polygon, from));
        const auto isStraightTo = [&](std::size_t to) {
            for (std::size_t i = from + 1; i < to; ++i)
                if (distanceToSegment(cornerAt(polygon, i), corners.back(), cornerAt(polygon, to)) > straight)
                    return false;
            return true;
        };
        std::size_t to = from + 1;
        while (to < start + polygon.size() && isStraightTo(to + 1))
            ++to;
        from = to;
    }
    return corners;
}

Polygon convexHull(Polygon points)
{
    std::ranges::sort(points, {}, [](Vec2 point) { return std::pair(point.x, point.y); });
    Polygon hull;
    for (int side = 0; side < 2 && !points.empty(); ++side) {
        const std::size_t first = hull.size();
        for (const Vec2 point : points) {
            while (hull.size() >= first + 2 && cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return simplified(hull);
}

Figure figureOf(const Region& region)
{
    constexpr double deviation = 0.05;
    Figure figure{simplified(flattened(region.outer, deviation))};
    for (const Loop& hole : region.holes)
        figure.holes.push_back(simplified(flattened(hole, deviation)));
    return figure;
}

std::vector<Polygon> fused(const std::vector<Polygon>& loops)
{
    constexpr double touching = noise / 5;
    Polygon points;
    const auto numberOf = [&](Vec2 point) {
        const auto known = std::ranges::find_if(points, [&](Vec2 other) { return norm(other - point) < touching; });
        const auto number = static_cast<std::size_t>(known - points.begin());
        if (known == points.end())
            points.push_back(point);
        return number;
    };
    std::vector<std::pair<std::size_t, std::size_t>> whole;
    for (const Polygon& loop : loops)
        for (std::size_t i = 0; i < loop.size(); ++i)
            whole.push_back({numberOf(loop[i]), numberOf(cornerAt(loop, i + 1))});

    // Edges are split at the corners that lie on them, and those that run both ways cancel.
    std::multiset<std::pair<std::size_t, std::size_t>> edges;
    for (const auto& [from, to] : whole) {
        std::vector<std::pair<double, std::size_t>> stops;
        for (std::size_t i = 0; i < points.size(); ++i)
            if (distanceToSegment(points[i], points[from], points[to]) < touching)
                stops.emplace_back(norm(points[i] - points[from]), i);
        std::ranges::sort(stops);
        for (std::size_t i = 1; i < stops.size(); ++i)
            if (const auto twin = edges.find({stops[i].second, stops[i - 1].second}); twin != edges.end())
                edges.erase(twin);
            else
                edges.emplace(stops[i - 1].second, stops[i].second);
    }
    std::vector<Polygon> outlines;
    while (!edges.empty()) {
        Polygon outline;
        for (std::size_t at = edges.begin()->first;;) {
            const auto edge = edges.lower_bound({at, 0});
            if (edge == edges.end() || edge->first != at)
                break;
            outline.push_back(points[at]);
            at = edge->second;
            edges.erase(edge);
        }
        outlines.push_back(simplified(outline));
    }
    return outlines;
}

std::vector<Figure> figuresOf(const std::vector<Polygon>& loops)
{
    constexpr double leastArea = 0.01;
    std::vector<Figure> figures;
    for (const Polygon& loop : loops)
        if (areaOf(loop) > leastArea)
            figures.push_back({loop});
    std::ranges::stable_sort(figures, {}, [](const Figure& figure) { return areaOf(figure.outer); });
    for (const Polygon& loop : loops) {
        const auto holds = [&](const Figure& figure) {
            return areaOf(figure.outer) > -areaOf(loop) && contains({loopOf(figure.outer)}, loop.front());
        };
        if (areaOf(loop) < -leastArea)
            if (const auto host = std::ranges::find_if(figures, holds); host != figures.end())
                host->holes.push_back(loop);
    }
    return figures;
}

bool isNearEdge(const Figure& figure, Vec2 point, double reach)
{
    const auto isNear = [&](const Polygon& polygon) {
        for (std::size_t i = 0, before = polygon.size() - 1; i < polygon.size(); before = i++) {
            const auto [from, to] = std::pair(polygon[before], polygon[i]);
            if (point.x > std::min(from.x, to.x) - reach && point.x < std::max(from.x, to.x) + reach &&
                point.y > std::min(from.y, to.y) - reach && point.y < std::max(from.y, to.y) + reach &&
                distanceToSegment(point, from, to) < reach)
                return true;
        }
        return false;
    };
    return isNear(figure.outer) || std::ranges::any_of(figure.holes, isNear);
}

bool isSameFigure(const Figure& measured, const Figure& drawn)
{
    bool isSame = measured.holes.size() == drawn.holes.size();
    forEachEdge(measured, [&](Vec2 corner, Vec2) { isSame = isSame && isNearEdge(drawn, corner, plainSag); });
    const double thinnest = std::min(boxOf(measured.outer).size().x, boxOf(measured.outer).size().y);
    forEachEdge(drawn, [&](Vec2 corner, Vec2) {
        bool isNear = !isSame;
        forEachEdge(measured, [&](Vec2 from, Vec2 to) {
            isNear = isNear || distanceToSegment(corner, from, to) <
                                   (norm(to - from) < thinnest / 3 ? mostSagOf(norm(to - from)) : plainSag);
        });
        isSame = isSame && isNear;
    });
    return isSame;
}

std::optional<Circle> arcAmong(Polygon hull)
{
    startAtLongestEdge(hull);
    std::rotate(hull.begin(), hull.begin() + 1, hull.end());
    std::optional<Circle> circle = circleThrough(hull, 2 * noise);
    if (!circle && hull.size() >= 7)
        circle = circleThrough(std::span(hull).subspan(1, hull.size() - 2), 2 * noise);
    return withTidyDiameter(circle);
}

std::optional<Circle> circleOf(const Polygon& polygon)
{
    return withTidyDiameter(gusset::circleOf(polygon, 2 * noise));
}

Region plainRegionOf(const Figure& figure)
{
    Region region{loopOf(figure.outer)};
    for (const Polygon& hole : figure.holes)
        region.holes.push_back(loopOf(hole));
    return region;
}

Region withArcs(const Figure& figure)
{
    std::vector<Loop> holes;
    for (const Polygon& hole : figure.holes)
        holes.push_back(withArcs(hole));
    return makeRegion(withArcs(figure.outer), std::move(holes));
}

std::optional<HoleOutline> holeOutlineOf(const Polygon& polygon, Chords chords)
{
    if (polygon.size() < 4)
        return std::nullopt;
    if (const auto round = roundOf(polygon, chords))
        return round;
    std::optional<HoleOutline> found;
    for (std::size_t i = 0; i < polygon.size() && polygon.size() < 500; ++i) {
        const auto oblong = oblongOn(polygon, polygon[i], cornerAt(polygon, i + 1), chords);
        if (oblong && (!found || oblong->size.length > found->size.length + noise))
            found = oblong;
    }
    return found;
}

} // namespace gusset::recognise
