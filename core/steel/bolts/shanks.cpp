#include "core/steel/bolts/shanks.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"

namespace gusset::bolts {
namespace {

using cutting::Span;

/// In diameters from the axis: clear of the shank, and within any head, nut or washer.
constexpr double underHead = 0.7;

/// The whole millimetre or the sixteenth of an inch that a measured size stands for, if any.
double nominal(double size)
{
    const double step = isInchSize(size) ? inch / 16 : 1;
    return std::abs(std::remainder(size, step)) < 0.1 ? std::round(size / step) * step : std::round(size * 10) / 10;
}

/// The standard clearance hole for a bolt of this diameter.
double standardHoleFor(double diameter)
{
    // AISC 360-10, table J3.3. Later editions allow more from 1 inch on, and so allow this too.
    if (isInchSize(diameter))
        return diameter + inch / 16;
    // EN 1090-2, table 11: normal round holes.
    return diameter + (diameter < 15 ? 1 : diameter < 26 ? 2 : 3);
}

/// Feels along the components of one bolt.
class Gauge {
public:
    Gauge(cutting::Probe& probe, const Stack& stack, const Transform& frame)
        : probe_(probe), stack_(stack), frame_(frame)
    {
    }

    std::vector<Span> along(Vec2 offset) const { return spans({0, offset.x, offset.y}, frame_.x); }

    /// Where the bolt reaches this far both ways.
    std::vector<Span> reaching(Vec2 offset) const { return cutting::common(along(offset), along(-offset)); }

    /// Where it reaches this far all round.
    std::vector<Span> widerThan(double radius) const
    {
        return cutting::common(reaching({radius, 0}), reaching({0, radius}));
    }

    /// Of its thinnest rod; a bolt that is all one solid is measured across.
    double diameter(Span extent) const
    {
        std::vector<double> widths;
        for (int step = 1; step < 12; ++step)
            for (const Span& span : spans({extent.from + extent.length() * step / 12.1, 0, 0}, frame_.y))
                if (span.from < 0 && span.to > 0)
                    widths.push_back(span.length());
        std::ranges::sort(widths);
        const double across = widths.empty() ? 0 : widths[widths.size() / 5];
        for (const Component& component : stack_)
            if (std::abs(2 * component.spindle.radius - across) < 0.1 * across)
                return nominal(2 * component.spindle.radius);
        return nominal(across);
    }

private:
    std::vector<Span> spans(Vec3 from, Vec3 direction) const
    {
        std::vector<Span> found;
        for (const Component& component : stack_) {
            const Transform toPiece = component.solid.transform.inverse();
            std::ranges::copy(probe_.spansAfterCuts(component.solid.shape, toPiece.point(frame_.point(from)),
                                                    toPiece.direction(direction)),
                              std::back_inserter(found));
        }
        return cutting::merged(std::move(found));
    }

    cutting::Probe& probe_;
    const Stack& stack_;
    const Transform& frame_;
};

/// The head, the nuts and the washers, with those that lie together as one.
std::vector<Span> fittingsOf(const Gauge& gauge, const Shank& shank)
{
    const double clear = (shank.hole + std::min(shank.slot.x, shank.slot.y)) / 2 + 0.2;
    std::vector<Span> fittings;
    for (const Span& wide : gauge.widerThan(std::max(underHead * shank.diameter, clear))) {
        if (!fittings.empty() && wide.from < fittings.back().to + 0.6)
            fittings.back().to = wide.to;
        else
            fittings.push_back(wide);
    }
    return fittings;
}

/// The head at the near end, if it narrows towards the shank.
std::optional<cutting::Countersink> coneOf(const Gauge& gauge, double diameter, Span extent)
{
    constexpr double further = underHead + 0.1;
    const std::vector<Span> inner = gauge.widerThan(underHead * diameter);
    const std::vector<Span> outer = gauge.widerThan(further * diameter);
    if (inner.empty() || outer.empty() || outer.front().from > extent.from + 0.1)
        return std::nullopt;
    const double drop = inner.front().to - outer.front().to;
    const double measured = 2 * std::atan2((further - underHead) * diameter, drop) * 180 / pi;
    if (measured < 50 || measured > 130)
        return std::nullopt;
    static constexpr std::array usual{60., 75., 82., 90., 100., 120.};
    const auto distance = [&](double degrees) { return std::abs(degrees - measured); };
    const double angle = *std::ranges::min_element(usual, {}, distance) * pi / 180;
    const double depth = inner.front().to - extent.from + (underHead - 0.5) * diameter / std::tan(angle / 2);
    return cutting::Countersink{{}, diameter, std::round(depth * 10) / 10, angle};
}

/// A head is at the very end and a nut need not be. Where both are, the head is the thinner.
bool isHeadLast(const std::vector<Span>& fittings, Span extent, double diameter)
{
    if (fittings.empty())
        return false;
    const double before = fittings.front().from - extent.from;
    const double after = extent.to - fittings.back().to;
    if (fittings.size() == 1)
        return std::min(before, after) < diameter / 4 ? after < before : before < after;
    return std::abs(before - after) > 0.5 ? after < before : fittings.back().length() < fittings.front().length();
}

Span extentOf(const Gauge& gauge)
{
    const std::vector<Span> core = gauge.along({});
    return core.empty() ? Span{} : Span{core.front().from, core.back().to};
}

/// Programs that draw the holes with the bolt show which plies are slotted, and which way.
void findSlots(const Gauge& gauge, const std::vector<Span>& fittings, Shank& shank)
{
    if (shank.slot == Vec2{})
        return;
    const double reach = shank.hole / 2 + std::max(shank.slot.x, shank.slot.y) * 0.45;
    const Vec2 stated = shank.slot.x >= shank.slot.y ? Vec2{reach, 0} : Vec2{0, reach};
    for (const bool isTurned : {false, true}) {
        shank.slotted = cutting::without(gauge.reaching(isTurned ? perpendicular(stated) : stated), fittings);
        std::erase_if(shank.slotted, [](const Span& span) { return span.length() < 1; });
        if (!shank.slotted.empty()) {
            shank.slot = isTurned ? Vec2{shank.slot.y, shank.slot.x} : shank.slot;
            return;
        }
    }
}

void findGrip(const Gauge& gauge, bool isCountersunk, Shank& shank)
{
    const auto turn = [&] { shank.frame = shank.frame * Transform{{}, {-1, 0, 0}, {0, -1, 0}}; };
    for (int end = 0; end < 2 && !shank.countersink; ++end) {
        turn();
        shank.countersink = coneOf(gauge, shank.diameter, extentOf(gauge));
    }
    shank.isConeDrawn = shank.countersink.has_value();
    if (!shank.isConeDrawn && isHeadLast(fittingsOf(gauge, shank), extentOf(gauge), shank.diameter))
        turn();
    // EN 14399-7 and ISO 10642 have heads of 90°, about twice as wide as the shank.
    if (!shank.isConeDrawn && isCountersunk)
        shank.countersink = {{}, shank.diameter, shank.diameter / 2, pi / 2};

    const Span extent = extentOf(gauge);
    const std::vector<Span> fittings = fittingsOf(gauge, shank);
    const bool hasHead =
        fittings.size() > 1 || (fittings.size() == 1 && fittings.front().from < extent.from + shank.diameter / 4);
    shank.isOpenEnded = fittings.size() == (hasHead ? 1 : 0);
    shank.grip = {hasHead && !shank.countersink ? fittings.front().to : extent.from,
                  shank.isOpenEnded ? extent.to : fittings.back().from};
    shank.whole = extent;
    shank.nutEnd = shank.isOpenEnded ? extent.to : fittings.back().to;
    findSlots(gauge, fittings, shank);
}

/// Empty where nothing lies on the axis.
std::optional<Shank> measure(cutting::Probe& probe, const Stack& stack, const Bolt& bolt)
{
    Shank shank{.frame = stack.front().spindle.frame, .isHoleOnly = bolt.isHoleOnly};
    shank.slot = {norm(bolt.slotRuns[0]), norm(bolt.slotRuns[1])};
    if (shank.slot != Vec2{})
        shank.frame = frameKeepingX(shank.frame.origin, shank.frame.x,
                                    shank.slot.x > 0 ? cross(shank.frame.x, bolt.slotRuns[0]) : bolt.slotRuns[1]);
    const Gauge gauge(probe, stack, shank.frame);
    shank.grip = extentOf(gauge);
    const double drawn = gauge.diameter(shank.grip);
    if (!(drawn > 0))
        return std::nullopt;
    // A size in the wrong unit is far from the one that is drawn.
    const auto isCredible = [&](double size) { return size > drawn / 6 && size < drawn * 6; };
    shank.diameter = isCredible(bolt.diameter) ? bolt.diameter : drawn;
    shank.hasStandardHole = !isCredible(bolt.holeDiameter) && !bolt.isHoleOnly;
    shank.hole = shank.hasStandardHole           ? standardHoleFor(shank.diameter)
                 : isCredible(bolt.holeDiameter) ? bolt.holeDiameter
                                                 : drawn;
    if (bolt.isHoleOnly)
        findSlots(gauge, {}, shank);
    else
        findGrip(gauge, bolt.isCountersunk, shank);
    // A nut is often drawn without its bore.
    Stack rods;
    std::ranges::copy_if(stack, std::back_inserter(rods), [&](const Component& component) {
        return component.spindle.radius < underHead * shank.diameter || component.spindle.length > 1.5 * shank.diameter;
    });
    shank.tip = rods.empty() ? shank.whole.to : extentOf(Gauge(probe, rods, shank.frame)).to;
    return shank;
}

} // namespace

bool isInchSize(double diameter)
{
    const double off = std::abs(std::remainder(diameter, inch / 16));
    return off < 0.03 && off < std::abs(std::remainder(diameter, 1));
}

bool needsHoles(const Part& part)
{
    static constexpr auto others = std::to_array<std::string_view>(
        {"shear stud", "nut", "washer", "nail", "nailplate", "staple", "shearconnector", "studshearconnector",
         "coupler", "railjoint", "railfastening", "chain", "rope"});
    const auto isOther = [](const std::string& word) { return std::ranges::count(others, lowerCase(word)) > 0; };
    return part.isBolt() && !isOther(part.role) && !(part.bolt && isOther(part.bolt->kind));
}

const Shanks::Found& Shanks::of(const Part& fastener)
{
    const Bolt bolt = fastener.bolt.value_or(Bolt{});
    const auto& [a, b] = bolt.slotRuns;
    const auto [entry, isNew] = known_.try_emplace({fastener.body.digest(),
                                                    {bolt.diameter, bolt.holeDiameter, a.x, a.y, a.z, b.x, b.y, b.z,
                                                     bolt.isCountersunk ? 1. : 0., bolt.isHoleOnly ? 1. : 0.}});
    Found& found = entry->second;
    if (!isNew)
        return found;
    const std::vector<Stack>& stacks = finder_.stacksIn(fastener.body);
    found.unclear = stacks.empty() ? 1 : 0;
    for (const Stack& stack : stacks) {
        const Spindle& spindle = stack.front().spindle;
        if (const std::optional<Shank> shank = measure(probe_, stack, bolt))
            found.shanks.push_back(*shank);
        else if (const bool isNutOrWasher = spindle.length < 2 * spindle.radius; !isNutOrWasher)
            ++found.unclear;
    }
    return found;
}

} // namespace gusset::bolts
