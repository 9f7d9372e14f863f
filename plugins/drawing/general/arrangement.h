#pragma once

#include "plugins/drawing/general/building_plan.h"
#include "plugins/drawing/general/setting_out.h"
#include "plugins/drawing/paper/sheet.h"
#include "plugins/drawing/selection.h"
#include "plugins/drawing/view/projector.h"

// Plans and elevations.
namespace gusset::drawing {

/// The description of the annotations that Gusset makes of them, by which it knows them again.
inline constexpr std::string_view generatedMark = "Drawn by Gusset from the model";

/// What one plan or elevation is to show, in the frame of its view.
struct Arrangement {
    bool isPlan = true;
    std::string title;
    Serial serial;
    View view;
    /// Where in the view's depth its level or its grid line lies.
    double plane = 0;
    /// The parts and the grid lie within it.
    Box2 box;
    std::vector<GridLine> lines;
    /// Empty in a plan.
    std::vector<Level> levels;
    std::vector<const Annotation*> annotations;
    BuildingPlan building;
    std::string remark;
    Index storey = noIndex;
    Paper paper;
    double scale = 1;
};

/// The wanted plans, then the wanted elevations, each with its paper and scale. The job outlives them.
std::vector<Arrangement> arrangementsOf(const Job& job, const SettingOut& settingOut, Selection& selection);

/// One canvas for each: the view's frame divided by its scale.
std::vector<Canvas> drawArrangements(const Job& job, std::span<const Arrangement> arrangements,
                                     const Progress& progress);

/// Appends the sheets of the wanted plans and elevations.
void addArrangementSheets(const Job& job, const SettingOut& settingOut, Selection& selection,
                          std::vector<Sheet>& sheets, const Progress& progress);

/// On each side of Arrangement::box, for bubbles, dimensions, level marks and the title.
Box2 withMargins(const Box2& box, const Arrangement& arrangement, const Job& job);

} // namespace gusset::drawing
