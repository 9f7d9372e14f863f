#include "plugins/fds/mapping/rooms.h"

#include "core/base/parallel.h"
#include "core/base/tenths.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/regions.h"

#include <mutex>

namespace gusset::fds {
namespace {

constexpr double mostFineCells = 2.5e7;
constexpr double mostFloodedCells = 1e8;

Voxels finerSource(const Survey& survey, const Voxels& written, unsigned threads)
{
    const CellBox& domain = written.cells.box();
    const int parts =
        std::clamp(static_cast<int>(std::cbrt(mostFineCells / static_cast<double>(domain.count()))), 1, 4);
    const Lattice lattice{written.lattice.size / parts};
    const CellBox window = survey.window(lattice);
    CellBox box = window.grown(1);
    box.low[2] = lattice.snapped(survey.box).low[2];
    Voxels source{lattice, Cells(box)};
    std::mutex marking;
    const auto mark = [&](const Cells& cells, std::uint8_t flag) {
        const std::scoped_lock lock(marking);
        cells.box().forEach([&](const Cell& cell) { source.cells.mark(cell, cells[cell] != 0 ? flag : 0); });
    };
    parallelFor(survey.solids.size(), threads, [&](std::size_t i) {
        const Solid& solid = survey.solids[i];
        std::vector<Body> tools = solid.cuts;
        for (const Aperture& aperture : survey.apertures)
            if (aperture.host == i && aperture.isThrough)
                tools.push_back(aperture.tool);
        mark(rasterise(solid.body, {tools}, lattice, window), Voxels::solid);
        if (tools.size() > solid.cuts.size())
            mark(rasterise(solid.body, {solid.cuts}, lattice, window), Voxels::shut);
    });
    for (const Aperture& aperture : survey.apertures)
        if (!aperture.cutsHost)
            mark(rasterise(aperture.pane(), {}, lattice, window), Voxels::shut);
    return source;
}

/// A building with all its openings shut, and with all open.
struct Flooded {
    explicit Flooded(const Voxels& voxels)
        : lattice(voxels.lattice), shut(voxels.cells, Voxels::solid | Voxels::shut), open(voxels.cells, Voxels::solid)
    {
    }
    Lattice lattice;
    Regions shut;
    Regions open;
};

/// The regions that most of a room's cells lie in.
struct Whereabouts {
    std::uint32_t shut = Regions::none;
    std::uint32_t open = Regions::none;
    double volume = 0;
};

template <typename Holds>
Whereabouts whereabouts(const Flooded& flooded, const CellBox& box, Holds holds)
{
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> counts;
    Whereabouts found;
    box.forEach([&](const Cell& cell) {
        if (flooded.shut.at(cell) != Regions::none && holds(cell)) {
            ++counts[{flooded.shut.at(cell), flooded.open.at(cell)}];
            found.volume += flooded.lattice.volumeOf(1);
        }
    });
    if (!counts.empty())
        std::tie(found.shut, found.open) =
            std::max_element(counts.begin(), counts.end(), [](const auto& a, const auto& b) {
                return a.second < b.second;
            })->first;
    return found;
}

struct Room {
    Finding finding;
    Whereabouts before;
    Whereabouts after;
};

std::vector<Room> roomsOfSpaces(const Model& model, const Survey& survey, const Flooded& source, const Flooded& written)
{
    std::vector<Room> rooms;
    for (Index i = 0; i < model.spaces.size(); ++i) {
        const Body& space = survey.spaces[i];
        if (!space || !survey.heights.holds(space.box.centre().z))
            continue;
        const auto within = [&](const Flooded& flooded) {
            const Cells cells = cellsInside(space, flooded.lattice, flooded.lattice.touchedBy(space.box));
            return whereabouts(flooded, cells.box(), [&](const Cell& cell) { return cells[cell] != 0; });
        };
        Room& room =
            rooms.emplace_back(Room{{.left = i, .name = roomName(model.spaces[i])}, within(source), within(written)});
        room.before.volume = space.volume() > 0 ? space.volume() : room.before.volume;
    }
    return rooms;
}

std::vector<Room> enclosedRooms(const Survey& survey, const Flooded& source, const Flooded& written)
{
    std::vector<Room> rooms;
    for (std::uint32_t label = Regions::outside + 1; label < source.shut.all().size(); ++label) {
        const auto& [cells, bounds] = source.shut.all()[label];
        if (source.lattice.volumeOf(cells) < smallestRoom)
            continue;
        const Box3 box = source.lattice.extentOf(bounds);
        const Vec3 middle = survey.toFile.inverse().point(box.centre()) / millimetresPerMetre;
        Room& room = rooms.emplace_back(
            Room{{.name = tr("Room at %1, %2, %3 m", tenths(middle.x), tenths(middle.y), tenths(middle.z))},
                 whereabouts(source, bounds, [&](const Cell& cell) { return source.shut.at(cell) == label; })});
        room.after = whereabouts(written, written.lattice.touchedBy(box), [&](const Cell& cell) {
            return source.shut.at(source.lattice.cellAt(written.lattice.centreOf(cell))) == label;
        });
    }
    return rooms;
}

void judge(Room& room, const std::vector<Room>& all)
{
    Finding& finding = room.finding;
    const Whereabouts& before = room.before;
    const Whereabouts& after = room.after;
    finding.kind = Finding::Kind::Room;
    finding.figures = {{"volumeBefore", before.volume}, {"volumeAfter", after.volume}};
    finding.note(Verdict::Equal, "", tr("%1 m³ before, %2 m³ after", tenths(before.volume), tenths(after.volume)));
    if (before.shut == Regions::none)
        return;
    if (after.shut == Regions::none)
        return finding.note(Verdict::Missing, "filled", tr("obstructions fill it"));
    if (after.shut == Regions::outside && before.shut == Regions::outside)
        finding.note(Verdict::Equal, "", tr("open to the outside, as in the source"));
    else if (after.shut == Regions::outside)
        finding.note(Verdict::Reshaped, "leak", tr("with all openings shut, it leaks to the outside"));
    for (const Room& other : all) {
        if (other.before.shut == Regions::none || other.after.shut == Regions::none)
            continue;
        if (after.shut != Regions::outside && other.after.shut == after.shut && other.before.shut != before.shut)
            finding.note(Verdict::Reshaped, "leak", tr("with all openings shut, it leaks into %1", other.finding.name));
    }
    const bool losesNeighbour = std::ranges::any_of(all, [&](const Room& other) {
        return other.before.open == before.open && other.after.open != Regions::none && other.after.open != after.open;
    });
    if (after.open != Regions::outside && (before.open == Regions::outside || losesNeighbour))
        finding.note(Verdict::Reshaped, "cut-off", tr("it is cut off, even with all openings open"));
    else if (after.open != Regions::outside)
        finding.note(Verdict::Equal, "", tr("no way leads out of it, as in the source"));
}

} // namespace

std::vector<Finding> proveRooms(const Model& model, const Survey& survey, const Voxels& written, unsigned threads)
{
    if (static_cast<double>(written.cells.box().count()) > mostFloodedCells)
        return {{.kind = Finding::Kind::Room,
                 .verdict = Verdict::Unproven,
                 .detail = tr("there are too many cells to flood the rooms")}};
    const Flooded before(finerSource(survey, written, threads));
    const Flooded after(written);
    std::vector<Room> rooms = roomsOfSpaces(model, survey, before, after);
    if (rooms.empty())
        rooms = enclosedRooms(survey, before, after);
    std::vector<Finding> findings;
    for (Room& room : rooms) {
        judge(room, rooms);
        findings.push_back(room.finding);
    }
    return findings;
}

} // namespace gusset::fds
