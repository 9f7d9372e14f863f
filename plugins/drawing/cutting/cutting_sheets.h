#pragma once

#include "core/steel/nesting/cutting_plan.h"
#include "plugins/drawing/paper/sheet.h"
#include "plugins/drawing/selection.h"

namespace gusset::drawing {

/// Appends the sheets of the cutting plan: each bar of the wanted sections, with its pieces and its offcut.
void addCuttingSheets(const Job& job, const nesting::Supply& supply, Selection& selection, std::vector<Sheet>& sheets);

} // namespace gusset::drawing
