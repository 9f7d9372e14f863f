#pragma once

#include "core/schema/name.h"

#include <string_view>

namespace gusset::schema {

class Entity {
public:
    /// As the schema spells it: "IfcWallStandardCase", "located_part".
    std::string_view name() const;
    /// Whether it is this entity or a subtype of it.
    bool is(Name ancestor) const;
    bool isAbstract() const;
    bool hasAttribute(Name attribute) const;
    bool isOptional(Name attribute) const;
    /// Whether the attribute is an enumeration that has this item.
    bool allows(Name attribute, Name item) const;
};

/// The built-in facts of one EXPRESS schema. Made on first use, then safe from several threads.
class Dictionary {
public:
    /// By the name in FILE_SCHEMA, in any case. The releases of a schema share one dictionary. Null if unknown.
    static const Dictionary* find(std::string_view schemaName);

    /// "STRUCTURAL_FRAME_SCHEMA", "IFC2X_FINAL", "IFC2X2_FINAL", "IFC2X3", "IFC4" or "IFC4X3_ADD2".
    std::string_view name() const;
    /// Null if the schema has no such entity.
    const Entity* entity(Name entityName) const;
    /// Whether the schema has a defined type, an enumeration or a select of this name.
    bool hasType(Name typeName) const;
};

} // namespace gusset::schema
