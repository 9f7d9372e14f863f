#pragma once

#include "plugins/ifc/mapping/solids.h"

#include <map>

namespace gusset::ifc {

/// The IFC class of a part.
struct ElementClass {
    const schema::Entity* entity = nullptr;
    /// That of its types; null if it has none.
    const schema::Entity* type = nullptr;
    /// Whether it stands in for a class that the schema lacks.
    bool isStandIn = false;
};

/// Whether the entity has the part's role as a predefined type.
bool holdsRole(const schema::Entity* entity, const Part& part);
/// NOTDEFINED for each enumeration that the entity requires, but for a predefined type that `role` gives.
std::vector<Field> enumerationsOf(const schema::Entity& entity, std::string_view role);

/// A product's shape, ready for the product to be written.
struct Body {
    /// Its IfcProductDefinitionShape; null if it has no geometry.
    Ref shape;
    /// Null unless equal shapes are shared.
    const Owner* type = nullptr;
    Ref profile = {};
};

/// Writes the representations of products: their own, or mapped from types. Impossible geometry is reported.
class Bodies {
public:
    Bodies(Output& out, const Forms& forms) : out_(out), forms_(forms) {}

    Body of(const Part& part, const ElementClass& elementClass);
    Ref of(const Feature& feature);
    void writeLayers();

private:
    struct Type {
        Owner owner;
        Ref map;
        Ref profile;
    };
    Body write(const Part& part, const ElementClass& elementClass);
    const Type& typeOf(const Part& part, const Form& form, const schema::Entity& entity);
    Items writeColoured(const Form& form, const std::optional<Colour>& colour);
    Ref writeStyle(const Colour& colour);
    Ref productShape(const Part& part, std::string_view identifier, const Items& items);

    Output& out_;
    const Forms& forms_;
    /// The operator of every mapped item.
    Ref identity_;
    std::unordered_map<std::string, Type> types_;
    std::unordered_map<const Form*, Items> tools_;
    std::map<std::string, std::vector<Ref>> layers_;
};

} // namespace gusset::ifc
