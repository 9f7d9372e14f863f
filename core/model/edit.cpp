#include "core/model/edit.h"

#include "core/model/six.h"

#include <iterator>

namespace gusset {
namespace {

void moveAnalysis(Analysis& analysis, const Transform& move)
{
    const Transform turning{{}, move.x, move.y, move.z};
    for (Node& node : analysis.nodes) {
        node.position = move.point(node.position);
        node.supportAxes = turning * node.supportAxes;
    }
    for (Element& element : analysis.elements) {
        element.localZ = move.direction(element.localZ);
        if (element.via)
            element.via = move.point(*element.via);
        for (auto* ends : {&element.ends, &element.innerJoints})
            for (ElementEnd& end : *ends)
                end.eccentricity = move.direction(end.eccentricity);
    }
    for (LoadCase& loadCase : analysis.loadCases)
        if (loadCase.selfWeight)
            loadCase.selfWeight = move.direction(*loadCase.selfWeight);
    for (auto* actions : {&analysis.loads, &analysis.results})
        for (Action& action : *actions)
            for (Action::Sample& sample : action.samples) {
                sample.point = move.point(sample.point);
                if (!action.inLocalAxes && action.kind != Action::Kind::Temperature)
                    sample.values = turned(sample.values, move);
            }
}

/// The new index for each old one; noIndex for an item that is gone. An empty one changes nothing.
struct Renumbering {
    std::vector<Index> newIndex;

    void operator()(Index& index) const
    {
        if (index != noIndex && !newIndex.empty())
            index = newIndex[index];
    }
    void operator()(std::vector<Index>& indices) const
    {
        for (Index& index : indices)
            (*this)(index);
        std::erase(indices, noIndex);
    }
};

struct Renumberings {
    Renumbering parts, assemblies, groups, storeys, materials, sectionData, documents;
    Renumbering models, nodes, elements, loadCases, combinations, resultSets;
    Renumbering types, makeups, facilities, spaces;

    void operator()(Holder& holder) const
    {
        if (holder.index == noIndex)
            return;
        (holder.kind == Holder::Kind::Space ? spaces : facilities)(holder.index);
        if (holder.index == noIndex)
            holder = {};
    }
    template <typename Made>
    void substanceOf(Made& item) const
    {
        materials(item.material);
        makeups(item.makeup);
    }
};

void renumber(Analysis& analysis, const Renumberings& to)
{
    for (Node& node : analysis.nodes)
        to.models(node.model);
    for (Element& element : analysis.elements) {
        to.models(element.model);
        to.sectionData(element.sectionData);
        to.materials(element.material);
        to.parts(element.parts);
        for (auto* ends : {&element.ends, &element.innerJoints})
            for (ElementEnd& end : *ends)
                to.nodes(end.node);
    }
    for (LoadCombination& combination : analysis.combinations)
        for (LoadCombination::Term& term : combination.terms)
            to.loadCases(term.loadCase);
    for (ResultSet& set : analysis.resultSets) {
        to.loadCases(set.loadCase);
        to.combinations(set.combination);
    }
    for (auto [actions, groups] : {std::pair{&analysis.loads, &to.loadCases}, {&analysis.results, &to.resultSets}}) {
        for (Action& action : *actions) {
            (*groups)(action.group);
            to.nodes(action.node);
            to.elements(action.element);
            to.parts(action.part);
        }
    }
}

/// The one place that knows every index in a model.
void renumber(Model& model, const Renumberings& to)
{
    for (auto* parts : {&model.parts, &model.spaces, &model.placeholders})
        for (Part& part : *parts) {
            to.substanceOf(part);
            to.types(part.type);
            to.parts(part.host);
            to(part.holder);
            to.sectionData(part.sectionData);
            to.assemblies(part.assembly);
            to.storeys(part.storey);
            for (Feature& feature : part.features)
                to.parts(feature.filling);
        }
    for (Assembly& assembly : model.assemblies) {
        to.assemblies(assembly.parent);
        to.storeys(assembly.storey);
        to.parts(assembly.part);
        to.types(assembly.type);
        to.substanceOf(assembly);
        to(assembly.holder);
    }
    for (PartType& type : model.types)
        to.substanceOf(type);
    for (Makeup& makeup : model.makeups)
        for (Ingredient& ingredient : makeup.ingredients)
            to.materials(ingredient.material);
    for (Facility& facility : model.facilities)
        to(facility.holder);
    for (Storey& storey : model.storeys)
        to(storey.holder);
    for (Grid& grid : model.grids)
        to.storeys(grid.storey);
    for (Annotation& annotation : model.annotations) {
        to.storeys(annotation.storey);
        to.parts(annotation.part);
    }
    for (Joint& joint : model.joints) {
        to.parts(joint.fasteners);
        to.parts(joint.connected);
    }
    for (Group& group : model.groups) {
        to.groups(group.parent);
        to.assemblies(group.assemblies);
        to.parts(group.parts);
        to.spaces(group.spaces);
    }
    forEachItem(model, [&](Item& item) { to.documents(item.documents); });
    renumber(model.analysis, to);
}

template <typename Kind>
Renumbering keepOnly(std::vector<Kind>& items, const std::vector<bool>& keep)
{
    Renumbering renumbering;
    std::vector<Kind> kept;
    for (std::size_t i = 0; i < items.size(); ++i) {
        renumbering.newIndex.push_back(keep[i] ? static_cast<Index>(kept.size()) : noIndex);
        if (keep[i])
            kept.push_back(std::move(items[i]));
    }
    items = std::move(kept);
    return renumbering;
}

/// Flags what holds something, directly or through a child. Children stand after their parents.
template <typename Kind>
std::vector<bool> withAncestors(const std::vector<Kind>& items, std::vector<bool> flags)
{
    for (std::size_t i = items.size(); i-- > 0;)
        if (flags[i] && items[i].parent != noIndex)
            flags[items[i].parent] = true;
    return flags;
}

std::vector<bool> occupiedAssemblies(const Model& model)
{
    std::vector<bool> occupied(model.assemblies.size());
    for (const Part& part : model.parts)
        if (part.assembly != noIndex)
            occupied[part.assembly] = true;
    return withAncestors(model.assemblies, std::move(occupied));
}

std::vector<bool> occupiedGroups(const Model& model)
{
    std::vector<bool> occupied;
    for (const Group& group : model.groups)
        occupied.push_back(!group.assemblies.empty() || !group.parts.empty() || !group.spaces.empty());
    return withAncestors(model.groups, std::move(occupied));
}

/// Keeps what is occupied now, and what was empty to begin with.
std::vector<bool> notEmptied(const std::vector<bool>& before, std::vector<bool> after)
{
    for (std::size_t i = 0; i < after.size(); ++i)
        after[i] = after[i] || !before[i];
    return after;
}

void dropLooseActions(Analysis& analysis)
{
    for (auto* actions : {&analysis.loads, &analysis.results})
        std::erase_if(*actions, [](const Action& action) {
            return action.node == noIndex && action.element == noIndex && action.part == noIndex;
        });
}

template <typename Kind>
Renumbering after(const std::vector<Kind>& first, const std::vector<Kind>& second)
{
    Renumbering renumbering;
    for (std::size_t i = 0; i < second.size(); ++i)
        renumbering.newIndex.push_back(static_cast<Index>(first.size() + i));
    return renumbering;
}

template <typename Kind>
void append(std::vector<Kind>& first, std::vector<Kind>& second)
{
    std::move(second.begin(), second.end(), std::back_inserter(first));
}

bool isSameLevel(const Storey& a, const Storey& b)
{
    return std::abs(a.elevation - b.elevation) < 1;
}

/// Puts the storeys of both into `model`, and returns the renumbering for `other`.
Renumbering mergeStoreys(Model& model, const Model& other)
{
    std::vector<Storey> merged = model.storeys;
    for (const Storey& storey : other.storeys)
        if (std::none_of(merged.begin(), merged.end(), [&](const Storey& own) { return isSameLevel(own, storey); }))
            merged.emplace_back(storey).holder = {};
    std::stable_sort(merged.begin(), merged.end(),
                     [](const Storey& a, const Storey& b) { return a.elevation < b.elevation; });
    const auto positionsOf = [&](const std::vector<Storey>& storeys) {
        Renumbering renumbering;
        for (const Storey& storey : storeys) {
            auto found = std::find_if(merged.begin(), merged.end(), [&](const Storey& candidate) {
                return candidate.guid == storey.guid && isSameLevel(candidate, storey);
            });
            if (found == merged.end())
                found = std::find_if(merged.begin(), merged.end(),
                                     [&](const Storey& candidate) { return isSameLevel(candidate, storey); });
            renumbering.newIndex.push_back(static_cast<Index>(found - merged.begin()));
        }
        return renumbering;
    };
    Renumbering forOther = positionsOf(other.storeys);
    renumber(model, {.storeys = positionsOf(model.storeys)});
    model.storeys = std::move(merged);
    return forOther;
}

} // namespace

void forEachItem(Model& model, const std::function<void(Item&)>& visit)
{
    for (Item* item : {&model.project, &model.site, &model.building})
        visit(*item);
    const auto visitLists = [&](auto&... lists) { (std::for_each(lists.begin(), lists.end(), std::ref(visit)), ...); };
    Analysis& analysis = model.analysis;
    visitLists(model.parts, model.spaces, model.assemblies, model.joints, model.groups, model.storeys, model.grids,
               model.annotations, model.placeholders, model.types, model.facilities, analysis.models, analysis.nodes,
               analysis.elements, analysis.loadCases, analysis.combinations, analysis.loads, analysis.resultSets,
               analysis.results);
    for (Part& part : model.parts)
        visitLists(part.features);
}

void moveModel(Model& model, const Transform& move)
{
    model.sitePlacement = move * model.sitePlacement;
    for (Annotation& annotation : model.annotations)
        annotation.placement = move * annotation.placement;
    for (auto* parts : {&model.parts, &model.spaces, &model.placeholders})
        for (Part& part : *parts)
            part.placement = move * part.placement;
    for (Facility& facility : model.facilities)
        facility.placement = move * facility.placement;
    for (Assembly& assembly : model.assemblies)
        assembly.placement = move * assembly.placement;
    for (Storey& storey : model.storeys)
        storey.elevation += move.origin.z;
    for (Grid& grid : model.grids)
        grid.placement = move * grid.placement;
    moveAnalysis(model.analysis, move);
}

void keepParts(Model& model, const std::vector<bool>& keep)
{
    const std::vector<bool> assembliesBefore = occupiedAssemblies(model);
    const std::vector<bool> groupsBefore = occupiedGroups(model);
    std::erase_if(model.joints, [&](const Joint& joint) {
        return !joint.fasteners.empty() &&
               std::none_of(joint.fasteners.begin(), joint.fasteners.end(), [&](Index part) { return keep[part]; });
    });
    std::erase_if(model.annotations,
                  [&](const Annotation& annotation) { return annotation.part != noIndex && !keep[annotation.part]; });
    // What stands for nothing solid is in no selection.
    if (std::find(keep.begin(), keep.end(), false) != keep.end())
        model.placeholders.clear();
    Renumberings to{.parts = keepOnly(model.parts, keep)};
    to.assemblies = keepOnly(model.assemblies, notEmptied(assembliesBefore, occupiedAssemblies(model)));
    renumber(model, to);
    renumber(model, {.groups = keepOnly(model.groups, notEmptied(groupsBefore, occupiedGroups(model)))});
    dropLooseActions(model.analysis);
}

void dropSpaces(Model& model)
{
    const std::vector<bool> groupsBefore = occupiedGroups(model);
    renumber(model, {.spaces = keepOnly(model.spaces, std::vector<bool>(model.spaces.size()))});
    renumber(model, {.groups = keepOnly(model.groups, notEmptied(groupsBefore, occupiedGroups(model)))});
}

void keepElements(Model& model, const std::vector<bool>& keep)
{
    Analysis& analysis = model.analysis;
    Renumberings to{.elements = keepOnly(analysis.elements, keep)};
    std::vector<bool> usedNodes(analysis.nodes.size());
    for (const Element& element : analysis.elements)
        for (const auto* ends : {&element.ends, &element.innerJoints})
            for (const ElementEnd& end : *ends)
                if (end.node != noIndex)
                    usedNodes[end.node] = true;
    to.nodes = keepOnly(analysis.nodes, usedNodes);
    renumber(analysis, to);
    dropLooseActions(analysis);
}

void mergeModel(Model& model, Model other)
{
    model.omissions.isCutOff |= other.omissions.isCutOff;
    Analysis& ours = model.analysis;
    Analysis& theirs = other.analysis;
    renumber(other, {.parts = after(model.parts, other.parts),
                     .assemblies = after(model.assemblies, other.assemblies),
                     .groups = after(model.groups, other.groups),
                     .materials = after(model.materials, other.materials),
                     .sectionData = after(model.sectionData, other.sectionData),
                     .documents = after(model.documents, other.documents),
                     .models = after(ours.models, theirs.models),
                     .nodes = after(ours.nodes, theirs.nodes),
                     .elements = after(ours.elements, theirs.elements),
                     .loadCases = after(ours.loadCases, theirs.loadCases),
                     .combinations = after(ours.combinations, theirs.combinations),
                     .resultSets = after(ours.resultSets, theirs.resultSets),
                     .types = after(model.types, other.types),
                     .makeups = after(model.makeups, other.makeups),
                     .facilities = after(model.facilities, other.facilities),
                     .spaces = after(model.spaces, other.spaces)});
    // After the rest, since this copies the storeys with their indices.
    renumber(other, {.storeys = mergeStoreys(model, other)});
    if (const Shape terrain = placed(other.terrain, model.sitePlacement.inverse() * other.sitePlacement))
        model.terrain = model.terrain ? makeShape(Compound{{{model.terrain}, {terrain}}}) : terrain;
    const auto appendLists = [](auto& to, auto& from, auto... lists) { (append(to.*lists, from.*lists), ...); };
    appendLists(model, other, &Model::parts, &Model::lostParts, &Model::spaces, &Model::assemblies, &Model::joints,
                &Model::groups, &Model::grids, &Model::materials, &Model::sectionData, &Model::documents,
                &Model::annotations, &Model::placeholders, &Model::types, &Model::makeups, &Model::facilities);
    for (drafting::Layer& layer : other.layers)
        if (std::ranges::find(model.layers, layer.name, &drafting::Layer::name) == model.layers.end())
            model.layers.push_back(std::move(layer));
    appendLists(ours, theirs, &Analysis::models, &Analysis::nodes, &Analysis::elements, &Analysis::loadCases,
                &Analysis::combinations, &Analysis::loads, &Analysis::resultSets, &Analysis::results);
}

} // namespace gusset
