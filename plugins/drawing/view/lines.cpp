#include "plugins/drawing/view/lines.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/arcs.h"
#include "core/geometry/plane/contour.h"

#include <map>
#include <utility>

namespace gusset::drawing {
namespace {

constexpr double samePoint = 0.01;

using PointKey = std::pair<long long, long long>;

PointKey keyOf(Vec2 point)
{
    // The odd offset keeps round coordinates off the borders between keys.
    return {std::llround(point.x / samePoint + 0.137), std::llround(point.y / samePoint + 0.137)};
}

void reverse(Line& line)
{
    std::reverse(line.begin(), line.end());
    for (std::size_t i = 0; i < line.size(); ++i)
        line[i].bulge = i + 1 < line.size() ? -line[i + 1].bulge : 0;
}

bool runsOn(const Vertex& before, const Vertex& at, Vec2 after)
{
    const Vec2 in = at.point - before.point;
    const Vec2 out = after - at.point;
    return before.bulge == 0 && at.bulge == 0 && dot(in, out) >= 0 && std::abs(cross(in, out)) <= 2e-3 * norm(in + out);
}

Line straightened(const Line& line)
{
    Line result{line.front()};
    for (std::size_t i = 1; i < line.size(); ++i)
        if (i + 1 == line.size() || !runsOn(result.back(), line[i], line[i + 1].point))
            result.push_back(line[i]);
    if (result.size() > 3 && keyOf(result.front().point) == keyOf(result.back().point) &&
        runsOn(result[result.size() - 2], result[0], result[1].point)) {
        result.erase(result.begin());
        result.back().point = result.front().point;
    }
    return result;
}

/// Where an edge lies: on which straight line and which part of it, or on which arc.
struct Track {
    std::array<long long, 5> key{};
    Interval span{0, 1};
    bool isReversed = false;
};

Track trackOf(const Vertex& from, Vec2 to)
{
    constexpr double grain = 0.05;
    const auto step = [](double value) { return std::llround(value / grain + 0.137); };
    if (from.bulge != 0) {
        const Vec2 middle = midpointOf(from, to);
        const Vec2 centre = arcOf(from, to).centre;
        return {{1, step(middle.x), step(middle.y), step(centre.x + centre.y), step(norm(to - from.point))}};
    }
    Vec2 along = normalized(to - from.point);
    const bool isReversed = dot(along, {0.8, 0.59}) < 0;
    along = isReversed ? -along : along;
    const double start = dot(from.point, along);
    const double end = dot(to, along);
    return {{0, step(along.x * 100), step(along.y * 100), step(cross(along, to)), 0},
            {std::min(start, end), std::max(start, end)},
            isReversed};
}

} // namespace

Line reduced(Line line, double scale)
{
    for (Vertex& vertex : line)
        vertex.point = vertex.point / scale;
    return line;
}

Region reduced(const Region& region, double scale)
{
    Region result{reduced(region.outer, scale)};
    for (const Loop& hole : region.holes)
        result.holes.push_back(reduced(hole, scale));
    return result;
}

void Interval::keepWhere(double value, double slope)
{
    if (slope > 0)
        from = std::max(from, -value / slope);
    else if (slope < 0)
        to = std::min(to, -value / slope);
    else if (value < 0)
        to = -infinity;
}

std::vector<Interval> merged(std::vector<Interval> intervals, double gap)
{
    std::sort(intervals.begin(), intervals.end(), [](Interval a, Interval b) { return a.from < b.from; });
    std::vector<Interval> result;
    for (const Interval next : intervals)
        if (result.empty() || next.from > result.back().to + gap)
            result.push_back(next);
        else
            result.back().to = std::max(result.back().to, next.to);
    return result;
}

std::vector<Interval> without(Interval whole, std::span<const Interval> cuts)
{
    std::vector<Interval> rest;
    for (const Interval cut : cuts) {
        if (const double end = std::min(cut.from, whole.to); end > whole.from)
            rest.push_back({whole.from, end});
        whole.from = std::max(whole.from, cut.to);
    }
    if (whole.length() > 0)
        rest.push_back(whole);
    return rest;
}

Line lineOf(const Path& path)
{
    Line line;
    for (const PathPoint& next : path) {
        if (next.via && !line.empty())
            line.back().bulge = bulgeThrough(line.back().point, flat(*next.via), flat(next.point));
        line.push_back({flat(next.point)});
    }
    return line;
}

Path pathOf(const Line& line)
{
    Path path;
    path.reserve(line.size());
    for (std::size_t i = 0; i < line.size(); ++i) {
        path.push_back({lifted(line[i].point)});
        if (i > 0 && line[i - 1].bulge != 0)
            path.back().via = lifted(midpointOf(line[i - 1], line[i].point));
    }
    return path;
}

Line closed(Loop loop)
{
    if (!loop.empty())
        loop.push_back({loop.front().point});
    return loop;
}

std::vector<Line> rimsOf(std::span<const Region> regions)
{
    std::vector<Line> rims;
    for (const Region& region : regions)
        for (const Loop& loop : loopsOf(region))
            rims.push_back(closed(loop));
    return rims;
}

Vec2 pointAt(const Line& line, double place)
{
    const std::size_t i = std::min(static_cast<std::size_t>(place), line.size() - 2);
    const double share = place - static_cast<double>(i);
    if (share == 0 || isStraight(line[i], line[i + 1].point))
        return line[i].point + (line[i + 1].point - line[i].point) * share;
    const Arc arc = arcOf(line[i], line[i + 1].point);
    const double angle = arc.startAngle + arc.sweep * share;
    return arc.centre + Vec2{std::cos(angle), std::sin(angle)} * arc.radius;
}

Line stretchOf(const Line& line, Interval places)
{
    Line stretch;
    for (double place = places.from; place < places.to;) {
        const double next = std::min(std::floor(place) + 1, places.to);
        const double bulge = line[static_cast<std::size_t>(place)].bulge;
        stretch.push_back({pointAt(line, place), std::tan(std::atan(bulge) * (next - place))});
        place = next;
    }
    stretch.push_back({pointAt(line, places.to)});
    return stretch;
}

std::vector<Line> brokenAt(const Line& line, std::vector<Interval> gaps)
{
    std::vector<Line> stretches;
    for (const Interval places : without({0, static_cast<double>(line.size() - 1)}, merged(std::move(gaps), 0)))
        stretches.push_back(stretchOf(line, places));
    return stretches;
}

std::vector<double> chordPlaces(const Line& line)
{
    std::vector<double> places{0};
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        int count = 1;
        if (!isStraight(line[i], line[i + 1].point)) {
            const Arc arc = arcOf(line[i], line[i + 1].point);
            count = std::max(1, chordCount(arc.radius, std::abs(arc.sweep)));
        }
        for (int chord = 1; chord <= count; ++chord)
            places.push_back(static_cast<double>(i) + static_cast<double>(chord) / count);
    }
    return places;
}

Box2 boxOf(const Line& line)
{
    Box2 box;
    for (std::size_t i = 0; i < line.size(); ++i) {
        box.add(line[i].point);
        if (i + 1 == line.size() || isStraight(line[i], line[i + 1].point))
            continue;
        const Arc arc = arcOf(line[i], line[i + 1].point);
        for (const Vec2 way : {Vec2{1, 0}, {0, 1}, {-1, 0}, {0, -1}})
            if (const Vec2 extreme = arc.centre + way * arc.radius;
                cross(line[i + 1].point - line[i].point, extreme - line[i].point) * line[i].bulge < 0)
                box.add(extreme);
    }
    return box;
}

double distanceTo(const Line& line, Vec2 point)
{
    double least = norm(line.back().point - point);
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const Vec2 from = line[i].point;
        const Vec2 along = line[i + 1].point - from;
        least = std::min(least, norm(point - from));
        if (isStraight(line[i], line[i + 1].point)) {
            if (const double share = dot(point - from, along); share > 0 && share < dot(along, along))
                least = std::min(least, std::abs(cross(normalized(along), point - from)));
        } else if (const Arc arc = arcOf(line[i], line[i + 1].point);
                   cross(along, arc.centre + normalized(point - arc.centre) * arc.radius - from) * line[i].bulge < 0) {
            least = std::min(least, std::abs(norm(point - arc.centre) - arc.radius));
        }
    }
    return least;
}

std::vector<Line> chained(std::vector<Line> lines)
{
    std::multimap<PointKey, std::size_t> ends;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        ends.emplace(keyOf(lines[i].front().point), i);
        ends.emplace(keyOf(lines[i].back().point), i);
    }
    const auto extend = [&](Line& chain) {
        const PointKey key = keyOf(chain.back().point);
        for (auto [end, last] = ends.equal_range(key); end != last; ++end) {
            Line next = std::exchange(lines[end->second], {});
            if (next.empty())
                continue;
            if (keyOf(next.front().point) != key)
                reverse(next);
            chain.pop_back();
            chain.insert(chain.end(), next.begin(), next.end());
            return true;
        }
        return false;
    };
    std::vector<Line> chains;
    for (Line& line : lines) {
        Line chain = std::exchange(line, {});
        if (chain.empty())
            continue;
        for (int side = 0; side < 2; ++side) {
            while (extend(chain)) {
            }
            reverse(chain);
        }
        chains.push_back(straightened(chain));
    }
    return chains;
}

Line withArcs(const Line& line)
{
    std::vector<Vec2> points;
    for (const Vertex& vertex : line)
        points.push_back(vertex.point);
    if (points.size() <= 4 || keyOf(points.front()) != keyOf(points.back()))
        return lineWithArcs(points, samePoint / 2);
    points.pop_back();
    return closed(loopWithArcs(std::move(points), samePoint / 2));
}

std::vector<Line> withoutRepeats(const std::vector<Line>& lines, const std::vector<Line>& drawn)
{
    std::map<decltype(Track::key), std::vector<Interval>> taken;
    std::vector<Line> result;
    for (const std::vector<Line>* list : {&drawn, &lines})
        for (const Line& line : *list)
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                if (norm(line[i + 1].point - line[i].point) < samePoint)
                    continue;
                const Track track = trackOf(line[i], line[i + 1].point);
                std::vector<Interval>& spans = taken[track.key];
                const auto placeOf = [&](double along) {
                    const double share = (along - track.span.from) / track.span.length();
                    return static_cast<double>(i) + (track.isReversed ? 1 - share : share);
                };
                for (const Interval rest : list == &lines ? without(track.span, spans) : std::vector<Interval>())
                    if (const double a = placeOf(rest.from), b = placeOf(rest.to); rest.length() > 0.1)
                        result.push_back(stretchOf(line, {std::min(a, b), std::max(a, b)}));
                spans.push_back(track.span);
                spans = merged(std::move(spans), samePoint);
            }
    return chained(std::move(result));
}

} // namespace gusset::drawing
