#include "plugins/cis2/reader/data/stated.h"

#include "core/base/text.h"
#include "core/model/edit.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace gusset::cis2 {
namespace {

bool isStated(const Property& property)
{
    return property.name.starts_with(ownGroups::prefix) && std::holds_alternative<std::string>(property.value);
}

double statedNumber(std::string_view text)
{
    return parseNumber(text).value_or(0);
}

Vec3 statedVector(std::string_view text)
{
    std::vector<std::string> words = split(text, ' ');
    words.resize(3);
    return {statedNumber(words[0]), statedNumber(words[1]), statedNumber(words[2])};
}

void restore(Bolt& bolt, std::string_view field, const std::string& value)
{
    if (field == "Kind")
        bolt.kind = value;
    else if (field == "Diameter")
        bolt.diameter = statedNumber(value);
    else if (field == "Length")
        bolt.length = statedNumber(value);
    else if (field == "HoleDiameter")
        bolt.holeDiameter = statedNumber(value);
    else if (field == "Grip")
        bolt.grip = statedNumber(value);
    else if (field == "Slot" || field == "SecondSlot")
        bolt.slotRuns.at(field == "Slot" ? 0 : 1) = statedVector(value);
    else if (field == "Countersunk")
        bolt.isCountersunk = true;
}

void restore(Weld& weld, std::string_view field, const std::string& value)
{
    if (field == "Kind")
        weld.type = value;
    else if (field == "StitchLength")
        weld.stitchLength = statedNumber(value);
    else if (field == "StitchSpacing")
        weld.stitchSpacing = statedNumber(value);
}

void restore(Part& part, std::string_view field, const std::string& value)
{
    if (field == "Class" && std::exchange(part.className, value) != value)
        part.role.clear();
    else if (field == "Role")
        part.role = value;
    else if (field == "Section")
        part.sectionName = value;
    else if (field == "Mark")
        part.mark = value;
    else if (field == "Finish")
        part.finish = value;
    else if (field == "AssemblyMark")
        part.assemblyMark = value;
    else if (field == "Camber")
        part.camber = statedNumber(value);
    else if (field == "MainPart")
        part.isMainPart = true;
    else if (field == "Length" && part.bolt)
        part.length = statedNumber(value);
    if (part.bolt)
        restore(*part.bolt, field, value);
    if (part.weld)
        restore(*part.weld, field, value);
}

void restore(Assembly& assembly, std::string_view field, const std::string& value)
{
    if (field == "Mark")
        assembly.mark = value;
    else if (field == "Place")
        assembly.place = value == "Shop" ? Assembly::Place::Shop : Assembly::Place::Site;
}

void restore(LoadCase& loadCase, std::string_view field, const std::string& value)
{
    using Kind = LoadCase::Nature;
    if (field == "SelfWeight")
        loadCase.selfWeight = statedVector(value);
    else if (field == "Cause")
        loadCase.cause = value;
    else if (field == "Kind")
        loadCase.nature = value == "Permanent"  ? Kind::Permanent
                          : value == "Variable" ? Kind::Variable
                                                : Kind::Accidental;
}

void restoreFromProperties(Model& model)
{
    std::unordered_map<SharedProperties, SharedProperties> remainders;
    for (Part& part : model.parts) {
        const auto held = std::ranges::find_if(part.properties,
                                               [](const auto& set) { return !set->isForeign && set->name == "Item"; });
        if (held == part.properties.end() || std::ranges::none_of((*held)->properties, isStated))
            continue;
        for (const Property& property : (*held)->properties)
            if (isStated(property))
                restore(part, std::string_view(property.name).substr(ownGroups::prefix.size()),
                        std::get<std::string>(property.value));
        SharedProperties& remainder = remainders[*held];
        if (!remainder) {
            PropertySet rest = **held;
            std::erase_if(rest.properties, isStated);
            remainder = std::make_shared<const PropertySet>(std::move(rest));
        }
        if (remainder->properties.empty())
            part.properties.erase(held);
        else
            *held = remainder;
    }
}

/// Null where the item has no such set of Gusset's own.
SharedProperties takeOwnSet(Item& item, std::string_view name)
{
    const auto held =
        std::ranges::find_if(item.properties, [&](const auto& set) { return !set->isForeign && set->name == name; });
    if (held == item.properties.end())
        return nullptr;
    SharedProperties set = *held;
    item.properties.erase(held);
    return set;
}

void restoreMapPosition(Model& model)
{
    const auto number = [](const SharedProperties& set, const char* name, double usual = 0) {
        const Property* property = findProperty(set->properties, name);
        const auto* quantity = property ? std::get_if<Quantity>(&property->value) : nullptr;
        return quantity ? quantity->value : usual;
    };
    if (const SharedProperties north = takeOwnSet(model.site, "TrueNorth"))
        model.trueNorth = Vec2{number(north, "X"), number(north, "Y", 1)};
    const SharedProperties set = takeOwnSet(model.site, "Georeference");
    if (!set)
        return;
    const Property* crs = findProperty(set->properties, "CRS");
    const SharedProperties system = takeOwnSet(model.site, "MapSystem");
    model.georeference =
        Georeference{.crs = crs ? displayText(crs->value) : "",
                     .origin = {number(set, "Easting"), number(set, "Northing"), number(set, "Height")},
                     .rotation = number(set, "Rotation"),
                     .scale = number(set, "Scale", 1),
                     .crsAttributes = system ? system->properties : std::vector<Property>(),
                     .factors = {number(set, "FactorX", 1), number(set, "FactorY", 1), number(set, "FactorZ", 1)}};
}

/// Finds the items of one list by their GUIDs.
template <typename Kind>
class ByGuid {
public:
    explicit ByGuid(std::vector<Kind>& items) : items_(items)
    {
        for (Index i = 0; i < items.size(); ++i)
            if (!items[i].guid.empty())
                indices_.emplace(items[i].guid, i);
    }

    Index indexOf(const std::string& guid) const
    {
        const auto found = indices_.find(guid);
        return found == indices_.end() ? noIndex : found->second;
    }
    Kind* find(const std::string& guid) const { return indexOf(guid) == noIndex ? nullptr : &items_[indexOf(guid)]; }

private:
    std::vector<Kind>& items_;
    std::unordered_map<std::string, Index> indices_;
};

/// A stated parent may have been read after its child.
void putParentsFirst(std::vector<Group>& groups)
{
    std::vector<std::size_t> depths(groups.size());
    for (std::size_t i = 0; i < groups.size(); ++i) {
        for (Index up = groups[i].parent; up != noIndex && depths[i] < groups.size(); up = groups[up].parent)
            ++depths[i];
        if (depths[i] == groups.size())
            groups[i].parent = noIndex; // it is its own ancestor
    }
    std::vector<Index> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Index i) { return depths[i] == groups.size() ? 0 : depths[i]; });
    std::vector<Index> places(groups.size(), noIndex);
    std::vector<Group> sorted;
    for (const Index i : order) {
        Group& group = sorted.emplace_back(std::move(groups[i]));
        group.parent = group.parent == noIndex ? noIndex : places[group.parent];
        places[i] = static_cast<Index>(sorted.size() - 1);
    }
    groups = std::move(sorted);
}

class Restorer {
public:
    explicit Restorer(Model& model) : model_(model)
    {
        forEachItem(model, [&](Item& item) { items_.emplace(item.guid, &item); });
    }

    void apply(const std::string& guid, const std::string& field, const std::string& value)
    {
        if (const auto item = items_.find(guid); item != items_.end() && (field == "Name" || field == "Description"))
            (field == "Name" ? item->second->name : item->second->description) = value;
        else if (const Index part = parts_.indexOf(guid); part != noIndex)
            applyToPart(part, field, value);
        else if (const Index assembly = assemblies_.indexOf(guid); assembly != noIndex)
            applyToAssembly(assembly, field, value);
        else if (LoadCase* loadCase = cases_.find(guid))
            restore(*loadCase, field, value);
        else if (ResultSet* set = resultSets_.find(guid); set && field == "Theory")
            set->theory = value;
        else if (Group* group = groups_.find(guid); group && field == "Kind")
            group->kind = value;
        else if (group && field == "Zone")
            group->parent = groups_.indexOf(value);
    }

    void finish()
    {
        for (Index i = 0; i < model_.parts.size(); ++i)
            if (Part& part = model_.parts[i]; part.assembly != noIndex && !hasOwnStorey_.contains(i))
                part.storey = model_.assemblies[part.assembly].storey;
        const auto tidy = [](std::vector<Index>& indices) {
            std::ranges::sort(indices);
            indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
        };
        for (Joint& joint : model_.joints) {
            tidy(joint.fasteners);
            tidy(joint.connected);
        }
        for (Element& element : model_.analysis.elements)
            tidy(element.parts);
        // The shares of a joint that was written as several.
        std::erase_if(model_.joints, [&](const Joint& joint) {
            return joint.guid.empty() && !joint.fasteners.empty() && rejoined_.contains(joint.fasteners.front());
        });
        putParentsFirst(model_.groups);
    }

private:
    void applyToPart(Index index, const std::string& field, const std::string& value)
    {
        Part& part = model_.parts[index];
        restore(part, field, value);
        if (field == "Storey") {
            part.storey = storeys_.indexOf(value);
            hasOwnStorey_.insert(index);
        } else if (field == "SectionData") {
            const SharedProperties set = takeOwnSet(part, "SectionData");
            const auto [known, isNew] =
                sectionData_.try_emplace({value, set}, static_cast<Index>(model_.sectionData.size()));
            if (isNew)
                model_.sectionData.push_back({value, set ? set->properties : std::vector<Property>(), part.source});
            part.sectionData = known->second;
        } else if (Group* group = groups_.find(value); group && field == "Zone") {
            group->parts.push_back(index);
        } else if (Element* element = elements_.find(value); element && field == "Element") {
            element->parts.push_back(index);
        } else if (Joint* joint = joints_.find(value); joint && field == "JoinedBy") {
            joint->connected.push_back(index);
        } else if (joint && field == "Joint") {
            joint->fasteners.push_back(index);
            rejoined_.insert(index);
        }
    }

    void applyToAssembly(Index index, const std::string& field, const std::string& value)
    {
        restore(model_.assemblies[index], field, value);
        if (field == "Storey")
            model_.assemblies[index].storey = storeys_.indexOf(value);
        else if (Group* group = groups_.find(value); group && field == "Zone")
            group->assemblies.push_back(index);
    }

    Model& model_;
    std::unordered_map<std::string, Item*> items_;
    ByGuid<Part> parts_{model_.parts};
    ByGuid<Assembly> assemblies_{model_.assemblies};
    ByGuid<Joint> joints_{model_.joints};
    ByGuid<Group> groups_{model_.groups};
    ByGuid<Storey> storeys_{model_.storeys};
    ByGuid<Element> elements_{model_.analysis.elements};
    ByGuid<LoadCase> cases_{model_.analysis.loadCases};
    ByGuid<ResultSet> resultSets_{model_.analysis.resultSets};
    std::map<std::pair<std::string, SharedProperties>, Index> sectionData_;
    std::unordered_set<Index> hasOwnStorey_;
    std::unordered_set<Index> rejoined_;
};

} // namespace

void restoreStated(Model& model, const Attachments& attachments)
{
    restoreFromProperties(model);
    restoreMapPosition(model);
    if (attachments.statements().empty())
        return;
    Restorer restorer(model);
    for (const auto& [field, value, members] : attachments.statements())
        for (const std::uint64_t member : members)
            if (const std::string guid = attachments.guidOf(member); !guid.empty())
                restorer.apply(guid, field, value);
    restorer.finish();
}

} // namespace gusset::cis2
