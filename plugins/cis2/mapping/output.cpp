#include "plugins/cis2/mapping/output.h"

#include "core/model/unit_sizes.h"

#include <array>
#include <charconv>

namespace gusset::cis2_mapping {
namespace {

constexpr double kip = 1000 * kilogramsPerPound * standardGravity;

double roundedTo(double value, double steps)
{
    return std::nearbyint(value * steps) / steps + 0.0;
}

/// Some programs read a line into a buffer of fixed size.
std::vector<std::span<const Ref>> batchesOf(std::span<const Ref> items)
{
    constexpr std::size_t size = 200;
    std::vector<std::span<const Ref>> batches;
    for (std::size_t i = 0; i < items.size(); i += size)
        batches.push_back(items.subspan(i, std::min(size, items.size() - i)));
    return batches;
}

/// The entities and the type that the schema has for a measure.
struct Measured {
    Measure measure;
    Name entity;
    Name type;
    Name unit;
};

const Measured* measuredAs(Measure measure)
{
    static constexpr auto all = std::to_array<Measured>({
        {Measure::Length, "length_measure_with_unit", "length_measure", "length_unit"},
        {Measure::Angle, "plane_angle_measure_with_unit", "plane_angle_measure", "plane_angle_unit"},
        {Measure::Ratio, "ratio_measure_with_unit", "ratio_measure", "ratio_unit"},
        {Measure::Area, "area_measure_with_unit", "area_measure", "area_unit"},
        {Measure::Volume, "volume_measure_with_unit", "volume_measure", "volume_unit"},
        {Measure::Mass, "mass_measure_with_unit", "mass_measure", "mass_unit"},
        {Measure::Time, "time_measure_with_unit", "time_measure", "time_unit"},
        {Measure::Temperature, "thermodynamic_temperature_measure_with_unit", "thermodynamic_temperature_measure",
         "thermodynamic_temperature_unit"},
        {Measure::Force, "force_measure_with_unit", "force_measure", "force_unit"},
        {Measure::Moment, "moment_measure_with_unit", "moment_measure", "moment_unit"},
        {Measure::Pressure, "pressure_measure_with_unit", "pressure_measure", "pressure_unit"},
        {Measure::LinearStiffness, "linear_stiffness_measure_with_unit", "linear_stiffness_measure",
         "linear_stiffness_unit"},
        {Measure::RotationalStiffness, "rotational_stiffness_measure_with_unit", "rotational_stiffness_measure",
         "rotational_stiffness_unit"},
        {Measure::Density, "measure_with_unit", "context_dependent_measure", "derived_unit"},
        {Measure::MassPerLength, "mass_per_length_measure_with_unit", "mass_per_length_measure",
         "mass_per_length_unit"},
        {Measure::SectionModulus, "modulus_measure_with_unit", "modulus_measure", "modulus_unit"},
        {Measure::MomentOfInertia, "inertia_measure_with_unit", "inertia_measure", "inertia_unit"},
        // The schema has no type for a sixth power; the unit tells it.
        {Measure::WarpingConstant, "derived_measure_with_unit", "inertia_measure", "derived_unit"},
    });
    const auto* found =
        std::ranges::find(all, measure == Measure::Elasticity ? Measure::Pressure : measure, &Measured::measure);
    return found == all.end() ? nullptr : found;
}

} // namespace

Record& Record::with(Name entity, std::initializer_list<Field> more)
{
    if (std::ranges::count(entities, entity) == 0)
        entities.push_back(entity);
    fields.insert(fields.end(), more.begin(), more.end());
    return *this;
}

Record& Record::set(Name attribute, Datum value)
{
    fields.push_back({attribute, std::move(value)});
    return *this;
}

void Key::add(double number)
{
    const double rounded = roundedTo(number, 1e9);
    bytes_.append(reinterpret_cast<const char*>(&rounded), sizeof rounded);
}

void Key::add(std::string_view text)
{
    add(static_cast<double>(text.size()));
    bytes_ += text;
}

void Key::add(const Digest& digest)
{
    bytes_.append(reinterpret_cast<const char*>(&digest), sizeof digest);
}

void Key::add(Vec3 vector)
{
    for (const double number : {vector.x, vector.y, vector.z})
        add(number);
}

void Key::add(const PropertySet& set)
{
    add(set.name);
    for (const Property& property : singleValues(set.properties)) {
        add(property.name);
        if (const auto* text = std::get_if<std::string>(&property.value))
            add(*text);
        else if (const auto* quantity = std::get_if<Quantity>(&property.value))
            add(quantity->value);
        else if (const auto* integer = std::get_if<std::int64_t>(&property.value))
            add(static_cast<double>(*integer));
        else
            add(property.value == PropertyValue(true));
    }
}

void Key::add(const Item& item)
{
    for (const SharedProperties& set : item.properties)
        add(*set);
    for (const Index document : item.documents)
        add(document);
}

std::vector<Ref> asSet(std::vector<Ref> instances)
{
    std::erase(instances, Ref());
    std::ranges::sort(instances, {}, &Ref::id);
    instances.erase(std::unique(instances.begin(), instances.end()), instances.end());
    return instances;
}

std::string exactText(double number)
{
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), roundedTo(number, 1e9)).ptr};
}

std::string exactText(Vec3 vector)
{
    return exactText(vector.x) + ' ' + exactText(vector.y) + ' ' + exactText(vector.z);
}

Output::Output(step::Writer& writer, const Model& source, const Settings& chosen, Report& notes)
    : model(source), settings(chosen), report(notes), writer_(writer), length_(millimetresPer(chosen.unit)),
      force_(isImperial(chosen.unit) ? kip : 1), mass_(isImperial(chosen.unit) ? kilogramsPerPound : 1)
{
}

Ref Output::add(const Record& record)
{
    return writer_.addComplex(std::span(record.entities), std::span(record.fields));
}

Ref Output::item(Record record, std::string_view name, std::string_view description)
{
    const Ref written =
        add(record.set("item_number", ++itemCount_).set("item_name", name).set("item_description", description));
    isItem_.resize(written.id + 1);
    isItem_.back() = true;
    return written;
}

double Output::number(double value, Measure measure) const
{
    if (measure == Measure::Length)
        return roundedTo(value / length_, length_ == 1 ? 1e6 : length_ < 100 ? 1e8 : 1e9);
    const Dimension powers = dimensionOf(measure);
    const double exact =
        value / (std::pow(length_, powers.length) * std::pow(force_, powers.force) * std::pow(mass_, powers.mass));
    return exact == 0 ? 0 : roundedTo(exact, std::pow(10, 11 - std::floor(std::log10(std::abs(exact)))));
}

/// An SI unit, or where `ownName` is given the unit that is `size` times as large.
Ref Output::namedUnit(Measure measure, const char* prefix, const char* name, double size, const char* ownName)
{
    const Measured& as = *measuredAs(measure);
    const Ref si = add(Record().with(as.unit).with("si_unit", {{"prefix", Enum{prefix}}, {"name", Enum{name}}}));
    if (*ownName == 0)
        return si;
    const Ref factor = add(as.entity, {{"value_component", Datum::typed(as.type, size)}, {"unit_component", si}});
    return add(Record().with(as.unit).with(
        "conversion_based_unit",
        {{"name", ownName}, {"conversion_factor", factor}, {"dimensions", exponents(measure)}}));
}

Ref Output::exponents(Measure measure)
{
    const Dimension powers = dimensionOf(measure);
    return shared("dimensional_exponents", {{"length_exponent", powers.length + powers.force},
                                            {"mass_exponent", powers.mass + powers.force},
                                            {"time_exponent", -2 * powers.force},
                                            {"electric_current_exponent", 0},
                                            {"thermodynamic_temperature_exponent", 0},
                                            {"amount_of_substance_exponent", 0},
                                            {"luminous_intensity_exponent", 0}});
}

Ref Output::derivedUnit(Name kind, Measure measure)
{
    const Dimension powers = dimensionOf(measure);
    std::vector<Ref> elements;
    // In the order that the schema's rules ask for.
    for (const auto& [base, power] : {std::pair{Measure::Force, powers.force},
                                      {Measure::Mass, powers.mass},
                                      {Measure::Length, powers.length},
                                      {Measure::Angle, powers.angle}})
        if (power != 0)
            elements.push_back(shared("derived_unit_element", {{"unit", unit(base)}, {"exponent", power}}));
    return add(kind, {{"elements", Datum::list(elements)}});
}

Ref Output::unit(Measure measure)
{
    const Measured& as = *measuredAs(measure);
    return once(Key("unit", as.entity.text()), [&] {
        const auto pick = [&](const char* mm, const char* cm, const char* m, const char* inch, const char* foot) {
            return std::array{mm, cm, m, inch, foot}.at(static_cast<std::size_t>(settings.unit));
        };
        const auto byName = [&](const std::string& name) {
            return add(Record().with(as.unit).with("context_dependent_unit",
                                                   {{"name", name}, {"dimensions", exponents(as.measure)}}));
        };
        const char* length = pick("MILLIMETRE", "CENTIMETRE", "METRE", "INCH", "FOOT");
        switch (as.measure) {
        case Measure::Length:
            return namedUnit(as.measure, pick("milli", "centi", "", "milli", "milli"), "metre", length_,
                             pick("", "", "", "INCH", "FOOT"));
        case Measure::Force:
            return namedUnit(as.measure, "", "newton", kip, pick("", "", "", "KIP", "KIP"));
        case Measure::Mass:
            return namedUnit(as.measure, "kilo", "gram", kilogramsPerPound, pick("", "", "", "POUND", "POUND"));
        case Measure::Pressure:
            return namedUnit(as.measure, pick("mega", "mega", "", "mega", "mega"), "pascal",
                             force_ / (length_ * length_), pick("", "NEWTON PER SQUARE CENTIMETRE", "", "KSI", "KSF"));
        case Measure::Angle:
            return namedUnit(as.measure, "", "radian", 1, "");
        case Measure::Time:
            return namedUnit(as.measure, "", "second", 1, "");
        case Measure::Temperature:
            return namedUnit(as.measure, "", "kelvin", 1, "");
        case Measure::Ratio:
            return byName("RATIO");
        case Measure::Area:
            return byName(std::string("SQUARE ") + length);
        case Measure::Volume:
            return byName(std::string("CUBIC ") + length);
        default:
            return derivedUnit(as.unit, as.measure);
        }
    });
}

Ref Output::measure(double value, Measure measure)
{
    const Measured* as = measuredAs(measure);
    if (!as)
        return {};
    return shared(as->entity, {{"value_component", Datum::typed(as->type, number(value, measure))},
                               {"unit_component", unit(measure)}});
}

bool Output::isMeasure(Measure measure, const schema::Entity& wanted) const
{
    const Measured* as = measuredAs(measure);
    return as && entity(as->entity).is(wanted);
}

Ref Output::size(double value)
{
    if (!(number(value) > 0))
        return {};
    return shared("positive_length_measure_with_unit",
                  {{"value_component", Datum::typed("positive_length_measure", number(value))},
                   {"unit_component", unit(Measure::Length)}});
}

Ref Output::point(Vec3 position)
{
    return shared(
        "cartesian_point",
        {{"name", ""}, {"coordinates", Datum::list({number(position.x), number(position.y), number(position.z)})}});
}

Ref Output::ownPoint(Vec3 position)
{
    const Ref written =
        add("cartesian_point",
            {{"name", ""}, {"coordinates", Datum::list({number(position.x), number(position.y), number(position.z)})}});
    ownPoints_.insert(written.id);
    return written;
}

Ref Output::direction(Vec3 along)
{
    const auto ratio = [](double value) { return roundedTo(value, 1e12); };
    return shared("direction",
                  {{"name", ""}, {"direction_ratios", Datum::list({ratio(along.x), ratio(along.y), ratio(along.z)})}});
}

Ref Output::placement(const Transform& frame)
{
    return shared("axis2_placement_3d", {{"name", ""},
                                         {"location", point(frame.origin)},
                                         {"axis", direction(frame.z)},
                                         {"ref_direction", direction(frame.x)}});
}

Ref Output::system(const char* use, Ref axes, Ref parent)
{
    static constexpr std::array<Name, 2> entities{"coord_system_cartesian_3d", "coord_system_child"};
    const std::array<Field, 5> fields{{{"coord_system_name", parent ? "Local" : "Global"},
                                       {"coord_system_use", use},
                                       {"coord_system_dimensionality", 3},
                                       {"axes_definition", listed(axes)},
                                       {"parent_coord_system", parent}}};
    return writer_.addComplex(std::span(entities).first(parent ? 2 : 1), std::span(fields).first(parent ? 5 : 4));
}

Ref Output::listed(Ref geometry)
{
    listed_.push_back(geometry);
    return geometry;
}

Ref Output::context()
{
    return once(Key("context"), [&] {
        return add(Record()
                       .with("geometric_representation_context", {{"coordinate_space_dimension", 3}})
                       .with("global_unit_assigned_context",
                             {{"units", Datum::list({unit(Measure::Length), unit(Measure::Angle)})},
                              {"context_identifier", "Model"},
                              {"context_type", "3D"}}));
    });
}

Ref Output::representation(std::span<const Ref> items)
{
    return add("shape_representation_with_units",
               {{"name", ""}, {"items", Datum::list(items)}, {"context_of_items", context()}});
}

Ref Output::ownGroup(std::string_view name)
{
    return shared("group", {{"group_name", name}, {"group_description", "Used by Gusset when it reads this file"}});
}

void Output::noteIdentity(const Item& item, Ref instance)
{
    identities_.emplace(item.guid, instance);
}

Ref Output::holderOf(const std::string& guid)
{
    const Ref instance = identities_.at(guid);
    if (instance.id < isItem_.size() && isItem_[instance.id])
        return instance;
    return once(Key("stand-in", guid), [&] {
        const Ref standIn = item(Record().with("structural_frame_item"), ownGroups::standIn, guid);
        enrol(ownGroups::standIn, standIn);
        return standIn;
    });
}

void Output::state(const Item& item, const char* field, const std::string& value)
{
    statements_[{field, value}].push_back(item.guid);
}

void Output::declare(const PropertySet& set)
{
    const char* kind = !set.isForeign     ? ownGroups::ownSet
                       : set.isQuantities ? ownGroups::quantities
                                          : ownGroups::foreignSet;
    shared("group", {{"group_name", kind}, {"group_description", set.name}});
}

void Output::writeStatements()
{
    for (const auto& [statement, guids] : statements_) {
        std::vector<Ref> items;
        std::vector<Ref> points;
        for (const std::string& guid : guids)
            if (const auto known = identities_.find(guid); known != identities_.end())
                ownPoints_.contains(known->second.id) ? points.push_back(known->second)
                                                      : items.push_back(holderOf(guid));
        for (const auto& [entity, members] : {std::pair{Name("group_of_structural_data"), asSet(items)},
                                              {Name("group_of_generic_data"), asSet(points)}})
            for (const std::span<const Ref> batch : batchesOf(members)) {
                const Ref group =
                    shared("group", {{"group_name", std::string(ownGroups::prefix).append(statement.first)},
                                     {"group_description", statement.second}});
                add(entity, {{"assigned_group", group}, {"items", Datum::list(batch)}});
            }
    }
}

void Output::finish()
{
    writeStatements();
    for (const auto& [group, items] : enrolled_)
        for (const std::span<const Ref> batch : batchesOf(items))
            add("group_of_structural_data", {{"assigned_group", ownGroup(group)}, {"items", Datum::list(batch)}});
    listed(point({}));
    listed_ = asSet(std::move(listed_));
    for (const std::span<const Ref> batch : batchesOf(listed_))
        add("representation", {{"name", "Geometry"}, {"items", Datum::list(batch)}, {"context_of_items", context()}});
}

} // namespace gusset::cis2_mapping
