#include "core/geometry/plane/arcs.h"

#include "core/geometry/plane/outline.h"

namespace gusset {
namespace {

constexpr double widestCoarseTurn = 2 * pi / fewestSidesOfCircle + pi / 180;
/// That of an octagon 52 mm across. A larger one is meant to have corners.
constexpr double deepestCoarseSag = 2;
constexpr std::size_t fewestChordsOfArc = 3;

/// The turn at `b` if the edges either side may be of one arc, else 0.
double chordTurnAt(Vec2 a, Vec2 b, Vec2 c, double noise)
{
    const double turn = std::atan2(cross(b - a, c - b), dot(b - a, c - b));
    const bool areEqual = std::abs(norm(b - a) - norm(c - b)) < 0.02 * norm(b - a) + 2 * noise;
    return areEqual && turnsLikeChords(turn) ? turn : 0;
}

Vertex arcThrough(std::span<const Vec2> points)
{
    return {points.front(), bulgeThrough(points.front(), points[points.size() / 2], points.back())};
}

bool lieOnArc(std::span<const Vec2> points, double noise)
{
    const Vertex from = arcThrough(points);
    if (from.bulge == 0)
        return false;
    const Arc arc = arcOf(from, points.back());
    // The arc is no worse than the chords if it misses their ends by no more than they miss it.
    const double sag = sagOfChord(norm(points[1] - points[0]), arc.sweep / static_cast<double>(points.size() - 1));
    const double slack = std::clamp(sag, plainSag / 8, plainSag) + noise;
    return std::ranges::all_of(points,
                               [&](Vec2 point) { return std::abs(norm(point - arc.centre) - arc.radius) < slack; });
}

/// How many edges from the first point on are equal and turn alike.
std::size_t evenRunOf(std::span<const Vec2> points, double noise)
{
    const auto turnAt = [&](std::size_t i) {
        return i + 1 < points.size() ? chordTurnAt(points[i - 1], points[i], points[i + 1], noise) : 0;
    };
    const double turn = turnAt(1);
    const double slack = 0.05 * std::abs(turn) + 2 * noise / norm(points[1] - points[0]);
    std::size_t count = 1;
    while (turnAt(count) * turn > 0 && std::abs(turnAt(count) - turn) < slack)
        ++count;
    return count;
}

/// Appends the run as one arc, or as two where it is over half a circle. False if it is no arc.
bool addArcs(std::vector<Vertex>& line, std::span<const Vec2> run, double noise)
{
    const std::size_t chords = run.size() - 1;
    const std::span<const Vec2> first = run.first(chords / 2 + 1);
    const std::span<const Vec2> second = run.subspan(chords / 2);
    const double sweep = std::abs(chordTurnAt(run[0], run[1], run[2], noise)) * static_cast<double>(chords);
    if (sweep > 1.05 * pi && lieOnArc(first, noise) && lieOnArc(second, noise))
        line.insert(line.end(), {arcThrough(first), arcThrough(second)});
    else if (sweep <= 1.05 * pi && lieOnArc(run, noise))
        line.push_back(arcThrough(run));
    else
        return false;
    return true;
}

/// Whether an edge whose ends lie on a circle is a chord of it.
bool isChordOfCircle(double length, double radius, Chords chords)
{
    return length < 2 * radius && sagOfChord(length, 2 * std::asin(length / 2 / radius)) <= mostSagOf(length, chords);
}

} // namespace

double sagOfChord(double length, double turn)
{
    return length / 2 * std::tan(std::abs(turn) / 4);
}

double mostSagOf(double length, Chords chords)
{
    const double coarse = chords == Chords::Coarse ? sagOfChord(length, widestCoarseTurn) : 0;
    return std::max({plainSag, sagOfChord(length, widestChordTurn), std::min(coarse, deepestCoarseSag)});
}

std::optional<Circle> circleThrough(std::span<const Vec2> points, double noise)
{
    if (points.size() < 5)
        return std::nullopt;
    // Least squares on the squared radius, about the mean.
    Vec2 mean;
    for (const Vec2 point : points)
        mean = mean + point / static_cast<double>(points.size());
    Vec2 alongX;
    Vec2 alongY;
    Vec2 moment;
    double spread = 0;
    for (const Vec2 point : points) {
        const Vec2 p = point - mean;
        alongX = alongX + p * p.x;
        alongY = alongY + p * p.y;
        moment = moment + p * (dot(p, p) / 2);
        spread += dot(p, p) / static_cast<double>(points.size());
    }
    const double determinant = cross(alongX, alongY);
    if (!(determinant > 1e-9))
        return std::nullopt;
    const Vec2 offset = Vec2{cross(moment, alongY), cross(alongX, moment)} / determinant;
    const Circle circle{mean + offset, std::sqrt(spread + dot(offset, offset))};
    const auto isOn = [&](Vec2 point) { return std::abs(norm(point - circle.centre) - circle.radius) < noise; };
    return std::ranges::all_of(points, isOn) ? std::optional(circle) : std::nullopt;
}

std::optional<Circle> circleOf(std::span<const Vec2> polygon, double noise, Chords chords)
{
    const auto circle = polygon.size() >= fewestSidesOfCircle ? circleThrough(polygon, noise) : std::nullopt;
    if (!circle)
        return std::nullopt;
    double perimeter = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const double side = norm(polygon[(i + 1) % polygon.size()] - polygon[i]);
        if (!isChordOfCircle(side, circle->radius, chords))
            return std::nullopt;
        perimeter += side;
    }
    // A thin crescent has its corners on a circle too.
    return perimeter > 1.9 * pi * circle->radius ? circle : std::nullopt;
}

std::vector<Vertex> lineWithArcs(std::span<const Vec2> points, double noise)
{
    std::vector<Vertex> line;
    while (points.size() > 1) {
        std::size_t chords = evenRunOf(points, noise);
        // A spiral turns almost alike from each chord to the next.
        while (chords >= fewestChordsOfArc && !addArcs(line, points.first(chords + 1), noise))
            chords -= 1 + chords / 16;
        if (chords < fewestChordsOfArc) {
            line.push_back({points.front()});
            chords = 1;
        }
        points = points.subspan(chords);
    }
    if (!points.empty())
        line.push_back({points.front()});
    return line;
}

Loop loopWithArcs(std::vector<Vec2> polygon, double noise)
{
    if (polygon.empty())
        return {};
    // It must not start within an arc.
    const std::size_t count = polygon.size();
    std::size_t start = 0;
    while (start < count &&
           chordTurnAt(polygon[(start + count - 1) % count], polygon[start], polygon[(start + 1) % count], noise) != 0)
        ++start;
    std::rotate(polygon.begin(), polygon.begin() + static_cast<std::ptrdiff_t>(start % count), polygon.end());
    polygon.push_back(polygon.front());
    Loop loop = lineWithArcs(polygon, noise);
    loop.pop_back();
    return loop;
}

} // namespace gusset
