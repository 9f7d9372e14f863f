#include "plugins/ifc/mapping/adapt.h"

#include "core/geometry/kernel.h"
#include "core/model/edit.h"
#include "core/model/six.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"
#include "plugins/ifc/mapping/attributes.h"
#include "plugins/ifc/mapping/em11.h"
#include "plugins/ifc/mapping/properties.h"
#include "plugins/ifc/mapping/quantities.h"
#include "plugins/ifc/standard/identifiers.h"

#include <set>
#include <unordered_set>
#include <utility>

namespace gusset::ifc {
namespace {

/// A model that is copied when it is first changed.
class Draft {
public:
    Draft(const Model& original, std::optional<Model> changed) : original_(original), copy_(std::move(changed)) {}

    const Model& current() const { return copy_ ? *copy_ : original_; }
    Model& edit() { return copy_ ? *copy_ : copy_.emplace(original_); }
    /// For taking out what the schema cannot hold, and `holder` can. If losses name different ones, none holds all.
    Model& lose(const std::string& holder)
    {
        std::string& heldBy = edit().omissions.heldBy;
        heldBy = !std::exchange(hasLoss_, true) || heldBy == holder ? holder : std::string();
        return edit();
    }
    std::optional<Model> take() { return std::move(copy_); }

private:
    const Model& original_;
    std::optional<Model> copy_;
    bool hasLoss_ = false;
};

void mendQuantities(Draft& draft, const steel::Blanks& blanks)
{
    for (std::size_t i = 0; i < blanks.size(); ++i)
        if (const Part& part = draft.current().parts[i]; blanks[i] && isFromIfc(part))
            if (auto sets = withTrueQuantities(part, *blanks[i]))
                draft.edit().parts[i].properties = std::move(*sets);
}

void dropFeatures(Draft& draft, Report& report)
{
    std::size_t count = 0;
    for (const Part& part : draft.current().parts)
        count += part.features.size();
    if (count == 0)
        return;
    report.add(notice::cutoutsLeftOut, {}, count);
    for (Part& part : draft.edit().parts)
        part.features.clear();
    draft.edit().omissions.cutouts = true;
}

/// IFC has openings in elements only.
void cutSpaces(Draft& draft)
{
    if (std::ranges::all_of(draft.current().spaces, [](const Part& space) { return space.features.empty(); }))
        return;
    for (Part& space : draft.edit().spaces) {
        space.body = finishedShape(space);
        space.features.clear();
    }
}

/// Gives each part that has none the box of its finished shape, and a straight member its axis.
void addAxesAndBoxes(Model& model, Context& context)
{
    std::vector<Shape> shapes;
    for (const Part& part : model.parts)
        shapes.push_back(part.body && !part.box ? finishedShape(part) : Shape());
    const auto meshes = context.kernel.meshes(shapes, context.progress);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        Part& part = model.parts[i];
        const Box3& box = meshes[i]->box;
        if (const Vec3 size = box.size(); !box.isEmpty() && std::min({size.x, size.y, size.z}) > 0.01)
            part.box =
                makeShape(Extrusion{profileOf(Bar{size.y, size.x}, {}, {{size.x / 2, size.y / 2}}), {box.min}, size.z});
        const auto* prism = part.body.as<Extrusion>();
        if (prism && !part.axis && !part.sectionName.empty())
            part.axis = lineShape(prism->position.origin, prism->position.point(prism->direction * prism->length));
    }
}

void moveToMap(Draft& draft, Schema schema, Report& report)
{
    // Steel must keep its size, so a scaled conversion is not applied.
    const std::optional<Georeference>& given = draft.current().georeference;
    if (!given || given->scale != 1 || given->factors != Vec3{1, 1, 1} || draft.current().trueNorth)
        return;
    Model& model = draft.edit();
    Georeference& map = model.georeference.value();
    Transform move = rotation({0, 0, 1}, std::exchange(map.rotation, 0));
    move.origin = std::exchange(map.origin, {});
    moveModel(model, move);
    PropertySet set{"Georeference"};
    addText(set, "CRS", map.crs);
    model.site.properties.push_back(std::make_shared<const PropertySet>(std::move(set)));
    report.add(notice::movedToMap, {}, displayName(schema));
}

void dropAnalysis(Draft& draft, Report& report)
{
    const Analysis& analysis = draft.current().analysis;
    if (analysis.models.empty() && analysis.nodes.empty() && analysis.elements.empty() && analysis.loadCases.empty() &&
        analysis.combinations.empty() && analysis.loads.empty() && analysis.resultSets.empty() &&
        analysis.results.empty())
        return;
    report.add(notice::noAnalysis, {});
    draft.lose("IFC4").analysis = {};
}

void dropLooseNodes(Draft& draft, Report& report)
{
    const Analysis& analysis = draft.current().analysis;
    std::vector<bool> isUsed(analysis.nodes.size());
    for (const Element& element : analysis.elements)
        for (const auto* ends : {&element.ends, &element.innerJoints})
            for (const ElementEnd& end : *ends)
                if (end.node < isUsed.size())
                    isUsed[end.node] = true;
    if (std::ranges::count(isUsed, false) == 0)
        return;
    for (std::size_t i = 0; i < isUsed.size(); ++i)
        if (!isUsed[i])
            report.add(notice::looseNode, subjectOf(analysis.nodes[i]));
    keepElements(draft.lose("CIS/2"), std::vector(analysis.elements.size(), true));
}

bool isEccentric(const Element& element)
{
    const auto isOffset = [](const ElementEnd& end) { return end.eccentricity != Vec3(); };
    return std::ranges::any_of(element.ends, isOffset) || std::ranges::any_of(element.innerJoints, isOffset);
}

void dropEccentricities(Draft& draft, Report& report)
{
    if (std::ranges::none_of(draft.current().analysis.elements, isEccentric))
        return;
    for (Element& element : draft.lose("IFC4").analysis.elements) {
        if (isEccentric(element))
            report.add(notice::noEccentricity, subjectOf(element));
        for (auto* ends : {&element.ends, &element.innerJoints})
            for (ElementEnd& end : *ends)
                end.eccentricity = {};
    }
}

bool isTurned(const Node& node)
{
    const Transform global;
    return norm(node.supportAxes.x - global.x) + norm(node.supportAxes.z - global.z) > 1e-9;
}

/// A node has axes only with its support, and only since IFC4. What acts along others is put in global terms.
void turnActionsOffNodes(Draft& draft, std::vector<Action> Analysis::*list, Schema schema)
{
    const auto losesItsAxes = [&](const Action& action) {
        if (!action.inLocalAxes || action.node == noIndex || action.element != noIndex || action.part != noIndex ||
            action.kind == Action::Kind::Temperature)
            return false;
        const Node& node = draft.current().analysis.nodes[action.node];
        return isTurned(node) && (!node.support || schema < Schema::Ifc4);
    };
    if (std::ranges::none_of(draft.current().analysis.*list, losesItsAxes))
        return;
    Analysis& analysis = draft.edit().analysis;
    for (Action& action : analysis.*list) {
        if (!losesItsAxes(action))
            continue;
        for (Action::Sample& sample : action.samples)
            sample.values = turned(sample.values, analysis.nodes[action.node].supportAxes);
        action.inLocalAxes = false;
    }
}

/// Only forces and displacements act at a point, and before IFC4 all results do.
void dropActions(Draft& draft, std::vector<Action> Analysis::*list, Schema schema, Report& report)
{
    const auto holderOf = [&](const Action& action) -> const char* {
        if (action.kind == Action::Kind::Force || action.kind == Action::Kind::Displacement)
            return nullptr;
        if (action.element == noIndex && action.node != noIndex)
            return "CIS/2";
        return list == &Analysis::results && schema < Schema::Ifc4 ? "IFC4" : nullptr;
    };
    if (std::ranges::none_of(draft.current().analysis.*list, holderOf))
        return;
    std::vector<Action>& actions = draft.edit().analysis.*list;
    for (const Action& action : actions)
        if (const char* holder = holderOf(action)) {
            report.add(notice::noSuchAction, subjectOf(action), displayName(schema), holder);
            draft.lose(holder);
        }
    std::erase_if(actions, holderOf);
}

void dropLocalProjections(Draft& draft, Report& report)
{
    for (std::size_t i = 0; i < draft.current().analysis.loads.size(); ++i)
        if (const Action& load = draft.current().analysis.loads[i]; load.isProjected && load.inLocalAxes &&
                                                                    load.kind != Action::Kind::Force &&
                                                                    load.kind != Action::Kind::Displacement) {
            report.add(notice::localProjection, subjectOf(load));
            draft.lose("IFC2x3").analysis.loads[i].isProjected = false;
        }
}

/// From IFC4 on a part has one representation of each standard name. A further drawing stands by itself.
void freeSurplusDrawings(Draft& draft, Schema schema, Report& report)
{
    const schema::Dictionary& words = *schema::Dictionary::find(schema == Schema::Ifc4 ? "IFC4" : "IFC4X3_ADD2");
    std::set<std::pair<Index, std::string>> taken;
    for (std::size_t i = 0; i < draft.current().annotations.size(); ++i) {
        const Annotation& drawing = draft.current().annotations[i];
        const bool keepsKind = drawing.kind != "Body" && ifc_standard::isStandardIdentifier(words, drawing.kind);
        if (drawing.part == noIndex || taken.emplace(drawing.part, keepsKind ? drawing.kind : "Annotation").second)
            continue;
        report.add(notice::freeAnnotation, subjectOf(drawing), displayName(schema));
        draft.edit().annotations[i].part = noIndex;
    }
}

/// Before IFC4 no group may be empty.
void dropEmptyZones(Draft& draft, Schema schema, Report& report)
{
    const std::vector<Group>& groups = draft.current().groups;
    std::vector<bool> isOccupied(groups.size());
    for (std::size_t i = groups.size(); i-- > 0;) {
        const Group& group = groups[i];
        isOccupied[i] = isOccupied[i] || !group.parts.empty() || !group.assemblies.empty() || !group.spaces.empty();
        if (isOccupied[i] && group.parent < i)
            isOccupied[group.parent] = true;
    }
    if (std::ranges::count(isOccupied, false) == 0)
        return;
    std::vector<Group> kept;
    std::vector<Index> positions;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        positions.push_back(static_cast<Index>(kept.size()));
        if (isOccupied[i])
            kept.emplace_back(groups[i]).parent = groups[i].parent < i ? positions[groups[i].parent] : noIndex;
        else
            report.add(notice::emptyGroup, subjectOf(groups[i]), displayName(schema));
    }
    draft.lose("IFC4").groups = std::move(kept);
}

/// Before IFC4 a layer must have a thickness. Where none has, the materials are written as a list.
void dropThinLayers(Draft& draft, Schema schema, Report& report)
{
    const auto isThin = [](const Ingredient& layer) { return layer.thickness == 0; };
    std::unordered_set<std::string> told;
    for (std::size_t i = 0; i < draft.current().makeups.size(); ++i) {
        const Makeup& makeup = draft.current().makeups[i];
        if (makeup.kind != Makeup::Kind::Layers || std::ranges::none_of(makeup.ingredients, isThin) ||
            std::ranges::all_of(makeup.ingredients, isThin))
            continue;
        for (const Ingredient& layer : makeup.ingredients)
            if (const std::string& name = entryAt(draft.current().materials, layer.material).name;
                isThin(layer) && told.insert(makeup.name + '\n' + name).second)
                report.add(notice::thinLayer, {makeup.source, makeup.name}, displayName(schema), name);
        std::erase_if(draft.lose("IFC4").makeups[i].ingredients, isThin);
    }
}

} // namespace

bool isSkewed(const Node& node)
{
    return node.support && isTurned(node);
}

std::optional<Model> adaptModel(const Model& model, const Settings& settings, Context& context)
{
    Report& report = context.report;
    const Schema schema = settings.schema;
    if (isFromIfc(model.project)) {
        report.add(notice::ownUnits, {});
        report.add(notice::newSetIds, {});
    }
    const SteelTools work(context);
    Draft draft(model, context.steelwork->withMarks(model, work));
    mendQuantities(draft, context.steelwork->blanksFor(model, work));
    if (settings.cutouts == Cutouts::None)
        dropFeatures(draft, report);
    if (settings.assemblies == Assemblies::None && !model.assemblies.empty())
        draft.edit().omissions.assemblies = true;
    cutSpaces(draft);
    if (settings.isEm11)
        adaptToEm11(draft.edit(), schema, context);
    if (settings.hasAxisAndBox)
        addAxesAndBoxes(draft.edit(), context);
    if (schema < Schema::Ifc4 && settings.movesToMap)
        moveToMap(draft, schema, report);
    if (schema < Schema::Ifc2x2)
        dropAnalysis(draft, report);
    dropLooseNodes(draft, report);
    if (schema < Schema::Ifc2x3)
        dropEccentricities(draft, report);
    turnActionsOffNodes(draft, &Analysis::loads, schema);
    turnActionsOffNodes(draft, &Analysis::results, schema);
    if (schema < Schema::Ifc4) {
        dropEmptyZones(draft, schema, report);
        dropThinLayers(draft, schema, report);
    } else {
        dropLocalProjections(draft, report);
        freeSurplusDrawings(draft, schema, report);
    }
    dropActions(draft, &Analysis::loads, schema, report);
    dropActions(draft, &Analysis::results, schema, report);
    return draft.take();
}

} // namespace gusset::ifc
