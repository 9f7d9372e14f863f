// The limits of a design code on holes.
#include "core/compare/overlay.h"
#include "plugins/checks/bolts/seating.h"

#include <set>

namespace gusset::checks {
namespace {

constexpr Notice nearEdge{"check.edge-distance", Severity::Lost,
                          translatable("a bolt of Ø%1 is %2 mm from an edge, and needs %3 (%4)."),
                          translatable("Move the hole, or make the ply larger.")};
constexpr Notice openHole{"check.edge-distance", Severity::Lost,
                          translatable("the hole of a bolt of Ø%1 breaks through the edge."),
                          translatable("Move the hole, or make the ply larger.")};
constexpr Notice nearBolt{"check.spacing", Severity::Lost, translatable("two bolts are %1 mm apart, and need %2 (%3)."),
                          translatable("Move them apart, or take smaller bolts.")};
constexpr Notice largeHole{"check.hole-oversize", Severity::Lost,
                           translatable("a bolt of Ø%1 has a hole of %2, and may have %3 mm at most (%4)."),
                           translatable("Make the hole smaller, or have the engineer allow it.")};

/// In mm: what a file's rounding may cost.
constexpr double allowance = 0.1;
/// In mm: AISC 360 J3.2 allows finger shims up to a quarter of an inch.
constexpr double thickestShim = 6.4;

/// How far the ply reaches from a point of its hole's axis. Another hole does not end it.
double reachFrom(Vec3 point, Vec3 way, const Ply& ply, const Bodies& bodies, const std::vector<steel::Hole>& holes)
{
    const auto isInHole = [&](Vec3 spot) {
        return std::ranges::any_of(holes, [&](const steel::Hole& hole) {
            return hole.form <= steel::Hole::Form::Slot &&
                   norm(cross(spot - hole.centre, hole.direction)) < hole.length / 2 + 0.5;
        });
    };
    double reach = 0;
    for (const Span& span : bodies.spans(ply.part, point, way)) {
        if (span.to <= 0)
            continue;
        if (reach > 0 && !isInHole(point + way * reach))
            break;
        reach = span.to;
    }
    return reach > 0 ? reach : infinity;
}

/// Whether a line that runs out from `centre`, square to the axis, can leave the ply within `limit`. The wall of the
/// hole itself faces the centre, so it lets none out.
bool mayEndWithin(double limit, Vec3 centre, const Ply& ply, const Bodies& bodies)
{
    const Vec3 from = bodies.pointIn(ply.part, centre);
    const Vec3 axis = bodies.directionIn(ply.part, ply.hole.direction);
    double reach = limit + allowance;
    bodies.indexOf(ply.part).search(
        [&](const Box3& box) { return distanceTo(box, from); }, reach,
        [&](const Tile& tile) {
            const auto& [a, b, c] = tile.corners;
            const auto [low, high] = std::minmax({dot(a - from, axis), dot(b - from, axis), dot(c - from, axis)});
            if (low < allowance && high > -allowance && dot(tile.normal, a - from) > -allowance &&
                norm(tile.offsetOf(from)) < reach)
                reach = 0;
        });
    return reach == 0;
}

/// In a curved wall, a line may pass the steel by.
bool breaksOut(const Ply& ply, const Bodies& bodies)
{
    const steel::Hole& hole = ply.hole;
    if (ply.isOpen || ply.isSolid || std::max(hole.reach[0], hole.reach[1]) > hole.depth / 2 + allowance)
        return ply.isOpen;
    constexpr int ways = 16;
    const Transform frame = frameKeepingZ({}, hole.direction, hole.way);
    for (int i = 0; i < ways; ++i) {
        const Vec3 way = frame.direction({std::cos(2 * pi * (i + 0.1) / ways), std::sin(2 * pi * (i + 0.1) / ways), 0});
        if (bodies.spans(ply.part, hole.centre, way, {0, hole.length + hole.width}).empty())
            return true;
    }
    return false;
}

/// From the hole's centre to the nearest edge, if that is within the limit.
std::optional<std::array<Vec3, 2>> edgeWithin(double limit, const Ply& ply, const Bodies& bodies,
                                              const Inspection& inspection)
{
    const std::array ends = endsOf(ply.hole);
    const std::span centres = std::span(ends).first(ends[0] == ends[1] ? 1 : 2);
    if (std::ranges::none_of(centres, [&](Vec3 centre) { return mayEndWithin(limit, centre, ply, bodies); }))
        return std::nullopt;
    const steel::Account& account = inspection.account;
    const Transform pose = steel::poseInWorld(inspection.model, account, ply.part);
    std::vector<steel::Hole> others;
    for (const steel::Hole& hole : account.pieces[account.pieceOf[ply.part]].holes)
        if (norm(pose.point(hole.centre) - ply.hole.centre) < limit + ply.hole.length + hole.length)
            others.push_back(steel::moved(hole, pose));
    // The nearest edge is at most 4° off one of these, which adds a five-hundredth to its distance.
    constexpr int ways = 48;
    const Transform frame = frameKeepingZ({}, ply.hole.direction, pose.x);
    std::optional<std::array<Vec3, 2>> nearest;
    for (const Vec3 centre : centres)
        for (int i = 0; i < ways; ++i) {
            const Vec3 way = frame.direction({std::cos(2 * pi * i / ways), std::sin(2 * pi * i / ways), 0});
            const auto reachAt = [&](double share) {
                return reachFrom(centre + frame.z * (share * ply.hole.depth), way, ply, bodies, others);
            };
            const double reach = reachAt(0);
            // A line also leaves a curved or tapered wall, but not at two depths alike.
            if (reach < limit && std::min(std::abs(reachAt(0.3) - reach), std::abs(reachAt(-0.3) - reach)) < 0.5) {
                limit = reach;
                nearest = {centre, centre + way * reach};
            }
        }
    return nearest;
}

/// One fault for a bolt, at its worst ply, and with all the plies that have it.
void keepWorst(std::size_t first, Index bolt, Inspection& found)
{
    if (found.faults.size() == first)
        return;
    const std::span own = std::span(found.faults).subspan(first);
    Fault worst = *std::ranges::max_element(own, {}, &Fault::depth);
    for (const Fault& fault : own)
        if (std::ranges::count(worst.parts, fault.parts.front()) == 0)
            worst.parts.push_back(fault.parts.front());
    worst.parts.push_back(bolt);
    found.faults.resize(first);
    found.faults.push_back(std::move(worst));
}

} // namespace

void checkHoles(const Seating& seating, const Bodies& bodies, Inspection& found)
{
    const BoltLimits& limits = *seating.limits;
    const double diameter = seating.shank.diameter;
    const std::size_t first = found.faults.size();
    for (const Ply& ply : seating.plies) {
        const double least = limits.edge.at(diameter, ply.hole.width);
        // A shim is slid in between the plies, and carries no load to its edge.
        if (&ply != &seating.plies.front() && &ply != &seating.plies.back() && ply.hole.depth <= thickestShim &&
            (ply.isOpen || (ply.isSolid && edgeWithin(ply.hole.width / 2, ply, bodies, found))))
            continue;
        if (least > 0 && breaksOut(ply, bodies)) {
            found.add(openHole, {ply.part}, ply.hole.centre, tenths(diameter)).depth = least;
        } else if (const auto edge = edgeWithin(least - allowance, ply, bodies, found)) {
            const double distance = norm((*edge)[1] - (*edge)[0]);
            Fault& fault = found.add(nearEdge, {ply.part}, (*edge)[0], tenths(diameter), tenths(distance),
                                     tenths(least), limits.source);
            fault.depth = least - distance;
            fault.lines = {*edge};
        }
    }
    keepWorst(first, seating.bolt, found);

    // An anchor passes through one ply, whose holes are made large on purpose.
    const std::size_t next = found.faults.size();
    for (const Ply& ply : seating.plies.size() > 1 ? seating.plies : std::vector<Ply>()) {
        const steel::Hole& hole = ply.hole;
        const double oversize = limits.oversize.at(diameter, hole.width);
        const double longest = hole.length > hole.width + allowance ? limits.slot.at(diameter, hole.width) : 0;
        const bool isWide = oversize > 0 && hole.width > diameter + oversize + allowance;
        if (!isWide && !(longest > 0 && hole.length > longest + allowance))
            continue;
        const double most = isWide ? diameter + oversize : longest;
        found.add(largeHole, {ply.part}, hole.centre, tenths(diameter), sizeTextOf(hole), tenths(most), limits.source)
            .depth = (isWide ? hole.width : hole.length) - most;
    }
    keepWorst(next, seating.bolt, found);
}

void checkSpacing(std::span<const Seating> seatings, Inspection& found)
{
    std::vector<std::pair<const Seating*, const Ply*>> holes;
    std::vector<Box3> centres;
    for (const Seating& seating : seatings)
        for (const Ply& ply : seating.plies) {
            holes.emplace_back(&seating, &ply);
            centres.push_back({ply.hole.centre, ply.hole.centre});
        }
    const BoxTree tree(centres);
    std::set<std::pair<const Seating*, const Seating*>> told;
    for (const auto& entry : holes) {
        const Seating& own = *entry.first;
        const steel::Hole& hole = entry.second->hole;
        const Index part = entry.second->part;
        const double least = own.limits ? own.limits->spacing.at(own.shank.diameter, hole.width) : 0;
        tree.search([&](const Box3& box) { return distanceTo(box, hole.centre); }, least - allowance,
                    [&](Index index) {
                        const auto [other, ply] = holes[index];
                        const Vec3 step = ply->hole.centre - hole.centre;
                        // Two bolts in one hole clash.
                        if (ply->part != part || norm(step) < own.shank.diameter / 2 ||
                            std::abs(dot(other->frame.x, own.frame.x)) < 0.99 ||
                            std::abs(dot(step, hole.direction)) > hole.depth / 2 ||
                            !told.emplace(std::min(&own, other), std::max(&own, other)).second)
                            return;
                        Fault& fault = found.add(nearBolt, {part, own.bolt, other->bolt}, hole.centre + step / 2,
                                                 tenths(norm(step)), tenths(least), own.limits->source);
                        fault.depth = least - norm(step);
                        fault.lines = {{hole.centre, ply->hole.centre}};
                    });
    }
}

} // namespace gusset::checks
