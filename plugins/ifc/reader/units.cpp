#include "plugins/ifc/reader/units.h"

#include "core/model/model.h"

#include <array>

namespace gusset::ifc_reader {
namespace {

/// Far beyond any map's coordinates, and far below overflow.
constexpr double farthest = 1e13;

struct KnownMeasure {
    Measure measure;
    Name unitType;
    Name valueType;
};

constexpr auto knownMeasures = std::to_array<KnownMeasure>({
    {Measure::Length, "LENGTHUNIT", "IfcLengthMeasure"},
    {Measure::Length, "LENGTHUNIT", "IfcPositiveLengthMeasure"},
    {Measure::Length, "LENGTHUNIT", "IfcNonNegativeLengthMeasure"},
    {Measure::Area, "AREAUNIT", "IfcAreaMeasure"},
    {Measure::Volume, "VOLUMEUNIT", "IfcVolumeMeasure"},
    {Measure::Angle, "PLANEANGLEUNIT", "IfcPlaneAngleMeasure"},
    {Measure::Angle, "PLANEANGLEUNIT", "IfcPositivePlaneAngleMeasure"},
    {Measure::Ratio, "", "IfcRatioMeasure"},
    {Measure::Ratio, "", "IfcPositiveRatioMeasure"},
    {Measure::Ratio, "", "IfcNormalisedRatioMeasure"},
    {Measure::Mass, "MASSUNIT", "IfcMassMeasure"},
    {Measure::Time, "TIMEUNIT", "IfcTimeMeasure"},
    {Measure::Temperature, "THERMODYNAMICTEMPERATUREUNIT", "IfcThermodynamicTemperatureMeasure"},
    {Measure::Force, "FORCEUNIT", "IfcForceMeasure"},
    {Measure::Moment, "TORQUEUNIT", "IfcTorqueMeasure"},
    {Measure::LineForce, "LINEARFORCEUNIT", "IfcLinearForceMeasure"},
    {Measure::LineMoment, "LINEARMOMENTUNIT", "IfcLinearMomentMeasure"},
    {Measure::Pressure, "PRESSUREUNIT", "IfcPressureMeasure"},
    {Measure::Pressure, "PLANARFORCEUNIT", "IfcPlanarForceMeasure"},
    {Measure::Elasticity, "MODULUSOFELASTICITYUNIT", "IfcModulusOfElasticityMeasure"},
    {Measure::Elasticity, "SHEARMODULUSUNIT", "IfcShearModulusMeasure"},
    {Measure::LinearStiffness, "LINEARSTIFFNESSUNIT", "IfcLinearStiffnessMeasure"},
    {Measure::RotationalStiffness, "ROTATIONALSTIFFNESSUNIT", "IfcRotationalStiffnessMeasure"},
    {Measure::Density, "MASSDENSITYUNIT", "IfcMassDensityMeasure"},
    {Measure::MassPerLength, "MASSPERLENGTHUNIT", "IfcMassPerLengthMeasure"},
    {Measure::ThermalExpansion, "THERMALEXPANSIONCOEFFICIENTUNIT", "IfcThermalExpansionCoefficientMeasure"},
    {Measure::SectionModulus, "SECTIONMODULUSUNIT", "IfcSectionModulusMeasure"},
    {Measure::MomentOfInertia, "MOMENTOFINERTIAUNIT", "IfcMomentOfInertiaMeasure"},
    {Measure::WarpingConstant, "WARPINGCONSTANTUNIT", "IfcWarpingConstantMeasure"},
});

int exponentOf(const Instance& unit)
{
    struct Prefix {
        Name name;
        int exponent;
    };
    static constexpr auto prefixes = std::to_array<Prefix>({{"EXA", 18},
                                                            {"PETA", 15},
                                                            {"TERA", 12},
                                                            {"GIGA", 9},
                                                            {"MEGA", 6},
                                                            {"KILO", 3},
                                                            {"HECTO", 2},
                                                            {"DECA", 1},
                                                            {"DECI", -1},
                                                            {"CENTI", -2},
                                                            {"MILLI", -3},
                                                            {"MICRO", -6},
                                                            {"NANO", -9},
                                                            {"PICO", -12},
                                                            {"FEMTO", -15},
                                                            {"ATTO", -18}});
    const Value prefix = unit["Prefix"];
    if (!prefix)
        return 0;
    for (const auto& [name, exponent] : prefixes)
        if (prefix.isEnumeration(name))
            return exponent;
    reject(unit, tr("has an unknown prefix"));
}

double sizeOfSiUnit(const Instance& unit)
{
    const Value name = unit["Name"];
    const Value type = unit["UnitType"];
    if ((type.isEnumeration("LENGTHUNIT") && !name.isEnumeration("METRE")) ||
        (type.isEnumeration("PLANEANGLEUNIT") && !name.isEnumeration("RADIAN")))
        reject(unit, tr("has no size in SI units"));
    int exponent = exponentOf(unit);
    if (name.isEnumeration("GRAM"))
        exponent -= 3;
    // A prefix belongs to the metre, but ETABS writes mm² as a micro square metre and mm³ as a nano cubic metre.
    if (exponent > -6)
        exponent *= name.isEnumeration("SQUARE_METRE") ? 2 : name.isEnumeration("CUBIC_METRE") ? 3 : 1;
    // Not every C library gives an exact power.
    const double power = std::round(std::pow(10.0, std::abs(exponent)));
    return exponent < 0 ? 1 / power : power;
}

/// The kelvins at which a unit of temperature reads zero.
double zeroOf(const Instance& unit)
{
    if (unit.is("IfcSIUnit"))
        return unit["Name"].isEnumeration("DEGREE_CELSIUS") ? 273.15 : 0;
    return -unit.find("ConversionOffset").realOr(0) * sizeInSi(unit);
}

/// As THERMALTRANSMITTANCEUNIT for IfcThermalTransmittanceMeasure; empty for a type that is no measure.
std::string unitTypeOf(std::string_view valueType)
{
    constexpr std::string_view prefix = "IFC";
    constexpr std::string_view suffix = "MEASURE";
    const std::string name = upperCase(valueType);
    if (!name.starts_with(prefix) || !name.ends_with(suffix))
        return {};
    return name.substr(prefix.size(), name.size() - prefix.size() - suffix.size()) + "UNIT";
}

} // namespace

bool isPlainType(Name type)
{
    static constexpr std::array<Name, 4> plain{"IfcLabel", "IfcBoolean", "IfcInteger", "IfcReal"};
    const auto* known = std::ranges::find(knownMeasures, type, &KnownMeasure::valueType);
    if (known == knownMeasures.end())
        return std::ranges::count(plain, type) > 0;
    return known == std::ranges::find(knownMeasures, known->measure, &KnownMeasure::measure);
}

std::string currencyOf(const Instance& unit)
{
    const Value currency = unit.find("Currency");
    return currency.kind() == Value::Kind::String ? currency.text() : currency.enumeration();
}

double sizeInSi(const Instance& unit, int depth)
{
    checkNesting(unit, depth);
    double size = 1;
    if (unit.is("IfcSIUnit")) {
        size = sizeOfSiUnit(unit);
    } else if (unit.is("IfcConversionBasedUnit")) {
        const Instance factor = unit["ConversionFactor"].instance();
        size = factor["ValueComponent"].real() * sizeInSi(factor["UnitComponent"].instance(), depth + 1);
        if (const Value dimensions = unit["Dimensions"])
            dimensions.instance().markRead();
    } else if (unit.is("IfcDerivedUnit")) {
        checkExpansion(unit, unit["Elements"].size(), 20);
        for (const Value reference : unit["Elements"]) {
            const Instance element = reference.instance();
            // It branches, so it may nest only a few times.
            size *= std::pow(sizeInSi(element["Unit"].instance(), depth + maxNesting / 4), element["Exponent"].real());
        }
    } else {
        reject(unit, tr("has no size in SI units"));
    }
    if (!(size > 1e-100 && size < 1e100))
        reject(unit, tr("has no usable size"));
    return size;
}

Units::Units(const step::File& file, const std::optional<Instance>& project, std::string_view namedLength,
             Report& report)
{
    const std::optional<BadData> fault = project ? assign(*project, report) : std::nullopt;
    if (fault || !assigned_.contains(Name::hashOf("LENGTHUNIT"))) {
        using enum LengthUnit;
        constexpr std::array choices{Millimetre, Centimetre, Metre, Inch, Foot};
        const auto* named = std::ranges::find(choices, namedLength, unitName);
        const Source where = fault ? fault->source : project ? project->source() : Source{};
        if (named != choices.end()) {
            assigned_[Name::hashOf("LENGTHUNIT")] = millimetresPer(*named) / 1000;
            report.add(notices::namedLengthUnit, {where}, namedLength);
        } else if (fault || !file.all("IfcProductRepresentation").empty()) {
            // IFC has no default, and a wrong guess is off by a factor of up to 1000.
            throw FileError(
                tr("%1: the unit of length is unknown. %2 Name it with --length-unit mm, cm, m, inch or foot.",
                   where.line > 0 ? file.name() + ':' + toText(where.line) : file.name(),
                   fault ? fault->what() : tr(notices::noLengthUnit.message)));
        } else {
            report.add(notices::noLengthUnit, {where});
        }
    }
    addConversions();
    millimetres_ = convert(1, "IfcLengthMeasure").value;
    radians_ = convert(1, "IfcPlaneAngleMeasure").value;
}

std::optional<BadData> Units::assign(const Instance& project, Report& report)
{
    std::optional<BadData> lengthFault;
    const auto add = [&](const Value& reference) {
        std::string type;
        try {
            const Instance unit = reference.instance();
            if (unit.is("IfcMonetaryUnit"))
                currency_ = currencyOf(unit);
            type = unit.find("UnitType").enumeration();
            if (type.empty() || type == "USERDEFINED")
                return unit.markRead(true);
            const double size = sizeInSi(unit);
            const double first = assigned_.try_emplace(Name::hashOf(type), size).first->second;
            if (type == "LENGTHUNIT" && std::abs(size / first - 1) > 1e-9)
                reject(unit, tr("contradicts another unit of length"));
            if (type == "THERMODYNAMICTEMPERATUREUNIT")
                temperatureZero_ = zeroOf(unit);
        } catch (const BadData& fault) {
            if (type == "LENGTHUNIT")
                lengthFault = fault;
            else
                report.add(notices::badUnit, {fault.source}, fault.what());
        }
    };
    attempt(report, project, [&] {
        if (const Value assignment = project["UnitsInContext"])
            for (const Value unit : assignment.instance()["Units"])
                add(unit);
    });
    return lengthFault;
}

void Units::addConversions()
{
    const auto sizeOf = [&](Name type) {
        const auto found = assigned_.find(type.hash());
        return found == assigned_.end() ? std::nullopt : std::optional(found->second);
    };
    const auto power = [&](Name type, int exponent) { return std::pow(sizeOf(type).value_or(1), exponent); };
    for (const KnownMeasure& known : knownMeasures) {
        std::optional<double> size = sizeOf(known.unitType);
        if (known.measure == Measure::Elasticity && !size)
            size = sizeOf("MODULUSOFELASTICITYUNIT") ? sizeOf("MODULUSOFELASTICITYUNIT") : sizeOf("PRESSUREUNIT");
        const Dimension dimension = dimensionOf(known.measure);
        const double product = power("LENGTHUNIT", dimension.length) * power("FORCEUNIT", dimension.force) *
                               power("MASSUNIT", dimension.mass) * power("PLANEANGLEUNIT", dimension.angle) *
                               power("THERMODYNAMICTEMPERATUREUNIT", dimension.temperature);
        // Programs that assign a unit of force calculate in one consistent system. The others write SI.
        const bool isProduct =
            sizeOf("FORCEUNIT") && known.measure != Measure::Area && known.measure != Measure::Volume;
        const Notice* doubt = size || std::abs(product - 1) < 1e-9 ? nullptr
                              : isProduct                          ? &notices::takenAsProduct
                                                                   : &notices::takenAsSi;
        conversions_.emplace_back(known.valueType, known.measure,
                                  size.value_or(isProduct ? product : 1) * fromSi(known.measure), doubt,
                                  known.unitType);
    }
}

void Units::reportAssumed(Report& report) const
{
    for (const Conversion& conversion : conversions_)
        if (conversion.isUsed)
            report.add(*conversion.doubt, {}, conversion.unitType.text());
}

Quantity Units::convert(double value, Name type) const
{
    for (const Conversion& conversion : conversions_)
        if (conversion.type == type) {
            if (conversion.doubt && value != 0 && !conversion.isUsed)
                conversion.isUsed = true;
            return {value * conversion.scale, conversion.measure};
        }
    return {value};
}

Quantity Units::property(double value, Name type, const Value& unit) const
{
    Quantity quantity = convert(0, type);
    if (quantity.measure == Measure::Number) {
        const std::string own = unit ? unit.instance().find("UnitType").enumeration() : std::string();
        const auto* known = std::ranges::find(knownMeasures, Name::of(own), &KnownMeasure::unitType);
        // Some programs write a plain number, and tell what it measures by its unit alone.
        if (!own.empty() && known != knownMeasures.end() && isPlainType(type))
            return property(value, known->valueType, unit);
        const std::string usual = unitTypeOf(type.text());
        if (unit)
            return {own.empty() || own != usual ? value : value * sizeInSi(unit.instance())};
        const auto found = assigned_.find(Name::hashOf(usual));
        return {found == assigned_.end() ? value : value * found->second};
    }
    if (unit && quantity.measure != Measure::Ratio)
        quantity.value = value * sizeInSi(unit.instance()) * fromSi(quantity.measure);
    else
        quantity = convert(value, type);
    if (unit && quantity.measure == Measure::Ratio)
        unit.instance().markRead(true);
    if (quantity.measure == Measure::Temperature)
        quantity.value += unit ? zeroOf(unit.instance()) : temperatureZero_;
    if (!std::isfinite(quantity.value))
        throw BadData(tr("A value is too large for its unit."));
    return quantity;
}

double Units::length(const Value& value) const
{
    const double length = value.real() * millimetres_;
    if (std::abs(length) > farthest)
        throw BadData(tr("A length is beyond %1 km.", farthest / 1e6));
    return length;
}

Vec3 Units::coordinates(const Value& list) const
{
    std::array<double, 3> values{};
    std::size_t count = 0;
    for (const Value value : list)
        if (count++ < values.size())
            values[count - 1] = length(value);
    if (count < 2 || count > 3)
        throw BadData(tr("A point has %1 coordinates, not two or three.", count));
    return {values[0], values[1], values[2]};
}

Vec3 Units::point(const Value& reference) const
{
    const Instance point = reference.instance();
    return coordinates((point.is("IfcVertexPoint") ? point["VertexGeometry"].instance() : point)["Coordinates"]);
}

std::vector<Vec3> Units::points(const Value& reference) const
{
    std::vector<Vec3> points;
    for (const Value list : reference.instance()["CoordList"])
        points.push_back(coordinates(list));
    return points;
}

} // namespace gusset::ifc_reader
