// Whether one bolt can be fitted.
#include "core/compare/overlay.h"
#include "core/geometry/moved_box.h"
#include "core/geometry/solid/body.h"
#include "plugins/checks/bolts/seating.h"

namespace gusset::checks {
namespace {

constexpr Notice noHole{"check.bolt-no-hole", Severity::Lost, translatable("a bolt of Ø%1 has no hole in this ply."),
                        translatable("Add the ply to the bolt's joint, or move the bolt.")};
constexpr Notice smallHole{"check.bolt-hole-small", Severity::Lost, translatable("a bolt of Ø%1 has a hole of Ø%2."),
                           translatable("Open the hole out, or take a smaller bolt.")};
constexpr Notice offHole{"check.bolt-off-hole", Severity::Lost,
                         translatable("a bolt of Ø%1 lies %2 mm off the centre of its hole of Ø%3."),
                         translatable("Line the holes of its plies up.")};
constexpr Notice shortBolt{"check.bolt-short", Severity::Lost,
                           translatable("a bolt of Ø%1 is %2 mm too short for its plies, washers and nut."),
                           translatable("Take a longer bolt.")};
constexpr Notice strayBolt{"check.unconnected", Severity::Lost, translatable("a bolt of Ø%1 passes through nothing."),
                           translatable("Connect it, or delete it.")};
constexpr const char* makeRoom = translatable("Move the bolt, or cut back what is in its way.");
constexpr Notice blocked{"check.bolt-access", Severity::Lost,
                         translatable("the head or the end of a bolt of Ø%1 runs into steel."), makeRoom};
constexpr Notice noTurning{
    "check.bolt-access", Severity::Lost,
    translatable("the nut of a bolt of Ø%1 cannot be turned: steel is within %2 mm of its axis."), makeRoom};
constexpr Notice noEntry{"check.bolt-access", Severity::Lost,
                         translatable("a bolt of Ø%1 cannot be put in from either side: it needs %2 mm, and has %3."),
                         makeRoom};

/// In mm: what a file's rounding may cost.
constexpr double play = 0.1;
/// In diameters: a nut's height (ISO 4032), the radius of a head across its flats, and the least tapping drill.
constexpr double nutHeight = 0.8;
constexpr double headRadius = 0.75;
constexpr double tappingDrill = 0.78;

/// A screw has no nut, and a thread in its last ply.
bool isTapped(const Seating& seating, const Ply& ply)
{
    return seating.shank.isOpenEnded && &ply == &seating.plies.back() && !ply.isSolid &&
           ply.hole.width >= tappingDrill * seating.shank.diameter && ply.hole.width <= seating.shank.diameter + play;
}

bool checkPlies(const Seating& seating, bool lacksAllHoles, Inspection& found)
{
    const double diameter = seating.shank.diameter;
    const std::size_t before = found.faults.size();
    for (const Ply& ply : seating.plies) {
        const steel::Hole& hole = ply.hole;
        const double lack = ply.offset + (diameter - hole.width) / 2;
        if (ply.isSolid ? lacksAllHoles : lack <= play || (isTapped(seating, ply) && ply.offset < 1))
            continue;
        const std::vector parts{ply.part, seating.bolt};
        Fault& fault =
            ply.isSolid ? found.add(noHole, parts, hole.centre, tenths(diameter))
            : hole.width < diameter - play
                ? found.add(smallHole, parts, hole.centre, tenths(diameter), tenths(hole.width))
                : found.add(offHole, parts, hole.centre, tenths(diameter), tenths(ply.offset), tenths(hole.width));
        fault.depth = ply.isSolid ? 0 : lack;
        if (ply.isSolid)
            fault.lines = {{seating.pointAt(ply.wall.from), seating.pointAt(ply.wall.to)}};
    }
    return found.faults.size() == before;
}

/// Where the nut and its washer sit, once they lie on the last ply.
Span nutOf(const Seating& seating)
{
    const bolts::Shank& shank = seating.shank;
    const double face = seating.plies.back().wall.to;
    if (shank.isOpenEnded)
        return {face, face + nutHeight * shank.diameter};
    const double from = std::max(shank.grip.to, face);
    return {from, from + shank.nutEnd - shank.grip.to};
}

bool checkLength(const Seating& seating, Inspection& found)
{
    const bolts::Shank& shank = seating.shank;
    const std::optional<Bolt>& stated = found.model.parts[seating.bolt].bolt;
    // The stated length counts from under the head, which is no further on than the grip or the first ply.
    const double length = stated && stated->length > 0.3 * shank.diameter ? stated->length : infinity;
    const double tip = std::min(shank.tip, std::min(shank.grip.from, seating.plies.front().wall.from) + length);
    const double lack = nutOf(seating).to - tip;
    if (lack <= 5 * play)
        return true;
    Fault& fault = found.add(shortBolt, {seating.bolt, seating.plies.back().part}, seating.pointAt(tip),
                             tenths(shank.diameter), tenths(lack));
    fault.depth = lack;
    fault.lines = {{seating.pointAt(tip), seating.pointAt(tip + lack)}};
    return false;
}

struct Obstacle {
    Index part = noIndex;
    Span span{infinity, infinity};
};

/// False only if the part stays clear of that stretch of a cylinder about the bolt.
bool mayMeet(const Seating& seating, const Bodies& bodies, Index part, Span stretch, double radius)
{
    const Box3 around = movedBox({{stretch.from, -radius, -radius}, {stretch.to, radius, radius}},
                                 bodies.model().parts[part].placement.inverse() * seating.frame);
    return thicknessOf(overlapOf(around, bodies.meshOf(part).box)) >= 0 && bodies.indexOf(part).mayEnter(around, 0);
}

void checkAccess(const Seating& seating, const Bodies& bodies, bool hasNut, Inspection& found)
{
    const bolts::Shank& shank = seating.shank;
    const double diameter = shank.diameter;
    const Span plies{seating.plies.front().wall.from, seating.plies.back().wall.to};
    // That nearest to the plies.
    const auto obstacleIn = [&](Span stretch, double radius, const std::vector<Index>& among) {
        const auto remoteness = [&](Span span) { return std::max(span.from - plies.to, plies.from - span.to); };
        Obstacle nearest;
        for (const Index part : stretch.length() > 0 ? among : std::vector<Index>()) {
            if (!mayMeet(seating, bodies, part, stretch, radius))
                continue;
            for (const Span& span : cutting::common(seating.ring(bodies, part, radius), {stretch}))
                if (span.length() > 5 * play && remoteness(span) < remoteness(nearest.span))
                    nearest = {part, span};
        }
        return nearest;
    };
    const auto report = [&](const Notice& notice, const Obstacle& obstacle, const auto&... figures) {
        found
            .add(notice, {seating.bolt, obstacle.part}, seating.pointAt(obstacle.span.from), tenths(diameter),
                 figures...)
            .lines = {{seating.pointAt(obstacle.span.from), seating.pointAt(obstacle.span.to)}};
    };
    // Heads and nuts may ride a little up a root fillet or a tapered flange, so only their outer halves count.
    const Span nut = nutOf(seating);
    const Span head{shank.whole.from, std::min((shank.whole.from + shank.grip.from) / 2, plies.from)};
    for (const Obstacle& obstacle : {obstacleIn(head, headRadius * diameter, seating.near),
                                     obstacleIn({plies.to + 1, shank.tip}, 0.45 * diameter, seating.near)})
        if (obstacle.part != noIndex)
            return report(blocked, obstacle);
    if (!hasNut)
        return;
    const double turning = seating.limits ? seating.limits->turning.at(diameter, shank.hole) : 0;
    if (const Obstacle obstacle = obstacleIn({(nut.from + nut.to) / 2, nut.to}, turning, seating.near);
        turning > 0 && obstacle.part != noIndex)
        return report(noTurning, obstacle, tenths(turning));

    // Other steel may be erected later.
    std::vector<Index> fixed = seating.near;
    std::erase_if(fixed, [&](Index part) {
        return std::ranges::none_of(seating.plies, [&](const Ply& ply) {
            const Index assembly = found.model.parts[part].assembly;
            return ply.part == part || (assembly != noIndex && found.model.parts[ply.part].assembly == assembly);
        });
    });
    const double needed = shank.whole.length();
    const Obstacle behind = obstacleIn({plies.from - needed, plies.from - diameter}, 0.45 * diameter, fixed);
    const Obstacle ahead = obstacleIn({plies.to + diameter, plies.to + needed}, 0.45 * diameter, fixed);
    if (behind.part != noIndex && ahead.part != noIndex)
        report(noEntry, behind, tenths(needed),
               tenths(std::max(plies.from - behind.span.to, ahead.span.from - plies.to)));
}

/// It may be set in concrete, timber or glass.
bool isInTheAir(const Seating& seating, const Bodies& bodies)
{
    const bolts::Shank& shank = seating.shank;
    return std::ranges::none_of(bodies.near(bodies.boxOf(seating.bolt), shank.diameter), [&](Index part) {
        const auto isMet = [&](double radius) {
            return !cutting::common(seating.ring(bodies, part, radius), {{shank.whole.from - 1, shank.whole.to + 1}})
                        .empty();
        };
        return bodies.model().parts[part].substance.nature != Nature::Hardware &&
               (!bodies.isSound(part) || isMet(0) || isMet(shank.hole / 2 + 2) || isMet(2 * shank.diameter));
    });
}

} // namespace

bool checkFit(const Seating& seating, const Bodies& bodies, bool lacksAllHoles, Inspection& found)
{
    if (seating.plies.empty() && isInTheAir(seating, bodies))
        found.add(strayBolt, {seating.bolt}, seating.pointAt(seating.shank.grip.from), tenths(seating.shank.diameter));
    if (seating.plies.empty() || !checkPlies(seating, lacksAllHoles, found))
        return false;
    // One without a nut is a screw or an anchor, unless it joins plies and comes out beyond them.
    const Ply& last = seating.plies.back();
    const bool hasNut = !seating.shank.isOpenEnded ||
                        (seating.plies.size() > 1 && !last.isSolid && !last.hole.isBlind && !isTapped(seating, last));
    if (!hasNut || checkLength(seating, found))
        checkAccess(seating, bodies, hasNut, found);
    return true;
}

} // namespace gusset::checks
