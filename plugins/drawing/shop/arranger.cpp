#include "plugins/drawing/shop/arranger.h"

namespace gusset::drawing {
namespace {

/// Between views, and to the border.
constexpr double viewGap = 5;

Box2 shifted(const Box2& box, Vec2 shift)
{
    return {box.min + shift, box.max + shift};
}

} // namespace

Arranger::Arranger(const Box2& inside, const Box2& block)
    : room_(grown(inside, -viewGap)), block_(grown(block, viewGap)), under_(room_.max.y)
{
}

Box2 Arranger::boxOf(std::size_t i) const
{
    return shifted(canvases[i].bounds(), shifts[i]);
}

bool Arranger::isClear(const Box2& box) const
{
    return holds(grown(room_, 1e-6), box) && !meet(box, block_);
}

bool Arranger::isFree(const Box2& box) const
{
    for (std::size_t i = 0; i < shifts.size(); ++i)
        if (meet(box, grown(boxOf(i), viewGap - 1e-6)))
            return false;
    return isClear(box);
}

bool Arranger::stack(std::vector<Canvas> views, std::size_t front, bool isFirstAngle)
{
    way_ = isFirstAngle ? -1 : 1;
    Box2 all;
    for (const Canvas& view : views)
        all = united(all, view.bounds());
    const double across = isFirstAngle ? room_.max.x - all.max.x : room_.min.x - all.min.x;
    reach_ = across + (isFirstAngle ? all.min.x : all.max.x);
    bool fits = true;
    for (Canvas& view : views) {
        const Vec2 shift{across, under_ - view.bounds().max.y};
        fits = isFree(shifted(view.bounds(), shift)) && fits;
        under_ -= view.bounds().size().y + viewGap;
        shifts.push_back(shift);
        canvases.push_back(std::move(view));
    }
    level_ = shifts.at(front).y;
    return fits;
}

/// Under the long views if it can be.
std::optional<Vec2> Arranger::firstFreeShift(const Box2& own) const
{
    for (const double start : {under_, room_.max.y})
        for (int row = 0; start - row * viewGap - own.size().y >= room_.min.y; ++row)
            for (int column = 0; column * viewGap + own.size().x <= room_.size().x; ++column)
                if (const Vec2 shift{room_.min.x + column * viewGap - own.min.x, start - row * viewGap - own.max.y};
                    isFree(shifted(own, shift)))
                    return shift;
    return std::nullopt;
}

bool Arranger::add(Canvas& view, bool isSection)
{
    const Box2 own = view.bounds();
    std::optional<Vec2> shift =
        Vec2{reach_ + way_ * 2 * viewGap - (way_ > 0 ? own.min.x : own.max.x), level_.value_or(0)};
    if (isSection && level_ && isFree(shifted(own, *shift)))
        reach_ += way_ * (own.size().x + 2 * viewGap);
    else
        shift = firstFreeShift(own);
    if (!shift)
        return false;
    shifts.push_back(*shift);
    canvases.push_back(std::move(view));
    return true;
}

void Arranger::force(Canvas view)
{
    shifts.push_back(room_.min - view.bounds().min);
    canvases.push_back(std::move(view));
}

void Arranger::centre()
{
    for (const Vec2 step : {Vec2{2 * way_, 0}, Vec2{0, -2}}) {
        const auto canGo = [&](Vec2 move) {
            for (std::size_t i = 0; i < shifts.size(); ++i)
                if (!isClear(shifted(boxOf(i), move)))
                    return false;
            return !shifts.empty();
        };
        int steps = 0;
        while (canGo(step * (steps + 1)))
            ++steps;
        for (Vec2& shift : shifts)
            shift = shift + step * (steps / 2.0);
    }
}

} // namespace gusset::drawing
