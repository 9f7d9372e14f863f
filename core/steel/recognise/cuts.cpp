#include "core/steel/recognise/cuts.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"

#include <unordered_map>

namespace gusset::recognise {
namespace {

/// How far a face may lie from the stock's or the tool's that it is taken for.
constexpr double flush = 5 * noise;
/// Past these, the solid is no cut stock but some other thing.
constexpr std::size_t mostPlanes = 12;
constexpr std::size_t mostOtherCuts = 40;
/// The tiles of one patch, added up over all rounds in which it is no hole. A surface that is curved both ways has
/// more.
constexpr std::size_t mostOtherTiles = 4000;

bool liesOnStock(const SkinTriangle& tile, const Stock& stock)
{
    const auto liesAt = [&](double end) {
        return std::ranges::all_of(tile.corners, [&](Vec3 corner) { return std::abs(corner.x - end) < flush; });
    };
    if (std::abs(tile.normal.x) > 0.99)
        return liesAt(stock.start() + (tile.normal.x > 0 ? stock.length : 0));
    if (tile.normal == Vec3() && (liesAt(stock.start()) || liesAt(stock.start() + stock.length)))
        return true;
    return std::abs(tile.normal.x) < 0.05 && std::ranges::any_of(stock.drawn, [&](const Figure& figure) {
               const auto isOn = [&](Vec3 point) { return isNearEdge(figure, acrossAxis(point), flush); };
               return isOn(tile.centre()) && std::ranges::all_of(tile.corners, isOn);
           });
}

/// The space that a convex extruded tool takes.
class Reach {
public:
    explicit Reach(const Extrusion& tool)
    {
        const Loop loop = regionsOf(tool.profile).front().outer;
        // The chords of an arc stand inside the tool.
        double slack = flush;
        for (std::size_t i = 0; i < loop.size(); ++i)
            if (loop[i].bulge != 0)
                slack = std::max(slack, flush + 0.04 * arcOf(loop[i], loop[(i + 1) % loop.size()].point).radius);
        const Transform& at = tool.position;
        sides_ = {{at.origin, -at.z, flush}, {at.origin + at.z * tool.length, at.z, flush}};
        const Polygon outline = flattened(loop, noise);
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Vec2 run = normalized(outline[(i + 1) % outline.size()] - outline[i]);
            sides_.push_back({at.point({outline[i].x, outline[i].y, 0}), at.direction({run.y, -run.x, 0}), slack});
            for (const double level : {0.0, tool.length})
                box_.add(at.point({outline[i].x, outline[i].y, level}));
        }
        // Even at a sharp corner, what is flush with both sides lies no further out.
        const Vec3 room = Vec3{1, 1, 1} * (20 * flush);
        box_ = {box_.min - room, box_.max + room};
    }

    bool takesSteelAt(const SkinTriangle& tile) const
    {
        Watch::spend(1);
        const auto isClear = [&](const Side& side) {
            return std::ranges::all_of(tile.corners, [&](Vec3 corner) { return side.depthOf(corner) <= side.slack; });
        };
        if (std::ranges::any_of(sides_, isClear))
            return false;
        std::vector<Vec3> rest(tile.corners.begin(), tile.corners.end());
        for (const Side& side : sides_) {
            std::vector<Vec3> inner;
            for (std::size_t i = 0; i < rest.size(); ++i) {
                const Vec3 next = rest[(i + 1) % rest.size()];
                const double a = side.depthOf(rest[i]) - side.slack;
                const double b = side.depthOf(next) - side.slack;
                if (a > 0)
                    inner.push_back(rest[i]);
                if (a * b < 0)
                    inner.push_back(rest[i] + (next - rest[i]) * (a / (a - b)));
            }
            rest = std::move(inner);
        }
        return !rest.empty();
    }

    bool leaves(const SkinTriangle& tile) const
    {
        if (distanceTo(box_, tile.corners[0]) > 0)
            return false;
        Watch::spend(1);
        const auto holds = [&](const Side& side) {
            return std::ranges::all_of(tile.corners, [&](Vec3 corner) { return side.depthOf(corner) > -flush; });
        };
        const auto isAlong = [&](const Side& side) {
            return dot(side.normal, tile.normal) < -0.96 && side.depthOf(tile.centre()) < side.slack;
        };
        return std::ranges::all_of(sides_, holds) && std::ranges::any_of(sides_, isAlong);
    }

private:
    struct Side {
        Vec3 point;
        /// Out of the tool.
        Vec3 normal;
        double slack = 0;

        double depthOf(Vec3 other) const { return dot(point - other, normal); }
    };
    std::vector<Side> sides_;
    Box3 box_;
};

class Explainer {
public:
    Explainer(const Patch& faces, const Skin& skin, Proposals& proposals) : skin_(skin), proposals_(proposals)
    {
        for (const SkinTriangle* tile : faces) {
            (tile->normal == Vec3() ? slivers_ : open_).push_back(tile);
            for (const std::uint32_t corner : tile->numbers)
                tilesAt_[corner].push_back(tile);
        }
        std::ranges::stable_sort(open_, std::greater(), &SkinTriangle::area);
    }

    std::optional<std::vector<Cut>> explain(bool hasOnlyHoles)
    {
        if (!hasOnlyHoles)
            takePlanes();
        if (cuts_.size() > mostPlanes)
            return std::nullopt;
        for (std::size_t others = 0, otherTiles = 0; !open_.empty();) {
            const Patch patch = firstPatch();
            if (patch.size() > mostOtherTiles)
                return std::nullopt;
            Choice best;
            consider(proposals_.holesIn(patch), patch, best);
            if (!best.isWhole &&
                (hasOnlyHoles || ++others > mostOtherCuts || (otherTiles += patch.size()) > mostOtherTiles))
                return std::nullopt;
            if (!best.isWhole)
                consider(proposals_.cutoutsIn(patch), patch, best);
            // A cutout that explains a share of the patch leaves the rest to the next round.
            if (best.area == 0)
                consider(proposals_.recessesIn(patch), patch, best);
            if (best.area == 0)
                return std::nullopt;
            const Reach reach(*best.cut.tool.as<Extrusion>());
            const auto left = std::stable_partition(open_.begin(), open_.end(),
                                                    [&](const SkinTriangle* tile) { return !reach.leaves(*tile); });
            if (!std::holds_alternative<Holes>(best.cut.parameters))
                dropCutsWithin(reach);
            cuts_.push_back(std::move(best.cut));
            facesOfCut_.resize(cuts_.size());
            facesOfCut_.back().assign(left, open_.end());
            open_.erase(left, open_.end());
        }
        return std::move(cuts_);
    }

private:
    struct Choice {
        Cut cut;
        double area = 0;
        bool isWhole = false;
    };

    /// A face that has the whole solid behind it was left by a plane.
    void takePlanes()
    {
        for (std::size_t i = 0; i < open_.size() && cuts_.size() <= mostPlanes;) {
            const CuttingPlane plane{open_[i]->centre(), open_[i]->normal};
            const auto heightOf = [&](Vec3 point) { return dot(point - plane.point, plane.normal); };
            const auto standsOut = [&](const SkinTriangle& tile) {
                Watch::spend(1);
                return std::ranges::any_of(tile.corners, [&](Vec3 corner) { return heightOf(corner) > flush; });
            };
            if (std::ranges::any_of(open_, [&](const SkinTriangle* tile) { return standsOut(*tile); }) ||
                std::ranges::any_of(skin_, standsOut)) {
                ++i;
                continue;
            }
            open_.erase(std::remove_if(open_.begin() + static_cast<std::ptrdiff_t>(i), open_.end(),
                                       [&](const SkinTriangle* tile) {
                                           return dot(tile->normal, plane.normal) > 0.99 &&
                                                  std::ranges::all_of(tile->corners, [&](Vec3 corner) {
                                                      return heightOf(corner) > -flush;
                                                  });
                                       }),
                        open_.end());
            if (Cut cut = proposals_.atPlane(plane); cut.tool)
                cuts_.push_back(std::move(cut));
        }
    }

    /// A notch through a flange and a web that are solids of their own is found once for each.
    void dropCutsWithin(const Reach& reach)
    {
        for (std::size_t i = facesOfCut_.size(); i-- > 0;)
            if (!facesOfCut_[i].empty() &&
                std::ranges::all_of(facesOfCut_[i], [&](const SkinTriangle* tile) { return reach.leaves(*tile); })) {
                cuts_.erase(cuts_.begin() + static_cast<std::ptrdiff_t>(i));
                facesOfCut_.erase(facesOfCut_.begin() + static_cast<std::ptrdiff_t>(i));
            }
    }

    /// The largest open face, and all that hang together with it. Slivers join them, as where a cope's radius crosses a
    /// fillet, but are left out.
    Patch firstPatch()
    {
        std::vector<bool> isFree(skin_.size());
        const auto freeness = [&](const SkinTriangle* tile) {
            return isFree[static_cast<std::size_t>(tile - skin_.data())];
        };
        Watch::spend(open_.size());
        for (const SkinTriangle* tile : slivers_)
            freeness(tile) = true;
        for (const SkinTriangle* tile : open_)
            freeness(tile) = true;
        Patch patch{open_.front()};
        freeness(patch.front()) = false;
        for (std::size_t i = 0; i < patch.size(); ++i)
            for (const std::uint32_t corner : patch[i]->numbers)
                for (const SkinTriangle* neighbour : tilesAt_[corner])
                    if (freeness(neighbour)) {
                        freeness(neighbour) = false;
                        patch.push_back(neighbour);
                    }
        std::erase_if(patch, [](const SkinTriangle* tile) { return tile->normal == Vec3(); });
        return patch;
    }

    /// An earlier proposal wins over a later one that explains no more.
    void consider(std::vector<Cut> cuts, const Patch& patch, Choice& best) const
    {
        for (Cut& cut : cuts) {
            const Reach reach(*cut.tool.as<Extrusion>());
            double area = 0;
            std::size_t count = 0;
            for (const SkinTriangle* tile : patch)
                if (reach.leaves(*tile)) {
                    area += tile->area;
                    ++count;
                }
            const bool isSecondRate = std::holds_alternative<Opening>(cut.parameters) && count < patch.size();
            if (area <= best.area * 1.001 || (isSecondRate && best.area > 0) ||
                std::ranges::any_of(skin_, [&](const SkinTriangle& tile) { return reach.takesSteelAt(tile); }))
                continue;
            best = {std::move(cut), area, count == patch.size()};
            if (best.isWhole)
                return;
        }
    }

    const Skin& skin_;
    Proposals& proposals_;
    /// The faces that are not yet explained, the largest first.
    Patch open_;
    Patch slivers_;
    std::unordered_map<std::uint32_t, Patch> tilesAt_;
    std::vector<Cut> cuts_;
    /// Empty for a plane.
    std::vector<Patch> facesOfCut_;
};

} // namespace

std::optional<std::vector<Cut>> cutsOf(const Stock& stock, const Skin& skin, Proposals& proposals)
{
    std::size_t edges = 0;
    for (const Figure& figure : stock.drawn)
        edges += figure.outer.size();
    Patch faces;
    for (const SkinTriangle& tile : skin) {
        Watch::spend(edges);
        if (!liesOnStock(tile, stock))
            faces.push_back(&tile);
    }
    return Explainer(faces, skin, proposals).explain(false);
}

std::optional<std::vector<Cut>> holesOf(const Patch& faces, const Skin& skin, Proposals& proposals)
{
    return Explainer(faces, skin, proposals).explain(true);
}

} // namespace gusset::recognise
