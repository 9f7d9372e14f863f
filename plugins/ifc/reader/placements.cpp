#include "plugins/ifc/reader/placements.h"

#include "plugins/ifc/reader/curves.h"

namespace gusset::ifc_reader {
namespace {

/// A grid axis, moved to its left by an offset: a straight line, or a circle about `point`.
struct OffsetAxis {
    Vec3 point;
    Vec3 along;
    double radius = 0;
    /// The middle of the axis as drawn, to choose between two crossings.
    Vec3 middle;
};

OffsetAxis offsetAxis(const Segment& piece, double offset)
{
    const double middle = (piece.from + piece.to) / 2;
    const Vec3 along = piece.tangent(middle);
    const Vec3 point = piece.at(middle) + cross({0, 0, 1}, along) * offset;
    if (piece.isCircular())
        return {piece.origin, along, norm(point - piece.origin), point};
    return {point, along, 0, point};
}

/// The two points at `half` to either side of `foot`; the one nearer to the axes as they are drawn.
std::optional<Vec3> nearerCrossing(Vec3 foot, Vec3 along, double halfSquared, const OffsetAxis& a, const OffsetAxis& b)
{
    if (halfSquared < 0)
        return std::nullopt;
    const Vec3 half = along * std::sqrt(halfSquared);
    const auto remoteness = [&](Vec3 point) { return norm(point - a.middle) + norm(point - b.middle); };
    return remoteness(foot + half) <= remoteness(foot - half) ? foot + half : foot - half;
}

std::optional<Vec3> crossingOf(const OffsetAxis& a, const OffsetAxis& b)
{
    const Vec3 between = b.point - a.point;
    if (a.radius == 0 && b.radius == 0) {
        if (areParallel(a.along, b.along))
            return std::nullopt;
        return a.point + a.along * (cross(between, b.along).z / cross(a.along, b.along).z);
    }
    if (a.radius == 0) {
        const Vec3 foot = a.point + a.along * dot(between, a.along);
        return nearerCrossing(foot, a.along, b.radius * b.radius - dot(foot - b.point, foot - b.point), a, b);
    }
    if (b.radius == 0)
        return crossingOf(b, a);
    const double distance = norm(between);
    if (distance == 0)
        return std::nullopt;
    const double toFoot = (distance * distance + a.radius * a.radius - b.radius * b.radius) / (2 * distance);
    return nearerCrossing(a.point + between * (toFoot / distance), cross({0, 0, 1}, between / distance),
                          a.radius * a.radius - toFoot * toFoot, a, b);
}

struct GridPoint {
    Vec3 point;
    /// The tangent of the first axis.
    Vec3 along;
};

/// Axes count as endless. Of those with several pieces, the two that cross nearest to their own extent are taken.
GridPoint readIntersection(const Instance& intersection, const Units& units)
{
    std::vector<double> offsets;
    for (const Value offset : intersection["OffsetDistances"])
        offsets.push_back(units.length(offset));
    offsets.resize(3);
    std::vector<Curve> axes;
    for (const Value axis : intersection["IntersectingAxes"])
        axes.push_back(readGridAxis(axis.instance(), units));
    if (axes.size() != 2)
        reject(intersection, tr("does not have two axes"));
    checkExpansion(intersection, axes[0].pieces.size() * axes[1].pieces.size(), 100'000);

    std::optional<GridPoint> best;
    double least = infinity;
    for (const Segment& first : axes[0].pieces)
        for (const Segment& second : axes[1].pieces) {
            if (!first.isExact() || !second.isExact())
                reject(intersection, tr("has an axis that is neither straight nor circular"));
            const auto point = crossingOf(offsetAxis(first, offsets[0]), offsetAxis(second, offsets[1]));
            const double miss = point ? first.distanceTo(*point) + second.distanceTo(*point) : infinity;
            if (miss < least) {
                least = miss;
                best = {*point + Vec3{0, 0, offsets[2]}, first.tangent(first.nearest(*point))};
            }
        }
    if (!best)
        reject(intersection, tr("has axes that do not cross"));
    return *best;
}

} // namespace

Vec3 readDirection(const Value& reference)
{
    const Instance direction = reference.instance();
    std::array<double, 3> ratios{};
    std::size_t count = 0;
    for (const Value ratio : direction["DirectionRatios"])
        if (count < ratios.size())
            ratios[count++] = ratio.real();
    const Vec3 vector{ratios[0], ratios[1], ratios[2]};
    if (!std::isnormal(norm(vector)))
        reject(direction, tr("points nowhere"));
    return normalized(vector);
}

Vec3 readDirection(const Value& reference, Vec3 fallback)
{
    return reference ? readDirection(reference) : fallback;
}

Transform readFrame(const Value& reference, const Units& units)
{
    if (!reference)
        return {};
    const Instance placement = reference.instance();
    const Value given = placement.find("RefDirection");
    const Vec3 z = readDirection(placement.find("Axis"), {0, 0, 1});
    const Vec3 x = readDirection(given, {1, 0, 0});
    if (given && areParallel(z, x))
        reject(placement, tr("has two axes that are parallel"));
    return frameKeepingZ(units.point(placement["Location"]), z, x);
}

Transform readOperator(const Instance& transformation, const Units& units)
{
    const Vec3 z = readDirection(transformation.find("Axis3"), {0, 0, 1});
    const bool isPlane = transformation.is("IfcCartesianTransformationOperator2D");
    const Value second = transformation["Axis2"];
    const Vec3 y = readDirection(second, {0, 1, 0});
    const Vec3 x = readDirection(transformation["Axis1"], isPlane ? cross(y, z) : Vec3{1, 0, 0});
    const Transform frame = frameKeepingZ(units.point(transformation["LocalOrigin"]), z, x);
    const bool mirrors = (second || !isPlane) && dot(frame.y, y) < -1e-9;

    const double scale = transformation["Scale"].realOr(1);
    const Transform result{frame.origin, frame.x * scale,
                           frame.y * (transformation.find("Scale2").realOr(scale) * (mirrors ? -1 : 1)),
                           frame.z * transformation.find("Scale3").realOr(scale)};
    if (!std::isnormal(result.determinant()))
        reject(transformation, tr("has no usable scale"));
    return result;
}

Transform Placements::of(const Instance& product) const
{
    const Value placement = product["ObjectPlacement"];
    return placement ? resolve(placement.instance(), 0).world : Transform{};
}

Transform Placements::relative(const Instance& product, const Instance& host) const
{
    const Value own = product["ObjectPlacement"];
    const Value hosts = host["ObjectPlacement"];
    if (own && hosts && own.instance().is("IfcLocalPlacement")) {
        const Instance placement = own.instance();
        const Value parent = placement["PlacementRelTo"];
        if (parent && parent.referenceId() == hosts.referenceId())
            return sharedFrame(placement["RelativePlacement"]);
    }
    // Taking the origins apart first keeps survey coordinates out of the products.
    Transform inner = of(product);
    Transform outer = of(host);
    inner.origin = inner.origin - outer.origin;
    outer.origin = {};
    return outer.inverse() * inner;
}

Transform Placements::sharedFrame(const Value& reference) const
{
    return reference ? frames_.get(reference.instance(), [&] { return readFrame(reference, units_); }) : Transform{};
}

Placements::Resolved Placements::resolveParent(const Value& reference, int depth) const
{
    if (!reference)
        return {};
    const Instance parent = reference.instance();
    const Resolved& resolved = parents_.get(parent, [&] { return resolve(parent, depth + 1); });
    checkNesting(parent, depth + resolved.height + 1);
    return {resolved.world, resolved.height + 1};
}

Placements::Resolved Placements::resolve(const Instance& placement, int depth) const
{
    checkNesting(placement, depth);
    if (placement.is("IfcGridPlacement"))
        return resolveOnGrid(placement, depth);
    const bool isLinear = placement.is("IfcLinearPlacement");
    const Value frame = isLinear ? placement["CartesianPosition"] : placement["RelativePlacement"];
    if (!frame)
        reject(placement,
               isLinear ? tr("is on an alignment and gives no Cartesian position") : tr("gives no position"));
    const Resolved parent = resolveParent(placement["PlacementRelTo"], depth);
    return {parent.world * sharedFrame(frame), parent.height};
}

Placements::Resolved Placements::resolveOnGrid(const Instance& placement, int depth) const
{
    const Instance location = placement["PlacementLocation"].instance();
    auto [point, along] = readIntersection(location, units_);
    if (const Value towards = placement["PlacementRefDirection"])
        along = towards.instance().is("IfcDirection") ? readDirection(towards)
                                                      : readIntersection(towards.instance(), units_).point - point;
    const auto grid = relations_.first((*location["IntersectingAxes"].begin()).instance(), Link::Grid);
    if (!grid)
        reject(location, tr("has axes that belong to no grid"));
    const Resolved parent = resolveParent((*grid)["ObjectPlacement"], depth);
    return {parent.world * frameKeepingZ(point, {0, 0, 1}, along), parent.height};
}

} // namespace gusset::ifc_reader
