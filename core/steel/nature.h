#pragma once

#include "core/model/model.h"

namespace gusset {

/// Settles Part::substance for a whole model. What its reader states stands, unless that is steel and the part is a
/// fastener or has another material. The rest is told by class, material and section, and is otherwise a guess.
void decideSubstances(Model& model);

} // namespace gusset

namespace gusset::steel {

/// A wall, a slab, a door or the like. In a model without any, a part of unknown make is steel.
bool isOfBuilding(const Part& part);

/// Its members run from node to node, and have no connections.
bool isAnalysisModel(const Model& model);

} // namespace gusset::steel
