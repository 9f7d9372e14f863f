#include "app/gui/session/items.h"

namespace gusset::gui {

using Kind = ItemRef::Kind;

const Item& itemAt(const Model& model, ItemRef ref)
{
    switch (ref.kind) {
    case Kind::Feature:
        return model.parts[ref.index].features[ref.feature];
    case Kind::Assembly:
        return model.assemblies[ref.index];
    case Kind::Joint:
        return model.joints[ref.index];
    case Kind::Group:
        return model.groups[ref.index];
    case Kind::Node:
        return model.analysis.nodes[ref.index];
    case Kind::Element:
        return model.analysis.elements[ref.index];
    case Kind::Load:
        return model.analysis.loads[ref.index];
    case Kind::Result:
        return model.analysis.results[ref.index];
    default:
        return model.parts[ref.index];
    }
}

bool holds(const Model& model, ItemRef ref)
{
    const Analysis& analysis = model.analysis;
    const std::array sizes{model.parts.size(),       model.parts.size(),    model.assemblies.size(),
                           model.joints.size(),      model.groups.size(),   analysis.nodes.size(),
                           analysis.elements.size(), analysis.loads.size(), analysis.results.size()};
    return ref.index < sizes.at(static_cast<std::size_t>(ref.kind));
}

void flagParts(const Model& model, const std::vector<ItemRef>& refs, std::vector<bool>& flags)
{
    const auto flag = [](const std::vector<Index>& indices, std::vector<bool>& list) {
        for (const Index index : indices)
            list[index] = true;
    };
    std::vector<bool> groups(model.groups.size());
    std::vector<bool> assemblies(model.assemblies.size());
    for (const ItemRef ref : refs) {
        if (ref.kind == Kind::Part || ref.kind == Kind::Feature)
            flags[ref.index] = true;
        else if (ref.kind == Kind::Assembly)
            assemblies[ref.index] = true;
        else if (ref.kind == Kind::Group)
            groups[ref.index] = true;
        else if (ref.kind == Kind::Joint)
            flag(model.joints[ref.index].fasteners, flags);
        else if (ref.kind == Kind::Element)
            flag(model.analysis.elements[ref.index].parts, flags);
    }
    // Parents stand before their children, so one pass reaches every depth.
    for (Index i = 0; i < groups.size(); ++i) {
        const Group& group = model.groups[i];
        groups[i] = groups[i] || (group.parent != noIndex && groups[group.parent]);
        if (groups[i]) {
            flag(group.assemblies, assemblies);
            flag(group.parts, flags);
        }
    }
    for (Index i = 0; i < assemblies.size(); ++i)
        if (const Index parent = model.assemblies[i].parent; parent != noIndex && assemblies[parent])
            assemblies[i] = true;
    for (Index i = 0; i < flags.size(); ++i)
        if (const Index assembly = model.parts[i].assembly; assembly != noIndex && assemblies[assembly])
            flags[i] = true;
}

std::vector<Vec3> analysisPoints(const Model& model, ItemRef ref)
{
    const Analysis& analysis = model.analysis;
    std::vector<Vec3> points;
    if (ref.kind == Kind::Node)
        points.push_back(analysis.nodes[ref.index].position);
    if (ref.kind == Kind::Element)
        for (const ElementEnd& end : analysis.elements[ref.index].ends)
            if (end.node != noIndex)
                points.push_back(analysis.nodes[end.node].position);
    if (ref.kind == Kind::Load || ref.kind == Kind::Result)
        for (const Action::Sample& sample :
             (ref.kind == Kind::Load ? analysis.loads : analysis.results)[ref.index].samples)
            points.push_back(sample.point);
    return points;
}

ItemIndex::ItemIndex(const Model& model)
{
    const auto add = [&](const Item& item, ItemRef ref) {
        byGuid_.try_emplace(item.guid, ref);
        if (item.source.instance != 0)
            byInstance_.try_emplace(item.source.instance, ref);
    };
    const auto addAll = [&](const auto& items, Kind kind) {
        for (Index i = 0; i < items.size(); ++i)
            add(items[i], {kind, i});
    };
    addAll(model.parts, Kind::Part);
    addAll(model.assemblies, Kind::Assembly);
    addAll(model.joints, Kind::Joint);
    addAll(model.groups, Kind::Group);
    addAll(model.analysis.nodes, Kind::Node);
    addAll(model.analysis.elements, Kind::Element);
    addAll(model.analysis.loads, Kind::Load);
    addAll(model.analysis.results, Kind::Result);
    for (Index part = 0; part < model.parts.size(); ++part)
        for (Index i = 0; i < model.parts[part].features.size(); ++i)
            add(model.parts[part].features[i], {Kind::Feature, part, i});
}

std::optional<ItemRef> ItemIndex::withGuid(std::string_view guid) const
{
    const auto found = byGuid_.find(guid);
    return found != byGuid_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<ItemRef> ItemIndex::fromInstance(std::uint64_t instance) const
{
    const auto found = byInstance_.find(instance);
    return found != byInstance_.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace gusset::gui
