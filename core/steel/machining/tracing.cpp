#include "core/steel/machining/tracing.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/plane/triangulate.h"
#include "core/steel/recognise/polygons.h"
#include "core/steel/recognise/skin.h"

namespace gusset::machining {
namespace {

/// In mm. What is smaller is the rounding of a file.
constexpr double traceNoise = 0.03;

/// A triangle that is neither square to the wall nor in its plane.
struct Slope {
    std::array<Vec3, 3> corners;
    Vec2 outward;
    double angle = 0;
};

struct BevelledStretch {
    double from = 0;
    double to = 0;
    Bevel bevel;
};

Vec2 flatOf(Vec3 point)
{
    return {point.x, point.y};
}

std::vector<BevelledStretch> bevelsAlong(Vec2 from, Vec2 to, const std::vector<Slope>& slopes)
{
    const Vec2 along = normalized(to - from);
    std::vector<BevelledStretch> stretches;
    for (const auto& [corners, outward, angle] : slopes) {
        if (cross(outward, along) < 0.9995)
            continue;
        BevelledStretch found{infinity, -infinity, {angle}};
        for (const Vec3 corner : corners)
            if (std::abs(cross(flatOf(corner) - from, along)) < traceNoise) {
                const double place = std::clamp(dot(flatOf(corner) - from, along), 0.0, norm(to - from));
                found = {std::min(found.from, place), std::max(found.to, place), {angle, corner.z}};
            }
        if (found.to > found.from + traceNoise)
            stretches.push_back(found);
    }
    return stretches;
}

bool areSame(const std::vector<Bevel>& a, const std::vector<Bevel>& b)
{
    return std::ranges::equal(a, b, [](const Bevel& one, const Bevel& other) {
        return std::abs(one.angle - other.angle) < 0.002 && std::abs(one.level - other.level) < 2 * traceNoise;
    });
}

/// A straight edge, split wherever its bevels change.
void addEdge(Contour& contour, Vec2 from, Vec2 to, const std::vector<Slope>& slopes, double thickness)
{
    const std::vector<BevelledStretch> stretches = bevelsAlong(from, to, slopes);
    std::vector<double> places{0, norm(to - from)};
    for (const BevelledStretch& stretch : stretches)
        places.insert(places.end(), {stretch.from, stretch.to});
    std::ranges::sort(places);
    const std::size_t first = contour.edges.size();
    for (std::size_t i = 1; i < places.size(); ++i) {
        if (places[i] - places[i - 1] < 3 * traceNoise && places.size() > 2)
            continue;
        const double middle = (places[i - 1] + places[i]) / 2;
        std::vector<Bevel> bevels;
        for (const double side : {1, -1}) {
            const auto found = std::ranges::find_if(stretches, [&](const BevelledStretch& stretch) {
                return stretch.from < middle && middle < stretch.to && stretch.bevel.angle * side > 0;
            });
            if (found != stretches.end())
                bevels.push_back({found->bevel.angle, std::clamp(found->bevel.level, 0.0, thickness)});
        }
        if (contour.edges.size() == first)
            contour.edges.push_back({{from}, bevels});
        else if (!areSame(contour.edges.back().bevels, bevels))
            contour.edges.push_back({{from + normalized(to - from) * places[i - 1]}, bevels});
    }
}

bool isBore(const recognise::Polygon& opening, const DrilledHole& bore)
{
    const Box2 box = recognise::boxOf(opening);
    const Box2 own = boundsOf(gusset::profileOf(Region{bore.outline()}));
    // An octagon falls this far short of its circle.
    const double slack = 0.6 + 0.12 * bore.diameter;
    return norm(box.min - own.min) < slack && norm(box.max - own.max) < slack;
}

} // namespace

std::vector<Contour> contoursOf(const Mesh& wall, Face face, double thickness, std::span<const DrilledHole> bores)
{
    Regions seen;
    std::vector<Slope> slopes;
    for (const auto [a, b, c] : wall.triangles) {
        const std::array corners{wall.points[a], wall.points[b], wall.points[c]};
        const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
        const double angle = std::atan2(normal.z, norm(flatOf(normal)));
        if (norm(normal) < 1e-6 || std::abs(angle) < 1e-3)
            continue;
        if (angle > 0)
            seen.push_back({{{flatOf(corners[0])}, {flatOf(corners[1])}, {flatOf(corners[2])}}});
        // A triangle that stands for a round wall leans by as much as its chords sag.
        const auto [low, high] = std::minmax({corners[0].z, corners[1].z, corners[2].z});
        if (std::abs(angle) < 89 * pi / 180 && std::tan(std::abs(angle)) * (high - low) > 2 * chordDeviation)
            slopes.push_back({corners, normalized(flatOf(normal)), angle});
    }
    std::vector<Contour> contours;
    for (const Region& region : united(seen))
        for (const Loop& loop : loopsOf(region)) {
            const recognise::Polygon polygon = recognise::simplified(flattened(loop, traceNoise), traceNoise / 2);
            const double area = polygon.size() < 3 ? 0 : recognise::areaOf(polygon);
            const bool isInner = signedArea(loop) < 0;
            if (std::abs(area) < 2 * traceNoise * norm(recognise::boxOf(polygon).size()) || area == 0 ||
                (isInner && std::ranges::any_of(bores, [&](const DrilledHole& bore) { return isBore(polygon, bore); })))
                continue;
            Contour& contour = contours.emplace_back(Contour{face, isInner});
            const Loop rounded = loopWithArcs(polygon, traceNoise);
            for (std::size_t i = 0; i < rounded.size(); ++i)
                if (const Vec2 to = rounded[(i + 1) % rounded.size()].point; isStraight(rounded[i], to))
                    addEdge(contour, rounded[i].point, to, slopes, thickness);
                else
                    contour.edges.push_back({rounded[i]});
        }
    return contours;
}

Mesh layerOf(const Mesh& solid, double low, double high)
{
    Mesh layer;
    for (const auto& triangle : solid.triangles) {
        std::vector<Vec3> polygon{solid.points[triangle[0]], solid.points[triangle[1]], solid.points[triangle[2]]};
        for (const auto& [level, side] : {std::pair(low, 1), {high, -1}}) {
            const std::vector<Vec3> before = std::exchange(polygon, {});
            for (std::size_t i = 0; i < before.size(); ++i) {
                const Vec3 from = before[i];
                const Vec3 to = before[(i + 1) % before.size()];
                if ((from.z - level) * side > 0)
                    polygon.push_back(from);
                if (((from.z - level) * side > 0) != ((to.z - level) * side > 0))
                    polygon.push_back(from + (to - from) * ((level - from.z) / (to.z - from.z)));
            }
        }
        const auto first = static_cast<std::uint32_t>(layer.points.size());
        layer.points.insert(layer.points.end(), polygon.begin(), polygon.end());
        for (std::uint32_t i = 2; i < polygon.size(); ++i)
            layer.triangles.push_back({first, first + i - 1, first + i});
    }
    for (const recognise::Figure& figure :
         recognise::sliceAt(recognise::skinOf(solid, acrossPartAxis.inverse()), high)) {
        const ChordedRegion cap = chordedRegionOf(recognise::plainRegionOf(figure));
        gusset::Face face = cap.loops;
        gusset::shift(face, static_cast<std::uint32_t>(layer.points.size()));
        for (const Vec2 point : cap.points)
            layer.points.push_back({point.x, point.y, high});
        triangulate(layer.points, face, layer.triangles);
    }
    return layer;
}

std::optional<std::size_t> endEdgeOf(const Contour& contour, double breadth, std::size_t end)
{
    for (std::size_t i = 0; i < contour.edges.size() && !contour.isInner; ++i) {
        const double rise = contour.endOf(i).y - contour.edges[i].point.y;
        if (contour.edges[i].bulge == 0 && (end == 0 ? -rise : rise) > breadth - 0.11)
            return i;
    }
    return std::nullopt;
}

} // namespace gusset::machining
