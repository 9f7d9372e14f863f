#include "app/gui/session/items.h"

#include <bit>

namespace gusset::gui {

using Kind = ItemRef::Kind;

namespace {

template <typename Visit>
void forEachItem(const Model& model, const Visit& visit)
{
    const auto visitAll = [&](const auto& items, Kind kind) {
        for (Index i = 0; i < items.size(); ++i)
            visit(items[i], ItemRef{kind, i});
    };
    visitAll(model.parts, Kind::Part);
    visitAll(model.assemblies, Kind::Assembly);
    visitAll(model.joints, Kind::Joint);
    visitAll(model.groups, Kind::Group);
    visitAll(model.analysis.nodes, Kind::Node);
    visitAll(model.analysis.elements, Kind::Element);
    visitAll(model.analysis.loads, Kind::Load);
    visitAll(model.analysis.results, Kind::Result);
    visitAll(model.annotations, Kind::Annotation);
    visitAll(model.spaces, Kind::Space);
    for (Index part = 0; part < model.parts.size(); ++part)
        for (Index i = 0; i < model.parts[part].features.size(); ++i)
            visit(model.parts[part].features[i], ItemRef{Kind::Feature, part, i});
}

} // namespace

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
    case Kind::Annotation:
        return model.annotations[ref.index];
    case Kind::Space:
        return model.spaces[ref.index];
    default:
        return model.parts[ref.index];
    }
}

bool hasItem(const Model& model, ItemRef ref)
{
    const Analysis& analysis = model.analysis;
    const std::array sizes{model.parts.size(),       model.parts.size(),    model.assemblies.size(),
                           model.joints.size(),      model.groups.size(),   analysis.nodes.size(),
                           analysis.elements.size(), analysis.loads.size(), analysis.results.size(),
                           model.annotations.size(), model.spaces.size()};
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

ItemIndex::ItemIndex(const Model& model) : model_(model)
{
    std::size_t count = 0;
    forEachItem(model, [&](const Item&, ItemRef) { ++count; });
    byGuid_.resize(std::bit_ceil(count * 3 / 2 + 2));
    forEachItem(model, [&](const Item& item, ItemRef ref) {
        const std::size_t hash = std::hash<std::string_view>()(item.guid);
        if (Slot& slot = byGuid_[slotFor(item.guid, hash)]; slot.item.index == noIndex)
            slot = {static_cast<std::uint32_t>(hash), ref};
    });
}

std::size_t ItemIndex::slotFor(std::string_view guid, std::size_t hash) const
{
    for (std::size_t place = hash;; ++place) {
        place &= byGuid_.size() - 1;
        const Slot& slot = byGuid_[place];
        if (slot.item.index == noIndex ||
            (slot.hash == static_cast<std::uint32_t>(hash) && itemAt(model_, slot.item).guid == guid))
            return place;
    }
}

std::optional<ItemRef> ItemIndex::withGuid(std::string_view guid) const
{
    const ItemRef found = byGuid_[slotFor(guid, std::hash<std::string_view>()(guid))].item;
    return found.index != noIndex ? std::optional(found) : std::nullopt;
}

std::optional<ItemRef> ItemIndex::fromInstance(std::uint64_t instance) const
{
    if (instance == 0)
        return std::nullopt;
    std::call_once(hasInstances_, [this] {
        forEachItem(model_,
                    [this](const Item& item, ItemRef ref) { byInstance_.try_emplace(item.source.instance, ref); });
    });
    const auto found = byInstance_.find(instance);
    return found != byInstance_.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace gusset::gui
