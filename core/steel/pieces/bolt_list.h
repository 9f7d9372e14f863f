#pragma once

#include "core/steel/pieces/account.h"

namespace gusset::steel {

/// By place, kind, size, grade, standard, nuts and washers. Fasteners that only stand for holes are no bolts.
std::vector<BoltItem> boltListOf(const Model& model);

/// The grade in a bolt's name, where that belies its item's; otherwise empty. A325N bears out A325.
std::string otherGradeInName(const Part& bolt, const BoltItem& item);

} // namespace gusset::steel
