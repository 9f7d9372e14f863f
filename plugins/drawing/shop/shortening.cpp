#include "plugins/drawing/shop/shortening.h"

namespace gusset::drawing {
namespace {

/// On paper: the gap of a break, and the least that is kept of a stretch with one.
constexpr double gapWidth = 2;
constexpr double leastKept = 16;

} // namespace

Shortening::Shortening(double scale, Interval whole, std::span<const Interval> plain, double room) : scale_(scale)
{
    const auto isWorthBreaking = [&](Interval stretch, double kept) {
        return stretch.length() / scale > kept + 2 * gapWidth;
    };
    const auto lengthWith = [&](double kept) {
        double length = whole.length() / scale;
        for (const Interval stretch : plain)
            length -= isWorthBreaking(stretch, kept) ? stretch.length() / scale - kept - gapWidth : 0;
        return length;
    };
    if (whole.length() / scale <= room)
        return;
    double kept = room;
    while (kept > leastKept && lengthWith(kept) > room)
        kept = std::max(leastKept, 0.95 * kept);
    // Off the middle, where a section is taken and figures stand.
    for (const Interval stretch : plain)
        if (isWorthBreaking(stretch, kept))
            breaks_.push_back({stretch.from + 0.6 * kept * scale, stretch.to - 0.4 * kept * scale});
}

Shortening Shortening::ofWindow(double scale, Interval window)
{
    constexpr double far = 1e9;
    Shortening shortening(scale);
    shortening.outside_ = {{-far, window.from}, {window.to, far}};
    return shortening;
}

Vec2 Shortening::onPaper(Vec2 point) const
{
    double x = point.x / scale_;
    for (const Interval gap : breaks_)
        x -= std::clamp((point.x - gap.from) / gap.length(), 0.0, 1.0) * (gap.length() / scale_ - gapWidth);
    return {x, point.y / scale_};
}

std::vector<Line> Shortening::onPaper(const Line& line) const
{
    std::vector<Interval> gaps;
    for (std::size_t i = 0; i + 1 < line.size(); ++i)
        for (const Interval gap : outside_.empty() ? breaks_ : outside_) {
            Interval shares{0, 1};
            shares.keepWhere(line[i].point.x - gap.from, line[i + 1].point.x - line[i].point.x);
            shares.keepWhere(gap.to - line[i].point.x, line[i].point.x - line[i + 1].point.x);
            if (shares.length() > 0)
                gaps.push_back({static_cast<double>(i) + shares.from, static_cast<double>(i) + shares.to});
        }
    std::vector<Line> pieces = brokenAt(line, std::move(gaps));
    for (Line& piece : pieces)
        for (Vertex& vertex : piece)
            vertex.point = onPaper(vertex.point);
    return pieces;
}

} // namespace gusset::drawing
