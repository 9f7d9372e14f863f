#pragma once

#include "plugins/drawing/shop/workpieces.h"

namespace gusset::drawing {

/// Names the ends of an assembly as `shown` is drawn, and notes where each of `all` goes on the grid.
void addPositions(Workpiece& piece, const steel::AssemblyMark::Copy& shown,
                  const std::vector<const steel::AssemblyMark::Copy*>& all, const SettingOut& settingOut,
                  const Job& job);

} // namespace gusset::drawing
