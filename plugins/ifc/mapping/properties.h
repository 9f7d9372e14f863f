#pragma once

#include "plugins/ifc/mapping/output.h"

namespace gusset::ifc {

/// The name of one of Gusset's own sets in the file.
std::string ownSetName(std::string_view name);

/// IfcPropertySingleValues with distinct names. Throws BadData for a number that is not finite.
std::vector<Ref> writeProperties(Output& out, std::span<const Property> properties);

/// Adds a text, unless it is empty.
void addText(PropertySet& set, const char* name, const std::string& text);

/// Writes each distinct property set and document once, and ties it to the objects that have it.
class Attachments {
public:
    explicit Attachments(Output& out);

    /// Gives `object` the item's sets and documents, and the sets in `own`. One of those takes in the item's set of
    /// the same name. Several calls in a row may name one object; its sets are numbered where their names repeat.
    void attach(Ref object, const Item& item, std::vector<PropertySet> own = {});
    /// Ties the documents that no item has to `object`.
    void attachOtherDocuments(Ref object);

private:
    /// `isLasting` says that the set's address stands for its content.
    void attachSet(Ref object, const PropertySet& set, bool isLasting);
    const Owner& writeSet(const PropertySet& set, const std::string& name);
    const Owner& document(Index index);

    Output& out_;
    Ref object_;
    std::vector<std::string> namesOnObject_;
    std::unordered_map<Digest, Owner, DigestHash> byContent_;
    std::unordered_map<const PropertySet*, const Owner*> byAddress_;
    std::vector<Owner> documents_;
    std::string content_;
};

} // namespace gusset::ifc
