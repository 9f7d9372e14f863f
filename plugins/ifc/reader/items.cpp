// What items of all kinds have: names, attributes, properties, histories and documents.
#include "core/model/guid.h"
#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {
namespace {

Transaction readTransaction(const Value& user, const Value& program, const Value& time)
{
    Transaction transaction{.time = time ? time.integer() : 0};
    if (user) {
        const Instance person = user.instance()["ThePerson"].instance();
        transaction.personId = textOf(person, "Identification", "Id");
        transaction.familyName = person["FamilyName"].text();
        transaction.givenName = person["GivenName"].text();
        transaction.organization = user.instance()["TheOrganization"].instance()["Name"].text();
    }
    if (program) {
        const Instance application = program.instance();
        transaction.application = application["ApplicationFullName"].text();
        transaction.applicationVersion = application["Version"].text();
        if (const Value vendor = application["ApplicationDeveloper"])
            transaction.applicationVendor = vendor.instance()["Name"].text();
    }
    return transaction;
}

std::shared_ptr<const History> readHistory(const Instance& history)
{
    History read{readTransaction(history["OwningUser"], history["OwningApplication"], history["CreationDate"])};
    if (const Value time = history["LastModifiedDate"])
        read.modified = readTransaction(history["LastModifyingUser"], history["LastModifyingApplication"], time);
    return std::make_shared<const History>(std::move(read));
}

void readGuid(const Instance& instance, Item& item, Report& report)
{
    const std::string text = instance["GlobalId"].text();
    item.guid = parseGuid(text).value_or("");
    // Old programs use all 64 digits in the first place too. Such an id is still what others know the item by.
    if (item.guid.empty() && !text.empty() && parseGuid('0' + text.substr(1)) == '0' + text.substr(1))
        item.guid = text;
    if (item.guid.empty() && !text.empty())
        report.add(notices::badGuid, {instance.source()}, text);
}

bool contradicts(const PropertySet& set, const PropertySet& other)
{
    return std::ranges::any_of(set.properties, [&](const Property& property) {
        const Property* same = findProperty(other.properties, property.name);
        return same && *same != property;
    });
}

/// An occurrence's set overrides the one of its type that has the same name, property by property. Revit splits a set
/// into several of one name, which are joined.
void addSet(std::vector<SharedProperties>& sets, std::size_t inherited, const SharedProperties& set)
{
    for (std::size_t i = 0; i < sets.size(); ++i) {
        if (sets[i]->name != set->name || sets[i]->isForeign != set->isForeign ||
            sets[i]->isQuantities != set->isQuantities ||
            (i >= inherited && (!set->isForeign || contradicts(*set, *sets[i]))))
            continue;
        if (sets[i] != set) {
            auto merged = std::make_shared<PropertySet>(*sets[i]);
            overlay(merged->properties, set->properties);
            sets[i] = std::move(merged);
        }
        return;
    }
    sets.push_back(set);
}

} // namespace

std::string textOf(const Instance& instance, Name attribute, Name olderAttribute)
{
    const Value value = instance.find(attribute);
    return (value ? value : instance.find(olderAttribute)).text();
}

void overlay(std::vector<Property>& properties, const std::vector<Property>& more)
{
    for (const Property& property : more) {
        const auto same = std::ranges::find(properties, property.name, &Property::name);
        if (same == properties.end())
            properties.push_back(property);
        else
            *same = property;
    }
}

std::vector<Property> takeOwnSet(Item& item, std::string_view name)
{
    const auto found = std::ranges::find_if(
        item.properties, [&](const SharedProperties& set) { return !set->isForeign && set->name == name; });
    if (found == item.properties.end())
        return {};
    std::vector<Property> properties = (*found)->properties;
    item.properties.erase(found);
    return properties;
}

std::string textIn(const std::vector<Property>& properties, std::string_view name)
{
    const Property* property = findProperty(properties, name);
    return property ? displayText(property->value) : std::string();
}

std::optional<double> numberIn(const PropertyValue& value)
{
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return static_cast<double>(*whole);
    const auto* quantity = std::get_if<Quantity>(&value);
    return quantity ? std::optional(quantity->value) : std::nullopt;
}

std::optional<double> numberIn(const std::vector<Property>& properties, std::string_view name)
{
    const Property* property = findProperty(properties, name);
    return property ? numberIn(property->value) : std::nullopt;
}

Vec3 vectorIn(const std::vector<Property>& properties, const std::string& stem)
{
    const auto along = [&](char axis) { return numberIn(properties, stem + axis).value_or(0); };
    return {along('X'), along('Y'), along('Z')};
}

Facts readItem(const Reading& reading, const Instance& instance, Item& item, Report& report)
{
    Facts facts;
    item.source = instance.source();
    attempt(report, instance, [&] { readGuid(instance, item, report); });
    attempt(report, instance, [&] {
        item.name = instance["Name"].text();
        item.description = instance["Description"].text();
        if (const Value reference = instance["OwnerHistory"]) {
            const Instance history = reference.instance();
            item.history = reading.histories.get(history, [&] { return readHistory(history); });
        }
    });
    if (!instance.is("IfcRelationship") && !instance.is("IfcStructuralConnection") &&
        !instance.is("IfcStructuralActivity"))
        attempt(report, instance, [&] {
            Remarks remarks;
            item.attributes = reading.properties.attributesOf(instance, remarks);
            if (!remarks.isEmpty())
                remarks.tell(report, subjectOf(item));
        });

    const auto addOwn = [&](const Instance& owner) {
        const std::size_t inherited = item.properties.size();
        std::vector<Instance> definitions = reading.relations.all(owner, Link::Properties);
        attempt(report, instance, [&] {
            for (const Value definition : owner.find("HasPropertySets"))
                attempt(report, instance, [&] { definitions.push_back(definition.instance()); });
        });
        for (const Instance& definition : definitions)
            attempt(report, instance, [&] {
                const ReadSet& read = reading.properties.read(definition);
                if (!read.remarks.isEmpty())
                    read.remarks.tell(report, subjectOf(item));
                facts.learn(read.clues);
                if (read.set)
                    addSet(item.properties, inherited, read.set);
            });
        for (const Instance& document : reading.relations.all(owner, Link::Document))
            if (reading.documents.has(document))
                item.documents.push_back(reading.documents.of(document));
    };
    if (const auto type = reading.relations.first(instance, Link::Type))
        addOwn(*type);
    addOwn(instance);
    return facts;
}

} // namespace gusset::ifc_reader
