#include "core/geometry/chords.h"

#include "core/geometry/path.h"

namespace gusset {
namespace {

/// How far a chord may lie from its spline, in mm.
constexpr double splineDeviation = 0.05;

void bisect(const Spline& spline, double from, double to, int depth, std::vector<double>& ends)
{
    constexpr int maxDepth = 9;
    const Vec3 start = pointOf(spline, from);
    const Vec3 chord = pointOf(spline, to) - start;
    // Small curves need finer chords than large ones to keep their area.
    const double allowed = std::clamp(norm(chord) / 80, 1e-4, splineDeviation);
    const auto strays = [&](double share) {
        const Vec3 offset = pointOf(spline, std::lerp(from, to, share)) - start;
        const double along = dot(chord, chord) > 0 ? dot(offset, chord) / dot(chord, chord) : 0;
        return norm(offset - chord * std::clamp(along, 0.0, 1.0)) > allowed;
    };
    if (depth == maxDepth || !(strays(0.5) || strays(0.25) || strays(0.75)))
        return ends.push_back(to);
    bisect(spline, from, (from + to) / 2, depth + 1, ends);
    bisect(spline, (from + to) / 2, to, depth + 1, ends);
}

} // namespace

std::vector<double> chordEndsOf(const Spline& spline, double from, double to)
{
    std::vector<double> ends;
    bisect(spline, from, to, 0, ends);
    return ends;
}

std::vector<Vec3> pointsAlong(const Path& path)
{
    std::vector<Vec3> points;
    for (const PathPoint& step : path) {
        if (const auto turn = points.empty() ? std::nullopt : turnOf(points.back(), step)) {
            const Vec3 from = points.back();
            const int chords = chordCount(norm(from - turn->centre), turn->angle);
            for (int i = 1; i < chords; ++i)
                points.push_back(turn->part(static_cast<double>(i) / chords).point(from));
        }
        points.push_back(step.point);
    }
    return points;
}

} // namespace gusset
