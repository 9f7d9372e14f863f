#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// A copy of a long view for each end whose dimensions would be crowded at this scale, with a window on that end.
std::vector<ShopView> detailsOf(const Survey& survey, double scale);

} // namespace gusset::drawing
