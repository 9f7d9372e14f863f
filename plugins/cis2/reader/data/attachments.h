#pragma once

#include "core/model/model.h"
#include "plugins/cis2/own_groups.h"
#include "plugins/cis2/reader/base/units.h"

#include <map>
#include <unordered_map>

namespace gusset::cis2 {

/// An attribute to keep as a property.
struct Kept {
    Name attribute;
    const char* property;
};

/// One of Gusset's own groups, as in "Gusset.Storey": its description is the value of that field for its members.
struct Statement {
    std::string field;
    std::string value;
    /// The numbers of the instances.
    std::vector<std::uint64_t> members;
};

/// The data that CIS/2 attaches to items from outside: GUIDs, history, properties, references, coatings, documents.
class Attachments {
public:
    Attachments(const step::File& file, Units& units, Log& log, Model& model);

    /// Makes `item` stand for `instance`: its source, GUID and history, and what inherit() gives.
    void identify(Item& item, const Instance& instance);
    /// Adds the properties, coatings and documents of `instance`, which may describe many items.
    void inherit(Item& item, const Instance& instance);
    /// Removes a set that Gusset wrote on what is no Item, such as a material, and returns its properties.
    std::vector<Property> takeSet(const Instance& instance, std::string_view name);
    /// The standard and the reference that are assigned to the instance.
    std::vector<Property> standardsOf(const Instance& instance) const;
    const std::vector<Statement>& statements() const { return statements_; }
    /// Empty where the instance has none.
    std::string guidOf(std::uint64_t instance) const { return attachedTo(instance).guid; }
    /// Whether the instance is in one of the groups by which Gusset's own files say what CIS/2 cannot.
    bool isIn(const Instance& instance, std::string_view group) const { return isIn(instance.id(), group); }
    bool isIn(std::uint64_t instance, std::string_view group) const;
    /// Whether Gusset wrote the file.
    bool isOwnFile() const { return isOwnFile_; }
    /// What item_reference_assigned calls this item.
    std::vector<std::string> referencesOf(const Instance& instance) const
    {
        return attachedTo(instance.id()).references;
    }

    /// Those of the attributes that the instance has and sets. One that cannot be read is reported.
    void keep(std::vector<Property>& properties, const Instance& instance, std::initializer_list<Kept> attributes);
    /// Adds a set, unless it is empty. Equal sets are shared.
    void addSet(Item& item, const std::string& name, std::vector<Property> properties);

    void reportUnused();

private:
    struct Attached {
        std::string guid;
        std::shared_ptr<const History> history;
        std::vector<Property> properties;
        std::vector<std::string> references;
        std::vector<std::string> ownGroups;
        std::vector<Property> coating;
        /// Those that Gusset wrote as item properties.
        std::vector<PropertySet> sets;
        std::vector<Index> documents;
        bool isUsed = false;
    };

    void readIdentity(const Instance& managed);
    void readDeclaredSet(const Instance& group);
    void readDocumentNumber(const Instance& number);
    void readStandIns(const Instance& assignment);
    std::uint64_t principalOf(const Instance& item) const;
    const Attached& attachedTo(std::uint64_t instance) const;
    bool restoreToSet(Attached& target, const std::string& name, Property property) const;
    SharedProperties shared(PropertySet set);
    void readCostCode(const Instance& assignment);
    void readReference(const Instance& assignment);
    void readProperty(const Instance& assignment);
    void readTreatment(const Instance& relationship);
    void readDocument(const Instance& assignment);
    void readGroup(const Instance& assignment);
    Index documentOf(const Instance& document);
    PropertyValue valueOf(const Value& value);

    const step::File& file_;
    Units& units_;
    Log& log_;
    Model& model_;
    const bool isOwnFile_;
    std::map<std::uint64_t, Attached> attached_;
    std::map<std::vector<std::uint64_t>, std::shared_ptr<const History>> histories_;
    std::unordered_map<std::uint64_t, Index> documents_;
    std::unordered_map<std::uint64_t, std::string> documentNumbers_;
    /// Without properties, by name.
    std::map<std::string, PropertySet, std::less<>> declaredSets_;
    std::unordered_map<std::string, std::uint64_t> byGuid_;
    /// What each stand-in stands for.
    std::unordered_map<std::uint64_t, std::uint64_t> principals_;
    std::vector<Statement> statements_;
    std::unordered_multimap<std::string, SharedProperties> sets_;
};

} // namespace gusset::cis2
