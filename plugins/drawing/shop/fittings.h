#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// Gives each fitting its place along the main part, its place in a section, and its mark and side.
/// `views` begin with the front and top views.
void locateFittings(std::span<ShopView> views, const Workpiece& piece, const Job& job);

} // namespace gusset::drawing
