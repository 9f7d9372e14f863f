#include "plugins/ifc/reader/curve.h"

#include "core/geometry/chords.h"
#include "core/geometry/plane/outline.h"

#include <numeric>

namespace gusset::ifc_reader {
namespace {

double nearestOnSpline(const Segment& piece, Vec3 point)
{
    constexpr int samples = 8;
    double low = std::min(piece.from, piece.to);
    double high = std::max(piece.from, piece.to);
    double best = low;
    for (int round = 0; round < 16; ++round) {
        double least = infinity;
        for (int i = 0; i <= samples; ++i) {
            const double t = std::lerp(low, high, 1.0 * i / samples);
            if (const double distance = norm(piece.at(t) - point); distance < least) {
                least = distance;
                best = t;
            }
        }
        const double step = (high - low) / samples;
        low = std::max(low, best - step);
        high = std::min(high, best + step);
    }
    return best;
}

/// How far along the piece its nearest point is, from 0 to 1.
double shareAt(const Segment& piece, Vec3 point)
{
    if (piece.from == piece.to)
        return 0;
    double t = piece.nearest(point);
    if (const double middle = (piece.from + piece.to) / 2; piece.kind == Segment::Kind::Conic)
        t = middle + std::remainder(t - middle, 2 * pi);
    return std::clamp((t - piece.from) / (piece.to - piece.from), 0.0, 1.0);
}

Segment slice(Segment piece, double fromShare, double toShare)
{
    const double from = piece.from;
    piece.from = std::lerp(from, piece.to, fromShare);
    piece.to = std::lerp(from, piece.to, toShare);
    piece.span *= std::abs(toShare - fromShare);
    return piece;
}

void appendRange(const Curve& curve, double from, double to, std::vector<Segment>& pieces)
{
    double start = curve.start;
    for (const Segment& piece : curve.pieces) {
        const double first = std::max((from - start) / piece.span, 0.0);
        const double last = std::min((to - start) / piece.span, 1.0);
        if (piece.span > 0 && last - first > 1e-9)
            pieces.push_back(slice(piece, first, last));
        start += piece.span;
    }
}

Path trace(const Curve& curve, bool keepArcs)
{
    Path path;
    const auto add = [&](Vec3 point, std::optional<Vec3> via = {}) {
        if (path.empty() || norm(point - path.back().point) > samePoint)
            path.push_back({point, via});
    };
    for (const Segment& piece : curve.pieces) {
        // Segments meet only as exactly as the file's digits allow.
        if (path.empty() || norm(piece.at(piece.from) - path.back().point) > curveDeviation)
            add(piece.at(piece.from));
        if (!keepArcs || !piece.isCircular()) {
            for (const double t : piece.chordEnds())
                add(piece.at(t));
            continue;
        }
        const int arcs = std::abs(piece.to - piece.from) > 1.5 * pi ? 2 : 1;
        const auto at = [&](double step) { return piece.at(std::lerp(piece.from, piece.to, step / arcs)); };
        for (int i = 1; i <= arcs; ++i)
            add(at(i), at(i - 0.5));
    }
    return path;
}

} // namespace

Vec3 Segment::at(double t) const
{
    if (kind == Kind::Line)
        return origin + u * t;
    return kind == Kind::Conic ? origin + u * std::cos(t) + v * std::sin(t) : pointOf(*spline, t);
}

Vec3 Segment::tangent(double t) const
{
    const double step = (to - from) * 1e-6;
    if (kind == Kind::Spline)
        return normalized(at(t + step) - at(t - step));
    return normalized(kind == Kind::Line ? u : v * std::cos(t) - u * std::sin(t)) * (to < from ? -1 : 1);
}

bool Segment::isCircular() const
{
    return kind == Kind::Conic && std::abs(norm(u) - norm(v)) < samePoint;
}

double Segment::nearest(Vec3 point) const
{
    if (kind == Kind::Spline)
        return nearestOnSpline(*this, point);
    const double alongU = dot(u, u) > 0 ? dot(point - origin, u) / dot(u, u) : 0;
    return kind == Kind::Line ? alongU : std::atan2(dot(point - origin, v) / dot(v, v), alongU);
}

double Segment::distanceTo(Vec3 point) const
{
    return norm(at(std::lerp(from, to, shareAt(*this, point))) - point);
}

std::vector<double> Segment::chordEnds() const
{
    if (kind == Kind::Spline)
        return chordEndsOf(*spline, from, to);
    std::vector<double> ends;
    constexpr double mostChords = 4096;
    const double step = std::max(std::min(std::sqrt(8 * curveDeviation / std::max(norm(u), norm(v))), pi / 32),
                                 std::abs(to - from) / mostChords);
    const int count = kind == Kind::Line ? 1 : static_cast<int>(std::ceil(std::abs(to - from) / step - 1e-6));
    for (int i = 1; i < count; ++i)
        ends.push_back(std::lerp(from, to, 1.0 * i / count));
    ends.push_back(to);
    return ends;
}

double Curve::span() const
{
    return std::accumulate(pieces.begin(), pieces.end(), 0.0,
                           [](double sum, const Segment& piece) { return sum + piece.span; });
}

bool Curve::isClosed() const
{
    const bool isLine = pieces.size() == 1 && pieces.front().kind == Segment::Kind::Line;
    return !isLine && norm(lastPoint() - firstPoint()) < 100 * samePoint;
}

Vec3 Curve::at(double parameter) const
{
    double rest = parameter - start;
    auto piece = pieces.begin();
    for (; piece + 1 != pieces.end() && rest >= piece->span; ++piece)
        rest -= piece->span;
    return piece->at(std::lerp(piece->from, piece->to, piece->span > 0 ? rest / piece->span : 0));
}

double Curve::parameterOf(Vec3 point) const
{
    if (const Segment& whole = pieces.front(); isEndless)
        return start + whole.span * (whole.nearest(point) - whole.from) / (whole.to - whole.from);
    double best = start;
    double least = infinity;
    double before = start;
    for (const Segment& piece : pieces) {
        const double share = shareAt(piece, point);
        if (const double distance = norm(piece.at(std::lerp(piece.from, piece.to, share)) - point); distance < least) {
            least = distance;
            best = before + share * piece.span;
        }
        before += piece.span;
    }
    return best;
}

Segment linePiece(Vec3 from, Vec3 to)
{
    return {.origin = from, .u = to - from};
}

Segment arcPiece(Vec3 from, Vec3 via, Vec3 to)
{
    const Vec3 a = via - from;
    const Vec3 b = to - from;
    if (areParallel(a, b))
        return linePiece(from, to);
    const Vec3 normal = cross(a, b);
    const Vec3 toCentre = cross(b * dot(a, a) - a * dot(b, b), normal) / (2 * dot(normal, normal));
    Segment arc{Segment::Kind::Conic, from + toCentre, -toCentre, cross(normalized(normal), -toCentre)};
    const double angle = arc.nearest(to);
    arc.to = angle > 0 ? angle : angle + 2 * pi;
    return arc;
}

Curve polyline(const std::vector<Vec3>& points)
{
    Curve curve;
    curve.pieces.reserve(points.size());
    for (std::size_t i = 1; i < points.size(); ++i)
        curve.pieces.push_back(linePiece(points[i - 1], points[i]));
    return curve;
}

Curve splineCurve(Spline spline)
{
    const std::vector<double> breaks = spline.knots.breaks();
    const auto shared = std::make_shared<const Spline>(std::move(spline));
    Curve curve{.start = breaks.front()};
    for (std::size_t i = 1; i < breaks.size(); ++i)
        curve.pieces.push_back(
            {Segment::Kind::Spline, {}, {}, {}, breaks[i - 1], breaks[i], breaks[i] - breaks[i - 1], shared});
    return curve;
}

Curve reversed(Curve curve)
{
    std::reverse(curve.pieces.begin(), curve.pieces.end());
    for (Segment& piece : curve.pieces)
        std::swap(piece.from, piece.to);
    return curve;
}

Curve transformed(Curve curve, const Transform& transform)
{
    std::shared_ptr<const Spline> original;
    std::shared_ptr<Spline> moved;
    for (Segment& piece : curve.pieces) {
        piece.origin = transform.point(piece.origin);
        piece.u = transform.direction(piece.u);
        piece.v = transform.direction(piece.v);
        if (!piece.spline)
            continue;
        if (piece.spline != original) {
            original = piece.spline;
            moved = std::make_shared<Spline>(*original);
            for (Vec3& point : moved->points)
                point = transform.point(point);
        }
        piece.spline = moved;
    }
    return curve;
}

Curve between(const Curve& curve, double from, double to, bool forwards)
{
    const double span = curve.span();
    const bool isClosed = curve.isClosed() && span > 0;
    if (isClosed ? !forwards : to < from)
        return reversed(between(curve, to, from, true));
    if (isClosed) {
        const auto wrapped = [&](double t) { return t - span * std::floor(t / span); };
        const double length = wrapped(to - from);
        from = curve.start + wrapped(from - curve.start);
        to = from + (length < span * 1e-9 ? span : length);
    }
    if (curve.isEndless)
        return {{slice(curve.pieces.front(), (from - curve.start) / span, (to - curve.start) / span)}};
    Curve part;
    appendRange(curve, from, to, part.pieces);
    if (isClosed)
        appendRange(curve, from - span, to - span, part.pieces);
    if (part.pieces.empty())
        part.pieces.push_back(linePiece(curve.at(from), curve.at(from)));
    return part;
}

Curve filleted(const Curve& curve, double radius)
{
    const std::vector<Vec3> points = pointsOf(curve);
    Curve rounded;
    Vec3 reached = points.front();
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const Vec3 back = normalized(points[i - 1] - points[i]);
        const Vec3 on = normalized(points[i + 1] - points[i]);
        const double half = std::acos(std::clamp(dot(back, on), -1.0, 1.0)) / 2;
        const double room = std::min(norm(reached - points[i]), norm(points[i + 1] - points[i]));
        const double setback = areParallel(back, on) ? 0 : std::min(radius / std::tan(half), room);
        const Vec3 entry = points[i] + back * setback;
        rounded.pieces.push_back(linePiece(reached, entry));
        reached = points[i] + on * setback;
        if (setback > 0) {
            const double toArc = setback * (1 - std::sin(half)) / std::cos(half);
            rounded.pieces.push_back(arcPiece(entry, points[i] + normalized(back + on) * toArc, reached));
        }
    }
    rounded.pieces.push_back(linePiece(reached, points.back()));
    return rounded;
}

Path pathOf(const Curve& curve)
{
    return trace(curve, true);
}

std::vector<Vec3> pointsOf(const Curve& curve)
{
    std::vector<Vec3> points;
    for (const PathPoint& step : trace(curve, false))
        points.push_back(step.point);
    return points;
}

std::vector<Vertex> verticesOf(const Path& path)
{
    std::vector<Vertex> vertices;
    for (const PathPoint& step : path) {
        if (step.via && !vertices.empty())
            vertices.back().bulge = bulgeThrough(vertices.back().point, inPlane(*step.via), inPlane(step.point));
        vertices.push_back({inPlane(step.point)});
    }
    return vertices;
}

} // namespace gusset::ifc_reader
