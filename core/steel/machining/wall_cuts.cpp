#include "core/steel/machining/wall_cuts.h"

#include "core/geometry/plane/contour.h"
#include "core/steel/cutting/cutouts.h"
#include "core/steel/machining/stock.h"
#include "core/steel/machining/tracing.h"

namespace gusset::machining {
namespace {

using cutting::overshoot;

/// In mm: what files with two decimals differ by, and mean the same.
constexpr double fileNoise = 0.06;

double depthOf(const Workpiece& work, const Wall& wall)
{
    return wall.isUpright() ? work.width : work.height;
}

/// Those that it meets.
std::vector<Wall> wallsAcross(const Workpiece& work, const Wall& wall)
{
    std::vector<Wall> walls = work.stock == StockKind::Special ? std::vector<Wall>() : wallsOf(work);
    std::erase_if(walls, [&](const Wall& other) { return other.isUpright() == wall.isUpright(); });
    return walls;
}

/// Where another wall meets this one, in this one's (x, q).
Region zoneOf(const Workpiece& work, const Wall& other, double fromX = -infinity, double toX = infinity)
{
    const double beyond = 2 * overshoot;
    return rectangleOf(
        {{std::max(fromX, -beyond), other.low == 0 ? -beyond : other.low},
         {std::min(toX, work.length + beyond), other.high + (other.high == depthOf(work, other) ? beyond : 0)}});
}

bool isSliver(const Region& region)
{
    return areaOf(Regions{region}) < fileNoise / 2 * perimeterOf(gusset::profileOf(region));
}

void addPrisms(std::vector<Shape>& tools, const Wall& wall, const Regions& regions, std::pair<double, double> levels)
{
    for (const Region& region : regions)
        if (!isSliver(region))
            tools.push_back(prismThrough(wall, region, levels.first, levels.second));
}

Regions wasteOfWall(const Workpiece& work, const Wall& wall)
{
    return wasteOf({{0, 0}, {work.length, wall.breadth}}, outlineOf(work, wall));
}

/// What the web's waste takes of each flange on the way is added to `taken`, by the flange's face. So a cope is one
/// tool.
void addWebTools(std::vector<Shape>& tools, const Workpiece& work, const Wall& web, std::array<Regions, 4>& taken)
{
    const bool isAlone = work.stock != StockKind::Tube;
    const auto levels =
        isAlone ? std::pair(-overshoot, depthOf(work, web) + overshoot) : levelsThrough(work, web, 0, 0);
    for (const Region& waste : wasteOfWall(work, web)) {
        Regions spared;
        for (const Wall& flange : wallsAcross(work, web)) {
            const Regions shared = within({waste}, {rectangleOf({{0, flange.low}, {work.length, flange.high}})});
            for (const Region& piece : shared) {
                const Box2 box = boundsOf(Regions{piece});
                const Box2 strip{{box.min.x, -2 * overshoot}, {box.max.x, flange.breadth + 2 * overshoot}};
                if (!isAlone ||
                    areaOf(within(outlineOf(work, flange), {rectangleOf(strip)})) > fileNoise * flange.breadth)
                    spared.push_back(zoneOf(work, flange, box.min.x - 2 * overshoot, box.max.x + 2 * overshoot));
                else if (areaOf(Regions{piece}) > (box.size().x - fileNoise) * (flange.high - flange.low))
                    taken.at(static_cast<std::size_t>(flange.face))
                        .push_back(rectangleOf(
                            {{box.min.x > 0 ? box.min.x : -2 * overshoot, strip.min.y},
                             {box.max.x + (box.max.x < work.length - 1e-4 ? 0 : 2 * overshoot), strip.max.y}}));
            }
        }
        addPrisms(tools, web, spared.empty() ? Regions{waste} : without({waste}, spared), levels);
    }
}

/// Beside the web, and as far as the flange goes on over it, a cut takes the fillets and the lips under the flange too.
void addFlangeTools(std::vector<Shape>& tools, const Workpiece& work, const Wall& flange, const Regions& taken)
{
    const Regions waste = without(wasteOfWall(work, flange), taken);
    if (waste.empty())
        return;
    Regions webs;
    for (const Wall& web : wallsAcross(work, flange))
        webs.push_back(zoneOf(work, web));
    const Box2 over = boundsOf(within(outlineOf(work, flange), webs));
    const auto beyondEnd = [&](double x, double end, double side) {
        return std::abs(x - end) < fileNoise ? end + side * 2 * overshoot : x;
    };
    const Regions beside =
        over.isEmpty() || work.radius + work.lip == 0
            ? Regions()
            : without({rectangleOf({{beyondEnd(over.min.x, 0, -1), -2 * overshoot},
                                    {beyondEnd(over.max.x, work.length, 1), flange.breadth + 2 * overshoot}})},
                      webs);
    auto [low, high] = levelsThrough(work, flange, 0, 0);
    (flange.low == 0 ? high : low) += work.lip * (flange.low == 0 ? 1 : -1);
    addPrisms(tools, flange, within(waste, beside), {low, high});
    addPrisms(tools, flange, without(waste, beside), levelsThrough(work, flange, 0, flange.breadth));
}

/// How far a bevel runs on past a corner: until it leaves the steel, if the contour turns away from it there.
double runOn(Vec2 along, Vec2 next, double depth)
{
    const double sine = cross(along, normalized(next));
    if (sine < 1e-3)
        return 0;
    return std::min(std::max(dot(along, normalized(next)), 0.0) / sine * depth, norm(next)) + overshoot;
}

/// Points of the surface that this edge and its bevels make.
std::vector<Vec3> surfaceOfEdge(const Wall& wall, const Contour& contour, std::size_t edge)
{
    const Vec2 from = contour.edges[edge].point;
    const Vec2 to = contour.endOf(edge);
    std::vector<Vec3> points;
    for (const double share : {0.0, 0.5, 1.0}) {
        const double rise = share * (wall.high - wall.low);
        double back = 0;
        for (const auto [angle, level] : contour.edges[edge].bevels)
            back = std::max(back, (rise - level) * std::tan(angle));
        for (const Vec2 end : {from, to}) {
            const Vec2 point = end + perpendicular(normalized(to - from)) * back;
            points.push_back(wall.axes().point({point.x, point.y, wall.levelAt(contour.face, rise)}));
        }
    }
    return points;
}

/// The plane in which x falls with Y and Z by these slopes. Its normal points off that end.
Vec3 normalOfEnd(std::size_t end, double webSlope, double flangeSlope)
{
    return normalized(Vec3{1, webSlope, flangeSlope}) * (end == 0 ? -1 : 1);
}

void sawEnd(Workpiece& work, std::size_t end)
{
    std::vector<std::pair<Contour*, std::size_t>> edges;
    std::vector<Vec3> points;
    std::array<double, 2> slopes{};
    for (const Wall& wall : wallsOf(work)) {
        const std::size_t before = edges.size();
        for (Contour& contour : work.contours) {
            if (contour.isInner || !wall.has(contour.face))
                continue;
            const std::optional<std::size_t> edge = endEdgeOf(contour, wall.breadth, end);
            if (!edge)
                return;
            const Vec2 run = contour.endOf(*edge) - contour.edges[*edge].point;
            slopes.at(wall.isUpright() ? 0 : 1) = -run.x / run.y;
            std::ranges::copy(surfaceOfEdge(wall, contour, *edge), std::back_inserter(points));
            edges.emplace_back(&contour, *edge);
        }
        if (edges.size() == before)
            return;
    }
    const Vec3 normal = normalOfEnd(end, slopes[0], slopes[1]);
    const auto heightOf = [&](Vec3 point) { return dot(point, normal); };
    const auto [least, most] = std::ranges::minmax(points, {}, heightOf);
    if (heightOf(most) - heightOf(least) > 4 * fileNoise || (slopes[0] == 0 && slopes[1] == 0))
        return;
    work.sawCuts.push_back({most, normal});
    for (const auto& [contour, edge] : edges) {
        const double x = end == 0 ? -overshoot : work.length + overshoot;
        contour->edges[edge].bevels.clear();
        contour->edges.insert(contour->edges.begin() + static_cast<std::ptrdiff_t>(edge) + 1,
                              {Edge{{{x, contour->edges[edge].point.y}}}, Edge{{{x, contour->endOf(edge).y}}}});
    }
}

} // namespace

Shape prismThrough(const Wall& wall, const Region& region, double low, double high)
{
    const Transform position =
        wall.isUpright() ? Transform{{0, 0, low}} : Transform{{0, high, 0}, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}};
    return makeShape(Extrusion{gusset::profileOf(region), position, high - low});
}

std::pair<double, double> levelsThrough(const Workpiece& work, const Wall& wall, double fromQ, double toQ)
{
    const bool meetsWall = std::ranges::any_of(wallsAcross(work, wall), [&](const Wall& other) {
        return fromQ < other.high - fileNoise && toQ > other.low + fileNoise;
    });
    const double depth = depthOf(work, wall);
    const double inward = meetsWall ? 0 : std::min(work.radius + overshoot, (depth - wall.high + wall.low) / 3);
    return {wall.low - (wall.low == 0 ? overshoot : inward), wall.high + (wall.high == depth ? overshoot : inward)};
}

Regions wasteOf(const Box2& box, const Regions& outline)
{
    const auto snapped = [&](double value, double Vec2::*axis) {
        return std::abs(value - box.min.*axis) < fileNoise   ? box.min.*axis
               : std::abs(value - box.max.*axis) < fileNoise ? box.max.*axis
                                                             : value;
    };
    Regions kept = outline;
    for (Region& region : kept)
        for (Vertex& vertex : region.outer)
            vertex.point = {snapped(vertex.point.x, &Vec2::x), snapped(vertex.point.y, &Vec2::y)};
    Regions waste = without({rectangleOf(box)}, kept);
    std::erase_if(waste, isSliver);
    for (Region& region : waste) {
        const Loop loop = std::exchange(region.outer, {});
        const auto pushOf = [&](std::size_t edge) {
            const Vertex& from = loop[edge % loop.size()];
            const Vec2 to = loop[(edge + 1) % loop.size()].point;
            const Vec2 middle = (from.point + to) / 2;
            const double inset =
                std::min({middle.x - box.min.x, box.max.x - middle.x, middle.y - box.min.y, box.max.y - middle.y});
            return from.bulge == 0 && inset < 1e-4 ? perpendicular(normalized(from.point - to)) * overshoot : Vec2();
        };
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const Vec2 before = pushOf(i + loop.size() - 1);
            const Vec2 after = pushOf(i);
            if (before == Vec2() && after != Vec2())
                region.outer.push_back({loop[i].point});
            if (before != Vec2() || after != Vec2())
                region.outer.push_back({loop[i].point + before + after});
            if (after == Vec2())
                region.outer.push_back(loop[i]);
        }
    }
    return waste;
}

std::vector<Shape> wasteToolsOf(const Workpiece& work)
{
    std::vector<Shape> tools;
    std::array<Regions, 4> taken;
    for (const Wall& wall : wallsOf(work))
        if (!wall.isFlange)
            addWebTools(tools, work, wall, taken);
    for (const Wall& wall : wallsOf(work))
        if (wall.isFlange)
            addFlangeTools(tools, work, wall, taken.at(static_cast<std::size_t>(wall.face)));
    return tools;
}

std::vector<Shape> bevelToolsOf(const Workpiece& work, const Wall& wall, const Contour& contour)
{
    const auto [low, high] =
        wall.isFlange ? levelsThrough(work, wall, 0, wall.breadth) : levelsThrough(work, wall, 0, 0);
    std::vector<Shape> tools;
    for (std::size_t i = 0; i < contour.edges.size(); ++i)
        for (const auto [angle, rise] : contour.edges[i].bevels) {
            const Vec2 from = contour.edges[i].point;
            const Vec2 run = contour.endOf(i) - from;
            const Vec2 along = normalized(run);
            const double start = wall.levelAt(contour.face, rise);
            const bool goesUp = (angle > 0) == isHighSide(contour.face);
            const double slope = std::tan(std::abs(angle));
            const double depth = slope * (goesUp ? wall.high - start : start - wall.low);
            if (contour.edges[i].bulge != 0)
                throw BadData(tr("it has a bevel along an arc"));
            if (depth < fileNoise)
                continue;
            const Vec2 before = from - contour.edges[(i + contour.edges.size() - 1) % contour.edges.size()].point;
            const Vec2 after = contour.endOf((i + 1) % contour.edges.size()) - contour.endOf(i);
            // Seen against the run, the steel is on the other hand.
            const auto mirror = [](Vec2 v) { return Vec2{v.x, -v.y}; };
            cutting::Span span{-runOn(mirror(along), mirror(before), depth), norm(run) + runOn(along, after, depth)};
            for (const Wall& flange :
                 wall.isFlange || std::abs(along.y) < 0.1 ? std::vector<Wall>() : wallsAcross(work, wall)) {
                const double limit = ((flange.low == 0 ? flange.high : flange.low) - from.y) / along.y;
                if ((flange.low == 0) == (along.y > 0))
                    span.from = std::max(span.from, limit);
                else
                    span.to = std::min(span.to, limit);
            }
            if (span.length() <= 0)
                continue;
            // The wedge's x is inwards and its y the level. It begins a little outside the contour.
            constexpr double outside = 0.3;
            const double far = goesUp ? high : low;
            const double near = std::clamp(start - (goesUp ? 1 : -1) * outside / slope, low, high);
            const Loop wedge{{{-slope * std::abs(near - start), near}},
                             {{slope * std::abs(far - start), far}},
                             {{-outside, far}},
                             {{-outside, near}}};
            const Vec3 inward = wall.axes().direction(lifted(perpendicular(along)));
            const Vec3 way = cross(inward, wall.axes().z);
            const bool isForward = dot(way, wall.axes().direction(lifted(along))) > 0;
            const Vec3 origin = wall.axes().point(lifted(from + along * (isForward ? span.from : span.to)));
            tools.push_back(makeShape(
                Extrusion{gusset::profileOf(makeRegion(wedge)), {origin, inward, wall.axes().z, way}, span.length()}));
        }
    return tools;
}

Workpiece withSawnEnds(Workpiece work)
{
    const bool hasOutline = std::ranges::count(work.contours, false, &Contour::isInner) > 0;
    for (const std::size_t end : {0, 1}) {
        if (hasOutline && work.stock != StockKind::Plate && !work.isRound())
            sawEnd(work, end);
        if (hasOutline || (work.webSlopes.at(end) == 0 && work.flangeSlopes.at(end) == 0))
            continue;
        // The length is over all, so the plane touches that end of it.
        const Vec3 normal = normalOfEnd(end, work.webSlopes.at(end), work.flangeSlopes.at(end));
        std::vector<Vec3> rim;
        const Transform toWork = partAxesOf(work).inverse();
        const Regions section = work.stock == StockKind::Plate ? Regions{rectangleOf({{0, 0}, {work.height, work.web}})}
                                                               : regionsOf(profileOf(work));
        for (const Region& region : section)
            for (const Vec2 point : flattened(region.outer, 0.002)) {
                const Vec3 across{end == 0 ? 0 : work.length, point.x, point.y};
                rim.push_back(work.stock == StockKind::Plate ? across : toWork.point(across));
            }
        work.sawCuts.push_back({std::ranges::min(rim, {}, [&](Vec3 point) { return dot(point, normal); }), normal});
    }
    return work;
}

} // namespace gusset::machining
