#include "plugins/drawing/shop/saddles.h"

#include "core/geometry/plane/contour.h"
#include "core/steel/recognise/stocks.h"

namespace gusset::drawing {
namespace {

constexpr int ordinateCount = 16;

/// The member's axis in Y and Z, and its radius; empty unless it is round.
std::optional<std::pair<Vec2, double>> circleOf(const Solid& solid, const Job& job)
{
    const std::optional<Extrusion> prism = recognise::rightPrismOf(steel::uncutSolidOf(job.model.parts[solid.part]));
    if (!prism || solid.piece->blank.pose.form != steel::Form::Member || prism->profile.sections.size() != 1)
        return std::nullopt;
    const std::optional<Arc> circle = wholeCircleOf(regionsOf(prism->profile).front().outer);
    if (!circle)
        return std::nullopt;
    const Vec3 centre = (solid.placement * prism->position).point(lifted(circle->centre));
    return {{{centre.y, centre.z}, circle->radius}};
}

/// The stretches along it that hold a curved cut.
std::vector<Interval> curvedStretchesOf(const Solid& solid)
{
    const std::vector<Hole> holes = placedHolesOf(solid);
    std::vector<std::pair<Interval, Vec3>> sloped;
    std::vector<Interval> stretches;
    for (const auto& [corners, area, box] : placedTrianglesOf(solid))
        if (norm(area) > 0.5 && std::abs(area.x) > 0.02 * norm(area) && box.size().x > 0.01 &&
            !isOfHole(box.centre(), holes)) {
            stretches.push_back({box.min.x, box.max.x});
            sloped.emplace_back(stretches.back(), normalized(area));
        }
    stretches = merged(std::move(stretches), 2);
    // One plane is a mitre, and two are a point.
    std::erase_if(stretches, [&](Interval stretch) {
        std::vector<Vec3> normals;
        for (const auto& face : sloped)
            if (stretch.holds(face.first.from) &&
                std::ranges::none_of(normals, [&](Vec3 known) { return dot(known, face.second) > 0.999; }))
                normals.push_back(face.second);
        return normals.size() < 4;
    });
    return stretches;
}

/// From where to where the outside has steel, along the line that lies this way from the axis.
Interval reachOn(const Solid& solid, Vec2 axis, double radius, Vec2 way)
{
    Interval reach{infinity, -infinity};
    for (const auto& triangle : solid.mesh->triangles)
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec3 from = solid.placement.point(solid.mesh->points[triangle[i]]);
            const Vec3 to = solid.placement.point(solid.mesh->points[triangle[(i + 1) % 3]]);
            const Vec2 start = Vec2{from.y, from.z} - axis;
            const Vec2 end = Vec2{to.y, to.z} - axis;
            const double before = cross(way, start);
            const double after = cross(way, end);
            if (std::min(norm(start), norm(end)) < radius - samePlace - solid.mesh->deviation ||
                dot(way, start + end) < 0 || before > 1e-6 || after < -1e-6 || after - before < 1e-6)
                continue;
            const double x = std::lerp(from.x, to.x, -before / (after - before));
            reach = {std::min(reach.from, x), std::max(reach.to, x)};
        }
    return reach;
}

} // namespace

bool isRoundMember(const Solid& solid, const Job& job)
{
    return circleOf(solid, job).has_value();
}

std::vector<Saddle> saddlesOf(const Solid& solid, const Job& job)
{
    const auto circle = circleOf(solid, job);
    if (!circle)
        return {};
    const auto [axis, radius] = *circle;
    const Box3 box = placedBoxOf(solid);
    std::vector<Saddle> saddles;
    for (const Interval stretch : curvedStretchesOf(solid)) {
        const bool isLeft = stretch.from < box.min.x + 2;
        if (!isLeft && stretch.to < box.max.x - 2)
            continue;
        std::vector<std::string> figures;
        for (int i = 0; i < ordinateCount; ++i) {
            const double angle = 2 * pi * i / ordinateCount;
            const Interval reach = reachOn(solid, axis, radius, {-std::sin(angle), std::cos(angle)});
            figures.push_back(
                reach.length() < 0 ? "-" : job.lengthText(isLeft ? reach.from - box.min.x : box.max.x - reach.to));
        }
        const std::string step = degreesText(2 * pi / ordinateCount);
        const std::string girth = job.sizeText(2 * pi * radius / ordinateCount);
        saddles.push_back(
            {stretch, job.tr("%1: cut back on the outside, every %2 (%3) from the top over the near side: %4.",
                             isLeft ? job.tr("Saddle at the left end") : job.tr("Saddle at the right end"), step, girth,
                             join(figures, ", "))});
    }
    return saddles;
}

} // namespace gusset::drawing
