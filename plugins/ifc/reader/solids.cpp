#include "plugins/ifc/reader/solids.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/plane/voids.h"
#include "plugins/ifc/reader/placements.h"
#include "plugins/ifc/reader/surfaces.h"

namespace gusset::ifc_reader {
namespace {

Shape readExtrusion(const Instance& solid, const Station& start, const Profile* end, const Units& units)
{
    // Some programs extrude backwards by a negative depth.
    const double depth = units.length(solid["Depth"]);
    const Vec3 direction = readDirection(solid["ExtrudedDirection"]) * (depth < 0 ? -1 : 1);
    if (std::abs(depth) < samePoint)
        throw NoVolume(faultIn(solid, tr("has no depth")), solid.source());
    if (std::abs(depth * direction.z) < samePoint)
        reject(solid, tr("has no depth"));
    if (!end)
        return makeShape(Extrusion{start.profile, start.position, std::abs(depth), direction});
    return makeShape(Loft{{start, {*end, start.position * Transform{direction * std::abs(depth)}}}});
}

/// The outlines at `share` of the way from one profile to another with the same corners.
Profile blend(const Instance& solid, const Profile& from, const Profile& to, double share)
{
    const auto check = [&](const auto& a, const auto& b) {
        if (a.size() != b.size())
            reject(solid, tr("has end profiles that do not match corner for corner"));
    };
    const auto blendLoop = [&](Loop& loop, const Loop& target) {
        check(loop, target);
        for (std::size_t i = 0; i < loop.size(); ++i)
            loop[i] = {loop[i].point + (target[i].point - loop[i].point) * share,
                       std::lerp(loop[i].bulge, target[i].bulge, share)};
    };
    std::vector<Region> regions = regionsOf(from);
    const std::vector<Region> targets = regionsOf(to);
    check(regions, targets);
    Profile blended{from.name};
    for (std::size_t i = 0; i < regions.size(); ++i) {
        blendLoop(regions[i].outer, targets[i].outer);
        check(regions[i].holes, targets[i].holes);
        for (std::size_t hole = 0; hole < regions[i].holes.size(); ++hole)
            blendLoop(regions[i].holes[hole], targets[i].holes[hole]);
        blended.sections.push_back({regions[i]});
    }
    return blended;
}

Shape readRevolution(const Instance& solid, const Station& start, const Profile* end, const Scope& scope)
{
    const Transform axis = readFrame(solid["Axis"], scope.units);
    const double given = solid["Angle"].real();
    const Vec3 direction = axis.z * (given < 0 ? -1 : 1);
    double angle = std::abs(given) * angleUnitFor(std::abs(given), scope);
    if (angle > 2 * pi - 1e-4)
        angle = 2 * pi;
    if (angle < 1e-9)
        reject(solid, tr("turns through no angle"));
    if (!end)
        return makeShape(Revolution{start.profile, start.position, axis.origin, direction, angle});

    const double reach = norm(axis.origin) + norm(boundsOf(start.profile).size());
    const Segment way{Segment::Kind::Conic, {}, {reach, 0, 0}, {0, reach, 0}, 0, angle};
    Loft loft{{{blend(solid, start.profile, *end, 0), start.position}}};
    for (const double turn : way.chordEnds())
        loft.stations.push_back(
            {blend(solid, start.profile, *end, turn / angle),
             start.position * Transform{axis.origin} * rotation(direction, turn) * Transform{-axis.origin}});
    return makeShape(std::move(loft));
}

/// The parameter at a distance along a curve.
double parameterAtLength(const Curve& curve, double length)
{
    double parameter = curve.start;
    for (const Segment& piece : curve.pieces) {
        double own = norm(piece.u) * std::abs(piece.to - piece.from);
        if (!piece.isExact()) {
            const std::vector<Vec3> points = pointsOf({{piece}});
            own = 0;
            for (std::size_t i = 1; i < points.size(); ++i)
                own += norm(points[i] - points[i - 1]);
        }
        if (own > 0 && (length <= own || curve.isEndless))
            return parameter + piece.span * length / own;
        length -= own;
        parameter += piece.span;
    }
    return parameter;
}

/// The stretch of the directrix between StartParam and EndParam.
Curve readDirectrix(const Instance& solid, const Scope& scope)
{
    const Instance directrix = solid["Directrix"].instance();
    Curve curve = readCurve(directrix, scope);
    const double span = curve.span();
    bool isByLength = false;
    const auto parameter = [&](const Value& value, double fallback) {
        if (!value || value.typeName().empty() || Name::of(value.typeName()) == Name("IfcParameterValue"))
            return value.realOr(fallback);
        isByLength = true;
        return parameterAtLength(curve, scope.units.length(value));
    };
    const double from = parameter(solid["StartParam"], curve.start);
    const double to = parameter(solid["EndParam"], curve.start + span);
    if (curve.isEndless)
        return between(curve, from, to, true);
    const double slack = 1e-5 * span;
    if (to - from > span - slack)
        return curve;
    // Many programs write 0 to 1, or 0 to the number of segments, for the whole of any curve.
    const bool isCount =
        to == 1 || (directrix.is("IfcCompositeCurve") && to == static_cast<double>(directrix["Segments"].size()));
    const bool meansWhole = !isByLength && from == 0 && isCount;
    if (meansWhole || to <= from || from < curve.start - slack || from >= curve.start + span) {
        scope.remarks.add(notices::wholeDirectrix);
        return curve;
    }
    return between(curve, from, std::min(to, curve.start + span), true);
}

Path readablePath(const Instance& solid, const Curve& curve)
{
    Path path = pathOf(curve);
    if (path.size() < 2)
        reject(solid, tr("has no length"));
    return path;
}

/// Where a profile's x is to point at a place on its path.
using Reference = std::function<Vec3(Vec3)>;

/// Whether a section that follows the reference turns about the path.
bool twists(const std::vector<Vec3>& points, const Reference& reference)
{
    std::optional<Transform> carried;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec3 along = normalized(points[i] - points[i - 1]);
        const Vec3 wanted = reference((points[i] + points[i - 1]) / 2);
        if (carried && !areParallel(carried->z, along)) {
            const Vec3 axis = cross(carried->z, along);
            carried = rotation(axis, std::atan2(norm(axis), dot(carried->z, along))) * *carried;
        }
        if (areParallel(along, wanted))
            continue;
        const Transform frame = frameKeepingZ({}, along, wanted);
        if (!carried)
            carried = frame;
        if (std::abs(dot(frame.x, carried->y)) > 2e-3)
            return true;
    }
    return false;
}

/// A section at each point of a smooth path; empty if the path has a kink.
std::optional<Loft> loftAlong(const Profile& profile, const Curve& curve, const std::vector<Vec3>& points,
                              const Reference& reference)
{
    Loft loft;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Segment& first = curve.pieces.front();
        const Segment& last = curve.pieces.back();
        Vec3 along = i == 0 ? first.tangent(first.from) : last.tangent(last.to);
        if (i > 0 && i + 1 < points.size()) {
            const Vec3 before = normalized(points[i] - points[i - 1]);
            const Vec3 after = normalized(points[i + 1] - points[i]);
            if (dot(before, after) < std::cos(pi / 12))
                return std::nullopt;
            along = before + after;
        }
        if (!std::isnormal(norm(along)))
            return std::nullopt;
        loft.stations.push_back({profile, frameKeepingZ(points[i], along, reference(points[i]))});
    }
    return loft;
}

Shape readSweep(const Instance& solid, const Station& start, const Scope& scope)
{
    const Transform& position = start.position;
    Reference reference;
    if (solid.is("IfcFixedReferenceSweptAreaSolid"))
        reference = [fixed = position.direction(readDirection(solid["FixedReference"]))](Vec3) { return fixed; };
    else
        reference = [normalAt = readNormals(solid["ReferenceSurface"].instance(), scope), position](Vec3 point) {
            const Vec3 normal = position.direction(normalAt(position.inverse().point(point)));
            return std::isnormal(norm(normal)) ? normalized(normal) : Vec3{};
        };
    const Curve curve = transformed(readDirectrix(solid, scope), position);
    Path path = readablePath(solid, curve);
    if (const std::vector<Vec3> points = pointsOf(curve); twists(points, reference)) {
        if (auto loft = loftAlong(start.profile, curve, points, reference))
            return makeShape(std::move(*loft));
        scope.remarks.add(notices::untwisted);
    }
    return makeShape(Sweep{start.profile, std::move(path), reference(curve.firstPoint())});
}

/// Some programs leave out the point of a position that moves nothing.
Transform readPosition(const Value& reference, const Scope& scope)
{
    if (!reference || reference.instance()["Location"])
        return readFrame(reference, scope.units);
    scope.remarks.add(notices::noLocation);
    const Instance position = reference.instance();
    return frameKeepingZ({}, readDirection(position.find("Axis"), {0, 0, 1}),
                         readDirection(position.find("RefDirection"), {1, 0, 0}));
}

/// Adds the stations that lead from the loft's last to `next` along a curved stretch of its spine. Returns whether
/// the section only follows that stretch, and does not change, shift or twist.
bool bendTo(const Station& next, const Curve& stretch, const Instance& spine, Loft& loft)
{
    const Station first = loft.stations.back();
    std::vector<Transform> carried;
    const auto carryTo = [&](const Segment& piece, double t) {
        const Vec3 along = piece.tangent(t);
        const Vec3 x = carried.empty() ? first.position.x : carried.back().x;
        const Vec3 halfway = normalized(along + (carried.empty() ? along : carried.back().z));
        carried.push_back(frameKeepingZ(piece.at(t), along, x - halfway * (2 * dot(x, halfway))));
    };
    carryTo(stretch.pieces.front(), stretch.pieces.front().from);
    for (const Segment& piece : stretch.pieces)
        for (const double t : piece.chordEnds())
            carryTo(piece, t);
    const Transform from = carried.front().inverse() * first.position;
    const Transform to = carried.back().inverse() * next.position;
    std::vector<double> lengths{0};
    for (std::size_t i = 1; i < carried.size(); ++i)
        lengths.push_back(lengths.back() + norm(carried[i].origin - carried[i - 1].origin));
    for (std::size_t i = 1; i + 1 < carried.size(); ++i) {
        const double share = lengths[i] / lengths.back();
        const auto mix = [&](Vec3 a, Vec3 b) { return a + (b - a) * share; };
        loft.stations.push_back(
            {blend(spine, first.profile, next.profile, share),
             carried[i] * frameKeepingZ(mix(from.origin, to.origin), mix(from.z, to.z), mix(from.x, to.x))});
    }
    const auto isOnSpine = [](const Transform& offset) {
        return norm(offset.origin) < curveDeviation &&
               norm(offset.x - Vec3{1, 0, 0}) + norm(offset.z - Vec3{0, 0, 1}) < 1e-4;
    };
    return isOnSpine(from) && isOnSpine(to) && digestOf(first.profile) == digestOf(next.profile);
}

/// An outline in the XZ plane of `position`, turned about its Z.
Shape turned(Loop outline, const Transform& position)
{
    const Transform upright{{}, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}};
    return makeShape(Revolution{profileOf(makeRegion(std::move(outline))), position * upright, {}, {0, 1, 0}, 2 * pi});
}

} // namespace

Shape readSweptArea(const Instance& solid, const Profiles& profiles, const Scope& scope)
{
    const Profile& profile = profiles.read(solid["SweptArea"].instance(), scope.remarks);
    const Transform position = readPosition(solid["Position"], scope);
    const Value endArea = solid.find("EndSweptArea");
    const Profile* end = endArea ? &profiles.read(endArea.instance(), scope.remarks) : nullptr;
    const auto solidOfArea = [&](const Profile& area) {
        if (solid.is("IfcExtrudedAreaSolid"))
            return readExtrusion(solid, {area, position}, end, scope.units);
        return solid.is("IfcRevolvedAreaSolid") ? readRevolution(solid, {area, position}, end, scope)
                                                : readSweep(solid, {area, position}, scope);
    };
    if (end)
        return solidOfArea(profile);
    const SoundProfile sound = withSoundVoids(profile);
    if (sound.hadVoidsOutside)
        scope.remarks.add(notices::voidOutside);
    return sound.solid(solidOfArea);
}

Shape readSweptDisk(const Instance& solid, const Scope& scope)
{
    const double radius = readSize(solid, "Radius", scope.units);
    const double bore = scope.units.optionalLength(solid["InnerRadius"]);
    if (bore >= radius)
        reject(solid, tr("has a bore as wide as itself"));
    Curve curve = readDirectrix(solid, scope);
    if (const double fillet = scope.units.optionalLength(solid.find("FilletRadius")); fillet > 0)
        curve = filleted(curve, fillet);
    Path path = readablePath(solid, curve);
    const Vec3 first = path[1].via.value_or(path[1].point) - path[0].point;
    const Vec3 reference = path[1].via ? cross(first, path[1].point - path[0].point) : frameKeepingZ({}, first, {}).x;
    return makeShape(Sweep{profileOf(bore > 0 ? Section(Pipe{radius, radius - bore}) : Section(Round{radius})),
                           std::move(path), normalized(reference)});
}

Shape readSectionedSpine(const Instance& spine, const Profiles& profiles, const Scope& scope)
{
    Loft loft;
    const Value positions = spine["CrossSectionPositions"];
    if (positions.size() < 2 || positions.size() != spine["CrossSections"].size())
        reject(spine, tr("does not have a position for each of two or more sections"));
    const Curve curve = readCurve(spine["SpineCurve"].instance(), scope);
    const auto stretchBetween = [&](const Station& from, const Station& to) {
        return between(curve, curve.parameterOf(from.position.origin), curve.parameterOf(to.position.origin), true);
    };
    const auto isLine = [](const Segment& piece) { return piece.kind == Segment::Kind::Line; };
    bool isSweep = true;
    auto position = positions.begin();
    for (const Value section : spine["CrossSections"]) {
        Station next{profiles.read(section.instance(), scope.remarks), readFrame(*position, scope.units)};
        ++position;
        if (!loft.stations.empty()) {
            const Curve stretch = stretchBetween(loft.stations.back(), next);
            isSweep = !std::ranges::all_of(stretch.pieces, isLine) && bendTo(next, stretch, spine, loft) && isSweep;
        }
        loft.stations.push_back(std::move(next));
    }
    if (!isSweep)
        return makeShape(std::move(loft));
    const Station& first = loft.stations.front();
    return makeShape(Sweep{first.profile, pathOf(stretchBetween(first, loft.stations.back())), first.position.x});
}

Shape readPrimitive(const Instance& primitive, const Units& units)
{
    const Transform position = readFrame(primitive["Position"], units);
    const auto size = [&](Name attribute) { return readSize(primitive, attribute, units); };
    if (primitive.is("IfcRightCircularCylinder"))
        return makeShape(Extrusion{profileOf(Round{size("Radius")}), position, size("Height")});
    if (primitive.is("IfcRightCircularCone"))
        return turned({{{0, 0}}, {{size("BottomRadius"), 0}}, {{0, size("Height")}}}, position);
    if (primitive.is("IfcSphere"))
        return turned({{{0, -size("Radius")}, 1}, {{0, size("Radius")}}}, position);
    const double x = size("XLength");
    const double y = size("YLength");
    if (primitive.is("IfcBlock"))
        return makeShape(Extrusion{profileOf(Bar{y, x}, {}, {{x / 2, y / 2}}), position, size("ZLength")});
    Faces pyramid{{{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {x / 2, y / 2, size("Height")}},
                  {{{3, 2, 1, 0}}, {{0, 1, 4}}, {{1, 2, 4}}, {{2, 3, 4}}, {{3, 0, 4}}}};
    for (Vec3& point : pyramid.points)
        point = position.point(point);
    return makeShape(std::move(pyramid));
}

Shape readHalfSpace(const Instance& halfSpace, const Scope& scope)
{
    const Transform plane = readFrame(halfSpace["BaseSurface"].instance("IfcPlane")["Position"], scope.units);
    HalfSpace result{plane.origin, agrees(halfSpace["AgreementFlag"]) ? -plane.z : plane.z};
    if (halfSpace.is("IfcPolygonalBoundedHalfSpace"))
        result.boundary = Station{profileOf(readRegion(halfSpace["PolygonalBoundary"].instance(), scope)),
                                  readFrame(halfSpace["Position"], scope.units)};
    // The box only tells a program where to look for the cut; it does not bound it.
    if (const Value enclosure = halfSpace.find("Enclosure"))
        enclosure.instance().markRead(true);
    return makeShape(std::move(result));
}

} // namespace gusset::ifc_reader
