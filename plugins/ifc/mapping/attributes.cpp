#include "plugins/ifc/mapping/attributes.h"

#include "plugins/ifc/standard/deprecated.h"

namespace gusset::ifc {
namespace {

using schema::Entity;
using schema::Type;

bool keepsLimits(const Type& type, double value)
{
    const auto holds = [&](const schema::Limit& limit) { return limit.holds(value); };
    return std::isfinite(value) && std::ranges::all_of(type.limits, holds) &&
           (type.kind != Type::Kind::Defined || keepsLimits(*type.inner, value));
}

std::optional<Datum> fittedNumber(const Type& type, double number)
{
    const Type::Kind kind = type.underlying().kind;
    if (!keepsLimits(type, number))
        return {};
    if (kind == Type::Kind::Real || kind == Type::Kind::Number)
        return Datum(number);
    if (kind == Type::Kind::Integer && number == std::floor(number) && std::abs(number) < 1e18)
        return Datum(static_cast<std::int64_t>(number));
    return {};
}

std::optional<Datum> fittedText(const Type& type, const std::string& text)
{
    const Type& plain = type.underlying();
    if (plain.kind == Type::Kind::Enumeration)
        return plain.hasItem(text) ? std::optional(Datum(Enum{text})) : std::nullopt;
    const bool isLabel = type.name == "IfcLabel" || type.name == "IfcIdentifier";
    const std::size_t most = isLabel ? labelLength : plain.size.most;
    if (plain.kind != Type::Kind::String || firstCharacters(text, most).size() < text.size() ||
        (!type.items.empty() && !type.hasItem(text)))
        return {};
    return Datum(text);
}

std::optional<Datum> fittedList(const Output& out, const Type& list, std::span<const Property> members)
{
    // A latitude has no millionths of a second in the oldest schemas.
    if (list.inner->underlying().kind == Type::Kind::Integer && members.size() > list.size.most)
        members = members.first(list.size.most);
    std::vector<Datum> items;
    for (const Property& member : members) {
        const auto item = fitted(out, *list.inner, member.value);
        if (!item)
            return {};
        items.push_back(*item);
    }
    return list.size.hold(items.size()) ? std::optional(Datum::list(items)) : std::nullopt;
}

std::optional<Datum> writeAddress(Output& out, const Property& address)
{
    const Item source{.attributes = std::make_shared<const PropertySet>(PropertySet{.properties = address.members})};
    Attributes attributes(out, *out.entity("IfcPostalAddress"), source);
    const auto isGiven = [&](Name attribute) { return attributes.has(attribute); };
    if (!std::ranges::any_of(std::array<Name, 7>{"InternalLocation", "AddressLines", "PostalBox", "Town", "Region",
                                                 "PostalCode", "Country"},
                             isGiven))
        return {};
    return out.writer.shared("IfcPostalAddress", attributes.take());
}

/// The entity's attribute of this name, or of the name that it has in another schema.
const schema::Attribute* counterpartOf(const Entity& entity, std::string_view name)
{
    static constexpr auto synonyms = std::to_array<std::array<Name, 2>>({
        {"ShapeType", "PredefinedType"},
        {"BarRole", "PredefinedType"},
        {"InteriorOrExteriorSpace", "PredefinedType"},
        {"NumberOfRiser", "NumberOfRisers"},
        {"OperationType", "PartitioningType"},
    });
    const Name wanted = Name::of(name);
    const schema::Attribute* found = entity.find(wanted);
    for (const auto& [older, newer] : synonyms)
        if (!found && (wanted == older || wanted == newer))
            found = entity.find(wanted == older ? newer : older);
    return found && !entity.derives(*found) ? found : nullptr;
}

std::optional<Datum> neutralValueOf(const schema::Attribute& attribute)
{
    const Type& type = attribute.type->underlying();
    for (const std::string_view item : {"NOTDEFINED", "ELEMENT", "F"})
        if (type.kind == Type::Kind::Enumeration && type.hasItem(item))
            return Datum(Enum{item});
    return {};
}

bool isRequired(const schema::Attribute& attribute)
{
    return !attribute.isOptional && attribute.owner->name() != "IfcRoot";
}

/// Whether the element has what its class promises.
bool suits(const Output& out, const Entity& entity, const Traits& traits)
{
    if (entity.is("IfcProxy"))
        return out.since(Schema::Ifc2x2) && !traits.hasOpenings;
    if (!entity.is("IfcElement") || entity.is("IfcOpeningElement") || entity.is("IfcFeatureElementSubtraction"))
        return false;
    if (entity.is("IfcFeatureElement"))
        return traits.hasHost;
    if (entity.is("IfcWallStandardCase"))
        return traits.hasLayers;
    return out.since(Schema::Ifc2x2) || !traits.hasOpenings || entity.is("IfcBuildingElement");
}

/// The entity of this name and its supertypes, the nearest first, in the first schema that has it.
std::vector<std::string_view> lineageOf(Name name)
{
    std::vector<std::string_view> names;
    for (const char* schemaName : {"IFC4", "IFC4X3_ADD2", "IFC2X3", "IFC2X2_FINAL", "IFC2X_FINAL"})
        if (const Entity* entity = schema::Dictionary::find(schemaName)->entity(name)) {
            for (const Entity* ancestor : entity->lineage())
                names.insert(names.begin(), ancestor->name());
            break;
        }
    return names;
}

/// The entity that IFC has for the types of this one; null if it has none.
const Entity* typeEntityOf(const Output& out, const Entity& entity)
{
    const std::vector<const Entity*>& lineage = entity.lineage();
    const std::string name((entity.name().ends_with("Case") ? lineage.at(lineage.size() - 2) : &entity)->name());
    for (const char* suffix : {"Type", "Style"})
        if (const Entity* type = out.entity(Name::of(name + suffix)); canBe(out, type, {}) && type->is("IfcTypeObject"))
            return type;
    return nullptr;
}

} // namespace

std::optional<Datum> fitted(const Output& out, const Type& type, const PropertyValue& value)
{
    const Type& plain = type.underlying();
    if (const auto* text = std::get_if<std::string>(&value))
        return fittedText(type, *text);
    if (const auto* quantity = std::get_if<Quantity>(&value))
        return fittedNumber(type, out.units.convert(quantity->value, quantity->measure));
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        const auto number = fittedNumber(type, static_cast<double>(*integer));
        return number && plain.kind != Type::Kind::Real ? Datum(*integer) : number;
    }
    const auto* flag = std::get_if<bool>(&value);
    const std::string_view item = !flag ? "U" : *flag ? "T" : "F";
    return plain.kind == Type::Kind::Enumeration && plain.hasItem(item) ? std::optional(Datum(Enum{item}))
                                                                        : std::nullopt;
}

std::string_view sourceText(const Item& item, std::string_view attribute)
{
    const Property* property = item.attributes ? findProperty(item.attributes->properties, attribute) : nullptr;
    const auto* text = property ? std::get_if<std::string>(&property->value) : nullptr;
    return text ? *text : std::string_view();
}

bool canBe(const Output& out, const Entity* entity, const Item& item)
{
    const auto hasValue = [&](const schema::Attribute* attribute) {
        if (!isRequired(*attribute) || neutralValueOf(*attribute))
            return true;
        const Property* given =
            item.attributes ? findProperty(item.attributes->properties, attribute->name.text()) : nullptr;
        return given && fitted(out, *attribute->type, given->value);
    };
    return entity && !entity->isAbstract() && !ifc_standard::isDeprecated(out.writer.dictionary(), *entity) &&
           std::ranges::all_of(entity->attributes(), hasValue);
}

const Entity& sourceEntityOr(Output& out, const Item& item, Name kind, Name fallback)
{
    if (!item.attributes)
        return *out.entity(fallback);
    const std::string& name = item.attributes->name;
    if (const Entity* own = out.entity(Name::of(name)); canBe(out, own, item) && (own->is(kind) || own->is(fallback)))
        return *own;
    out.reportOnce(notice::nearestClass, name, out.schemaName(), name, fallback.text());
    return *out.entity(fallback);
}

ElementClass classOf(Output& out, const Item& item, const std::string& className, const Traits& traits)
{
    const auto usable = [&](std::string_view name) {
        const Entity* entity = out.entity(Name::of(name));
        return canBe(out, entity, item) && suits(out, *entity, traits) ? entity : nullptr;
    };
    const std::string plain = "Ifc" + className;
    const std::string_view source = item.attributes ? item.attributes->name : std::string_view();
    const bool isVariant = (source.starts_with(plain) && source.ends_with("Case")) ||
                           (source == "IfcProxy" && className == "BuildingElementProxy");
    const std::string wanted(isVariant ? source : plain);

    ElementClass found{usable(wanted)};
    if (!found.entity) {
        const std::vector<std::string_view> lineage = lineageOf(Name::of(wanted));
        const auto nearest = std::ranges::find_if(lineage, usable);
        found.entity = nearest == lineage.end() ? out.entity("IfcBuildingElementProxy") : usable(*nearest);
        found.isStandIn = found.entity->name() != plain && !className.empty();
        if (found.isStandIn && nearest == lineage.end())
            out.reportOnce(notice::proxy, className, out.schemaName(), className);
        else if (!className.empty())
            out.reportOnce(notice::nearestClass, wanted, out.schemaName(), wanted, found.entity->name());
    }
    found.type = typeEntityOf(out, *found.entity);
    if (!found.type && !out.since(Schema::Ifc4))
        found.type = out.entity("IfcTypeProduct");
    return found;
}

bool holdsRole(const Entity* entity, std::string_view role)
{
    const schema::Attribute* attribute = entity && !role.empty() ? counterpartOf(*entity, "PredefinedType") : nullptr;
    return attribute && role != "USERDEFINED" && entity->allows(attribute->name, Name::of(role));
}

bool allowsRole(const Output& out, const Entity* entity, std::string_view role)
{
    return holdsRole(entity, role) &&
           !ifc_standard::isDeprecated(out.writer.dictionary(), *entity, "PredefinedType", role);
}

Attributes::Attributes(Output& out, const Entity& entity, const Item& item) : out_(out), entity_(entity)
{
    if (!item.attributes)
        return;
    for (const Property& property : item.attributes->properties) {
        const auto* text = std::get_if<std::string>(&property.value);
        const bool saysNothing = text ? text->empty() || *text == "NOTDEFINED" || *text == "ELEMENT"
                                      : property.value.index() == 0 && property.members.empty();
        // A storey's placement tells its elevation.
        const bool isTold =
            (property.name == "Description" && entity.is("IfcRoot")) ||
            (property.name == "Elevation" && entity.is("IfcBuildingStorey") && out.since(Schema::Ifc4x3));
        if (isTold || adopt(property) || saysNothing)
            continue;
        leftover.properties.push_back(property);
        out.reportOnce(notice::attributeAsProperty, item.attributes->name + '.' + property.name, out.schemaName(),
                       entity.name());
    }
}

bool Attributes::adopt(const Property& property)
{
    const schema::Attribute* attribute = counterpartOf(entity_, property.name);
    if (!attribute || has(attribute->name) || property.value == PropertyValue(std::string()))
        return false;
    const auto* text = std::get_if<std::string>(&property.value);
    if (ifc_standard::isDeprecated(out_.writer.dictionary(), entity_, attribute->name,
                                   text ? *text : std::string_view()))
        return false;
    const Type& type = attribute->type->underlying();
    std::optional<Datum> value;
    if (type.kind == Type::Kind::List)
        value = fittedList(out_, type, property.members);
    else if (type.entity && type.entity->is("IfcPostalAddress"))
        value = writeAddress(out_, property);
    else
        value = fitted(out_, *attribute->type, property.value);
    if (!value)
        return false;
    isUserDefined_ |=
        attribute->name == Name("PredefinedType") && property.value == PropertyValue(std::string("USERDEFINED"));
    fields_.push_back({attribute->name, *value});
    return true;
}

bool Attributes::has(Name attribute) const
{
    return std::ranges::count(fields_, attribute, &Field::attribute) > 0;
}

void Attributes::offer(Name attribute, const Datum& value)
{
    if (!entity_.hasAttribute(attribute) || has(attribute) ||
        ifc_standard::isDeprecated(out_.writer.dictionary(), entity_, attribute))
        return;
    fields_.reserve(4);
    fields_.push_back({attribute, value});
}

void Attributes::offerRole(std::string_view role)
{
    offer(counterpartOf(entity_, "PredefinedType")->name, Enum{role});
}

bool Attributes::leaveRoleToType(const Item& item, std::string_view ofType, const Entity* typeEntity)
{
    if (!out_.since(Schema::Ifc4) || ofType == "NOTDEFINED" ||
        (ofType != "USERDEFINED" && !allowsRole(out_, typeEntity, ofType)))
        return false;
    const bool hadOne =
        std::erase_if(fields_, [](const Field& field) { return field.attribute == Name("PredefinedType"); }) > 0;
    isUserDefined_ = false;
    if (const std::string_view own = sourceText(item, "PredefinedType");
        hadOne && !own.empty() && own != ofType && own != "NOTDEFINED") {
        leftover.properties.push_back({"PredefinedType", std::string(own)});
        out_.reportOnce(notice::attributeAsProperty, item.attributes->name + ".PredefinedType", out_.schemaName(),
                        entity_.name());
    }
    return true;
}

std::vector<Field> Attributes::take()
{
    // A user-defined type must be named.
    if (isUserDefined_ && (out_.since(Schema::Ifc4) || entity_.is("IfcObject"))) {
        offer("ObjectType", "Undefined");
        offer("ElementType", "Undefined");
    }
    for (const schema::Attribute* attribute : entity_.attributes())
        if (const auto neutral = isRequired(*attribute) ? neutralValueOf(*attribute) : std::nullopt)
            offer(attribute->name, *neutral);
    return std::move(fields_);
}

} // namespace gusset::ifc
