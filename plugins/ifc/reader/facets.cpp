// Lays a curved face out in its surface's parameter plane, with the seams and poles that the file may leave out.
#include "plugins/ifc/reader/facets.h"

#include <utility>

namespace gusset::ifc_reader {
namespace {

/// In mm. Where a whole parameter line is shorter than this, it is a pole.
constexpr double poleSize = 0.02;
constexpr int stepsAroundPole = 32;

/// A bound in the parameter plane. One that goes round the surface ends a period away from its start.
struct Lifted {
    Border border;
    Vec2 winding;
};

double areaOf(const Border& border)
{
    double twice = 0;
    for (std::size_t i = 2; i < border.size(); ++i)
        twice += cross(border[i - 1].parameters - border[0].parameters, border[i].parameters - border[0].parameters);
    return twice / 2;
}

/// The whole periods that come nearest to `offset`.
Vec2 periodsIn(Vec2 offset, Vec2 period)
{
    return {period.x > 0 ? std::round(offset.x / period.x) * period.x : 0,
            period.y > 0 ? std::round(offset.y / period.y) * period.y : 0};
}

void shift(Border& border, Vec2 offset)
{
    for (Corner& corner : border)
        corner.parameters = corner.parameters + offset;
}

/// The direction in which the parameters may change without moving the point; zero unless it is a pole.
Vec2 slackAt(const Surface& surface, Vec2 parameters)
{
    const auto [du, dv] = surface.derivatives(parameters);
    const Vec2 size = surface.domain.size();
    return norm(du) * size.x < poleSize ? Vec2{1, 0} : norm(dv) * size.y < poleSize ? Vec2{0, 1} : Vec2{};
}

/// A pole is a line in the parameter plane. Walks along it with the face on the left, and gives where `next` then is.
Vec2 crossPole(const Surface& surface, const Corner& pole, Vec2 next, Border& border)
{
    const Vec2 last = border.back().parameters;
    const Vec2 slack = slackAt(surface, pole.parameters);
    const Vec2 entry = pole.parameters + slack * dot(last - pole.parameters, slack);
    double way = dot(next - last, slack);
    if (const double period = dot(surface.period, slack); period > 0) {
        const double sense = cross(entry - last, slack) > 0 ? 1 : -1;
        const double ahead = sense * way < period * 1e-4 ? sense * way + period : sense * way;
        next = next + slack * (sense * ahead - way);
        way = sense * ahead;
    }
    const double whole = slack.x > 0 ? surface.domain.size().x : surface.domain.size().y;
    const int steps = static_cast<int>(std::ceil(stepsAroundPole * std::abs(way) / whole));
    for (int i = 0; i <= steps; ++i)
        border.push_back({entry + slack * (way * i / std::max(steps, 1)), pole.point});
    return next;
}

/// Empty for a ring that is a mere point.
Lifted lift(const Surface& surface, const Ring& ring)
{
    Border located;
    for (const Vec3 point : ring)
        located.push_back({surface.locate(point), point});
    const auto isRegular = [&](const Corner& corner) { return slackAt(surface, corner.parameters) == Vec2{}; };
    const auto start = std::find_if(located.begin(), located.end(), isRegular);
    if (start == located.end() || ring.size() < 3)
        return {};
    std::rotate(located.begin(), start, located.end());
    located.push_back(located.front());

    Border border{located.front()};
    const Corner* pole = nullptr;
    for (auto corner = located.begin() + 1; corner != located.end(); ++corner) {
        if (!isRegular(*corner)) {
            pole = &*corner;
            continue;
        }
        Vec2 next = corner->parameters + periodsIn(border.back().parameters - corner->parameters, surface.period);
        if (pole)
            next = crossPole(surface, *std::exchange(pole, nullptr), next, border);
        border.push_back({next, corner->point});
    }
    const Vec2 winding = periodsIn(border.back().parameters - border.front().parameters, surface.period);
    border.pop_back();
    return {std::move(border), winding};
}

Surface transposed(const Surface& surface)
{
    const auto swapped = [](Vec2 p) { return Vec2{p.y, p.x}; };
    return {[=](Vec2 p) { return surface.at(swapped(p)); },
            [=](Vec3 point) { return swapped(surface.locate(point)); },
            swapped(surface.period),
            {swapped(surface.domain.min), swapped(surface.domain.max)}};
}

Lifted reversed(Lifted rim)
{
    std::reverse(rim.border.begin(), rim.border.end());
    rim.winding = -rim.winding;
    return rim;
}

/// The line round the surface at one v, towards rising u. At a pole all its points are one.
Lifted parallelAt(const Surface& surface, double v, bool isPole)
{
    Lifted rim{{}, {surface.period.x, 0}};
    const int steps = isPole ? stepsAroundPole : 8 * stepsAroundPole;
    for (int i = 0; i < steps; ++i) {
        const Vec2 place{surface.domain.min.x + surface.period.x * i / steps, v};
        rim.border.push_back({place, isPole && i > 0 ? rim.border.front().point : surface.at(place)});
    }
    return rim;
}

std::optional<Lifted> poleAt(const Surface& surface, double v)
{
    if (!std::isfinite(v) || surface.period.y > 0 || slackAt(surface, {surface.domain.min.x, v}).x == 0)
        return std::nullopt;
    return parallelAt(surface, v, true);
}

/// From corner `first` once round, and to that corner again.
Border unrolled(const Lifted& rim, std::size_t first)
{
    Border border;
    for (std::size_t i = first; i <= first + rim.border.size(); ++i) {
        const Corner& corner = rim.border[i % rim.border.size()];
        border.push_back({corner.parameters + (i < rim.border.size() ? Vec2{} : rim.winding), corner.point});
    }
    return border;
}

bool cuts(Vec2 from, Vec2 to, const Lifted& bound, Vec2 period)
{
    const Border line = unrolled(bound, 0);
    const auto straddles = [](Vec2 a, Vec2 b, Vec2 c, Vec2 d) { return cross(b - a, c - a) * cross(b - a, d - a); };
    // Its ends lie on the rims.
    const Vec2 a = from + (to - from) * 1e-6;
    const Vec2 b = to + (from - to) * 1e-6;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec2 offset = periodsIn(from - line[i].parameters, {period.x, 0});
        const Vec2 c = line[i - 1].parameters + offset;
        const Vec2 d = line[i].parameters + offset;
        if (straddles(a, b, c, d) <= 0 && straddles(c, d, a, b) < 0)
            return true;
    }
    return false;
}

class Layout {
public:
    Layout(const Surface& surface, double tolerance) : surface_(surface), tolerance_(tolerance) {}

    /// Empty if the bounds do not have a region of the surface on their left.
    std::vector<Ring> facets(const std::vector<Ring>& rings)
    {
        for (const Ring& ring : rings)
            if (Lifted bound = lift(surface_, ring); !bound.border.empty())
                (bound.winding == Vec2{} ? holes_ : rims_).push_back(std::move(bound));
        std::vector<Border> borders{rims_.empty() ? takeOuter() : Border{}};
        if (borders.front().empty() && completeRims())
            borders.front() = band();
        const Box2 extent = boxOf(borders.front());
        if (!(extent.size().x > 0 && extent.size().y > 0))
            return {};
        for (Lifted& hole : holes_) {
            shift(hole.border, periodsIn(extent.centre() - boxOf(hole.border).centre(), surface_.period));
            borders.push_back(areaOf(hole.border) < 0 ? hole.border : reversed(hole).border);
        }
        return facetsWithin(surface_, borders, tolerance_);
    }

private:
    Border takeOuter()
    {
        const auto outer = std::max_element(holes_.begin(), holes_.end(), [](const Lifted& a, const Lifted& b) {
            return std::abs(areaOf(a.border)) < std::abs(areaOf(b.border));
        });
        if (outer == holes_.end() || areaOf(outer->border) <= 0)
            return {};
        Border border = std::move(outer->border);
        holes_.erase(outer);
        return border;
    }

    /// Leaves two rims: the lower, towards rising u, and the upper. A pole stands in for one that is missing.
    bool completeRims()
    {
        const Vec2 period = surface_.period;
        const auto isAround = [&](const Lifted& hole) { return boxOf(hole.border).size().x > period.x * (1 - 1e-6); };
        const auto isAskew = [&](const Lifted& rim) {
            return rim.winding.y != 0 || std::abs(rim.winding.x) != period.x;
        };
        if (period.x == 0 || rims_.size() > 2 || std::any_of(holes_.begin(), holes_.end(), isAround) ||
            std::any_of(rims_.begin(), rims_.end(), isAskew))
            return false;
        if (rims_.empty() && period.y > 0) {
            const double clear = holes_.empty() ? 0 : boxOf(holes_.front().border).centre().y + period.y / 2;
            rims_ = {parallelAt(surface_, clear, false), reversed(parallelAt(surface_, clear, false))};
        }
        std::optional<Lifted> lower = poleAt(surface_, surface_.domain.min.y);
        std::optional<Lifted> upper = poleAt(surface_, surface_.domain.max.y);
        if (upper)
            upper = reversed(*upper);
        for (const Lifted& rim : rims_)
            (rim.winding.x > 0 ? lower : upper) = rim;
        if (!lower || !upper || (rims_.size() == 2 && rims_[0].winding == rims_[1].winding))
            return false;
        double rise = boxOf(upper->border).centre().y - boxOf(lower->border).centre().y;
        if (period.y > 0) {
            const double periods = std::floor(1 + 1e-9 - rise / period.y);
            shift(upper->border, {0, periods * period.y});
            rise += periods * period.y;
        }
        const double middle = boxOf(lower->border).centre().y + rise / 2;
        for (Lifted& hole : holes_)
            shift(hole.border, periodsIn({0, middle - boxOf(hole.border).centre().y}, period));
        rims_ = {*lower, *upper};
        return rise > 0;
    }

    /// The region between the rims, cut open along a seam that keeps clear of all bounds.
    Border band() const
    {
        const Vec2 around{surface_.period.x, 0};
        const Border& upper = rims_[1].border;
        for (std::size_t i = 0; i < rims_[0].border.size(); ++i) {
            const Vec2 from = rims_[0].border[i].parameters;
            const auto aside = [&](const Corner& corner) {
                return std::abs(std::remainder(corner.parameters.x - from.x, around.x));
            };
            const auto above = std::min_element(upper.begin(), upper.end(),
                                                [&](const Corner& a, const Corner& b) { return aside(a) < aside(b); });
            const Vec2 offset = periodsIn(from - above->parameters, around);
            const Vec2 to = above->parameters + offset;
            const auto isCut = [&](const Lifted& bound) { return cuts(from, to, bound, around); };
            if (std::any_of(rims_.begin(), rims_.end(), isCut) || std::any_of(holes_.begin(), holes_.end(), isCut))
                continue;
            Border top = unrolled(rims_[1], static_cast<std::size_t>(above - upper.begin()));
            shift(top, offset + around);
            Border seam = seamBetween(from, to);
            Border border(seam.rbegin(), seam.rend());
            shift(seam, around);
            for (const Border& side : {unrolled(rims_[0], i), seam, top})
                border.insert(border.end(), side.begin(), side.end());
            return border;
        }
        return {};
    }

    /// Without its ends.
    Border seamBetween(Vec2 from, Vec2 to) const
    {
        Border seam;
        const int chords = chordsFor(surface_, from, to, tolerance_ / 2);
        for (int i = 1; i < chords; ++i) {
            const Vec2 place = from + (to - from) * i / chords;
            seam.push_back({place, surface_.at(place)});
        }
        return seam;
    }

    const Surface& surface_;
    double tolerance_;
    /// The bounds that go round the surface, and those that do not.
    std::vector<Lifted> rims_;
    std::vector<Lifted> holes_;
};

/// 0.1 mm, but less for a small face, so that it keeps its volume, and more for one over five metres.
double toleranceFor(const Surface& surface, const std::vector<Ring>& rings)
{
    Box3 box;
    for (const Ring& ring : rings)
        for (const Vec3 point : ring)
            box.add(point);
    // The bounds of a whole sphere say nothing of its size.
    if (const Vec2 size = surface.domain.size(); std::isfinite(size.x + size.y) && norm(box.size()) < poleSize)
        for (const double share : {0.0, 0.25, 0.5, 0.75})
            box.add(surface.at(surface.domain.min + size * share));
    const double size = norm(box.size());
    return std::max(std::clamp(size / 1500, 0.002, 2 * chordDeviation), size / 50'000);
}

std::vector<Ring> turnedOver(std::vector<Ring> rings)
{
    for (Ring& ring : rings)
        std::reverse(ring.begin(), ring.end());
    return rings;
}

} // namespace

std::vector<Ring> facetsOf(const Instance& face, const Surface& surface, const std::vector<Ring>& rings, bool sameSense)
{
    if (rings.empty())
        reject(face, tr("has no bounds"));
    const auto windsInV = [&](const Ring& ring) { return lift(surface, ring).winding.y != 0; };
    const bool transposes =
        surface.period.y > 0 && (surface.period.x == 0 || std::any_of(rings.begin(), rings.end(), windsInV));
    const Surface used = transposes ? transposed(surface) : surface;
    const double tolerance = toleranceFor(surface, rings);
    // Where the sense and the bounds disagree, the bounds count: they must match those of the neighbours.
    for (const bool isUpright : {sameSense != transposes, sameSense == transposes}) {
        std::vector<Ring> facets = Layout(used, tolerance).facets(isUpright ? rings : turnedOver(rings));
        if (!facets.empty())
            return isUpright ? facets : turnedOver(std::move(facets));
    }
    reject(face, tr("has bounds that enclose no region of its surface, or needs too many facets"));
}

} // namespace gusset::ifc_reader
