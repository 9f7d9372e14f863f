#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// Finds the copes, mitres, chamfers and other cuts of a part among the lines of its views, and gives each to the
/// first view that shows it well. `images` has the part alone, for each view. Holes must be in the views already.
/// Of what lies within `saddles`, it takes only an arc that spans the member.
/// Returns the stretches along the part that the dimensions of slopes and arcs account for.
std::vector<Interval> findCuts(std::span<ShopView> views, std::span<const Image> images,
                               std::span<const Interval> saddles, const Workpiece& piece, const Job& job);

/// For a section that no table knows, a bevelled plate or a flat pattern: every corner and radius of its outline.
void findCorners(ShopView& section, bool isFlat, const Job& job);

} // namespace gusset::drawing
