#include "core/steel/holes/line_bundle.h"

#include "core/geometry/solid/body.h"

namespace gusset::steel {

LineBundle::LineBundle(const MeshIndex& index, Vec3 origin, Vec3 direction, double radius, cutting::Span within)
    // No edge of a real part lies at so odd a place, so a line meets no two triangles at once.
    : toLine_((frameKeepingZ(origin, direction, {0.5377168, 0.7310585, 0.6180339}) * Transform{{1.37e-4, 0.59e-4, 0}})
                  .inverse()),
      within_(within)
{
    index.forEachAlong(origin, direction, radius, within.from, within.to, [&](const std::array<Vec3, 3>& corners) {
        const auto liesAside = [&](double Vec3::*axis) {
            const Vec3 across{toLine_.x.*axis, toLine_.y.*axis, toLine_.z.*axis};
            const double a = dot(corners[0], across);
            const double b = dot(corners[1], across);
            const double c = dot(corners[2], across);
            return std::min(std::min(a, b), c) + toLine_.origin.*axis > radius ||
                   std::max(std::max(a, b), c) + toLine_.origin.*axis < -radius;
        };
        if (!liesAside(&Vec3::x) && !liesAside(&Vec3::y))
            triangles_.push_back({toLine_.point(corners[0]), toLine_.point(corners[1]), toLine_.point(corners[2])});
    });
}

std::vector<cutting::Span> LineBundle::spans(Vec3 aside) const
{
    const Vec3 line = toLine_.direction(aside);
    std::vector<std::pair<double, int>> crossings;
    for (const std::array<Vec3, 3>& triangle : triangles_) {
        const std::array corners{triangle[0] - line, triangle[1] - line, triangle[2] - line};
        const Vec3 weights{cross(corners[1], corners[2]).z, cross(corners[2], corners[0]).z,
                           cross(corners[0], corners[1]).z};
        const auto [least, most] = std::minmax({weights.x, weights.y, weights.z});
        if (least > 0 || most < 0)
            crossings.emplace_back(dot(weights, {corners[0].z, corners[1].z, corners[2].z}) / dot(weights, {1, 1, 1}),
                                   most < 0 ? 1 : -1);
    }
    std::erase_if(crossings, [&](const auto& hit) { return hit.first < within_.from || hit.first > within_.to; });
    std::ranges::sort(crossings);

    std::vector<cutting::Span> spans;
    int solids = 0;
    for (const auto& [at, change] : crossings) {
        if (solids == 0 && change > 0 && (spans.empty() || at > spans.back().to + flushTolerance))
            spans.push_back({at, at});
        else if (solids > 0)
            spans.back().to = at;
        solids = std::max(0, solids + change);
    }
    if (solids > 0 && within_.to < infinity)
        spans.back().to = within_.to;
    return spans;
}

} // namespace gusset::steel
