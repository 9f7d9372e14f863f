#include "plugins/drawing/shop/survey.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/compose.h"
#include "plugins/drawing/shop/bent_bar.h"
#include "plugins/drawing/shop/bevels.h"
#include "plugins/drawing/shop/corners.h"
#include "plugins/drawing/shop/cuts.h"
#include "plugins/drawing/shop/fastener_marks.h"
#include "plugins/drawing/shop/fittings.h"
#include "plugins/drawing/shop/flat_pattern.h"
#include "plugins/drawing/shop/framing.h"
#include "plugins/drawing/shop/saddles.h"

#include <set>

namespace gusset::drawing {
namespace {

using Kind = ShopView::Kind;

/// By ShopView::Kind, in third-angle projection. A section looks to the left.
constexpr std::array<Transform, 4> viewFrames{{{},
                                               {{}, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
                                               {{}, {1, 0, 0}, {0, -1, 0}, {0, 0, -1}},
                                               {{}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}}}};
constexpr std::size_t mostSections = 26;
/// In one row of dimensions.
constexpr std::size_t mostStops = 90;

View viewOf(std::span<const Solid> solids, Kind kind, Interval depth = {-infinity, infinity})
{
    View view{viewFrames.at(static_cast<std::size_t>(kind)), depth.to, depth.from, {}, kind != Kind::Section};
    for (const Solid& solid : solids)
        view.offer(solid);
    return view;
}

/// The stretches of X in which nothing begins, ends or slopes.
std::vector<Interval> plainStretchesOf(const Workpiece& piece)
{
    std::vector<Interval> busy;
    for (const Solid& solid : piece.solids) {
        for (const auto& [a, b] : solid.mesh->edges) {
            const Vec3 from = solid.placement.point(solid.mesh->points[a]);
            const Vec3 to = solid.placement.point(solid.mesh->points[b]);
            if (std::hypot(to.y - from.y, to.z - from.z) > 0.05)
                busy.push_back({std::min(from.x, to.x), std::max(from.x, to.x)});
        }
        // A bent or tapered tube has no edges along it.
        for (const auto& [corners, area, box] : placedTrianglesOf(solid))
            if (std::abs(area.x) > 1e-4 * norm(area))
                busy.push_back({box.min.x, box.max.x});
    }
    for (const Workpiece::Weld& weld : piece.welds)
        for (const std::vector<Vec3>& line : weld.lines)
            for (const Vec3 point : line)
                busy.push_back({point.x, point.x});
    busy = merged(std::move(busy), 1);
    return busy.empty() ? busy : without({busy.front().from, busy.back().to}, busy);
}

struct Station {
    Interval depth;
    /// Each place along the piece that has this section.
    std::vector<double> places;
};

bool isLengthwise(const Hole& hole)
{
    return std::abs(hole.direction.x) > 0.95;
}

/// One just to the right of each distinct group of fittings; without fittings, one where a member is plain,
/// or through the bevel of a plate. A hole that runs along a part gets one too.
std::vector<Station> stationsOf(const Workpiece& piece)
{
    const Box3 main = placedBoxOf(piece.solids.front());
    std::vector<Box3> boxes;
    std::vector<Interval> groups;
    for (const Solid& fitting : std::span(piece.solids).subspan(1)) {
        const Box3 box = boxes.emplace_back(placedBoxOf(fitting));
        // A long plate would join all the groups that it passes.
        const bool isLong = box.size().x > std::max(1000.0, main.size().x / 3);
        groups.push_back(isLong ? Interval{box.centre().x, box.centre().x} : Interval{box.min.x, box.max.x});
    }
    std::vector<Station> stations;
    // Fittings with one box may still be turned differently, so a look is all of their corners.
    using Look = std::set<std::array<long long, 3>>;
    std::map<Look, std::size_t> known;
    for (const Interval group : merged(std::move(groups), 60)) {
        Look look;
        for (std::size_t i = 0; i < boxes.size(); ++i)
            if (const Solid& fitting = piece.solids[i + 1]; boxes[i].max.x >= group.from && boxes[i].min.x <= group.to)
                for (const Vec3 point : fitting.mesh->points) {
                    // The odd offset keeps round coordinates off the borders between steps.
                    const Vec3 at = fitting.placement.point(point) + Vec3{0, 0.137, 0.137};
                    look.insert(
                        {std::llround(at.y), std::llround(at.z), std::llround(fitting.mesh->volume.value_or(0) / 100)});
                }
        const Interval depth{group.from - 20, group.to + 40};
        const auto [entry, isNew] = known.try_emplace(look, stations.size());
        if (isNew)
            stations.push_back({depth});
        stations[entry->second].places.push_back(depth.to);
    }
    for (const Hole& hole : piece.isAssembly ? std::vector<Hole>() : placedHolesOf(piece.solids.front()))
        if (isLengthwise(hole) &&
            std::ranges::none_of(stations, [&](const Station& known) { return known.depth.holds(hole.centre.x); }))
            stations.push_back({{hole.box().min.x - 1, hole.centre.x + 0.5}, {hole.centre.x}});
    if (stations.empty() && !piece.isFlat) {
        const std::vector<Interval> plain = plainStretchesOf(piece);
        const auto longest = std::max_element(plain.begin(), plain.end(),
                                              [](Interval a, Interval b) { return a.length() < b.length() - 1; });
        const double x = longest == plain.end() ? main.centre().x : (longest->from + longest->to) / 2;
        stations.push_back({{x - 2, x}, {x}});
    }
    for (const Facet& facet : facetsOf(piece)) {
        const auto crosses = [&](const Station& station) {
            return station.depth.to >= facet.box.min.x && station.depth.to <= facet.box.max.x;
        };
        if (const double x = facet.box.centre().x;
            facet.runsAlong() && !facet.runsUp() && std::none_of(stations.begin(), stations.end(), crosses))
            stations.push_back({{x - 2, x}, {x}});
    }
    return stations;
}

class Surveyor {
public:
    Surveyor(const Workpiece& piece, const Projector& projector, const Job& job)
        : piece_(piece), projector_(projector), job_(job), main_(placedBoxOf(piece.solids.front()))
    {
    }

    Survey survey() &&
    {
        std::vector<ShopView>& views = result_.views;
        std::vector<Image> alone;
        for (const Kind kind : {Kind::Front, Kind::Top, Kind::Bottom}) {
            views.push_back(shopViewOf(viewOf(piece_.solids, kind), kind));
            alone.push_back(piece_.solids.size() == 1
                                ? views.back().images.front()
                                : projector_.imagesOf(viewOf(std::span(piece_.solids).first(1), kind)).front());
        }
        const std::vector<Station> stations = stationsOf(piece_);
        result_.isIntricate = stations.size() > mostSections;
        for (std::size_t i = 0; i < std::min(stations.size(), mostSections); ++i) {
            ShopView& section =
                views.emplace_back(shopViewOf(viewOf(piece_.solids, Kind::Section, stations[i].depth), Kind::Section));
            section.letter = std::string(1, static_cast<char>('A' + i));
            section.stations = stations[i].places;
        }
        std::optional<FlatPattern> flat = flatPatternOf(piece_.solids.front(), job_);
        for (const Solid& solid : piece_.solids)
            if (solid.piece->substance.nature == Nature::Steel && (!flat || &solid != &piece_.solids.front()))
                shareOutHoles(solid, alone[1]);
        if (flat)
            dimensionBentPlate(std::move(*flat));
        else
            dimensionCuts(alone);
        locateFittings(views, piece_, job_);
        addFraming(views, piece_, job_);
        markFasteners(views, piece_, job_);
        std::for_each(views.begin(), views.end(), [&](ShopView& view) { limit(view); });

        if (const ShopView& bottom = views[2];
            bottom.holes.empty() && bottom.cutsAlong.empty() && bottom.cutsUp.empty())
            views.erase(views.begin() + 2);
        if (piece_.centreLine.empty())
            result_.plain = plainStretchesOf(piece_);
        return std::move(result_);
    }

private:
    /// Its holes and cuts are made while it is flat, so its other views only tell how it is bent.
    void dimensionBentPlate(FlatPattern flat)
    {
        if (piece_.isAssembly)
            return;
        for (ShopView& section : std::span(result_.views).subspan(3))
            findCorners(section, false, job_);
        result_.views.push_back(std::move(flat.view));
        result_.notes.push_back(std::move(flat.note));
        result_.hasLooseCut = !flat.isWhole;
    }

    void dimensionCuts(std::span<const Image> alone)
    {
        const std::span views(result_.views);
        const Solid& main = piece_.solids.front();
        if (!piece_.centreLine.empty()) {
            dimensionBends(result_, piece_, job_);
            if (!piece_.isAssembly)
                fixCorners(views, piece_, {}, job_);
            return;
        }
        const std::vector<Facet> facets = facetsOf(piece_);
        const std::size_t plateViews = std::ranges::any_of(facets, &Facet::runsUp) ? 2 : 1;
        std::vector<Interval> told;
        for (const Saddle& saddle : saddlesOf(main, job_)) {
            told.push_back(saddle.along);
            result_.notes.push_back(saddle.ordinates);
        }
        const std::vector<Interval> saddles = told;
        std::ranges::copy(findCuts(views.first(piece_.isFlat ? plateViews : 3), alone, saddles, piece_, job_),
                          std::back_inserter(told));
        // The main part has a sheet of its own, which is the one that it is cut by.
        if (piece_.isAssembly)
            return;
        if (piece_.isFlat || main.section.find_first_of("123456789") == std::string::npos ||
            job_.model.parts[main.part].className.starts_with("Plate"))
            for (ShopView& section : views.subspan(3))
                findCorners(section, piece_.isFlat, job_);
        fixCorners(views, piece_, saddles, job_);
        result_.hasLooseCut = !labelBevels(views.front(), facets, job_) || hasLooseCurve(views, main, std::move(told));
    }

    ShopView shopViewOf(const View& view, Kind kind) const
    {
        ShopView result{kind, view, projector_.imagesOf(view)};
        result.main = flat(movedBox(main_, view.frame.inverse()));
        for (const Image& image : result.images) {
            for (const Line& line : image.visible)
                result.box = united(result.box, drawing::boxOf(line));
            for (const Region& cut : image.cuts)
                result.box = united(result.box, drawing::boxOf(closed(cut.outer)));
        }
        // A bent member is smaller in section than its box.
        if (result.box.isEmpty())
            result.box = result.main;
        else if (kind == Kind::Section && piece_.solids.size() == 1)
            result.main = result.box;
        result.box = united(result.box, result.main);
        return result;
    }

    void shareOutHoles(const Solid& solid, const Image& fromAbove)
    {
        const bool isMain = &solid == &piece_.solids.front();
        const auto isSeenFromAbove = [&](const Hole& hole) {
            const Box2 box = grown(flat(hole.box()), samePlace);
            return std::any_of(fromAbove.visible.begin(), fromAbove.visible.end(), [&](const Line& line) {
                const Box2 own = drawing::boxOf(line);
                return holds(box, own) && holds(grown(own, 2 * samePlace), box);
            });
        };
        for (const Hole& hole : placedHolesOf(solid)) {
            ShopView* view = &result_.views[0];
            if (isLengthwise(hole))
                view = sectionAt(result_.views, hole.centre.x);
            else if (std::abs(hole.direction.z) > std::abs(hole.direction.y) + 1e-6)
                view = &result_.views[isMain && hole.box().max.z < -samePlace && !isSeenFromAbove(hole) ? 2 : 1];
            if (!view)
                result_.isIntricate = result_.isIntricate || !piece_.isAssembly;
            else if (isMain || (isLengthwise(hole) && view->looksAlong(hole.direction)))
                view->holes.push_back(hole);
            else if (view->looksAlong(hole.direction))
                view->otherHoles.push_back(view->seen(hole.centre));
        }
    }

    void limit(ShopView& view)
    {
        const auto limitStops = [&](std::vector<Vec2>& stops, double Vec2::*coordinate) {
            std::set<long> places;
            for (const Vec2 stop : stops)
                places.insert(std::lround(stop.*coordinate));
            if (places.size() > (coordinate == &Vec2::x ? mostStops : mostStops / 3)) {
                stops.clear();
                result_.isIntricate = true;
            }
        };
        limitStops(view.cutsAlong, &Vec2::x);
        limitStops(view.cutsUp, &Vec2::y);
        limitStops(view.fittingsAlong, &Vec2::x);
        limitStops(view.fittingsUp, &Vec2::y);
        const auto limitLabels = [&](auto& labels) {
            result_.isIntricate = result_.isIntricate || labels.size() > mostStops;
            labels.resize(std::min(labels.size(), mostStops));
        };
        limitLabels(view.remarks);
        limitLabels(view.marks);
        limitLabels(view.weldMarks);
        if (view.holes.size() > 10 * mostStops) {
            view.holes.clear();
            result_.isIntricate = true;
        }
    }

    const Workpiece& piece_;
    const Projector& projector_;
    const Job& job_;
    Box3 main_;
    Survey result_;
};

} // namespace

Vec2 ShopView::placeOf(const Hole& hole) const
{
    if (looksAlong(hole.direction))
        return seen(hole.centre);
    return seen(hole.centre + hole.direction * std::copysign(hole.depth / 2, dot(hole.direction, view.frame.z)));
}

ShopView* sectionAt(std::span<ShopView> views, double x)
{
    for (ShopView& view : views)
        if (view.kind == Kind::Section && x > view.view.floor && x < view.view.cut)
            return &view;
    return nullptr;
}

Box3 placedBoxOf(const Solid& solid)
{
    return gusset::boxOf(*solid.mesh, solid.placement);
}

std::vector<PlacedTriangle> placedTrianglesOf(const Solid& solid)
{
    const auto place = [&](std::uint32_t point) { return solid.placement.point(solid.mesh->points[point]); };
    std::vector<PlacedTriangle> triangles;
    triangles.reserve(solid.mesh->triangles.size());
    for (const auto& [a, b, c] : solid.mesh->triangles) {
        const std::array corners{place(a), place(b), place(c)};
        triangles.push_back({corners, cross(corners[1] - corners[0], corners[2] - corners[0]), gusset::boxOf(corners)});
    }
    return triangles;
}

std::vector<Hole> placedHolesOf(const Solid& solid)
{
    std::vector<Hole> holes;
    for (const Hole& hole : solid.holes)
        holes.push_back(moved(hole, solid.placement * solid.pose));
    return holes;
}

bool isOfHole(Vec3 point, const std::vector<Hole>& holes)
{
    return std::any_of(holes.begin(), holes.end(), [&](const Hole& hole) {
        const Vec3 room = overlapOf(roomOf(hole), {point, point}).size();
        return std::min({room.x, room.y, room.z}) >= 0;
    });
}

Box3 roomOf(const Hole& hole)
{
    Hole room = hole;
    const double aside = 2 + std::max({0.0, hole.ends[0].sunkWidth - hole.width, hole.ends[1].sunkWidth - hole.width});
    room.width += aside;
    room.length += aside;
    room.reach = {hole.reach[0] + 1, hole.reach[1] + 1};
    return room.box();
}

std::vector<View> viewsOf(const Workpiece& piece)
{
    std::vector<View> views;
    for (const Kind kind : {Kind::Front, Kind::Top, Kind::Bottom})
        views.push_back(viewOf(piece.solids, kind));
    for (const Station& station : stationsOf(piece))
        if (views.size() < 3 + mostSections)
            views.push_back(viewOf(piece.solids, Kind::Section, station.depth));
    return views;
}

Survey surveyOf(const Workpiece& piece, const Projector& projector, const Job& job)
{
    return Surveyor(piece, projector, job).survey();
}

} // namespace gusset::drawing
