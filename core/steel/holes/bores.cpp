#include "core/steel/holes/bores.h"

#include "core/geometry/watch.h"
#include "core/steel/recognise/skin.h"

#include <map>
#include <utility>

namespace gusset::steel {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
/// The cosine between a bore's axis and the normals of its walls.
constexpr double mostDraft = 0.02;
/// Of a fold that is no rounding error.
constexpr double leastBend = 2 * pi / 180;
/// A curved face folds outwards this much between triangles whose corners are staggered.
constexpr double staggeredBend = chordAngle;

/// The cosine between the axis and the normals of a countersink of about 145°.
constexpr double flattestCone = 0.95;
/// Less than any sheet is thick. Rounding may turn a narrower triangle any way.
constexpr double leastSize = 0.25;

/// On a face that curves both ways each fold starts a search of its own, so a triangle takes part in only so many.
constexpr std::uint8_t mostSearches = 48;

/// The edge from corner `i` of triangle `t` to the next is 3t + i.
using Edge = std::uint32_t;
using Band = std::vector<std::uint32_t>;

/// As the rim does of walls that run on to one side, like those of a mitred tube.
bool doublesBack(const recognise::Polygon& outline)
{
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec2 in = outline[(i + 1) % outline.size()] - outline[i];
        const Vec2 out = outline[(i + 2) % outline.size()] - outline[(i + 1) % outline.size()];
        if (std::min(norm(in), norm(out)) > 1 && dot(normalized(in), normalized(out)) < -std::cos(leastBend))
            return true;
    }
    return false;
}

class Finder {
public:
    Finder(std::span<const Vec3> points, std::span<const Triangle> triangles)
        : points_(points), triangles_(triangles), twins_(3 * triangles.size(), none), bandOf_(triangles.size(), none),
          boreOf_(triangles.size(), none)
    {
        // Each point leads a chain of the edges that start at it and have no twin yet.
        std::vector<Edge> unpaired(points.size(), none);
        std::vector<Edge> chained(twins_.size(), none);
        for (Edge edge = 0; edge < twins_.size(); ++edge) {
            Edge* twin = &unpaired[endOf(edge)];
            for (std::size_t steps = 1; *twin != none && endOf(*twin) != startOf(edge); ++steps) {
                twin = &chained[*twin];
                if (steps % 100 == 0)
                    Watch::spend(100);
            }
            if (*twin == none) {
                chained[edge] = std::exchange(unpaired[startOf(edge)], edge);
            } else {
                twins_[edge] = *twin;
                twins_[*twin] = edge;
                *twin = chained[*twin];
            }
        }
        for (Edge edge = 0; edge < twins_.size(); edge += 3) {
            const Vec3 twice = cross(runOf(edge), runOf(edge + 1));
            const double longest = norm(runOf(longestOf(edge / 3)));
            areas_.push_back(norm(twice) > pointTolerance * longest ? twice / 2 : Vec3());
            widths_.push_back(longest > 0 ? norm(twice) / longest : 0);
        }
        for (Edge edge = 0; edge < twins_.size(); ++edge)
            bends_.push_back(twins_[edge] < edge ? bends_[twins_[edge]] : bendAt(edge));
    }

    std::vector<Bore> find() &&
    {
        // Round walls come first, so that the sharp folds around their floors start no search.
        std::vector<std::pair<double, Edge>> folds;
        for (Edge edge = 0; edge < twins_.size(); ++edge)
            if (const double bend = edge < twins_[edge] ? bends_[edge].value_or(0) : 0; bend < -leastBend / 20)
                folds.emplace_back(-bend, edge);
        std::ranges::sort(folds);
        // Walls that fold outwards, as a keyhole's do, may lead all over the part.
        for (const double mostBend : {staggeredBend, pi}) {
            std::vector<bool> isTried(twins_.size());
            searches_.assign(triangles_.size(), 0);
            for (const auto& [bend, edge] : folds)
                if (!isTried[edge] && !isInBore(edge / 3) && !isInBore(twins_[edge] / 3))
                    tryWalls(edge, mostBend, isTried);
        }
        const std::uint32_t firstCone = bandCount_;
        for (const auto& [bend, edge] : folds)
            if (const std::uint32_t band = bandOf_[edge / 3]; !isInBore(edge / 3) && (band == none || band < firstCone))
                tryCone(edge / 3, firstCone);
        return std::move(bores_);
    }

private:
    std::uint32_t startOf(Edge edge) const { return triangles_[edge / 3][edge % 3]; }
    std::uint32_t endOf(Edge edge) const { return triangles_[edge / 3][(edge + 1) % 3]; }
    Vec3 runOf(Edge edge) const { return points_[endOf(edge)] - points_[startOf(edge)]; }
    bool isInBore(std::uint32_t triangle) const { return boreOf_[triangle] != none; }
    bool isSliver(std::uint32_t triangle) const { return areas_[triangle] == Vec3(); }

    Edge longestOf(std::uint32_t triangle) const
    {
        const std::array edges{3 * triangle, 3 * triangle + 1, 3 * triangle + 2};
        return *std::ranges::max_element(edges, {}, [&](Edge edge) { return norm(runOf(edge)); });
    }

    /// Positive where the surface is convex. Empty at a border and beside a sliver.
    std::optional<double> bendAt(Edge edge) const
    {
        if (twins_[edge] == none || isSliver(edge / 3) || isSliver(twins_[edge] / 3))
            return std::nullopt;
        const Vec3 own = areas_[edge / 3];
        const Vec3 other = areas_[twins_[edge] / 3];
        const Vec3 turn = cross(own, other);
        // Most edges lie within a flat face.
        if (dot(own, other) > 0 && dot(turn, turn) < 1e-18 * dot(own, other) * dot(own, other))
            return 0;
        return std::atan2(dot(turn, normalized(runOf(edge))), dot(own, other));
    }

    /// From 0 to 1: how far the bend at the edge can be trusted.
    double surenessAt(Edge edge) const
    {
        return twins_[edge] == none
                   ? 1
                   : std::min({1.0, widths_[edge / 3] / leastSize, widths_[twins_[edge] / 3] / leastSize});
    }

    /// Staggered triangles lean, but seen along the axis they are little wider than a chord's sag.
    bool isPlainWall(std::uint32_t triangle, Vec3 axis) const
    {
        const double seen = std::abs(dot(areas_[triangle], axis));
        const double area = norm(areas_[triangle]);
        return widths_[triangle] >= leastSize &&
               (seen < mostDraft * area ||
                (seen < 0.3 * area && 2 * seen < leastSize * norm(cross(runOf(longestOf(triangle)), axis))));
    }

    /// Whether the triangle that is entered over this edge of its own runs along the axis.
    bool isWall(Edge entry, Vec3 axis) const
    {
        if (widths_[entry / 3] >= leastSize)
            return isPlainWall(entry / 3, axis);
        // A narrow one is taken unless it leads away from the rim.
        const Edge longest = longestOf(entry / 3);
        return entry == longest || norm(cross(runOf(longest), axis)) < 4 * leastSize ||
               (twins_[longest] != none && isPlainWall(twins_[longest] / 3, axis));
    }

    /// The seed, and all that can be reached from it over edges that `leadsOn`.
    Band flood(std::uint32_t seed, auto leadsOn)
    {
        Band band{seed};
        bandOf_[seed] = bandCount_++;
        for (std::size_t i = 0; i < band.size(); ++i)
            for (Edge edge = 3 * band[i]; edge < 3 * band[i] + 3; ++edge)
                if (isBorder(edge) && twins_[edge] != none && leadsOn(edge)) {
                    band.push_back(twins_[edge] / 3);
                    bandOf_[band.back()] = bandOf_[seed];
                }
        return band;
    }

    bool isBorder(Edge edge) const { return twins_[edge] == none || bandOf_[twins_[edge] / 3] != bandOf_[edge / 3]; }

    void tryWalls(Edge fold, double mostBend, std::vector<bool>& isTried)
    {
        Vec3 axis = normalized(runOf(fold));
        const auto leadsOn = [&](Edge edge) {
            return searches_[twins_[edge] / 3] < mostSearches && isWall(twins_[edge], axis) &&
                   bends_[edge].value_or(0) * surenessAt(edge) < mostBend;
        };
        Band band = flood(fold / 3, leadsOn);
        // A short fold gives only a rough direction.
        if (const Vec3 better = axisOf(band, axis); !areParallel(better, axis)) {
            axis = better;
            band = flood(fold / 3, leadsOn);
            axis = axisOf(band, axis);
        }
        for (const std::uint32_t triangle : band) {
            searches_[triangle] += searches_[triangle] < mostSearches ? 1 : 0;
            for (Edge edge = 3 * triangle; edge < 3 * triangle + 3; ++edge)
                if (!isBorder(edge) && norm(cross(runOf(edge), axis)) < mostDraft * norm(runOf(edge)))
                    isTried[edge] = true;
        }
        add(std::move(band), axis, false);
    }

    /// The direction that the band's faces fit best, by least squares, unless they fit the guess as well.
    Vec3 axisOf(const Band& band, Vec3 guess) const
    {
        std::array<Vec3, 3> sums;
        for (const std::uint32_t triangle : band)
            if (const Vec3 area = areas_[triangle]; widths_[triangle] > leastSize) {
                const Vec3 normal = normalized(area);
                sums = {sums[0] + area * normal.x, sums[1] + area * normal.y, sums[2] + area * normal.z};
            }
        const Vec3 best = normalized(cross(sums[1], sums[2]) * guess.x + cross(sums[2], sums[0]) * guess.y +
                                     cross(sums[0], sums[1]) * guess.z);
        double gain = 0;
        for (const std::uint32_t triangle : band)
            gain += std::abs(dot(areas_[triangle], guess)) - std::abs(dot(areas_[triangle], best));
        return gain > 0 && dot(best, guess) > 0.95 ? best : guess;
    }

    void tryCone(std::uint32_t seed, std::uint32_t firstCone)
    {
        Band band = flood(seed, [&](Edge edge) {
            const std::uint32_t other = bandOf_[twins_[edge] / 3];
            const double bend = bends_[edge].value_or(0);
            return !isInBore(twins_[edge] / 3) && (other == none || other < firstCone) && bend < staggeredBend &&
                   -bend < 2 * pi / fewestSidesOfCircle + leastBend;
        });
        const std::vector<std::vector<Edge>> loops = loopsAround(band);
        if (loops.size() != 2)
            return;
        // The wider rim may lie in a curved face, or run off the edge.
        const auto lengthOf = [](Vec3 area) { return norm(area); };
        const Vec3 narrow = std::ranges::min(areaWithin(loops[0]), areaWithin(loops[1]), {}, lengthOf);
        if (norm(narrow) < 1)
            return;
        double least = infinity;
        double most = -infinity;
        for (const std::uint32_t triangle : band)
            if (!isSliver(triangle)) {
                const double slope = dot(normalized(areas_[triangle]), normalized(narrow));
                least = std::min(least, slope);
                most = std::max(most, slope);
            }
        if (most - least < 0.15 && least * most > 0 && std::max(most, -least) < flattestCone)
            add(std::move(band), normalized(narrow), true);
    }

    std::vector<std::vector<Edge>> loopsAround(const Band& band) const
    {
        std::multimap<std::uint32_t, Edge> leaving;
        for (const std::uint32_t triangle : band)
            for (Edge edge = 3 * triangle; edge < 3 * triangle + 3; ++edge)
                if (isBorder(edge))
                    leaving.emplace(startOf(edge), edge);
        std::vector<std::vector<Edge>> loops;
        while (!leaving.empty()) {
            std::vector<Edge>& loop = loops.emplace_back();
            for (auto next = leaving.begin(); next != leaving.end(); next = leaving.find(endOf(loop.back()))) {
                loop.push_back(next->second);
                leaving.erase(next);
            }
        }
        return loops;
    }

    Vec3 areaWithin(const std::vector<Edge>& loop) const
    {
        Ring ring;
        for (const Edge edge : loop)
            ring.push_back(startOf(edge));
        return areaVector(points_, ring);
    }

    /// Keeps the band if it goes round the axis and looks inwards.
    void add(Band band, Vec3 axis, bool isCone)
    {
        axis = recognise::snapped(dot(axis, {0.01, 0.1, 1}) < 0 ? -axis : axis);
        // Any other loop is around a hole that crosses the bore.
        std::vector<std::vector<Edge>> loops = loopsAround(band);
        const auto areaOf = [&](const std::vector<Edge>& loop) { return dot(areaWithin(loop), axis); };
        if (loops.size() < 2)
            return;
        const auto [low, high] = std::ranges::minmax_element(loops, {}, areaOf);
        const auto [narrow, wide] = std::minmax({-areaOf(*low), areaOf(*high)});
        const auto goesRound = [&, narrow = narrow](const auto& loop) { return std::abs(areaOf(loop)) > narrow / 4; };
        if (narrow < 1 || (!isCone && narrow < 0.75 * wide) || std::ranges::count_if(loops, goesRound) != 2)
            return;
        const Transform frame = frameKeepingX({}, axis, {0, 0, 1});
        std::optional<Bore::Rim> lower = rimOf(*low, frame, -1);
        std::optional<Bore::Rim> higher = rimOf(*high, frame, 1);
        // Around the outside of a solid, the rims run the other way.
        if (!lower || !higher || higher->level < lower->level + leastSize)
            return;
        // A ragged strip of some curved face may close by chance, but has not the area of such a ring.
        double perimeter = 0;
        for (const Edge edge : *low)
            perimeter += norm(cross(runOf(edge), axis));
        double wallArea = 0;
        double knownArea = 0;
        Vec3 lean;
        for (const std::uint32_t triangle : band) {
            const Vec3 area = cross(areas_[triangle], axis);
            wallArea += norm(area);
            if (isInBore(triangle) && std::abs(dot(bores_[boreOf_[triangle]].frame.x, axis)) > 0.99)
                knownArea += norm(area);
            lean = lean + area;
        }
        if (narrow < leastSize * perimeter || wallArea > 4 * perimeter * (higher->level - lower->level))
            return;
        // The slanting end of a pipe has two round rims too, but looks all one way.
        if (knownArea > wallArea / 2 || (isCone && norm(lean) > wallArea / 3))
            return;
        for (const std::uint32_t triangle : band)
            boreOf_[triangle] = static_cast<std::uint32_t>(bores_.size());
        bores_.push_back({frame, {std::move(*lower), std::move(*higher)}, isCone, std::move(band)});
    }

    /// Empty unless the walls end there, by opening or on a floor. At a bend in a tube they do some of each.
    std::optional<Bore::Rim> rimOf(const std::vector<Edge>& loop, const Transform& frame, double outwards) const
    {
        const Transform toFrame = frame.inverse();
        Bore::Rim rim{.furthest = -outwards * infinity};
        std::vector<Stretch> stretches;
        double known = 0;
        double open = 0;
        double floor = 0;
        for (const Edge edge : loop) {
            const Vec3 from = toFrame.point(points_[startOf(edge)]);
            const Vec3 run = toFrame.direction(runOf(edge));
            const double length = norm(recognise::acrossAxis(run));
            rim.outline.push_back(recognise::acrossAxis(from));
            rim.furthest = outwards * std::max(outwards * rim.furthest, outwards * from.x);
            stretches.push_back({from.x + run.x / 2, length});
            if (const std::optional<double> bend = twins_[edge] == none ? pi / 2 : bends_[edge]) {
                const double weight = length * std::pow(surenessAt(edge), 2);
                known += weight;
                open += *bend > leastBend ? weight : 0;
                floor += *bend < -leastBend ? weight : 0;
            }
        }
        if (std::max(open, floor) <= 0.8 * known)
            return std::nullopt;
        if (outwards < 0)
            std::ranges::reverse(rim.outline);
        rim.outline = recognise::simplified(rim.outline);
        if (doublesBack(rim.outline))
            return std::nullopt;
        rim.level = levelOf(std::move(stretches));
        rim.hasFloor = floor > open;
        return rim;
    }

    struct Stretch {
        double level = 0;
        double length = 0;
    };

    /// That of a flat face, though some of the rim climbs a fillet. On a sloped or curved face, the mean.
    static double levelOf(std::vector<Stretch> stretches)
    {
        std::ranges::sort(stretches, {}, &Stretch::level);
        double whole = 0;
        double moment = 0;
        Stretch flat{-infinity};
        Stretch longest;
        for (const auto& [level, length] : stretches) {
            whole += length;
            moment += level * length;
            flat = level < flat.level + flushTolerance ? Stretch{flat.level, flat.length + length}
                                                       : Stretch{level, length};
            longest = flat.length > longest.length ? flat : longest;
        }
        return longest.length > whole / 2 ? longest.level : moment / whole;
    }

    std::span<const Vec3> points_;
    std::span<const Triangle> triangles_;
    /// For each edge, the one that runs the other way.
    std::vector<Edge> twins_;
    /// Square to each triangle, and as long as it is large. Zero for a sliver, which has no sure direction.
    std::vector<Vec3> areas_;
    /// Across each triangle's longest edge.
    std::vector<double> widths_;
    std::vector<std::optional<double>> bends_;
    /// The latest band that each triangle was in.
    std::vector<std::uint32_t> bandOf_;
    std::uint32_t bandCount_ = 0;
    std::vector<std::uint8_t> searches_;
    /// Likewise the latest bore.
    std::vector<std::uint32_t> boreOf_;
    std::vector<Bore> bores_;
};

} // namespace

std::vector<Bore> boresOf(std::span<const Vec3> points, std::span<const Triangle> triangles)
{
    return Finder(points, triangles).find();
}

} // namespace gusset::steel
