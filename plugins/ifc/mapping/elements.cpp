#include "plugins/ifc/mapping/elements.h"

#include "core/model/guid.h"
#include "plugins/ifc/mapping/bodies.h"

namespace gusset::ifc {
namespace {

/// Whether the entity can be written without inventing a size or a name.
bool hasNeutralValues(const schema::Entity* entity)
{
    return entity && !entity->isAbstract() &&
           std::ranges::all_of(entity->attributes(), [&](const schema::Attribute* attribute) {
               return attribute->isOptional || attribute->owner->name() == "IfcRoot" ||
                      entity->allows(attribute->name, "NOTDEFINED");
           });
}

ElementClass findClass(const Output& out, std::string className)
{
    // These subtypes promise a kind of geometry and material that the model does not keep, and are deprecated.
    for (const std::string_view suffix : {"StandardCase", "ElementedCase"})
        if (className.ends_with(suffix))
            className.resize(className.size() - suffix.size());

    ElementClass found{out.entity(Name::of("Ifc" + className))};
    // A feature element exists only with the host that it changes.
    if (!hasNeutralValues(found.entity) || !found.entity->is("IfcElement") || found.entity->is("IfcFeatureElement") ||
        found.entity->is("IfcOpeningElement"))
        found = {.entity = out.entity("IfcBuildingElementProxy"), .isStandIn = true};
    found.type = out.entity(Name::of(std::string(found.entity->name()) + "Type"));
    if (!hasNeutralValues(found.type))
        found.type = out.since(Schema::Ifc4) ? nullptr : out.entity("IfcTypeProduct");
    return found;
}

/// The take-off of a part. IFC4 has a standard set for each class, and not each of those has both quantities.
std::vector<PropertySet> quantitiesOf(const Output& out, const Part& part, const schema::Entity& entity)
{
    std::vector<PropertySet> sets;
    const auto add = [&](const char* name, Quantity quantity, std::initializer_list<Name> classes) {
        if (!(quantity.value > 0))
            return;
        const bool isStandard = out.since(Schema::Ifc4) && std::ranges::count(classes, Name::of(entity.name())) > 0;
        const std::string set = (isStandard ? "Qto_" + std::string(entity.name().substr(3)) : "") + "BaseQuantities";
        if (sets.empty() || sets.back().name != set)
            sets.push_back({.name = set, .isForeign = true, .isQuantities = true});
        sets.back().properties.push_back({name, quantity});
    };
    add("Length", {part.length, Measure::Length},
        {"IfcBeam", "IfcColumn", "IfcMember", "IfcSlab", "IfcFooting", "IfcPile", "IfcWall", "IfcRailing"});
    add("GrossWeight", {part.weight, Measure::Mass},
        {"IfcBeam", "IfcColumn", "IfcMember", "IfcSlab", "IfcFooting", "IfcPile", "IfcWall", "IfcPlate"});
    return sets;
}

/// What IFC's attributes do not hold of a part.
PropertySet factsOf(const Part& part, bool isRoleHeld)
{
    PropertySet set{"Part"};
    addText(set, "Section", part.sectionName);
    if (!part.sectionName.empty())
        addText(set, "Description", part.description);
    if (part.isMainPart)
        set.properties.push_back({"MainPart", true});
    if (!isRoleHeld)
        addText(set, "Role", part.role);
    return set;
}

PropertySet boltFactsOf(const Model& model, const Part& part)
{
    if (!part.bolt)
        return {};
    PropertySet set{"Bolt"};
    addText(set, "Kind", part.bolt->kind);
    for (const auto& [name, size] : {std::pair{"Diameter", part.bolt->diameter}, {"Length", part.bolt->length}})
        if (size > 0)
            set.properties.push_back({name, Quantity{size, Measure::Length}});
    addText(set, "Grade", writtenAt(model.materials, part.material).name);
    return set;
}

PropertySet factsOf(const Assembly& assembly)
{
    PropertySet set{"Assembly"};
    addText(set, "Mark", assembly.mark);
    if (assembly.place != Assembly::Place::Unknown)
        addText(set, "Place", assembly.place == Assembly::Place::Shop ? "Shop" : "Site");
    return set;
}

std::vector<PropertySet> setsOf(const Feature& feature)
{
    std::vector<PropertySet> sets;
    sets.push_back(describe(feature.parameters));
    return sets;
}

class ElementWriter {
public:
    ElementWriter(Output& out, const Site& site, const Forms& forms, Attachments& attachments, Materials& materials)
        : out_(out), model_(out.model), site_(site), forms_(forms), attachments_(attachments), materials_(materials),
          bodies_(out, forms), parts_(model_.parts.size()), assemblies_(model_.assemblies.size()),
          assemblyMembers_(model_.assemblies.size())
    {
    }

    std::vector<WrittenPart> write(const Progress& progress);

private:
    /// Where an element stands: in an assembly, or else in a storey.
    struct Home {
        const Parent& parent;
        Relation relation;
    };
    struct Filling {
        Ref opening;
        const Feature* feature;
    };

    Assemblies assemblyForm();
    Home homeOf(Index assembly, Index storey) const;
    const ElementClass& classOf(const Part& part);
    void writeAssembly(const Assembly& assembly, Parent& written);
    void writePart(const Part& part, WrittenPart& written);
    void writeSpace(const Part& space);
    void writeFeatures(const Part& part, Ref host, Ref placement);
    void writeOpening(const Feature& feature, Ref host, Ref hostPlacement);
    void writeFillings();
    void gatherAssemblies(Assemblies form);
    Ref writeGroup(const Item& item, std::string_view kind, const std::vector<Ref>& members, PropertySet facts = {});
    std::vector<Ref> refsOf(const std::vector<Index>& parts) const;
    void writeJoint(const Joint& joint);
    void writeGroups();

    Output& out_;
    const Model& model_;
    const Site& site_;
    const Forms& forms_;
    Attachments& attachments_;
    Materials& materials_;
    Bodies bodies_;
    std::unordered_map<std::string, ElementClass> classes_;
    std::vector<WrittenPart> parts_;
    /// Those that are elements.
    std::vector<Parent> assemblies_;
    /// What stands for each assembly in a group: itself, or its parts where it is left out.
    std::vector<std::vector<Ref>> assemblyMembers_;
    std::vector<Filling> fillings_;
};

std::vector<WrittenPart> ElementWriter::write(const Progress& progress)
{
    const Assemblies form = assemblyForm();
    if (form == Assemblies::Element)
        for (std::size_t i = 0; i < assemblies_.size(); ++i)
            out_.attempt(model_.assemblies[i], [&] { writeAssembly(model_.assemblies[i], assemblies_[i]); });
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        progress.advance(static_cast<double>(i) / static_cast<double>(parts_.size()));
        out_.attempt(model_.parts[i], [&] { writePart(model_.parts[i], parts_[i]); });
    }
    for (const Part& space : model_.spaces)
        out_.attempt(space, [&] { writeSpace(space); });
    writeFillings();
    gatherAssemblies(form);
    for (const Joint& joint : model_.joints)
        out_.attempt(joint, [&] { writeJoint(joint); });
    writeGroups();
    bodies_.writeLayers();
    return std::move(parts_);
}

Assemblies ElementWriter::assemblyForm()
{
    const Assemblies asked = out_.settings.assemblies;
    if (model_.assemblies.empty())
        return asked;
    if (asked == Assemblies::None)
        out_.report(notice::assembliesLeftOut, model_.assemblies.size());
    if (asked != Assemblies::Element || out_.since(Schema::Ifc2x2))
        return asked;
    out_.report(notice::assembliesAsGroups);
    return Assemblies::Group;
}

ElementWriter::Home ElementWriter::homeOf(Index assembly, Index storey) const
{
    while (assembly != noIndex) {
        if (assemblies_.at(assembly).owner.ref)
            return {assemblies_[assembly], Relation::Aggregates};
        const Assembly& holder = model_.assemblies[assembly];
        if (storey == noIndex)
            storey = holder.storey;
        assembly = holder.parent < assembly ? holder.parent : noIndex;
    }
    return {site_.containerOf(storey), Relation::Contains};
}

const ElementClass& ElementWriter::classOf(const Part& part)
{
    ElementClass& known = classes_[part.className];
    if (!known.entity) {
        known = findClass(out_, part.className);
        if (known.isStandIn && !part.className.empty())
            out_.reportOnce(notice::proxy, part.className, out_.schemaName(), part.className);
    }
    return known;
}

void ElementWriter::writeAssembly(const Assembly& assembly, Parent& written)
{
    constexpr std::array places{"NOTDEFINED", "FACTORY", "SITE"};
    const Home home = homeOf(assembly.parent, assembly.storey);
    const Ref placement = out_.placement(out_.axes(home.parent.fromWorld * assembly.placement), home.parent.placement);
    const Ref ref = out_.root("IfcElementAssembly", identityOf(assembly),
                              {{"ObjectPlacement", placement},
                               {"Tag", out_.label(assembly.mark)},
                               {"AssemblyPlace", Enum{places.at(static_cast<std::size_t>(assembly.place))}},
                               {"PredefinedType", Enum{"NOTDEFINED"}}});
    out_.relate(home.relation, home.parent.owner, ref);
    attachments_.attach(ref, assembly);
    written = {{ref, assembly.guid}, placement, assembly.placement.inverse()};
}

void ElementWriter::writePart(const Part& part, WrittenPart& written)
{
    const ElementClass& kind = classOf(part);
    const Home home = homeOf(part.assembly, part.storey);
    const Ref axes = out_.axes(home.parent.fromWorld * part.placement);
    const Body body = bodies_.of(part, kind);
    const Ref placement = out_.placement(axes, home.parent.placement);

    // An occurrence must not repeat its type's predefined type.
    const bool isRoleOnType = body.type && holdsRole(kind.type, part);
    const bool isRoleOnPart = !isRoleOnType && holdsRole(kind.entity, part);
    Identity identity = identityOf(part);
    if (!part.sectionName.empty())
        identity.description = part.sectionName;
    const bool isProxy = kind.entity->is("IfcBuildingElementProxy");
    if (identity.name.empty() && isProxy)
        identity.name = part.className.empty() ? "Part" : std::string_view(part.className);
    // A proxy's ObjectType is read back as its class, so a true proxy must not have its type's name there.
    const Ref ref = out_.root(Name::of(kind.entity->name()), identity,
                              enumerationsOf(*kind.entity, isRoleOnPart ? part.role : std::string_view()),
                              {{"ObjectType", out_.label(isProxy ? part.className : part.typeName)},
                               {"ObjectPlacement", placement},
                               {"Representation", body.shape},
                               {"Tag", out_.label(part.mark)},
                               ifPresent("NominalDiameter", out_.lengthIfPositive(part.bolt ? part.bolt->diameter : 0)),
                               ifPresent("NominalLength", out_.lengthIfPositive(part.bolt ? part.bolt->length : 0))});
    written = {ref, kind.entity};
    out_.relate(home.relation, home.parent.owner, ref);
    if (body.type)
        out_.relate(Relation::Types, *body.type, ref);
    if (!kind.entity->is("IfcVirtualElement"))
        materials_.assign(ref, part, body.profile);

    std::vector<PropertySet> sets = quantitiesOf(out_, part, *kind.entity);
    sets.push_back(factsOf(part, isRoleOnType || isRoleOnPart));
    sets.push_back(boltFactsOf(model_, part));
    sets.push_back(materials_.leftoverOf(part.sectionData));
    attachments_.attach(ref, part, std::move(sets));
    writeFeatures(part, ref, placement);
}

void ElementWriter::writeSpace(const Part& space)
{
    const schema::Entity& entity = *out_.entity("IfcSpace");
    const Parent& storey = site_.containerOf(space.storey);
    const Ref axes = out_.axes(storey.fromWorld * space.placement);
    const Body body = bodies_.of(space, {&entity});
    const Ref ref = out_.root("IfcSpace", identityOf(space),
                              enumerationsOf(entity, holdsRole(&entity, space) ? space.role : std::string_view()),
                              {{"ObjectType", out_.label(space.typeName)},
                               {"ObjectPlacement", out_.placement(axes, storey.placement)},
                               {"Representation", body.shape},
                               {"CompositionType", Enum{"ELEMENT"}}});
    out_.relate(Relation::Aggregates, storey.owner, ref);
    attachments_.attach(ref, space);
}

void ElementWriter::writeFeatures(const Part& part, Ref host, Ref placement)
{
    if (part.features.empty())
        return;
    const bool hasOpenings = forms_.of(part).hasOpenings;
    for (const Feature& feature : part.features)
        out_.attempt(feature, [&] {
            if (hasOpenings)
                writeOpening(feature, host, placement);
            else
                attachments_.attach(host, feature, setsOf(feature));
        });
}

void ElementWriter::writeOpening(const Feature& feature, Ref host, Ref hostPlacement)
{
    const Ref shape = bodies_.of(feature);
    Identity identity = identityOf(feature);
    if (identity.name.empty())
        identity.name = kindName(feature.parameters);
    const Ref opening = out_.root("IfcOpeningElement", identity,
                                  {{"ObjectPlacement", out_.placement(out_.origin(), hostPlacement)},
                                   {"Representation", shape},
                                   ifPresent("PredefinedType", Enum{"OPENING"})});
    out_.root("IfcRelVoidsElement", {deriveGuid(feature.guid, "IfcRelVoidsElement")},
              {{"RelatingBuildingElement", host}, {"RelatedOpeningElement", opening}});
    attachments_.attach(opening, feature, setsOf(feature));
    if (feature.filling != noIndex)
        fillings_.push_back({opening, &feature});
}

void ElementWriter::writeFillings()
{
    // An element fills one opening at most, and in IFC2x only a building element does.
    std::unordered_set<Index> used;
    for (const auto& [opening, feature] : fillings_) {
        const WrittenPart& filling = writtenAt(parts_, feature->filling);
        if (filling.ref && (out_.since(Schema::Ifc2x2) || filling.entity->is("IfcBuildingElement")) &&
            used.insert(feature->filling).second)
            out_.root("IfcRelFillsElement", {deriveGuid(feature->guid, "IfcRelFillsElement")},
                      {{"RelatingOpeningElement", opening}, {"RelatedBuildingElement", filling.ref}});
    }
}

void ElementWriter::gatherAssemblies(Assemblies form)
{
    for (std::size_t i = 0; i < parts_.size(); ++i)
        if (const Index assembly = model_.parts[i].assembly; assembly != noIndex && parts_[i].ref)
            assemblyMembers_.at(assembly).push_back(parts_[i].ref);
    // Children first, so that it is known whether a parent has any.
    for (std::size_t i = assemblies_.size(); i-- > 0;) {
        const Assembly& assembly = model_.assemblies[i];
        std::vector<Ref>& members = assemblyMembers_[i];
        if (form == Assemblies::Group)
            out_.attempt(assembly, [&] { members = {writeGroup(assembly, "Assembly", members, factsOf(assembly))}; });
        else if (assemblies_[i].owner.ref)
            members = {assemblies_[i].owner.ref};
        if (assembly.parent < i)
            std::ranges::copy(members, std::back_inserter(assemblyMembers_[assembly.parent]));
    }
}

/// Null where it is left out.
Ref ElementWriter::writeGroup(const Item& item, std::string_view kind, const std::vector<Ref>& members,
                              PropertySet facts)
{
    if (!out_.since(Schema::Ifc4) && asSet(members).empty()) {
        out_.report(notice::emptyGroup, out_.schemaName());
        return {};
    }
    const Ref group = out_.root("IfcGroup", identityOf(item), {{"ObjectType", out_.label(kind)}});
    out_.relate(Relation::Groups, {group, item.guid}, members);
    attachments_.attach(group, item, {std::move(facts)});
    return group;
}

std::vector<Ref> ElementWriter::refsOf(const std::vector<Index>& parts) const
{
    std::vector<Ref> refs;
    refs.reserve(parts.size());
    for (const Index part : parts)
        refs.push_back(writtenAt(parts_, part).ref);
    return asSet(std::move(refs));
}

void ElementWriter::writeJoint(const Joint& joint)
{
    const std::vector<Ref> fasteners = refsOf(joint.fasteners);
    std::vector<Index> connected;
    for (const Index part : joint.connected)
        if (writtenAt(parts_, part).ref && std::ranges::count(connected, part) == 0)
            connected.push_back(part);
    if (!fasteners.empty() || connected.size() < 2 || !joint.properties.empty())
        writeGroup(joint, "Joint", fasteners);

    // IFC connects two elements at a time: the first to each of the others.
    const bool isRealized = !fasteners.empty() && out_.since(Schema::Ifc2x2);
    for (std::size_t i = 1; i < connected.size(); ++i)
        out_.root(isRealized ? Name("IfcRelConnectsWithRealizingElements") : Name("IfcRelConnectsElements"),
                  {deriveGuid(joint.guid, model_.parts[connected[i]].guid), joint.name, joint.description},
                  {{"RelatingElement", parts_[connected[0]].ref},
                   {"RelatedElement", parts_[connected[i]].ref},
                   ifPresent("RealizingElements", Datum::list(fasteners))});
}

void ElementWriter::writeGroups()
{
    std::vector<std::vector<Ref>> children(model_.groups.size());
    for (std::size_t i = children.size(); i-- > 0;) {
        const Group& group = model_.groups[i];
        std::vector<Ref> members = refsOf(group.parts);
        std::ranges::copy(children[i], std::back_inserter(members));
        for (const Index assembly : group.assemblies)
            std::ranges::copy(assemblyMembers_.at(assembly), std::back_inserter(members));
        out_.attempt(group, [&] {
            const Ref written = writeGroup(group, group.kind, members);
            if (group.parent < i)
                children[group.parent].push_back(written);
        });
    }
}

} // namespace

std::vector<WrittenPart> writeElements(Output& out, const Site& site, const Forms& forms, Attachments& attachments,
                                       Materials& materials, const Progress& progress)
{
    return ElementWriter(out, site, forms, attachments, materials).write(progress);
}

} // namespace gusset::ifc
