#include "plugins/cis2/mapping/parts.h"

namespace gusset::cis2_mapping {
namespace {

/// In the words of member_linear_type.
const char* memberTypeOf(const Part* part)
{
    if (!part)
        return "undefined";
    if (part->role == "BRACE")
        return "brace";
    return part->className == "Beam" ? "beam" : part->className == "Column" ? "column" : "undefined";
}

} // namespace

Datum placeOfAssembly(std::string_view place)
{
    return place == "Shop" ? Enum{"shop_process"} : place == "Site" ? Enum{"site_process"} : Datum();
}

Datum placeOfAssembly(Assembly::Place place)
{
    constexpr std::array words{"", "Shop", "Site"};
    return placeOfAssembly(words.at(static_cast<std::size_t>(place)));
}

PartWriter::PartWriter(Output& out, Solids& solids, Ref structure)
    : out_(out), model_(out.model), solids_(solids), features_(out, solids), structure_(structure),
      parts_(model_.parts.size()), assemblies_(model_.assemblies.size()), mainParts_(model_.assemblies.size()),
      zones_(model_.groups.size())
{
    const auto rankOf = [](const Part& part) {
        return std::pair(part.isMainPart, part.length > 0 ? part.length : partFormOf(part).length);
    };
    for (const Part& part : model_.parts) {
        if (part.assembly == noIndex || part.isBolt() || part.isWeld())
            continue;
        const Part*& main = mainParts_[part.assembly];
        if (!main || rankOf(part) > rankOf(*main))
            main = &part;
    }
    if (!out.settings.isDesign)
        writeZones();
}

void PartWriter::writeZones()
{
    for (std::size_t i = 0; i < zones_.size(); ++i) {
        const Group& group = model_.groups[i];
        if (group.kind != "Zone" && group.kind != "Sequence" && group.kind != "Lot")
            continue;
        const auto zoneNamed = [&](const std::string& name) {
            return Record().with("zone_of_structure", {{"zone_name", name}, {"zone_for_structure", structure_}});
        };
        Record record = zoneNamed(group.name).set("zone_description", group.description);
        const Group* parent = group.parent < i && zones_[group.parent] ? &model_.groups[group.parent] : nullptr;
        std::string kindAsRead = group.kind == "Zone" ? "Zone" : "Sequence";
        if (parent && parent->kind != "Lot") {
            const bool isLot = group.kind == "Lot" && parent->kind == "Sequence";
            kindAsRead = isLot ? "Lot" : "Sequence";
            record.with(isLot ? Name("zone_of_structure_sequence_lot") : Name("zone_of_structure_sequence"),
                        {{"parent_zone", zones_[group.parent]}});
        } else if (group.kind != "Zone") {
            const Ref whole = out_.once(Key("whole zone"), [&] { return out_.add(zoneNamed("Structure")); });
            record.with("zone_of_structure_sequence", {{"parent_zone", whole}});
        }
        zones_[i] = out_.add(record);
        identifyWithStandIn(out_, zones_[i], group);
        if (group.kind != kindAsRead)
            out_.state(group, "Kind", group.kind);
        // A later zone may lie within an earlier one, and then says more.
        for (const Index assembly : group.assemblies)
            if (model_.assemblies[assembly].parent == noIndex)
                zoneOfAssembly_[assembly] = zones_[i];
        for (const Index part : group.parts)
            if (model_.parts[part].assembly == noIndex)
                zoneOfPart_[part] = zones_[i];
    }
}

Home PartWriter::writeAssembly(const Assembly& assembly, Ref zone, const Part* main)
{
    const Home parent = assembly.parent == noIndex ? Home{} : assemblyAt(assembly.parent);
    Facts facts(out_, assembly);
    facts.noteFinish(assembly.finish);
    const std::string use = main && std::string_view(memberTypeOf(main)) != "undefined" ? memberTypeOf(main) : "";
    Record description = Record().with(
        "assembly_manufacturing",
        {{"place_of_assembly", placeOfAssembly(assembly.place)},
         {"assembly_use", facts.takeFor("assembly_manufacturing", "Assembly", {"Use", "assembly_use"}, use)}});
    facts.fill(description, "Assembly",
               {{"Sequence", "assembly_sequence"},
                {"LifeCycleStage", "life_cycle_stage"},
                {"SurfaceTreatment", "surface_treatment"},
                {"SequenceNumber", "assembly_sequence_number"}});
    if (parent.instance)
        description.with("assembly_manufacturing_child", {{"parent_assembly", parent.description}});

    Home home{.description = out_.item(description, assembly.mark.empty() ? assembly.name : assembly.mark,
                                       facts.takeText("Assembly", "Description"))};
    home.system = {out_.system("Assembly Coordinate System",
                               out_.placement(parent.system.fromWorld * assembly.placement), parent.system.instance),
                   assembly.placement.inverse()};
    Record located = Record().with(parent.instance ? Name("located_assembly_child") : Name("located_assembly"),
                                   {{"location", home.system.instance},
                                    {"descriptive_assembly", home.description},
                                    {"parent_structure", parent.instance ? parent.instance
                                                         : zone          ? zone
                                                                         : structure_}});
    if (!assembly.mark.empty())
        facts.fill(located.with("located_assembly_marked", {{"assembly_mark", assembly.mark}}), "Assembly",
                   {{"ClientMark", "client_mark"},
                    {"PreliminaryMark", "prelim_mark"},
                    {"ShippingMark", "shipping_mark"},
                    {"BarCode", "bar_code"}});
    home.instance = out_.item(located, assembly.name, assembly.description);
    identify(out_, home.instance, assembly);
    facts.attachTo(home.instance);
    return home;
}

Home PartWriter::writeMember(const Assembly& assembly, const Part* main)
{
    Facts facts(out_, assembly);
    const Datum none = Datum::list({});
    Record record = Record().with(
        "assembly_design", {{"designed", false}, {"checked", false}, {"roles", none}, {"governing_criteria", none}});
    if (!main) {
        record.with("assembly_design_structural_connection");
    } else {
        const Name member = "assembly_design_structural_member";
        record.with(
            member,
            {{"structural_member_use",
              facts.takeFor(member, "Design", {"MemberUse", "structural_member_use"}, Enum{"undefined_role"})},
             {"structural_member_class",
              facts.takeFor(member, "Design", {"MemberClass", "structural_member_class"}, Enum{"undefined_class"})}});

        if (main->className == "Plate")
            record.with("assembly_design_structural_member_planar",
                        {{"planar_member_type", Enum{"plate"}}, {"planar_member_components", none}});
        else
            record.with("assembly_design_structural_member_linear", {{"linear_member_type", Enum{memberTypeOf(main)}}});
    }
    if (assembly.parent != noIndex)
        record.with("assembly_design_child",
                    {{"parent_assemblies", Datum::list({assemblyAt(assembly.parent).description})}});
    const Ref written = out_.item(record, assembly.name.empty() ? assembly.mark : assembly.name, assembly.description);
    identify(out_, written, assembly);
    if (assembly.mark != assembly.name)
        facts.note("AssemblyMark", assembly.mark);
    if (!assembly.guid.empty() && !assembly.mark.empty())
        out_.state(assembly, "Mark", assembly.mark);
    if (assembly.place != Assembly::Place::Unknown)
        out_.state(assembly, "Place", assembly.place == Assembly::Place::Shop ? "Shop" : "Site");
    facts.noteFinish(assembly.finish);
    facts.attachTo(written);
    return {written, written};
}

const Home& PartWriter::assemblyAt(Index index)
{
    if (!assemblies_[index].instance) {
        const Assembly& assembly = model_.assemblies[index];
        assemblies_[index] = out_.settings.isDesign
                                 ? writeMember(assembly, mainParts_[index])
                                 : writeAssembly(assembly, zoneOfAssembly_[index], mainParts_[index]);
    }
    return assemblies_[index];
}

Home PartWriter::ownAssembly(Index index)
{
    const Part& part = model_.parts[index];
    Assembly assembly;
    assembly.name = part.name;
    assembly.mark = part.mark;
    assembly.placement = part.placement;
    if (out_.settings.isDesign) {
        assembly.mark = part.name;
        std::ranges::copy_if(part.properties, std::back_inserter(assembly.properties),
                             [](const SharedProperties& set) { return !set->isForeign && set->name == "Design"; });
        return writeMember(assembly, &part);
    }
    const Home home = writeAssembly(assembly, zoneOfPart_[index], &part);
    out_.enrol(ownGroups::loose, home.instance);
    ++looseParts_;
    return home;
}

Home PartWriter::homeOf(const Part& fastener)
{
    if (fastener.assembly != noIndex)
        return assemblyAt(fastener.assembly);
    if (!looseFasteners_.instance) {
        Assembly assembly;
        assembly.name = "Loose fasteners";
        looseFasteners_ =
            out_.settings.isDesign ? writeMember(assembly, nullptr) : writeAssembly(assembly, {}, nullptr);
        out_.enrol(ownGroups::loose, looseFasteners_.instance);
    }
    return looseFasteners_;
}

void PartWriter::writePart(Index index)
{
    const Part& part = model_.parts[index];
    const PartForm form = partFormOf(part);
    if (form.kind == PartForm::Kind::None)
        out_.report.add(notices::withoutShape, subjectOf(part));
    Facts facts(out_, part);
    PropertySet figures{"SectionData"};
    if (part.sectionData != noIndex && form.kind != PartForm::Kind::Member && form.kind != PartForm::Kind::Curved) {
        figures.properties = model_.sectionData[part.sectionData].properties;
        facts.add(figures);
        out_.state(part, "SectionData", model_.sectionData[part.sectionData].name);
    }
    if (part.camber > 0 && form.kind != PartForm::Kind::Member)
        out_.state(part, "Camber", exactText(part.camber));
    if (out_.settings.isDesign && part.assembly == noIndex)
        facts.dropSet("Design");
    const Ref definition = writeDefinition(out_, solids_, part, form, facts);
    const Home home = part.assembly == noIndex ? ownAssembly(index) : assemblyAt(part.assembly);
    const Ref system =
        out_.system("Part Coordinate System", out_.placement(home.system.fromWorld * part.placement * form.frame),
                    home.system.instance);
    Ref instance;
    if (out_.settings.isDesign) {
        instance = out_.add("design_part", {{"design_part_name", part.name},
                                            {"design_part_spec", definition},
                                            {"parent_assemblies", Datum::list({home.instance})},
                                            {"locations", Datum::list({system})}});
        if (part.isMainPart)
            out_.state(part, "MainPart", {});
        if (!part.assemblyMark.empty())
            out_.state(part, "AssemblyMark", part.assemblyMark);
        if (!part.description.empty())
            out_.state(part, "Description", part.description);
    } else {
        const bool isMain = part.assembly == noIndex || part.isMainPart || mainParts_[part.assembly] == &part;
        Record record = Record().with("located_part_marked", {{"location", system},
                                                              {"descriptive_part", definition},
                                                              {"parent_assembly", home.instance},
                                                              {"piece_mark", part.mark},
                                                              {"main_piece", isMain}});
        facts.fill(record, "Fabrication",
                   {{"PreliminaryMark", "prelim_mark"}, {"BarCode", "bar_code"}, {"Quantity", "quantity"}});
        instance = out_.item(record, part.name, part.description);
        facts.noteFinish(part.finish);
        if (!facts.find("Item", "AssemblyMark"))
            facts.note("AssemblyMark", part.assemblyMark);
        facts.attachTo(instance);
    }
    identify(out_, instance, part);
    parts_[index] = {instance, home};
    if (form.kind == PartForm::Kind::Explicit)
        out_.report.add(notices::asFaces, subjectOf(part));
    features_.write(part, form, instance, system);
}

void PartWriter::writeParts(const Progress& progress)
{
    for (Index i = 0; i < parts_.size(); ++i) {
        progress.advance(i, parts_.size());
        if (const Part& part = model_.parts[i]; !part.isBolt() && !part.isWeld())
            out_.attempt(part, [&] { writePart(i); });
    }
    for (Index i = 0; i < assemblies_.size(); ++i)
        out_.attempt(model_.assemblies[i], [&] { assemblyAt(i); });
    if (looseParts_ > 0)
        out_.report.add(notices::ownAssemblies, {}, looseParts_);
}

void PartWriter::writeGroups()
{
    for (std::size_t i = 0; i < zones_.size(); ++i) {
        const Group& group = model_.groups[i];
        if (group.parent != noIndex &&
            !(zones_[i] && zones_[group.parent] && model_.groups[group.parent].kind != "Lot"))
            out_.state(group, "Zone", model_.groups[group.parent].guid);
        std::vector<Ref> members;
        for (const Index assembly : group.assemblies)
            if (!zones_[i] || zoneOfAssembly_[assembly] != zones_[i]) {
                members.push_back(assemblies_[assembly].instance);
                out_.state(model_.assemblies[assembly], "Zone", group.guid);
            }
        for (const Index part : group.parts)
            if (!zones_[i] || zoneOfPart_[part] != zones_[i] || !parts_[part].instance) {
                members.push_back(out_.settings.isDesign ? parts_[part].home.instance : parts_[part].instance);
                out_.state(model_.parts[part], "Zone", group.guid);
            }
        members = asSet(std::move(members));
        if (members.empty() && zones_[i])
            continue;
        const Ref written = out_.add("group", {{"group_name", group.name}, {"group_description", group.kind}});
        if (!members.empty())
            out_.add("group_of_structural_data", {{"assigned_group", written}, {"items", Datum::list(members)}});
        out_.report.add(notices::plainGroup, subjectOf(group));
        if (zones_[i])
            continue;
        identifyWithStandIn(out_, written, group);
        if (!group.description.empty())
            out_.state(group, "Description", group.description);
    }
}

} // namespace gusset::cis2_mapping
