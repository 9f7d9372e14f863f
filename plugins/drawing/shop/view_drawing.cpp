#include "plugins/drawing/shop/view_drawing.h"

#include "core/display/shop_words.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/paper/dimensions.h"
#include "plugins/drawing/paper/sheet.h"
#include "plugins/drawing/shop/fastener_drawing.h"
#include "plugins/drawing/shop/hole_labels.h"
#include "plugins/drawing/shop/weld_symbol.h"

#include <set>

namespace gusset::drawing {
namespace {

using Kind = ShopView::Kind;

/// Between a view and its first dimensions, on paper.
constexpr double clearance = 3;

std::size_t placeCount(const std::vector<Vec2>& points)
{
    std::set<long> places;
    for (const Vec2 point : points)
        places.insert(std::lround(point.x));
    return places.size();
}

class Detailer {
public:
    Detailer(const ShopView& view, const Workpiece& piece, const Shortening& shortening, const Job& job, Canvas& canvas)
        : view_(view), piece_(piece), paper_(shortening), job_(job), canvas_(canvas),
          dimensioner_(canvas, job, grown(shortening.onPaper(view.box), clearance))
    {
        for (const Hole& hole : view.holes)
            holes_.push_back(view.placeOf(hole));
    }

    void draw(const Survey& survey, std::span<const ShopView> details)
    {
        drawSolids();
        drawFasteners(canvas_, view_, piece_, paper_);
        drawBreaks();
        drawCentres();
        for (const auto& [from, to, aside] : view_.isDetail() ? std::vector<Reach>() : view_.reaches) {
            dimensioner_.aligned(paper_.onPaper(from), paper_.onPaper(to), norm(to - from),
                                 aside > 0 ? aside / paper_.scale() + 4 : 0);
            dimensioner_.avoid(canvas_.bounds());
        }
        if (view_.kind == Kind::Section) {
            dimensionSection();
        } else {
            dimensionAlong();
            dimensionUp();
        }
        if (view_.kind == Kind::Front && !view_.isDetail()) {
            nameEnds();
            for (const ShopView& section : survey.views)
                for (const double x : section.stations)
                    drawSectionMark(section.letter, x);
        }
        for (const ShopView& detail : details)
            if (detail.kind == view_.kind && !view_.isDetail())
                drawDetailMark(detail);
        labelAll();
        drawTitle();
    }

private:
    void drawLines(const std::vector<Line>& lines, Pen pen)
    {
        for (const Line& line : lines)
            for (const Line& piece : paper_.onPaper(line))
                canvas_.draw(piece, pen);
    }

    void drawSolids()
    {
        std::vector<Line> visible;
        std::vector<Line> hidden;
        for (const Image& image : view_.images) {
            visible.insert(visible.end(), image.visible.begin(), image.visible.end());
            hidden.insert(hidden.end(), image.hidden.begin(), image.hidden.end());
            for (const Region& cut : image.cuts)
                canvas_.drawCut(reduced(cut, paper_.scale()), true, &image != &view_.images.front());
        }
        drawLines(withoutRepeats(visible, {}), Pen::Outline);
        drawLines(withoutRepeats(hidden, visible), Pen::Hidden);
    }

    void drawBreaks()
    {
        const Box2 box = grown(paper_.onPaper(view_.main), 2);
        const double middle = box.centre().y;
        std::vector<double> ends{view_.window.from, view_.window.to};
        std::erase_if(ends, [&](double end) { return !Interval{view_.main.min.x, view_.main.max.x}.holds(end); });
        for (const Interval gap : paper_.breaks())
            ends.insert(ends.end(), {gap.from, gap.to});
        for (const double end : ends) {
            const double x = paper_.onPaper(Vec2{end, 0}).x;
            canvas_.draw({{{x, box.min.y}},
                          {{x, middle - 1.2}},
                          {{x - 0.9, middle - 0.5}},
                          {{x + 0.9, middle + 0.5}},
                          {{x, middle + 1.2}},
                          {{x, box.max.y}}},
                         Pen::Notes);
        }
    }

    void drawCentres()
    {
        for (std::size_t i = 0; i < holes_.size(); ++i)
            drawCentre(holes_[i], view_.holes[i].width / 2);
        for (const Vec2 centre : view_.otherHoles)
            drawCentre(centre, 0);
        for (const Line& line : view_.centreLines)
            for (const Line& piece : paper_.onPaper(line))
                canvas_.drawDashed(piece, Pen::CentreLines, {5, 0.8, 0.5, 0.8});
        for (const Vec2 point : view_.workPoints)
            if (view_.window.holds(point.x))
                canvas_.fill(circleLoop(paper_.onPaper(point), 0.6), Pen::CentreLines);
    }

    void drawCentre(Vec2 centre, double radius)
    {
        if (!view_.window.holds(centre.x))
            return;
        const Vec2 at = paper_.onPaper(centre);
        const double arm = std::min(radius / paper_.scale(), 4.0) + 0.9;
        for (const Vec2 way : {Vec2{arm, 0}, Vec2{0, arm}})
            canvas_.draw({{at - way}, {at + way}}, Pen::CentreLines);
    }

    /// They are rounded from the main part's top left corner, unless they are set out from its centre line.
    std::vector<Stop> stopsOf(const std::vector<Vec2>& points, Side side, bool isFromCentre = false) const
    {
        const bool isAlong = side == Side::Above || side == Side::Below;
        const Vec2 origin = isFromCentre ? view_.main.centre() : Vec2{view_.main.min.x, view_.main.max.y};
        std::vector<Stop> stops;
        for (const Vec2 point : points)
            if (view_.window.holds(point.x))
                stops.push_back({paper_.onPaper(point), isAlong ? point.x - origin.x : point.y - origin.y});
        return stops;
    }

    /// The two corners of the main part on that side: left and right, or bottom and top.
    std::vector<Vec2> cornersOn(Side side) const
    {
        const auto [low, high] = view_.main;
        return {{side == Side::Right ? high.x : low.x, side == Side::Above ? high.y : low.y},
                {side == Side::Left ? low.x : high.x, side == Side::Below ? low.y : high.y}};
    }

    /// Through the points, from edge to edge of the main part.
    void chain(Side side, std::vector<Vec2> points)
    {
        if (stopsOf(points, side).empty())
            return;
        for (const Vec2 corner : cornersOn(side))
            points.push_back(corner);
        dimensioner_.chain(side, stopsOf(points, side));
    }

    void runFromLeftEnd(const std::vector<Vec2>& points)
    {
        dimensioner_.running(Side::Below, stopsOf(cornersOn(Side::Below), Side::Below).front(),
                             stopsOf(points, Side::Below));
    }

    /// Those nearer to this side of the main part than to the other.
    std::vector<Vec2> nearerTo(Side side, std::vector<Vec2> points) const
    {
        const Vec2 middle = view_.main.centre();
        std::erase_if(points, [&](Vec2 point) {
            const bool isLow =
                side == Side::Above || side == Side::Below ? point.y < middle.y - 1 : point.x <= middle.x + 1;
            return isLow != (side == Side::Below || side == Side::Left);
        });
        return points;
    }

    void dimensionAlong()
    {
        chain(Side::Above, nearerTo(Side::Above, view_.cutsAlong));
        chain(Side::Below, nearerTo(Side::Below, view_.cutsAlong));
        // A long chain adds up its errors, so the shop measures from one end.
        constexpr std::size_t longestChain = 8;
        if (placeCount(holes_) <= longestChain || view_.isDetail())
            chain(Side::Below, holes_);
        else
            runFromLeftEnd(holes_);
        if (view_.isDetail()) {
            chain(Side::Below, view_.fittingsAlong);
            return;
        }
        if (view_.kind == Kind::Front || view_.kind == Kind::Flat)
            chain(Side::Below, cornersOn(Side::Below));
        runFromLeftEnd(view_.fittingsAlong);
        dimensioner_.running(Side::Above, stopsOf(cornersOn(Side::Above), Side::Above).front(),
                             stopsOf(view_.workPoints, Side::Above));
        if (view_.kind == Kind::Front && view_.box.size().x > view_.main.size().x + 1)
            dimensioner_.chain(
                Side::Above,
                stopsOf({{view_.box.min.x, view_.main.max.y}, {view_.box.max.x, view_.main.max.y}}, Side::Above));
    }

    void dimensionUp()
    {
        for (const Side side : {Side::Left, Side::Right}) {
            chain(side, nearerTo(side, view_.cutsUp));
            chain(side, nearerTo(side, holes_));
        }
        if (view_.isDetail())
            return;
        if (piece_.isFlat || view_.kind == Kind::Front || view_.kind == Kind::Flat)
            chain(Side::Left, cornersOn(Side::Left));
        // The work points of a frame are on its main part's axis, or set out from it.
        if (piece_.isAssembly)
            dimensioner_.chain(Side::Right, stopsOf(view_.workPoints, Side::Right, true));
        else
            chain(Side::Right, view_.workPoints);
    }

    void dimensionSection()
    {
        dimensioner_.chain(Side::Below, stopsOf(withCentre(holes_), Side::Below, true));
        dimensioner_.chain(Side::Below, stopsOf(withCentre(view_.fittingsAlong), Side::Below, true));
        chain(Side::Below, view_.cutsAlong);
        chain(Side::Above, cornersOn(Side::Above));
        chain(Side::Right, holes_);
        chain(Side::Right, view_.fittingsUp);
        chain(Side::Right, view_.cutsUp);
        chain(Side::Left, cornersOn(Side::Left));
        if (!holes_.empty() || !view_.fittingsAlong.empty()) {
            const Box2 box = grown(paper_.onPaper(view_.box), 2);
            const double x = paper_.onPaper(view_.main.centre()).x;
            canvas_.draw({{{x, box.min.y}}, {{x, box.max.y}}}, Pen::CentreLines);
        }
    }

    /// Across a section, things are set out from the centre line of the main part.
    std::vector<Vec2> withCentre(std::vector<Vec2> points) const
    {
        if (!points.empty())
            points.push_back({view_.main.centre().x, view_.box.min.y});
        return points;
    }

    void drawSectionMark(const std::string& letter, double place)
    {
        // The piece is the same all along a stretch that is broken.
        for (const Interval gap : paper_.breaks())
            if (place > gap.from - 7 * paper_.scale() && place < gap.to + 3 * paper_.scale())
                place = gap.from - 7 * paper_.scale();
        const double x = paper_.onPaper(Vec2{place, 0}).x;
        const Box2 box = paper_.onPaper(view_.box);
        const double top = std::max(box.max.y + 2, dimensioner_.taken().max.y) + 1;
        std::vector<Spot> spots;
        for (const double rise : {3.0, 8.0, 13.0, 18.0, 23.0})
            spots.push_back({{textAt(letter, {x + 1, top + rise}, 3.5, Across::Left)}, {}, 10 * rise});
        const Spot* spot = canvas_.choose(spots);
        if (!spot) {
            canvas_.homeless.push_back(letter);
            return;
        }
        const Vec2 knee{x, spot->texts.front().frame.origin.y};
        const Vec2 tip = knee - Vec2{5, 0};
        canvas_.add({.kind = drafting::Callout::Kind::Leader,
                     .lines = {strokeOf({{{x, top}}, {knee}, {tip}}, Pen::Notes)},
                     .terminators = {arrowAt(tip, {-1, 0})},
                     .texts = spot->texts},
                    Pen::Notes);
        canvas_.draw({{{x, box.min.y - 2}}, {{x, top}}}, Pen::Grid);
    }

    void drawDetailMark(const ShopView& detail)
    {
        const Box2 box = grown(paper_.onPaper(detail.box), 1.5);
        canvas_.drawDashed(rectangle(box), Pen::Notes, {3, 0.7, 0.4, 0.7, 0.4, 0.7});
        const bool isLeft = detail.window.holds(view_.main.min.x);
        place({{isLeft ? box.max.x : box.min.x, box.max.y}}, {job_.tr("Detail %1", detail.letter)}, {Pen::Notes});
    }

    void nameEnds()
    {
        const double y = paper_.onPaper(view_.main.centre()).y;
        for (const std::size_t end : {0, 1}) {
            std::vector<Spot> spots;
            for (const double gap : {2.5, 7.0, 12.0})
                spots.push_back(
                    {{textAt(piece_.ends.at(end),
                             {end == 0 ? dimensioner_.taken().min.x - gap : dimensioner_.taken().max.x + gap, y},
                             smallTextHeight, Across::Centre, Upright::Middle, {0, 1})},
                     {},
                     gap});
            if (!piece_.ends.at(end).empty() && !canvas_.label(spots, {Pen::Notes}))
                canvas_.homeless.push_back(piece_.ends.at(end));
        }
    }

    /// With an arrow to one of the targets on paper, which stops `inset` short of it. Returns where that ends.
    Vec2 place(const std::vector<Vec2>& targets, const std::vector<std::string>& lines, const std::vector<Pen>& pens,
               double inset = 0)
    {
        std::vector<Spot> spots;
        for (const Vec2 target : targets)
            for (Spot& spot : Canvas::spotsAround(
                     target, lines,
                     pens.front() == Pen::Marks || pens.front() == Pen::Dimensions ? textHeight : smallTextHeight)) {
                const Vec2 back = spot.leader[1].point - target;
                spot.leader.back().point = target + normalized(back) * std::min(inset, norm(back) - 2);
                spots.push_back(std::move(spot));
            }
        const Spot* spot = canvas_.choose(spots);
        if (!spot) {
            canvas_.homeless.push_back(join(lines, " "));
            return targets.front();
        }
        canvas_.label({spot, 1}, pens);
        return spot->leader.back().point;
    }

    /// No two arrows end at one spot.
    void labelFittings()
    {
        std::vector<Vec2> tips;
        for (const FittingMark& mark : view_.marks) {
            std::vector<Vec2> targets;
            for (const Vec2 target : mark.targets)
                if (view_.window.holds(target.x))
                    targets.push_back(paper_.onPaper(target));
            if (targets.empty())
                continue;
            const auto roomAt = [&](Vec2 target) {
                double room = 3;
                for (const Vec2 tip : tips)
                    room = std::min(room, norm(tip - target));
                return room;
            };
            tips.push_back(
                place({*std::ranges::max_element(targets, {}, roomAt)}, mark.lines, {Pen::Marks, Pen::Notes}));
        }
    }

    void labelAll()
    {
        for (const auto& [words, holes] : holeLabelsOf(view_, piece_.isFlat, job_))
            place({paper_.onPaper(view_.placeOf(*holes.front())), paper_.onPaper(view_.placeOf(*holes.back()))},
                  {words}, {Pen::Dimensions}, holes.front()->width / 2 / paper_.scale());
        for (const Remark& remark : view_.remarks)
            if (view_.window.holds(remark.at.x))
                place({paper_.onPaper(remark.at)}, {remark.words}, {Pen::Dimensions});
        labelFittings();
        // Bolts and welds are called out once, so that nobody counts them twice.
        if (view_.isDetail())
            return;
        for (const WeldMark& mark : view_.weldMarks)
            if (!drawWeldSymbol(canvas_, paper_.onPaper(mark.at), mark, job_))
                canvas_.homeless.push_back(weldKindText(mark.spec.arrow, job_.words));
        for (const auto& [label, isOnSite] : view_.boltLabels)
            place({paper_.onPaper(label.at)}, {label.words}, {isOnSite ? Pen::SiteBolts : Pen::ShopBolts});
    }

    void drawTitle()
    {
        const std::array titles{job_.tr("Top view"), job_.tr("Front view"), job_.tr("Bottom view"),
                                job_.tr("Section %1", view_.letter + "-" + view_.letter), job_.tr("Flat pattern")};
        const std::string words =
            view_.isDetail() ? job_.tr("Detail %1", view_.letter) + ", " + scaleText(paper_.scale(), job_.isImperial)
                             : titles.at(static_cast<std::size_t>(view_.kind));
        drafting::Text title = textAt(words, {paper_.onPaper(view_.box).centre().x, canvas_.bounds().min.y - 4}, 3);
        title.style.isBold = true;
        canvas_.write(std::move(title), Pen::Notes);
    }

    const ShopView& view_;
    const Workpiece& piece_;
    const Shortening& paper_;
    const Job& job_;
    Canvas& canvas_;
    Dimensioner dimensioner_;
    /// The centres of the view's holes.
    std::vector<Vec2> holes_;
};

} // namespace

Canvas drawView(const ShopView& view, const Survey& survey, std::span<const ShopView> details, const Workpiece& piece,
                const Shortening& shortening, const Job& job)
{
    Canvas canvas;
    Detailer(view, piece, shortening, job, canvas).draw(survey, details);
    return canvas;
}

} // namespace gusset::drawing
