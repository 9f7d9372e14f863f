#pragma once

#include "plugins/ifc/reader/habits.h"
#include "plugins/ifc/reader/memo.h"
#include "plugins/ifc/reader/units.h"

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
    Properties(const step::File& file, const Units& units) : file_(file), units_(units) {}

    /// An IfcPropertySetDefinition of any kind, or the layers or constituents of a material.
    const ReadSet& read(const Instance& definition) const;
    /// Those of a set, of an IfcMaterialProperties or of an IfcProfileProperties.
    std::vector<Property> listOf(const Instance& definition, Remarks& remarks) const;

private:
    const step::File& file_;
    const Units& units_;
    Memo<ReadSet> sets_;
};

/// The layers, profiles, constituents or materials that make up a material definition; an IfcMaterial is its own.
std::vector<Instance> ingredientsOf(const Instance& definition);
/// The IfcMaterial of an ingredient, if it has one.
std::optional<Instance> materialOf(const Instance& ingredient);

} // namespace gusset::ifc_reader
