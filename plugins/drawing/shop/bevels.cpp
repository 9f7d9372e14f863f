#include "plugins/drawing/shop/bevels.h"

namespace gusset::drawing {

std::vector<Facet> facetsOf(const Workpiece& piece)
{
    if (!piece.isFlat || piece.isAssembly)
        return {};
    const Solid& plate = piece.solids.front();
    const Box3 whole = placedBoxOf(plate);
    const std::vector<Hole> holes = placedHolesOf(plate);
    std::vector<Facet> facets;
    for (const auto& [corners, area, box] : placedTrianglesOf(plate))
        if (norm(area) > 0.01 && std::abs(area.y) > 0.02 * norm(area) && box.max.y > whole.min.y + samePlace &&
            box.min.y < whole.max.y - samePlace && !isOfHole(box.centre(), holes))
            facets.push_back({box, normalized(area), norm(area) / 2});
    std::ranges::stable_sort(facets, std::greater(), [](const Facet& facet) { return std::round(facet.area); });
    return facets;
}

bool labelBevels(ShopView& front, std::span<const Facet> facets, const Job& job)
{
    constexpr std::size_t mostPlanes = 12;
    std::vector<Facet> planes;
    for (const Facet& facet : facets) {
        const auto same =
            std::ranges::find_if(planes, [&](const Facet& plane) { return norm(plane.normal - facet.normal) < 0.005; });
        if (same == planes.end() && planes.size() == mostPlanes)
            return std::ranges::all_of(facets, [](const Facet& each) { return each.runsAlong() || each.runsUp(); });
        Facet& plane = same == planes.end() ? planes.emplace_back(Facet{{}, facet.normal}) : *same;
        plane.box.add(facet.box.min);
        plane.box.add(facet.box.max);
        plane.area += facet.area;
    }
    for (const Facet& plane : planes) {
        const double depth = plane.box.size().y;
        // The chords of a rounded edge are no bevels.
        const auto isNext = [&](const Facet& other) {
            return &other != &plane && dot(other.normal, plane.normal) > 0.9;
        };
        if (depth < samePlace || std::ranges::any_of(planes, isNext))
            continue;
        const std::string angle = degreesText(std::asin(plane.normal.y));
        front.remarks.push_back({front.seen(plane.box.centre()),
                                 plane.normal.y < 0
                                     ? job.tr("bevel %1 off square, %2 deep, near face", angle, job.sizeText(depth))
                                     : job.tr("bevel %1 off square, %2 deep, far face", angle, job.sizeText(depth))});
    }
    return true;
}

} // namespace gusset::drawing
