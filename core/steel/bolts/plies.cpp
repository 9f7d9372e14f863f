#include "core/steel/bolts/plies.h"

#include "core/base/parallel.h"
#include "core/geometry/moved_box.h"

namespace gusset::bolts {
namespace {

using cutting::overlap;
using cutting::Probe;
using cutting::Span;

bool isDrillable(const Part& part)
{
    return part.substance.nature == Nature::Steel && part.body && !part.isBolt() && !part.isWeld();
}

bool hasHoleOnAxis(const Part& part, const Transform& bolt)
{
    const auto within = [](const Transform& frame, Vec3 v) {
        return Vec3{dot(v, frame.x), dot(v, frame.y), dot(v, frame.z)};
    };
    const Vec3 origin = within(part.placement, bolt.origin - part.placement.origin);
    const Vec3 axis = within(part.placement, bolt.x);
    return std::ranges::any_of(part.features, [&](const Feature& feature) {
        const auto* holes = std::get_if<Holes>(&feature.parameters);
        if (!holes || std::abs(dot(holes->frame.x, axis)) < 0.9999)
            return false;
        const Vec3 at = within(holes->frame, origin - holes->frame.origin);
        return std::ranges::any_of(holes->layout, [&](Vec2 centre) {
            const Vec2 off = centre - Vec2{at.y, at.z};
            return dot(off, off) < holes->height * holes->height / 4;
        });
    });
}

/// One bolt in the coordinates of one part.
class Sounding {
public:
    Sounding(Probe& probe, const Part& part, const Transform& shank)
        : probe_(probe), part_(part), frame_(part.placement.inverse() * shank)
    {
        frame_ = frameKeepingX(frame_.origin, frame_.x, {0, 0, 1});
    }

    std::vector<Span> walls(Vec2 offset = {}) const
    {
        const Vec3 origin = frame_.point({0, offset.x, offset.y});
        std::vector<Span> steel = probe_.spansAfterCuts(part_.body, origin, frame_.x);
        for (const Feature& feature : part_.features)
            if (feature.tool && !steel.empty())
                steel = cutting::without(steel, probe_.spansAfterCuts(feature.tool, origin, frame_.x));
        return steel;
    }

    /// The same on the axis. One that runs along an edge, as at the end of an open slot, meets that steel however
    /// the file has rounded it.
    std::vector<Span> wallsOnAxis() const
    {
        for (const Vec2 offset : {Vec2{}, {0.05, 0.03}, {-0.05, -0.03}})
            if (std::vector<Span> steel = walls(offset); !steel.empty())
                return steel;
        return {};
    }

    /// Whether the wall reaches so far from the axis, on any side.
    bool reaches(double radius, Span wall) const
    {
        const Span near{wall.from - radius / 2, wall.to + radius / 2};
        for (int side = 0; side < 8; ++side)
            if (!cutting::common(walls(toSide(side) * radius), {near}).empty())
                return true;
        return false;
    }

    /// Whether steel stands about the axis somewhere in the grip where none is on it. A hollow is no hole.
    bool hasHole(double radius, Span grip) const
    {
        const std::vector<Span> steel = cutting::common(wallsOnAxis(), {grip});
        const std::vector<Span> open =
            steel.empty()
                ? std::vector{grip}
                : cutting::without(cutting::common(probe_.spans(part_.body, frame_.origin, frame_.x), {grip}), steel);
        int pairs = 0;
        for (int side = 0; side < 4 && !open.empty(); ++side) {
            const Vec2 offset = toSide(side) * radius;
            const std::vector<Span> both = cutting::common(cutting::common(walls(offset), walls(-offset)), open);
            pairs += std::ranges::any_of(both, [](const Span& span) { return span.length() > 0.5; }) ? 1 : 0;
        }
        // Nor is a slot that is open to an edge, as a finger shim has.
        const auto isShut = [&](int side) {
            return std::ranges::any_of(std::array{1.0, 0.6, 2.0, 4.0, 8.0}, [&](double share) {
                return !cutting::common(walls(toSide(side) * (radius * share)), open).empty();
            });
        };
        return pairs >= 2 && std::ranges::all_of(std::array{0, 1, 2, 3, 4, 5, 6, 7}, isShut);
    }

private:
    static Vec2 toSide(int side) { return {std::cos(side * pi / 4), std::sin(side * pi / 4)}; }

    Probe& probe_;
    const Part& part_;
    Transform frame_;
};

/// CIS/2's joints name all the parts on the axes of their bolts, which saves the search where those have holes.
std::vector<char> boltsInHoles(const Model& model, Probe& probe, unsigned threads)
{
    std::vector<char> isInHoles(model.parts.size());
    std::vector<std::vector<std::pair<Index, Index>>> doubts(model.joints.size());
    std::vector<std::vector<Index>> inHoles(threadCount(threads));
    parallelFor(inHoles.size(), threads, [&](std::size_t share) {
        const std::size_t size = model.joints.size() / inHoles.size() + 1;
        for (std::size_t i = share * size; i < std::min(model.joints.size(), (share + 1) * size); ++i)
            for (const Index index : model.joints[i].fasteners) {
                const Part& bolt = model.parts[index];
                if (isFromIfc(bolt) || !bolt.bolt || !bolt.bolt->shank)
                    continue;
                bool hasHole = false;
                for (const Index ply : model.joints[i].connected) {
                    if (hasHoleOnAxis(model.parts[ply], bolt.placement))
                        hasHole = true;
                    else
                        doubts[i].emplace_back(index, ply);
                }
                if (hasHole)
                    inHoles[share].push_back(index);
            }
    });
    for (const std::vector<Index>& share : inHoles)
        for (const Index bolt : share)
            isInHoles[bolt] = 1;
    for (const auto& ofJoint : doubts)
        for (const auto& [index, ply] : ofJoint) {
            const Part& bolt = model.parts[index];
            if (isInHoles[index] && isDrillable(model.parts[ply]) &&
                !cutting::common(Sounding(probe, model.parts[ply], bolt.placement).walls(), {{0, bolt.bolt->length}})
                     .empty())
                isInHoles[index] = 0;
        }
    return isInHoles;
}

class PlyFinder {
public:
    PlyFinder(const Model& model, Probe& probe) : model_(model), probe_(probe)
    {
        std::vector<Box3> boxes(model.parts.size());
        for (std::size_t i = 0; i < boxes.size(); ++i)
            if (const Part& part = model.parts[i]; isDrillable(part))
                boxes[i] = movedBox(probe.box(part.body), part.placement);
        tree_ = BoxTree(boxes);
    }

    Passage passageOf(Index fastener, const Shank& shank) const
    {
        Passage passage{fastener, &shank};
        const Transform frame = model_.parts[fastener].placement * shank.frame;
        // Beyond any nut or washer, and within any ply.
        const double rim = shank.hole / 2 + 0.6 * shank.diameter;
        const double leastPly = shank.isHoleOnly ? rim : shank.hole / 2 + 2;
        const Span whole = extentOf(fastener, frame, shank);
        const std::vector<Index> near = partsNear(frame, whole);
        std::vector<Ply> met;
        for (const Index part : near) {
            const Sounding sounding(probe_, model_.parts[part], frame);
            for (const Span& wall : sounding.wallsOnAxis()) {
                // A rod has no steel further out.
                if (overlap(wall, whole) < std::min(0.5, wall.length() / 2) || wall.length() < 0.1 ||
                    !sounding.reaches(leastPly, {std::max(wall.from, whole.from), std::min(wall.to, whole.to)}))
                    continue;
                met.push_back({part, wall, wall});
            }
        }
        std::ranges::stable_sort(met, {}, [](const Ply& ply) { return ply.wall.from; });
        for (const Ply& ply : met)
            shank.isHoleOnly ? takeHole(ply, passage) : takePly(ply, passage);

        Span clamped = shank.grip;
        if (shank.isOpenEnded && !passage.solid.empty())
            clamped.to = std::max(passage.solid.back().wall.to, clamped.to - shank.diameter / 2);
        if (passage.solid.empty() == shank.isHoleOnly)
            passage.hasHole = std::ranges::any_of(
                near, [&](Index part) { return Sounding(probe_, model_.parts[part], frame).hasHole(rim, clamped); });
        return passage;
    }

private:
    /// From its head to its tip. A fastener that is only a hole is all grip.
    Span extentOf(Index fastener, const Transform& frame, const Shank& shank) const
    {
        Span whole = shank.grip;
        for (const Span& own :
             shank.isHoleOnly ? std::vector<Span>() : Sounding(probe_, model_.parts[fastener], frame).walls())
            if (overlap(own, shank.grip) > 0)
                whole = {std::min(whole.from, own.from), std::max(whole.to, own.to)};
        return whole;
    }

    std::vector<Index> partsNear(const Transform& frame, Span grip) const
    {
        std::vector<Index> near;
        const auto remoteness = [&](const Box3& box) {
            return overlap(cutting::spanWithin(box, frame.origin, frame.x), grip) > 0 ? 0. : 1.;
        };
        tree_.search(remoteness, 1, [&](Index part) { near.push_back(part); });
        std::ranges::sort(near);
        return near;
    }

    /// A fastener that is only a hole is as long as that hole.
    static void takeHole(Ply ply, Passage& passage)
    {
        const Span grip = passage.shank->grip;
        if (overlap(ply.wall, grip) < std::min(ply.wall.length(), grip.length()) / 2)
            return;
        if (grip.from > ply.wall.from + packing)
            ply.hole.from = grip.from;
        if (grip.to < ply.wall.to - packing)
            ply.hole.to = grip.to;
        passage.solid.push_back(ply);
    }

    static void takePly(const Ply& ply, Passage& passage)
    {
        const Shank& shank = *passage.shank;
        const double within = overlap(ply.wall, shank.grip);
        const double reached = passage.solid.empty() ? shank.grip.from : passage.solid.back().wall.to;
        const bool follows = ply.wall.from < reached + packing;
        // Where no nut is drawn, a ply leaves room for one, or lies on the one before. The rest is only met by the
        // tail.
        const double last = shank.grip.to + (follows ? 0.5 : -shank.diameter / 2);
        if (within > ply.wall.length() / 2 && (!shank.isOpenEnded || ply.wall.to < last))
            passage.solid.push_back(ply);
        else
            passage.isStuck = true;
    }

    const Model& model_;
    Probe& probe_;
    BoxTree tree_;
};

} // namespace

void forEachPassage(const Model& model, Probe& probe, const Progress& progress, unsigned threads,
                    const std::function<void(const Passage&)>& visit)
{
    const std::vector<char> isInHoles = boltsInHoles(model, probe, threads);
    std::optional<PlyFinder> finder;
    Shanks shanks(probe);
    for (Index i = 0; i < model.parts.size(); ++i) {
        if (isInHoles[i] || !needsHoles(model.parts[i]))
            continue;
        progress.throwIfCancelled();
        if (!finder)
            finder.emplace(model, probe);
        const Shanks::Found& found = shanks.of(model.parts[i]);
        for (const Shank& shank : found.shanks)
            visit(finder->passageOf(i, shank));
        for (std::size_t unclear = 0; unclear < found.unclear; ++unclear)
            visit({i});
    }
}

} // namespace gusset::bolts
