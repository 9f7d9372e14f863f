#include "core/steel/recognise/stocks.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"
#include "core/sections/cardinal_points.h"
#include "core/steel/recognise/sections.h"

namespace gusset::recognise {
namespace {

/// Moves the axes within the plane of the section. The steel stays where it is.
void moveAxes(Stock& stock, Vec2 origin, Vec2 y)
{
    const Placement2 toNew = Placement2{{}, {y.x, -y.y}} * Placement2{-origin};
    stock.frame = stock.frame * Transform{{0, origin.x, origin.y}, {1, 0, 0}, {0, y.x, y.y}, {0, -y.y, y.x}};
    for (PlacedSection& piece : stock.profile.sections)
        piece.placement = toNew * piece.placement;
    const auto move = [&](Polygon& polygon) {
        for (Vec2& point : polygon)
            point = toNew.point(point);
    };
    for (Figure& figure : stock.drawn) {
        move(figure.outer);
        std::ranges::for_each(figure.holes, move);
    }
    for (HoleOutline& hole : stock.holes)
        hole = {hole.size, toNew.point(hole.centre), toNew.direction(hole.along)};
}

/// Stands a single standard section upright, with the axis at the cardinal point that an anchor lies on, or else in
/// the middle.
void setOnCardinalPoint(Stock& stock, std::span<const Vec3> anchors)
{
    PlacedSection& piece = stock.profile.sections.front();
    if (stock.profile.sections.size() > 1 || std::holds_alternative<Region>(piece.section))
        return;
    // A channel that is drawn upside down is its own mirror image, and its top stays the part's.
    const Vec2 top = perpendicular(piece.placement.xAxis);
    if ((std::holds_alternative<Channel>(piece.section) || std::holds_alternative<LippedChannel>(piece.section)) &&
        stock.frame.direction({0, top.x, top.y}).z < -0.999)
        piece.placement = {piece.placement.origin, -piece.placement.xAxis, !piece.placement.mirrored};
    moveAxes(stock, piece.placement.origin, piece.placement.xAxis);
    piece.placement = {.mirrored = piece.placement.mirrored};
    const std::vector<Vec2> points = sections::cardinalPointsOf(profileOf(piece.section));
    for (const Vec3 anchor : anchors)
        for (const Vec2 point : points)
            if (norm(piece.placement.point(point) - acrossAxis(stock.frame.inverse().point(anchor))) < noise)
                return moveAxes(stock, piece.placement.point(point), {1, 0});
}

/// `frame` is at one face.
Stock plateOf(const Transform& frame, double thickness, const Figure& drawn, Region outline)
{
    Stock plate{.frame = frame * Transform{{thickness / 2, 0, 0}}, .length = thickness, .isPlate = true};
    plate.drawn = {drawn};
    std::vector<Loop> others;
    for (std::size_t i = 0; i < drawn.holes.size(); ++i) {
        const Polygon hole(drawn.holes[i].rbegin(), drawn.holes[i].rend());
        if (const auto named = holeOutlineOf(hole))
            plate.holes.push_back(*named);
        else
            others.push_back(outline.holes.at(i));
    }
    outline.holes = std::move(others);
    plate.profile = profileOf(std::move(outline));
    return plate;
}

/// Turns a plate's axes so that Y runs along the length, and Z across the width, that its file states.
void layAsStated(Stock& plate, const Statement& statement)
{
    if (statement.length == 0 && !statement.bar())
        return;
    const Polygon outline = figureOf(regionsOf(plate.profile).front()).outer;
    const Polygon hull = convexHull(outline);
    const auto fitOf = [&](Vec2 y) {
        Watch::spend(hull.size());
        Box2 box;
        for (const Vec2 point : hull)
            box.add({dot(point, y), cross(y, point)});
        return 2 * statement.hasLength(box.size().x) + statement.hasWidth(box.size().y);
    };
    std::vector<Vec2> sides{{1, 0}};
    for (const Polygon* polygon : {&hull, &outline})
        for (std::size_t i = 0; i < polygon->size(); ++i)
            sides.push_back((*polygon)[(i + 1) % polygon->size()] - (*polygon)[i]);
    std::ranges::stable_sort(std::span(sides).subspan(1), std::greater(), [](Vec2 side) { return norm(side); });
    Vec2 best{1, 0};
    for (const Vec2 side : sides)
        for (const Vec2 y : {normalized(side), perpendicular(normalized(side))})
            if (fitOf(y) > fitOf(best))
                best = y;
    if (best == Vec2{1, 0})
        return;
    moveAxes(plate, {}, best);
    plate.profile = profileOf(regionsOf(plate.profile).front());
}

double girthOf(const Polygon& polygon)
{
    double girth = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i)
        girth += norm(polygon[(i + 1) % polygon.size()] - polygon[i]);
    return girth;
}

/// A plate is thinner than its outline is wide, on the whole. A short length of a tube is no plate, and a washer is.
bool isFlat(const std::vector<Figure>& figures, double thickness)
{
    if (figures.size() != 1)
        return false;
    double area = areaOf(figures[0].outer);
    double girth = girthOf(figures[0].outer);
    for (const Polygon& hole : figures[0].holes) {
        area += areaOf(hole);
        girth += girthOf(hole);
    }
    const Vec2 size = boxOf(figures[0].outer).size();
    return thickness < 2.5 * area / girth && thickness < std::min(size.x, size.y) - noise;
}

/// A slice of a rolled section is a member, however thin it is. A disc or a block is one only by its name.
bool staysMember(const Profile& profile, const Statement& statement)
{
    return statement.hasSection(profile) || (isRolled(profile.sections.front().section) && !statement.isPlate);
}

/// Directions, each with the length of the edges along it or the area of the faces across it.
class Tally {
public:
    void add(Vec3 direction, double weight)
    {
        Watch::spend(entries_.size());
        const auto same = std::ranges::find_if(
            entries_, [&](const Entry& entry) { return norm(cross(entry.direction, direction)) < 2e-3; });
        if (same == entries_.end()) {
            if (entries_.size() < 2000)
                entries_.push_back({direction, weight, weight});
            return;
        }
        same->total += weight;
        if (weight > same->surest)
            *same = {direction, same->total, weight};
    }

    std::vector<Vec3> heaviest(std::size_t count)
    {
        std::ranges::stable_sort(entries_, std::greater(), &Entry::total);
        std::vector<Vec3> directions;
        for (const Entry& entry : std::span(entries_).first(std::min(count, entries_.size())))
            directions.push_back(entry.direction);
        return directions;
    }

private:
    struct Entry {
        Vec3 direction;
        double total = 0;
        /// The weight of the one that gave the direction.
        double surest = 0;
    };
    std::vector<Entry> entries_;
};

std::vector<Vec3> axesOf(const Mesh& mesh)
{
    Tally edges;
    for (const auto& [from, to] : mesh.edges)
        if (const Vec3 run = mesh.points[to] - mesh.points[from]; norm(run) > 1)
            edges.add(normalized(run), norm(run));
    Tally faces;
    const Skin skin = skinOf(mesh);
    for (const SkinTriangle& tile : skin)
        if (tile.normal != Vec3())
            faces.add(tile.normal, tile.area);
    std::vector<Vec3> found = faces.heaviest(2);
    // A smooth pipe has no creases along it.
    if (const std::vector<Vec3> sides = faces.heaviest(6); sides.size() > 1) {
        const auto other = std::ranges::max_element(sides, {}, [&](Vec3 side) { return norm(cross(side, sides[0])); });
        found.push_back(normalized(cross(sides[0], *other)));
    }
    const std::vector<Vec3> along = edges.heaviest(3);
    found.insert(found.begin(), along.begin(), along.end());

    std::vector<Vec3> axes;
    for (const Vec3 direction : found)
        if (std::ranges::none_of(axes, [&](Vec3 known) { return norm(cross(known, direction)) < 2e-3; })) {
            // A snap must not move the far end of a long part.
            const bool maySnap = norm(snapped(direction) - direction) * norm(mesh.box.size()) < noise / 5;
            axes.push_back((maySnap ? snapped(direction) : direction) * (dot(direction, {1, 0.01, 0.1}) < 0 ? -1 : 1));
        }
    return axes;
}

double areaOf(const std::vector<Figure>& figures)
{
    double area = 0;
    for (const Figure& figure : figures) {
        area += recognise::areaOf(figure.outer);
        for (const Polygon& hole : figure.holes)
            area += recognise::areaOf(hole);
    }
    return area;
}

/// The fullest of the sections between the skin's corners.
std::vector<Figure> fullestSliceOf(const Skin& skin)
{
    constexpr std::size_t mostSlices = 16;
    std::vector<double> levels;
    for (const SkinTriangle& tile : skin)
        for (const Vec3 corner : tile.corners)
            if (levels.empty() || levels.back() != corner.x)
                levels.push_back(corner.x);
    std::ranges::sort(levels);
    std::vector<std::pair<double, double>> gaps;
    for (std::size_t i = 1; i < levels.size(); ++i)
        if (levels[i] - levels[i - 1] > noise)
            gaps.emplace_back(levels[i] - levels[i - 1], (levels[i] + levels[i - 1]) / 2);
    std::ranges::sort(gaps, std::greater());
    gaps.resize(std::min(gaps.size(), mostSlices));
    std::vector<Figure> fullest;
    double most = 0;
    for (const auto& [width, middle] : gaps)
        if (const double area = areaAt(skin, middle); area > most * 1.0001)
            if (std::vector<Figure> slice = sliceAt(skin, middle); areaOf(slice) > areaOf(fullest) * 1.0001) {
                fullest = std::move(slice);
                most = area;
            }
    return fullest;
}

/// Whether no corner of the skin stands out of the figures.
bool covers(const std::vector<Figure>& figures, const Skin& skin)
{
    std::vector<Region> regions;
    for (const Figure& figure : figures)
        regions.push_back(plainRegionOf(figure));
    std::vector<bool> isSeen;
    for (const SkinTriangle& tile : skin)
        for (std::size_t i = 0; i < 3; ++i) {
            isSeen.resize(std::max<std::size_t>(isSeen.size(), tile.numbers[i] + 1));
            if (isSeen[tile.numbers[i]])
                continue;
            isSeen[tile.numbers[i]] = true;
            Watch::spend(figures.front().outer.size());
            const Vec2 point = acrossAxis(tile.corners[i]);
            if (std::ranges::none_of(figures,
                                     [&](const Figure& figure) { return isNearEdge(figure, point, 5 * noise); }) &&
                std::ranges::none_of(regions, [&](const Region& region) { return contains(region, point); }))
                return false;
        }
    return true;
}

/// The outline that the skin shows along X, where that is convex.
Figure shadowOf(const Skin& skin)
{
    Polygon points;
    for (const SkinTriangle& tile : skin)
        for (const Vec3 corner : tile.corners)
            points.push_back(acrossAxis(corner));
    return {convexHull(std::move(points))};
}

std::vector<Figure> fused(const std::vector<Figure>& figures)
{
    std::vector<Polygon> loops;
    for (const Figure& figure : figures) {
        loops.push_back(figure.outer);
        loops.insert(loops.end(), figure.holes.begin(), figure.holes.end());
    }
    return figuresOf(recognise::fused(loops));
}

void addMembers(std::vector<Stock>& stocks, Stock member, const std::vector<Figure>& figures,
                std::span<const Vec3> anchors)
{
    Stock outlined = member;
    for (const Figure& figure : figures) {
        outlined.profile.sections.push_back({withArcs(figure)});
        member.profile.sections.push_back(fitSection(figure).value_or(outlined.profile.sections.back()));
    }
    if (member.isSimple()) {
        setOnCardinalPoint(member, anchors);
        stocks.push_back(std::move(member));
    }
    stocks.push_back(std::move(outlined));
}

void addStocks(std::vector<Stock>& stocks, const Transform& frame, double length, const std::vector<Figure>& figures,
               std::span<const Vec3> anchors, const Statement& statement)
{
    // Some programs draw each flange and web as a solid of its own.
    const std::vector<Figure> whole = figures.size() > 1 && figures.size() < 20 ? fused(figures) : figures;
    if (isFlat(whole, length)) {
        const auto hasArcs = [](const Loop& loop) {
            return std::ranges::any_of(loop, [](const Vertex& vertex) { return vertex.bulge != 0; });
        };
        std::vector<Region> outlines{withArcs(whole[0])};
        if (hasArcs(outlines[0].outer) || std::ranges::any_of(outlines[0].holes, hasArcs))
            outlines.push_back(plainRegionOf(whole[0]));
        for (const Region& outline : outlines) {
            stocks.push_back(plateOf(frame, length, whole[0], outline));
            stocks.back().drawn = figures;
            layAsStated(stocks.back(), statement);
        }
        const std::optional<PlacedSection> fitted =
            statement.section.sections.empty() ? std::nullopt : fitSection(whole[0]);
        if (!fitted || !statement.hasSection({{}, {*fitted}}))
            return;
    }
    const Stock member{frame, {}, figures, length};
    const auto isStandard = [](const Figure& figure) { return figure.outer.size() > 4 && fitSection(figure); };
    const bool staysApart = whole.empty() || whole.size() == figures.size() || std::ranges::all_of(figures, isStandard);
    addMembers(stocks, member, staysApart ? figures : whole, anchors);
}

} // namespace

Shape Stock::body() const
{
    return makeShape(Extrusion{profile, Transform{{start(), 0, 0}} * acrossPartAxis, length});
}

double Stock::volume() const
{
    return areaOf(drawn) * length;
}

bool Stock::isSimple() const
{
    const auto isOutline = [](const PlacedSection& piece) { return std::holds_alternative<Region>(piece.section); };
    return isPlate || std::ranges::none_of(profile.sections, isOutline);
}

std::optional<Extrusion> rightPrismOf(const Placed& placed)
{
    const auto* given = placed.shape.as<Extrusion>();
    if (!given || given->profile.sections.empty() ||
        norm(cross(given->direction, {0, 0, 1})) * given->length > noise / 5)
        return std::nullopt;
    Extrusion prism{given->profile, placed.transform * given->position, given->length};
    Transform& position = prism.position;
    // Some programs stretch one short length for all members of a section.
    prism.length *= norm(position.z);
    position.z = normalized(position.z) * (given->direction.z < 0 ? -1 : 1);
    if (position.determinant() < 0) {
        position.origin = position.origin + position.z * prism.length;
        position.z = -position.z;
    }
    return position.isRigid() ? std::optional(prism) : std::nullopt;
}

Stock stockOf(const Extrusion& prism, std::span<const Vec3> anchors, const Statement& statement, bool fitsSections)
{
    Stock stock{prism.position * acrossPartAxis.inverse(), prism.profile, {}, prism.length};
    // A member that is extruded against its part's X runs from its far end.
    if (norm(stock.frame.x + Vec3{1, 0, 0}) < 1e-6) {
        stock.frame = stock.frame * Transform{{prism.length, 0, 0}, {-1, 0, 0}, {0, -1, 0}};
        for (PlacedSection& piece : stock.profile.sections)
            piece.placement = Placement2{.mirrored = true} * piece.placement;
    }
    const std::vector<Region> regions = regionsOf(stock.profile);
    for (const Region& region : regions)
        stock.drawn.push_back(figureOf(region));
    if (isFlat(stock.drawn, stock.length) && !staysMember(stock.profile, statement)) {
        Stock plate = plateOf(stock.frame, stock.length, stock.drawn[0], regions[0]);
        if (!fitsSections) {
            plate.holes.clear();
            plate.profile = profileOf(regions[0]);
        }
        layAsStated(plate, statement);
        return plate;
    }
    for (std::size_t i = 0; i < regions.size() && fitsSections; ++i) {
        PlacedSection& piece = stock.profile.sections[i];
        if (std::holds_alternative<Region>(piece.section))
            piece = fitSection(stock.drawn[i]).value_or(piece);
    }
    std::vector<Vec3> all(anchors.begin(), anchors.end());
    all.push_back(prism.position.origin);
    setOnCardinalPoint(stock, all);
    return stock;
}

bool trim(Stock& stock, const Mesh& finished)
{
    constexpr double leastTrim = 0.3;
    auto [from, to] = extentOf(skinOf(finished, stock.frame * Transform{{stock.start(), 0, 0}}));
    from = from > leastTrim ? from : 0;
    to = to < stock.length - leastTrim ? to : stock.length;
    if (!(to > from) || to - from == stock.length)
        return false;
    stock.frame = stock.frame * Transform{{stock.start() + (stock.isPlate ? (from + to) / 2 : from), 0, 0}};
    stock.length = tidied(to - from);
    return true;
}

std::vector<Stock> stocksOf(const Mesh& mesh, std::span<const Vec3> anchors, const Statement& statement)
{
    std::vector<Stock> stocks;
    for (const Vec3 axis : axesOf(mesh)) {
        // The origin is near the part, so that its numbers stay small.
        Transform frame = frameKeepingX({}, axis, std::abs(axis.z) > 0.999 ? Vec3{0, 1, 0} : Vec3{0, 0, 1});
        if (norm(cross(mesh.box.centre(), axis)) > 2 * norm(mesh.box.size()))
            frame.origin = mesh.points.front();
        const Skin skin = skinOf(mesh, frame);
        const auto [from, to] = extentOf(skin);
        frame = frame * Transform{{from, 0, 0}};
        std::vector<Figure> section = fullestSliceOf(skin);
        if (section.empty())
            continue;
        if (!covers(section, skin)) {
            // No section is whole, as where cuts overlap along the part.
            Figure shadow = shadowOf(skin);
            if (section.size() > 1 || areaOf(section) < 0.3 * recognise::areaOf(shadow.outer)) {
                section = {std::move(shadow)};
            } else {
                shadow.holes = section[0].holes;
                section = {covers({shadow}, skin) ? shadow : Figure{shadow.outer}};
            }
        }
        addStocks(stocks, frame, tidied(to - from), section, anchors, statement);
    }
    return stocks;
}

} // namespace gusset::recognise
