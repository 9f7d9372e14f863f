#pragma once

#include "plugins/drawing/paper/canvas.h"
#include "plugins/drawing/shop/shortening.h"
#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// One of the survey's views with its dimensions and labels. Views that share a shortening line up along X.
/// A long view shows where the sections and the details are taken.
Canvas drawView(const ShopView& view, const Survey& survey, std::span<const ShopView> details, const Workpiece& piece,
                const Shortening& shortening, const Job& job);

} // namespace gusset::drawing
