#include "core/steel/recognise/proposals.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/watch.h"
#include "core/steel/recognise/statement.h"

namespace gusset::recognise {
namespace {

using cutting::overshoot;

bool hasFace(const Patch& patch, Vec3 normal, Vec3 point)
{
    return std::ranges::any_of(patch, [&](const SkinTriangle* tile) {
        return norm(tile->normal - normal) < askew && std::abs(dot(tile->centre() - point, normal)) < 2 * noise;
    });
}

/// The radius that rounds a re-entrant corner, from the points near it. They are given by their distances from its
/// two faces.
double radiusAt(const Polygon& offsets)
{
    const auto isClear = [](Vec2 offset) { return std::min(offset.x, offset.y) > noise; };
    double nearest = infinity;
    for (const Vec2 offset : offsets)
        if (isClear(offset))
            nearest = std::min(nearest, offset.x + offset.y);
    // Those in the middle of the arc are the surest. One that lies on a chord gives too much.
    double radius = infinity;
    for (const Vec2 offset : offsets)
        if (isClear(offset) && offset.x + offset.y < 1.1 * nearest)
            radius = std::min(radius, offset.x + offset.y + std::sqrt(2 * offset.x * offset.y));
    return std::isfinite(radius) ? tidied(radius) : 0;
}

/// The distances from a corner at which faces look back at it, and that of the patch's far side.
std::vector<double> stopsOf(const Patch& patch, Vec3 origin, Vec3 direction)
{
    constexpr std::size_t mostStops = 4;
    std::vector<double> stops;
    const auto add = [&](double stop) {
        if (stop > noise && std::ranges::none_of(stops, [&](double known) { return std::abs(known - stop) < noise; }))
            stops.push_back(tidied(stop));
    };
    double furthest = 0;
    for (const SkinTriangle* tile : patch) {
        if (norm(tile->normal + direction) < askew && stops.size() < mostStops)
            add(dot(tile->centre() - origin, direction));
        for (const Vec3 corner : tile->corners)
            furthest = std::max(furthest, dot(corner - origin, direction));
    }
    add(furthest);
    return stops;
}

/// What is left of a convex polygon on the side to which `normal` points.
Polygon clipped(const Polygon& polygon, Vec2 point, Vec2 normal)
{
    Polygon rest;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 from = polygon[i];
        const Vec2 to = polygon[(i + 1) % polygon.size()];
        const double a = dot(from - point, normal);
        const double b = dot(to - point, normal);
        if (a >= 0)
            rest.push_back(from);
        if (a * b < 0)
            rest.push_back(from + (to - from) * (a / (a - b)));
    }
    return rest;
}

} // namespace

Proposals::Proposals(Shape body, const Profile* profile, double length, std::span<const FeatureParameters> stated)
    : body_(std::move(body)), stated_(stated), driller_(probe_), box_(probe_.box(body_))
{
    if (profile) {
        const Box2 bounds = boundsOf(*profile);
        member_ = {
            {{{{}, profile, bounds}, {{{length, 0, 0}}, profile, bounds}}}, length, true, cutting::isFlat(*profile)};
    }
}

Cut Proposals::atPlane(const CuttingPlane& plane) const
{
    const Vec3 normal = plane.normal;
    if (cutting::extentAlong(box_, plane.point, normal).to < 2 * noise)
        return {};
    if (member_ && std::abs(normal.x) > askew) {
        const Box2& bounds = member_->ends[0].bounds;
        const bool isStart = normal.x < 0;
        const double end = isStart ? 0 : member_->length;
        // The corner of the end that the plane cuts least.
        const Vec3 kept{end, normal.y > 0 ? bounds.min.x : bounds.max.x, normal.z > 0 ? bounds.min.y : bounds.max.y};
        const double clear = dot(plane.point - kept, normal);
        const auto angleOf = [&](double across) {
            return std::abs(across) < 2e-5
                       ? 0
                       : tidied(std::atan2(std::abs(across), std::abs(normal.x)) * 180 / pi * 10) / 10 * pi / 180;
        };
        if (std::abs(clear) < 2 * noise) {
            const Mitre mitre{{.top = normal.z <= 0, .start = isStart},
                              angleOf(normal.z),
                              angleOf(normal.y) * (normal.y > 0 ? -1 : 1)};
            if (const Shape tool = cutting::toolOf(mitre, *member_))
                return {mitre, tool};
        }
        if (const double lost = bounds.size().y * std::abs(normal.z) - clear;
            clear > 0 && std::abs(normal.y) * bounds.size().x < noise && lost < member_->length * std::abs(normal.x)) {
            const Chamfer chamfer{{.top = normal.z > 0, .start = isStart},
                                  tidied(lost / std::abs(normal.x)),
                                  tidied(lost / std::abs(normal.z))};
            return {chamfer, cutting::toolOf(chamfer, *member_)};
        }
    }
    // CIS/2 does not say which side of a plane goes. A reader keeps the one with the middle of the part.
    const bool keepsMiddle = dot(box_.centre() - plane.point, normal) < -noise;
    return {keepsMiddle ? FeatureParameters(plane) : Opening{}, cutting::toolOf(plane, box_)};
}

Cut Proposals::withTool(const FeatureParameters& cutout) const
{
    const auto toolOf = [&]<typename Kind>(const Kind& cut) -> Shape {
        if constexpr (std::is_same_v<Kind, CuttingPlane>)
            return cutting::toolOf(cut, box_);
        else if constexpr (requires { cut.corner; })
            return member_ ? cutting::toolOf(cut, *member_) : Shape();
        return {};
    };
    try {
        return {cutout, std::visit(toolOf, cutout)};
    } catch (const BadData&) {
        return {cutout};
    }
}

Cut Proposals::drilled(const Holes& holes)
{
    const cutting::Drilling& drilling = driller_.drill({holes, std::vector<double>(holes.layout.size())}, body_);
    return {drilling.holes, drilling.tool};
}

void Proposals::addCutouts(std::vector<Cut>& cuts, const Patch& patch, const Corner& corner) const
{
    const Box2& bounds = member_->ends[0].bounds;
    const Vec3 origin{corner.start ? 0 : member_->length, corner.left ? bounds.max.x : bounds.min.x,
                      corner.top ? bounds.max.y : bounds.min.y};
    const Vec3 along{corner.start ? 1.0 : -1.0, 0, 0};
    const Vec3 across{0, corner.left ? -1.0 : 1.0, 0};
    const Vec3 down{0, 0, corner.top ? -1.0 : 1.0};
    const auto add = [&](const FeatureParameters& cutout) {
        Watch::spend(patch.size());
        if (Cut cut = withTool(cutout); cut.tool)
            cuts.push_back(std::move(cut));
    };
    // Calls `make` with each length, each size in the direction `inwards`, and the radius between them.
    const auto forEachCorner = [&](Vec3 inwards, Vec3 through, auto make) {
        const Patch walls = wallsOf(patch, through);
        for (const double length : stopsOf(walls, origin, along))
            for (const double size : stopsOf(walls, origin, inwards)) {
                Polygon offsets;
                for (const SkinTriangle* tile : walls)
                    if (dot(tile->normal, along) < -askew && dot(tile->normal, inwards) < -askew)
                        for (const Vec3 point : tile->corners)
                            offsets.push_back(
                                {length - dot(point - origin, along), size - dot(point - origin, inwards)});
                if (const double radius = radiusAt(offsets); radius > 0 && radius < std::min(length, size) + noise)
                    make(length, size, radius);
                make(length, size, 0.0);
            }
    };
    if (corner.left)
        forEachCorner(down, across, [&](double length, double depth, double radius) {
            add(Notch{corner, length, depth, radius});
        });
    forEachCorner(across, down, [&](double length, double width, double radius) {
        add(FlangeNotch{corner, length, width, radius});
    });
    const double leastArea = largestOf(patch).area / 10;
    for (const SkinTriangle* tile : wallsOf(patch, down)) {
        const double reach = dot(tile->centre() - origin, tile->normal);
        if (reach < 0 && dot(tile->normal, along) < -askew && dot(tile->normal, across) < -askew &&
            tile->area > leastArea)
            add(FlangeChamfer{corner, tidied(reach / dot(tile->normal, along)),
                              tidied(reach / dot(tile->normal, across))});
    }
}

std::vector<Cut> Proposals::cutoutsIn(const Patch& patch) const
{
    const auto looksAtEnd = [&](bool start) {
        return member_ && std::ranges::any_of(patch, [&](const SkinTriangle* tile) {
                   return tile->normal.x * (start ? -1 : 1) > askew;
               });
    };
    std::vector<Cut> cuts;
    for (const FeatureParameters& stated : stated_)
        for (const FeatureParameters& cutout : atEachCorner(stated))
            if (const Corner* corner = cutting::cornerOf(cutout); corner && looksAtEnd(corner->start))
                if (Cut cut = withTool(cutout); cut.tool)
                    cuts.push_back(std::move(cut));
    const auto statedCount = std::ssize(cuts);
    for (const bool left : {true, false})
        for (const bool start : {true, false})
            for (const bool top : {true, false})
                if (looksAtEnd(start))
                    addCutouts(cuts, patch, {top, start, left});
    std::stable_partition(cuts.begin() + statedCount, cuts.end(),
                          [](const Cut& cut) { return std::holds_alternative<Notch>(cut.parameters); });
    return cuts;
}

void Proposals::addRecesses(std::vector<Cut>& cuts, const Patch& walls, const Patch& patch, Vec3 direction)
{
    const Transform plane = frameKeepingX({}, direction, snapped(largestOf(walls).normal));
    const Box3 tight = boxIn(plane, walls);
    Polygon offsets;
    for (const SkinTriangle* tile : walls)
        if (std::abs(dot(tile->normal, plane.y)) > askew && dot(tile->normal, plane.z) > askew)
            for (const Vec3 corner : tile->corners) {
                const Vec3 at = plane.inverse().point(corner);
                offsets.push_back({std::min(at.y - tight.min.y, tight.max.y - at.y), at.z - tight.min.z});
            }
    const double radius = radiusAt(offsets);

    // Each side that has no face is open: just past the patch, or past the whole stock.
    const auto opened = [&](Vec3 axis, double from, double to, bool isWide) {
        const cutting::Span all = cutting::extentAlong(box_, {}, axis);
        const double margin = axis == plane.x ? (isWide ? 0 : 4 * noise) : overshoot + radius;
        const bool staysLow = hasFace(patch, axis, axis * from);
        const bool staysHigh = hasFace(patch, -axis, axis * to);
        return cutting::Span{staysLow ? from : (isWide ? all.from : from) - margin,
                             staysHigh ? to : (isWide ? all.to : to) + margin};
    };
    for (int narrow = 0; narrow < 8; ++narrow) {
        const cutting::Span x = opened(plane.x, tight.min.x, tight.max.x, (narrow & 1) == 0);
        const cutting::Span y = opened(plane.y, tight.min.y, tight.max.y, (narrow & 2) == 0);
        const cutting::Span z = opened(plane.z, tight.min.z, tight.max.z, (narrow & 4) == 0);
        HoleOutline outline{{.form = Holes::Form::Rectangular,
                             .height = tidied(z.to - z.from),
                             .length = tidied(y.to - y.from),
                             .radius = radius},
                            {(y.from + y.to) / 2, (z.from + z.to) / 2}};
        Holes& size = outline.size;
        if (std::min({size.height, size.length, x.to - x.from}) < noise)
            continue;
        if (size.height > size.length) {
            std::swap(size.height, size.length);
            outline.along = {0, 1};
        }
        if (radius > size.height / 2 - noise)
            size = {.form = Holes::Form::Slotted, .height = size.height, .length = size.length};
        cuts.push_back(drilled(holeAt(outline, plane, x.from, x.to)));

        Watch::spend(10 * walls.size());
        Polygon rest{{y.from, z.from}, {y.to, z.from}, {y.to, z.to}, {y.from, z.to}};
        for (const SkinTriangle* tile : walls)
            rest = clipped(rest, acrossAxis(plane.inverse().point(tile->centre())),
                           acrossAxis(plane.inverse().direction(tile->normal)));
        if (rest = simplified(rest); areaOf(rest) > noise)
            cuts.push_back(
                {Opening{}, makeShape(Extrusion{profileOf(plainRegionOf({rest})),
                                                plane * Transform{{x.from, 0, 0}} * acrossPartAxis, x.to - x.from})});
    }
}

std::vector<Cut> Proposals::recessesIn(const Patch& patch)
{
    const SkinTriangle& largest = largestOf(patch);
    Patch face = patch;
    std::erase_if(face, [&](const SkinTriangle* tile) {
        return norm(tile->normal - largest.normal) > askew ||
               std::abs(dot(tile->centre() - largest.centre(), largest.normal)) > noise;
    });
    std::vector<Vec3> directions = directionsOf(patch);
    if (directions.empty())
        directions.push_back(frameKeepingX({}, largest.normal, {0, 0, 1}).y);
    std::vector<Cut> cuts;
    for (const Patch* source : {&patch, static_cast<const Patch*>(&face)})
        for (const Vec3 direction : directions)
            if (const Patch walls = wallsOf(*source, direction);
                !walls.empty() && (source == &patch || face.size() < patch.size()))
                addRecesses(cuts, walls, *source, direction);
    std::stable_partition(cuts.begin(), cuts.end(), std::mem_fn(&Cut::isNamed));
    return cuts;
}

} // namespace gusset::recognise
