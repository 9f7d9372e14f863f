#include "core/steel/recognise/patch.h"

namespace gusset::recognise {

const SkinTriangle& largestOf(const Patch& patch)
{
    return **std::ranges::max_element(patch, {}, &SkinTriangle::area);
}

Box3 boxIn(const Transform& frame, const Patch& patch)
{
    const Transform toFrame = frame.inverse();
    Box3 box;
    for (const SkinTriangle* tile : patch)
        for (const Vec3 corner : tile->corners)
            box.add(toFrame.point(corner));
    return box;
}

Polygon pointsIn(const Transform& frame, const Patch& patch)
{
    const Transform toFrame = frame.inverse();
    Polygon points;
    for (const SkinTriangle* tile : patch)
        for (const Vec3 corner : tile->corners)
            points.push_back(acrossAxis(toFrame.point(corner)));
    return points;
}

std::vector<Vec3> directionsOf(const Patch& patch)
{
    const Vec3 normal = largestOf(patch).normal;
    std::vector<Vec3> directions;
    const auto add = [&](Vec3 direction) {
        const auto isKnown = [&](Vec3 known) { return norm(cross(known, direction)) < askew; };
        if (directions.size() < 6 && std::ranges::none_of(directions, isKnown))
            directions.push_back(direction * (dot(direction, {0.01, -0.1, -1}) < 0 ? -1 : 1));
    };
    for (const Vec3 axis : {Vec3{0, 1, 0}, {0, 0, 1}, {1, 0, 0}})
        if (std::ranges::any_of(
                patch, [&](const SkinTriangle* tile) { return std::abs(dot(tile->normal, axis)) < askew / 10; }))
            add(axis);
    Patch others = patch;
    std::ranges::stable_sort(others, std::greater(),
                             [&](const SkinTriangle* tile) { return norm(cross(tile->normal, normal)) * tile->area; });
    for (const SkinTriangle* tile : others)
        if (norm(cross(tile->normal, normal)) > 0.1)
            add(normalized(cross(tile->normal, normal)));
    return directions;
}

Patch wallsOf(Patch patch, Vec3 direction)
{
    std::erase_if(patch, [&](const SkinTriangle* tile) { return std::abs(dot(tile->normal, direction)) > askew; });
    return patch;
}

} // namespace gusset::recognise
