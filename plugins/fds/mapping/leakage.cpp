#include "plugins/fds/mapping/leakage.h"

#include "plugins/fds/mapping/gas.h"
#include "plugins/fds/mapping/obstructions.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/regions.h"

namespace gusset::fds {
namespace {

constexpr Notice roomsLeak{
    "fire.leakage", Severity::Assumed, translatable("Shut rooms: %1. They leak through %2 m² in all."),
    translatable(
        "These are usual values. Set your own with --leak-wall, --leak-floor, --leak-door and --leak-window.")};
constexpr Notice airtight{"fire.airtight", Severity::Assumed,
                          translatable("The fire's room is airtight, so its pressure will rise without limit."),
                          translatable("Open a door, or let it leak.")};
constexpr Notice ownZones{"fire.own-zones", Severity::Note,
                          translatable("Your own lines have pressure zones, so Gusset adds no leaks.")};

/// In m³. No fire reaches a cavity that is smaller.
constexpr double smallestZone = 1;
/// FDS's default.
constexpr std::int64_t mostLeakPaths = 200;

/// A rectangle of gas cells, with the face of a solid behind them.
struct Patch {
    CellBox gas;
    std::size_t solid = 0;
    /// From 0 to 5, as in SURF_ID6.
    int face = 0;
};

struct Zone {
    std::uint32_t region = 0;
    std::string name;
    Patch patch;
    /// In m², by the zone that it leaks to.
    std::map<int, double> leaks;
};

class Leaks {
public:
    Leaks(const Plan& plan, const OwnLines& own, const std::optional<Vec3>& fire, Context& context)
        : plan_(plan), solid_(plan.written), context_(context), regions_(solid_, 0xFF), numbers_(regions_.all().size())
    {
        const std::uint32_t burning = fire ? regions_.at(plan.lattice.cellAt(*fire)) : Regions::none;
        const std::vector<Patch> patches = largestPatches(cellsAtOwnVents(plan, own));
        for (std::uint32_t region = Regions::outside + 1; region < patches.size(); ++region) {
            const double volume = plan.lattice.volumeOf(regions_.all()[region].cells);
            if (patches[region].gas.count() == 0 || (volume < smallestZone && region != burning))
                continue;
            zones_.push_back({.region = region, .patch = patches[region]});
            numbers_[region] = static_cast<int>(zones_.size());
        }
        nameZones();
        burning_ = burning > Regions::outside ? std::optional(numbers_[burning]) : std::nullopt;
    }

    void addEnvelopes()
    {
        const double face = std::pow(plan_.lattice.size, 2);
        const double wall = ratio("leak-wall") * face;
        const double floor = ratio("leak-floor") * face;
        solid_.box().forEach([&](const Cell& cell) {
            const int number = numbers_[regions_.at(cell)];
            if (number == 0)
                return;
            for (int side = 0; side < 6; ++side) {
                const std::uint8_t there = solid_[stepped(cell, side / 2, side % 2 * 2 - 1)];
                if ((there & (Blockage::isWall | Blockage::isFloor)) != 0 && (there & Blockage::isLeaf) == 0)
                    zones_[number - 1].leaks[0] += side / 2 == 2 ? floor : wall;
            }
        });
    }

    LeakPath addLeaf(std::size_t index)
    {
        const Aperture& aperture = plan_.survey.apertures[index];
        const Vec3 size = aperture.frame().size();
        const double area =
            aperture.role != Role::Window
                ? ratio("leak-door")
                : ratio("leak-window") * along(size, (aperture.axis + 1) % 3) * along(size, (aperture.axis + 2) % 3);
        const LeakPath path = sidesOf(plan_.blockage.leaves[index], aperture.axis);
        if (path.first == path.second || area == 0)
            return {};
        zones_[path.second - 1].leaks[path.first] += area;
        return path;
    }

    Records output(Surfaces& surfaces) const
    {
        Records output;
        if (std::ssize(zones_) > mostLeakPaths)
            output.add("MISC", {entry("MAX_LEAK_PATHS", static_cast<std::int64_t>(zones_.size()))});
        Ids ids(plan_.longestId());
        double total = 0;
        for (const Zone& zone : zones_) {
            std::vector entries{entry("ID", ids.make(zone.name)),
                                entry("XYZ", plan_.lattice.centreOf(zone.patch.gas.low))};
            for (const auto& [other, area] : zone.leaks) {
                entries.push_back(entry("LEAK_AREA(" + toText(other) + ")", area));
                total += area;
            }
            output.add("ZONE", std::move(entries), "zone " + toText(numbers_[zone.region]));
        }
        for (const Zone& zone : zones_)
            if (zone.leaks.contains(0) && zone.leaks.at(0) > 0)
                addVent(output, zone, surfaces);
        if (total > 0)
            context_.report.add(roomsLeak, {}, zones_.size(), total);
        return output;
    }

    bool isFireShutIn() const
    {
        const auto leaksThere = [&](const Zone& zone) {
            return std::ranges::any_of(zone.leaks, [&](const auto& leak) {
                return leak.second > 0 && (leak.first == burning_ || numbers_[zone.region] == burning_);
            });
        };
        return burning_ && (burning_ == 0 || std::ranges::none_of(zones_, leaksThere));
    }

private:
    double ratio(const char* key) const { return numberWithin(context_.options, key, 0, 1).value_or(0); }

    /// For each region. A floor is left to the fire, and steel to its devices.
    std::vector<Patch> largestPatches(const std::vector<CellBox>& taken) const
    {
        std::vector<Patch> best(regions_.all().size());
        Cells claimed(solid_.box());
        claimed.mark(taken);
        std::vector<std::size_t> order = writingOrder(plan_);
        std::reverse(order.begin(), order.end());
        for (const std::size_t i : order) {
            for (const CellBox& box : plan_.blockage.solids[i])
                for (int face = 0; face < 5 && !plan_.pieces[i]; ++face)
                    for (const CellBox& gas : gasBefore(box, face, claimed))
                        if (Patch& patch = best[regions_.at(gas.low)]; gas.count() > patch.gas.count())
                            patch = {gas, i, face};
            claimed.mark(plan_.blockage.solids[i]);
        }
        return best;
    }

    /// The rectangles of shut-in gas that touch a face of the box, where nothing else gives its surface.
    std::vector<CellBox> gasBefore(const CellBox& box, int face, const Cells& claimed) const
    {
        const int axis = face / 2;
        const int sign = face % 2 * 2 - 1;
        CellBox layer = box;
        layer.low[axis] = sign < 0 ? box.low[axis] - 1 : box.high[axis];
        layer.high[axis] = layer.low[axis] + 1;
        Cells gas(layer);
        layer.forEach([&](const Cell& cell) {
            const Cell behind = stepped(cell, axis, -sign);
            gas.mark(cell, regions_.at(cell) > Regions::outside && claimed[behind] == 0 && solid_[behind] != 0 &&
                               (solid_[behind] & (Blockage::isLeaf | Blockage::isOwn)) == 0);
        });
        return gas.boxes();
    }

    /// By the spaces that lie in them.
    void nameZones()
    {
        for (std::size_t i = 0; i < plan_.survey.spaces.size(); ++i) {
            const Body& space = plan_.survey.spaces[i];
            const int number = space ? numbers_[regions_.at(plan_.lattice.cellAt(space.box.centre()))] : 0;
            if (number > 0)
                zones_[number - 1].name +=
                    (zones_[number - 1].name.empty() ? "" : " + ") + roomName(plan_.model.spaces[i]);
        }
        for (Zone& zone : zones_) {
            // FDS heads a column of its CSV with the name, without quotes.
            std::ranges::replace(zone.name, ',', ' ');
            zone.name = zone.name.empty() ? "Zone " + toText(numbers_[zone.region]) : zone.name;
        }
    }

    /// The zone that most of a leaf touches, along this axis and against it.
    LeakPath sidesOf(const std::vector<CellBox>& leaf, int axis) const
    {
        std::array<int, 2> sides{};
        for (std::size_t side = 0; side < 2; ++side) {
            std::map<int, int> touches;
            for (const CellBox& box : leaf)
                box.forEach([&](const Cell& cell) {
                    const std::uint32_t region = regions_.at(stepped(cell, axis, side == 0 ? -1 : 1));
                    if (region == Regions::outside || numbers_[region] > 0)
                        ++touches[numbers_[region]];
                });
            if (touches.empty())
                return {};
            sides.at(side) = std::ranges::max_element(touches, {}, &std::pair<const int, int>::second)->first;
        }
        return {std::min(sides[0], sides[1]), std::max(sides[0], sides[1])};
    }

    void addVent(Records& output, const Zone& zone, Surfaces& surfaces) const
    {
        const auto& [gas, solid, face] = zone.patch;
        Box3 box = plan_.lattice.extentOf(gas);
        along(face % 2 == 0 ? box.min : box.max, face / 2) = along(face % 2 == 0 ? box.max : box.min, face / 2);
        const std::vector<FireRecord::Value>& faces = surfaces.of(solid).values;
        const std::string own = std::get<std::string>(faces.at(faces.size() == 1 ? 0 : face));
        output.add("VENT",
                   {entry("XB", box), entry("SURF_ID", surfaces.leaking(own, {0, numbers_[zone.region]})),
                    entry("IOR", (face / 2 + 1) * (face % 2 * 2 - 1))},
                   "all cracks in the walls and floors of " + zone.name);
    }

    const Plan& plan_;
    const Cells& solid_;
    Context& context_;
    Regions regions_;
    /// For each region, its zone from 1 on, or 0.
    std::vector<int> numbers_;
    std::vector<Zone> zones_;
    /// The zone of a fire that is shut in.
    std::optional<int> burning_;
};

} // namespace

Leakage leakageOf(const Plan& plan, const std::vector<LeafState>& states, const OwnLines& own,
                  const std::optional<Vec3>& fire, Surfaces& surfaces, Context& context)
{
    Leakage leakage{.ofLeaves = std::vector<LeakPath>(states.size())};
    if (own.has("ZONE"))
        context.report.add(ownZones, {});
    if (plan.isVersion4 || own.has("ZONE"))
        return leakage;
    Leaks leaks(plan, own, fire, context);
    if (context.options.isOn("leakage")) {
        leaks.addEnvelopes();
        for (std::size_t i = 0; i < states.size(); ++i)
            if (states[i].isEverShut())
                leakage.ofLeaves[i] = leaks.addLeaf(i);
        leakage.output = leaks.output(surfaces);
    }
    if (leaks.isFireShutIn())
        context.report.add(airtight, {});
    return leakage;
}

} // namespace gusset::fds
