#pragma once

#include "core/model/model.h"

#include <mutex>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace gusset::gui {

/// Something in a model that can be selected.
struct ItemRef {
    enum class Kind : std::uint8_t {
        Part,
        Feature,
        Assembly,
        Joint,
        Group,
        Node,
        Element,
        Load,
        Result,
        Annotation,
        Space
    };
    Kind kind = Kind::Part;
    /// Into the model's list of that kind; for a feature, that of its part.
    Index index = noIndex;
    Index feature = noIndex;
};

const Item& itemAt(const Model& model, ItemRef ref);
/// Whether the model's list is long enough. Merging appends, so this tells a file's own items from those merged in.
bool hasItem(const Model& model, ItemRef ref);

/// Sets the flags of the parts that these items are, hold or stand for.
void flagParts(const Model& model, const std::vector<ItemRef>& refs, std::vector<bool>& flags);

/// Where a node, an element or an action is. Empty for the other kinds.
std::vector<Vec3> analysisPoints(const Model& model, ItemRef ref);

/// Finds a model's items. The model must outlive it.
class ItemIndex {
public:
    explicit ItemIndex(const Model& model);

    std::optional<ItemRef> withGuid(std::string_view guid) const;
    std::optional<ItemRef> fromInstance(std::uint64_t instance) const;

private:
    struct Slot {
        std::uint32_t hash = 0;
        ItemRef item;
    };
    std::size_t slotFor(std::string_view guid, std::size_t hash) const;

    const Model& model_;
    /// An open hash table, since one node for each item of a large model is slow to make and to free.
    std::vector<Slot> byGuid_;
    /// Made when it is first needed.
    mutable std::once_flag hasInstances_;
    mutable std::unordered_map<std::uint64_t, ItemRef> byInstance_;
};

} // namespace gusset::gui
