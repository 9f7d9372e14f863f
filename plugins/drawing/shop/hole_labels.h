#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

struct HoleLabel {
    /// As in "2 × Ø18, near side".
    std::string words;
    /// One for each place that it counts.
    std::vector<const Hole*> holes;
};

/// One for each size and side in each group of the view's holes.
std::vector<HoleLabel> holeLabelsOf(const ShopView& view, bool isPlate, const Job& job);

} // namespace gusset::drawing
