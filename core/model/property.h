#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace gusset {

/// What a number measures. The model's units are mm, N, rad, kg, s and K, and their products: a pressure is in N/mm².
enum class Measure : std::uint8_t {
    Number,
    Ratio,
    Length,
    Area,
    Volume,
    Angle,
    Mass,
    Time,
    Temperature,
    Force,
    Moment,
    LineForce,
    LineMoment,
    Pressure,
    Elasticity,
    LinearStiffness,
    RotationalStiffness,
    Density,
    MassPerLength,
    ThermalExpansion,
    SectionModulus,
    MomentOfInertia,
    WarpingConstant,
};

/// Powers of the model's units. Force stands beside mass, since the two are converted apart.
struct Dimension {
    int length = 0;
    int force = 0;
    int mass = 0;
    int angle = 0;
    int time = 0;
    int temperature = 0;
};
Dimension dimensionOf(Measure measure);
/// Multiply a value in SI units by this to get the model's.
double fromSi(Measure measure);
/// The model's unit, as in "N/mm²".
std::string_view unitSymbol(Measure measure);

struct Quantity {
    double value = 0;
    Measure measure = Measure::Number;
    bool operator==(const Quantity&) const = default;
};

using PropertyValue = std::variant<std::monostate, std::string, bool, std::int64_t, Quantity>;

struct Property {
    std::string name;
    PropertyValue value;
    std::string description;
    bool operator==(const Property&) const = default;
};

struct PropertySet {
    /// A set that Gusset makes has a bare name, such as "Camber", and each format adds its own prefix.
    std::string name;
    std::vector<Property> properties;
    /// Whether `name` is another program's, to be kept as it is.
    bool isForeign = false;
    /// Whether it holds take-off quantities.
    bool isQuantities = false;
    bool operator==(const PropertySet&) const = default;
};

/// Many items may hold the same set.
using SharedProperties = std::shared_ptr<const PropertySet>;

const Property* findProperty(const std::vector<Property>& properties, std::string_view name);
/// With the model's unit.
std::string displayText(const PropertyValue& value);

} // namespace gusset
