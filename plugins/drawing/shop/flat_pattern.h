#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

struct FlatPattern {
    ShopView view;
    /// What the developed width rests on.
    std::string note;
    /// Folded up again, it is the part.
    bool isWhole = false;
};

/// Empty unless it is a bent plate.
std::optional<FlatPattern> flatPatternOf(const Solid& solid, const Job& job);

} // namespace gusset::drawing
