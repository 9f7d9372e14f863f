#pragma once

#include "core/base/digest_map.h"
#include "core/plugin/interfaces.h"
#include "core/step/writer.h"
#include "plugins/ifc/mapping/notices.h"
#include "plugins/ifc/mapping/settings.h"
#include "plugins/ifc/mapping/units.h"

#include <deque>
#include <map>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace gusset::ifc {

using step::Datum;
using step::Enum;
using step::Field;
using step::Name;
using step::Ref;
using Fields = std::initializer_list<Field>;

/// For an attribute that only some schemas or entities have.
inline Field ifPresent(Name attribute, const Datum& value)
{
    return {attribute, value, true};
}

/// The attributes of IfcRoot.
struct Identity {
    std::string_view guid;
    std::string_view name = {};
    std::string_view description = {};
    const History* history = nullptr;
};

inline Identity identityOf(const Item& item)
{
    return {item.guid, item.name, item.description, item.history.get()};
}

/// For what must have a name.
inline Identity identityOr(const Item& item, std::string_view name)
{
    Identity identity = identityOf(item);
    if (identity.name.empty())
        identity.name = name;
    return identity;
}

/// A written instance, and the GUID from which those of its relations derive.
struct Owner {
    Ref ref;
    std::string guid;
    /// For the relations to carry, where the owner cannot.
    std::string_view description = {};
};

/// The ties of one owner to many members.
enum class Relation : std::uint8_t {
    Aggregates,
    Contains,
    Groups,
    Types,
    Defines,
    Material,
    Document,
    Classification,
    Product,
};

/// The members of a relation that is yet to be written. Nulls and repeats do no harm.
using Members = std::vector<Ref>;

/// The relations that an object joins once it is written.
struct Ties {
    std::vector<Members*> relations;
    /// Those of its property sets so far.
    std::vector<std::string> setNames;
    /// Its entity and its predefined type, on which the standard sets that it may have depend. Null for any.
    const schema::Entity* entity = nullptr;
    std::string_view role;

    void add(Members* relation)
    {
        if (!relation)
            return;
        relations.reserve(8);
        relations.push_back(relation);
    }
    void join(Ref object) const
    {
        for (Members* members : relations)
            members->push_back(object);
    }
};

/// The IFC file being written, in the model's terms: it converts units, shares points and gathers relations.
class Output {
public:
    Output(step::Writer& writer, const Model& model, const Settings& settings, Context& context);
    Output(const Output&) = delete;

    step::Writer& writer;
    const Model& model;
    const Settings settings;
    const Units units;

    bool since(Schema schema) const { return settings.schema >= schema; }
    const char* schemaName() const { return displayName(settings.schema); }
    const schema::Entity* entity(Name name) const { return writer.dictionary().entity(name); }

    /// Runs `write`, and makes `item` the subject of what it reports. Bad data costs that item alone.
    template <typename Write>
    void attempt(const Item& item, const Write& write)
    {
        const Item* const outer = std::exchange(item_, &item);
        try {
            write();
        } catch (const BadData& fault) {
            report(notice::badItem, fault.what());
        }
        item_ = outer;
    }
    template <typename... Arguments>
    void report(const Notice& notice, const Arguments&... arguments)
    {
        report_.add(notice, item_ ? subjectOf(*item_) : Subject(), arguments...);
    }
    /// For what concerns all items alike that have this name, such as a section's.
    template <typename... Arguments>
    void reportOnce(const Notice& notice, const std::string& name, const Arguments&... arguments)
    {
        if (reported_.insert(notice.code + name).second)
            report_.add(notice, {.name = name}, arguments...);
    }

    /// The text, cut to the length of a label.
    std::string_view label(std::string_view text);
    /// For what must not share its name in a file: the name, numbered where it already stands for other content.
    std::string uniqueName(const std::string& name, const std::string& content);
    /// Throws BadData unless it is above zero in the file.
    double positiveLength(double millimetres) const;
    std::optional<double> lengthIfPositive(double millimetres) const;

    Ref point(Vec2 position);
    Ref point(Vec3 position);
    Ref direction(Vec2 unit);
    Ref direction(Vec3 unit);
    Ref axes(Vec2 origin, Vec2 xAxis);
    Ref axes(const Transform& frame);
    /// The axes that move nothing.
    Ref origin() const { return origin_; }
    /// It must go to exactly one product, so write it after all that can fail.
    Ref placement(Ref axes, Ref relativeTo);

    /// Writes a subtype of IfcRoot.
    Ref root(Name entity, const Identity& identity, std::span<const Field> fields, Fields more = {});
    Ref root(Name entity, const Identity& identity, Fields fields) { return root(entity, identity, {}, fields); }

    /// A new GUID for something that has none in the model, from the project's and its content.
    std::string guidFor(std::string_view content);

    /// Null for a null owner. Nothing is written before writeRelations(), and then no relation without members.
    Members* membersOf(Relation relation, const Owner& owner);
    void relate(Relation relation, const Owner& owner, Ref member);
    void relate(Relation relation, const Owner& owner, std::span<const Ref> members);
    void writeRelations(const Progress& progress);

    /// The project's context, or with an identifier such as "Body" its subcontext where the schema has them.
    Ref context(std::string_view identifier = {});
    /// The subcontext of a view, such as "PLAN_VIEW", that is meant for a scale of 1 to `scale`; 0 for any.
    Ref context(std::string_view identifier, std::string_view view, double scale);
    Ref representation(Name entity, Ref context, std::string_view identifier, std::string_view type,
                       std::span<const Ref> items);
    Ref representation(Name entity, std::string_view identifier, std::string_view type, std::span<const Ref> items);
    /// The IfcProductDefinitionShape of those that are not null; null for none.
    Ref productShape(std::vector<Ref> representations);
    Ref productShape(Ref representation) { return productShape(std::vector{representation}); }
    bool hasRepresentations() const { return hasRepresentations_; }

private:
    struct Tie {
        Relation relation;
        Owner owner;
        Members members;
    };
    Ref writeHistory(const History* history);
    Ref user(const Transaction& transaction);
    Ref application(const Transaction& transaction);

    Report& report_;
    const Item* item_ = nullptr;
    std::unordered_set<std::string> reported_;
    std::unordered_map<const History*, Ref> histories_;
    std::unordered_map<std::string, Ref> applications_;
    std::unordered_map<std::string, std::vector<std::string>> namedContents_;
    Ref modelContext_;
    std::map<std::tuple<std::string, std::string_view, double>, Ref> contexts_;
    /// By a frame's origin, Z and X, as they are written.
    DigestMap axes_;
    std::unordered_map<std::string, int> contentUses_;
    std::unordered_map<std::uint64_t, Members*> members_;
    std::deque<Tie> ties_;
    Ref ownHistory_;
    Ref origin_;
    bool hasRepresentations_ = false;
};

/// The most characters that an IfcLabel or an IfcIdentifier holds.
inline constexpr std::size_t labelLength = 255;
std::string_view firstCharacters(std::string_view utf8, std::size_t count);
bool fitsLabel(std::string_view text);
/// Without nulls and repeats, by rising number.
std::vector<Ref> asSet(std::vector<Ref> refs);

/// The default for noIndex.
template <typename Entry>
const Entry& entryAt(const std::vector<Entry>& list, Index index)
{
    static const Entry none{};
    return index < list.size() ? list[index] : none;
}

} // namespace gusset::ifc
