#include "plugins/ifc/mapping/materials.h"

#include "plugins/ifc/mapping/profiles.h"
#include "plugins/ifc/mapping/properties.h"
#include "plugins/ifc/mapping/styles.h"
#include "plugins/ifc/mapping/values.h"

namespace gusset::ifc {
namespace {

struct StandardProperty {
    /// Its property set from IFC4 on.
    std::string_view set;
    std::string_view name;
    Measure measure;
    bool isPositive = false;
};

constexpr std::string_view mechanical = "Pset_MaterialMechanical";
constexpr std::string_view steel = "Pset_MaterialSteel";
constexpr std::string_view common = "Pset_MaterialCommon";
constexpr std::string_view profileMechanical = "Pset_ProfileMechanical";

constexpr auto standardProperties = std::to_array<StandardProperty>({
    {mechanical, "YoungModulus", Measure::Elasticity},
    {mechanical, "ShearModulus", Measure::Elasticity},
    {mechanical, "PoissonRatio", Measure::Ratio, true},
    {mechanical, "ThermalExpansionCoefficient", Measure::ThermalExpansion},
    {steel, "YieldStress", Measure::Pressure},
    {steel, "UltimateStress", Measure::Pressure},
    {common, "MassDensity", Measure::Density},
    {profileMechanical, "MassPerLength", Measure::MassPerLength},
    {profileMechanical, "CrossSectionArea", Measure::Area},
    {profileMechanical, "Perimeter", Measure::Length, true},
    {profileMechanical, "MinimumPlateThickness", Measure::Length, true},
    {profileMechanical, "MaximumPlateThickness", Measure::Length, true},
    {profileMechanical, "CentreOfGravityInX", Measure::Length},
    {profileMechanical, "CentreOfGravityInY", Measure::Length},
    {profileMechanical, "ShearCentreY", Measure::Length},
    {profileMechanical, "ShearCentreZ", Measure::Length},
    {profileMechanical, "MomentOfInertiaY", Measure::MomentOfInertia},
    {profileMechanical, "MomentOfInertiaZ", Measure::MomentOfInertia},
    {profileMechanical, "MomentOfInertiaYZ", Measure::MomentOfInertia},
    {profileMechanical, "TorsionalConstantX", Measure::MomentOfInertia},
    {profileMechanical, "WarpingConstant", Measure::WarpingConstant},
    {profileMechanical, "ShearDeformationAreaY", Measure::Area},
    {profileMechanical, "ShearDeformationAreaZ", Measure::Area},
    {profileMechanical, "MaximumSectionModulusY", Measure::SectionModulus},
    {profileMechanical, "MinimumSectionModulusY", Measure::SectionModulus},
    {profileMechanical, "MaximumSectionModulusZ", Measure::SectionModulus},
    {profileMechanical, "MinimumSectionModulusZ", Measure::SectionModulus},
    {profileMechanical, "TorsionalSectionModulus", Measure::SectionModulus},
    {profileMechanical, "ShearAreaY", Measure::Area},
    {profileMechanical, "ShearAreaZ", Measure::Area},
    {profileMechanical, "PlasticShapeFactorY", Measure::Ratio, true},
    {profileMechanical, "PlasticShapeFactorZ", Measure::Ratio, true},
});

/// Sorts a material's or a section's properties into the standard's sets or entities. What is left is Gusset's own.
class PropertySorter {
public:
    PropertySorter(Output& out, const std::vector<Property>& properties) : out_(out), rest_(properties) {}

    const std::vector<Property>& rest() const { return rest_; }

    /// From IFC4 on: the properties of one standard set, written.
    std::vector<Ref> takeSet(std::string_view set)
    {
        std::vector<Ref> written;
        for (const StandardProperty& standard : standardProperties)
            if (const auto value = standard.set == set ? take(standard) : std::nullopt)
                written.push_back(out_.writer.shared(
                    "IfcPropertySingleValue",
                    {{"Name", standard.name}, {"NominalValue", Datum::typed(typeOf(standard), *value)}}));
        return written;
    }

    /// Before IFC4: the attributes of an entity.
    std::vector<Field> takeAttributes(Name entityName)
    {
        std::vector<Field> fields;
        const schema::Entity* entity = out_.entity(entityName);
        for (const StandardProperty& standard : standardProperties) {
            const Name attribute = Name::of(standard.name == "MassPerLength" ? "PhysicalWeight" : standard.name);
            if (const auto value = entity && entity->hasAttribute(attribute) ? take(standard) : std::nullopt)
                fields.push_back({attribute, *value});
        }
        return fields;
    }

private:
    Name typeOf(const StandardProperty& standard) const
    {
        if (!standard.isPositive)
            return valueTypeOf(standard.measure, out_.writer.dictionary());
        return standard.measure == Measure::Length ? Name("IfcPositiveLengthMeasure") : Name("IfcPositiveRatioMeasure");
    }

    /// In the file's units. A value that the standard's property cannot hold stays in the rest.
    std::optional<double> take(const StandardProperty& standard)
    {
        const auto property = std::ranges::find(rest_, standard.name, &Property::name);
        const auto* quantity = property == rest_.end() ? nullptr : std::get_if<Quantity>(&property->value);
        if (!quantity)
            return {};
        const double value = out_.units.convert(quantity->value, standard.measure);
        const bool needsSign = standard.isPositive || standard.measure == Measure::Area ||
                               standard.measure == Measure::Elasticity || standard.measure == Measure::Pressure;
        if (needsSign && !(value > 0))
            return {};
        // The standard's form has no room for a description, so such a property stands in Gusset's own set too.
        if (property->description.empty())
            rest_.erase(property);
        return value;
    }

    Output& out_;
    std::vector<Property> rest_;
};

/// An IfcMaterialProperties or an IfcProfileProperties, as IFC4 has them.
void writeSet(Output& out, Name entity, const Field& owner, std::string_view name, const std::vector<Ref>& properties)
{
    if (!properties.empty())
        out.writer.add(entity, {{"Name", name}, {"Properties", Datum::list(properties)}, owner});
}

void writeMaterialProperties(Output& out, Ref written, const Material& material)
{
    const Field owner{"Material", written};
    PropertySorter sorter(out, material.properties);
    if (out.since(Schema::Ifc4)) {
        for (const std::string_view set : {mechanical, steel, common})
            writeSet(out, "IfcMaterialProperties", owner, set, sorter.takeSet(set));
        writeSet(out, "IfcMaterialProperties", owner, ownSetName("Material"), writeProperties(out, sorter.rest()));
        return;
    }
    for (const Name entity : {Name("IfcMechanicalSteelMaterialProperties"), Name("IfcGeneralMaterialProperties")})
        if (std::vector<Field> fields = sorter.takeAttributes(entity); !fields.empty()) {
            fields.push_back(owner);
            out.writer.add(entity, fields);
        }
    PropertySet rest{.properties = sorter.rest()};
    addText(rest, "Description", material.description);
    addText(rest, "Category", material.category);
    if (!rest.properties.empty())
        out.writer.add("IfcExtendedMaterialProperties",
                       {owner,
                        {"Name", ownSetName("Material")},
                        {"ExtendedProperties", Datum::list(writeProperties(out, rest.properties))}});
}

void writeAppearance(Output& out, Ref material, const Colour& colour)
{
    const std::array styled{applyStyle(out, {}, writeSurfaceStyle(out, colour))};
    const Ref representation = out.representation("IfcStyledRepresentation", "Body", "Material", styled);
    out.writer.add("IfcMaterialDefinitionRepresentation",
                   {{"Representations", Datum::list({representation})}, {"RepresentedMaterial", material}});
}

/// Before IFC4 a membrane, which has no thickness, is no layer.
bool isLayer(const Output& out, const Ingredient& layer)
{
    return out.lengthIfPositive(layer.thickness) || (layer.thickness == 0 && out.since(Schema::Ifc4));
}

/// All that tells one makeup from another, but for its usage.
std::string contentOf(const Makeup& makeup)
{
    std::string content = "makeup\n" + toText(static_cast<int>(makeup.kind)) + makeup.name;
    for (const Ingredient& ingredient : makeup.ingredients)
        content += '\n' + toText(ingredient.material) + ' ' + toText(ingredient.thickness * 1e3) +
                   (ingredient.isVentilated ? '+' : ' ') + ingredient.name;
    return content;
}

} // namespace

Materials::Materials(Output& out) : out_(out), makeups_(out.model.makeups.size())
{
    for (const Material& material : out.model.materials)
        materials_.push_back(writeMaterial(material));
}

Owner Materials::writeMaterial(const Material& material)
{
    const Ref written = out_.writer.add("IfcMaterial", {{"Name", out_.label(material.name)},
                                                        ifPresent("Description", material.description),
                                                        ifPresent("Category", out_.label(material.category))});
    if (material.colour && out_.since(Schema::Ifc2x3))
        writeAppearance(out_, written, *material.colour);
    out_.attempt({.name = material.name, .source = material.source},
                 [&] { writeMaterialProperties(out_, written, material); });
    return {written, out_.guidFor("material\n" + material.name)};
}

bool Materials::isLayered(const Makeup& makeup) const
{
    const auto isWritten = [&](const Ingredient& layer) { return isLayer(out_, layer); };
    return makeup.kind == Makeup::Kind::Layers && std::ranges::any_of(makeup.ingredients, isWritten);
}

bool Materials::hasLayerUsage(Index index) const
{
    const Makeup& makeup = entryAt(out_.model.makeups, index);
    return makeup.usage && isLayered(makeup);
}

Ref Materials::writeMixture(const Makeup& makeup)
{
    step::Writer& writer = out_.writer;
    const bool hasLayers = isLayered(makeup);
    const bool hasConstituents = !hasLayers && out_.since(Schema::Ifc4);
    std::vector<Ref> items;
    for (const Ingredient& ingredient : makeup.ingredients) {
        const Ref material = entryAt(materials_, ingredient.material).ref;
        const Field name = ifPresent("Name", out_.label(ingredient.name));
        if (hasLayers && !isLayer(out_, ingredient))
            out_.reportOnce(notice::thinLayer, makeup.name, out_.schemaName(),
                            entryAt(out_.model.materials, ingredient.material).name);
        else if (hasLayers)
            items.push_back(writer.add("IfcMaterialLayer", {{"Material", material},
                                                            {"LayerThickness", out_.units.length(ingredient.thickness)},
                                                            {"IsVentilated", ingredient.isVentilated ? true : Datum()},
                                                            name}));
        else if (material)
            items.push_back(hasConstituents ? writer.add("IfcMaterialConstituent", {name, {"Material", material}})
                                            : material);
    }
    if (items.empty())
        return {};
    if (hasLayers)
        return writer.add("IfcMaterialLayerSet",
                          {{"MaterialLayers", Datum::list(items)}, {"LayerSetName", out_.label(makeup.name)}});
    if (hasConstituents)
        return writer.add("IfcMaterialConstituentSet",
                          {{"Name", out_.label(makeup.name)}, {"MaterialConstituents", Datum::list(items)}});
    if (makeup.kind != Makeup::Kind::List)
        out_.reportOnce(notice::materialsAsList, makeup.name, out_.schemaName());
    return writer.add("IfcMaterialList", {{"Materials", Datum::list(items)}});
}

const Owner& Materials::makeupOf(Index index, bool isUsed)
{
    const Makeup& makeup = out_.model.makeups.at(index);
    const auto [entry, isNew] = mixtures_.try_emplace(contentOf(makeup));
    if (isNew)
        entry->second = {writeMixture(makeup), out_.guidFor(entry->first)};
    if (!isUsed || !hasLayerUsage(index))
        return entry->second;
    Owner& usage = makeups_[index];
    constexpr std::array axes{"AXIS1", "AXIS2", "AXIS3"};
    if (!usage.ref)
        usage = {out_.writer.add("IfcMaterialLayerSetUsage",
                                 {{"ForLayerSet", entry->second.ref},
                                  {"LayerSetDirection", Enum{axes.at(static_cast<std::size_t>(makeup.usage->axis))}},
                                  {"DirectionSense", Enum{makeup.usage->isPositive ? "POSITIVE" : "NEGATIVE"}},
                                  {"OffsetFromReferenceLine", out_.units.length(makeup.usage->offset)}}),
                 out_.guidFor("usage\n" + entry->second.guid)};
    return usage;
}

void Materials::gather(Ties& ties, const schema::Entity& entity, Index material, Index makeup)
{
    const bool isElement = entity.is("IfcElement") && !entity.is("IfcVirtualElement");
    const bool isType = entity.is("IfcElementType") || entity.is("IfcDoorStyle") || entity.is("IfcWindowStyle");
    if (isElement || (isType && out_.since(Schema::Ifc2x3)))
        ties.add(out_.membersOf(Relation::Material,
                                makeup == noIndex ? entryAt(materials_, material) : makeupOf(makeup, isElement)));
}

void Materials::gather(Ties& ties, const schema::Entity& entity, const Part& part, Ref profile)
{
    const SectionData& data = entryAt(out_.model.sectionData, part.sectionData);
    const bool isBare = !part.body && !data.profile.sections.empty();
    if (isBare)
        out_.attempt(part, [&] { profile = writeProfile(out_, data.profile); });
    const std::string& name = part.sectionName.empty() ? data.name : part.sectionName;
    const bool isProfiled = out_.since(Schema::Ifc4) && part.attributes &&
                            part.attributes->name.ends_with("StandardCase") &&
                            (entity.is("IfcBeam") || entity.is("IfcColumn") || entity.is("IfcMember"));
    // From IFC4 on, a section's properties hang on its profile, so a part whose body has none needs one.
    const bool needsProfile = isBare || (!profile && !data.properties.empty() && part.makeup == noIndex);
    if (isProfiled || (needsProfile && out_.since(Schema::Ifc4)))
        ties.add(out_.membersOf(Relation::Material, profileUsage(profile ? profile : writeNamedProfile(out_, name),
                                                                 part.sectionName, part.material, data.cardinalPoint)));
    else
        gather(ties, entity, part.material, part.makeup);
    if (part.sectionData == noIndex)
        return;
    ties.add(usersOf(profileProperties(profile ? profile : writeNamedProfile(out_, name), name, part.sectionData), {}));
}

void Materials::assign(Ref member, const Element& element)
{
    Ref profile;
    if (!element.profile.sections.empty()) {
        Profile named = element.profile;
        if (!element.sectionName.empty())
            named.name = element.sectionName;
        try {
            profile = writeProfile(out_, named);
        } catch (const BadData& fault) {
            out_.report(notice::badBody, fault.what());
        }
    }
    if (!profile && (!element.sectionName.empty() || element.sectionData != noIndex))
        profile = writeNamedProfile(out_, element.sectionName);

    const bool hasUsage = profile && out_.since(Schema::Ifc4);
    out_.relate(Relation::Material,
                hasUsage ? profileUsage(profile, element.sectionName, element.material)
                         : entryAt(materials_, element.material),
                member);
    if (element.isSurface)
        return;
    if (Members* users = usersOf(profileProperties(profile, element.sectionName, element.sectionData), element.localZ))
        users->push_back(member);
}

const Owner& Materials::profileProperties(Ref profile, const std::string& name, Index sectionData)
{
    const auto [entry, isNew] = profileProperties_.try_emplace({profile.id, name, sectionData});
    Owner& written = entry->second;
    if (!isNew)
        return written;
    const SectionData& data = entryAt(out_.model.sectionData, sectionData);
    PropertySorter sorter(out_, data.properties);
    out_.attempt({.name = name, .source = data.source}, [&] {
        const Field owner{"ProfileDefinition", profile};
        if (out_.since(Schema::Ifc4)) {
            writeSet(out_, "IfcProfileProperties", owner, profileMechanical, sorter.takeSet(profileMechanical));
            writeSet(out_, "IfcProfileProperties", owner, ownSetName("Section"), writeProperties(out_, sorter.rest()));
        } else if (out_.since(Schema::Ifc2x2)) {
            std::vector<Field> fields = sorter.takeAttributes("IfcStructuralSteelProfileProperties");
            const Name entity =
                fields.empty() ? Name("IfcGeneralProfileProperties") : Name("IfcStructuralSteelProfileProperties");
            fields.insert(fields.end(), {owner, {"ProfileName", out_.label(name)}});
            written = {out_.writer.add(entity, fields), out_.guidFor("profile\n" + name)};
        }
    });
    return written;
}

PropertySet Materials::leftoverOf(Index sectionData)
{
    if (sectionData == noIndex || out_.since(Schema::Ifc4))
        return {};
    const SectionData& data = out_.model.sectionData.at(sectionData);
    PropertySorter sorter(out_, data.properties);
    sorter.takeAttributes("IfcStructuralSteelProfileProperties");
    PropertySet set{"Section", sorter.rest()};
    if (data.cardinalPoint > 0)
        set.properties.push_back({"ProfileCardinalPoint", std::int64_t{data.cardinalPoint}});
    return set;
}

Members* Materials::usersOf(const Owner& properties, std::optional<Vec3> localZ)
{
    if (!properties.ref)
        return nullptr;
    const Ref orientation = localZ && out_.since(Schema::Ifc2x3) ? out_.direction(*localZ) : Ref();
    const auto [entry, isNew] = profileUses_.try_emplace({properties.ref.id, orientation.id});
    if (isNew) {
        const Vec3 z = localZ.value_or(Vec3());
        entry->second.guid = out_.guidFor(properties.guid + toText(z.x) + ',' + toText(z.y) + ',' + toText(z.z));
    }
    return &entry->second.objects;
}

const Owner& Materials::profileUsage(Ref profile, const std::string& section, Index grade, int cardinalPoint)
{
    Owner& usage = profileUsages_[{profile.id, grade, cardinalPoint}];
    if (usage.ref)
        return usage;
    const std::string_view name = out_.label(section);
    const Owner& material = entryAt(materials_, grade);
    const Ref pair =
        out_.writer.add("IfcMaterialProfile", {{"Name", name}, {"Material", material.ref}, {"Profile", profile}});
    const Ref set =
        out_.writer.add("IfcMaterialProfileSet", {{"Name", name}, {"MaterialProfiles", Datum::list({pair})}});
    return usage = {
               out_.writer.add("IfcMaterialProfileSetUsage",
                               {{"ForProfileSet", set},
                                {"CardinalPoint", cardinalPoint > 0 ? Datum(std::int64_t{cardinalPoint}) : Datum()}}),
               out_.guidFor("profile usage\n" + section + '\n' + material.guid)};
}

void Materials::writeProfileRelations()
{
    for (const auto& [refs, use] : profileUses_)
        if (!use.objects.empty())
            out_.root("IfcRelAssociatesProfileProperties", {use.guid},
                      {{"RelatedObjects", Datum::list(use.objects)},
                       {"RelatingProfileProperties", Ref{refs.first}},
                       ifPresent("ProfileOrientation", Ref{refs.second})});
}

} // namespace gusset::ifc
