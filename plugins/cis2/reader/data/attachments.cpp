#include "plugins/cis2/reader/data/attachments.h"

#include "core/model/guid.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace gusset::cis2 {
namespace {

std::int64_t secondsOf(const Instance& moment)
{
    namespace chrono = std::chrono;
    const Instance date = moment["date_component"].instance("calendar_date");
    const Instance time = moment["time_component"].instance("local_time");
    const auto number = [](const Value& value) { return static_cast<int>(std::clamp(value.realOr(0), -1e4, 1e4)); };
    const chrono::year_month_day day{chrono::year(number(date["year_component"])),
                                     chrono::month(static_cast<unsigned>(number(date["month_component"]))),
                                     chrono::day(static_cast<unsigned>(number(date["day_component"])))};
    if (!day.ok())
        throw BadData(tr("its date does not exist; the order is year, day, month"), date.source());
    int offset = 0;
    if (const Value zone = time["zone"]) {
        const Instance utc = zone.instance("coordinated_universal_time_offset");
        offset = (number(utc["hour_offset"]) * 3600 + number(utc["minute_offset"]) * 60) *
                 (utc["sense"].isEnumeration("behind") ? -1 : 1);
    }
    const int clock = number(time["hour_component"]) * 3600 + number(time["minute_component"]) * 60 +
                      number(time["second_component"]);
    return chrono::sys_seconds(chrono::sys_days(day)).time_since_epoch().count() + clock - offset;
}

Transaction readTransaction(const Instance& transaction)
{
    const Instance user = transaction["user"].instance("person_and_organization");
    const Instance person = user["the_person"].instance("person");
    const Instance application = transaction["application"].instance("managed_application_installation");
    const Value vendor = application["application_vendor"];
    return {.personId = trimmedText(person["id"]),
            .familyName = trimmedText(person["last_name"]),
            .givenName = trimmedText(person["first_name"]),
            .organization = trimmedText(user["the_organization"].instance("organization")["name"]),
            .application = trimmedText(application["application_name"]),
            .applicationVersion = trimmedText(application["application_version"]),
            .applicationVendor = vendor ? trimmedText(vendor.instance("organization")["name"]) : "",
            .time = secondsOf(transaction["processing_date"].instance("date_and_time"))};
}

/// IFC keeps the first transaction and the last.
std::shared_ptr<const History> readHistory(const Value& transactions)
{
    std::vector<Transaction> all;
    for (const Value transaction : transactions)
        all.push_back(readTransaction(transaction.instance("managed_data_transaction")));
    if (all.empty())
        return nullptr;
    std::stable_sort(all.begin(), all.end(),
                     [](const Transaction& a, const Transaction& b) { return a.time < b.time; });
    return std::make_shared<const History>(
        History{all.front(), all.size() > 1 ? std::optional(all.back()) : std::nullopt});
}

/// As in "Corrosion protection".
std::string inWords(const std::string& item)
{
    std::string words =
        item.substr(0, 1) + lowerCase(std::string_view(item).substr(std::min<std::size_t>(1, item.size())));
    std::replace(words.begin(), words.end(), '_', ' ');
    return words;
}

/// IFC wants the names within a set to differ.
void addProperty(std::vector<Property>& properties, Property property)
{
    const std::string name = property.name;
    const auto isNamesake = [&](const Property& other) {
        return other.name.starts_with(name) && other.name.find_first_not_of(" 0123456789", name.size()) == name.npos;
    };
    for (auto number = std::count_if(properties.begin(), properties.end(), isNamesake);
         findProperty(properties, property.name);)
        property.name = name + " " + toText(++number);
    properties.push_back(std::move(property));
}

} // namespace

Attachments::Attachments(const step::File& file, Units& units, Log& log, Model& model)
    : file_(file), units_(units), log_(log), model_(model), isOwnFile_(file.header().preprocessor.starts_with("Gusset"))
{
    const auto readAll = [&](Name entity, void (Attachments::*read)(const Instance&)) {
        for (const Instance& instance : file.all(entity))
            log.attempt(instance, notices::itemUnreadable, [&] { (this->*read)(instance); });
    };
    readAll("managed_data_item", &Attachments::readIdentity);
    readAll("group", &Attachments::readDeclaredSet);
    readAll("group_of_structural_data", &Attachments::readStandIns);
    readAll("id_attribute", &Attachments::readDocumentNumber);
    readAll("item_property_assigned", &Attachments::readProperty);
    readAll("item_reference_assigned", &Attachments::readReference);
    readAll("item_cost_code_assigned", &Attachments::readCostCode);
    readAll("structural_frame_item_relationship", &Attachments::readTreatment);
    readAll("group_assignment", &Attachments::readGroup);
    readAll("structural_frame_item_documented", &Attachments::readDocument);
}

void Attachments::readIdentity(const Instance& managed)
{
    Attached& target = attached_[managed["data_item"].instance().id()];
    const std::string identifier = trimmedText(managed["instance_id"]);
    if (const auto guid = parseGuid(identifier)) {
        target.guid = *guid;
    } else if (!identifier.empty()) {
        target.guid = deriveGuid("identifier", identifier);
        log_.add(notices::badGuid, managed);
    }
    if (const Value application = managed["originating_application"])
        application.instance().markRead(true);
    std::vector<std::uint64_t> key;
    for (const Value transaction : managed["history"])
        key.push_back(transaction.referenceId());
    if (!histories_.contains(key))
        histories_[key] = readHistory(managed["history"]);
    target.history = histories_[key];
}

void Attachments::readDeclaredSet(const Instance& group)
{
    if (!isOwnFile_)
        return;
    const std::string kind = group["group_name"].text();
    if (kind != ownGroups::ownSet && kind != ownGroups::foreignSet && kind != ownGroups::quantities)
        return;
    const PropertySet set{
        group["group_description"].text(), {}, kind != ownGroups::ownSet, kind == ownGroups::quantities};
    if (!set.isForeign || !declaredSets_.contains(set.name))
        declaredSets_[set.name] = set;
}

void Attachments::readDocumentNumber(const Instance& number)
{
    if (const Instance target = number["identified_item"].instance(); target.is("media_file"))
        documentNumbers_[target.id()] = trimmedText(number["attribute_value"]);
}

void Attachments::readStandIns(const Instance& assignment)
{
    if (assignment["assigned_group"].instance("group")["group_name"].text() != ownGroups::standIn)
        return;
    if (byGuid_.empty())
        for (const auto& [id, attached] : attached_)
            byGuid_.emplace(attached.guid, id);
    for (const Value item : assignment["items"]) {
        const Instance standIn = item.instance("structural_frame_item");
        const std::string guid = standIn["item_description"].text();
        const auto principal = byGuid_.find(parseGuid(guid).value_or(guid));
        if (principal != byGuid_.end() && standIn["item_name"].text() == ownGroups::standIn)
            principals_[standIn.id()] = principal->second;
    }
}

std::uint64_t Attachments::principalOf(const Instance& item) const
{
    const auto principal = principals_.find(item.id());
    return principal == principals_.end() ? item.id() : principal->second;
}

const Attachments::Attached& Attachments::attachedTo(std::uint64_t instance) const
{
    static const Attached nothing{};
    const auto found = attached_.find(instance);
    return found == attached_.end() ? nothing : found->second;
}

bool Attachments::restoreToSet(Attached& target, const std::string& name, Property property) const
{
    constexpr std::string_view separator = ": ";
    for (auto at = name.rfind(separator); at != name.npos; at = at == 0 ? name.npos : name.rfind(separator, at - 1)) {
        const auto declared = declaredSets_.find(std::string_view(name).substr(0, at));
        if (declared == declaredSets_.end())
            continue;
        property.name = name.substr(at + separator.size());
        // An item may have two sets of one name.
        const auto set = std::ranges::find_if(target.sets, [&](const PropertySet& known) {
            return known.name == declared->first && !findProperty(known.properties, property.name);
        });
        (set == target.sets.end() ? target.sets.emplace_back(declared->second) : *set)
            .properties.push_back(std::move(property));
        return true;
    }
    return false;
}

PropertyValue Attachments::valueOf(const Value& value)
{
    const Value plain = value.untyped();
    switch (plain.kind()) {
    case Value::Kind::Reference:
        return plain.instance().is("measure_with_unit") ? units_.anyValue(plain.instance()) : nameOf(plain.instance());
    case Value::Kind::String:
        return trimmedText(plain);
    case Value::Kind::Integer:
        return plain.integer();
    case Value::Kind::Real:
        if (lowerCase(value.typeName()).ends_with("length_measure"))
            return Quantity{plain.real() * units_.modelScale(), Measure::Length};
        return Quantity{plain.real()};
    case Value::Kind::Enumeration:
        if (plain.isEnumeration("T") || plain.isEnumeration("F"))
            return plain.isEnumeration("T");
        return plain.isEnumeration("U") || plain.enumeration().starts_with("UNDEFINED") ? ""
                                                                                        : inWords(plain.enumeration());
    case Value::Kind::List: {
        std::vector<PropertyValue> values;
        std::vector<std::string> texts;
        for (const Value item : plain)
            texts.push_back(displayText(values.emplace_back(valueOf(item))));
        return values.size() == 1 ? values.front() : join(texts, ", ");
    }
    default:
        return {};
    }
}

void Attachments::keep(std::vector<Property>& properties, const Instance& instance,
                       std::initializer_list<Kept> attributes)
{
    for (const Kept& kept : attributes)
        if (const Value value = instance.find(kept.attribute))
            log_.attempt(instance, notices::itemUnreadable, [&] {
                if (PropertyValue read = valueOf(value); read != PropertyValue(std::string()))
                    addProperty(properties, {kept.property, std::move(read)});
            });
}

void Attachments::readCostCode(const Instance& assignment)
{
    keep(attached_[assignment["costed_item"].instance().id()].properties, assignment["code"].instance(),
         {{"cost_code", "CostCode"}});
}

void Attachments::readReference(const Instance& assignment)
{
    const Instance reference = assignment["assigned_reference"].instance("item_reference");
    Attached& target = attached_[assignment["assigned_to_item"].instance().id()];
    target.references.push_back(trimmedText(reference["ref"]));
    addProperty(target.properties, {"Reference", target.references.back()});
    if (const Value source = reference.find("source"))
        keep(target.properties, source.instance(),
             {{"name_of_standard", "Standard"}, {"library_name", "Library"}, {"manufacturers_range", "Range"}});
}

void Attachments::readProperty(const Instance& assignment)
{
    const Instance property = assignment["property"].instance("item_property");
    Property read{trimmedText(property["property_name"]), valueOf(property["property_value"]),
                  trimmedText(property["property_description"])};
    // Exporters put a text value into the description, since the schema has a number for the value.
    const auto* number = std::get_if<Quantity>(&read.value);
    const bool isFiller = number && !isOwnFile_ && !read.description.empty() &&
                          (number->value == 0 || (number->value == 1 && read.name.ends_with("Mark")));
    if (read.value.index() == 0 || isFiller)
        read.value = std::exchange(read.description, {});
    read.name = read.name.empty() ? "Property" : read.name;
    Attached& target = attached_[principalOf(assignment["item"].instance())];
    if (declaredSets_.empty() || !restoreToSet(target, property["property_name"].text(), read))
        addProperty(target.properties, std::move(read));
}

void Attachments::readTreatment(const Instance& relationship)
{
    Instance item = relationship["related_item"].instance();
    Instance treatment = relationship["relating_item"].instance();
    if (item.is("surface_treatment") || item.is("coating"))
        std::swap(item, treatment);
    if (!treatment.is("surface_treatment") && !treatment.is("coating"))
        throw Unsupported(
            tr("the relationship \"%1\" between two items", trimmedText(relationship["relationship_name"])),
            relationship);
    std::vector<Property>& properties = attached_[principalOf(item)].coating;
    keep(properties, treatment,
         {{"item_name", "Treatment"},
          {"item_description", "Description"},
          {"surface_finish_specification", "Specification"},
          {"methods", "Method"},
          {"method", "Method"},
          {"primary_purpose", "Purpose"},
          {"maximum_temperature", "MaximumTemperature"},
          {"finished_surface_irregularity", "Roughness"}});
    for (const Value coat : treatment.find("coating_specifications"))
        keep(properties, coat.instance(), {{"item_name", "Coating"}, {"primary_purpose", "Purpose"}});
    for (const Value thickness : treatment.find("layer_thicknesses"))
        addProperty(properties, {"Thickness", valueOf(thickness)});
}

Index Attachments::documentOf(const Instance& document)
{
    if (const auto known = documents_.find(document.id()); known != documents_.end())
        return known->second;
    const auto first = [&](Name a, Name b) {
        return trimmedText(document.find(a) ? document.find(a) : document.find(b));
    };
    model_.documents.push_back({.name = first("group_name", "name"),
                                .description = first("group_description", "description"),
                                .identifier = first("drawing_number", "id"),
                                .location = trimmedText(document.find("file_source")),
                                .source = document.source()});
    if (const auto number = documentNumbers_.find(document.id()); number != documentNumbers_.end())
        model_.documents.back().identifier = number->second;
    if (const std::string type = document.find("media_type").text();
        isOwnFile_ && type.starts_with(ownGroups::classification))
        model_.documents.back().classification = trimmed(type.substr(ownGroups::classification.size()));
    document.markRead(true);
    return documents_[document.id()] = static_cast<Index>(model_.documents.size() - 1);
}

void Attachments::readDocument(const Instance& assignment)
{
    const Instance document = assignment["document_reference"].instance()["source"].instance("document");
    attached_[assignment["documented_item"].instance().id()].documents.push_back(documentOf(document));
}

void Attachments::readGroup(const Instance& assignment)
{
    const Instance group = assignment["assigned_group"].instance("group");
    if (assignment.is("flavour") || assignment.is("managed_data_group"))
        return group.markRead();
    const std::string name = group["group_name"].text();
    const bool isOwn = name.starts_with(ownGroups::prefix) && !group.is("media_file");
    if (isOwn)
        statements_.push_back({name.substr(ownGroups::prefix.size()), group["group_description"].text()});
    for (const Value item : assignment.find("items")) {
        const std::uint64_t member = principalOf(item.instance());
        Attached& target = attached_[member];
        if (group.is("media_file")) {
            target.documents.push_back(documentOf(group));
        } else if (isOwn) {
            target.ownGroups.push_back(name);
            statements_.back().members.push_back(member);
        } else if (!isOwnFile_) {
            keep(target.properties, group, {{"group_name", "Group"}});
        }
    }
}

void Attachments::identify(Item& item, const Instance& instance)
{
    item.source = instance.source();
    if (const auto found = attached_.find(instance.id()); found != attached_.end()) {
        item.guid = found->second.guid;
        item.history = found->second.history;
        inherit(item, instance);
    }
}

void Attachments::inherit(Item& item, const Instance& instance)
{
    const auto found = attached_.find(instance.id());
    if (found == attached_.end())
        return;
    Attached& attached = found->second;
    attached.isUsed = true;
    addSet(item, "Item", attached.properties);
    addSet(item, "Coating", attached.coating);
    for (PropertySet set : attached.sets) {
        // What the file states goes before what the reader has worked out.
        const auto held = std::ranges::find_if(item.properties, [&](const SharedProperties& other) {
            return !set.isForeign && !other->isForeign && other->name == set.name;
        });
        if (held != item.properties.end()) {
            for (const Property& property : (*held)->properties)
                if (!findProperty(set.properties, property.name))
                    set.properties.push_back(property);
            item.properties.erase(held);
        }
        if (SharedProperties same = shared(std::move(set)); std::ranges::count(item.properties, same) == 0)
            item.properties.push_back(std::move(same));
    }
    for (const Index document : attached.documents)
        if (std::find(item.documents.begin(), item.documents.end(), document) == item.documents.end())
            item.documents.push_back(document);
}

std::vector<Property> Attachments::takeSet(const Instance& instance, std::string_view name)
{
    const auto found = attached_.find(instance.id());
    if (found == attached_.end())
        return {};
    std::vector<PropertySet>& sets = found->second.sets;
    const auto set = std::ranges::find(sets, name, &PropertySet::name);
    if (set == sets.end())
        return {};
    std::vector<Property> properties = std::move(set->properties);
    sets.erase(set);
    return properties;
}

std::vector<Property> Attachments::standardsOf(const Instance& instance) const
{
    std::vector<Property> standards;
    for (const Property& property : attachedTo(instance.id()).properties)
        if (property.name == "Reference" || property.name == "Standard")
            standards.push_back(property);
    return standards;
}

bool Attachments::isIn(std::uint64_t instance, std::string_view group) const
{
    return std::ranges::count(attachedTo(instance).ownGroups, group) > 0;
}

void Attachments::addSet(Item& item, const std::string& name, std::vector<Property> properties)
{
    if (properties.empty())
        return;
    PropertySet set{name, std::move(properties)};
    const auto same = std::find_if(item.properties.begin(), item.properties.end(), [&](const SharedProperties& held) {
        return !held->isForeign && held->name == name;
    });
    if (same != item.properties.end()) {
        std::vector<Property> more = std::exchange(set.properties, (*same)->properties);
        for (Property& property : more)
            if (std::find(set.properties.begin(), set.properties.end(), property) == set.properties.end())
                addProperty(set.properties, std::move(property));
        item.properties.erase(same);
    }
    item.properties.push_back(shared(std::move(set)));
}

SharedProperties Attachments::shared(PropertySet set)
{
    std::string key = set.name;
    for (const Property& property : set.properties)
        if (const auto* text = std::get_if<std::string>(&property.value))
            key += *text;
        else if (const auto* quantity = std::get_if<Quantity>(&property.value))
            key += toText(quantity->value);
        else if (const auto* integer = std::get_if<std::int64_t>(&property.value))
            key += toText(*integer);
    const auto [first, last] = sets_.equal_range(key);
    const auto equal = std::find_if(first, last, [&](const auto& entry) { return *entry.second == set; });
    return equal != last ? equal->second
                         : sets_.emplace(key, std::make_shared<const PropertySet>(std::move(set)))->second;
}

void Attachments::reportUnused()
{
    for (const auto& [id, attached] : attached_)
        if (!attached.isUsed && !(attached.properties.empty() && attached.coating.empty() && attached.sets.empty() &&
                                  attached.documents.empty()))
            log_.add(notices::unattached, *file_.find(id), file_.find(id)->typeName());
}

} // namespace gusset::cis2
