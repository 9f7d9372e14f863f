#include "plugins/fds/mapping/blockage.h"

#include "core/base/parallel.h"

namespace gusset::fds {
namespace {

constexpr Notice tooSmall{"fire.small", Severity::Note,
                          translatable("this plate or fitting is smaller than a cell each way, and is left out.")};
constexpr Notice openingLost{"fire.opening-lost", Severity::Lost,
                             translatable("this opening is too small for cells of %1 m, or something else fills it."),
                             translatable("A smaller --cell may keep it.")};
constexpr Notice doorBlocked{"fire.door-blocked", Severity::Lost,
                             translatable("something stands in the way of this door at cells of %1 m."),
                             translatable("Look at it in the window. A smaller --cell may clear it.")};

constexpr Notice cutsMore{"fire.cuts-more", Severity::Assumed,
                          translatable("at cells of %1 m, this also cuts an element that has no opening for it."),
                          translatable("Choose a smaller --cell if that matters to the fire.")};

using Boxes = std::vector<CellBox>;

/// A floor finish would raise its floor by a whole cell, so it is sunk into the floor's top layer.
Body sunkIntoFloor(const Solid& finish, const Survey& survey, const Lattice& lattice)
{
    const Box3& box = finish.body.box;
    const int layer = lattice.snapped(box).low[2];
    if (finish.role != Role::Floor || box.size().z >= lattice.size / 2 || box.max.z > (layer + 0.5) * lattice.size)
        return finish.body;
    for (const Solid& floor : survey.solids) {
        const Box3& under = floor.body.box;
        const Vec3 middle = box.centre();
        if (&floor != &finish && floor.role == Role::Floor && std::abs(under.max.z - box.min.z) < 0.03 &&
            under.min.x < middle.x && middle.x < under.max.x && under.min.y < middle.y && middle.y < under.max.y &&
            under.size().z > box.size().z && lattice.snapped(under).high[2] == layer)
            return {finish.body.mesh, Transform{.origin = {0, 0, -lattice.size}} * finish.body.place};
    }
    return finish.body;
}

class Blocker {
public:
    Blocker(const Survey& survey, const Model& model, const Lattice& lattice, Context& context)
        : survey_(survey), model_(model), lattice_(lattice), context_(context), window_(survey.window(lattice)),
          aperturesOf_(survey.solids.size()), finished_(survey.solids.size())
    {
        for (std::size_t i = 0; i < survey.apertures.size(); ++i)
            if (survey.apertures[i].host != noIndex)
                aperturesOf_[survey.apertures[i].host].push_back(i);
        result_.solids.resize(survey.solids.size());
        result_.holes.resize(survey.apertures.size());
        result_.leaves.resize(survey.apertures.size());
    }

    Blockage run()
    {
        parallelFor(survey_.solids.size(), context_.threads, [&](std::size_t i) {
            context_.progress.throwIfCancelled();
            rasteriseSolid(i);
        });
        result_.filled = Cells(window_);
        for (std::size_t i = 0; i < survey_.solids.size(); ++i) {
            result_.filled.mark(finished_[i], Blockage::flagOf(survey_.solids[i].role));
            result_.bounds = result_.bounds.with(boundsOf(result_.solids[i]));
            if (isTooSmall(survey_.solids[i], model_, lattice_))
                context_.report.add(tooSmall, subjectOf(model_.parts[survey_.solids[i].part]));
        }
        for (std::size_t i = 0; i < survey_.apertures.size(); ++i)
            settle(survey_.apertures[i], result_.holes[i], result_.leaves[i]);
        for (std::size_t i = 0; i < survey_.apertures.size(); ++i) {
            if (survey_.apertures[i].role == Role::None)
                continue;
            result_.filled.mark(result_.leaves[i], Blockage::isLeaf);
            result_.bounds = result_.bounds.with(boundsOf(result_.leaves[i]));
        }
        return std::move(result_);
    }

private:
    void rasteriseSolid(std::size_t index)
    {
        const Solid& solid = survey_.solids[index];
        if (isTooSmall(solid, model_, lattice_))
            return;
        const Body body = sunkIntoFloor(solid, survey_, lattice_);
        Cells cells = rasterise(body, {solid.cuts}, lattice_, window_);
        Boxes& boxes = result_.solids[index];
        boxes = cells.boxes();
        if (const Cell middle = lattice_.cellAt(body.box.centre()); boxes.empty() && window_.contains(middle))
            boxes.push_back(boxOf(middle));
        for (const std::size_t i : aperturesOf_[index]) {
            const Aperture& aperture = survey_.apertures[i];
            const Body tool(aperture.tool.mesh,
                            Transform{.origin = body.box.min - solid.body.box.min} * aperture.tool.place);
            Cells hole(lattice_.touchedBy(tool.box).grown(1).within(cells.box()));
            const Cells left = rasterise(body, {{&tool, 1}, aperture.axis}, lattice_, hole.box());
            const Cells whole = rasterise(body, {}, lattice_, hole.box());
            hole.box().forEach([&](const Cell& cell) { hole.mark(cell, whole[cell] != 0 && left[cell] == 0); });
            result_.holes[i] = hole.boxes();
        }
        for (const std::size_t i : aperturesOf_[index])
            cells.clear(result_.holes[i]);
        finished_[index] = aperturesOf_[index].empty() ? boxes : cells.boxes();
    }

    /// A HOLE cuts whatever it meets, so it gives way to other elements: a door to floors only.
    void settle(const Aperture& aperture, Boxes& holeBoxes, Boxes& leafBoxes)
    {
        const CellBox around = lattice_.touchedBy(aperture.tool.box);
        const bool isInside = window_.contains(lattice_.cellAt(aperture.tool.box.centre()));
        const bool isDoorway = aperture.role == Role::Door && aperture.axis != 2;
        Cells hole(around.grown(reachOf(aperture)).with(boundsOf(holeBoxes)).within(window_));
        hole.mark(holeBoxes);
        hole.box().forEach([&](const Cell& cell) {
            if (result_.filled[cell] & (isDoorway ? Blockage::isFloor : 0xFF))
                hole.clear(cell);
        });
        if (isInside && aperture.axis != 2 && aperture.role != Role::None && aperture.tool.isBox())
            cutLinings(aperture, hole);
        if (hole.box().any([&](const Cell& cell) { return hole[cell] != 0 && result_.filled[cell] != 0; }))
            context_.report.add(cutsMore, subjectOf(*aperture.item), lattice_.size);
        if (isDoorway && isInside && !keepPassage(aperture, hole))
            context_.report.add(doorBlocked, subjectOf(*aperture.item), lattice_.size);
        // What the host lost and the hole does not take stays in the file.
        if (aperture.host != noIndex)
            result_.filled.mark(holeBoxes, Blockage::flagOf(survey_.solids[aperture.host].role));
        holeBoxes = hole.boxes();
        result_.filled.clear(holeBoxes);
        if (holeBoxes.empty() && aperture.cutsHost && aperture.isThrough && isInside)
            context_.report.add(openingLost, subjectOf(*aperture.item), lattice_.size);

        if (!aperture.cutsHost)
            hole.mark(rasterise(aperture.pane(), {}, lattice_, window_).boxes());
        leafBoxes = hole.boxes();
    }

    int reachOf(const Aperture& aperture) const
    {
        return static_cast<int>(std::ceil(std::max(aperture.wall.to - aperture.wall.from, 0.4) / lattice_.size)) + 2;
    }

    /// The cells from one side of the wall to the other, on the line through `cell`.
    CellBox wayThrough(const Aperture& aperture, const Cell& cell) const
    {
        const CellBox across = lattice_.snapped(aperture.frame());
        CellBox way = boxOf(cell);
        way.low[aperture.axis] = across.low[aperture.axis];
        way.high[aperture.axis] = across.high[aperture.axis];
        return way;
    }

    /// Where a wall without an opening covers most of a square door or window, from within a cell of it, cuts that too.
    void cutLinings(const Aperture& aperture, Cells& hole) const
    {
        const int axis = aperture.axis;
        const CellBox frame = lattice_.snapped(aperture.frame());
        const auto isWall = [&](const Cell& cell) { return result_.filled[cell] == Blockage::isWall; };
        const auto layerAt = [&](int place) {
            CellBox layer = frame;
            layer.low[axis] = place;
            layer.high[axis] = place + 1;
            return layer;
        };
        const auto isCovered = [&](int place) {
            std::size_t covered = 0;
            layerAt(place).forEach([&](const Cell& cell) { covered += isWall(cell) ? 1 : 0; });
            return frame.size(1 - axis) > 1 && covered * 4 > layerAt(place).count() * 3;
        };
        int low = frame.low[axis];
        int high = frame.high[axis];
        // A leaf without an opening may stand in a wall of any thickness.
        const int reach = aperture.host == noIndex ? reachOf(aperture) : 1;
        while (low > frame.low[axis] - reach && isCovered(low - 1))
            --low;
        while (high < frame.high[axis] + reach && isCovered(high))
            ++high;
        if (isCovered(low - 1) || isCovered(high))
            return;
        for (int place = low; place < high; ++place)
            if (isCovered(place))
                layerAt(place).forEach([&](const Cell& cell) { hole.mark(cell, isWall(cell)); });
    }

    /// Where no line leads through the door, opens one from sill to head, as near its middle as both ends are free.
    bool keepPassage(const Aperture& door, Cells& hole) const
    {
        const int side = 1 - door.axis;
        const Cell middle = lattice_.cellAt(door.tool.box.centre());
        const CellBox frame = lattice_.snapped(door.tool.box);
        const auto isFree = [&](const Cell& cell) { return hole[cell] != 0 || result_.filled[cell] == 0; };
        const auto endsAreFree = [&](const CellBox& way) {
            return isFree(stepped(way.low, door.axis, -1)) && isFree(stepped(way.low, door.axis, way.size(door.axis)));
        };
        std::vector<CellBox> ways;
        for (int step = 0; step <= frame.size(side) + 1; ++step) {
            CellBox way = wayThrough(door, stepped(middle, side, step % 2 == 0 ? step / 2 : -(step + 1) / 2));
            // A lining or a stair-stepped wall may reach one cell further.
            for (int more = 0; more < 4 && !endsAreFree(way); ++more) {
                CellBox longer = way;
                longer.low[door.axis] -= more == 1 || more == 3 ? 1 : 0;
                longer.high[door.axis] += more >= 2 ? 1 : 0;
                way = endsAreFree(longer) ? longer : way;
            }
            if (!endsAreFree(way))
                continue;
            const bool isClear = !way.any([&](const Cell& cell) { return !isFree(cell); });
            const bool isInDoor = (!door.cutsHost && step < frame.size(side)) ||
                                  way.any([&](const Cell& cell) { return hole[cell] != 0; });
            // A clear way may also lead past the wall's end.
            if (isClear && isInDoor)
                return true;
            if (!isClear)
                ways.push_back(way);
        }
        if (ways.empty())
            return false;
        ways.front().low[2] = frame.low[2];
        ways.front().high[2] = frame.high[2];
        ways.front().forEach([&](const Cell& cell) {
            const std::uint8_t there = result_.filled[cell];
            hole.mark(cell, there != 0 && (there & Blockage::isFloor) == 0);
        });
        return true;
    }

    const Survey& survey_;
    const Model& model_;
    const Lattice& lattice_;
    Context& context_;
    CellBox window_;
    std::vector<std::vector<std::size_t>> aperturesOf_;
    /// For each solid, less its holes.
    std::vector<Boxes> finished_;
    Blockage result_;
};

} // namespace

bool isTooSmall(const Solid& solid, const Model& model, const Lattice& lattice)
{
    const Vec3 size = solid.body.box.size();
    const std::string& className = model.parts[solid.part].className;
    return solid.role == Role::Frame && std::max({size.x, size.y, size.z}) < lattice.size &&
           !className.starts_with("Column") && !className.starts_with("Beam");
}

Blockage blockageOf(const Survey& survey, const Model& model, const Lattice& lattice, Context& context)
{
    return Blocker(survey, model, lattice, context).run();
}

} // namespace gusset::fds
