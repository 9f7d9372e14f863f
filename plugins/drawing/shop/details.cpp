#include "plugins/drawing/shop/details.h"

namespace gusset::drawing {
namespace {

/// How many links between these places are too short on paper to tell their ticks apart with ease.
std::size_t narrowLinks(std::vector<double> places, double scale)
{
    constexpr double narrow = 2.5;
    std::ranges::sort(places);
    std::size_t count = 0;
    for (std::size_t i = 1; i < places.size(); ++i)
        count += places[i] - places[i - 1] > 1 && places[i] - places[i - 1] < narrow * scale ? 1 : 0;
    return count;
}

std::optional<Interval> crowdedEndOf(const ShopView& view, bool isLeft, double scale)
{
    const double end = isLeft ? view.main.min.x : view.main.max.x;
    const double depth = view.main.size().y;
    const double zone = std::min(std::max(1.2 * depth, 300.0), view.main.size().x / 3);
    std::vector<double> along{end};
    std::vector<double> up{view.main.min.y, view.main.max.y};
    double furthest = 0;
    const auto take = [&](Vec2 point, std::vector<double>& places, double place) {
        if (const double inwards = isLeft ? point.x - end : end - point.x; inwards < zone) {
            places.push_back(place);
            furthest = std::max(furthest, inwards);
        }
    };
    for (const std::vector<Vec2>* stops : {&view.cutsAlong, &view.fittingsAlong})
        for (const Vec2 stop : *stops)
            take(stop, along, stop.x);
    for (const Vec2 stop : view.cutsUp)
        take(stop, up, stop.y);
    for (const Hole& hole : view.holes) {
        const Vec2 place = view.placeOf(hole);
        take(place, along, place.x);
        take(place, up, place.y);
    }
    constexpr std::size_t crowd = 3;
    if (scale < 5 || narrowLinks(along, scale) + narrowLinks(up, scale) < crowd)
        return std::nullopt;
    const double reach = furthest + std::max(50.0, depth / 5);
    return isLeft ? Interval{view.box.min.x - 1, end + reach} : Interval{end - reach, view.box.max.x + 1};
}

} // namespace

std::vector<ShopView> detailsOf(const Survey& survey, double scale)
{
    std::vector<ShopView> details;
    for (const ShopView& view : survey.views)
        for (const bool isLeft : {true, false})
            if (const std::optional<Interval> window =
                    view.isLong() ? crowdedEndOf(view, isLeft, scale) : std::nullopt) {
                ShopView& detail = details.emplace_back(view);
                detail.window = *window;
                detail.letter = toText(details.size());
                detail.box.min.x = std::max(detail.box.min.x, window->from);
                detail.box.max.x = std::min(detail.box.max.x, window->to);
            }
    return details;
}

} // namespace gusset::drawing
