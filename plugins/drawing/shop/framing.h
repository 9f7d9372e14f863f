#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// A member that slopes or stands well out from the main part, as against a cleat.
bool isFraming(const Solid& solid, const Box3& main);

/// For a cranked beam, a truss or a frame: the centre lines of its members, the work points where those meet or end,
/// lengths and slopes, and diagonals to check it by.
/// `views` begin with the front and top views.
void addFraming(std::span<ShopView> views, const Workpiece& piece, const Job& job);

} // namespace gusset::drawing
