// The project's place on the map.
#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {
namespace {

/// From the attributes of an IfcMapConversion and of its system, or the properties that stand for them before IFC4.
/// `mapUnit` is in mm, and 0 where the file gives none.
Georeference georeferenceOf(const std::vector<Property>& conversion, std::vector<Property> system, double mapUnit,
                            const Units& units, Report& report)
{
    const auto number = [&](std::string_view name, double fallback) {
        const Property* property = findProperty(conversion, name);
        const auto* quantity = property ? std::get_if<Quantity>(&property->value) : nullptr;
        const bool isLength = quantity && quantity->measure == Measure::Length;
        return numberIn(conversion, name).value_or(fallback) / (isLength ? units.millimetres() : 1);
    };
    // A scale near 1 is the projection's. One far from it also converts the project's unit to the map's.
    const double scale = number("Scale", 1) > 0 ? number("Scale", 1) : 1;
    const bool converts = std::abs(scale - 1) > 0.01;
    if (mapUnit == 0)
        mapUnit = !converts                                                 ? units.millimetres()
                  : std::abs(units.millimetres() / scale / 1000 - 1) < 0.01 ? 1000
                                                                            : units.millimetres() / scale;
    const double projected = scale * mapUnit / units.millimetres();

    if (converts && std::abs(projected - 1) >= 0.01)
        report.add(notices::mapScale, {}, scale);

    Georeference map{textIn(system, "Name"),
                     Vec3{number("Eastings", 0), number("Northings", 0), number("OrthogonalHeight", 0)} * mapUnit,
                     std::atan2(number("XAxisOrdinate", 0), number("XAxisAbscissa", 1)),
                     std::abs(projected - 1) < 0.01 ? projected
                     : converts                     ? 1
                                                    : scale};
    map.factors = {number("FactorX", 1), number("FactorY", 1), number("FactorZ", 1)};
    std::erase_if(system,
                  [](const Property& property) { return property.name == "Name" || property.name == "MapUnit"; });
    system.push_back({"MapUnit", Quantity{mapUnit, Measure::Length}});
    map.crsAttributes = std::move(system);
    return map;
}

/// An IfcRigidOperation, in the terms of an IfcMapConversion.
std::vector<Property> shiftOf(const Instance& operation)
{
    const Value east = operation["FirstCoordinate"];
    if (Name::of(east.typeName()) == Name("IfcPlaneAngleMeasure"))
        reject(operation, tr("places the model by longitude and latitude, and not on a map"));
    return {{"Eastings", Quantity{east.real()}},
            {"Northings", Quantity{operation["SecondCoordinate"].real()}},
            {"OrthogonalHeight", Quantity{operation["Height"].realOr(0)}}};
}

Georeference readMapConversion(const Reading& reading, const Instance& conversion, Report& report)
{
    const Instance crs = conversion["TargetCRS"].instance();
    const Value unit = crs.find("MapUnit");
    Remarks remarks;
    std::vector<Property> system = reading.properties.attributesOf(crs, remarks)->properties;
    system.push_back({"Name", crs["Name"].text()});
    const std::vector<Property> numbers = conversion.is("IfcRigidOperation")
                                              ? shiftOf(conversion)
                                              : reading.properties.attributesOf(conversion, remarks)->properties;
    remarks.tell(report, {conversion.source()});
    return georeferenceOf(numbers, std::move(system), unit ? 1000 * sizeInSi(unit.instance()) : 0, reading.units,
                          report);
}

/// What Gusset writes of a map conversion where the schema has no attribute for it.
void adoptOwnMapSet(Model& model)
{
    const std::vector<Property> own = model.georeference ? takeOwnSet(model.project, "Map") : std::vector<Property>();
    if (own.empty())
        return;
    if (findProperty(own, "FactorX"))
        model.georeference->factors = vectorIn(own, "Factor");
    for (Property& attribute : model.georeference->crsAttributes)
        if (const double size = numberIn(own, "MillimetresPerUnit").value_or(0);
            attribute.name == "MapUnit" && size > 0)
            attribute.value = Quantity{size, Measure::Length};
}

/// Takes buildingSMART's two sets for IFC2x3 out of the properties of the project or the site.
void adoptMapSets(Reading& reading, Item& item, Report& report)
{
    const auto take = [&](std::string_view name) {
        const auto found = std::ranges::find_if(
            item.properties, [&](const SharedProperties& set) { return lowerCase(set->name) == name; });
        std::optional<std::vector<Property>> properties;
        if (found != item.properties.end()) {
            properties = (*found)->properties;
            item.properties.erase(found);
        }
        return properties;
    };
    const auto conversion = reading.model.georeference ? std::nullopt : take("epset_mapconversion");
    if (!conversion)
        return;
    const std::vector<Property> system = take("epset_projectedcrs").value_or(std::vector<Property>());
    const bool isMetre = upperCase(textIn(system, "MapUnit")).starts_with("MET");
    reading.model.georeference = georeferenceOf(*conversion, system, isMetre ? 1000 : 0, reading.units, report);
}

} // namespace

void readGeoreference(Reading& reading, Report& report)
{
    Model& model = reading.model;
    for (const Instance& conversion : reading.file.all("IfcCoordinateOperation"))
        attempt(report, conversion, [&] {
            const Georeference georeference = readMapConversion(reading, conversion, report);
            model.georeference = model.georeference.value_or(georeference);
        });
    adoptMapSets(reading, model.project, report);
    adoptMapSets(reading, model.site, report);
    adoptOwnMapSet(model);
}

} // namespace gusset::ifc_reader
