#pragma once

#include "plugins/drawing/paper/canvas.h"
#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// By ISO 2553's system A or by AWS A2.4, with its arrow to `target` on paper. False if there is no room.
bool drawWeldSymbol(Canvas& canvas, Vec2 target, const WeldMark& mark, const Job& job);

} // namespace gusset::drawing
