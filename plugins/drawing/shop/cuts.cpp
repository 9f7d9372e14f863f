#include "plugins/drawing/shop/cuts.h"

#include "core/geometry/plane/arcs.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/shop/saddles.h"

namespace gusset::drawing {
namespace {

/// A shorter sloped edge is a chord of some curve, such as a mitre makes of a fillet.
constexpr double shortestSlope = 6;
constexpr double shortestStep = 2;

struct Edge {
    Vertex from;
    Vec2 to;

    Vec2 span() const { return to - from.point; }
    bool isArc() const { return !isStraight(from, to); }
    /// The silhouette of a tube may stray a little over its length.
    bool isLevel() const { return !isArc() && std::abs(span().y) < std::clamp(std::abs(span().x) / 1000, 0.05, 0.5); }
    bool isUpright() const { return !isArc() && std::abs(span().x) < 0.05; }
    bool isSloped() const { return !isArc() && !isLevel() && !isUpright() && norm(span()) > shortestSlope; }
    Interval along() const
    {
        const Box2 box = boxOf({from, {to}});
        return {box.min.x, box.max.x};
    }
};

std::vector<Edge> edgesOf(const std::vector<Line>& lines)
{
    std::vector<Edge> edges;
    for (const Line& given : lines) {
        const bool hasArcs =
            std::any_of(given.begin(), given.end() - 1, [](const Vertex& at) { return at.bulge != 0; });
        const Line line = hasArcs ? given : withArcs(given);
        for (std::size_t i = 1; i < line.size(); ++i)
            edges.push_back({line[i - 1], line[i].point});
    }
    return edges;
}

Box2 boxIn(const ShopView& view, const Hole& hole)
{
    return flat(movedBox(roomOf(hole), view.view.frame.inverse()));
}

/// Its visible edges, less those that a hole's label tells.
std::vector<Edge> outlineOf(std::span<const ShopView> views, const ShopView& view, const Image& image)
{
    std::vector<Edge> edges = edgesOf(image.visible);
    for (const ShopView& other : views)
        for (const Hole& hole : other.holes)
            std::erase_if(edges, [&, box = boxIn(view, hole)](const Edge& edge) {
                const bool isUntold = &other == &view && hole.form == Hole::Form::Other;
                return !isUntold && holds(box, boxOf({edge.from, {edge.to}}));
            });
    return edges;
}

/// Whether lines run at this height for over half the member, as those of its flanges and web do.
bool isOfSection(double y, const std::vector<Edge>& edges, double length)
{
    std::vector<Interval> stretches;
    for (const Edge& edge : edges)
        if (edge.isLevel() && std::abs(edge.to.y - y) < samePlace)
            stretches.push_back(edge.along());
    double covered = 0;
    for (const Interval stretch : merged(std::move(stretches), 0))
        covered += stretch.length();
    return covered > 0.5 * length;
}

void remarkOnce(ShopView& view, Vec2 at, const std::string& words)
{
    const auto same = std::find_if(view.remarks.begin(), view.remarks.end(), [&](const Remark& remark) {
        return remark.words == words && norm(remark.at - at) < 600;
    });
    if (same == view.remarks.end())
        view.remarks.push_back({at, words});
}

/// The rounded corners of the part's copes that face the viewer.
std::vector<Circle> copeCornersIn(const ShopView& view, const Solid& solid, const Job& job)
{
    std::vector<Circle> corners;
    for (const Feature& feature : job.model.parts[solid.part].features) {
        const auto* tool = feature.tool.as<Extrusion>();
        if (!tool || !(std::holds_alternative<Notch>(feature.parameters) ||
                       std::holds_alternative<FlangeNotch>(feature.parameters)))
            continue;
        const Transform toView = view.view.frame.inverse() * solid.placement * tool->position;
        const Line outline = closed(regionsOf(tool->profile).front().outer);
        for (std::size_t i = 1; i < outline.size() && areParallel(toView.z, {0, 0, 1}); ++i)
            if (outline[i - 1].bulge != 0) {
                const Arc arc = arcOf(outline[i - 1], outline[i].point);
                corners.push_back({flat(toView.point(lifted(arc.centre))), arc.radius});
            }
    }
    return corners;
}

void addArc(ShopView& view, const Edge& edge, std::span<const Circle> stated, const Job& job)
{
    Arc arc = arcOf(edge.from, edge.to);
    // What is left of an arc that was cut short may be too little to measure.
    for (const Circle& circle : stated) {
        const auto isOn = [&](Vec2 point) { return std::abs(norm(point - circle.centre) - circle.radius) < samePlace; };
        if (isOn(edge.from.point) && isOn(midpointOf(edge.from, edge.to)) && isOn(edge.to))
            arc = {circle.centre, circle.radius, arc.startAngle, arc.sweep};
    }
    if (arc.radius > 1.5 && norm(edge.span()) > 2)
        remarkOnce(view, midpointOf(edge.from, edge.to), "R" + job.sizeText(arc.radius));
    view.toldEdges.push_back({edge.from, {edge.to}});
    for (const Vec2 end : {edge.from.point, edge.to})
        if (std::abs(end.y - arc.centre.y) < 0.3 * arc.radius)
            view.cutsAlong.push_back(end);
    // The edges either side fix a rounded corner, while a larger arc needs its centre.
    if (std::abs(arc.sweep) > 0.55 * pi) {
        view.cutsAlong.push_back(arc.centre);
        view.cutsUp.push_back(arc.centre);
    } else if (const Vec2 middle = midpointOf(edge.from, edge.to); std::abs(edge.span().x) < samePlace) {
        view.cutsAlong.push_back(middle); // the throat of a saddle
    }
}

void addSlope(ShopView& view, const Edge& edge, const Job& job)
{
    view.toldEdges.push_back({edge.from, {edge.to}});
    for (std::vector<Vec2>* stops : {&view.cutsAlong, &view.cutsUp})
        stops->insert(stops->end(), {edge.from.point, edge.to});
    if (norm(edge.span()) > 0.4 * view.main.size().y)
        remarkOnce(view, midpointOf(edge.from, edge.to),
                   job.tr("%1 off square", degreesText(std::atan2(std::abs(edge.span().x), std::abs(edge.span().y)))));
}

/// Whether it only grazes the outline, as the side of a slot in a round tube does. Another view shows that cut better.
bool isGrazing(const Edge& edge, const ShopView& view)
{
    return std::min(edge.to.y - view.main.min.y, view.main.max.y - edge.to.y) < shortestStep;
}

/// Keeps the stops that lie within the part's box.
void dropBorders(ShopView& view)
{
    const Box2 inner = grown(view.main, -samePlace);
    std::erase_if(view.cutsAlong, [&](Vec2 stop) { return stop.x < inner.min.x || stop.x > inner.max.x; });
    std::erase_if(view.cutsUp, [&](Vec2 stop) { return stop.y < inner.min.y || stop.y > inner.max.y; });
}

/// The stretch along the part that a sloped edge spans, and the view that has it.
struct Slope {
    const ShopView* view = nullptr;
    Interval along;
};

/// Whether the edge is how a longer slope of another view looks from here.
bool isShadow(const Edge& edge, const ShopView& view, const std::vector<Slope>& slopes)
{
    const Interval own = edge.along();
    return std::any_of(slopes.begin(), slopes.end(), [&](const Slope& slope) {
        const bool isLonger = slope.along.length() > own.length() + samePlace;
        return slope.view != &view && isLonger && own.from > slope.along.from - samePlace &&
               own.to < slope.along.to + samePlace;
    });
}

/// Whether the edge is a chord of a curve that an earlier view has dimensioned, as the rim of a saddle is from above.
bool isChordOf(const Edge& edge, const std::vector<Interval>& curves)
{
    const Interval own = edge.along();
    return norm(edge.span()) < 4 * shortestSlope && std::any_of(curves.begin(), curves.end(), [&](Interval curve) {
               return own.from > curve.from - shortestStep && own.to < curve.to + shortestStep;
           });
}

} // namespace

std::vector<Interval> findCuts(std::span<ShopView> views, std::span<const Image> images,
                               std::span<const Interval> saddles, const Workpiece& piece, const Job& job)
{
    // The sides of a notch in a pipe follow from its depth.
    const bool isRound = !piece.isAssembly && isRoundMember(piece.solids.front(), job);
    std::vector<std::vector<Edge>> outlines;
    std::vector<Slope> slopes;
    for (std::size_t i = 0; i < views.size(); ++i)
        for (const Edge& edge : outlines.emplace_back(outlineOf(views, views[i], images[i])))
            if (edge.isSloped() || (edge.isArc() && !piece.isFlat))
                slopes.push_back({&views[i], edge.along()});

    std::vector<double> done;
    std::vector<Interval> told;
    for (std::size_t i = 0; i < views.size(); ++i) {
        ShopView& view = views[i];
        const std::vector<Circle> copeCorners = copeCornersIn(view, piece.solids.front(), job);
        std::vector<Edge> all = edgesOf(images[i].hidden);
        all.insert(all.end(), outlines[i].begin(), outlines[i].end());
        std::erase_if(outlines[i], [curves = merged(told, shortestSlope)](const Edge& edge) {
            return (edge.isArc() || edge.isSloped()) && isChordOf(edge, curves);
        });
        std::erase_if(outlines[i], [&](const Edge& edge) {
            const bool spans = edge.isArc() && std::abs(edge.span().y) > 0.9 * view.main.size().y;
            return !spans && std::ranges::any_of(saddles, [&](Interval saddle) {
                return saddle.holds(edge.along().from, 1) && saddle.holds(edge.along().to, 1);
            });
        });
        const auto isNew = [&](double x) {
            return std::none_of(done.begin(), done.end(),
                                [&](double known) { return std::abs(known - x) < samePlace; });
        };
        for (const Edge& edge : outlines[i]) {
            const Interval along = edge.along();
            if (isShadow(edge, view, slopes) || (i > 0 && !isNew(along.from) && !isNew(along.to) && !edge.isSloped()))
                continue;
            if (edge.isArc() || edge.isSloped())
                told.push_back(along);
            if (edge.isArc())
                addArc(view, edge, copeCorners, job);
            else if (edge.isSloped())
                addSlope(view, edge, job);
            else if (edge.isUpright() && norm(edge.span()) > shortestStep)
                view.cutsAlong.insert(view.cutsAlong.end(), {edge.from.point, edge.to});
            else if (edge.isLevel() && along.length() > shortestStep && !isRound &&
                     (piece.isFlat || (!isGrazing(edge, view) && !isOfSection(edge.to.y, all, view.main.size().x))))
                view.cutsUp.push_back(along.from - view.main.min.x < view.main.max.x - along.to
                                          ? Vec2{along.from, edge.to.y}
                                          : Vec2{along.to, edge.to.y});
        }
        for (const Edge& edge : outlines[i])
            if (!edge.isLevel() && norm(edge.span()) > shortestStep && !isShadow(edge, view, slopes))
                done.insert(done.end(), {edge.along().from, edge.along().to});
        done.insert(done.end(), {view.main.min.x, view.main.max.x});
        dropBorders(view);
    }
    return told;
}

void findCorners(ShopView& section, bool isFlat, const Job& job)
{
    if (section.images.empty())
        return;
    std::vector<Line> borders =
        section.kind == ShopView::Kind::Flat ? section.images.front().visible : std::vector<Line>();
    std::ranges::move(rimsOf(section.images.front().cuts), std::back_inserter(borders));
    const std::vector<Edge> edges = edgesOf(borders);
    // A short slope that runs on smoothly at both ends is a chord of some curve.
    const auto hasCorner = [&](const Edge& edge) {
        return std::ranges::any_of(edges, [&](const Edge& other) {
            return (other.to == edge.from.point || other.from.point == edge.to) && !other.isArc() &&
                   !turnsLikeChords(
                       std::acos(std::clamp(dot(normalized(edge.span()), normalized(other.span())), -1.0, 1.0)));
        });
    };
    for (const Edge& edge : edges)
        if (edge.isArc())
            addArc(section, edge, {}, job);
        else if (isFlat ? !edge.isUpright() && !edge.isLevel()
                        : edge.isSloped() && (norm(edge.span()) > norm(section.main.size()) / 12 || hasCorner(edge)))
            addSlope(section, edge, job);
        else if (edge.isUpright() || edge.isLevel())
            (edge.isUpright() ? section.cutsAlong : section.cutsUp).push_back(edge.to);
    dropBorders(section);
}

} // namespace gusset::drawing
