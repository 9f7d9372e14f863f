#include "plugins/drawing/shop/fastenings.h"

#include "core/drafting/flatten.h"
#include "core/geometry/solid/body.h"

#include <set>

namespace gusset::drawing {
namespace {

Interval extentOf(const Workpiece::Bolt& bolt)
{
    Interval extent{infinity, -infinity};
    for (const Workpiece::Bolt::Step& step : bolt.steps)
        extent = {std::min(extent.from, step.along.from), std::max(extent.to, step.along.to)};
    return extent;
}

bool passesThrough(const Workpiece::Bolt& bolt, const steel::Hole& hole)
{
    const Vec3 centre = bolt.frame.inverse().point(hole.centre);
    return std::abs(dot(bolt.frame.x, hole.direction)) > 0.98 && extentOf(bolt).holds(centre.x) &&
           std::hypot(centre.y, centre.z) < hole.length / 2 && hole.width < 2.5 * bolt.item->diameter;
}

} // namespace

Fastenings::Fastenings(const Job& job) : job_(job), bolts_(job.model.parts.size())
{
    std::vector<Box3> boxes(bolts_.size());
    for (const steel::BoltItem& item : job.account.bolts)
        for (const Index part : item.bolts) {
            bolts_[part].item = &item;
            const Workpiece::Bolt& bolt = bolts_[part] = boltOf(part);
            const double radius = item.diameter;
            if (const Interval extent = extentOf(bolt); extent.length() > 0)
                boxes[part] = movedBox({{extent.from, -radius, -radius}, {extent.to, radius, radius}}, bolt.frame);
        }
    tree_ = BoxTree(boxes);
    for (const Joint& joint : job.model.joints)
        for (const Index fastener : joint.fasteners)
            if (job.model.parts[fastener].weld)
                for (const Index part : joint.connected)
                    weldsOf_.emplace(part, fastener);
}

Workpiece::Bolt Fastenings::boltOf(Index part)
{
    const Part& own = job_.model.parts[part];
    Workpiece::Bolt bolt{bolts_[part].item, own.placement};
    static const std::vector<bolts::Stack> none;
    const std::vector<bolts::Stack>& stacks = own.body ? stacks_.stacksIn(own.body) : none;
    if (stacks.empty()) {
        bolt.steps = {{{0, bolt.item->length}, bolt.item->diameter / 2}};
        return bolt;
    }
    const Transform axis = stacks.front().front().spindle.frame;
    bolt.frame = own.placement * axis;
    for (const auto& [solid, spindle] : stacks.front()) {
        const double from = dot(spindle.frame.origin - axis.origin, axis.x);
        const double to = from + spindle.length * dot(spindle.frame.x, axis.x);
        // A head and a shank in one solid have the head's radius.
        const bool isShank = spindle.length > 1.3 * bolt.item->diameter && bolt.item->diameter > 0;
        bolt.steps.push_back(
            {{std::min(from, to), std::max(from, to)}, isShank ? bolt.item->diameter / 2 : spindle.radius});
    }
    return bolt;
}

Workpiece::Weld Fastenings::weldOf(Index part, const Transform& toPose) const
{
    const Part& own = job_.model.parts[part];
    const Transform placement = toPose * own.placement;
    Workpiece::Weld weld{steel::weldSpecOf(own)};
    const Curves* curves = own.axis.as<Curves>() ? own.axis.as<Curves>() : own.body.as<Curves>();
    for (const Path& path : curves ? curves->paths : std::vector<Path>())
        if (!path.empty())
            weld.lines.push_back(path.size() > 1 ? drafting::pointsOf({path}, chordDeviation)
                                                 : std::vector{path.front().point});
    if (weld.lines.empty() && own.body) {
        // A point of its own, since the middle of a bead that goes round lies off it.
        const auto mesh = job_.context.kernel.meshes({&own.body, 1}).front();
        if (!mesh->points.empty())
            weld.lines = {{*std::ranges::min_element(mesh->points, {},
                                                     [&](Vec3 point) { return norm(point - mesh->box.centre()); })}};
    }
    for (std::vector<Vec3>& line : weld.lines)
        for (Vec3& point : line)
            point = placement.point(point);
    return weld;
}

std::vector<Index> Fastenings::joining(const Copy& copy) const
{
    std::set<Index> found;
    for (const Index part : copy.parts) {
        const Transform frame = job_.frameOf(part);
        for (const steel::Hole& own : job_.pieceOf(part).holes) {
            const steel::Hole hole = moved(own, frame);
            tree_.search([&](const Box3& box) { return gusset::distanceTo(box, hole.centre); }, hole.length / 2,
                         [&](std::uint32_t bolt) {
                             if (passesThrough(bolts_[bolt], hole))
                                 found.insert(bolt);
                         });
        }
        for (auto [weld, end] = weldsOf_.equal_range(part); weld != end; ++weld)
            found.insert(weld->second);
    }
    for (const Index own : copy.fasteners)
        found.erase(own);
    return {found.begin(), found.end()};
}

void Fastenings::addTo(Workpiece& piece, const Copy& shown, const std::vector<const Copy*>& all,
                       const Transform& toPose)
{
    const auto add = [&](Index part, bool isOwn) {
        if (job_.model.parts[part].isWeld()) {
            piece.welds.push_back(weldOf(part, toPose));
            piece.welds.back().isOwn = isOwn;
        } else if (bolts_[part].item) {
            piece.bolts.push_back(bolts_[part]);
            piece.bolts.back().frame = toPose * bolts_[part].frame;
            piece.bolts.back().isOwn = isOwn;
        }
    };
    const auto tallyOf = [&](const std::vector<Index>& parts) {
        std::map<const steel::BoltItem*, std::size_t> counts;
        for (const Index part : parts)
            ++counts[bolts_[part].item];
        return counts;
    };
    for (const Index part : shown.fasteners)
        add(part, true);
    const std::vector<Index> others = joining(shown);
    const auto tally = tallyOf(others);
    if (std::ranges::all_of(all, [&](const Copy* copy) { return copy == &shown || tallyOf(joining(*copy)) == tally; }))
        for (const Index part : others)
            add(part, false);
    else
        piece.notes.push_back(
            job_.tr("What joins it to other assemblies differs from place to place, and is not shown."));
}

} // namespace gusset::drawing
