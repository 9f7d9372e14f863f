#include "core/steel/recognise/bends.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"
#include "core/steel/recognise/sections.h"
#include "core/steel/recognise/tracer.h"

#include <map>
#include <set>

namespace gusset::recognise {
namespace {

constexpr std::size_t mostEnds = 16;
constexpr std::size_t mostSweeps = 2;
constexpr std::size_t mostTilesOfEnd = 1000;

/// A flat face to which all its neighbours stand square.
struct End {
    Skin tiles;
    /// With its X into the steel.
    Transform frame;
    double area = 0;
    /// In the frame's Y and Z.
    std::optional<Vec2> anchor;

    Vec2 flat(Vec3 point) const { return {dot(point - frame.origin, frame.y), dot(point - frame.origin, frame.z)}; }
};

class EndFinder {
public:
    explicit EndFinder(const Skin& skin) : skin_(skin), isTried_(skin.size())
    {
        for (std::size_t t = 0; t < skin.size(); ++t)
            for (std::size_t i = 0; i < 3; ++i)
                tileOfEdge_[{skin[t].numbers[i], skin[t].numbers[(i + 1) % 3]}] = t;
    }

    std::vector<End> ends()
    {
        std::vector<End> found;
        for (std::size_t seed = 0; seed < skin_.size(); ++seed)
            if (!isTried_[seed] && skin_[seed].normal != Vec3())
                if (std::optional<End> end = endAround(seed))
                    found.push_back(std::move(*end));
        return found;
    }

private:
    std::optional<End> endAround(std::size_t seed)
    {
        // A chord of the bend leans by half its turn.
        constexpr double mostLean = 0.3;
        End end{{skin_[seed]}};
        isTried_[seed] = true;
        bool isSquare = true;
        Vec3 outwards;
        for (std::size_t t = 0; t < end.tiles.size(); ++t) {
            const SkinTriangle tile = end.tiles[t];
            Watch::spend(10);
            outwards = outwards + cross(tile.corners[1] - tile.corners[0], tile.corners[2] - tile.corners[0]) / 2;
            const Vec3 normal = normalized(outwards);
            const auto isInPlane = [&](Vec3 corner) { return std::abs(dot(corner - tile.corners[0], normal)) < noise; };
            for (std::size_t i = 0; i < 3; ++i) {
                const auto twin = tileOfEdge_.find({tile.numbers[(i + 1) % 3], tile.numbers[i]});
                if (twin == tileOfEdge_.end())
                    continue;
                const SkinTriangle& other = skin_[twin->second];
                if (!std::ranges::all_of(other.corners, isInPlane)) {
                    isSquare = isSquare && std::abs(dot(other.normal, normal)) < mostLean;
                } else if (!isTried_[twin->second]) {
                    isTried_[twin->second] = true;
                    end.tiles.push_back(other);
                }
            }
        }
        end.area = norm(outwards);
        end.frame = frameKeepingX(end.tiles[0].corners[0], -outwards, {0, 0, 1});
        return isSquare && end.tiles.size() <= mostTilesOfEnd ? std::optional(std::move(end)) : std::nullopt;
    }

    const Skin& skin_;
    std::vector<bool> isTried_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> tileOfEdge_;
};

std::optional<Vec2> anchorOn(const End& end, std::span<const Vec3> anchors)
{
    Box2 box;
    for (const SkinTriangle& tile : end.tiles)
        for (const Vec3 corner : tile.corners)
            box.add(end.flat(corner));
    for (const Vec3 anchor : anchors) {
        const Vec2 off = end.flat(anchor) - box.centre();
        if (std::abs(dot(anchor - end.frame.origin, end.frame.x)) < noise &&
            std::max(std::abs(off.x) - box.size().x / 2, std::abs(off.y) - box.size().y / 2) < 10 * noise)
            return end.flat(anchor);
    }
    return std::nullopt;
}

std::optional<Sweep> sweepFrom(const End& end, const Tracer& tracer)
{
    std::vector<Polygon> pieces;
    std::set<std::uint32_t> corners;
    for (const SkinTriangle& tile : end.tiles) {
        pieces.push_back({end.flat(tile.corners[2]), end.flat(tile.corners[1]), end.flat(tile.corners[0])});
        corners.insert(tile.numbers.begin(), tile.numbers.end());
    }
    Watch::spend(pieces.size() * pieces.size());
    const std::vector<Figure> figures = figuresOf(fused(pieces));
    if (figures.size() != 1)
        return std::nullopt;
    const std::optional<PlacedSection> section = fitSection(figures[0]);
    const Box2 box = boxOf(figures[0].outer);
    const Vec2 axis = end.anchor.value_or(section ? section->placement.origin : box.centre());
    // Files that round their points need the second try.
    for (const double precision : {noise / 2, 3 * noise})
        for (const std::uint32_t corner : corners) {
            const Path path = tracer.pathFrom(corner, {end.frame.point({0, axis.x, axis.y}), end.frame.x,
                                                       norm(box.size()), figures[0].outer.size(), precision});
            if (path.size() == 2 && !path[1].via)
                return std::nullopt;
            if (path.empty())
                continue;
            PlacedSection piece = section.value_or(PlacedSection{withArcs(figures[0])});
            piece.placement.origin = piece.placement.origin - axis;
            return Sweep{{{}, {std::move(piece)}}, path, end.frame.y};
        }
    return std::nullopt;
}

} // namespace

std::vector<Sweep> sweepsOf(const Mesh& mesh, std::span<const Vec3> anchors)
{
    const Skin skin = skinOf(mesh);
    std::vector<End> ends = EndFinder(skin).ends();
    for (End& end : ends)
        end.anchor = anchorOn(end, anchors);
    std::ranges::stable_sort(ends, {}, [](const End& end) { return std::pair(!end.anchor, std::round(end.area)); });
    const Tracer tracer(skin);
    std::vector<Sweep> sweeps;
    for (std::size_t i = 0; i < std::min(ends.size(), mostEnds) && sweeps.size() < mostSweeps; ++i)
        if (std::optional<Sweep> sweep = sweepFrom(ends[i], tracer))
            sweeps.push_back(std::move(*sweep));
    return sweeps;
}

} // namespace gusset::recognise
