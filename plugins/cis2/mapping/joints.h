#pragma once

#include "plugins/cis2/mapping/parts.h"

namespace gusset::cis2_mapping {

/// Writes every bolt and weld, in its joint or in one of its own.
void writeJoints(Output& out, Solids& solids, PartWriter& parts);

} // namespace gusset::cis2_mapping
