#pragma once

#include "core/model/drafting.h"

#include <functional>

namespace gusset {

class Progress;
struct DrawingDocument;

/// One page, with its border and title block. It is in millimetres of paper, from the bottom left corner.
struct Sheet {
    /// As in "P-01"; unique in its set.
    std::string number;
    /// As in "Plan at Level 2".
    std::string title;
    /// As in "A3".
    std::string paperName;
    Vec2 paperSize;
    /// 20 for 1:20.
    double scale = 1;
    std::vector<drafting::Graphic> graphics;
    /// The parts or the assemblies that it details; empty for a plan or an elevation.
    std::vector<std::string> guids;
    /// Empty unless the option "sheets-on-demand" is on. Then the sheet is only listed, and this gives it with the
    /// pages that continue it. It is for one thread at a time.
    std::function<DrawingDocument(const Progress&)> draw;
};

struct DrawingDocument {
    std::string title;
    /// Every layer that a sheet names.
    std::vector<drafting::Layer> layers;
    std::vector<Sheet> sheets;
    /// Whether its dimensions are in feet and inches, and the step to which they are rounded, in mm.
    bool isImperial = false;
    double step = 1;
};

} // namespace gusset
