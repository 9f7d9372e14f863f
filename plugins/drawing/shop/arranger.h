#pragma once

#include "plugins/drawing/paper/canvas.h"

namespace gusset::drawing {

/// Finds places for the views of one sheet.
class Arranger {
public:
    /// Within the border, and clear of the title block with what stands on it.
    Arranger(const Box2& inside, const Box2& block);

    /// The long views, one under another and lined up along X. There is room for sections on their right, or in
    /// first angle on their left. False if they do not fit; they have places all the same.
    bool stack(std::vector<Canvas> views, std::size_t front, bool isFirstAngle);
    /// Level with the front view if it `isSection` and can be, or else in the first free place. False if there is none.
    bool add(Canvas& view, bool isSection);
    /// Where it covers others.
    void force(Canvas view);
    /// Moves all views halfway into the room that is left, across and then down.
    void centre();

    std::vector<Canvas> canvases;
    std::vector<Vec2> shifts;

private:
    Box2 boxOf(std::size_t i) const;
    bool isClear(const Box2& box) const;
    bool isFree(const Box2& box) const;
    std::optional<Vec2> firstFreeShift(const Box2& own) const;

    Box2 room_;
    Box2 block_;
    /// 1 where sections go to the right, else -1.
    double way_ = 1;
    /// The height of the front view's axis, how far the views level with it reach, and where the long views end.
    std::optional<double> level_;
    double reach_ = 0;
    double under_;
};

} // namespace gusset::drawing
