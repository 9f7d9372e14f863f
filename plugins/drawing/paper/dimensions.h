#pragma once

#include "plugins/drawing/job.h"
#include "plugins/drawing/paper/canvas.h"

namespace gusset::drawing {

enum class Side : std::uint8_t { Above, Below, Left, Right };

/// A point to be dimensioned.
struct Stop {
    /// On paper.
    Vec2 at;
    /// Its true position along the dimension line, which a view with breaks does not show to scale. Positions are
    /// rounded and links are not, so that chains from one origin add up to the same figures.
    double value = 0;
};

/// Lays rows of dimensions around a view, each outside those before it on its side.
class Dimensioner {
public:
    Dimensioner(Canvas& canvas, const Job& job, const Box2& view) : canvas_(canvas), job_(job), taken_(view) {}

    /// From each stop to the next. The stops may be in any order, and of those with one value the nearest counts.
    void chain(Side side, std::vector<Stop> stops);
    /// From the origin to each stop, with the figures at the stops.
    void running(Side side, const Stop& origin, std::vector<Stop> stops);

    /// Between two points on paper, along the line that joins them and `aside` from it, on whichever side has room.
    void aligned(Vec2 from, Vec2 to, double length, double aside);

    /// The view and its rows so far.
    const Box2& taken() const { return taken_; }
    /// Keeps later rows outside this box too.
    void avoid(const Box2& box) { taken_ = united(taken_, box); }

private:
    struct Row;
    Row rowOn(Side side) const;
    void take(Side side, const drafting::Callout& callout);

    Canvas& canvas_;
    const Job& job_;
    Box2 taken_;
};

} // namespace gusset::drawing
