#include "plugins/fds/mapping/proof.h"

#include "plugins/fds/mapping/blockage.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/regions.h"
#include "plugins/fds/mapping/rooms.h"

#include <unordered_map>

namespace gusset::fds {
namespace {

using ByGuid = std::unordered_map<std::string, Index>;

ByGuid indexOf(const std::vector<Part>& parts)
{
    ByGuid index;
    for (Index i = 0; i < parts.size(); ++i)
        index.emplace(parts[i].guid, i);
    return index;
}

Index lookUp(const ByGuid& index, const std::string& guid)
{
    const auto found = index.find(guid);
    return found == index.end() ? noIndex : found->second;
}

/// In the file's coordinates.
std::vector<Box3> boxesIn(const Shape& shape)
{
    std::vector<Box3> boxes = boxesOf(shape);
    for (Box3& box : boxes)
        box = {box.min / millimetresPerMetre, box.max / millimetresPerMetre};
    return boxes;
}

/// A door, a window, or what shuts a bare opening.
bool shutsOpening(const Part& part, const Model& model)
{
    return isLeaf(roleOf(part, model)) || part.className == bareOpening;
}

Voxels voxelsOf(const Model& written, const Survey& survey)
{
    Voxels voxels;
    CellBox domain;
    for (const Part& part : written.parts)
        if (part.className == "Mesh") {
            voxels.lattice.size = std::get<Quantity>(propertyOf(part, {"Cell X"})->value).value / millimetresPerMetre;
            domain = domain.with(voxels.lattice.snapped(boxesIn(part.box).front()));
        }
    voxels.cells = Cells(domain);
    const auto mark = [&](const Part& part, std::uint8_t flag) {
        for (const Box3& box : boxesIn(part.body))
            voxels.cells.mark(std::vector{voxels.lattice.snapped(box)}, flag);
    };
    for (const Part& part : written.parts)
        if (!propertyOf(part, {"Is marker"}))
            mark(part, shutsOpening(part, written) ? Voxels::shut : Voxels::solid);
    for (const Part& hole : written.placeholders)
        mark(hole, Voxels::shut);
    // An open door that its wall's body had left room for is in no record.
    for (const Aperture& aperture : survey.apertures)
        if (!aperture.cutsHost)
            voxels.cells.mark(rasterise(aperture.pane(), {}, voxels.lattice, domain).boxes(), Voxels::shut);
    return voxels;
}

/// Whether gas leads from one side of the wall to the other, at the opening.
bool leadsThrough(const Aperture& aperture, const Voxels& voxels)
{
    CellBox box = voxels.lattice.snapped(aperture.frame()).grown(1);
    Cells around(box.grown(2));
    around.box().forEach(
        [&](const Cell& cell) { around.mark(cell, !box.contains(cell) || (voxels.cells[cell] & Voxels::solid) != 0); });
    const Regions regions(around, 1);
    return std::ranges::any_of(regions.all(), [&](const Regions::Region& region) {
        return region.bounds.size(aperture.axis) == box.size(aperture.axis);
    });
}

class Proof {
public:
    Proof(const Model& source, const Model& intended, const Model& written, Context& context)
        : source_(source), intended_(intended), written_(written), survey_(surveyOf(intended, context)),
          voxels_(voxelsOf(written, survey_)), window_(survey_.window(voxels_.lattice)),
          inSource_(indexOf(source.parts)), inIntended_(indexOf(intended.parts)), inWritten_(indexOf(written.parts)),
          holes_(indexOf(written.placeholders))
    {
        proveParts();
        for (const Aperture& aperture : survey_.apertures)
            if (aperture.isThrough && window_.contains(voxels_.lattice.cellAt(aperture.tool.box.centre())))
                proveOpening(aperture);
        const ByGuid spaces = indexOf(source.spaces);
        for (Finding& room : proveRooms(intended, survey_, voxels_, context.threads)) {
            room.left = room.left == noIndex ? noIndex : lookUp(spaces, intended.spaces[room.left].guid);
            result.findings.push_back(std::move(room));
        }
    }

    Comparison result;

private:
    void proveParts()
    {
        std::vector<const Solid*> solids(intended_.parts.size());
        for (const Solid& solid : survey_.solids)
            solids[solid.part] = &solid;
        for (Index i = 0; i < source_.parts.size(); ++i) {
            const Part& part = source_.parts[i];
            const Role role = roleOf(part, source_);
            const Index intended = lookUp(inIntended_, part.guid);
            if (isLeaf(role))
                continue;
            Finding finding{.kind = part.isBolt()   ? Finding::Kind::Bolt
                                    : part.isWeld() ? Finding::Kind::Weld
                                                    : Finding::Kind::Part,
                            .left = i,
                            .right = lookUp(inWritten_, part.guid),
                            .name = part.name};
            if (intended == noIndex || role == Role::None)
                finding.note(Verdict::AsAsked, "", tr("not an obstruction"));
            else if (isDevice(role) && finding.right == noIndex)
                finding.note(std::isinf(survey_.heights.from) ? Verdict::Missing : Verdict::AsAsked, "",
                             tr("no device stands for it"));
            else if (solids[intended])
                proveSolid(*solids[intended], finding);
            else if (!isDevice(role))
                finding.note(Verdict::Unproven, "", tr("it has no body"));
            result.findings.push_back(std::move(finding));
        }
        for (const LostPart& lost : source_.lostParts)
            result.findings.push_back(
                {.verdict = Verdict::Unproven, .name = lost.name, .detail = tr("it could not be read")});
    }

    /// Each corner of the body must have a solid cell or an opening next to it.
    void proveSolid(const Solid& solid, Finding& finding) const
    {
        const Lattice& lattice = voxels_.lattice;
        const CellBox cells = lattice.snapped(solid.body.box);
        if (finding.right == noIndex) {
            const bool isMeant = isTooSmall(solid, intended_, lattice) || cells.within(window_).count() < cells.count();
            return finding.note(isMeant ? Verdict::AsAsked : Verdict::Missing, "", tr("no obstruction stands for it"));
        }
        const auto isFilled = [&](const Cell& cell) { return voxels_.cells[cell] != 0; };
        for (const Vec3& point : solid.body.mesh->points) {
            const Vec3 corner = solid.body.place.point(point);
            if (survey_.heights.holds(corner.z) && solid.cuts.empty() &&
                !boxOf(lattice.cellAt(corner)).grown(2).any(isFilled))
                return finding.note(Verdict::Reshaped, "shape",
                                    tr("a corner of it lies more than two cells from any obstruction"));
        }
        const CellBox allowed = lattice.touchedBy(solid.body.box).grown(1);
        for (const Box3& box : boxesIn(written_.parts[finding.right].body))
            if (const CellBox own = lattice.snapped(box); own.within(allowed).count() < own.count())
                return finding.note(Verdict::Moved, "position",
                                    tr("an obstruction of it lies more than a cell beyond it"));
    }

    void proveOpening(const Aperture& aperture)
    {
        const Index part = aperture.filling != noIndex ? aperture.filling : survey_.solids[aperture.host].part;
        Finding finding{.kind = Finding::Kind::Opening,
                        .left = lookUp(inSource_, intended_.parts[part].guid),
                        .right = lookUp(inWritten_, aperture.item->guid),
                        .name = aperture.item->name.empty() ? intended_.parts[part].name : aperture.item->name};
        if (aperture.cutsHost && lookUp(holes_, guidOfHole(aperture.item->guid)) == noIndex)
            finding.note(Verdict::Missing, "", tr("no hole stands for it"));
        else if (!leadsThrough(aperture, voxels_))
            finding.note(Verdict::Reshaped, "blocked", tr("no way leads through it"));
        result.findings.push_back(std::move(finding));
    }

    const Model& source_;
    const Model& intended_;
    const Model& written_;
    Survey survey_;
    Voxels voxels_;
    CellBox window_;
    ByGuid inSource_;
    ByGuid inIntended_;
    ByGuid inWritten_;
    ByGuid holes_;
};

} // namespace

Comparison FireProver::prove(const Model& source, const Model& intended, const Model& written, Context& context) const
{
    return Proof(source, intended, written, context).result;
}

} // namespace gusset::fds
