#include "core/geometry/solid/solid_digest.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/faults.h"

namespace gusset {
namespace {

using Cell = std::array<double, 3>;

/// The odd offset keeps round coordinates off the borders between cells.
Cell gridCellOf(Vec3 point)
{
    const auto step = [](double coordinate) { return std::floor(coordinate * 1e4 + 0.3719); };
    return {step(point.x), step(point.y), step(point.z)};
}

template <typename Value>
Digest digestOfAll(std::span<const Value> values)
{
    return digestOf(std::string_view(reinterpret_cast<const char*>(values.data()), values.size_bytes()));
}

template <typename Value>
Digest digestInAnyOrder(std::vector<Value>& values)
{
    std::ranges::sort(values);
    return digestOfAll<Value>(values);
}

/// A prism's sides, each as three places on its foot and the way to its head.
Digest prismDigestOf(const Extrusion& prism, const Transform& transform)
{
    Transform foot = transform * prism.position;
    Vec3 way = foot.direction(prism.direction) * prism.length;
    if (sortKeyOf(way) < 0) {
        foot.origin = foot.origin + way;
        way = -way;
    }
    const auto at = [&](Vec2 point) { return gridCellOf(foot.point(lifted(point))); };
    std::vector<std::array<Cell, 4>> sides;
    const auto addSides = [&](const Loop& loop) {
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const Vec2 next = loop[(i + 1) % loop.size()].point;
            const auto [low, high] = std::minmax({at(loop[i].point), at(next)});
            sides.push_back({low, at(midpointOf(loop[i], next)), high, gridCellOf(way)});
        }
    };
    for (const Region& region : regionsOf(prism.profile)) {
        addSides(region.outer);
        std::ranges::for_each(region.holes, addSides);
    }
    return digestInAnyOrder(sides);
}

class PrismGatherer {
public:
    /// False unless it is one prism, less any others.
    bool addBody(const Shape& shape, const Transform& transform)
    {
        if (!admits(shape, transform))
            return false;
        if (const auto* prism = shape.as<Extrusion>()) {
            stock_ = prismDigestOf(*prism, transform);
            return true;
        }
        if (const auto* compound = shape.as<Compound>())
            return compound->members.size() == 1 &&
                   addBody(compound->members[0].shape, transform * compound->members[0].transform);
        const auto* cut = shape.as<Boolean>();
        return cut && cut->operation == Boolean::Operation::Subtract && !cut->tools.empty() &&
               addBody(cut->base, transform) &&
               std::ranges::all_of(cut->tools, [&](const Shape& tool) { return addTool(tool, transform); });
    }

    Digest digest() { return digestOfAll<Digest>(std::array{stock_, digestInAnyOrder(tools_)}); }

private:
    bool admits(const Shape& shape, const Transform& transform)
    {
        constexpr std::size_t mostShapes = 1000;
        return shape && ++shapes_ <= mostShapes && transform.isRigid() && !faultOf(shape->recipe);
    }

    bool addTool(const Shape& shape, const Transform& transform)
    {
        if (!admits(shape, transform))
            return false;
        if (const auto* prism = shape.as<Extrusion>()) {
            tools_.push_back(prismDigestOf(*prism, transform));
            return true;
        }
        if (const auto* halfSpace = shape.as<HalfSpace>(); halfSpace && !halfSpace->boundary) {
            // A hundred metres along the normal, its direction shows as finely as a place does.
            const Vec3 normal = normalized(transform.direction(halfSpace->normal));
            tools_.push_back(digestOfAll<Cell>(std::array{
                gridCellOf(normal * 1e5), gridCellOf(normal * dot(normal, transform.point(halfSpace->point)))}));
            return true;
        }
        const auto* compound = shape.as<Compound>();
        return compound && !compound->members.empty() &&
               std::ranges::all_of(compound->members, [&](const Placed& member) {
                   return addTool(member.shape, transform * member.transform);
               });
    }

    Digest stock_;
    std::vector<Digest> tools_;
    std::size_t shapes_ = 0;
};

} // namespace

Digest solidDigestOf(const Shape& shape)
{
    PrismGatherer prisms;
    return prisms.addBody(shape, {}) ? prisms.digest() : shape.digest();
}

} // namespace gusset
