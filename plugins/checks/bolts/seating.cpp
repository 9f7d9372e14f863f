#include "plugins/checks/bolts/seating.h"

#include "core/steel/pieces/account.h"

namespace gusset::checks {
namespace {

/// The part's holes that the bolt lies in, at least in part.
std::vector<Ply> holesMet(const Seating& seating, Index part, const Inspection& inspection)
{
    const steel::Account& account = inspection.account;
    const Transform pose = steel::poseInWorld(inspection.model, account, part);
    const Transform toBolt = seating.frame.inverse() * pose;
    const double diameter = seating.shank.diameter;
    std::vector<Ply> plies;
    for (const steel::Hole& hole : account.pieces[account.pieceOf[part]].holes) {
        // Anything much wider is an opening that the bolt happens to lie in.
        if (hole.form == steel::Hole::Form::Other || hole.width > 5 * diameter ||
            std::abs(toBolt.direction(hole.direction).x) < 0.9)
            continue;
        const auto [first, last] = endsOf(hole);
        const Vec3 a = toBolt.point(first);
        const Vec3 b = toBolt.point(last);
        const double offset = norm(nearestOnSegment({0, a.y, a.z}, {0, b.y, b.z}, {}));
        const Span wall{(a.x + b.x - hole.depth) / 2, (a.x + b.x + hole.depth) / 2};
        if (offset < (hole.width + diameter) / 2)
            plies.push_back({part, wall, steel::moved(hole, pose), false, false, offset});
    }
    std::ranges::sort(plies, {}, [](const Ply& ply) { return ply.offset - ply.hole.width / 2; });
    std::vector<Ply> best;
    for (const Ply& ply : plies)
        if (std::ranges::none_of(best, [&](const Ply& other) { return cutting::overlap(other.wall, ply.wall) > 0.5; }))
            best.push_back(ply);
    return best;
}

} // namespace

std::vector<Span> Seating::ring(const Bodies& bodies, Index part, double radius, int leastSides) const
{
    constexpr int sides = 8;
    // Off the axes, along which the edges of a mesh mostly lie.
    constexpr double skew = 0.02;
    const steel::LineBundle lines(bodies.indexOf(part), bodies.pointIn(part, frame.origin),
                                  bodies.directionIn(part, frame.x), radius);
    std::vector<Span> found;
    for (int side = 0; side < (radius > 0 ? sides : 1); ++side) {
        const double turn = skew + side * 2 * pi / sides;
        const Vec3 aside = frame.direction({0, radius * std::cos(turn), radius * std::sin(turn)});
        std::ranges::copy(lines.spans(bodies.directionIn(part, aside)), std::back_inserter(found));
    }
    std::vector<Span> spans = cutting::merged(found);
    std::erase_if(spans, [&](const Span& span) {
        const double middle = (span.from + span.to) / 2;
        return leastSides > 1 && std::ranges::count_if(found, [&](const Span& one) {
                                     return one.from < middle && one.to > middle;
                                 }) < leastSides;
    });
    return spans;
}

void findPlies(Seating& seating, const Bodies& bodies, const Inspection& inspection)
{
    const bolts::Shank& shank = seating.shank;
    Box3 reach;
    reach.add(seating.pointAt(shank.whole.from - shank.whole.length()));
    reach.add(seating.pointAt(shank.whole.to + shank.whole.length()));
    std::vector<Ply> met;
    for (const Index part : bodies.near(reach, 2 * shank.diameter)) {
        if (part >= inspection.ownCount || inspection.model.parts[part].substance.nature != Nature::Steel ||
            inspection.account.pieceOf[part] == noIndex || !bodies.isSound(part))
            continue;
        seating.near.push_back(part);
        std::vector<Span> steel = seating.ring(bodies, part, 0);
        std::ranges::copy(seating.ring(bodies, part, 0.45 * shank.diameter), std::back_inserter(steel));
        steel = cutting::merged(std::move(steel));
        std::vector<Span> beside = cutting::without(seating.ring(bodies, part, shank.hole / 2 + 2, 3), steel);
        for (const Ply& ply : holesMet(seating, part, inspection)) {
            met.push_back(ply);
            const double rim = std::max({ply.hole.reach[0], ply.hole.reach[1], ply.hole.depth / 2}) + 0.5;
            const double middle = (ply.wall.from + ply.wall.to) / 2;
            steel = cutting::without(steel, {{middle - rim, middle + rim}});
            std::erase_if(beside, [&](const Span& span) { return cutting::overlap(span, ply.wall) > 0; });
        }
        const auto add = [&](Span wall, bool isSolid) {
            const steel::Hole needed{.centre = seating.pointAt((wall.from + wall.to) / 2),
                                     .direction = seating.frame.x,
                                     .depth = wall.length(),
                                     .width = shank.hole,
                                     .length = shank.hole};
            met.push_back({part, wall, needed, isSolid, !isSolid});
        };
        for (const Span& wall : steel)
            add(wall, true);
        for (const Span& wall : beside)
            if (wall.length() < shank.grip.length() + 1 && std::ranges::none_of(steel, [&](const Span& span) {
                    return cutting::overlap(span, {wall.from - 1, wall.to + 1}) > 0;
                }))
                add(wall, false);
    }
    std::ranges::stable_sort(met, {}, [](const Ply& ply) { return ply.wall.from; });
    for (const Ply& ply : met) {
        const bool isGripped =
            cutting::overlap(ply.wall, shank.grip) > std::min(ply.wall.length(), shank.grip.length()) / 2;
        // A nut may be drawn where the bolt ends, and so within a ply that has its hole.
        const bool follows =
            ply.isDrilled() && !seating.plies.empty() && ply.wall.from < seating.plies.back().wall.to + bolts::packing;
        if (ply.wall.length() > 0.1 && (isGripped || follows))
            seating.plies.push_back(ply);
    }
    for (std::size_t i = seating.plies.empty() ? 0 : met.size(); i-- > 0;)
        if (const double first = seating.plies.front().wall.from;
            met[i].isDrilled() && met[i].wall.from < first - 0.1 && met[i].wall.to > first - bolts::packing)
            seating.plies.insert(seating.plies.begin(), met[i]);
}

std::array<Vec3, 2> endsOf(const steel::Hole& hole)
{
    const Vec3 half = hole.way * (std::max(hole.length - hole.width, 0.0) / 2);
    return {hole.centre - half, hole.centre + half};
}

} // namespace gusset::checks
