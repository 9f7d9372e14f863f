#pragma once

#include "core/model/model.h"

namespace gusset {

/// For readers, as their last step. CIS/2's welds, cambers and coatings go into sets of Gusset's own with all their
/// details, and come back from IFC in them. This gives the typed fields what those sets say. It also gives an assembly
/// without a mark the one that its parts state, and a main part the camber of its assembly.
void fillFromOwnSets(Model& model, unsigned threads);

} // namespace gusset
