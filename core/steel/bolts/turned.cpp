#include "core/steel/bolts/turned.h"

#include "core/geometry/moved_box.h"
#include "core/geometry/plane/arcs.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"

#include <map>

namespace gusset::bolts {
namespace {

constexpr double askew = 0.01;

struct Facet {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    double area = 0;
};

std::vector<Facet> facetsOf(const Mesh& mesh, const Transform& move)
{
    std::vector<Facet> facets;
    for (const auto& [a, b, c] : mesh.triangles) {
        Facet facet{{move.point(mesh.points[a]), move.point(mesh.points[b]), move.point(mesh.points[c])}};
        const Vec3 twice = cross(facet.corners[1] - facet.corners[0], facet.corners[2] - facet.corners[0]);
        if (norm(twice) > 1e-3)
            facets.push_back({facet.corners, normalized(twice), norm(twice) / 2});
    }
    return facets;
}

double rounded(double size)
{
    return std::round(size * 1e3) / 1e3 + 0.0;
}

/// The side faces of one step that look outwards, or inwards.
struct Wall {
    double radius = 0;
    /// Their normals, by whole degrees.
    std::map<long, Vec2> normals;
};

/// Empty for a wall that is not there, or whose form no bolt has.
Loop outlineOf(const Wall& wall)
{
    std::vector<Vec2> sides;
    for (const auto& [degrees, normal] : wall.normals)
        if (sides.empty() || std::min(norm(normal - sides.back()), norm(normal - sides.front())) > 0.03)
            sides.push_back(normal);
    if (sides.size() >= fewestSidesOfCircle)
        return circleLoop({}, rounded(wall.radius));
    Loop loop;
    for (std::size_t i = 0; i < sides.size() && (sides.size() == 4 || sides.size() == 6); ++i) {
        const double angle = std::atan2(sides[0].y, sides[0].x) +
                             pi * static_cast<double>(2 * i + 1) / static_cast<double>(sides.size());
        loop.push_back({Vec2{std::cos(angle), std::sin(angle)} * rounded(wall.radius)});
    }
    return loop;
}

Spindle spindleBetween(Vec3 from, Vec3 to, double radius)
{
    const Vec3 axis = forwards(to - from);
    return {frameKeepingX(axis == to - from ? from : to, axis, {0, 0, 1}), norm(axis), radius};
}

/// The circle through the outer corners of the near end, in the YZ of `toAxes`. Tekla spaces them unevenly.
std::optional<Circle> rimOf(const Mesh& mesh, const Transform& toAxes, Vec3 middle)
{
    std::vector<Vec2> corners;
    double reach = 0;
    const Vec2 centre{middle.y, middle.z};
    for (const Vec3 point : mesh.points)
        if (const Vec3 at = toAxes.point(point); at.x < middle.x + 0.02)
            reach = std::max(reach, norm(corners.emplace_back(Vec2{at.y, at.z}) - centre));
    std::erase_if(corners, [&](Vec2 corner) { return norm(corner - centre) < 0.8 * reach; });
    return circleThrough(corners, 0.02);
}

} // namespace

Spindle spindleOf(const Extrusion& prism)
{
    const Vec2 centre = centroidOf(prism.profile);
    const Vec2 size = boundsOf(prism.profile).size();
    const Vec3 from = prism.position.point({centre.x, centre.y, 0});
    return spindleBetween(from, from + prism.position.direction(prism.direction) * prism.length,
                          std::max(size.x, size.y) / 2);
}

Spindle spindleOf(const Revolution& revolution)
{
    const Transform axes = frameKeepingX(revolution.axisPoint, revolution.axisDirection, {0, 0, 1});
    const Box2 bounds = boundsOf(revolution.profile);
    const Box3 box = movedBox({{bounds.min.x, bounds.min.y, 0}, {bounds.max.x, bounds.max.y, 0}}, axes.inverse());
    const Transform frame = revolution.position * axes;
    return spindleBetween(frame.point({box.min.x, 0, 0}), frame.point({box.max.x, 0, 0}),
                          std::max(-box.min.y, box.max.y));
}

Spindle spindleOf(const Mesh& mesh)
{
    // Each face lies along the axis or across it. Few directions are worth a try: those of the ends are among them.
    const std::vector<Facet> facets = facetsOf(mesh, {});
    std::vector<Vec3> tried;
    Vec3 axis{1, 0, 0};
    double best = 0;
    for (const Facet& candidate : facets) {
        if (tried.size() > 200 ||
            std::ranges::any_of(tried, [&](Vec3 known) { return norm(cross(known, candidate.normal)) < askew; }))
            continue;
        tried.push_back(candidate.normal);
        double area = 0;
        for (const Facet& facet : facets)
            if (std::abs(dot(facet.normal, candidate.normal)) < askew ||
                norm(cross(facet.normal, candidate.normal)) < askew)
                area += facet.area;
        if (area > best * 1.001) {
            best = area;
            axis = forwards(candidate.normal);
        }
    }
    const Transform axes = frameKeepingX({}, axis, {0, 0, 1});
    const Transform toAxes = axes.inverse();
    Box3 box;
    for (const Vec3 point : mesh.points)
        box.add(toAxes.point(point));
    // A polygon with an odd number of sides does not have its centre in the middle of its box.
    Vec3 moment;
    double area = 0;
    for (const Facet& facet : facets) {
        moment = moment + (facet.corners[0] + facet.corners[1] + facet.corners[2]) * (facet.area / 3);
        area += facet.area;
    }
    const Vec3 centre = area > 0 ? toAxes.point(moment / area) : box.centre();
    const double radius = std::max(box.size().y, box.size().z) / 2;
    if (const auto rim = rimOf(mesh, toAxes, {box.min.x, centre.y, centre.z}))
        return {axes * Transform{{box.min.x, rim->centre.x, rim->centre.y}}, box.size().x,
                std::max(radius, rim->radius)};
    return {axes * Transform{{box.min.x, centre.y, centre.z}}, box.size().x, radius};
}

std::vector<Shape> prismsOf(const Mesh& mesh, const Transform& frame)
{
    const std::vector<Facet> facets = facetsOf(mesh, frame.inverse());
    std::vector<double> levels;
    for (const Facet& facet : facets)
        if (std::abs(facet.normal.x) > 1 - askew * askew)
            levels.push_back(rounded(facet.corners[0].x));
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end(), [](double a, double b) { return b - a < 0.02; }),
                 levels.end());

    std::vector<Shape> prisms;
    for (std::size_t step = 1; step < levels.size(); ++step) {
        const double middle = (levels[step - 1] + levels[step]) / 2;
        Wall outer;
        Wall inner;
        for (const Facet& facet : facets) {
            const auto [low, high] = std::ranges::minmax(facet.corners, {}, &Vec3::x);
            if (std::abs(facet.normal.x) > askew || low.x > middle || high.x < middle)
                continue;
            const Vec2 normal{facet.normal.y, facet.normal.z};
            Wall& wall = dot(normal, {low.y, low.z}) > 0 ? outer : inner;
            wall.normals[std::lround(std::atan2(normal.y, normal.x) * 180 / pi)] = normal;
            for (const Vec3 corner : facet.corners)
                wall.radius = std::max(wall.radius, std::hypot(corner.y, corner.z));
        }
        const Loop outline = outlineOf(outer);
        if (outline.empty() || inner.radius >= outer.radius)
            return {};
        std::vector<Loop> bores;
        if (inner.radius > 0)
            bores.push_back(circleLoop({}, rounded(inner.radius)));
        prisms.push_back(makeShape(Extrusion{profileOf(makeRegion(outline, bores)),
                                             Transform{{levels[step - 1], 0, 0}} * acrossPartAxis,
                                             levels[step] - levels[step - 1]}));
    }
    return prisms;
}

} // namespace gusset::bolts
