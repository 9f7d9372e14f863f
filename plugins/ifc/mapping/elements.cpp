#include "plugins/ifc/mapping/elements.h"

#include "core/model/guid.h"
#include "plugins/ifc/mapping/em11.h"
#include "plugins/ifc/mapping/facts.h"
#include "plugins/ifc/mapping/groups.h"
#include "plugins/ifc/mapping/quantities.h"

namespace gusset::ifc {
namespace {

/// Whether a reader finds the role in the predefined type of an item from IFC, or in the user's word for it.
bool keepsRole(const Output& out, const Item& item, const schema::Entity& entity, const std::string& role,
               std::string_view ownWords)
{
    const std::string_view given = sourceText(item, "PredefinedType");
    if (given == "USERDEFINED")
        return entity.hasAttribute("PredefinedType") && entity.allows("PredefinedType", "USERDEFINED") &&
               sourceText(item, ownWords) == role;
    return given == role && allowsRole(out, &entity, role);
}

/// An assembly that is not of steel, such as a stair, is an element whatever the options say.
bool isAlwaysElement(const Assembly& assembly)
{
    return !assembly.className.empty();
}

class ElementWriter {
public:
    ElementWriter(Output& out, Site& site, const Supplies& supplies)
        : out_(out), model_(out.model), site_(site), with_(supplies), types_(out), parts_(model_.parts.size()),
          assemblies_(model_.assemblies.size())
    {
    }

    std::vector<WrittenPart> write(const Progress& progress);

private:
    /// Where an element stands: in an assembly, or else in a storey or another place.
    struct Home {
        const Parent& parent;
        Relation relation;
    };
    struct Filling {
        Ref opening;
        const Feature* feature;
    };
    struct Product {
        Ref ref;
        Ref placement;
        const schema::Entity* entity = nullptr;
    };

    Assemblies assemblyForm();
    Home homeOf(Index assembly, const Holder& holder, Index storey) const;
    ElementClass classOf(const Part& part);
    void writeAssembly(const Assembly& assembly, Parent& written);
    Ref writePart(Index index, const Home& home);
    Product writeProduct(const Part& part, Index index, const ElementClass& kind, const Home& home);
    Told describe(const Part& part, const ElementClass& kind, const Body& body, const Types::Type* type,
                  Attributes& attributes);
    void writeSpaces();
    void writeOpening(const Feature& feature, const Product& host);
    void writeFillings();
    void writeHosts();

    Output& out_;
    const Model& model_;
    Site& site_;
    const Supplies& with_;
    Types types_;
    /// Of the parts that do not come from IFC.
    std::map<std::pair<std::string_view, Traits>, ElementClass> classes_;
    std::vector<WrittenPart> parts_;
    /// Those that are elements.
    std::vector<Parent> assemblies_;
    std::vector<Filling> fillings_;
};

std::vector<WrittenPart> ElementWriter::write(const Progress& progress)
{
    writeSpaces();
    const Assemblies form = assemblyForm();
    for (std::size_t i = 0; i < assemblies_.size(); ++i)
        if (form == Assemblies::Element || isAlwaysElement(model_.assemblies[i]))
            out_.attempt(model_.assemblies[i], [&] { writeAssembly(model_.assemblies[i], assemblies_[i]); });
    for (Index i = 0; i < parts_.size(); ++i) {
        progress.advance(i, parts_.size());
        if (const Part& part = model_.parts[i]; !parts_[i].ref)
            out_.attempt(part, [&] { writePart(i, homeOf(part.assembly, part.holder, part.storey)); });
    }
    for (const Part& part : model_.placeholders)
        out_.attempt(
            part, [&] { writeProduct(part, noIndex, classOf(part), homeOf(part.assembly, part.holder, part.storey)); });
    writeFillings();
    writeHosts();
    types_.write(with_.attachments, with_.materials);
    writeGroups(out_, site_, parts_, assemblies_, form, with_.attachments);
    return std::move(parts_);
}

Assemblies ElementWriter::assemblyForm()
{
    const Assemblies asked = out_.settings.assemblies;
    const auto count = std::ranges::count_if(model_.assemblies, std::not_fn(isAlwaysElement));
    if (count == 0)
        return asked;
    if (asked == Assemblies::None)
        out_.report(notice::assembliesLeftOut, count);
    if (asked != Assemblies::Element || out_.since(Schema::Ifc2x2))
        return asked;
    out_.report(notice::assembliesAsGroups);
    return Assemblies::Group;
}

ElementWriter::Home ElementWriter::homeOf(Index assembly, const Holder& holder, Index storey) const
{
    while (assembly != noIndex) {
        if (assemblies_.at(assembly).owner.ref)
            return {assemblies_[assembly], Relation::Aggregates};
        const Assembly& whole = model_.assemblies[assembly];
        if (storey == noIndex)
            storey = whole.storey;
        assembly = whole.parent < assembly ? whole.parent : noIndex;
    }
    return {site_.containerOf(holder, storey), Relation::Contains};
}

ElementClass ElementWriter::classOf(const Part& part)
{
    const Traits traits{.hasLayers = with_.materials.hasLayerUsage(part.makeup),
                        .hasHost = part.host != noIndex,
                        .hasOpenings = !part.features.empty() && with_.forms.of(part).hasOpenings};
    if (isFromIfc(part))
        return ifc::classOf(out_, part, part.className, traits);
    ElementClass& known = classes_[{part.className, traits}];
    if (!known.entity)
        known = ifc::classOf(out_, part, part.className, traits);
    return known;
}

void ElementWriter::writeAssembly(const Assembly& assembly, Parent& written)
{
    const Home home = homeOf(assembly.parent, assembly.holder, assembly.storey);
    if (assembly.part != noIndex) {
        const Part& whole = model_.parts[assembly.part];
        const Ref placement = writePart(assembly.part, home);
        written = {{parts_[assembly.part].ref, whole.guid}, placement, whole.placement.inverse()};
        return;
    }

    constexpr std::array places{"NOTDEFINED", "FACTORY", "SITE"};
    const ElementClass kind =
        isAlwaysElement(assembly)
            ? ifc::classOf(out_, assembly, assembly.className,
                           {.hasLayers = with_.materials.hasLayerUsage(assembly.makeup)})
            : ElementClass{out_.entity("IfcElementAssembly"), out_.entity("IfcElementAssemblyType")};
    Types::Type* const type = types_.typeFor(assembly.type, kind);
    Attributes attributes(out_, *kind.entity, assembly);
    attributes.offer("Tag", out_.label(assembly.mark));
    attributes.offer("AssemblyPlace", Enum{places.at(static_cast<std::size_t>(assembly.place))});
    if (!type && allowsRole(out_, kind.entity, assembly.role))
        attributes.offerRole(assembly.role);
    if (!isFromIfc(assembly))
        attributes.offer("PredefinedType", Enum{"NOTDEFINED"});
    if (type)
        attributes.leaveRoleToType(assembly, sourceText(*type->source, "PredefinedType"), type->entity);

    std::vector<PropertySet> sets;
    if (isFromIfc(assembly))
        sets.push_back(attributes.leftover);
    if (const std::string_view tag = sourceText(assembly, "Tag"); !tag.empty() && tag != assembly.mark)
        addText(sets.emplace_back(PropertySet{"Assembly"}), "Mark", assembly.mark);
    if (kind.isStandIn)
        addText(sets.emplace_back(PropertySet{"Part"}), "Class", assembly.className);
    if (out_.settings.isEm11 && !isAlwaysElement(assembly))
        addEm11Sets(sets, assembly);
    Ties ties;
    ties.entity = kind.entity;
    ties.role = assembly.role;
    ties.add(out_.membersOf(home.relation, home.parent.owner));
    ties.add(type ? &type->users : nullptr);
    with_.materials.gather(ties, *kind.entity, assembly.material, assembly.makeup);
    with_.attachments.gather(ties, assembly, std::move(sets), type ? type->source : nullptr);

    const Ref placement = out_.placement(out_.axes(home.parent.fromWorld * assembly.placement), home.parent.placement);
    const Ref ref =
        out_.root(Name::of(kind.entity->name()), identityOr(assembly, kind.isStandIn ? assembly.className : ""),
                  attributes.take(), {{"ObjectPlacement", placement}});
    ties.join(ref);
    written = {{ref, assembly.guid}, placement, assembly.placement.inverse()};
}

/// Returns its placement.
Ref ElementWriter::writePart(Index index, const Home& home)
{
    const Part& part = model_.parts[index];
    const Product product = writeProduct(part, index, classOf(part), home);
    parts_[index] = {product.ref, product.entity};
    if (with_.forms.of(part).hasOpenings)
        for (const Feature& feature : part.features)
            out_.attempt(feature, [&] { writeOpening(feature, product); });
    return product.placement;
}

/// Offers the model's values for the attributes that the source has not given.
Told ElementWriter::describe(const Part& part, const ElementClass& kind, const Body& body, const Types::Type* type,
                             Attributes& attributes)
{
    const std::string_view tag = sourceText(part, "Tag");
    Told told{isFromIfc(part) ? sourceText(part, "Description") : part.sectionName, tag.empty() ? part.mark : tag};
    if (told.description.empty())
        told.description = part.description;
    attributes.offer("Tag", out_.label(told.mark));

    // A proxy's ObjectType is read back as its class, so a true proxy must not have its type's name there.
    const bool isProxy = kind.entity->is("IfcBuildingElementProxy");
    const std::string_view objectType = sourceText(part, "ObjectType");
    if (isProxy && (kind.isStandIn || !isFromIfc(part)))
        attributes.offer("ObjectType", out_.label(part.className));
    else if (!isFromIfc(part))
        attributes.offer("ObjectType", out_.label(part.typeName));
    told.hasClass = isProxy ? objectType.empty() || objectType == part.className : !kind.isStandIn;

    // An occurrence must not repeat its type's predefined type.
    const bool isRoleOnType = type ? keepsRole(out_, *type->source, *type->entity, part.role, "ElementType")
                                   : body.type && allowsRole(out_, kind.type, part.role);
    const bool isLeftToType =
        type ? attributes.leaveRoleToType(part, sourceText(*type->source, "PredefinedType"), type->entity)
             : isRoleOnType && attributes.leaveRoleToType(part, part.role, kind.type);
    const bool isRoleOnPart = !isRoleOnType && !isLeftToType && allowsRole(out_, kind.entity, part.role);
    if (isRoleOnPart)
        attributes.offerRole(part.role);
    told.hasRole = (isRoleOnType || isRoleOnPart ||
                    (!isLeftToType && keepsRole(out_, part, *kind.entity, part.role, "ObjectType"))) &&
                   !(isProxy && (kind.isStandIn || !isFromIfc(part)));

    if (part.bolt) {
        attributes.offer("NominalDiameter", out_.lengthIfPositive(part.bolt->diameter));
        attributes.offer("NominalLength", out_.lengthIfPositive(part.bolt->length));
    }
    return told;
}

/// `index` is noIndex for a space or a placeholder.
ElementWriter::Product ElementWriter::writeProduct(const Part& part, Index index, const ElementClass& kind,
                                                   const Home& home)
{
    const schema::Entity& entity = *kind.entity;
    const Ref axes = out_.axes(home.parent.fromWorld * part.placement);
    Types::Type* const type = types_.typeFor(part.type, kind);
    Body body = with_.bodies.of(part, kind, type);
    with_.annotations.addRepresentations(index, body.representations);

    Attributes attributes(out_, entity, part);
    if (entity.is("IfcSpace"))
        attributes.offer("CompositionType", Enum{"ELEMENT"});
    const Told told = describe(part, kind, body, type, attributes);
    const bool isPlaceholder = index == noIndex && !entity.is("IfcSpace") && !entity.is("IfcVirtualElement");

    std::vector<PropertySet> sets;
    sets.reserve(5);
    addQuantities(sets, out_, part, index == noIndex ? nullptr : with_.blanks[index].get(), entity);
    if (part.bolt)
        sets.push_back(boltFactsOf(model_, part));
    sets.push_back(factsOf(part, told, isPlaceholder));
    if (!entity.is("IfcElement") || entity.is("IfcVirtualElement"))
        addText(sets.back(), "Grade", entryAt(model_.materials, part.material).name);
    sets.push_back(with_.materials.leftoverOf(part.sectionData));
    sets.push_back(with_.annotations.leftoverOf(index));
    sets.push_back(std::move(attributes.leftover));
    if (out_.settings.isEm11 && index != noIndex)
        addEm11Sets(sets, model_, part);

    Ties ties;
    ties.entity = &entity;
    if (told.hasRole)
        ties.role = part.role;
    if (!entity.is("IfcProjectionElement") && !(entity.is("IfcSurfaceFeature") && out_.since(Schema::Ifc4x3)))
        ties.add(out_.membersOf(home.relation, home.parent.owner));
    ties.add(type ? &type->users : body.type ? out_.membersOf(Relation::Types, *body.type) : nullptr);
    with_.materials.gather(ties, entity, part, body.profile);
    with_.attachments.gather(ties, part, std::move(sets), type ? type->source : nullptr);
    if (!with_.forms.of(part).hasOpenings)
        for (const Feature& feature : part.features)
            with_.attachments.gather(ties, feature, {gusset::describe(feature.parameters)});

    const bool needsName = entity.is("IfcBuildingElementProxy") || entity.is("IfcProxy");
    Identity identity = identityOr(part, !needsName               ? ""
                                         : part.className.empty() ? "Part"
                                                                  : std::string_view(part.className));
    identity.description = told.description;
    const Ref shape = out_.productShape(std::move(body.representations));
    const Ref placement = out_.placement(axes, home.parent.placement);
    const Ref ref = out_.root(Name::of(entity.name()), identity, attributes.take(),
                              {{"ObjectPlacement", placement}, {"Representation", shape}});
    ties.join(ref);
    return {ref, placement, &entity};
}

void ElementWriter::writeSpaces()
{
    const ElementClass kind{out_.entity("IfcSpace"), out_.entity("IfcSpaceType")};
    site_.spaces.resize(model_.spaces.size());
    const auto write = [&](std::size_t i) {
        const Part& space = model_.spaces[i];
        out_.attempt(space, [&] {
            const Product written = writeProduct(space, noIndex, kind,
                                                 {site_.containerOf(space.holder, space.storey), Relation::Aggregates});
            site_.spaces[i] = {{written.ref, space.guid}, written.placement, space.placement.inverse()};
        });
    };
    // Those within other spaces come last.
    for (const bool isInner : {false, true})
        for (std::size_t i = 0; i < model_.spaces.size(); ++i)
            if ((model_.spaces[i].holder.kind == Holder::Kind::Space) == isInner)
                write(i);
}

void ElementWriter::writeOpening(const Feature& feature, const Product& host)
{
    const Items tool = with_.bodies.of(feature);
    const schema::Entity& entity = sourceEntityOr(out_, feature, "IfcFeatureElementSubtraction", "IfcOpeningElement");
    Attributes attributes(out_, entity, feature);
    if (!isFromIfc(feature))
        attributes.offer("PredefinedType", Enum{"OPENING"});
    const Ref shape =
        tool.refs.empty()
            ? Ref()
            : out_.productShape({out_.representation("IfcShapeRepresentation", "Body", tool.type, tool.refs)});
    const Ref opening =
        out_.root(Name::of(entity.name()), identityOr(feature, isFromIfc(feature) ? "" : kindName(feature.parameters)),
                  attributes.take(),
                  {{"ObjectPlacement", out_.placement(out_.origin(), host.placement)}, {"Representation", shape}});
    out_.root("IfcRelVoidsElement", {deriveGuid(feature.guid, "IfcRelVoidsElement")},
              {{"RelatingBuildingElement", host.ref}, {"RelatedOpeningElement", opening}});
    std::vector<PropertySet> sets;
    sets.reserve(2);
    sets.push_back(gusset::describe(feature.parameters));
    sets.push_back(std::move(attributes.leftover));
    if (out_.settings.isEm11)
        addEm11Sets(sets, feature);
    with_.attachments.attach(opening, feature, std::move(sets), &entity);
    if (feature.filling != noIndex && entity.is("IfcOpeningElement"))
        fillings_.push_back({opening, &feature});
}

void ElementWriter::writeFillings()
{
    // An element fills one opening at most, and in IFC2x only a building element does.
    std::unordered_set<Index> used;
    for (const auto& [opening, feature] : fillings_) {
        const WrittenPart& filling = entryAt(parts_, feature->filling);
        if (filling.ref && (out_.since(Schema::Ifc2x2) || filling.entity->is("IfcBuildingElement")) &&
            used.insert(feature->filling).second)
            out_.root("IfcRelFillsElement", {deriveGuid(feature->guid, "IfcRelFillsElement")},
                      {{"RelatingOpeningElement", opening}, {"RelatedBuildingElement", filling.ref}});
    }
}

void ElementWriter::writeHosts()
{
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const Part& part = model_.parts[i];
        const Ref host = entryAt(parts_, part.host).ref;
        if (!host || !parts_[i].ref)
            continue;
        if (parts_[i].entity->is("IfcProjectionElement"))
            out_.root("IfcRelProjectsElement", {deriveGuid(part.guid, "IfcRelProjectsElement")},
                      {{"RelatingElement", host}, {"RelatedFeatureElement", parts_[i].ref}});
        else if (parts_[i].entity->is("IfcSurfaceFeature") && out_.since(Schema::Ifc4x3))
            out_.root("IfcRelAdheresToElement", {deriveGuid(part.guid, "IfcRelAdheresToElement")},
                      {{"RelatingElement", host}, {"RelatedSurfaceFeatures", Datum::list({parts_[i].ref})}});
    }
}

} // namespace

std::vector<WrittenPart> writeElements(Output& out, Site& site, const Supplies& supplies, const Progress& progress)
{
    return ElementWriter(out, site, supplies).write(progress);
}

} // namespace gusset::ifc
