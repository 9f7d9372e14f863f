#pragma once

#include "plugins/drawing/paper/canvas.h"
#include "plugins/drawing/shop/shortening.h"
#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// The lines of the welds, and the bolts. Seen from its end, a site bolt is a filled hole and any other a hexagon.
void drawFasteners(Canvas& canvas, const ShopView& view, const Workpiece& piece, const Shortening& paper);

} // namespace gusset::drawing
