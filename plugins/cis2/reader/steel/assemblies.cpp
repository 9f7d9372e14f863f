#include "plugins/cis2/reader/steel/assemblies.h"

#include "core/steel/placeholder_text.h"

namespace gusset::cis2 {
namespace {

/// SDS/2 may give the member's number as the assembly's mark, and the real one as the shipping mark.
std::string markOf(const Instance& assembly)
{
    for (const Name attribute : {Name("assembly_mark"), Name("shipping_mark")})
        if (std::string mark = trimmedText(assembly.find(attribute)); !isPlaceholderText(mark))
            return mark;
    return {};
}

} // namespace

void addCamber(Item& item, const Instance& definition, double length, Reading& reading)
{
    if (!definition.is("part_prismatic_simple_cambered") &&
        !definition.is("assembly_design_structural_member_linear_cambered"))
        return;
    std::vector<Property> camber;
    reading.log.attempt(definition, notices::itemUnreadable, [&] {
        const auto offset = [&](Name absolute, Name relative) {
            if (const Value given = definition.find(absolute))
                return reading.units.length(given);
            return reading.units.optional(definition.find(relative), Measure::Ratio).value_or(0) * length;
        };
        const double y = offset("absolute_offset_y", "relative_offset_y");
        const double z = offset("absolute_offset_z", "relative_offset_z");
        const double position = offset("absolute_offset_position", "relative_offset_position");
        if (y != 0 || z != 0)
            for (const auto& [name, value] :
                 {std::pair{"Camber", z != 0 ? z : y}, {"OffsetY", y}, {"OffsetZ", z}, {"Position", position}})
                camber.push_back({name, Quantity{value, Measure::Length}});
    });
    reading.attachments.keep(camber, definition, {{"camber_description", "Description"}});
    reading.attachments.addSet(item, "Camber", std::move(camber));
}

Index Assemblies::located(const Value& reference, const Instance& member)
{
    Index index = noIndex;
    reading_.log.attempt(member, notices::assemblyUnreadable, [&] {
        const Instance assembly = reference.instance("located_assembly");
        if (reading_.attachments.isIn(assembly, ownGroups::loose))
            assembly["descriptive_assembly"].instance().markRead();
        else
            index = located(assembly);
    });
    return index;
}

Index Assemblies::located(const Instance& instance)
{
    const auto level = reading_.log.limits.enter(instance);
    if (const auto known = assemblies_.find(instance.id()); known != assemblies_.end())
        return known->second;
    Assembly assembly;
    assembly.name = trimmedText(instance["item_name"]);
    assembly.description = trimmedText(instance["item_description"]);
    assembly.mark = markOf(instance);
    assembly.placement = reading_.geometry.world(instance["location"].instance("coord_system"));
    const Instance definition = instance["descriptive_assembly"].instance("assembly");
    Role role = roleOf(definition);
    if (role.className.empty())
        role = roleInWords(assembly.description);
    if (assembly.mark.empty() && !reading_.attachments.isOwnFile() && !isPlaceholderText(assembly.name))
        assembly.mark = assembly.name;
    if (assembly.name.empty())
        assembly.name = assembly.mark.empty() ? trimmedText(definition["item_name"]) : assembly.mark;
    if (const Value place = definition.find("place_of_assembly"); place && !place.isEnumeration("undefined"))
        assembly.place = place.isEnumeration("shop_process") ? Assembly::Place::Shop : Assembly::Place::Site;
    const auto [parent, inZone] = containersOf(instance);
    assembly.parent = parent;

    reading_.attachments.identify(assembly, instance);
    std::vector<Property> marks;
    reading_.attachments.keep(marks, instance,
                              {{"client_mark", "ClientMark"},
                               {"prelim_mark", "PreliminaryMark"},
                               {"shipping_mark", "ShippingMark"},
                               {"bar_code", "BarCode"}});
    reading_.attachments.addSet(assembly, "Assembly", std::move(marks));
    describe(assembly, definition);

    const Index index = add(std::move(assembly), std::move(role));
    if (inZone != noIndex)
        reading_.model.groups[inZone].assemblies.push_back(index);
    return assemblies_[instance.id()] = index;
}

std::pair<Index, Index> Assemblies::containersOf(const Instance& assembly)
{
    const Value reference = assembly["parent_structure"];
    if (!reference)
        return {noIndex, noIndex};
    const Instance parent = reference.instance();
    if (parent.is("located_assembly"))
        return {located(parent), noIndex};
    parent.markRead();
    return {noIndex, parent.is("zone") ? zone(parent) : noIndex};
}

Index Assemblies::zone(const Instance& instance)
{
    const auto level = reading_.log.limits.enter(instance);
    if (const auto known = zones_.find(instance.id()); known != zones_.end())
        return known->second;
    Group group;
    group.name = trimmedText(instance["zone_name"]);
    group.description = trimmedText(instance["zone_description"]);
    group.kind = instance.is("zone_of_structure_sequence_lot") ? "Lot"
                 : instance.is("zone_of_structure_sequence")   ? "Sequence"
                                                               : "Zone";
    if (const Value parent = instance.find("parent_zone"))
        group.parent = zone(parent.instance("zone"));
    reading_.attachments.identify(group, instance);
    // Such a zone is a storey too, which keeps the GUID.
    if (instance.is("zone_of_building_storey"))
        group.guid.clear();
    return zones_[instance.id()] = append(reading_.model.groups, std::move(group));
}

Index Assemblies::ofDesignMember(const Instance& member, const Transform& placement)
{
    if (const auto known = assemblies_.find(member.id()); known != assemblies_.end())
        return known->second;
    const auto level = reading_.log.limits.enter(member);
    Assembly assembly;
    if (const Value parents = member.find("parent_assemblies"); parents.size() == 1 && isIdentified(member))
        assembly.parent = ofDesignMember((*parents.begin()).instance("assembly"), placement);
    assembly.name = trimmedText(member["item_name"]);
    assembly.description = trimmedText(member["item_description"]);
    assembly.placement = placement;
    reading_.attachments.identify(assembly, member);
    describe(assembly, member);
    return assemblies_[member.id()] = add(std::move(assembly), roleOf(member));
}

bool Assemblies::isIdentified(const Instance& instance) const
{
    return reading_.attachments.isOwnFile() && !reading_.attachments.guidOf(instance.id()).empty();
}

void Assemblies::readIdentified()
{
    const auto readAll = [&](Name entity, const auto& read) {
        for (const Instance& instance : reading_.file.all(entity))
            if (isIdentified(instance))
                reading_.log.attempt(instance, notices::itemUnreadable, [&] { read(instance); });
    };
    if (!reading_.attachments.isOwnFile())
        return;
    readAll("located_assembly", [&](const Instance& assembly) { located(assembly); });
    readAll("assembly_design", [&](const Instance& member) {
        if (!member.is("assembly_design_structural_connection_internal"))
            ofDesignMember(member, {});
    });
    readAll("zone_of_structure", [&](const Instance& instance) { zone(instance); });
    readAll("group", [&](const Instance& instance) {
        Group group{{.name = trimmedText(instance["group_name"])}, trimmedText(instance["group_description"])};
        reading_.attachments.identify(group, instance);
        reading_.model.groups.push_back(std::move(group));
    });
}

void Assemblies::standIn(Index index, const Instance& assembly)
{
    const auto [parent, inZone] = containersOf(assembly);
    Part& part = reading_.model.parts[index];
    part.assembly = parent;
    if (const std::string mark = markOf(assembly); !mark.empty())
        part.mark = mark;
    if (const std::string name = trimmedText(assembly["item_name"]);
        !name.empty() && name != part.name && name != part.mark)
        reading_.attachments.addSet(part, "Assembly", {{"AssemblyName", name}});
    if (part.guid.empty())
        part.guid = reading_.attachments.guidOf(assembly.id());
    reading_.attachments.inherit(part, assembly);
    if (inZone != noIndex)
        reading_.model.groups[inZone].parts.push_back(index);
}

void Assemblies::describe(Item& item, const Instance& definition)
{
    reading_.attachments.inherit(item, definition);
    std::vector<Property> properties;
    if (definition.is("assembly_design") && trimmedText(definition["item_name"]) != item.name)
        reading_.attachments.keep(properties, definition, {{"item_name", "MemberName"}});
    reading_.attachments.keep(properties, definition,
                              {{"assembly_sequence", "Sequence"},
                               {"assembly_use", "Use"},
                               {"life_cycle_stage", "LifeCycleStage"},
                               {"surface_treatment", "SurfaceTreatment"},
                               {"structural_member_use", "MemberUse"},
                               {"structural_member_class", "MemberClass"},
                               {"linear_member_type", "MemberType"},
                               {"beam_role", "BeamRole"},
                               {"beam_type", "BeamType"},
                               {"brace_type", "BraceType"},
                               {"column_type", "ColumnType"},
                               {"planar_member_type", "MemberType"},
                               {"struc_connection_type", "ConnectionType"}});
    if (definition.is("assembly_manufacturing"))
        reading_.attachments.keep(properties, definition, {{"item_description", "Description"}});
    if (definition.find("assembly_sequence_number").realOr(0) != 0)
        reading_.attachments.keep(properties, definition, {{"assembly_sequence_number", "SequenceNumber"}});
    reading_.attachments.addSet(item, definition.is("assembly_design") ? "Design" : "Assembly", std::move(properties));
}

Index Assemblies::add(Assembly assembly, Role role)
{
    roles_.push_back(std::move(role));
    return append(reading_.model.assemblies, std::move(assembly));
}

} // namespace gusset::cis2
