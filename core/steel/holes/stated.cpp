#include "core/steel/holes/stated.h"

#include "core/geometry/solid/body.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/cutting/cutouts.h"

namespace gusset::steel {
namespace {

using cutting::Span;

/// One place of a feature's layout.
struct Order {
    /// With all but its depth. Its centre is anywhere on its axis.
    Hole hole;
    /// How far the tool runs from there.
    Span reach;
    Hole::End countersink;
};

Span spanOf(const Hole& hole, const Order& order)
{
    const double middle = dot(hole.centre - order.hole.centre, order.hole.direction);
    return {middle - hole.depth / 2, middle + hole.depth / 2};
}

void addOrders(std::vector<Order>& orders, const Feature& feature, const Holes& holes, const Transform& toFrame)
{
    const Transform frame = toFrame * holes.frame;
    // Each tool was fitted to its own wall.
    std::vector<Span> tools;
    for (const Placed& member : membersOf({feature.tool, holes.frame.inverse()}))
        if (const auto* prism = member.shape.as<Extrusion>()) {
            const Transform position = member.transform * prism->position;
            const auto [from, to] =
                std::minmax({position.origin.x, position.point(prism->direction * prism->length).x});
            tools.push_back({from, to});
        }
    Hole hole{.form = formOf(holes), .direction = frame.x, .way = frame.y, .isDerived = holes.isDerived};
    hole.width = holes.height;
    hole.length = hole.form == Hole::Form::Round ? holes.height : holes.length;
    hole.cornerRadius = hole.form == Hole::Form::Rectangle ? holes.radius : 0;
    if (hole.length < hole.width) {
        std::swap(hole.width, hole.length);
        hole.way = frame.z;
    }
    Hole::End countersink;
    if (holes.countersinkDepth > 0)
        countersink = {hole.width + 2 * holes.countersinkDepth * std::tan(holes.countersinkAngle / 2),
                       holes.countersinkDepth, true};
    for (std::size_t i = 0; i < holes.layout.size(); ++i) {
        hole.centre = frame.point({0, holes.layout[i].x, holes.layout[i].y});
        orders.push_back({hole, tools.size() == holes.layout.size() ? tools[i] : Span{0, holes.depth}, countersink});
    }
}

bool isOrdered(const Hole& hole, const Order& order)
{
    return liesAlong(hole, order.hole.centre, order.hole.direction) && overlap(spanOf(hole, order), order.reach) > 0 &&
           std::abs(hole.width - order.hole.width) < samePlace &&
           std::abs(hole.length - order.hole.length) < samePlace &&
           (hole.form == order.hole.form || hole.form == Hole::Form::Other);
}

Hole asOrdered(const Hole& measured, const Order& order)
{
    const Span span = spanOf(measured, order);
    Hole hole = order.hole;
    hole.centre = hole.centre + hole.direction * ((span.from + span.to) / 2);
    hole.direction = dot(hole.direction, measured.direction) < 0 ? -hole.direction : hole.direction;
    hole.depth = measured.depth;
    hole.isBlind = measured.isBlind;
    hole.ends = measured.ends;
    hole.reach = measured.reach;
    return hole;
}

/// Points just outside the outline, in groups that each need steel at most of theirs. A slot that lies open at one
/// end is a cut, and so is a rectangle that lacks a side.
std::vector<std::vector<Vec3>> pointsAround(const Hole& hole)
{
    const Vec3 across = cross(hole.direction, hole.way);
    const double radius = hole.width / 2 + samePlace;
    const double half = (hole.length - hole.width) / 2;
    std::vector<std::vector<Vec3>> groups(hole.form == Hole::Form::Round ? 1 : 2);
    if (hole.form == Hole::Form::Rectangle) {
        const Vec3 end = hole.way * (half + radius);
        const Vec3 side = across * radius;
        return {{hole.centre + end}, {hole.centre - end}, {hole.centre + side}, {hole.centre - side}};
    }
    constexpr int count = 24;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * pi * (i + 0.5) / count;
        const double along = std::cos(angle) * radius + std::copysign(half, std::cos(angle));
        groups[along > 0 ? 0 : groups.size() - 1].push_back(hole.centre + hole.way * along +
                                                            across * (std::sin(angle) * radius));
    }
    return groups;
}

/// Those within the tool's reach that stand around most of its outline.
std::vector<Span> wallsAround(const Order& order, const MeshIndex& probe)
{
    const std::vector<std::vector<Vec3>> groups = pointsAround(order.hole);
    std::vector<std::pair<Span, std::size_t>> hits;
    for (std::size_t group = 0; group < groups.size(); ++group)
        for (const Vec3 point : groups[group])
            for (const Span& span : spansThrough(probe, point, order.hole.direction))
                if (overlap(span, order.reach) > samePlace)
                    hits.emplace_back(Span{std::max(span.from, order.reach.from), std::min(span.to, order.reach.to)},
                                      group);
    std::ranges::stable_sort(hits, {}, [](const auto& hit) { return hit.first.to - hit.first.from; });
    std::vector<Span> walls;
    for (const auto& [seed, seedGroup] : hits) {
        if (std::ranges::any_of(walls, [&, seed = seed](Span wall) { return overlap(wall, seed) > 0; }))
            continue;
        std::vector<std::size_t> counts(groups.size());
        std::vector<Span> wall;
        for (const auto& [span, group] : hits)
            if (overlap(span, seed) > 0) {
                ++counts[group];
                wall.push_back(span);
            }
        bool standsAround = true;
        for (std::size_t group = 0; group < groups.size(); ++group)
            standsAround = standsAround && 5 * counts[group] > 3 * groups[group].size();
        if (standsAround)
            walls.push_back(wall[wall.size() / 2]);
    }
    return walls;
}

/// Empty where there is steel on the axis, though the cut was made: then the tool did not go there.
std::optional<Hole> holeIn(Span wall, const Order& order, const MeshIndex& probe, bool isUncut)
{
    Hole hole = order.hole;
    for (const Span& steel : spansThrough(probe, hole.centre, hole.direction)) {
        if (!isUncut && overlap(steel, wall) > samePlace)
            return std::nullopt;
        hole.isBlind = hole.isBlind || (steel.from < wall.to + samePlace && steel.to > wall.to + samePlace);
    }
    hole.centre = hole.centre + hole.direction * ((wall.from + wall.to) / 2);
    hole.depth = wall.to - wall.from;
    hole.reach = {hole.depth / 2, hole.depth / 2};
    if (wall.from < order.countersink.sunkDepth)
        hole.ends[0] = order.countersink;
    return hole;
}

/// Whether the point lies on or in a round hole or slot, seen along its axis.
bool isWithin(Vec3 point, const Hole& hole)
{
    const double half = (hole.length - hole.width) / 2;
    const Vec3 offset = point - hole.centre;
    return norm(cross(offset - hole.way * std::clamp(dot(offset, hole.way), -half, half), hole.direction)) <
           hole.width / 2 + samePlace;
}

/// Holes that are found by their boxes.
class HoleIndex {
public:
    explicit HoleIndex(const std::vector<Hole>& holes)
    {
        std::vector<Box3> boxes;
        for (const Hole& hole : holes)
            boxes.push_back(hole.box());
        tree_ = BoxTree(boxes);
    }

    std::vector<std::uint32_t> near(const Box3& box) const
    {
        std::vector<std::uint32_t> found;
        tree_.search([&](const Box3& other) { return -thicknessOf(overlapOf(box, other)); }, samePlace,
                     [&](std::uint32_t i) { found.push_back(i); });
        return found;
    }

private:
    BoxTree tree_;
};

/// Of holes that are stated twice, keeps the first.
std::vector<Hole> withoutRepeats(const std::vector<Hole>& holes)
{
    const HoleIndex index(holes);
    std::vector<Hole> distinct;
    for (std::uint32_t i = 0; i < holes.size(); ++i)
        if (std::ranges::none_of(index.near(holes[i].box()), [&](std::uint32_t other) {
                return other < i && liesAlong(holes[other], holes[i].centre, holes[i].direction) &&
                       norm(holes[other].centre - holes[i].centre) < samePlace;
            }))
            distinct.push_back(holes[i]);
    return distinct;
}

} // namespace

std::vector<Hole> withStatedHoles(std::vector<Hole> measured, const Part& part, const Transform& toFrame,
                                  const MeshIndex& probe, bool isUncut)
{
    std::vector<Order> orders;
    for (const Feature& feature : part.features)
        if (const auto* holes = std::get_if<Holes>(&feature.parameters);
            holes && feature.tool && formOf(*holes) != Hole::Form::Other)
            addOrders(orders, feature, *holes, toFrame);
    // A hole that the source has is not derived, though a bolt asks for it too.
    std::stable_partition(orders.begin(), orders.end(), [](const Order& order) { return !order.hole.isDerived; });

    const HoleIndex index(measured);
    std::vector<bool> isStated(measured.size());
    std::vector<Hole> broken;
    for (const Order& order : orders) {
        const auto at = [&](double along) { return order.hole.centre + order.hole.direction * along; };
        std::vector<Span> known;
        for (const std::uint32_t i : index.near(boxOf(std::array{at(order.reach.from), at(order.reach.to)}))) {
            if (!isStated[i] && isOrdered(measured[i], order)) {
                measured[i] = asOrdered(measured[i], order);
                isStated[i] = true;
            }
            if (measured[i].form != Hole::Form::Other && liesAlong(measured[i], at(0), order.hole.direction))
                known.push_back(spanOf(measured[i], order));
        }
        // Most tools run through one wall, and a little past it.
        if (known.size() == 1 &&
            overlap(known[0], order.reach) > order.reach.to - order.reach.from - 2.1 * cutting::overshoot)
            continue;
        for (const Span wall : wallsAround(order, probe))
            if (std::ranges::none_of(known, [&](Span span) { return overlap(span, wall) > 0; }))
                if (const std::optional<Hole> hole = holeIn(wall, order, probe, isUncut))
                    broken.push_back(*hole);
    }
    broken = withoutRepeats(broken);

    // Holes that run into each other are measured as one of some other form.
    const HoleIndex brokenIndex(broken);
    std::erase_if(measured, [&](const Hole& hole) {
        return hole.form == Hole::Form::Other && std::ranges::all_of(hole.outline, [&](Vec3 corner) {
                   return std::ranges::any_of(brokenIndex.near({corner, corner}),
                                              [&](std::uint32_t i) { return isWithin(corner, broken[i]); });
               });
    });
    measured.insert(measured.end(), broken.begin(), broken.end());
    return measured;
}

} // namespace gusset::steel
