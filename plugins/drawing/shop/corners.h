#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// Adds what dimensions it takes to fix each corner of the part's cuts, along it and across it. `views` begin with the
/// front, top and bottom views. Corners within `saddles` are told otherwise.
void fixCorners(std::span<ShopView> views, const Workpiece& piece, std::span<const Interval> saddles, const Job& job);

/// Whether an edge of the part runs through a place along it that neither `told` nor a dimension gives.
bool hasLooseCurve(std::span<const ShopView> views, const Solid& main, std::vector<Interval> told);

} // namespace gusset::drawing
