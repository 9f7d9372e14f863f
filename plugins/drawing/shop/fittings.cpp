#include "plugins/drawing/shop/fittings.h"

#include "core/geometry/plane/contour.h"
#include "plugins/drawing/shop/framing.h"

namespace gusset::drawing {
namespace {

enum class WebSide : std::uint8_t { Neither, Near, Far, Both };

/// Where across it the part's web lies, or the middle between its webs.
double webOf(const Solid& main)
{
    double weight = 0;
    double sum = 0;
    for (const auto& [corners, area, box] : placedTrianglesOf(main)) {
        weight += std::abs(area.y);
        sum += std::abs(area.y) * (corners[0].y + corners[1].y + corners[2].y) / 3;
    }
    return weight > 0 ? sum / weight : 0;
}

void addStops(std::span<ShopView> views, const Box3& box, const Box3& main)
{
    ShopView& front = views[0];
    front.fittingsAlong.push_back({box.min.x, box.min.z});
    if (box.max.x > main.max.x + samePlace)
        front.fittingsAlong.push_back({box.max.x, box.min.z});
    ShopView* section = sectionAt(views, box.centre().x);
    if (!section)
        return;
    const bool isAcross = box.min.y < -samePlace && box.max.y > samePlace;
    if (isAcross || box.centre().y < 0)
        section->fittingsAlong.push_back({box.min.y, box.min.z});
    if (isAcross || box.centre().y >= 0)
        section->fittingsAlong.push_back({box.max.y, box.min.z});
    section->fittingsUp.insert(section->fittingsUp.end(), {{box.max.y, box.max.z}, {box.max.y, box.min.z}});
}

class Marker {
public:
    Marker(std::span<ShopView> views, const Workpiece& piece) : views_(views), solids_(piece.solids)
    {
        const double web = webOf(solids_.front());
        for (const Solid& solid : solids_) {
            const Box3& box = boxes_.emplace_back(placedBoxOf(solid));
            sides_.push_back(box.max.y < web + 1   ? WebSide::Near
                             : box.min.y > web - 1 ? WebSide::Far
                                                   : WebSide::Neither);
        }
    }

    void mark(const Job& job)
    {
        const std::array<std::string, 4> sideWords{"", job.tr("near side"), job.tr("far side"),
                                                   job.tr("near and far side")};
        const std::vector<bool> isTwin = pairUp();
        for (std::size_t i = 1; i < solids_.size(); ++i) {
            if (isTwin[i])
                continue;
            // Where another fitting has the same lines in the front view, the top view may tell them apart.
            std::array targets{targetsIn(views_[0], i), targetsIn(views_[1], i)};
            const bool isFromTop = targets[1].first < targets[0].first - 1e4;
            FittingMark mark{std::move(targets.at(isFromTop ? 1 : 0).second),
                             {solids_[i].mark, sideWords.at(static_cast<std::size_t>(sides_[i]))}};
            mark.lines.push_back(skewOf(views_[isFromTop ? 1 : 0], i, job));
            std::erase(mark.lines, "");
            views_[isFromTop ? 1 : 0].marks.push_back(std::move(mark));
            if (ShopView& other = views_[isFromTop ? 0 : 1]; !skewOf(other, i, job).empty())
                other.marks.push_back(
                    {std::move(targets.at(isFromTop ? 0 : 1).second), {solids_[i].mark, skewOf(other, i, job)}});
        }
    }

private:
    /// Equal fittings that cover each other from the two sides share a label. Returns which are the far ones.
    std::vector<bool> pairUp()
    {
        std::vector<bool> isTwin(solids_.size());
        const auto outline = [&](std::size_t i) {
            return std::array{views_[0].seen(boxes_[i].min), views_[0].seen(boxes_[i].max)};
        };
        for (std::size_t near = 1; near < solids_.size(); ++near)
            for (std::size_t far = 1; far < solids_.size() && sides_[near] == WebSide::Near; ++far)
                if (sides_[far] == WebSide::Far && !isTwin[far] && solids_[far].piece == solids_[near].piece &&
                    norm(outline(near)[0] - outline(far)[0]) + norm(outline(near)[1] - outline(far)[1]) < 1) {
                    sides_[near] = WebSide::Both;
                    isTwin[far] = true;
                }
        return isTwin;
    }

    /// Empty unless it is turned in the plane of this view. A member of a frame has its slope instead.
    std::string skewOf(const ShopView& view, std::size_t own, const Job& job) const
    {
        const Solid& solid = solids_[own];
        const Transform frame = view.view.frame.inverse() * solid.placement * solid.pose;
        if (solid.piece->substance.nature != Nature::Steel || isFraming(solid, boxes_.front()))
            return {};
        for (const Vec3 axis : {frame.y, frame.x, frame.z})
            if (const double sine = std::min(std::abs(axis.x), std::abs(axis.y));
                std::abs(axis.z) < 0.02 && sine > 0.002)
                return job.tr("%1 off square", degreesText(std::asin(sine)));
        return {};
    }

    bool isOnAnother(const ShopView& view, std::size_t own, Vec2 point) const
    {
        constexpr double near = 2;
        for (std::size_t i = 1; i < solids_.size(); ++i) {
            const Box3 box = movedBox(boxes_[i], view.view.frame.inverse());
            if (solids_[i].piece == solids_[own].piece || !holds(grown(flat(box), near), {point, point}))
                continue;
            for (const std::vector<Line>* lines : {&view.images[i].visible, &view.images[i].hidden})
                if (std::ranges::any_of(*lines, [&](const Line& line) { return distanceTo(line, point) < near; }))
                    return true;
        }
        return false;
    }

    /// Points on its edges, with the cost of the first. Long, straight, visible edges of no other fitting are best.
    std::pair<double, std::vector<Vec2>> targetsIn(const ShopView& view, std::size_t own) const
    {
        constexpr std::size_t mostTargets = 16;
        const Vec2 middle = view.seen(boxes_[own].centre());
        std::multimap<double, Vec2> ranked{{1e7, middle}};
        for (const std::vector<Line>* lines : {&view.images[own].visible, &view.images[own].hidden})
            for (const Line& line : *lines)
                for (std::size_t i = 0; i + 1 < line.size(); ++i)
                    for (const double share : {0.5, 0.25, 0.75}) {
                        const Vec2 point = pointAt(line, static_cast<double>(i) + share);
                        ranked.emplace(std::round(norm(point - middle) - norm(line[i + 1].point - line[i].point)) +
                                           (line[i].bulge != 0 ? 3e3 : 0) +
                                           (lines == &view.images[own].hidden ? 2e3 : 0),
                                       point);
                    }
        std::multimap<double, Vec2> clear;
        for (auto next = ranked.begin(); next != ranked.end() && clear.size() < 2 * mostTargets; ++next)
            clear.emplace(next->first + (isOnAnother(view, own, next->second) ? 1e5 : 0), next->second);
        std::vector<Vec2> targets;
        for (auto next = clear.begin();
             targets.size() < mostTargets && next != clear.end() && next->first < clear.begin()->first + 5e4; ++next)
            targets.push_back(next->second);
        return {clear.begin()->first, targets};
    }

    std::span<ShopView> views_;
    const std::vector<Solid>& solids_;
    std::vector<Box3> boxes_;
    std::vector<WebSide> sides_;
};

} // namespace

void locateFittings(std::span<ShopView> views, const Workpiece& piece, const Job& job)
{
    if (piece.solids.size() < 2)
        return;
    const Box3 main = placedBoxOf(piece.solids.front());
    for (const Solid& fitting : std::span(piece.solids).subspan(1))
        addStops(views, placedBoxOf(fitting), main);
    Marker(views, piece).mark(job);
}

} // namespace gusset::drawing
