#pragma once

#include "plugins/drawing/job.h"
#include "plugins/drawing/view/lines.h"

namespace gusset::drawing {

struct Level {
    std::string name;
    double height = 0;
    Index storey = noIndex;
};

/// The levels and grid lines of a model: its own, or else some that its parts suggest.
struct SettingOut {
    /// Level, at world z = 0, and turned so that the main grid lines run along its axes. All else is in this frame.
    Transform frame;
    /// Of all solids, or of the annotation where there are none. May be empty.
    Box3 box;
    /// From the lowest up.
    std::vector<Level> levels;
    std::vector<GridLine> lines;
    bool hasOwnGrid = false;
};

/// Unless `withLevels`, it has the model's own storeys alone.
SettingOut settingOutOf(const Job& job, bool withLevels);

/// Where a point of the world lies on the grid, as in "A/1" or "A-B/2"; empty without a grid.
std::string gridPositionOf(const SettingOut& settingOut, Vec3 point);

} // namespace gusset::drawing
