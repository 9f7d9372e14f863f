#include "plugins/fds/mapping/tenability.h"

#include "core/geometry/box_tree.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/regions.h"

namespace gusset::fds {
namespace {

constexpr Notice noStand{"fire.room-unmeasured", Severity::Lost,
                         translatable("at cells of %1 m this room has no free floor, so it has no devices."),
                         translatable("A smaller --cell may keep it.")};

/// In metres: how far from the fire's edge the plume is taken to be left behind.
constexpr double plumeClearance = 1;

/// A column of gas cells from a floor up.
struct Stand {
    Cell foot{};
    int height = 0;
};

class Stands {
public:
    Stands(const Plan& plan, const Cells& solid, const Box3& fire) : plan_(plan), solid_(solid), fire_(fire) {}

    /// Clear of the plume, with headroom, on the floor and not on furniture, and then near the room's middle.
    std::optional<Stand> bestIn(const CellBox& box, const auto& isInRoom) const
    {
        const Lattice& lattice = plan_.lattice;
        const Vec3 middle = lattice.extentOf(box).centre();
        std::optional<Stand> best;
        std::tuple<int, double, int, double> least;
        CellBox ground = box;
        ground.high[2] = ground.low[2] + 1;
        ground.forEach([&](const Cell& bottom) {
            const Stand stand = lowestStand(bottom, box.high[2], isInRoom);
            Vec3 place = lattice.centreOf(stand.foot);
            const bool isOnFireFloor = !fire_.isEmpty() && fire_.min.z > place.z - lattice.size - 0.5 &&
                                       fire_.min.z < place.z + stand.height * lattice.size;
            const double clearance = isOnFireFloor ? distanceTo(fire_, {place.x, place.y, fire_.min.z}) : infinity;
            place.z = middle.z;
            const std::tuple rank(-std::min(stand.height, static_cast<int>(std::ceil(headHeight / lattice.size))),
                                  -std::min(clearance, plumeClearance), stand.foot[2], norm(place - middle));
            if (stand.height > 0 && (!best || rank < least)) {
                best = stand;
                least = rank;
            }
        });
        return best;
    }

private:
    bool isGas(const Cell& cell) const { return plan_.domain.box.contains(cell) && solid_[cell] == 0; }

    Stand lowestStand(Cell cell, int top, const auto& isInRoom) const
    {
        while (cell[2] < top && !(isGas(cell) && isInRoom(cell)))
            ++cell[2];
        Stand stand{cell};
        while (cell[2] + stand.height < top && isGas(stepped(cell, 2, stand.height)))
            ++stand.height;
        return stand;
    }

    const Plan& plan_;
    const Cells& solid_;
    const Box3& fire_;
};

void addGauges(Records& output, const Stand& stand, const std::string& room, const Lattice& lattice, Ids& ids)
{
    constexpr std::size_t longestRoomName = 40;
    const std::string name = plainText(room, longestRoomName);
    const Vec3 foot = lattice.centreOf(stand.foot) - Vec3{0, 0, lattice.size / 2};
    const double height = stand.height * lattice.size;
    output.add("DEVC",
               {entry("ID", ids.make(name + " layer")), entry("XB", Box3{foot, foot + Vec3{0, 0, height}}),
                entry("QUANTITY", "LAYER HEIGHT")},
               room);
    // In the cell below, where head height falls on a line of the grid.
    const Vec3 head = foot + Vec3{0, 0, std::min(headHeight, height) - lattice.size / 100};
    const auto add = [&](const char* word, const char* quantity) -> FireRecord& {
        return output.add("DEVC",
                          {entry("ID", ids.make(name + " " + word)), entry("XYZ", head), entry("QUANTITY", quantity)});
    };
    add("temperature", "TEMPERATURE");
    add("visibility", "VISIBILITY");
    std::vector<FireRecord::Entry>& monoxide = add("CO", "VOLUME FRACTION").entries;
    monoxide.insert(monoxide.end(),
                    {entry("SPEC_ID", "CARBON MONOXIDE"), entry("CONVERSION_FACTOR", 1e6), entry("UNITS", "ppm")});
}

/// A room that is no space is what the walls enclose while all openings are shut.
void addEnclosures(Records& output, const Plan& plan, const Regions& regions, const Stands& stands,
                   const std::set<std::uint32_t>& measured, Ids& ids)
{
    // A lower one is the void above a ceiling.
    constexpr double lowestRoom = 1.2;
    int rooms = 0;
    for (std::uint32_t region = Regions::outside + 1; region < regions.all().size(); ++region) {
        const auto& [cells, bounds] = regions.all()[region];
        if (measured.contains(region) || plan.lattice.volumeOf(cells) < smallestRoom)
            continue;
        const auto stand = stands.bestIn(bounds, [&](const Cell& cell) { return regions.at(cell) == region; });
        if (stand && stand->height * plan.lattice.size > lowestRoom)
            addGauges(output, *stand, "Room " + toText(++rooms), plan.lattice, ids);
    }
}

} // namespace

Records tenabilityOf(const Plan& plan, const Box3& fire, Ids& ids, Report& report)
{
    const Survey& survey = plan.survey;
    Cells solid = plan.written;
    for (const std::vector<CellBox>& leaf : plan.blockage.leaves)
        solid.mark(leaf, Blockage::isLeaf);
    const Regions regions(solid, 0xFF);
    const Stands stands(plan, solid, fire);
    std::set<std::uint32_t> measured;
    Records output;
    for (std::size_t i = 0; i < survey.spaces.size(); ++i) {
        const Body& space = survey.spaces[i];
        if (!space || !survey.heights.holds(space.box.centre().z))
            continue;
        const CellBox box = plan.lattice.snapped(space.box).within(plan.domain.box);
        const Cells inside = cellsInside(space, plan.lattice, box);
        const std::string name = roomName(plan.model.spaces[i]);
        if (const auto stand = stands.bestIn(box, [&](const Cell& cell) { return inside[cell] != 0; })) {
            addGauges(output, *stand, name.empty() ? "Room" : name, plan.lattice, ids);
            measured.insert(regions.at(stand->foot));
        } else {
            report.add(noStand, subjectOf(plan.model.spaces[i]), plan.lattice.size);
        }
    }
    addEnclosures(output, plan, regions, stands, measured, ids);
    return output;
}

} // namespace gusset::fds
