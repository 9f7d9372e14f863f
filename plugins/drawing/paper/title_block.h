#pragma once

#include "plugins/drawing/paper/sheet.h"

namespace gusset::drawing {

/// With the revision block on top of it. It is the same on all sheets of a set.
double titleBlockHeight(const Job& job);
void drawTitleBlock(Canvas& canvas, const Draft& draft, const std::string& number, const Job& job);

} // namespace gusset::drawing
