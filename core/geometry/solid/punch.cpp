#include "core/geometry/solid/punch.h"

#include "core/geometry/watch.h"

#include <utility>

namespace gusset {
namespace {

/// What must stand between a punched hole and an edge, another hole or its other end. Less is for carving to settle.
constexpr double leastLand = 0.25;
/// The cosine of the widest angle between a hole and the normal of a face that it is punched through.
constexpr double leastSquareness = 0.3;

/// A prism, within the cylinder about it.
struct Punch {
    explicit Punch(const Polyhedron& tool)
        : solid(&tool), start(std::span(tool.lump.points).first(tool.lump.points.size() / 2)),
          way(tool.lump.points[start.size()] - start.front()), axes(frameKeepingZ(boxOf(start).centre(), way, {})),
          box(boxOf(tool.lump.points))
    {
        for (const Vec3 point : start)
            radius = std::max(radius, norm(seen(point)));
        radius += std::ranges::max(tool.sags, {}, &ChordSag::greatestHeight).greatestHeight + leastLand;
    }

    Vec2 seen(Vec3 point) const { return {dot(point - axes.origin, axes.x), dot(point - axes.origin, axes.y)}; }
    bool comesNear(const Box3& other) const { return thicknessOf(overlapOf(box, other)) > -leastLand; }

    const Polyhedron* solid;
    std::span<const Vec3> start;
    Vec3 way;
    Transform axes;
    Box3 box;
    double radius = 0;
};

class Puncher {
public:
    explicit Puncher(Polyhedron& base) : base_(base)
    {
        for (const Facet& facet : base.lump.facets) {
            const Ring& outer = facet.loops.front();
            Wall wall{walls_.size(), facet.loops.size(), base.lump.points[outer[0]],
                      normalized(areaVector(base.lump.points, outer))};
            for (const std::uint32_t index : outer)
                wall.box.add(base.lump.points[index]);
            walls_.push_back(wall);
        }
    }

    bool canTake(const Punch& punch) const { return !wallsPassedBy(punch).empty(); }

    bool take(const Punch& punch)
    {
        Watch::spend(taken_.size());
        if (std::ranges::any_of(taken_, [&](const Box3& box) { return punch.comesNear(box); }))
            return false;
        const std::vector<const Wall*> passed = wallsPassedBy(punch);
        if (passed.empty())
            return false;
        const std::uint32_t firstSurface = addSagsOf(*punch.solid, base_);
        for (std::size_t i = 0; i < passed.size(); i += 2)
            addBore(punch, *passed[i], *passed[i + 1], firstSurface);
        taken_.push_back(punch.box);
        return true;
    }

private:
    /// A facet as it was before any hole was punched.
    struct Wall {
        std::size_t facet = 0;
        std::size_t loops = 0;
        Vec3 point;
        Vec3 normal;
        Box3 box;

        /// The share of `way` that leads from the start to the plane.
        double reachedFrom(Vec3 start, Vec3 way) const { return dot(point - start, normal) / dot(way, normal); }
    };

    enum class Aim : std::uint8_t { Past, Within, AtAnEdge };

    Aim aimOf(const Punch& punch, const Wall& wall) const
    {
        bool isWithin = false;
        for (const Ring& ring : std::span(base_.lump.facets[wall.facet].loops).first(wall.loops)) {
            Watch::spend(ring.size());
            Vec2 from = punch.seen(base_.lump.points[ring.back()]);
            for (const std::uint32_t index : ring) {
                const Vec2 to = punch.seen(base_.lump.points[index]);
                if (distanceToSegment({}, from, to) < punch.radius)
                    return Aim::AtAnEdge;
                isWithin ^= (from.y > 0) != (to.y > 0) && (cross(from, to) > 0) == (to.y > 0);
                from = to;
            }
        }
        return isWithin ? Aim::Within : Aim::Past;
    }

    /// An end that is flush with the wall passes it too.
    bool passes(const Punch& punch, const Wall& wall) const
    {
        const double depth = std::abs(dot(punch.way, wall.normal));
        const double slack = flushTolerance / 2 / depth;
        const auto liesOnTheWay = [&](Vec3 start) {
            const double share = wall.reachedFrom(start, punch.way);
            return share > -slack && share < 1 + slack;
        };
        return depth > leastSquareness * norm(punch.way) && std::ranges::all_of(punch.start, liesOnTheWay) &&
               base_.sags[base_.lump.facets[wall.facet].surface].greatestHeight == 0;
    }

    /// By turns one that it enters and one that it leaves. Empty for a prism that does anything else.
    std::vector<const Wall*> wallsPassedBy(const Punch& punch) const
    {
        Watch::spend(walls_.size());
        std::vector<const Wall*> passed;
        for (const Wall& wall : walls_) {
            const Aim aim = punch.comesNear(wall.box) ? aimOf(punch, wall) : Aim::Past;
            if (aim == Aim::AtAnEdge || (aim == Aim::Within && !passes(punch, wall)))
                return {};
            if (aim == Aim::Within)
                passed.push_back(&wall);
        }
        std::ranges::sort(passed, {}, [&](const Wall* wall) { return wall->reachedFrom(punch.start[0], punch.way); });
        for (std::size_t i = 0; i < passed.size(); ++i) {
            const auto isThin = [&, least = leastLand / norm(punch.way)](Vec3 start) {
                return passed[i]->reachedFrom(start, punch.way) - passed[i - 1]->reachedFrom(start, punch.way) < least;
            };
            const bool enters = dot(passed[i]->normal, punch.way) < 0;
            if (enters != (i % 2 == 0) || (i > 0 && std::ranges::any_of(punch.start, isThin)))
                return {};
        }
        return passed.size() % 2 == 0 ? passed : std::vector<const Wall*>();
    }

    /// The prism is turned inside out and fitted between the walls, and its ends become holes in them.
    void addBore(const Punch& punch, const Wall& entered, const Wall& left, std::uint32_t firstSurface)
    {
        Lump& lump = base_.lump;
        const auto firstPoint = static_cast<std::uint32_t>(lump.points.size());
        for (const Wall* wall : {&entered, &left})
            for (const Vec3 start : punch.start)
                lump.points.push_back(start + punch.way * wall->reachedFrom(start, punch.way));
        for (const Facet& facet : punch.solid->lump.facets)
            lump.facets.push_back(insideOut(facet, firstPoint, firstSurface));
        for (const Wall* wall : {&left, &entered}) {
            lump.facets[wall->facet].loops.push_back(std::move(lump.facets.back().loops.front()));
            lump.facets.pop_back();
        }
    }

    Polyhedron& base_;
    std::vector<Wall> walls_;
    std::vector<Box3> taken_;
};

} // namespace

void punchOrCarve(Polyhedron& base, std::span<const Polyhedron> tools)
{
    std::vector<Punch> punches;
    std::vector<Cutter> cutters;
    const Puncher uncut(base);
    for (const Polyhedron& tool : tools) {
        if (const auto punch = tool.isPrism ? std::optional(Punch(tool)) : std::nullopt; punch && uncut.canTake(*punch))
            punches.push_back(*punch);
        else
            cutters.emplace_back(tool);
    }
    // Carving goes over the whole solid, so it comes while that is still simple.
    carve(base, cutters);
    if (!std::exchange(base.isPrism, false) || !cutters.empty())
        requireFlatFacets(base.lump);
    cutters.clear();
    Puncher puncher(base);
    for (const Punch& punch : punches)
        if (!puncher.take(punch))
            cutters.emplace_back(*punch.solid);
    carve(base, cutters);
    if (!cutters.empty())
        requireFlatFacets(base.lump);
}

} // namespace gusset
