#include "core/geometry/hidden_lines/strokes.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"

#include <tuple>

namespace gusset {
namespace {

/// Strokes nearer than this are one, and a shorter one is none.
constexpr double hair = 0.01;

using Curve = std::function<Vec2(double)>;
using Span = std::pair<double, double>;

double angleOf(Vec2 direction)
{
    const double angle = std::atan2(direction.y, direction.x);
    return angle < 0 ? angle + 2 * pi : angle;
}

/// The point of the curve that lies furthest in a direction, looked for around its furthest sample.
Vec2 extremeOf(const Curve& pointAt, std::span<const Vec2> samples, Vec2 direction)
{
    const auto reach = [&](Vec2 point) { return dot(point, direction); };
    const auto best = std::ranges::max_element(samples, {}, reach);
    const double step = 1 / static_cast<double>(samples.size() - 1);
    double low = std::max(0.0, static_cast<double>(best - samples.begin() - 1) * step);
    double high = std::min(1.0, static_cast<double>(best - samples.begin() + 1) * step);
    while (high - low > 1e-6) {
        const double third = (high - low) / 3;
        if (reach(pointAt(low + third)) < reach(pointAt(high - third)))
            low += third;
        else
            high -= third;
    }
    return std::ranges::max(*best, pointAt(low), {}, reach);
}

bool addAsLine(std::vector<Stroke>& strokes, const Curve& pointAt, std::span<const Vec2> samples)
{
    const Vec2 way = std::ranges::max(samples, {}, [&](Vec2 point) { return norm(point - samples[0]); }) - samples[0];
    if (norm(way) < hair)
        return true;
    if (std::ranges::any_of(samples,
                            [&](Vec2 p) { return std::abs(cross(way, p - samples[0])) > hair / 4 * norm(way); }))
        return false;
    addLine(strokes, extremeOf(pointAt, samples, -way), extremeOf(pointAt, samples, way));
    return true;
}

/// Anticlockwise from `start`.
void addSweep(std::vector<Stroke>& strokes, const Circle& circle, Vec2 start, double sweep)
{
    const auto [centre, radius] = circle;
    const double round = 2 * pi * radius;
    const double from = angleOf(start - centre) * radius;
    const double to = from + sweep * radius;
    strokes.push_back({centre, {}, radius, from, std::min(to, round)});
    if (to > round)
        strokes.push_back({centre, {}, radius, 0, std::min(to - round, round)});
}

bool addAsArc(std::vector<Stroke>& strokes, std::span<const Vec2> samples)
{
    const std::size_t third = samples.size() / 3;
    const auto turn = turnOf(lifted(samples[0]), {lifted(samples[2 * third]), lifted(samples[third])});
    if (!turn)
        return false;
    const Vec2 centre = fromAbove(turn->centre);
    const double radius = norm(samples[0] - centre);
    double sweep = 0;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        const Vec2 before = samples[i - 1] - centre;
        const Vec2 here = samples[i] - centre;
        const double step = std::atan2(cross(before, here), dot(before, here));
        if (std::abs(norm(here) - radius) > hair / 4 || step * sweep < 0)
            return false;
        sweep += step;
    }
    addSweep(strokes, {centre, radius}, sweep > 0 ? samples.front() : samples.back(), std::abs(sweep));
    return true;
}

void addChords(std::vector<Stroke>& strokes, const Curve& pointAt, Span span, std::uint32_t curve)
{
    const auto [low, high] = span;
    const Vec2 from = pointAt(low);
    const Vec2 to = pointAt(high);
    const Vec2 middle = pointAt((low + high) / 2);
    if (high - low < 1e-3 || !(std::abs(cross(to - from, middle - from)) > strokeDeviation * norm(to - from)))
        return addLine(strokes, from, to, curve);
    addChords(strokes, pointAt, {low, (low + high) / 2}, curve);
    addChords(strokes, pointAt, {(low + high) / 2, high}, curve);
}

Box3 boxOf(const Stroke& stroke)
{
    Box3 box;
    box.add(lifted(stroke.at(stroke.from)));
    box.add(lifted(stroke.at(stroke.to)));
    for (int quarter = 1; quarter < 4 && stroke.radius > 0; ++quarter)
        box.add(lifted(stroke.at(std::clamp(quarter * pi / 2 * stroke.radius, stroke.from, stroke.to))));
    return box;
}

/// Where `other` lies along the line or circle of `stroke`; empty if it lies elsewhere.
std::optional<Span> spanOn(const Stroke& stroke, const Stroke& other)
{
    if (stroke.radius > 0 || other.radius > 0) {
        if (std::min(stroke.radius, other.radius) == 0 ||
            norm(stroke.origin - other.origin) + std::abs(stroke.radius - other.radius) > hair)
            return std::nullopt;
        return Span{other.from * stroke.radius / other.radius, other.to * stroke.radius / other.radius};
    }
    // The longer gives the surer direction.
    const bool isLonger = stroke.to - stroke.from >= other.to - other.from;
    const Stroke& longer = isLonger ? stroke : other;
    const Stroke& shorter = isLonger ? other : stroke;
    for (const double end : {shorter.from, shorter.to})
        if (std::abs(cross(longer.direction, shorter.at(end) - longer.origin)) > hair)
            return std::nullopt;
    const auto along = [&](double end) { return dot(other.at(end) - stroke.origin, stroke.direction); };
    return std::minmax({along(other.from), along(other.to)});
}

class StrokeIndex {
public:
    explicit StrokeIndex(const std::vector<Stroke>& strokes)
    {
        std::vector<Box3> boxes;
        for (const Stroke& stroke : strokes)
            boxes.push_back(boxOf(stroke));
        tree_ = BoxTree(boxes);
    }

    std::vector<std::uint32_t> near(const Stroke& stroke) const
    {
        const Box3 own = boxOf(stroke);
        std::vector<std::uint32_t> found;
        tree_.search([&](const Box3& box) { return -thicknessOf(overlapOf(own, box)); }, 4 * strokeDeviation,
                     [&](std::uint32_t index) { found.push_back(index); });
        Watch::spend(10 + found.size());
        return found;
    }

private:
    BoxTree tree_;
};

/// Each stroke, the longest first, takes in those that continue or overlap it.
std::vector<Stroke> united(std::vector<Stroke> strokes)
{
    std::ranges::sort(strokes, {}, [](const Stroke& s) {
        return std::tuple(s.from - s.to, s.origin.x, s.origin.y, s.direction.x, s.direction.y, s.radius, s.from);
    });
    const StrokeIndex index(strokes);
    std::vector<bool> isTaken(strokes.size());
    std::vector<Stroke> result;
    for (std::uint32_t seed = 0; seed < strokes.size(); ++seed) {
        if (isTaken[seed])
            continue;
        isTaken[seed] = true;
        Stroke& whole = result.emplace_back(strokes[seed]);
        for (std::vector members{seed}; !members.empty();) {
            const Stroke& member = strokes[members.back()];
            members.pop_back();
            for (const std::uint32_t next : index.near(member)) {
                const auto span = isTaken[next] ? std::nullopt : spanOn(whole, strokes[next]);
                if (!span || span->first > whole.to + hair || span->second < whole.from - hair)
                    continue;
                whole.from = std::min(whole.from, span->first);
                whole.to = std::max(whole.to, span->second);
                isTaken[next] = true;
                members.push_back(next);
            }
        }
    }
    return result;
}

double distanceTo(const Stroke& stroke, Vec2 point)
{
    const Vec2 offset = point - stroke.origin;
    const double along = stroke.radius > 0 ? angleOf(offset) * stroke.radius : dot(offset, stroke.direction);
    return norm(point - stroke.at(std::clamp(along, stroke.from, stroke.to)));
}

/// Two curves that look alike from above may have different chords.
bool runsAlong(const Stroke& chord, const std::vector<const Stroke*>& others)
{
    return std::ranges::all_of(std::array{0.0, 0.5, 1.0}, [&](double fraction) {
        const Vec2 point = chord.at(std::lerp(chord.from, chord.to, fraction));
        return std::ranges::any_of(others, [&](const Stroke* other) {
            return other->curve != chord.curve && distanceTo(*other, point) < 2 * strokeDeviation;
        });
    });
}

/// What is left of the strokes beside those that `isAbove` lets cover them.
std::vector<Stroke> uncovered(const std::vector<Stroke>& strokes, const std::vector<Stroke>& cover, const auto& isAbove)
{
    const StrokeIndex index(cover);
    std::vector<Stroke> result;
    for (Stroke rest : strokes) {
        std::vector<const Stroke*> above;
        std::vector<Span> spans{{rest.to, rest.to}};
        for (const std::uint32_t near : index.near(rest)) {
            if (!isAbove(cover[near], rest))
                continue;
            above.push_back(&cover[near]);
            if (const auto span = spanOn(rest, cover[near]); span && span->first < rest.to)
                spans.push_back(*span);
        }
        if (rest.curve != 0 && runsAlong(rest, above))
            continue;
        std::ranges::sort(spans);
        for (const auto& [from, to] : spans) {
            rest.to = from;
            if (rest.to - rest.from > hair)
                result.push_back(rest);
            rest.from = std::max(rest.from, to);
        }
    }
    return result;
}

std::vector<Stroke> withoutDoubles(std::vector<Stroke> strokes)
{
    strokes = united(std::move(strokes));
    return uncovered(strokes, strokes, [](const Stroke& a, const Stroke& b) { return a.curve < b.curve; });
}

/// Appends the stroke from one of its ends. A whole circle takes two steps.
void extend(Path& path, const Stroke& stroke, bool isForward)
{
    const auto at = [&](double f) {
        return lifted(stroke.at(std::lerp(stroke.from, stroke.to, isForward ? f : 1 - f)));
    };
    if (path.empty())
        path.push_back({at(0)});
    if (stroke.radius == 0)
        path.push_back({at(1)});
    else if (norm(at(1) - at(0)) > 2 * hair || stroke.to - stroke.from < pi * stroke.radius)
        path.push_back({at(1), at(0.5)});
    else
        path.insert(path.end(), {{at(0.5), at(0.25)}, {at(1), at(0.75)}});
}

/// Joins the two pieces of an arc that passes the rightmost point of its circle.
void rejoinArcs(std::vector<Stroke>& strokes)
{
    const StrokeIndex index(strokes);
    for (Stroke& head : strokes) {
        if (head.radius == 0 || head.from == head.to || std::abs(head.to - 2 * pi * head.radius) > hair)
            continue;
        for (const std::uint32_t near : index.near(head)) {
            Stroke& tail = strokes[near];
            if (&tail != &head && tail.from < hair && spanOn(head, tail))
                head.to += std::exchange(tail.to, tail.from);
        }
    }
    std::erase_if(strokes, [](const Stroke& stroke) { return stroke.from == stroke.to; });
}

/// Strokes run on where exactly two ends meet, so that dashes go evenly round a curve.
std::vector<Path> chained(std::vector<Stroke> strokes)
{
    rejoinArcs(strokes);
    // The ends of stroke n are 2n and 2n + 1.
    std::vector<Vec3> ends;
    for (const Stroke& stroke : strokes)
        ends.insert(ends.end(), {lifted(stroke.at(stroke.from)), lifted(stroke.at(stroke.to))});
    const std::vector<std::uint32_t> leaders = weld(ends, pointTolerance);
    std::vector<Ring> meetings(ends.size());
    for (std::uint32_t end = 0; end < ends.size(); ++end)
        meetings[leaders[end]].push_back(end);

    std::vector<bool> isTaken(strokes.size());
    std::vector<Path> paths;
    for (const bool takesLoops : {false, true}) {
        for (std::uint32_t start = 0; start < ends.size(); ++start) {
            if (isTaken[start / 2] || (!takesLoops && meetings[leaders[start]].size() == 2))
                continue;
            Path& path = paths.emplace_back();
            for (std::uint32_t end = start; !isTaken[end / 2];) {
                isTaken[end / 2] = true;
                extend(path, strokes[end / 2], end % 2 == 0);
                if (const Ring& meeting = meetings[leaders[end ^ 1]]; meeting.size() == 2)
                    end = meeting[meeting[0] == (end ^ 1) ? 1 : 0];
            }
            if (takesLoops)
                path.back().point = path.front().point;
        }
    }
    return paths;
}

} // namespace

Vec2 Stroke::at(double length) const
{
    return origin +
           (radius > 0 ? Vec2{std::cos(length / radius), std::sin(length / radius)} * radius : direction * length);
}

void addLine(std::vector<Stroke>& strokes, Vec2 from, Vec2 to, std::uint32_t curve)
{
    if (const double length = norm(to - from); length > pointTolerance && length < infinity)
        strokes.push_back({from, (to - from) / length, 0, 0, length, curve});
}

void addArc(std::vector<Stroke>& strokes, const Circle& circle, Vec2 from, Vec2 to)
{
    const double sweep =
        std::atan2(cross(from - circle.centre, to - circle.centre), dot(from - circle.centre, to - circle.centre));
    addSweep(strokes, circle, sweep > 0 ? from : to, std::abs(sweep));
}

void addCurve(std::vector<Stroke>& strokes, const Curve& pointAt)
{
    constexpr int steps = 24;
    std::array<Vec2, steps + 1> samples;
    for (int i = 0; i <= steps; ++i)
        samples.at(i) = pointAt(static_cast<double>(i) / steps);
    if (addAsLine(strokes, pointAt, samples) || addAsArc(strokes, samples))
        return;
    const auto curve = static_cast<std::uint32_t>(strokes.size() + 1);
    for (int i = 0; i < steps; i += 2)
        addChords(strokes, pointAt, {static_cast<double>(i) / steps, static_cast<double>(i + 2) / steps}, curve);
}

void addCurves(std::vector<Stroke>& strokes, const Shape& shape, const Transform& transform)
{
    Watch::spend(1);
    if (const auto* compound = shape.as<Compound>()) {
        for (const Placed& member : compound->members)
            addCurves(strokes, member.shape, transform * member.transform);
    } else if (const auto* curves = shape.as<Curves>()) {
        for (const Path& path : curves->paths) {
            for (std::size_t i = 1; i < path.size(); ++i) {
                const Vec3 from = path[i - 1].point;
                if (const auto turn = turnOf(from, path[i]))
                    addCurve(strokes, [&](double f) { return fromAbove(transform.point(turn->part(f).point(from))); });
                else
                    addLine(strokes, fromAbove(transform.point(from)), fromAbove(transform.point(path[i].point)));
            }
        }
    }
}

HiddenLines hiddenLinesOf(Strokes strokes)
{
    // Each list numbers its own curves.
    for (Stroke& stroke : strokes.hidden)
        stroke.curve += stroke.curve == 0 ? 0 : static_cast<std::uint32_t>(strokes.visible.size());
    std::vector<Stroke> visible = withoutDoubles(std::move(strokes.visible));
    std::vector<Stroke> hidden = uncovered(withoutDoubles(std::move(strokes.hidden)), visible,
                                           [](const Stroke&, const Stroke&) { return true; });
    return {chained(std::move(visible)), chained(std::move(hidden)), std::move(strokes.outcome)};
}

} // namespace gusset
