#include "plugins/cis2/mapping/attachments.h"

#include "core/model/guid.h"

#include <chrono>
#include <utility>

namespace gusset::cis2_mapping {
namespace {

/// As a UUID, which is how CIS/2 programs write it.
std::string expanded(const std::string& guid)
{
    constexpr std::string_view digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    if (guid.size() != 22 || guid.front() > '3' || guid.find_first_not_of(digits) != std::string::npos)
        return guid;
    Digest bits;
    for (const char digit : guid)
        bits = {bits.high << 6 | bits.low >> 58, bits.low << 6 | digits.find(digit)};
    std::string text = "00000000-0000-0000-0000-000000000000";
    for (std::size_t i = text.size(); i-- > 0;)
        if (text[i] != '-') {
            text[i] = "0123456789abcdef"[bits.low & 15];
            bits = {bits.high >> 4, bits.low >> 4 | bits.high << 60};
        }
    return text;
}

Ref writeMoment(Output& out, std::int64_t seconds)
{
    namespace chrono = std::chrono;
    const chrono::sys_seconds moment{chrono::seconds(seconds)};
    const auto day = chrono::floor<chrono::days>(moment);
    const chrono::year_month_day date(day);
    const auto clock = static_cast<int>((moment - day).count());
    const Ref utc = out.shared("coordinated_universal_time_offset", {{"hour_offset", 0}, {"sense", Enum{"ahead"}}});
    return out.shared(
        "date_and_time",
        {{"date_component",
          out.shared("calendar_date", {{"year_component", static_cast<int>(date.year())},
                                       {"day_component", static_cast<int>(static_cast<unsigned>(date.day()))},
                                       {"month_component", static_cast<int>(static_cast<unsigned>(date.month()))}})},
         {"time_component", out.shared("local_time", {{"hour_component", clock / 3600},
                                                      {"minute_component", clock / 60 % 60},
                                                      {"second_component", clock % 60},
                                                      {"zone", utc}})}});
}

Ref writeOrganization(Output& out, const std::string& name)
{
    return out.shared("organization", {{"name", name}, {"description", ""}});
}

Ref writeUser(Output& out, const Transaction& act)
{
    const bool isNamed = !act.familyName.empty() || !act.givenName.empty();
    const Ref person =
        out.shared("person", {{"id", act.personId.empty() ? act.givenName + act.familyName : act.personId},
                              {"last_name", isNamed ? act.familyName : "Unknown"},
                              {"first_name", act.givenName}});
    return out.shared("person_and_organization",
                      {{"the_person", person}, {"the_organization", writeOrganization(out, act.organization)}});
}

Ref writeApplication(Output& out, const Transaction& act)
{
    const Key key("application", act.application, act.applicationVersion, act.applicationVendor);
    return out.once(key, [&] {
        return out.add("managed_application_installation",
                       {{"application_id", static_cast<int>(key.digest().low % 999'999'999) + 1},
                        {"application_name", act.application},
                        {"application_version", act.applicationVersion},
                        {"application_vendor",
                         act.applicationVendor.empty() ? Ref() : writeOrganization(out, act.applicationVendor)},
                        {"installation_id", 1},
                        {"installation_name", ""}});
    });
}

Ref writeTransaction(Output& out, const Transaction& act, bool isCreation)
{
    const Key key("transaction", isCreation, act.application, act.applicationVersion, act.personId, act.familyName,
                  act.givenName, act.organization, static_cast<double>(act.time));
    return out.once(key, [&] {
        return out.add(isCreation ? Name("managed_data_creation") : Name("managed_data_modification"),
                       {{"application", writeApplication(out, act)},
                        {"user", writeUser(out, act)},
                        {"processing_date", writeMoment(out, act.time)},
                        {"new_ids_assigned", isCreation}});
    });
}

Datum valueOf(Output& out, const PropertyValue& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return Datum::typed("boolean_value", *flag);
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        return Datum::typed("count_measure", *integer);
    if (const auto* quantity = std::get_if<Quantity>(&value)) {
        if (quantity->measure == Measure::Number)
            return Datum::typed("numeric_measure", quantity->value);
        // The unit of a stiffness does not tell it from a mass.
        if (quantity->measure != Measure::LinearStiffness)
            if (const Ref measure = out.measure(quantity->value, quantity->measure))
                return measure;
    }
    return Datum::typed("descriptive_measure", displayText(value));
}

Ref writeProperty(Output& out, const std::string& name, const PropertyValue& value, const std::string& description)
{
    return out.shared(
        "item_property",
        {{"property_name", name}, {"property_description", description}, {"property_value", valueOf(out, value)}});
}

/// Empty where the value is not of the attribute's type.
std::optional<Datum> fitted(Output& out, const PropertyValue& value, const schema::Type& declared)
{
    using Kind = schema::Type::Kind;
    const schema::Type& type = declared.underlying();
    const auto* text = std::get_if<std::string>(&value);
    const auto* quantity = std::get_if<Quantity>(&value);
    if (text && type.kind == Kind::String)
        return *text;
    if (text && type.kind == Kind::Enumeration) {
        std::string item = upperCase(*text);
        std::ranges::replace(item, ' ', '_');
        if (std::ranges::any_of(type.items, [&](std::string_view known) { return upperCase(known) == item; }))
            return Enum{item};
    }
    if (const auto* integer = std::get_if<std::int64_t>(&value); integer && type.kind == Kind::Integer)
        return *integer;
    if (quantity && type.kind == Kind::Real)
        return quantity->value;
    if (!quantity || type.kind != Kind::Entity)
        return std::nullopt;
    if (type.entity->is("positive_length_measure_with_unit"))
        return quantity->measure == Measure::Length ? std::optional<Datum>(out.size(quantity->value)) : std::nullopt;
    if (!out.isMeasure(quantity->measure, *type.entity))
        return std::nullopt;
    return out.measure(quantity->value, quantity->measure);
}

Ref writeDocument(Output& out, Index index)
{
    return out.once(Key("document", index), [&] {
        const DocumentReference& document = out.model.documents[index];
        const std::size_t dot = document.location.find_last_of("./\\");
        const bool hasExtension = dot != std::string::npos && document.location[dot] == '.';
        // The schema wants a date and an author, which the model does not know.
        const Ref file = out.add(
            "media_file",
            {{"group_name", document.name},
             {"group_description", document.description},
             {"file_source", document.location},
             {"file_format", hasExtension ? document.location.substr(dot + 1) : ""},
             {"file_date", writeMoment(out, 0)},
             {"media_type",
              document.classification ? std::string(ownGroups::classification) + *document.classification : "document"},
             {"author", Datum::list({writeUser(out, {})})},
             {"owner", Datum::list({})}});
        if (!document.identifier.empty())
            out.add("id_attribute", {{"attribute_value", document.identifier}, {"identified_item", file}});
        return file;
    });
}

std::vector<Ref> writeMaterialItems(Output& out, Facts& facts)
{
    const auto number = [&](const char* name, Measure kind) -> std::optional<double> {
        const auto* quantity = std::get_if<Quantity>(facts.find("Material", name));
        // A reader takes 0 for unknown, and a bare number for one in the unit of its kind.
        if (!quantity || quantity->value == 0 || unitSymbol(quantity->measure) != unitSymbol(kind))
            return std::nullopt;
        facts.take("Material", name);
        return out.number(quantity->value, quantity->measure);
    };
    std::vector<Ref> items;
    const auto poisson = number("PoissonRatio", Measure::Ratio);
    const auto young = number("YoungModulus", Measure::Pressure);
    const auto shear = number("ShearModulus", Measure::Pressure);
    if (poisson || young || shear)
        items.push_back(out.shared(
            "material_elasticity",
            {{"name", "elasticity"}, {"poisson_ratio", poisson}, {"young_modulus", young}, {"shear_modulus", shear}}));
    const auto add = [&](const char* property, Measure kind, Name entity, const char* label, Name attribute) {
        if (const auto value = number(property, kind))
            items.push_back(out.shared(entity, {{"name", label}, {attribute, value}}));
    };
    add("MassDensity", Measure::Density, "material_mass_density", "density", "mass_density");
    add("ThermalExpansionCoefficient", Measure::ThermalExpansion, "material_thermal_expansion", "expansion",
        "thermal_expansion_coeff");
    add("YieldStress", Measure::Pressure, "material_strength", "yield strength", "material_strength_value");
    add("UltimateStress", Measure::Pressure, "material_strength", "ultimate strength", "material_strength_value");
    return items;
}

Ref materialContext(Output& out)
{
    return out.once(Key("material context"), [&] {
        const Datum units = Datum::list({out.unit(Measure::Length), out.unit(Measure::Pressure),
                                         out.unit(Measure::Density), out.unit(Measure::Temperature)});
        return out.add(Record()
                           .with("material_property_context_dimensional",
                                 {{"lower_value_for_dimension", 0}, {"upper_value_for_dimension", out.number(1e6)}})
                           .with("global_unit_assigned_context",
                                 {{"units", units}, {"context_identifier", "Material"}, {"context_type", "material"}}));
    });
}

} // namespace

Facts::Facts(Output& out, const Item& item) : out_(out), documents_(item.documents)
{
    for (const SharedProperties& set : item.properties)
        add(*set);
}

Facts::Facts(Output& out, const PropertySet& set) : out_(out)
{
    add(set);
}

void Facts::add(const PropertySet& set)
{
    for (const Property& property : set.properties)
        facts_.push_back({&set, &property});
}

const PropertyValue* Facts::find(std::string_view set, std::string_view name) const
{
    for (const Fact& fact : facts_)
        if (!fact.set->isForeign && fact.set->name == set && fact.property->name == name)
            return &fact.property->value;
    return nullptr;
}

const PropertyValue* Facts::take(std::string_view set, std::string_view name)
{
    const PropertyValue* value = find(set, name);
    if (value)
        std::erase_if(facts_, [&](const Fact& fact) { return &fact.property->value == value; });
    return value;
}

std::string Facts::takeText(std::string_view set, std::string_view name)
{
    return std::get_if<std::string>(find(set, name)) ? std::get<std::string>(*take(set, name)) : std::string();
}

std::optional<double> Facts::takeLength(std::string_view set, std::string_view name)
{
    const auto* quantity = std::get_if<Quantity>(find(set, name));
    if (!quantity || quantity->measure != Measure::Length)
        return std::nullopt;
    take(set, name);
    return quantity->value;
}

Datum Facts::takeFor(Name entity, std::string_view set, const Slot& slot, Datum fallback)
{
    const PropertyValue* value = find(set, slot.property);
    const std::optional<Datum> datum =
        value ? fitted(out_, *value, *out_.entity(entity).find(slot.attribute)->type) : std::nullopt;
    if (!datum)
        return fallback;
    take(set, slot.property);
    return *datum;
}

void Facts::fill(Record& record, std::string_view set, std::initializer_list<Slot> slots)
{
    for (const Slot& slot : slots)
        if (find(set, slot.property))
            record.set(slot.attribute, takeFor(record.entities.back(), set, slot));
}

void Facts::dropSet(std::string_view set)
{
    std::erase_if(facts_, [&](const Fact& fact) { return !fact.set->isForeign && fact.set->name == set; });
}

void Facts::note(const std::string& name, const std::string& value)
{
    if (!value.empty())
        notes_.push_back(writeProperty(out_, name, value, {}));
}

void Facts::noteFinish(const std::string& finish)
{
    const auto tells = [](const Fact& fact) {
        return !fact.set->isForeign && (fact.set->name == "Coating" || fact.property->name.starts_with("Coating: ") ||
                                        fact.property->name == "SurfaceTreatment");
    };
    if (finish.empty() || std::ranges::any_of(facts_, tells))
        return;
    out_.declare({"Coating"});
    note("Coating: Treatment", finish);
}

void Facts::attachCoating(Ref target)
{
    const auto* thickness = std::get_if<Quantity>(find("Coating", "Thickness"));
    if (!find("Coating", "Coating") || !thickness || !out_.size(thickness->value))
        return;
    const Ref layer = out_.size(thickness->value);
    take("Coating", "Thickness");
    const std::string name = takeText("Coating", "Treatment");
    const std::string description = takeText("Coating", "Description");
    const std::string specification = takeText("Coating", "Specification");
    const std::string coat = takeText("Coating", "Coating");
    const std::string purpose = lowerCase(takeText("Coating", "Purpose"));
    const std::string method = lowerCase(takeText("Coating", "Method"));
    const auto itemOf = [&](Name entity, Name attribute, const std::string& words) {
        const schema::Type& type = out_.entity(entity).find(attribute)->type->underlying();
        return fitted(out_, words, type.inner ? *type.inner : type).value_or(Enum{"undefined"});
    };
    const Ref treatment =
        out_.once(Key("coating", name, description, specification, coat, purpose, method, layer), [&] {
            const Ref coating = out_.item(
                Record().with("coating", {{"primary_purpose", itemOf("coating", "primary_purpose", purpose)}}), coat);
            return out_.item(
                Record().with("surface_treatment_coat",
                              {{"surface_finish_specification", specification},
                               {"methods", Datum::list({itemOf("surface_treatment_coat", "methods", method)})},
                               {"layer_thicknesses", Datum::list({layer})},
                               {"coating_specifications", Datum::list({coating})}}),
                name, description);
        });
    out_.add("structural_frame_item_relationship",
             {{"relationship_name", "Coating"}, {"related_item", target}, {"relating_item", treatment}});
}

void Facts::attachTo(Ref target)
{
    attachCoating(target);
    std::vector<Ref> properties = notes_;
    const PropertySet* declared = nullptr;
    for (const auto& [set, property] : facts_) {
        const bool isOwn = !set->isForeign && set->name == "Item";
        if (!isOwn && std::exchange(declared, set) != set)
            out_.declare(*set);
        for (const Property& single : singleValues({*property})) {
            const Ref written = writeProperty(out_, isOwn ? single.name : set->name + ": " + single.name, single.value,
                                              single.description);
            if (std::ranges::find(properties, written) == properties.end())
                properties.push_back(written);
        }
    }
    for (const Ref property : properties)
        out_.add("item_property_assigned", {{"property", property}, {"item", target}});
    for (const Index document : documents_)
        out_.add("group_of_structural_data",
                 {{"assigned_group", writeDocument(out_, document)}, {"items", Datum::list({target})}});
}

void state(Output& out, Ref target, const char* name, const std::string& value)
{
    if (!value.empty())
        out.add("item_property_assigned",
                {{"property", writeProperty(out, std::string(ownGroups::prefix) + name, value, {})}, {"item", target}});
}

void identify(Output& out, Ref instance, const Item& item)
{
    if (item.guid.empty())
        return;
    out.noteIdentity(item, instance);
    std::vector<Ref> history;
    if (item.history) {
        history.push_back(writeTransaction(out, item.history->created, true));
        if (item.history->modified)
            history.push_back(writeTransaction(out, *item.history->modified, false));
    }
    out.add("managed_data_item",
            {{"instance_id", expanded(item.guid)},
             {"originating_application", item.history ? writeApplication(out, item.history->created) : Ref()},
             {"data_item", instance},
             {"history", Datum::list(history)},
             {"original_data", false}});
}

void identifyWithStandIn(Output& out, Ref instance, const Item& item)
{
    identify(out, instance, item);
    if (!item.guid.empty() && (!item.properties.empty() || !item.documents.empty()))
        Facts(out, item).attachTo(out.holderOf(item.guid));
}

Ref writeItem(Output& out, Record record, const Item& item)
{
    const Ref instance = out.item(std::move(record), item.name, item.description);
    identify(out, instance, item);
    Facts(out, item).attachTo(instance);
    return instance;
}

Ref writeMaterial(Output& out, Index material)
{
    if (material == noIndex)
        return {};
    return out.once(Key("material", material), [&] {
        const Material& given = out.model.materials[material];
        const PropertySet set{"Material", given.properties};
        Facts facts(out, set);
        Record record = Record().with("material");
        if (const std::vector<Ref> items = writeMaterialItems(out, facts); !items.empty())
            record.with("material_isotropic", {{"definition", out.add("material_representation",
                                                                      {{"name", given.name},
                                                                       {"items", Datum::list(items)},
                                                                       {"context_of_items", materialContext(out)}})}});
        const Ref written = out.item(record, given.name, given.description);
        facts.attachTo(written);
        return written;
    });
}

void addMaterial(Output& out, Record& product, Index material, double mass)
{
    if (material != noIndex)
        product.with("structural_frame_product_with_material",
                     {{"material_definition", writeMaterial(out, material)},
                      {"nominal_mass", mass > 0 ? out.measure(mass, Measure::Mass) : Ref()}});
}

} // namespace gusset::cis2_mapping
