#pragma once

#include "plugins/ifc/reader/habits.h"
#include "plugins/ifc/reader/memo.h"
#include "plugins/ifc/reader/units.h"

#include <mutex>
#include <unordered_map>

namespace gusset::ifc_reader {

struct ReadSet {
    /// Null for a set of Gusset's that only carries fields of the model.
    SharedProperties set;
    std::vector<Clue> clues;
    Remarks remarks;
};

/// Reads each set of properties once. A property that cannot be read costs only itself. Safe from several threads.
class Properties {
public:
    Properties(const step::File& file, const Units& units);

    /// An IfcPropertySetDefinition of any kind.
    const ReadSet& read(const Instance& definition) const;
    /// Those of a set, of an IfcMaterialProperties or of an IfcProfileProperties.
    std::vector<Property> listOf(const Instance& definition, Remarks& remarks) const;

    /// What Item::attributes holds. One that cannot be read costs only itself.
    SharedProperties attributesOf(const Instance& object, Remarks& remarks) const;

private:
    const step::File& file_;
    const Units& units_;
    InstanceMemo<ReadSet> sets_;
    /// By type name, the attributes that attributesOf() gives.
    std::unordered_map<std::string_view, std::vector<const schema::Attribute*>> keptAttributes_;
    /// Most items spell their attributes as some other one does. Each slot keeps the last set with its hash.
    struct Recent {
        std::mutex mutex;
        Digest spelling;
        SharedProperties set;
    };
    mutable std::array<Recent, 1021> recentAttributes_;
};

} // namespace gusset::ifc_reader
