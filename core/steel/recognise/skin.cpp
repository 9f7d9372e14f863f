#include "core/steel/recognise/skin.h"

#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"

#include <map>

namespace gusset::recognise {
namespace {

Vec2 crossingAt(Vec3 from, Vec3 to, double x)
{
    return acrossAxis(from + (to - from) * ((x - from.x) / (to.x - from.x)));
}

} // namespace

Skin skinOf(const Mesh& mesh, const Transform& frame)
{
    const Transform toFrame = frame.inverse();
    const std::vector<std::uint32_t> numbers = weld(mesh.points, pointTolerance);
    Watch::spend(mesh.triangles.size());
    Skin skin;
    skin.reserve(mesh.triangles.size());
    for (const auto& triangle : mesh.triangles) {
        SkinTriangle& tile = skin.emplace_back();
        for (std::size_t i = 0; i < 3; ++i) {
            tile.numbers[i] = numbers[triangle[i]];
            tile.corners[i] = toFrame.point(mesh.points[tile.numbers[i]]);
        }
        const auto& [a, b, c] = tile.corners;
        const Vec3 twice = cross(b - a, c - a);
        tile.area = norm(twice) / 2;
        if (norm(twice) > noise * std::max({norm(b - a), norm(c - b), norm(a - c)}))
            tile.normal = normalized(twice);
    }
    return skin;
}

std::pair<double, double> extentOf(const Skin& skin)
{
    Box3 box;
    for (const SkinTriangle& tile : skin)
        for (const Vec3 corner : tile.corners)
            box.add(corner);
    return {box.min.x, box.max.x};
}

double areaAt(const Skin& skin, double x)
{
    Watch::spend(skin.size());
    double twice = 0;
    for (const SkinTriangle& tile : skin) {
        const auto& [a, b, c] = tile.corners;
        if ((a.x > x) == (b.x > x) && (b.x > x) == (c.x > x))
            continue;
        std::array<Vec2, 2> ends;
        for (const auto& [from, to] : {std::pair(a, b), {b, c}, {c, a}})
            if ((from.x > x) != (to.x > x))
                ends[to.x > x ? 1 : 0] = crossingAt(from, to, x);
        twice += cross(ends[0], ends[1]);
    }
    return twice / 2;
}

std::vector<Figure> sliceAt(const Skin& skin, double x)
{
    // An edge of the skin, from the corner before the plane to the one beyond it.
    using Crossing = std::pair<std::uint32_t, std::uint32_t>;
    struct Step {
        Vec2 from;
        Vec3 normal;
        Crossing exit;
    };
    Watch::spend(skin.size());
    std::multimap<Crossing, Step> steps;
    for (const SkinTriangle& tile : skin) {
        std::optional<std::pair<Crossing, Vec2>> entry;
        Crossing exit;
        for (std::size_t i = 0; i < 3; ++i) {
            const std::size_t next = (i + 1) % 3;
            const Vec3 from = tile.corners[i];
            const Vec3 to = tile.corners[next];
            if (from.x > x && to.x <= x)
                entry = {{tile.numbers[next], tile.numbers[i]}, crossingAt(from, to, x)};
            else if (from.x <= x && to.x > x)
                exit = {tile.numbers[i], tile.numbers[next]};
        }
        if (entry)
            steps.insert({entry->first, {entry->second, tile.normal, exit}});
    }
    std::vector<Polygon> loops;
    while (!steps.empty()) {
        std::vector<Step> chain;
        for (auto step = steps.begin(); step != steps.end(); step = steps.find(chain.back().exit)) {
            chain.push_back(step->second);
            steps.erase(step);
        }
        // The diagonal of a face is no corner, even where rounding has bent the face a little.
        Polygon loop;
        Vec3 before = chain.back().normal;
        for (const Step& step : chain)
            if (step.normal == Vec3() || norm(step.normal - before) > 0.015) {
                loop.push_back(step.from);
                before = step.normal;
            }
        loops.push_back(simplified(loop));
    }
    return figuresOf(loops);
}

Vec3 snapped(Vec3 direction)
{
    for (const Vec3 axis : {Vec3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}})
        if (norm(cross(direction, axis)) < 1e-4)
            return dot(direction, axis) > 0 ? axis : -axis;
    return direction;
}

} // namespace gusset::recognise
