#include "plugins/ifc/mapping/properties.h"

namespace gusset::ifc {
namespace {

std::string nameOf(const PropertySet& set)
{
    if (!set.isForeign)
        return ownSetName(set.name);
    return set.name.empty() ? "Properties" : set.name;
}

/// `name`, or `name_2` and so on if that is taken. It is added to `taken`.
std::string claimName(std::string_view name, std::vector<std::string>& taken)
{
    std::string candidate(name);
    const auto isTaken = [&] { return std::ranges::find(taken, candidate) != taken.end(); };
    if (!isTaken())
        return taken.emplace_back(std::move(candidate));
    const std::string stem = std::string(firstCharacters(name, labelLength - 8)) + '_';
    auto number = std::ranges::count_if(taken, [&](const std::string& other) { return other.starts_with(stem); }) + 2;
    while (isTaken())
        candidate = stem + toText(number++);
    return taken.emplace_back(std::move(candidate));
}

Datum valueOf(const Output& out, const PropertyValue& value)
{
    if (const auto* text = std::get_if<std::string>(&value))
        return Datum::typed(fitsLabel(*text) ? Name("IfcLabel") : Name("IfcText"), *text);
    if (const auto* flag = std::get_if<bool>(&value))
        return Datum::typed("IfcBoolean", *flag);
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        return Datum::typed("IfcInteger", *integer);
    if (const auto* quantity = std::get_if<Quantity>(&value))
        return Datum::typed(valueTypeOf(quantity->measure, out.writer.dictionary()),
                            out.units.convert(quantity->value, quantity->measure));
    // Before IFC2x3 a property must have a value.
    return out.since(Schema::Ifc2x3) ? Datum() : Datum::typed("IfcLabel", "");
}

struct QuantityForm {
    Name entity;
    Field value;
};

/// Nothing for a value that no quantity of the schema holds.
std::optional<QuantityForm> quantityFormOf(const Output& out, const PropertyValue& value)
{
    if (const auto* count = std::get_if<std::int64_t>(&value); count && *count >= 0)
        return {{"IfcQuantityCount", {"CountValue", *count}}};
    const auto* quantity = std::get_if<Quantity>(&value);
    if (!quantity || quantity->value < 0)
        return {};
    const double number = out.units.convert(quantity->value, quantity->measure);
    switch (quantity->measure) {
    case Measure::Length:
        return {{"IfcQuantityLength", {"LengthValue", number}}};
    case Measure::Area:
        return {{"IfcQuantityArea", {"AreaValue", number}}};
    case Measure::Volume:
        return {{"IfcQuantityVolume", {"VolumeValue", number}}};
    case Measure::Mass:
        return {{"IfcQuantityWeight", {"WeightValue", number}}};
    case Measure::Time:
        if (out.since(Schema::Ifc2x2))
            return {{"IfcQuantityTime", {"TimeValue", number}}};
        return {};
    case Measure::Number:
        if (out.since(Schema::Ifc4x3))
            return {{"IfcQuantityNumber", {"NumberValue", number}}};
        return {{"IfcQuantityCount", {"CountValue", number}}};
    default:
        return {};
    }
}

std::string_view labelOf(Output& out, const Property& property)
{
    return property.name.empty() ? "Value" : out.label(property.name);
}

/// Empty unless each of them is a quantity.
std::vector<Ref> writeQuantities(Output& out, const std::vector<Property>& properties)
{
    if (!std::ranges::all_of(properties, [&](const Property& p) { return quantityFormOf(out, p.value).has_value(); }))
        return {};
    std::vector<Ref> written;
    std::vector<std::string> names;
    for (const Property& property : properties) {
        const QuantityForm form = *quantityFormOf(out, property.value);
        written.push_back(out.writer.shared(
            form.entity,
            {{"Name", claimName(labelOf(out, property), names)}, {"Description", property.description}, form.value}));
    }
    return written;
}

template <typename Number>
void appendBytes(std::string& content, Number number)
{
    content.append(reinterpret_cast<const char*>(&number), sizeof number);
}

void appendContent(std::string& content, const Property& property)
{
    content.append(property.name).append(1, '\0').append(property.description).append(1, '\0');
    content += static_cast<char>(property.value.index());
    if (const auto* text = std::get_if<std::string>(&property.value)) {
        content.append(*text).append(1, '\0');
    } else if (const auto* flag = std::get_if<bool>(&property.value)) {
        appendBytes(content, *flag);
    } else if (const auto* integer = std::get_if<std::int64_t>(&property.value)) {
        appendBytes(content, *integer);
    } else if (const auto* quantity = std::get_if<Quantity>(&property.value)) {
        appendBytes(content, quantity->value);
        appendBytes(content, quantity->measure);
    }
}

void takeIn(PropertySet& set, const PropertySet& other)
{
    for (const Property& property : other.properties)
        if (const Property* own = findProperty(set.properties, property.name); !own || own->value != property.value)
            set.properties.push_back(property);
}

} // namespace

std::string ownSetName(std::string_view name)
{
    return "CIS2_Pset_" + std::string(name);
}

std::vector<Ref> writeProperties(Output& out, std::span<const Property> properties)
{
    const Name description = out.since(Schema::Ifc4x3) ? Name("Specification") : Name("Description");
    std::vector<Ref> written;
    std::vector<std::string> names;
    for (const Property& property : properties)
        written.push_back(
            out.writer.shared("IfcPropertySingleValue", {{"Name", claimName(labelOf(out, property), names)},
                                                         {description, property.description},
                                                         {"NominalValue", valueOf(out, property.value)}}));
    return written;
}

void addText(PropertySet& set, const char* name, const std::string& text)
{
    if (!text.empty())
        set.properties.push_back({name, text});
}

Attachments::Attachments(Output& out) : out_(out), documents_(out.model.documents.size()) {}

void Attachments::attach(Ref object, const Item& item, std::vector<PropertySet> own)
{
    if (std::exchange(object_, object) != object)
        namesOnObject_.clear();
    std::erase_if(own, [](const PropertySet& set) { return set.properties.empty(); });
    for (const SharedProperties& set : item.properties) {
        const auto namesake = std::ranges::find_if(own, [&](const PropertySet& candidate) {
            return candidate.name == set->name && candidate.isForeign == set->isForeign &&
                   candidate.isQuantities == set->isQuantities;
        });
        if (namesake == own.end())
            attachSet(object, *set, true);
        else
            takeIn(*namesake, *set);
    }
    for (const PropertySet& set : own)
        attachSet(object, set, false);
    for (const Index index : item.documents)
        out_.relate(Relation::Document, document(index), object);
}

void Attachments::attachOtherDocuments(Ref object)
{
    for (Index index = 0; index < documents_.size(); ++index)
        if (!documents_[index].ref)
            out_.relate(Relation::Document, document(index), object);
}

void Attachments::attachSet(Ref object, const PropertySet& set, bool isLasting)
{
    if (set.properties.empty())
        return;
    const std::string plainName = nameOf(set);
    const std::string name = claimName(out_.label(plainName), namesOnObject_);
    try {
        const Owner* fresh = nullptr;
        const Owner*& written = isLasting && name == plainName ? byAddress_[&set] : fresh;
        if (!written)
            written = &writeSet(set, name);
        out_.relate(Relation::Defines, *written, object);
    } catch (const BadData& fault) {
        out_.report(notice::badProperties, name, fault.what());
    }
}

const Owner& Attachments::writeSet(const PropertySet& set, const std::string& name)
{
    content_.assign(set.isQuantities ? "quantities\n" : "properties\n").append(name).append(1, '\0');
    for (const Property& property : set.properties)
        appendContent(content_, property);
    Owner& written = byContent_[digestOf(content_)];
    if (written.ref)
        return written;

    written.guid = out_.guidFor(content_);
    if (const auto quantities = set.isQuantities ? writeQuantities(out_, set.properties) : std::vector<Ref>();
        !quantities.empty())
        written.ref = out_.root("IfcElementQuantity", {written.guid, name},
                                {{"MethodOfMeasurement", "BaseQuantities"}, {"Quantities", Datum::list(quantities)}});
    else
        written.ref = out_.root("IfcPropertySet", {written.guid, name},
                                {{"HasProperties", Datum::list(writeProperties(out_, set.properties))}});
    return written;
}

const Owner& Attachments::document(Index index)
{
    Owner& written = documents_.at(index);
    if (written.ref)
        return written;
    const DocumentReference& document = out_.model.documents[index];
    // A reference must have a name.
    const std::array names{std::string_view(document.name), std::string_view(document.description),
                           std::string_view(document.identifier), std::string_view(document.location),
                           std::string_view("Document")};
    const std::string_view name = *std::ranges::find_if_not(names, &std::string_view::empty);
    const bool isIfc4 = out_.since(Schema::Ifc4);
    if (!isIfc4)
        written.description = document.description;
    written.guid = out_.guidFor("document\n" + document.name + '\n' + document.identifier + '\n' + document.location);
    written.ref =
        out_.writer.add("IfcDocumentReference",
                        {{"Location", isIfc4 ? document.location : out_.label(document.location)},
                         {isIfc4 ? Name("Identification") : Name("ItemReference"), out_.label(document.identifier)},
                         {"Name", out_.label(name)},
                         ifPresent("Description", document.description)});
    return written;
}

} // namespace gusset::ifc
