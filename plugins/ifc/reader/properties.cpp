#include "plugins/ifc/reader/properties.h"

namespace gusset::ifc_reader {
namespace {

constexpr std::size_t maxProperties = 10'000;

/// `type` is that of the attribute, for a value that does not name its own.
PropertyValue readValue(const Value& value, Name type, const Value& unit, const Units& units)
{
    if (!value.typeName().empty())
        type = Name::of(value.typeName());
    switch (value.untyped().kind()) {
    case Value::Kind::String:
        return value.text();
    case Value::Kind::Integer:
        if (units.convert(1, type).measure == Measure::Number)
            return value.integer();
        [[fallthrough]];
    case Value::Kind::Real:
        return units.property(value.real(), type, unit);
    case Value::Kind::Enumeration:
        if (const std::string item = value.enumeration(); item != "T" && item != "F")
            return item == "U" ? PropertyValue() : item;
        return value.isEnumeration("T");
    case Value::Kind::List: {
        std::vector<std::string> items;
        for (const Value item : value.untyped())
            if (item.untyped().kind() != Value::Kind::List)
                items.push_back(displayText(readValue(item, type, unit, units)));
        return join(items, ", ");
    }
    default:
        return {};
    }
}

/// The model has no lists: several values become one text.
PropertyValue readValues(const Value& list, const Value& unit, const Units& units)
{
    if (list.size() == 0)
        return {};
    return readValue(list.size() == 1 ? *list.begin() : list, "", unit, units);
}

PropertyValue readQuantity(const Instance& quantity, const Units& units)
{
    static constexpr auto kinds = std::to_array<std::array<Name, 2>>({
        {"LengthValue", "IfcLengthMeasure"},
        {"WeightValue", "IfcMassMeasure"},
        {"AreaValue", "IfcAreaMeasure"},
        {"VolumeValue", "IfcVolumeMeasure"},
        {"CountValue", "IfcCountMeasure"},
        {"TimeValue", "IfcTimeMeasure"},
        {"NumberValue", "IfcNumericMeasure"},
    });
    for (const auto& [attribute, type] : kinds)
        if (const Value value = quantity.find(attribute))
            return readValue(value, type, quantity["Unit"], units);
    return {};
}

class PropertyList {
public:
    PropertyList(const Units& units, Remarks& remarks) : units_(units), remarks_(remarks) {}

    /// The members of a complex property are named after it, as in "Layer.Width".
    void addAll(const Value& list, const std::string& prefix = {}, int depth = 0)
    {
        for (const Value reference : list) {
            try {
                add(reference.instance(), prefix, depth);
            } catch (const BadData& fault) {
                if (depth > 0)
                    throw;
                remarks_.add(notices::badData, fault.what());
            }
        }
    }

    std::vector<Property> properties;

private:
    void add(const Instance& property, const std::string& prefix, int depth)
    {
        checkNesting(property, depth);
        checkExpansion(property, ++visited_, maxProperties);
        std::string name = prefix + property["Name"].text();
        const auto put = [&](const char* suffix, PropertyValue value) {
            const Value description = property.find("Description");
            properties.push_back(
                {name + suffix, std::move(value), (description ? description : property.find("Specification")).text()});
        };
        const Value unit = property.find("Unit");
        if (property.is("IfcPropertySingleValue")) {
            put("", readValue(property["NominalValue"], "", unit, units_));
        } else if (property.is("IfcPhysicalQuantity") && !property.is("IfcPhysicalComplexQuantity")) {
            put("", readQuantity(property, units_));
        } else if (property.is("IfcPropertyEnumeratedValue")) {
            const Value choices = property["EnumerationReference"];
            put("", readValues(property["EnumerationValues"], choices ? choices.instance()["Unit"] : unit, units_));
        } else if (property.is("IfcPropertyListValue")) {
            put("", readValues(property["ListValues"], unit, units_));
        } else if (property.is("IfcPropertyBoundedValue")) {
            for (const auto& [attribute, suffix] : bounds)
                if (const Value value = property.find(attribute))
                    put(suffix, readValue(value, "", unit, units_));
        } else if (property.is("IfcPropertyTableValue")) {
            put(".Defining", readValues(property["DefiningValues"], property["DefiningUnit"], units_));
            put(".Defined", readValues(property["DefinedValues"], property["DefinedUnit"], units_));
        } else if (property.is("IfcPropertyReferenceValue")) {
            const Value target = property["PropertyReference"];
            put("", target ? readValue(target.instance().find("Name"), "", unit, units_) : PropertyValue());
        } else {
            addAll(property.is("IfcComplexProperty") ? property["HasProperties"] : property["HasQuantities"],
                   name + ".", depth + 1);
        }
    }

    struct Bound {
        Name attribute;
        const char* suffix;
    };
    static constexpr std::array<Bound, 3> bounds{
        {{"SetPointValue", ""}, {"LowerBoundValue", ".Lower"}, {"UpperBoundValue", ".Upper"}}};
    const Units& units_;
    Remarks& remarks_;
    std::size_t visited_ = 0;
};

/// Whether the attribute says what a set is and what it is about, and so is none of its properties.
bool identifiesSet(const schema::Attribute& attribute)
{
    return attribute.name == Name("GlobalId") || attribute.name == Name("Name") ||
           attribute.name == Name("Description") || attribute.name == Name("ProfileName");
}

/// Drops the prefix of one of Gusset's sets, or of the two that NIST's translator wrote for the same purpose.
void nameSet(PropertySet& set, const std::string& name)
{
    constexpr std::string_view own = "CIS2_Pset_";
    constexpr std::string_view nist = "PSet_";
    const bool isNists = name == "PSet_Cutout" || name == "PSet_Camber";
    set.isForeign = !isNists && !name.starts_with(own);
    set.name = name.substr(set.isForeign ? 0 : isNists ? nist.size() : own.size());
}

/// A part has one material, so the others of a layered or a mixed one are kept as properties.
PropertySet describeIngredients(const Instance& definition, const Units& units)
{
    PropertySet set{"Materials"};
    int count = 0;
    for (const Instance& ingredient : ingredientsOf(definition)) {
        const std::string number = toText(++count);
        const auto material = materialOf(ingredient);
        set.properties.push_back({"Material" + number, material ? (*material)["Name"].text() : std::string()});
        if (const Value thickness = ingredient.find("LayerThickness"))
            set.properties.push_back({"Thickness" + number, Quantity{units.length(thickness), Measure::Length}});
    }
    return set;
}

} // namespace

std::vector<Property> Properties::listOf(const Instance& definition, Remarks& remarks) const
{
    static constexpr std::array<Name, 4> lists{"HasProperties", "Quantities", "Properties", "ExtendedProperties"};
    PropertyList list(units_, remarks);
    for (const Name attribute : lists)
        if (const Value members = definition.find(attribute)) {
            list.addAll(members);
            return std::move(list.properties);
        }
    // A predefined set has its properties as attributes.
    const schema::Entity* entity = file_.dictionary().entity(Name::of(definition.typeName()));
    if (!entity)
        rejectKind(definition);
    for (const schema::Attribute* attribute : entity->attributes()) {
        if (identifiesSet(*attribute) || attribute->type->kind == schema::Type::Kind::List)
            continue;
        PropertyValue value =
            readValue(definition[attribute->name], Name::of(attribute->type->name), definition.find("Unit"), units_);
        if (value.index() != 0)
            list.properties.push_back({std::string(attribute->name.text()), std::move(value)});
    }
    return std::move(list.properties);
}

const ReadSet& Properties::read(const Instance& definition) const
{
    return sets_.get(definition, [&] {
        ReadSet read;
        PropertySet set;
        if (definition.is("IfcPropertySetDefinition")) {
            const std::string name = definition["Name"].text();
            nameSet(set, name.empty() ? std::string(definition.typeName()) : name);
            set.isQuantities = definition.is("IfcElementQuantity");
            set.properties = listOf(definition, read.remarks);
        } else {
            set = describeIngredients(definition, units_);
        }
        read.clues = cluesIn(set);
        if (!holdsOnlyFacts(set))
            read.set = std::make_shared<const PropertySet>(std::move(set));
        return read;
    });
}

std::vector<Instance> ingredientsOf(const Instance& definition)
{
    if (definition.is("IfcMaterial"))
        return {definition};
    static constexpr std::array<Name, 4> lists{"MaterialLayers", "MaterialProfiles", "MaterialConstituents",
                                               "Materials"};
    const Value layers = definition.find("ForLayerSet");
    const Value used = layers ? layers : definition.find("ForProfileSet");
    const Instance set = used ? used.instance() : definition;
    std::vector<Instance> ingredients;
    for (const Name list : lists)
        for (const Value ingredient : set.find(list))
            ingredients.push_back(ingredient.instance());
    if (ingredients.empty())
        ingredients.push_back(set);
    return ingredients;
}

std::optional<Instance> materialOf(const Instance& ingredient)
{
    if (ingredient.is("IfcMaterial"))
        return ingredient;
    const Value material = ingredient.find("Material");
    return material ? std::optional(material.instance("IfcMaterial")) : std::nullopt;
}

} // namespace gusset::ifc_reader
