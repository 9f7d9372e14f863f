#include "plugins/cis2/reader/steel/parts.h"

#include "core/base/task.h"
#include "core/io/large_pages.h"
#include "core/steel/placeholder_text.h"

namespace gusset::cis2 {
namespace {

bool isSamePlace(const Transform& a, const Transform& b)
{
    return norm(a.origin - b.origin) < 1e-3 && norm(a.x - b.x) + norm(a.z - b.z) < 1e-6;
}

/// Whether the part lies end to end with the main member, as a spliced length does.
bool continues(const Part& part, const Part& main)
{
    const Transform relative = main.placement.inverse() * part.placement;
    const double middle = relative.point({part.length / 2, 0, 0}).x;
    return std::abs(relative.x.x) > 0.99 && std::hypot(relative.origin.y, relative.origin.z) < 100 &&
           part.length > main.length / 10 && (middle < 0 || middle > main.length);
}

/// The references in a list attribute that lead somewhere, for indexes that are built ahead of reading.
std::vector<std::uint64_t> idsIn(const Instance& instance, Name attribute)
{
    std::vector<std::uint64_t> ids;
    const Value value = instance[attribute];
    if (value.kind() == Value::Kind::Reference)
        ids.push_back(value.referenceId());
    else if (value.kind() == Value::Kind::List)
        for (const Value item : value)
            if (item.kind() == Value::Kind::Reference)
                ids.push_back(item.referenceId());
    return ids;
}

} // namespace

const std::vector<Index>& Parts::of(const Instance& instance) const
{
    static const std::vector<Index> none;
    const auto found = standsFor_.find(instance.id());
    return found == standsFor_.end() ? none : found->second;
}

void Parts::read(const Progress& progress)
{
    const std::vector<Instance> designParts = reading_.file.all("design_part");
    for (const Instance& part : designParts)
        for (const std::uint64_t member : idsIn(part, "parent_assemblies")) {
            ++partsOfMember_[member];
            standsFor_[member];
        }
    if (!designParts.empty())
        for (const Instance& assembly : reading_.file.all("located_assembly"))
            for (const std::uint64_t member : idsIn(assembly, "descriptive_assembly"))
                placesOfMember_[member].push_back(assembly);

    std::vector<Instance> all = reading_.file.all("located_part");
    all.insert(all.end(), designParts.begin(), designParts.end());
    // Room for the bolts too: memory that is never touched costs nothing, and moving the parts costs much.
    constexpr std::size_t fastenersPerJoint = 6;
    const std::size_t joints = reading_.file.all("located_joint_system").size();
    io::reserveLarge(reading_.model.parts, all.size() + fastenersPerJoint * joints);
    const Task clearing([room = reading_.model.parts.data(), sure = all.size() + 2 * joints] {
        io::clearAhead(room, sure * sizeof(Part), 1);
    });
    standsFor_.reserve(2 * all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        progress.advance(i, all.size());
        const Instance& instance = all[i];
        standsFor_[instance.id()];
        reading_.attemptSteel(instance, notices::partUnreadable,
                              [&] { instance.is("design_part") ? readDesign(instance) : readLocated(instance); });
    }
    classifyAll();
}

Index Parts::add(Part part, const Instance& instance, const Value& reference, const std::optional<Instance>& system)
{
    reading_.log.limits.countMade(instance);
    const Instance described = reference.instance("part");
    auto known = definitions_.find(described.id());
    if (known == definitions_.end())
        known = definitions_.emplace(described.id(), readPartDefinition(described, reading_, sections_)).first;
    const PartDefinition& definition = known->second;
    applyDefinition(part, definition);
    part.isIncomplete = definition.isIncomplete;
    if (definition.section() && !definition.section()->isKnown())
        sections_.reportUnknown(*definition.section(), instance);
    if (part.name.empty())
        part.name = part.mark.empty() ? nameOf(described) : part.mark;
    // Gusset states each mark that there is.
    const bool isStatedEmpty = instance.find("piece_mark") && reading_.attachments.isOwnFile();
    if (part.mark.empty() && !isStatedEmpty)
        part.mark = part.name;
    if (isPlaceholderText(part.mark))
        part.mark.clear();

    Attachments& attachments = reading_.attachments;
    std::vector<Property> properties;
    attachments.keep(properties, instance,
                     {{"prelim_mark", "PreliminaryMark"}, {"bar_code", "BarCode"}, {"quantity", "Quantity"}});
    if (nameOf(described) != part.name)
        attachments.keep(properties, described, {{"item_name", "StockName"}});
    attachments.keep(properties, described,
                     {{"item_description", "StockDescription"},
                      {"manufacturers_ref", "ManufacturersReference"},
                      {"stock_length", "StockLength"},
                      {"x_offset", "XOffset"},
                      {"life_cycle_stage", "LifeCycleStage"},
                      {"actual_mass", "ActualMass"},
                      {"involved_processes", "Processes"},
                      {"taper_description", "Taper"}});
    if (!described.find("fabrication_method").isEnumeration("rolled"))
        attachments.keep(properties, described, {{"fabrication_method", "FabricationMethod"}});
    if (const Value section = described.find("profile"))
        attachments.keep(properties, section.instance(),
                         {{"item_description", "SectionDescription"}, {"section_classification", "SectionClass"}});
    attachments.addSet(part, "Fabrication", std::move(properties));
    for (const Instance& ancestor : definition.lineage) {
        attachments.inherit(part, ancestor);
        addCamber(part, ancestor, definition.length, reading_);
        for (const Name attribute : {Name("profile"), Name("material_definition")})
            for (const std::uint64_t id :
                 ancestor.find(attribute) ? idsIn(ancestor, attribute) : std::vector<std::uint64_t>())
                if (const auto source = reading_.file.find(id))
                    attachments.inherit(part, *source);
    }
    features_.plan(instance, {&definition, part.placement, system});

    const Index index = append(reading_.model.parts, std::move(part));
    traits_.push_back({definition.isPlate, definition.length});
    standsFor_[instance.id()].push_back(index);
    standsFor_[described.id()].push_back(index);
    return index;
}

void Parts::readLocated(const Instance& instance)
{
    Part part;
    reading_.attachments.identify(part, instance);
    part.name = trimmedText(instance["item_name"]);
    part.description = trimmedText(instance["item_description"]);
    part.mark = trimmedText(instance.find("piece_mark"));
    part.isMainPart = instance.find("main_piece").logical().value_or(false);
    const Instance system = instance["location"].instance("coord_system");
    part.placement = reading_.geometry.world(system);
    const Index index = add(std::move(part), instance, instance["descriptive_part"], system);

    const Value parent = instance["parent_assembly"];
    const Index assembly = reading_.model.parts[index].assembly = assemblies_.located(parent, instance);
    const bool isLoose =
        parent.kind() == Value::Kind::Reference && reading_.attachments.isIn(parent.referenceId(), ownGroups::loose);
    if (isLoose)
        assemblies_.standIn(index, parent.instance());
    if (assembly != noIndex || isLoose)
        standsFor_[parent.instance()["descriptive_assembly"].referenceId()].push_back(index);
    else if (instance.find("main_piece").logical() == false)
        traits_[index].ownRole = Role{"Member"};
}

void Parts::addOccurrences(std::vector<Occurrence>& occurrences, const Occurrence& place) const
{
    const auto found = place.member ? placesOfMember_.find(place.member->id()) : placesOfMember_.end();
    if (found == placesOfMember_.end()) {
        if (place.system || occurrences.empty())
            occurrences.push_back(place);
        return;
    }
    const std::vector<Instance>& assemblies = found->second;
    const auto own = std::find_if(assemblies.begin(), assemblies.end(), [&](const Instance& located) {
        return place.system && reading_.geometry.within(*place.system, located["location"].instance("coord_system"));
    });
    for (const Instance& located : assemblies)
        if (own == assemblies.end() || located == *own) {
            reading_.log.limits.countMade(located);
            occurrences.push_back({place.member, place.system, located});
        }
}

std::vector<Parts::Occurrence> Parts::occurrencesOf(const Instance& designed, const Notice& onFault) const
{
    const auto itemsOf = [&](Name attribute) {
        std::vector<Value> items;
        for (const Value item : designed[attribute])
            items.push_back(item);
        return items;
    };
    const std::vector<Value> members = itemsOf("parent_assemblies");
    const std::vector<Value> systems = itemsOf("locations");
    std::vector<Occurrence> occurrences;
    for (std::size_t i = 0; i < std::max({members.size(), systems.size(), std::size_t{1}}); ++i) {
        reading_.attemptSteel(designed, onFault, [&] {
            Occurrence place;
            if (!members.empty())
                place.member = members[std::min(i, members.size() - 1)].instance("assembly");
            if (i < systems.size())
                place.system = systems[i].instance("coord_system");
            addOccurrences(occurrences, place);
        });
    }
    // A parent that gives no place adds no occurrence to those that have one.
    if (occurrences.size() > 1)
        std::erase_if(occurrences,
                      [](const Occurrence& occurrence) { return !occurrence.system && !occurrence.located; });
    return occurrences;
}

Transform Parts::placementOf(const Occurrence& occurrence, const Instance& designed) const
{
    Geometry& geometry = reading_.geometry;
    const Transform own = occurrence.system ? geometry.world(*occurrence.system) : Transform{};
    if (!occurrence.located) {
        if (!occurrence.system)
            reading_.log.add(notices::noPlace, designed);
        return own;
    }
    const Instance outerSystem = (*occurrence.located)["location"].instance("coord_system");
    const Transform outer = geometry.world(outerSystem);
    // Some exporters state the same global place twice.
    if (occurrence.system && (geometry.within(*occurrence.system, outerSystem) || isSamePlace(own, outer)))
        return own;
    if (!isSamePlace(own, {}) && !isSamePlace(outer, {}))
        reading_.log.add(notices::twoPlaces, designed);
    return outer * own;
}

void Parts::readDesign(const Instance& instance)
{
    for (const Occurrence& occurrence : occurrencesOf(instance, notices::partUnreadable)) {
        reading_.attemptSteel(instance, notices::partUnreadable, [&] {
            Part part;
            reading_.attachments.identify(part, instance);
            if (!of(instance).empty())
                part.guid.clear();
            part.name = trimmedText(instance["design_part_name"]);
            if (part.name.empty() && occurrence.member)
                part.name = nameOf(*occurrence.member);
            part.placement = placementOf(occurrence, instance);
            const Index index = add(std::move(part), instance, instance["design_part_spec"], occurrence.system);
            reading_.log.attempt(instance, notices::assemblyUnreadable, [&] { placeInStructure(index, occurrence); });
        });
    }
}

void Parts::placeInStructure(Index index, const Occurrence& occurrence)
{
    if (!occurrence.member)
        return;
    const Instance& member = *occurrence.member;
    Part& part = reading_.model.parts[index];
    standsFor_[member.id()].push_back(index);
    if (partsOfMember_[member.id()] > 1 || assemblies_.isIdentified(member)) {
        part.assembly = occurrence.located ? assemblies_.located(*occurrence.located)
                                           : assemblies_.ofDesignMember(member, part.placement);
        // A frame's parts are members in their own right; a member's parts are its components.
        if (!member.is("assembly_design_structural_member") && !member.is("assembly_design_structural_connection"))
            traits_[index].ownRole = Role{};
        addCamber(reading_.model.assemblies[part.assembly], member, part.length, reading_);
        return;
    }
    traits_[index].ownRole = member.is("assembly_design_structural_connection") ? Role{"Member"} : roleOf(member);
    assemblies_.describe(part, member);
    addCamber(part, member, part.length, reading_);
    if (part.guid.empty() && standsFor_[member.id()].size() == 1)
        part.guid = reading_.attachments.guidOf(member.id());
    if (occurrence.located)
        assemblies_.standIn(index, *occurrence.located);
}

void Parts::classifyAll()
{
    std::vector<Part>& parts = reading_.model.parts;
    const std::vector<Assembly>& assemblies = reading_.model.assemblies;
    std::vector<Index> longest(assemblies.size(), noIndex);
    std::vector<bool> hasMain(assemblies.size());
    const auto rank = [&](Index part) { return std::pair(!traits_[part].isPlate, traits_[part].length); };
    for (Index i = 0; i < parts.size(); ++i) {
        const Index assembly = parts[i].assembly;
        if (assembly == noIndex || traits_[i].ownRole)
            continue;
        hasMain[assembly] = hasMain[assembly] || parts[i].isMainPart;
        if (longest[assembly] == noIndex || rank(i) > rank(longest[assembly]))
            longest[assembly] = i;
    }
    // Where no part is flagged, the longest member is the main one; but not in a sub-assembly that hangs on a longer.
    const auto isFitting = [&](Index assembly) {
        for (Index outer = assemblies[assembly].parent; outer != noIndex; outer = assemblies[outer].parent)
            if (longest[outer] != noIndex && traits_[longest[outer]].length > 2 * traits_[longest[assembly]].length)
                return true;
        return false;
    };
    for (Index assembly = 0; assembly < assemblies.size(); ++assembly)
        if (!hasMain[assembly] && longest[assembly] != noIndex && !isFitting(assembly))
            parts[longest[assembly]].isMainPart = true;
    for (Index i = 0; i < parts.size(); ++i) {
        const Traits& traits = traits_[i];
        const Index assembly = parts[i].assembly;
        if (traits.ownRole || assembly == noIndex) {
            classify(parts[i], traits.isPlate, true, traits.ownRole.value_or(Role{}), reading_.up());
            continue;
        }
        const Part& main = parts[longest[assembly]];
        const bool isSplice = !hasMain[assembly] && main.isMainPart && continues(parts[i], main);
        classify(parts[i], traits.isPlate, parts[i].isMainPart || isSplice, assemblies_.role(assembly), reading_.up());
    }
}

} // namespace gusset::cis2
