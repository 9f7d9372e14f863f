#pragma once

#include "plugins/drawing/general/setting_out.h"
#include "plugins/drawing/paper/sheet.h"
#include "plugins/drawing/selection.h"

namespace gusset::drawing {

/// Appends a sheet for each wanted assembly, and then one for each wanted part.
void addShopSheets(const Job& job, const SettingOut& settingOut, Selection& selection, std::vector<Sheet>& sheets,
                   const Progress& progress);

} // namespace gusset::drawing
