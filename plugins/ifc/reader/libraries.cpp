// What items share: materials and their makeups, section properties, documents, classes and types.
#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {
namespace {

std::optional<Colour> colourOfMaterial(const Reading& reading, const Instance& material)
{
    for (const Instance& appearance : reading.relations.all(material, Link::Appearance))
        for (const Value representation : appearance["Representations"])
            for (const Value styled : representation.instance()["Items"])
                if (const auto colour = reading.figures.colourOf(styled.instance()))
                    return colour;
    return std::nullopt;
}

void addProperties(const Reading& reading, const Instance& definition, std::vector<Property>& properties,
                   Report& report)
{
    attempt(report, definition, [&] {
        Remarks remarks;
        overlay(properties, reading.properties.listOf(definition, remarks));
        remarks.tell(report, {definition.source()});
    });
}

/// Before IFC4, Gusset writes a material's description and category among its properties.
void takeText(std::vector<Property>& properties, std::string_view name, std::string& text)
{
    const auto found = std::ranges::find(properties, name, &Property::name);
    if (found == properties.end() || !text.empty())
        return;
    text = displayText(found->value);
    properties.erase(found);
}

void readMaterials(Reading& reading, Report& report)
{
    for (const Instance& instance : reading.file.all("IfcMaterial"))
        attempt(report, instance, [&] {
            Material material{instance["Name"].text(), instance.find("Description").text(), {}, instance.source()};
            for (const Instance& definition : reading.relations.all(instance, Link::Properties))
                addProperties(reading, definition, material.properties, report);
            material.category = instance.find("Category").text();
            takeText(material.properties, "Description", material.description);
            takeText(material.properties, "Category", material.category);
            attempt(report, instance, [&] { material.colour = colourOfMaterial(reading, instance); });
            reading.materials.set(instance, reading.model.materials.size());
            reading.model.materials.push_back(std::move(material));
        });
}

/// What a usage uses; any other definition is itself.
Instance setOf(const Instance& definition)
{
    const Value layers = definition.find("ForLayerSet");
    const Value used = layers ? layers : definition.find("ForProfileSet");
    return used ? used.instance() : definition;
}

/// The layers, profiles, constituents or materials that make up a material definition; an IfcMaterial is its own.
std::vector<Instance> ingredientsOf(const Instance& definition)
{
    static constexpr std::array<Name, 4> lists{"MaterialLayers", "MaterialProfiles", "MaterialConstituents",
                                               "Materials"};
    const Instance set = setOf(definition);
    std::vector<Instance> ingredients;
    for (const Name list : lists)
        for (const Value ingredient : set.find(list))
            ingredients.push_back(ingredient.instance());
    if (ingredients.empty())
        ingredients.push_back(set);
    return ingredients;
}

Ingredient readIngredient(const Reading& reading, const Instance& ingredient)
{
    if (ingredient.is("IfcMaterial"))
        return {reading.materials.of(ingredient)};
    const Value material = ingredient.find("Material");
    return {material ? reading.materials.of(material.instance("IfcMaterial")) : noIndex,
            reading.units.optionalLength(ingredient.find("LayerThickness")), ingredient.find("Name").text(),
            ingredient.find("IsVentilated").logical().value_or(false)};
}

/// Empty for a single material, with or without a profile.
std::optional<Makeup> readMakeup(const Reading& reading, const Instance& definition)
{
    const std::vector<Instance> ingredients = ingredientsOf(definition);
    const Instance& first = ingredients.front();
    if (definition.is("IfcMaterial") || (first.is("IfcMaterialProfile") && ingredients.size() == 1))
        return {};
    Makeup makeup{.kind = first.is("IfcMaterialLayer") ? Makeup::Kind::Layers
                          : first.is("IfcMaterial")    ? Makeup::Kind::List
                                                       : Makeup::Kind::Constituents,
                  .name = textOf(setOf(definition), "LayerSetName", "Name"),
                  .source = definition.source()};
    for (const Instance& ingredient : ingredients)
        makeup.ingredients.push_back(readIngredient(reading, ingredient));
    // This is how IFC4, which deprecates the list, gives one.
    if (makeup.kind == Makeup::Kind::Constituents && makeup.name.empty() &&
        std::ranges::all_of(makeup.ingredients, [](const Ingredient& one) { return one.name.empty(); }))
        makeup.kind = Makeup::Kind::List;
    if (definition.is("IfcMaterialLayerSetUsage")) {
        const Value axis = definition["LayerSetDirection"];
        makeup.usage = {axis.isEnumeration("AXIS1")   ? 0
                        : axis.isEnumeration("AXIS3") ? 2
                                                      : 1,
                        !definition["DirectionSense"].isEnumeration("NEGATIVE"),
                        reading.units.optionalLength(definition["OffsetFromReferenceLine"])};
    }
    return makeup;
}

void readMakeups(Reading& reading, Report& report)
{
    for (const Instance& relation : reading.file.all("IfcRelAssociatesMaterial"))
        attempt(report, relation, [&] {
            const Instance definition = relation["RelatingMaterial"].instance();
            if (auto makeup = reading.makeups.has(definition) ? std::nullopt : readMakeup(reading, definition)) {
                reading.makeups.set(definition, reading.model.makeups.size());
                reading.model.makeups.push_back(std::move(*makeup));
            }
        });
}

/// The several sets of one profile become one.
void readSectionData(Reading& reading, Report& report)
{
    std::vector<SectionData>& all = reading.model.sectionData;
    for (const Instance& instance : reading.file.all("IfcProfileProperties"))
        attempt(report, instance, [&] {
            const Value reference = instance["ProfileDefinition"];
            const Instance profile = reference ? reference.instance() : instance;
            if (!reading.sectionData.has(profile)) {
                const std::string name = instance.find("ProfileName").text();
                all.push_back({name.empty() ? profile.find("ProfileName").text() : name, {}, instance.source()});
                reading.sectionData.set(profile, all.size() - 1);
            }
            const Index position = reading.sectionData.of(profile);
            reading.sectionData.set(instance, position);
            addProperties(reading, instance, all[position].properties, report);
            for (Property& property : all[position].properties)
                if (property.name == "PhysicalWeight") // Its name before IFC4.
                    property.name = "MassPerLength";
        });
}

/// An IfcDocumentReference and the IfcDocumentInformation that it belongs to fill each other's gaps.
DocumentReference readDocument(const Reading& reading, const Instance& instance)
{
    std::vector<Instance> sources{instance};
    if (const Value information = instance.find("ReferencedDocument"))
        sources.push_back(information.instance());
    else if (const auto whole = reading.relations.first(instance, Link::Whole))
        sources.push_back(*whole);
    for (const Value reference : instance.find("DocumentReferences"))
        sources.push_back(reference.instance());

    DocumentReference document{.source = instance.source()};
    const auto fill = [](std::string& field, const std::string& text) { field = field.empty() ? text : field; };
    for (const Instance& source : sources) {
        fill(document.name, source.find("Name").text());
        fill(document.description, source.find("Description").text());
        fill(document.identifier, textOf(source, "Identification", "ItemReference"));
        fill(document.identifier, source.find("DocumentId").text());
        fill(document.location, source.find("Location").text());
    }
    return document;
}

/// The name of the system that a reference belongs to, by way of the classes above it.
std::string systemOf(Instance reference)
{
    for (int depth = 0; depth < maxNesting && !reference.is("IfcClassification"); ++depth) {
        const Value source = reference.find("ReferencedSource");
        if (!source)
            return {};
        reference = source.instance();
    }
    return reference["Name"].text();
}

void readDocuments(Reading& reading, Report& report)
{
    for (const Name entity : std::array<Name, 2>{"IfcRelAssociatesDocument", "IfcRelAssociatesClassification"})
        for (const Instance& relation : reading.file.all(entity))
            attempt(report, relation, [&] {
                const Value classification = relation.find("RelatingClassification");
                const Instance instance = (classification ? classification : relation["RelatingDocument"]).instance();
                if (reading.documents.has(instance))
                    return;
                DocumentReference document = readDocument(reading, instance);
                if (classification)
                    document.classification = systemOf(instance);
                reading.documents.set(instance, reading.model.documents.size());
                reading.model.documents.push_back(std::move(document));
            });
}

MadeOf readMaterialDefinition(const Reading& reading, const Instance& definition)
{
    MadeOf madeOf{.makeup = reading.makeups.of(definition)};
    const std::vector<Instance> ingredients = ingredientsOf(definition);
    double thickest = -1;
    for (const Instance& ingredient : ingredients) {
        if (const Ingredient read = readIngredient(reading, ingredient);
            read.material != noIndex && read.thickness > thickest) {
            thickest = read.thickness;
            madeOf.material = read.material;
        }
    }
    if (const Value profile = ingredients.front().find("Profile"))
        madeOf.profile = profile.instance();
    if (const Value composite = setOf(definition).find("CompositeProfile"))
        madeOf.profile = composite.instance();
    return madeOf;
}

/// A copy of some section properties, or new ones, after `amend`. Members that give the same `change` share it.
template <typename Amend>
Index amendedSection(Reading& reading, Index base, const std::string& name, const std::string& change,
                     const Amend& amend)
{
    const std::tuple key{base, name, change};
    if (const auto known = reading.amendedSections.find(key); known != reading.amendedSections.end())
        return known->second;
    std::vector<SectionData>& all = reading.model.sectionData;
    SectionData data = base == noIndex ? SectionData{name} : all[base];
    amend(data);
    all.push_back(std::move(data));
    return reading.amendedSections[key] = static_cast<Index>(all.size() - 1);
}

void addBareProfile(Reading& reading, const Instance& element, Part& part, Report& report)
{
    const std::optional<Instance> profile = readMadeOf(reading, element).profile;
    // A bare IfcProfileDef has only a name.
    if (!profile || Name::of(profile->typeName()) == Name("IfcProfileDef"))
        return;
    const auto usage = reading.relations.first(element, Link::Material);
    const std::int64_t point = usage && usage->find("CardinalPoint") ? (*usage)["CardinalPoint"].integer() : 0;
    part.sectionData = amendedSection(reading, part.sectionData, (*profile)["ProfileName"].text(),
                                      toText(profile->id()) + ' ' + toText(point), [&](SectionData& data) {
                                          Remarks remarks;
                                          data.profile = reading.figures.profiles().read(*profile, remarks);
                                          remarks.tell(report, subjectOf(part));
                                          data.cardinalPoint =
                                              static_cast<int>(std::clamp<std::int64_t>(point, 0, 1000));
                                      });
}

void readTypes(Reading& reading, Report& report)
{
    for (const Instance& instance : reading.file.all("IfcTypeObject")) {
        PartType type;
        readItem(reading, instance, type, report);
        type.className = classNameOf(instance);
        attempt(report, instance, [&] {
            const MadeOf madeOf = readMadeOf(reading, instance);
            type.material = madeOf.material;
            type.makeup = madeOf.makeup;
        });
        reading.types.set(instance, reading.model.types.size());
        reading.model.types.push_back(std::move(type));
    }
}

} // namespace

void readLibraries(Reading& reading, Report& report)
{
    readMaterials(reading, report);
    readMakeups(reading, report);
    readSectionData(reading, report);
    readDocuments(reading, report);
    readTypes(reading, report);
}

MadeOf readMadeOf(const Reading& reading, const Instance& object)
{
    const auto inherited = [&](Link link) {
        const auto own = reading.relations.first(object, link);
        const auto type = own ? std::nullopt : reading.relations.first(object, Link::Type);
        return type ? reading.relations.first(*type, link) : own;
    };
    MadeOf madeOf;
    if (const auto definition = inherited(Link::Material))
        madeOf = reading.madeOf.get(*definition, [&] { return readMaterialDefinition(reading, *definition); });
    if (const auto relation = inherited(Link::SectionRelation)) {
        madeOf.sectionData = (*relation)["RelatingProfileProperties"].instance();
        if (const Value profile = (*madeOf.sectionData)["ProfileDefinition"])
            madeOf.profile = profile.instance();
    }
    return madeOf;
}

Index withOwnSectionSet(Reading& reading, Item& member, Index sectionData, const std::string& sectionName)
{
    std::vector<Property> rest = takeOwnSet(member, "Section");
    if (rest.empty())
        return sectionData;
    std::string change;
    for (const Property& property : rest)
        change += '\n' + property.name + '=' + displayText(property.value);
    return amendedSection(reading, sectionData, sectionName, change, [&](SectionData& data) {
        if (const auto point = numberIn(rest, "ProfileCardinalPoint"))
            data.cardinalPoint = static_cast<int>(std::clamp(*point, 0.0, 1000.0));
        std::erase_if(rest, [](const Property& property) { return property.name == "ProfileCardinalPoint"; });
        overlay(data.properties, rest);
    });
}

void readPartSections(Reading& reading, const std::vector<Instance>& elements, Report& report)
{
    for (std::size_t i = 0; i < elements.size(); ++i) {
        Part& part = reading.model.parts[i];
        if (!part.body)
            attempt(report, elements[i], [&] { addBareProfile(reading, elements[i], part, report); });
        if (reading.exporter == Exporter::Gusset)
            part.sectionData = withOwnSectionSet(reading, part, part.sectionData, part.sectionName);
    }
}

Index sectionDataOf(const Reading& reading, const MadeOf& madeOf)
{
    return reading.sectionData.of(madeOf.sectionData ? madeOf.sectionData : madeOf.profile);
}

} // namespace gusset::ifc_reader
