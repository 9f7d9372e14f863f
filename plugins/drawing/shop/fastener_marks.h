#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// As in "M16 × 45 8.8, site".
std::string boltText(const steel::BoltItem& item, const Job& job);

/// Gives each group of bolts its label and each weld its symbol, in the view that shows it best.
/// `views` begin with the front and top views.
void markFasteners(std::span<ShopView> views, const Workpiece& piece, const Job& job);

} // namespace gusset::drawing
