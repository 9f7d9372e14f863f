#include "core/steel/recognise/cutter.h"

#include "core/geometry/measure/solids.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"
#include "core/steel/recognise/cuts.h"
#include "core/steel/recognise/swept_skin.h"

namespace gusset::recognise {
namespace {

constexpr std::size_t mostTriangles = 250'000;
constexpr std::size_t mostCutsOfTool = 6;

/// The part of a bounded half space that can meet the box.
Shape finiteToolOf(const HalfSpace& space, const Transform& move, const Box3& box)
{
    const Transform position = move * space.boundary->position;
    const cutting::Span along = cutting::extentAlong(box, position.origin, normalized(position.z));
    const Shape prism = makeShape(Extrusion{
        space.boundary->profile, space.boundary->position * Transform{{0, 0, along.from - cutting::overshoot}},
        along.to - along.from + 2 * cutting::overshoot});
    return placed(subtract(prism, {makeShape(HalfSpace{space.point, -space.normal})}), move);
}

CuttingPlane planeOf(Vec3 point, Vec3 normal, const Transform& move)
{
    return {move.point(point), normalized(move.direction(normal))};
}

bool meet(const Box3& a, const Box3& b)
{
    return thicknessOf(overlapOf(a, b)) > 0;
}

} // namespace

std::shared_ptr<const Mesh> SolidJudge::soundMeshOf(const Shape& shape) const
{
    auto mesh = kernel.mesh(shape, progress);
    Watch::spend(mesh->triangles.size());
    const bool isSound =
        mesh->outcome.status == Outcome::Status::Done && mesh->volume > 0 && mesh->triangles.size() <= mostTriangles;
    return isSound ? mesh : nullptr;
}

bool SolidJudge::isSame(const Shape& original, const Placed& rebuilt) const
{
    // One at a time, so that both are made on this thread and under its watch.
    return soundMeshOf(original) && soundMeshOf(rebuilt.shape) &&
           Solids(std::array{original, rebuilt.shape}, kernel, rebuildTolerance, progress)
               .coincide({original}, rebuilt);
}

Shape shapeOf(const Shape& body, const std::vector<Cut>& cuts)
{
    std::vector<Shape> tools;
    for (const Cut& cut : cuts)
        tools.push_back(cut.tool);
    return subtract(body, std::move(tools));
}

Cutter::Cutter(const Shape& body, const Transform& frame, const Stock* stock, const Statement& statement,
               const SolidJudge& judge)
    : body_(body), frame_(frame), stock_(stock), statement_(statement), judge_(judge),
      proposals_(body, stock && !stock->isPlate ? &stock->profile : nullptr, stock ? stock->length : 0,
                 statement.cutouts)
{
}

std::vector<Cut> Cutter::ownHoles() const
{
    std::vector<Cut> cuts;
    for (const HoleOutline& hole : stock_->holes)
        cuts.push_back({holeAt(hole, {}, stock_->start(), stock_->start() + stock_->length)});
    return cuts;
}

std::optional<std::vector<Cut>> Cutter::cutsLeaving(const Mesh& solid)
{
    const Skin skin = skinOf(solid, frame_);
    if (!stock_)
        return holesOf(facesOff(*body_.as<Sweep>(), skin), skin, proposals_);
    std::optional<std::vector<Cut>> cuts = cutsOf(*stock_, skin, proposals_);
    if (cuts)
        std::ranges::move(ownHoles(), std::back_inserter(*cuts));
    return cuts;
}

Cut Cutter::unnamed(const Tool& tool) const
{
    const Transform move = frame_.inverse() * tool.placed.transform;
    const auto* space = tool.placed.shape.as<HalfSpace>();
    if (space && !space->boundary)
        return {Opening{}, cutting::toolOf(planeOf(space->point, space->normal, move), proposals_.box()), tool.origin};
    return {Opening{}, space ? finiteToolOf(*space, move, proposals_.box()) : placed(tool.placed.shape, move),
            tool.origin};
}

std::vector<Cut> Cutter::named(const Tool& tool)
{
    std::vector<Cut> cuts = namesFor(tool);
    std::erase_if(cuts, [](const Cut& cut) { return !cut.tool && !cut.isNamed(); });
    for (Cut& cut : cuts)
        cut.origin = tool.origin;
    return cuts;
}

std::vector<Cut> Cutter::finished(const std::vector<Cut>& cuts)
{
    std::vector<Cut> gathered;
    for (const Cut& cut : cuts) {
        Watch::spend(gathered.size());
        const auto* hole = std::get_if<Holes>(&cut.parameters);
        const auto takesIt = [&](Cut& known) {
            auto* layout = std::get_if<Holes>(&known.parameters);
            return layout && known.origin == cut.origin && cutting::addToLayout(*layout, *hole);
        };
        if (!hole || std::ranges::none_of(gathered, takesIt))
            gathered.push_back(cut);
    }
    for (Cut& cut : gathered)
        if (const auto* holes = std::get_if<Holes>(&cut.parameters)) {
            const Cut drilled = proposals_.drilled(*holes);
            cut = {drilled.parameters, drilled.tool, cut.origin};
        }
    return gathered;
}

std::vector<Cut> Cutter::namesFor(const Tool& tool)
{
    const Cut plain = unnamed(tool);
    if (tool.origin != noIndex && plain.tool)
        if (const std::optional<Cut> stated = asStated(statement_.ofFeature[tool.origin], plain))
            return {*stated};
    const Transform move = frame_.inverse() * tool.placed.transform;
    if (const auto* space = tool.placed.shape.as<HalfSpace>(); space && !space->boundary)
        return {proposals_.atPlane(planeOf(space->point, space->normal, move))};
    const std::optional<Extrusion> prism = rightPrismOf({tool.placed.shape, move});
    const std::optional<Holes> hole = prism ? proposals_.holeOf(*prism) : std::nullopt;
    // A box may be a notch or a mitre, which its faces will show.
    if (hole && hole->form != Holes::Form::Rectangular)
        return {{*hole}};
    if (const auto mesh = stock_ ? judge_.soundMeshOf(subtract(body_, {plain.tool})) : nullptr) {
        const auto cuts = cutsOf(*stock_, skinOf(*mesh), proposals_);
        if (cuts && std::ranges::all_of(*cuts, &Cut::isNamed) && cuts->size() <= mostCutsOfTool && lieApart(*cuts))
            return *cuts;
    }
    return {hole ? Cut{*hole} : plain};
}

/// Empty unless the stated cutout takes the same steel as the tool.
std::optional<Cut> Cutter::asStated(FeatureParameters stated, const Cut& plain)
{
    if (auto* plane = std::get_if<CuttingPlane>(&stated))
        *plane = planeOf(plane->point, plane->normal, frame_.inverse());
    for (const FeatureParameters& cutout : atEachCorner(stated)) {
        const Cut cut = proposals_.withTool(cutout);
        if (cut.tool && (cut.tool == plain.tool || (meet(probe_.box(cut.tool), probe_.box(plain.tool)) &&
                                                    judge_.isSame(shapeOf(body_, {plain}), {shapeOf(body_, {cut})}))))
            return cut;
    }
    return std::nullopt;
}

/// One tool may cut in several places, as through both flanges. What it takes from one place stays one cut.
bool Cutter::lieApart(const std::vector<Cut>& cuts)
{
    for (std::size_t i = 0; i < cuts.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (meet(probe_.box(cuts[i].tool), probe_.box(cuts[j].tool)))
                return false;
    return true;
}

} // namespace gusset::recognise
