#pragma once

#include "plugins/drawing/view/lines.h"

namespace gusset::drawing {

/// Takes a view to paper, at a scale, with the middles of its plain stretches left out where it would be too long.
class Shortening {
public:
    /// `whole` is the view's extent along X, and `room` is the paper that it may take.
    Shortening(double scale, Interval whole = {}, std::span<const Interval> plain = {}, double room = infinity);

    /// Shows only what lies within this stretch of X.
    static Shortening ofWindow(double scale, Interval window);

    double scale() const { return scale_; }
    Vec2 onPaper(Vec2 point) const;
    Box2 onPaper(const Box2& box) const { return {onPaper(box.min), onPaper(box.max)}; }
    /// In pieces, without what lies in the breaks.
    std::vector<Line> onPaper(const Line& line) const;
    /// What is left out of the view.
    const std::vector<Interval>& breaks() const { return breaks_; }

private:
    double scale_;
    std::vector<Interval> breaks_;
    /// What lies beyond a window.
    std::vector<Interval> outside_;
};

} // namespace gusset::drawing
