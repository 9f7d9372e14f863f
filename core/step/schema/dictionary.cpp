#include "core/step/schema/dictionary.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>
#include <mutex>

namespace gusset::schema {

std::string_view embeddedDictionary(std::string_view fileName);

namespace {

/// Removes the text up to `separator` from the front, and returns it.
std::string_view take(std::string_view& text, char separator = ' ')
{
    const std::string_view front = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), front.size() + 1));
    return front;
}

bool takeIf(std::string_view& text, std::string_view word)
{
    if (!text.starts_with(word) || (text.size() > word.size() && text[word.size()] != ' '))
        return false;
    take(text);
    return true;
}

std::size_t takeCount(std::string_view& text)
{
    const std::string_view word = take(text);
    std::size_t count = Bounds::open;
    std::from_chars(word.data(), word.data() + word.size(), count);
    return count;
}

Bounds takeBounds(std::string_view& text)
{
    return {takeCount(text), takeCount(text)};
}

template <typename Item>
bool contains(const std::vector<Item>& items, const Item& item)
{
    return std::find(items.begin(), items.end(), item) != items.end();
}

template <typename Item>
void addMissing(std::vector<Item>& items, const std::vector<Item>& more)
{
    for (const Item& item : more)
        if (!contains(items, item))
            items.push_back(item);
}

} // namespace

/// Decodes the format that resources/dictionaries/README.md describes. The text is built in, and so it is trusted.
class DictionaryReader {
public:
    explicit DictionaryReader(Dictionary& dictionary) : dictionary_(dictionary) {}

    void read(std::string_view text)
    {
        declareSimpleTypes();
        while (!text.empty()) {
            const std::string_view line = take(text, '\n');
            if (line.starts_with(' '))
                readMember(line.substr(1));
            else if (!line.starts_with('#'))
                readDeclaration(line);
        }
        for (Entity& entity : dictionary_.entities_)
            inherit(entity);
        for (Type& type : dictionary_.types_)
            flatten(type);
    }

private:
    /// A name may be used before it is declared.
    Type& named(std::string_view name)
    {
        Type*& type = dictionary_.named_[Name::hashOf(name)];
        if (!type)
            type = &dictionary_.types_.emplace_back(Type{.name = name});
        return *type;
    }

    Entity& entityNamed(std::string_view name)
    {
        Type& type = named(name);
        if (!type.entity) {
            type.kind = Type::Kind::Entity;
            type.entity = &dictionary_.entities_.emplace_back(Name::of(name));
        }
        return const_cast<Entity&>(*type.entity);
    }

    void declareSimpleTypes()
    {
        using enum Type::Kind;
        for (const Type& type :
             {Type{Integer, "INTEGER"}, Type{Real, "REAL"}, Type{Number, "NUMBER"}, Type{String, "STRING"},
              Type{Binary, "BINARY"}, Type{.kind = Enumeration, .name = "BOOLEAN", .items = {"T", "F"}},
              Type{.kind = Enumeration, .name = "LOGICAL", .items = {"T", "F", "U"}}})
            named(type.name) = type;
    }

    const Type* readType(std::string_view words)
    {
        const std::string_view name = take(words);
        if (words.empty())
            return &named(name);
        Type& type = dictionary_.types_.emplace_back();
        if (name == "STRING") {
            type.kind = Type::Kind::String;
            type.size.most = takeCount(words);
            type.size.least = takeIf(words, "fixed") ? type.size.most : 0;
        } else {
            type.kind = Type::Kind::List;
            type.size = takeBounds(words);
            type.isSparse = takeIf(words, "sparse");
            type.isDistinct = takeIf(words, "distinct");
            type.inner = readType(words);
        }
        return &type;
    }

    void readItems(std::string_view words)
    {
        while (!words.empty())
            type_->items.push_back(take(words));
    }

    void readDeclaration(std::string_view words)
    {
        const std::string_view keyword = take(words);
        const std::string_view name = take(words);
        type_ = &named(name);
        type_->name = name;
        if (keyword == "type") {
            type_->inner = readType(words);
        } else if (keyword == "enum") {
            type_->kind = Type::Kind::Enumeration;
            readItems(words);
        } else if (keyword == "select") {
            type_->kind = Type::Kind::Select;
            while (!words.empty())
                type_->choices.push_back(&named(take(words)));
        } else {
            entity_ = &entityNamed(name);
            entity_->name_ = Name::of(name);
            entity_->isAbstract_ = keyword == "abstract";
            while (!words.empty())
                entity_->supertypes_.push_back(&entityNamed(take(words)));
        }
    }

    void readMember(std::string_view words)
    {
        const std::string_view keyword = take(words);
        if (keyword == "has" || keyword == "opt") {
            entity_->ownAttributes_.push_back({Name::of(take(words)), entity_, readType(words), keyword == "opt"});
        } else if (keyword == "derived") {
            entity_->derived_.push_back(Name::of(words));
        } else if (keyword == "inverse") {
            entity_->ownInverses_.push_back(
                {take(words), takeBounds(words), &entityNamed(take(words)), Name::of(take(words))});
        } else if (keyword == "oneof") {
            auto& subtypes = entity_->exclusions_.emplace_back();
            while (!words.empty())
                subtypes.push_back(&entityNamed(take(words)));
        } else if (keyword == "among") {
            readItems(words);
        } else {
            constexpr std::array<std::string_view, 4> kinds{"above", "from", "below", "to"};
            const auto kind = std::find(kinds.begin(), kinds.end(), keyword) - kinds.begin();
            type_->limits.push_back({static_cast<Limit::Kind>(kind), parseNumber(words).value()});
        }
    }

    static void inherit(Entity& entity)
    {
        if (!entity.lineage_.empty())
            return;
        for (Entity* supertype : entity.supertypes_) {
            inherit(*supertype);
            addMissing(entity.lineage_, supertype->lineage_);
            addMissing(entity.derived_, supertype->derived_);
        }
        entity.lineage_.push_back(&entity);
        for (const Entity* ancestor : entity.lineage_)
            for (const Attribute& attribute : ancestor->ownAttributes_)
                entity.attributes_.push_back(&attribute);
    }

    static void flatten(Type& type)
    {
        for (std::size_t i = 0; i < type.choices.size(); ++i)
            addMissing(type.choices, type.choices[i]->choices);
        std::erase_if(type.choices, [](const Type* choice) { return choice->kind == Type::Kind::Select; });
    }

    Dictionary& dictionary_;
    Type* type_ = nullptr;
    Entity* entity_ = nullptr;
};

bool Limit::holds(double number) const
{
    switch (kind) {
    case Kind::Above:
        return number > value;
    case Kind::From:
        return number >= value;
    case Kind::Below:
        return number < value;
    default:
        return number <= value;
    }
}

bool Type::hasItem(std::string_view item) const
{
    return contains(items, item);
}

bool Type::offers(const Type& choice) const
{
    return contains(choices, &choice);
}

bool Entity::is(Name ancestor) const
{
    return std::any_of(lineage_.begin(), lineage_.end(), [&](const Entity* one) { return one->name_ == ancestor; });
}

const Attribute* Entity::find(Name attribute) const
{
    for (const Attribute* candidate : attributes_)
        if (candidate->name == attribute)
            return candidate;
    return nullptr;
}

bool Entity::isOptional(Name attribute) const
{
    const Attribute* found = find(attribute);
    return found && found->isOptional;
}

bool Entity::allows(Name attribute, Name item) const
{
    const Attribute* found = find(attribute);
    return found && found->type->underlying().hasItem(upperCase(item.text()));
}

bool Entity::derives(const Attribute& attribute) const
{
    return contains(derived_, attribute.name) && is(*attribute.owner);
}

std::vector<const Entity*> combinedLineage(const std::vector<const Entity*>& entities)
{
    std::vector<const Entity*> all;
    for (const Entity* entity : entities)
        addMissing(all, entity->lineage());
    std::sort(all.begin(), all.end(),
              [](const Entity* a, const Entity* b) { return upperCase(a->name()) < upperCase(b->name()); });
    return all;
}

Dictionary::Dictionary(std::string_view name) : name_(name)
{
    named_.reserve(2048);
    DictionaryReader(*this).read(embeddedDictionary(std::string(name) + ".txt"));
}

const Dictionary* Dictionary::find(std::string_view schemaName)
{
    struct Family {
        std::string_view prefix;
        std::string_view dictionary;
    };
    // The first match counts. IFC2X4 was the working name of IFC4, and IFC4X1 and IFC4X2 only add to it.
    static constexpr Family families[] = {{"STRUCTURAL_FRAME_SCHEMA", "STRUCTURAL_FRAME_SCHEMA"},
                                          {"IFC2X2", "IFC2X2_FINAL"},
                                          {"IFC2X3", "IFC2X3"},
                                          {"IFC2X4", "IFC4"},
                                          {"IFC2X", "IFC2X_FINAL"},
                                          {"IFC4X3", "IFC4X3_ADD2"},
                                          {"IFC4X4", "IFC4X3_ADD2"},
                                          {"IFC4", "IFC4"}};
    static std::mutex mutex;
    static std::unordered_map<std::string_view, std::unique_ptr<const Dictionary>> decoded;

    const std::string name = upperCase(trimmed(schemaName));
    for (const Family& family : families) {
        if (!name.starts_with(family.prefix))
            continue;
        const std::scoped_lock lock(mutex);
        auto& dictionary = decoded[family.dictionary];
        if (!dictionary)
            dictionary.reset(new Dictionary(family.dictionary));
        return dictionary.get();
    }
    return nullptr;
}

const Entity* Dictionary::entity(Name entityName) const
{
    const auto found = named_.find(entityName.hash());
    return found == named_.end() ? nullptr : found->second->entity;
}

const Type* Dictionary::type(Name typeName) const
{
    const auto found = named_.find(typeName.hash());
    return found == named_.end() || found->second->entity ? nullptr : found->second;
}

} // namespace gusset::schema
