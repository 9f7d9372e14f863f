#pragma once

#include "core/step/schema/name.h"

#include <cstdint>
#include <deque>
#include <limits>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace gusset::schema {

class Entity;

/// How many of something there may be.
struct Bounds {
    static constexpr std::size_t open = std::numeric_limits<std::size_t>::max();
    std::size_t least = 0;
    std::size_t most = open;
    bool hold(std::size_t count) const { return count >= least && count <= most; }
};

/// One end of a defined type's range.
struct Limit {
    enum class Kind : std::uint8_t { Above, From, Below, To };
    Kind kind = Kind::Above;
    double value = 0;
    bool holds(double number) const;
};

struct Type {
    enum class Kind : std::uint8_t {
        Integer,
        Real,
        Number,
        String,
        Binary,
        Enumeration,
        List,
        Defined,
        Select,
        Entity
    };
    Kind kind = Kind::Defined;
    /// Empty for a list or a string that an attribute declares in place.
    std::string_view name;
    /// The items of a list, or what a defined type stands for.
    const Type* inner = nullptr;
    const Entity* entity = nullptr;
    /// The items of a list, or the characters of a string.
    Bounds size;
    /// Whether a list may hold $.
    bool isSparse = false;
    /// Whether a list must not hold an item twice.
    bool isDistinct = false;
    /// The items of an enumeration (BOOLEAN and LOGICAL are two), or the strings that a defined type allows.
    std::vector<std::string_view> items;
    /// Of a select, with nested selects flattened.
    std::vector<const Type*> choices;
    std::vector<Limit> limits;

    /// What is left when all defined types are looked through.
    const Type& underlying() const { return kind == Kind::Defined ? inner->underlying() : *this; }
    /// In the schema's own case.
    bool hasItem(std::string_view item) const;
    /// Whether it is a select that offers this type.
    bool offers(const Type& choice) const;
};

struct Attribute {
    Name name;
    const Entity* owner = nullptr;
    const Type* type = nullptr;
    bool isOptional = false;
};

/// Says how many instances of `entity` refer to an instance through `attribute`.
struct Inverse {
    std::string_view name;
    Bounds count;
    const Entity* entity = nullptr;
    Name attribute;
};

class Entity {
public:
    explicit Entity(Name name) : name_(name) {}

    /// As the schema spells it: "IfcWallStandardCase", "located_part".
    std::string_view name() const { return name_.text(); }
    /// Whether it is this entity or a subtype of it.
    bool is(Name ancestor) const;
    bool is(const Entity& ancestor) const { return is(ancestor.name_); }
    bool isAbstract() const { return isAbstract_; }
    bool hasAttribute(Name attribute) const { return find(attribute) != nullptr; }
    bool isOptional(Name attribute) const;
    /// Whether the attribute is an enumeration that has this item.
    bool allows(Name attribute, Name item) const;

    /// Null if it has no such attribute.
    const Attribute* find(Name attribute) const;
    /// Its supertypes and, last, itself.
    const std::vector<const Entity*>& lineage() const { return lineage_; }
    /// In the order of a file, the inherited ones too.
    const std::vector<const Attribute*>& attributes() const { return attributes_; }
    const std::vector<Attribute>& ownAttributes() const { return ownAttributes_; }
    /// Whether it or a supertype computes this inherited attribute, so that a file holds * in its place.
    bool derives(const Attribute& attribute) const;
    const std::vector<Inverse>& ownInverses() const { return ownInverses_; }
    /// Sets of subtypes of which an instance may have one at most.
    const std::vector<std::vector<const Entity*>>& exclusions() const { return exclusions_; }

private:
    friend class DictionaryReader;
    Name name_;
    bool isAbstract_ = false;
    std::vector<Entity*> supertypes_;
    std::vector<const Entity*> lineage_;
    std::vector<Attribute> ownAttributes_;
    std::vector<const Attribute*> attributes_;
    std::vector<Name> derived_;
    std::vector<Inverse> ownInverses_;
    std::vector<std::vector<const Entity*>> exclusions_;
};

/// The entities that an instance of all of `entities` is, supertypes included, in the order of a complex instance.
std::vector<const Entity*> combinedLineage(const std::vector<const Entity*>& entities);

/// The built-in facts of one EXPRESS schema. Made on first use, then safe from several threads.
class Dictionary {
public:
    /// By the name in FILE_SCHEMA, in any case. The releases of a schema share one dictionary. Null if unknown.
    static const Dictionary* find(std::string_view schemaName);

    Dictionary(const Dictionary&) = delete;
    Dictionary& operator=(const Dictionary&) = delete;

    /// "STRUCTURAL_FRAME_SCHEMA", "IFC2X_FINAL", "IFC2X2_FINAL", "IFC2X3", "IFC4" or "IFC4X3_ADD2".
    std::string_view name() const { return name_; }
    /// Null if the schema has no such entity.
    const Entity* entity(Name entityName) const;
    /// Whether the schema has a defined type, an enumeration or a select of this name.
    bool hasType(Name typeName) const { return type(typeName) != nullptr; }
    /// That type, or null.
    const Type* type(Name typeName) const;
    const std::deque<Entity>& entities() const { return entities_; }

private:
    friend class DictionaryReader;
    explicit Dictionary(std::string_view name);

    std::string_view name_;
    std::deque<Entity> entities_;
    std::deque<Type> types_;
    /// By the hash of the name. Each entity is here too, as a type.
    std::unordered_map<std::uint64_t, Type*> named_;
};

} // namespace gusset::schema
