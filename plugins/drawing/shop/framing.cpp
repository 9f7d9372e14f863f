#include "plugins/drawing/shop/framing.h"

#include "core/geometry/box_tree.h"
#include "plugins/drawing/shop/bent_bar.h"

namespace gusset::drawing {
namespace {

/// The sine of the least angle that counts as a slope.
constexpr double leastSlope = 0.002;

/// The axis of a member, in a view.
struct MemberAxis {
    const Solid* solid = nullptr;
    std::array<Vec2, 2> ends;
    double depth = 0;

    Vec2 along() const { return normalized(ends[1] - ends[0]); }
};

bool isAskew(Vec2 way)
{
    return std::min(std::abs(way.x), std::abs(way.y)) > leastSlope * norm(way);
}

MemberAxis axisOf(const Solid& solid, const ShopView& view)
{
    const Transform frame = solid.placement * solid.pose;
    const Vec3 size = solid.piece->blank.pose.size;
    const Vec3 across = normalized(cross(view.view.frame.z, frame.x));
    return {&solid,
            {view.seen(frame.origin), view.seen(frame.point({size.x, 0, 0}))},
            std::abs(dot(across, frame.y)) * size.y + std::abs(dot(across, frame.z)) * size.z};
}

/// Where its axis meets that of another member near this end; else the end itself.
Vec2 workPointAt(const MemberAxis& own, std::size_t end, std::span<const MemberAxis> all)
{
    const Vec2 tip = own.ends.at(end);
    Vec2 best = tip;
    double least = infinity;
    for (const MemberAxis& other : all) {
        const double sine = cross(own.along(), other.along());
        if (std::abs(sine) < 0.02)
            continue;
        const Vec2 meeting = tip + own.along() * (cross(other.ends[0] - tip, other.along()) / sine);
        const double reach = own.depth + other.depth;
        // The main part's axis is the one that a truss is set out from.
        const double cost = norm(meeting - tip) * (&other == &all.front() ? 0.25 : 1);
        const bool isAtThisEnd =
            norm(meeting - tip) < std::min(reach / std::max(std::abs(sine), 0.4), norm(meeting - own.ends.at(1 - end)));
        const double place = dot(meeting - other.ends[0], other.along());
        const double length = norm(other.ends[1] - other.ends[0]);
        // A chord ends at its own end, unless the other member ends there too.
        const bool isButting = &own != &all.front() || std::min(place, length - place) < other.depth;
        if (isAtThisEnd && isButting && Interval{0, length}.holds(place, reach) && cost < least)
            std::tie(best, least) = std::pair(meeting, cost);
    }
    return best;
}

/// As in "12.5°, 222 in 1000", from the main part's axis.
std::string slopeText(Vec2 way, const Job& job)
{
    const double base = job.isImperial ? 304.8 : 1000;
    const double longer = std::max(std::abs(way.x), std::abs(way.y));
    const auto figures = [&](double side) {
        return job.isImperial && std::abs(side) == longer ? "12\"" : job.lengthText(base * std::abs(side) / longer);
    };
    return job.tr("slope %1, %2 in %3", degreesText(std::atan(way.y / way.x)), figures(way.y), figures(way.x));
}

/// The longest line between two work points that is no member's, and the longest that has other ends.
void addDiagonals(ShopView& view, std::span<const MemberAxis> members)
{
    const std::vector<Vec2>& points = view.workPoints;
    std::vector<Vec2> used;
    for (int count = 0; count < 2; ++count) {
        std::optional<Reach> best;
        for (std::size_t i = 0; i < points.size(); ++i)
            for (std::size_t j = 0; j < i; ++j) {
                const Vec2 way = points[i] - points[j];
                const auto isOnAxis = [&](const MemberAxis& member) {
                    return std::abs(cross(member.along(), way)) +
                               std::abs(cross(member.along(), points[i] - member.ends[0])) <
                           2;
                };
                if (isAskew(way) && (!best || norm(way) > norm(best->to - best->from) + 0.01) &&
                    std::ranges::count(used, points[i]) + std::ranges::count(used, points[j]) == 0 &&
                    std::ranges::none_of(members, isOnAxis))
                    best = {points[j], points[i]};
            }
        if (!best)
            return;
        view.reaches.push_back(*best);
        used.insert(used.end(), {best->from, best->to});
    }
}

void layOut(ShopView& view, std::span<const MemberAxis> members, const Job& job)
{
    for (const MemberAxis& member : members) {
        const std::array points{workPointAt(member, 0, members), workPointAt(member, 1, members)};
        view.centreLines.push_back({{points[0]}, {points[1]}});
        for (const Vec2 point : points)
            if (std::ranges::none_of(view.workPoints, [&](Vec2 known) { return norm(known - point) < samePlace; }))
                view.workPoints.push_back(point);
        if (!isAskew(member.along()))
            continue;
        view.reaches.push_back({points[0], points[1], member.depth / 2});
        view.remarks.push_back({points[0] + (points[1] - points[0]) * 0.4, slopeText(member.along(), job)});
    }
    addDiagonals(view, members);
}

} // namespace

bool isFraming(const Solid& solid, const Box3& main)
{
    const steel::Pose& pose = solid.piece->blank.pose;
    const double depth = std::max(pose.size.y, pose.size.z);
    if (pose.form != steel::Form::Member || solid.piece->substance.nature != Nature::Steel ||
        pose.size.x < (pose.isFlat ? 5 : 0.8) * depth)
        return false;
    const Vec3 way = (solid.placement * solid.pose).x;
    const bool isSloped =
        std::max({std::abs(way.x), std::abs(way.y), std::abs(way.z)}) < std::sqrt(1 - leastSlope * leastSlope);
    return overhang(main, placedBoxOf(solid)) > (isSloped ? 50 : 400);
}

void addFraming(std::span<ShopView> views, const Workpiece& piece, const Job& job)
{
    const Box3 main = placedBoxOf(piece.solids.front());
    for (ShopView& view : views.first(2)) {
        std::vector<MemberAxis> members{axisOf(piece.solids.front(), view)};
        if (const auto [from, to] = longestStraightOf(piece.centreLine); norm(view.seen(to) - view.seen(from)) > 1)
            members.front().ends = {view.seen(from), view.seen(to)};
        // The front view lays out all that it can, and the top view what leans out of that plane.
        bool isWanted = false;
        for (const Solid& solid : std::span(piece.solids).subspan(1))
            if (const Vec3 way = (view.view.frame.inverse() * solid.placement * solid.pose).x;
                isFraming(solid, main) && norm(flat(way)) > 0.05) {
                members.push_back(axisOf(solid, view));
                isWanted = isWanted || std::abs(way.y) > leastSlope;
            }
        if (isWanted)
            layOut(view, members, job);
    }
}

} // namespace gusset::drawing
