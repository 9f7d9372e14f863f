#include "plugins/fds/mapping/obstructions.h"

#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/steel.h"

#include <numeric>
#include <tuple>

namespace gusset::fds {
namespace {

/// In cells. Under a half, so that a hole snaps back onto its wall and spares what touches that.
constexpr double overshoot = 0.45;

std::vector<Box3> extentsOf(const std::vector<CellBox>& boxes, const Lattice& lattice)
{
    std::vector<Box3> extents;
    for (const CellBox& box : boxes)
        extents.push_back(lattice.extentOf(box));
    return extents;
}

/// FDS drops such a box without a word.
bool isSlender(const Box3& box, const Lattice& lattice)
{
    const Vec3 size = box.size();
    return (size.x < lattice.size) + (size.y < lattice.size) + (size.z < lattice.size) > 1;
}

/// Writes the boxes of one element, each under its name.
class BoxWriter {
public:
    BoxWriter(const Plan& plan, const std::string& className, const Item& item)
        : hasIds_(!plan.isVersion4), name_(item.name.empty() ? className : item.name),
          label_(Origin{className, item.guid}.label()), comment_(describe(className, item))
    {
        const std::string properties = fireProperties(item);
        if (!properties.empty())
            comment_ += " [" + properties + "]";
        const Property* rating = propertyOf(item, {"FireRating", "FireResistanceRating"});
        if (rating && properties.find(rating->name + "=") != std::string::npos)
            label_ += " " + displayText(rating->value);
    }

    void write(Records& output, Ids& ids, const char* group, const std::vector<Box3>& boxes,
               const std::vector<FireRecord::Entry>& more = {}) const
    {
        for (const Box3& box : boxes) {
            FireRecord& record = output.add(group, {entry("XB", box)}, &box == boxes.data() ? comment_ : "");
            record.entries.insert(record.entries.end(), more.begin(), more.end());
            if (hasIds_)
                record.entries.push_back(entry("ID", ids.make(name_)));
            record.entries.push_back(entry("FYI", label_));
        }
    }

private:
    bool hasIds_;
    std::string name_;
    std::string label_;
    std::string comment_;
};

/// An exact box, as it must be written for FDS to snap it to `cells`. Empty where it would not.
std::optional<Box3> exactly(Box3 box, const std::vector<CellBox>& cells, const Plan& plan)
{
    if (plan.isVersion4)
        return box;
    const Lattice& lattice = plan.lattice;
    const CellBox snapped = lattice.snapped(box);
    if (cells.size() != 1 || snapped.low != cells.front().low || snapped.high != cells.front().high)
        return std::nullopt;
    // Rounding errors decide where FDS puts a face halfway between two lines, so such a box is moved by a hair.
    const auto isNear = [&](double metres, double place) {
        return std::abs(std::remainder(metres / lattice.size - place, 1)) < 0.002;
    };
    const Vec3 hair = (lattice.position({}) + Vec3{0.5, 0.5, 0.5}) * lattice.size;
    for (int axis = 0; axis < 3; ++axis)
        if (isNear(along(box.min, axis), 0.5) || isNear(along(box.max, axis), 0.5) ||
            (along(box.size(), axis) < lattice.size && isNear(along(box.centre(), axis), 0))) {
            along(box.min, axis) += along(hair, axis);
            along(box.max, axis) += along(hair, axis);
        }
    return box;
}

/// FDS 6 would make a sheet of a box that is thinner than a cell, which can carry no fire and no leak.
void keepThick(std::vector<FireRecord::Entry>& entries, const Box3& box, const Plan& plan)
{
    if (!plan.isVersion4 && std::min({box.size().x, box.size().y, box.size().z}) < plan.lattice.size)
        entries.push_back(entry("THICKEN", true));
}

/// Where an obstruction ends on the border of a mesh, the next mesh gets a sheet of it, which no hole cuts. So the
/// holes that end there are cut beforehand.
std::vector<CellBox> withoutHoles(const std::vector<CellBox>& boxes, const std::vector<CellBox>& holes)
{
    const auto meetsHole = [&](const CellBox& box) {
        return std::ranges::any_of(holes, [&](const CellBox& hole) { return hole.within(box).count() > 0; });
    };
    if (std::ranges::none_of(boxes, meetsHole))
        return boxes;
    Cells cells(boundsOf(boxes));
    cells.mark(boxes);
    cells.clear(holes);
    return cells.boxes();
}

std::vector<CellBox> holesOnInterfaces(const Plan& plan)
{
    std::vector<CellBox> all;
    const auto endsOnInterface = [&](const CellBox& box) { return plan.domain.endsOnInterface(box); };
    for (const std::vector<CellBox>& hole : plan.blockage.holes)
        if (std::ranges::any_of(hole, endsOnInterface))
            all.insert(all.end(), hole.begin(), hole.end());
    return all;
}

/// The hole of a square opening in its exact size; empty where FDS would not cut just its cells with it.
std::optional<Box3> exactHole(const Aperture& aperture, const std::vector<CellBox>& cells, const Plan& plan)
{
    if (!plan.isExact || cells.empty() || !aperture.cutsHost || !aperture.isThrough || !aperture.tool.isBox() ||
        !plan.survey.solids[aperture.host].body.isBox())
        return std::nullopt;
    const std::optional<Box3> frame = exactly(aperture.frame(), cells, plan);
    return frame && (plan.isVersion4 || !isSlender(*frame, plan.lattice)) ? frame : std::nullopt;
}

} // namespace

std::vector<std::size_t> writingOrder(const Plan& plan)
{
    // Where obstructions overlap, the later one gives the surface: so fittings come first, then the members, and
    // finishes last.
    const std::vector<Solid>& solids = plan.survey.solids;
    const auto rankOf = [&](std::size_t i) {
        const Role role = solids[i].role;
        return std::tuple(role != Role::Frame, role, isMemberClass(plan.model.parts[solids[i].part].className),
                          role == Role::Floor && solids[i].body.box.size().z < plan.lattice.size / 2);
    };
    std::vector<std::size_t> order(solids.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rankOf(a) < rankOf(b); });
    return order;
}

Records obstructionsOf(const Plan& plan, Surfaces& surfaces, Ids& ids)
{
    const std::vector<CellBox> cutBefore = holesOnInterfaces(plan);
    Records output;
    for (const std::size_t i : writingOrder(plan)) {
        const Solid& solid = plan.survey.solids[i];
        const std::vector<CellBox> cells = withoutHoles(plan.blockage.solids[i], cutBefore);
        if (cells.empty())
            continue;
        std::vector<Box3> boxes = extentsOf(cells, plan.lattice);
        std::vector entries{surfaces.of(i)};
        Box3 box = solid.body.box;
        box.min.z = std::max(box.min.z, plan.survey.heights.from);
        box.max.z = std::min(box.max.z, plan.survey.heights.to);
        if (plan.isExact && solid.body.isBox() && solid.cuts.empty() && !isSlender(solid.body.box, plan.lattice))
            if (const std::optional<Box3> exact = exactly(box, cells, plan)) {
                boxes = {*exact};
                keepThick(entries, box, plan);
            }
        const Part& part = plan.model.parts[solid.part];
        BoxWriter(plan, part.className, part).write(output, ids, "OBST", boxes, entries);
    }
    return output;
}

Records openingsOf(const Plan& plan, const std::vector<LeafState>& states, const Leakage& leakage, Surfaces& surfaces,
                   Controls& controls, Ids& ids)
{
    Records output;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const Aperture& aperture = plan.survey.apertures[i];
        const int axis = aperture.axis;
        std::vector<Box3> holes = extentsOf(plan.blockage.holes[i], plan.lattice);
        std::vector<Box3> leaves = extentsOf(plan.blockage.leaves[i], plan.lattice);
        const std::optional<Box3> exact = exactHole(aperture, plan.blockage.holes[i], plan);
        if (exact) {
            // A hole that is thinner than a cell would snap to nothing, so for FDS 6 its depth stays on the grid.
            const Box3 deep = plan.isVersion4 ? *exact : holes.front();
            holes = leaves = {*exact};
            along(holes.front().min, axis) = along(deep.min, axis);
            along(holes.front().max, axis) = along(deep.max, axis);
        }
        Vec3 beyond;
        // The first is as in Figure 54 of the thesis.
        along(beyond, axis) = exact && plan.isVersion4 ? along(exact->size(), axis) / 2 : overshoot * plan.lattice.size;
        for (Box3& hole : holes)
            hole = {hole.min - beyond, hole.max + beyond};
        const BoxWriter writer(plan, aperture.className, *aperture.item);
        writer.write(output, ids, "HOLE", holes);
        const LeafState& state = states[i];
        if (leaves.empty() || !state.isEverShut())
            continue;
        std::vector entries{entry("SURF_ID", surfaces.leaking(surfaces.ofLeaf(aperture), leakage.ofLeaves[i])),
                            entry("PERMIT_HOLE", false)};
        if (exact)
            keepThick(entries, *exact, plan);
        if (state.changes())
            entries.push_back(controls.switchFor(state, aperture.item->name));
        writer.write(output, ids, "OBST", leaves, entries);
    }
    return output;
}

} // namespace gusset::fds
