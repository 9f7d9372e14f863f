#pragma once

#include "core/steel/pieces/account.h"

namespace gusset::steel {

/// By place, kind, size, grade, standard, nuts and washers. Fasteners that only stand for holes are no bolts.
std::vector<BoltItem> boltListOf(const Model& model);

} // namespace gusset::steel
