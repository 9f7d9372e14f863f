#pragma once

#include "plugins/ifc/mapping/output.h"

// The classes and plain attributes of an IFC source, in a schema that may be another.
namespace gusset::ifc {

/// The value as this type holds it, in the file's units; nothing where it cannot.
std::optional<Datum> fitted(const Output& out, const schema::Type& type, const PropertyValue& value);

/// A text attribute of the item's source; empty where it has none.
std::string_view sourceText(const Item& item, std::string_view attribute);

/// Whether the item can be an instance of the entity without an invented size or name. The entity may be null.
bool canBe(const Output& out, const schema::Entity* entity, const Item& item);

/// The entity of the item's source if it can be that and it is a `kind`; else `fallback`, which is reported.
const schema::Entity& sourceEntityOr(Output& out, const Item& item, Name kind, Name fallback);

/// What an element has, of that which some classes need and others forbid.
struct Traits {
    bool hasLayers = false;
    bool hasHost = false;
    bool hasOpenings = false;

    auto operator<=>(const Traits&) const = default;
};

struct ElementClass {
    const schema::Entity* entity = nullptr;
    /// That of its types; null if it has none.
    const schema::Entity* type = nullptr;
    /// Whether it stands in for a class that the schema lacks.
    bool isStandIn = false;
};

/// The class of this name or else the nearest, which is reported.
ElementClass classOf(Output& out, const Item& item, const std::string& className, const Traits& traits);

/// Whether the entity has the role as a predefined type.
bool holdsRole(const schema::Entity* entity, std::string_view role);
/// The same, unless the schema deprecates it.
bool allowsRole(const Output& out, const schema::Entity* entity, std::string_view role);

/// The plain attributes of one instance, but those of IfcRoot. The source's come first.
class Attributes {
public:
    Attributes(Output& out, const schema::Entity& entity, const Item& item);

    bool has(Name attribute) const;
    /// Sets it, if the entity has such an attribute, it is not deprecated, and the source gave it no value.
    void offer(Name attribute, const Datum& value);
    /// Offers it as the predefined type, which the entity must hold.
    void offerRole(std::string_view role);
    /// Where the item's type has a predefined type, IFC4 allows the item none. One that differs becomes a leftover.
    /// Returns whether that is so.
    bool leaveRoleToType(const Item& item, std::string_view ofType, const schema::Entity* typeEntity);
    /// With neutral values for what the entity requires. Call it last.
    std::vector<Field> take();

    /// What the source has and the entity cannot hold.
    PropertySet leftover{"Attributes"};

private:
    bool adopt(const Property& property);

    Output& out_;
    const schema::Entity& entity_;
    std::vector<Field> fields_;
    bool isUserDefined_ = false;
};

} // namespace gusset::ifc
