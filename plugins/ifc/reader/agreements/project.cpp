// The project's units, contexts and place on the map.
#include "core/model/unit_sizes.h"
#include "plugins/ifc/reader/agreements/audit.h"
#include "plugins/ifc/reader/units.h"
#include "plugins/ifc/standard/identifiers.h"

#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace gusset::ifc_reader::agreements {
namespace {

struct StandardUnit {
    std::string_view type;
    std::string_view name;
    /// In SI units.
    double size;
};

// As the documentation of IfcConversionBasedUnit has them, rounded where it rounds.
constexpr auto standardUnits = std::to_array<StandardUnit>({
    {"LENGTHUNIT", "inch", 0.0254},
    {"LENGTHUNIT", "foot", 0.3048},
    {"LENGTHUNIT", "us survey foot", 1200.0 / 3937},
    {"LENGTHUNIT", "yard", 0.9144},
    {"LENGTHUNIT", "mile", 1609.344},
    {"AREAUNIT", "square inch", 0.0254 * 0.0254},
    {"AREAUNIT", "square foot", 0.3048 * 0.3048},
    {"AREAUNIT", "square yard", 0.9144 * 0.9144},
    {"AREAUNIT", "acre", 4046.873},
    {"AREAUNIT", "square mile", 1609.344 * 1609.344},
    {"VOLUMEUNIT", "cubic inch", 0.0254 * 0.0254 * 0.0254},
    {"VOLUMEUNIT", "cubic foot", 0.3048 * 0.3048 * 0.3048},
    {"VOLUMEUNIT", "cubic yard", 0.9144 * 0.9144 * 0.9144},
    {"VOLUMEUNIT", "litre", 1e-3},
    {"VOLUMEUNIT", "fluid ounce uk", 28.4130625e-6},
    {"VOLUMEUNIT", "fluid ounce us", 29.57353e-6},
    {"VOLUMEUNIT", "pint uk", 0.568e-3},
    {"VOLUMEUNIT", "pint us", 0.4731765e-3},
    {"VOLUMEUNIT", "gallon uk", 4.546e-3},
    {"VOLUMEUNIT", "gallon us", 3.785412e-3},
    {"PLANEANGLEUNIT", "degree", pi / 180},
    {"MASSUNIT", "ounce", kilogramsPerPound / 16},
    {"MASSUNIT", "pound", kilogramsPerPound},
    {"MASSUNIT", "ton uk", kilogramsPerPound * 2240},
    {"MASSUNIT", "ton us", kilogramsPerPound * 2000},
    {"FORCEUNIT", "lbf", 4.4482216153},
    {"FORCEUNIT", "kip", 4448.2216153},
    {"PRESSUREUNIT", "psi", 6894.7572932},
    {"PRESSUREUNIT", "ksi", 6894757.2932},
    {"TIMEUNIT", "minute", 60},
    {"TIMEUNIT", "hour", 3600},
    {"TIMEUNIT", "day", 86400},
    {"ENERGYUNIT", "btu", 1055.056},
});

void checkUnit(const Audit& audit, const Instance& unit)
{
    static const std::map<std::string, std::string_view> bases{{"LENGTHUNIT", "METRE"},
                                                               {"AREAUNIT", "SQUARE_METRE"},
                                                               {"VOLUMEUNIT", "CUBIC_METRE"},
                                                               {"PLANEANGLEUNIT", "RADIAN"}};
    const std::string type = unit["UnitType"].enumeration();
    const std::string name = unit["Name"].text();
    const auto* standard = std::ranges::find_if(
        standardUnits, [&](const StandardUnit& known) { return known.type == type && known.name == lowerCase(name); });
    const auto base = bases.find(type);
    if (standard == standardUnits.end() && base != bases.end())
        audit.add(broken::unitName, unit, name);

    const Instance given = unit["ConversionFactor"].instance()["UnitComponent"].instance();
    if (!given.is("IfcSIUnit") || (base != bases.end() && given["Name"].enumeration() != base->second) ||
        (standard != standardUnits.end() && std::abs(sizeInSi(unit) / standard->size - 1) > 1e-6))
        audit.add(broken::unitSize, unit, name);
}

void checkContexts(const Audit& audit)
{
    audit.each(audit.isIfc4() ? Name("IfcContext") : Name("IfcProject"), [&](const Instance& project) {
        const Value contexts = project["RepresentationContexts"];
        if (contexts.size() == 0)
            audit.add(broken::context, project, "RepresentationContexts");
        for (const Value reference : contexts) {
            const Instance context = reference.instance();
            if (!context.is("IfcGeometricRepresentationContext"))
                audit.add(broken::context, context, "IfcGeometricRepresentationContext");
            else if (!isAmong(context["ContextType"].text(), {"Model", "Plan", "NotDefined"}))
                audit.add(broken::context, context, "ContextType");
        }
    });
    if (!audit.isIfc4())
        return;
    std::set<std::uint64_t> parents;
    audit.each("IfcGeometricRepresentationSubContext", [&](const Instance& context) {
        parents.insert(context["ParentContext"].referenceId());
        if (!ifc_standard::isStandardIdentifier(audit.file.dictionary(), context["ContextIdentifier"].text()))
            audit.add(broken::context, context, "ContextIdentifier");
    });
    audit.each("IfcGeometricRepresentationContext", [&](const Instance& context) {
        if (!context.is("IfcGeometricRepresentationSubContext") && !parents.contains(context.id()))
            audit.add(broken::context, context, "IfcGeometricRepresentationSubContext");
    });
}

/// All that it says but its source, such that equal operations give equal texts.
std::string meaningOf(const Audit& audit, const Instance& operation)
{
    std::string text(operation.typeName());
    const schema::Entity* entity = audit.file.dictionary().entity(Name::of(text));
    if (!entity)
        return text;
    for (const schema::Attribute* attribute : entity->attributes()) {
        const Value value = operation[attribute->name];
        if (value.untyped().kind() == Value::Kind::Real) {
            const double number = value.real() + 0.0;
            text.append(reinterpret_cast<const char*>(&number), sizeof number);
        } else if (attribute->name != Name("SourceCRS")) {
            text.append(value.spelling()).append(",");
        }
    }
    return text;
}

void checkMapOfIfc4x3(const Audit& audit)
{
    std::map<std::uint64_t, std::string> operations;
    audit.each("IfcCoordinateOperation", [&](const Instance& operation) {
        operations[operation["SourceCRS"].referenceId()] = meaningOf(audit, operation);
        for (const Name coordinate : {Name("FirstCoordinate"), Name("SecondCoordinate")})
            if (const Value value = operation.find(coordinate);
                value && !isAmong(upperCase(value.typeName()), {"IFCLENGTHMEASURE", "IFCPLANEANGLEMEASURE"}))
                audit.add(broken::map, operation, coordinate.text());
    });
    std::optional<std::string> first;
    audit.each("IfcGeometricRepresentationContext", [&](const Instance& context) {
        if (context.is("IfcGeometricRepresentationSubContext"))
            return;
        if (!first)
            first = operations[context.id()];
        else if (*first != operations[context.id()])
            audit.add(broken::map, context, "HasCoordinateOperation");
    });

    std::set<std::uint64_t> spelledOut;
    audit.each("IfcWellKnownText",
               [&](const Instance& text) { spelledOut.insert(text["CoordinateReferenceSystem"].referenceId()); });
    audit.each("IfcCoordinateReferenceSystem", [&](const Instance& system) {
        const std::string name = system["Name"].text();
        if (spelledOut.contains(system.id()) ? name != "WKT" : !name.starts_with("EPSG:"))
            audit.add(broken::map, system, std::string(system.typeName()) + ".Name");
    });
}

} // namespace

void checkProject(const Audit& audit)
{
    if (audit.file.all("IfcProject").empty())
        audit.report.add(broken::noProject, {});
    std::set<std::uint64_t> assignments;
    audit.each("IfcProject", [&](const Instance& project) {
        if (const Value units = project["UnitsInContext"]; units && assignments.insert(units.referenceId()).second)
            for (const Value unit : units.instance()["Units"])
                if (unit.instance().is("IfcConversionBasedUnit"))
                    checkUnit(audit, unit.instance());
    });
    audit.each("IfcRelDeclares", [&](const Instance& relation) {
        if (!relation["RelatingContext"].instance().is("IfcProject"))
            return;
        for (const Value reference : relation["RelatedDefinitions"])
            if (const Instance declared = reference.instance();
                !isAny(declared, {"IfcTypeObject", "IfcGroup", "IfcActor", "IfcControl", "IfcProcess", "IfcResource",
                                  "IfcProjectLibrary", "IfcPropertySetTemplate"}))
                audit.add(broken::declared, declared, declared.typeName());
    });
    checkContexts(audit);
    if (audit.isIfc4() && audit.file.all("IfcCoordinateReferenceSystem").empty())
        if (const auto facilities = audit.file.all(audit.isIfc4x3() ? Name("IfcFacility") : Name("IfcBuilding"));
            !facilities.empty())
            audit.add(broken::noMap, facilities.front());
    if (audit.isIfc4x3())
        checkMapOfIfc4x3(audit);
}

} // namespace gusset::ifc_reader::agreements
