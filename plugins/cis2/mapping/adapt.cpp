#include "plugins/cis2/mapping/adapt.h"

#include "core/geometry/path.h"
#include "core/model/edit.h"
#include "plugins/cis2/mapping/notices.h"

#include <algorithm>

namespace gusset::cis2_mapping {
namespace {

void dropOtherContent(Model& model, Report& report)
{
    const auto isDressed = [](const Part& part) { return part.colour || !part.layer.empty(); };
    if (const auto count = std::ranges::count_if(model.parts, isDressed))
        report.add(notices::noLooks, {}, count);
    const auto isTyped = [](const Part& part) { return part.type != noIndex || part.makeup != noIndex; };
    if (const auto count = std::ranges::count_if(model.parts, isTyped))
        report.add(notices::noTypes, {}, count);
    for (const auto& [notice, count] : {std::pair{&notices::noSpaces, model.spaces.size()},
                                        {&notices::noAnnotations, model.annotations.size()},
                                        {&notices::noPlaceholders, model.placeholders.size()},
                                        {&notices::noFacilities, model.facilities.size() + (model.terrain ? 1 : 0)}})
        if (count > 0)
            report.add(*notice, {}, count);
    dropSpaces(model);
    model.annotations.clear();
    model.placeholders.clear();
    model.facilities.clear();
    model.terrain = {};
    const auto leaveHolders = [](auto& items) {
        for (auto& item : items)
            item.holder = {};
    };
    leaveHolders(model.parts);
    leaveHolders(model.assemblies);
    leaveHolders(model.storeys);
}

void dropOtherParts(Model& model, Report& report)
{
    std::vector<bool> isSteel;
    for (const Part& part : model.parts) {
        isSteel.push_back(part.substance.nature != Nature::Other);
        if (!isSteel.back())
            report.add(part.substance.isStated ? notices::notSteel : notices::presumedNotSteel, subjectOf(part),
                       part.className);
        else if (part.substance.nature == Nature::Steel && !part.substance.isStated)
            report.add(notices::presumedSteel, subjectOf(part));
    }
    if (std::ranges::count(isSteel, false) == 0)
        return;
    keepParts(model, isSteel);
    std::erase_if(model.joints, [](const Joint& joint) { return joint.fasteners.empty() && joint.connected.empty(); });
}

/// Takes out the items that hold nothing. Returns what renumbers an index into them.
template <typename Kind>
auto dropEmpty(std::vector<Kind>& items, const auto& isEmpty, Report& report)
{
    std::vector<Index> places;
    std::vector<Kind> kept;
    for (Index i = 0; i < items.size(); ++i) {
        places.push_back(isEmpty(i) ? noIndex : static_cast<Index>(kept.size()));
        if (places.back() == noIndex)
            report.add(notices::emptySet, subjectOf(items[i]));
        else
            kept.push_back(std::move(items[i]));
    }
    items = std::move(kept);
    return [places](Index& index) { index = index == noIndex ? noIndex : places[index]; };
}

bool canHold(const Element& element, const Analysis& analysis)
{
    if (std::ranges::any_of(element.ends, [&](const ElementEnd& end) { return end.node >= analysis.nodes.size(); }))
        return false;
    if (element.isSurface)
        return element.ends.size() >= 3 && element.thickness > 0;
    return element.ends.size() == 2 &&
           norm(analysis.nodes[element.ends[0].node].position - analysis.nodes[element.ends[1].node].position) > 1e-3;
}

bool canHold(const Action& action, const Analysis& analysis, bool isResult)
{
    const std::size_t groups = isResult ? analysis.resultSets.size() : analysis.loadCases.size();
    if (action.samples.empty() || action.group >= groups)
        return false;
    const bool isAtPoint = action.kind == Action::Kind::Force || action.kind == Action::Kind::Displacement;
    if (action.element == noIndex)
        return isAtPoint && action.node != noIndex && !analysis.elements.empty();
    const Element& element = analysis.elements[action.element];
    // A position on a bar is a distance along its chord.
    const auto isOffChord = [&](const Action::Sample& sample) {
        const Vec3 start = analysis.nodes[element.ends[0].node].position;
        return norm(cross(sample.point - start, normalized(analysis.nodes[element.ends[1].node].position - start))) > 1;
    };
    if (action.distribution != Action::Distribution::Linear ||
        (element.via && action.kind != Action::Kind::Temperature && std::ranges::any_of(action.samples, isOffChord)))
        return false;
    if (isResult)
        return isAtPoint && !element.isSurface;
    if (action.kind == Action::Kind::LineForce)
        return action.samples.size() == 2 && norm(action.samples[0].point - action.samples[1].point) > 1e-3;
    return action.kind != Action::Kind::Pressure || element.isSurface;
}

void simplify(Element& element, const Analysis& analysis, Report& report)
{
    if (!element.innerJoints.empty())
        report.add(notices::noInnerJoints, subjectOf(element));
    element.innerJoints.clear();
    if (!element.via)
        return;
    const auto isEccentric = [](const ElementEnd& end) { return end.eccentricity != Vec3(); };
    const bool isArc = !element.isSurface && turnOf(analysis.nodes[element.ends[0].node].position,
                                                    {analysis.nodes[element.ends[1].node].position, element.via});
    if (isArc && std::ranges::none_of(element.ends, isEccentric))
        return;
    if (isArc)
        report.add(notices::noEccentricArc, subjectOf(element));
    element.via.reset();
}

/// The schema allows no empty model, combination or set of results, and no case without a model.
void dropEmptySets(Analysis& analysis, Report& report)
{
    const auto toModel = dropEmpty(
        analysis.models,
        [&](Index i) {
            return std::ranges::count(analysis.elements, i, &Element::model) == 0 ||
                   std::ranges::count(analysis.nodes, i, &Node::model) < 2;
        },
        report);
    for (Node& node : analysis.nodes)
        toModel(node.model);
    for (Element& element : analysis.elements)
        toModel(element.model);
    const bool hasNoModel = analysis.elements.empty();
    dropEmpty(
        analysis.loadCases, [&](Index) { return hasNoModel; }, report);
    const auto toCombination = dropEmpty(
        analysis.combinations, [&](Index i) { return hasNoModel || analysis.combinations[i].terms.empty(); }, report);
    const auto toSet = dropEmpty(
        analysis.resultSets, [&](Index i) { return std::ranges::count(analysis.results, i, &Action::group) == 0; },
        report);
    for (ResultSet& set : analysis.resultSets)
        toCombination(set.combination);
    for (Action& result : analysis.results)
        toSet(result.group);
}

void trimAnalysis(Model& model, Report& report)
{
    Analysis& analysis = model.analysis;
    std::vector<bool> keep;
    for (Element& element : analysis.elements) {
        keep.push_back(canHold(element, analysis));
        if (keep.back())
            simplify(element, analysis, report);
        else
            report.add(notices::noSuchElement, subjectOf(element));
    }
    const auto trim = [&](std::vector<Action>& actions, bool isResult) {
        std::erase_if(actions, [&](const Action& action) {
            const bool goes =
                (action.element != noIndex && !keep[action.element]) || !canHold(action, analysis, isResult);
            if (goes)
                report.add(isResult ? notices::noSuchResult : notices::noSuchLoad, subjectOf(action));
            return goes;
        });
    };
    trim(analysis.loads, false);
    trim(analysis.results, true);
    if (keep.empty() || std::ranges::count(keep, false) > 0) {
        const std::size_t nodes = analysis.nodes.size();
        keepElements(model, keep);
        if (analysis.nodes.size() < nodes)
            report.add(notices::looseNodes, {}, nodes - analysis.nodes.size());
    }
}

} // namespace

Model adaptModel(Model model, Report& report)
{
    dropOtherContent(model, report);
    trimAnalysis(model, report);
    dropEmptySets(model.analysis, report);
    dropOtherParts(model, report);
    dropEmpty(
        model.grids, [&](Index i) { return model.grids[i].lines.empty(); }, report);
    model.omissions.heldBy = "IFC4";
    return model;
}

} // namespace gusset::cis2_mapping
