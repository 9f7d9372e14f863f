// Each kind of section is measured from the outline as if it were of that kind. Drawing it again shows whether it is.
#include "core/steel/recognise/sections.h"

#include "core/geometry/plane/outline.h"

namespace gusset::recognise {
namespace {

constexpr double steepestSlope = 12 * pi / 180;

struct Edge {
    Vec2 from;
    Vec2 to;

    double length() const { return norm(to - from); }
    double yAt(double x) const { return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x); }
    double xAt(double y) const { return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y); }
    /// From the nearer axis.
    double slope() const
    {
        const double dx = std::abs(to.x - from.x);
        const double dy = std::abs(to.y - from.y);
        return std::min(dx, dy) < noise / 2 ? 0 : std::atan2(std::min(dx, dy), std::max(dx, dy));
    }
};

/// Of a fillet that leaves a straight edge this far from the corner, where the faces meet at 90° plus `opening`.
double radiusFor(double tangent, double opening = 0)
{
    return tangent < noise ? 0 : tidied(tangent / std::tan(pi / 4 - opening / 2));
}

/// An outline that is centred on its box, and is read as a handbook draws sections.
class Gauge {
public:
    explicit Gauge(const Figure& figure) : figure_(figure), half_(boxOf(figure.outer).size() / 2) {}

    std::vector<Section> readings() const
    {
        const double depth = tidied(2 * half_.y);
        const double width = tidied(2 * half_.x);
        const auto top = longest(figure_.outer, {0, 1}, [&](Vec2 at) { return at.y > half_.y - noise; });
        const double corner = top ? radiusFor(half_.x - top->length() / 2) : 0;
        if (!figure_.holes.empty()) {
            const auto inner = longest(figure_.holes[0], {0, -1}, [](Vec2) { return true; });
            const double wall = inner ? half_.y - inner->from.y : 0;
            return {
                Tube{depth, width, tidied(wall), corner, inner ? radiusFor(half_.x - wall - inner->length() / 2) : 0}};
        }
        std::vector<Section> found;
        found.reserve(std::variant_size_v<Section>);
        found.emplace_back(Bar{depth, width, corner});
        // The right face of the web, and the inner faces of the flanges to the right of it.
        const auto web = longest(figure_.outer, {1, 0}, [&](Vec2 at) { return at.x < half_.x - noise; });
        if (!web)
            return found;
        const double face = web->xAt(0);
        const auto upper =
            longest(figure_.outer, {0, -1}, [&](Vec2 at) { return at.x > face && at.y > noise - half_.y; });
        const auto lower =
            longest(figure_.outer, {0, 1}, [&](Vec2 at) { return at.x > face && at.y < half_.y - noise; });
        if (upper && lower)
            addFlanged(found, *web, *upper, *lower);
        if (upper) {
            const Flange flange = flangeOf(*upper, *web, half_.x);
            const auto toe = longest(figure_.outer, {0, -1}, [&](Vec2 at) { return at.y < noise - half_.y; });
            const double tip = web->xAt(-half_.y);
            found.emplace_back(Tee{depth, width, tidied(2 * face), tidied(half_.y - upper->yAt(half_.x / 2)),
                                   flange.rootRadius, flange.edgeRadius, flange.slope,
                                   radiusFor(tip - (toe ? toe->length() / 2 : 0), web->slope()), web->slope()});
        }
        if (lower) {
            const Flange leg = flangeOf(*lower, *web, half_.x);
            found.emplace_back(
                Angle{depth, width, tidied(lower->yAt(0) + half_.y), leg.rootRadius, leg.edgeRadius, leg.slope});
            found.emplace_back(
                Zed{depth, tidied(half_.x + face), tidied(2 * face), leg.thickness, leg.rootRadius, leg.edgeRadius});
        }
        return found;
    }

private:
    /// The longest edge that faces about this way and whose middle is `where`.
    template <typename Where>
    static std::optional<Edge> longest(const Polygon& polygon, Vec2 facing, Where where)
    {
        std::optional<Edge> found;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Edge edge{polygon[i], polygon[(i + 1) % polygon.size()]};
            if (cross(facing, edge.to - edge.from) > edge.length() * std::cos(steepestSlope) &&
                where((edge.from + edge.to) / 2) && (!found || edge.length() > found->length()))
                found = edge;
        }
        return found;
    }

    /// From its inner face, which runs from the web to `tip`. Its thickness is that at the tip.
    Flange flangeOf(const Edge& inner, const Edge& web, double tip) const
    {
        const auto [near, far] = inner.from.x < inner.to.x ? inner : Edge{inner.to, inner.from};
        const double root = web.xAt(inner.yAt(web.xAt(near.y)));
        const double slope = inner.slope();
        const bool isUpper = inner.to.x > inner.from.x;
        return {tidied(2 * tip), tidied(half_.y - (isUpper ? inner.yAt(tip) : -inner.yAt(tip))),
                radiusFor((near.x - root) / std::cos(slope), slope + web.slope()),
                radiusFor((tip - far.x) / std::cos(slope), slope), slope};
    }

    void addFlanged(std::vector<Section>& found, const Edge& web, const Edge& upper, const Edge& lower) const
    {
        const double depth = tidied(2 * half_.y);
        const double face = web.xAt(0);
        const Flange top = flangeOf(upper, web, half_.x);
        found.emplace_back(
            ISection{depth, top.width, tidied(2 * face), top.thickness, top.rootRadius, top.edgeRadius, top.slope});
        found.emplace_back(Channel{depth, top.width, tidied(face + half_.x), tidied(half_.y - upper.yAt(0)),
                                   top.rootRadius, top.edgeRadius, top.slope});
        Vec2 tips;
        double lip = 0;
        for (const Vec2 point : figure_.outer) {
            if (point.y > upper.yAt(point.x) - noise)
                tips.x = std::max(tips.x, point.x);
            else if (point.y < lower.yAt(point.x) + noise)
                tips.y = std::max(tips.y, point.x);
            if (point.x > half_.x - noise && point.y > 0)
                lip = std::max(lip, half_.y - point.y);
        }
        found.emplace_back(
            AsymmetricISection{depth, tidied(2 * face), flangeOf(upper, web, tips.x), flangeOf(lower, web, tips.y)});
        found.emplace_back(LippedChannel{depth, top.width, tidied(face + half_.x), tidied(lip), top.rootRadius});
    }

    const Figure& figure_;
    Vec2 half_;
};

std::optional<PlacedSection> fitRound(const Figure& figure)
{
    const std::optional<Circle> outer = circleOf(figure.outer);
    if (!outer)
        return std::nullopt;
    const Placement2 placement{.origin = outer->centre, .mirrored = true};
    if (figure.holes.empty())
        return PlacedSection{Round{outer->radius}, placement};
    const std::optional<Circle> inner = circleOf(figure.holes[0]);
    if (!inner || norm(inner->centre - outer->centre) > 2 * noise)
        return std::nullopt;
    return PlacedSection{Pipe{outer->radius, tidied(outer->radius - inner->radius)}, placement};
}

/// The figure in these axes, which are moved to the centre of its box.
Figure seenIn(Placement2& axes, Figure figure)
{
    const auto local = [&](Vec2 point) {
        return Vec2{dot(point - axes.origin, axes.direction({1, 0})), dot(point - axes.origin, axes.direction({0, 1}))};
    };
    Box2 box;
    for (const Vec2 point : figure.outer)
        box.add(local(point));
    axes.origin = axes.point(box.centre());
    const auto move = [&](Polygon& polygon) {
        std::ranges::transform(polygon, polygon.begin(), local);
        if (axes.mirrored)
            std::ranges::reverse(polygon);
    };
    move(figure.outer);
    std::ranges::for_each(figure.holes, move);
    return figure;
}

bool liesOnItsSide(const Section& section)
{
    return std::visit(
        []<typename Kind>(const Kind& shape) {
            if constexpr (std::is_same_v<Kind, Angle> || std::is_same_v<Kind, Bar> || std::is_same_v<Kind, Tube>)
                return shape.depth < shape.width - noise;
            return false;
        },
        section);
}

} // namespace

std::optional<PlacedSection> fitSection(const Figure& figure)
{
    if (figure.holes.size() > 1 || figure.outer.size() < 4 || figure.outer.size() > 1000)
        return std::nullopt;
    if (auto round = fitRound(figure))
        return round;

    // The longest edge of the hull is an outer face, which never slopes.
    const Polygon hull = convexHull(figure.outer);
    Vec2 side;
    for (std::size_t i = 0; i < figure.outer.size(); ++i) {
        const Vec2 from = figure.outer[i];
        const Vec2 run = figure.outer[(i + 1) % figure.outer.size()] - from;
        if (norm(run) > norm(side) && isNearEdge({hull}, from + run / 2, noise))
            side = run;
    }
    if (norm(side) == 0)
        return std::nullopt;
    side = normalized(side);
    if (std::min(std::abs(side.x), std::abs(side.y)) < 1e-4)
        side = {1, 0};
    std::array turns{side, perpendicular(side), -side, -perpendicular(side)};
    std::ranges::stable_sort(turns, std::greater(), &Vec2::x);
    for (const Vec2 xAxis : turns)
        for (const bool mirrored : {true, false}) {
            Placement2 axes{{}, xAxis, mirrored};
            const Figure upright = seenIn(axes, figure);
            for (const Section& section : Gauge(upright).readings())
                if (!liesOnItsSide(section) && !faultOf(section) && isSameFigure(upright, figureOf(outlineOf(section))))
                    return PlacedSection{withFittingRadii(section), axes};
        }
    return std::nullopt;
}

} // namespace gusset::recognise
