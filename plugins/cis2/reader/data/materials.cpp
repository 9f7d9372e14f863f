#include "plugins/cis2/reader/data/materials.h"

namespace gusset::cis2 {
namespace {

/// The sizes, in SI units, that a material's context gives its bare numbers.
struct ContextUnits {
    std::optional<double> pressure;
    std::optional<double> density;
    std::optional<double> temperature;
};

ContextUnits unitsIn(const Instance& context, Units& units)
{
    ContextUnits found;
    std::optional<double> length;
    std::optional<double> force;
    std::optional<double> mass;
    for (const Value item : context.find("units")) {
        const Unit unit = units.unitOf(item.instance());
        const std::pair powers(unit.length, unit.mass);
        if (item.instance().is("thermodynamic_temperature_unit"))
            found.temperature = unit.size;
        else if (powers == std::pair(-1, 1) && !item.instance().is("mass_per_length_unit"))
            found.pressure = unit.size;
        else if (powers == std::pair(-3, 1))
            found.density = unit.size;
        else if (powers == std::pair(1, 0))
            length = unit.size;
        else if (unit.mass == 1 && (unit.length == 0 || unit.length == 1))
            (unit.length == 1 ? force : mass) = unit.size;
    }
    if (length && force && !found.pressure)
        found.pressure = *force / std::pow(*length, 2);
    if (length && mass && !found.density)
        found.density = *mass / std::pow(*length, 3);
    return found;
}

bool isPsiOrKsi(std::optional<double> pressure)
{
    return pressure && std::abs(std::remainder(std::log10(*pressure / 6894.757), 3)) < 1e-4;
}

std::string strengthName(const std::string& label, const Material& material)
{
    const std::string words = lowerCase(label);
    const auto has = [&](const char* word) { return words.find(word) != std::string::npos; };
    const char* standard = has("yield") || words == "fy" ? "YieldStress" : "UltimateStress";
    const bool isKnown = has("yield") || has("ultimate") || has("tensile") || words == "fy" || words == "fu";
    if (isKnown && !has("max") && !findProperty(material.properties, standard))
        return standard;
    return label.empty() ? "Strength" : label;
}

} // namespace

Index Materials::materialOf(const Instance& holder)
{
    Index index = noIndex;
    if (const Value material = holder.find("material_definition"))
        log_.attempt(holder, notices::materialUnreadable, [&] { index = add(material.instance("material")); });
    return index;
}

Index Materials::add(const Instance& instance)
{
    if (const auto known = byInstance_.find(instance.id()); known != byInstance_.end())
        return known->second;
    Material material{.name = trimmedText(instance["item_name"]),
                      .description = trimmedText(instance["item_description"]),
                      .source = instance.source()};
    if (material.name.empty())
        material.name = material.description.empty() ? "Unnamed" : material.description;
    log_.attempt(instance, notices::itemUnreadable, [&] {
        Value definition =
            instance.is("material_orthotropic") ? instance["in_plane_properties"] : instance.find("definition");
        if (const Value sets = instance.find("properties"); sets.size() > 0)
            definition = *sets.begin();
        if (definition && !instance.is("material_isotropic"))
            log_.add(notices::firstDirection, instance);
        if (definition)
            readProperties(material, definition.instance("representation"));
    });
    for (Property& property : attachments_.takeSet(instance, "Material"))
        material.properties.push_back(std::move(property));
    return byInstance_[instance.id()] = intern(std::move(material));
}

void Materials::readProperties(Material& material, const Instance& representation)
{
    const ContextUnits given = unitsIn(representation["context_of_items"].instance(), units_);
    for (const Value value : representation["items"]) {
        const Instance item = value.instance();
        const auto add = [&](const std::string& name, Name attribute, Measure kind, std::optional<double> unit) {
            const double number = item.find(attribute).realOr(0);
            if (number == 0 || findProperty(material.properties, name))
                return;
            if (unit) {
                material.properties.push_back({name, Quantity{number * *unit * fromSi(kind), kind}});
            } else {
                material.properties.push_back({name + "AsWritten", Quantity{number}});
                log_.report().add(notices::bareMaterialValue, {item.source(), material.name}, name);
            }
        };
        add("PoissonRatio", "poisson_ratio", Measure::Ratio, 1);
        add("YoungModulus", "young_modulus", Measure::Elasticity, given.pressure);
        add("ShearModulus", "shear_modulus", Measure::Elasticity, given.pressure);
        add("SecantModulus", "secant_modulus", Measure::Elasticity, given.pressure);
        add("MassDensity", "mass_density", Measure::Density, given.density);
        add("Hardness", "hardness_values", Measure::Number, 1);
        add("Toughness", "toughness_values", Measure::Number, 1);
        if (item.is("material_strength"))
            add(strengthName(trimmedText(item["name"]), material), "material_strength_value", Measure::Pressure,
                given.pressure);
        // Steel and concrete expand by over 9e-6 per kelvin, and by under 7e-6 per degree Fahrenheit.
        const double expansion = item.find("thermal_expansion_coeff").realOr(1);
        const bool isPerFahrenheit = !given.temperature && isPsiOrKsi(given.pressure) && expansion < 8e-6;
        if (isPerFahrenheit)
            log_.report().add(notices::perFahrenheit, {item.source(), material.name});
        add("ThermalExpansionCoefficient", "thermal_expansion_coeff", Measure::ThermalExpansion,
            isPerFahrenheit ? 1.8 : 1 / given.temperature.value_or(1));
    }
}

Index Materials::named(const std::string& grade)
{
    return grade.empty() ? noIndex : intern({.name = grade});
}

Index Materials::intern(Material material)
{
    const auto [first, last] = byName_.equal_range(material.name);
    for (auto entry = first; entry != last; ++entry) {
        const Material& known = model_.materials[entry->second];
        if (known.description == material.description && known.properties == material.properties)
            return entry->second;
    }
    const auto index = static_cast<Index>(model_.materials.size());
    byName_.emplace(material.name, index);
    model_.materials.push_back(std::move(material));
    return index;
}

} // namespace gusset::cis2
