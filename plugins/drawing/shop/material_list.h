#pragma once

#include "plugins/drawing/paper/schedule.h"
#include "plugins/drawing/shop/workpieces.h"

namespace gusset::drawing {

/// Its warnings, how many to make, what they are made of, and its notes.
Schedule materialListOf(const Workpiece& piece, const Job& job);

} // namespace gusset::drawing
