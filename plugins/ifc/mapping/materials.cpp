#include "plugins/ifc/mapping/materials.h"

#include "plugins/ifc/mapping/profiles.h"
#include "plugins/ifc/mapping/properties.h"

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
    if (!rest.properties.empty())
        out.writer.add("IfcExtendedMaterialProperties",
                       {owner,
                        {"Name", ownSetName("Material")},
                        {"ExtendedProperties", Datum::list(writeProperties(out, rest.properties))}});
}

} // namespace

Materials::Materials(Output& out) : out_(out)
{
    for (const Material& material : out.model.materials)
        materials_.push_back(writeMaterial(material));
}

Owner Materials::writeMaterial(const Material& material)
{
    const Ref written = out_.writer.add(
        "IfcMaterial", {{"Name", out_.label(material.name)}, ifPresent("Description", material.description)});
    out_.attempt({.name = material.name, .source = material.source},
                 [&] { writeMaterialProperties(out_, written, material); });
    return {written, out_.guidFor("material\n" + material.name)};
}

void Materials::assign(Ref object, const Part& part, Ref profile)
{
    out_.relate(Relation::Material, writtenAt(materials_, part.material), object);
    if (part.sectionData == noIndex)
        return;
    const std::string& name =
        part.sectionName.empty() ? out_.model.sectionData.at(part.sectionData).name : part.sectionName;
    useProfile(object, profileProperties(profile ? profile : writeNamedProfile(out_, name), name, part.sectionData),
               {});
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
    out_.relate(Relation::Material, hasUsage ? profileUsage(profile, element) : writtenAt(materials_, element.material),
                member);
    if (!element.isSurface)
        useProfile(member, profileProperties(profile, element.sectionName, element.sectionData), element.localZ);
}

const Owner& Materials::profileProperties(Ref profile, const std::string& name, Index sectionData)
{
    const auto [entry, isNew] = profileProperties_.try_emplace({profile.id, name, sectionData});
    Owner& written = entry->second;
    if (!isNew)
        return written;
    const SectionData& data = writtenAt(out_.model.sectionData, sectionData);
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
    PropertySorter sorter(out_, out_.model.sectionData.at(sectionData).properties);
    sorter.takeAttributes("IfcStructuralSteelProfileProperties");
    return {"Section", sorter.rest()};
}

void Materials::useProfile(Ref object, const Owner& properties, std::optional<Vec3> localZ)
{
    if (!properties.ref)
        return;
    const Ref orientation = localZ && out_.since(Schema::Ifc2x3) ? out_.direction(*localZ) : Ref();
    const auto [entry, isNew] = profileUses_.try_emplace({properties.ref.id, orientation.id});
    if (isNew) {
        const Vec3 z = localZ.value_or(Vec3());
        entry->second.guid = out_.guidFor(properties.guid + toText(z.x) + ',' + toText(z.y) + ',' + toText(z.z));
    }
    entry->second.objects.push_back(object);
}

const Owner& Materials::profileUsage(Ref profile, const Element& element)
{
    Owner& usage = profileUsages_[{profile.id, element.material}];
    if (usage.ref)
        return usage;
    const std::string_view name = out_.label(element.sectionName);
    const Owner& material = writtenAt(materials_, element.material);
    const Ref pair =
        out_.writer.add("IfcMaterialProfile", {{"Name", name}, {"Material", material.ref}, {"Profile", profile}});
    const Ref set =
        out_.writer.add("IfcMaterialProfileSet", {{"Name", name}, {"MaterialProfiles", Datum::list({pair})}});
    return usage = {out_.writer.add("IfcMaterialProfileSetUsage", {{"ForProfileSet", set}}),
                    out_.guidFor("profile usage\n" + element.sectionName + '\n' + material.guid)};
}

void Materials::writeProfileRelations()
{
    for (const auto& [refs, use] : profileUses_)
        out_.root("IfcRelAssociatesProfileProperties", {use.guid},
                  {{"RelatedObjects", Datum::list(use.objects)},
                   {"RelatingProfileProperties", Ref{refs.first}},
                   ifPresent("ProfileOrientation", Ref{refs.second})});
}

} // namespace gusset::ifc
