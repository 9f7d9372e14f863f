#include "plugins/ifc/reader/surfaces.h"

#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

SplineNet readNet(const Instance& surface, const Units& units)
{
    SplineNet net;
    const Value rows = surface["ControlPointsList"];
    const std::size_t columns = rows.size() > 0 ? (*rows.begin()).size() : 0;
    for (const Value row : rows) {
        if (row.size() != columns)
            reject(surface, tr("has rows of control points that differ in length"));
        for (const Value point : row)
            net.points.push_back(units.point(point));
    }
    for (const Value row : surface.find("WeightsData"))
        readWeights(surface, row, net.weights);
    net.weights.resize(net.points.size(), 1);
    net.u = readKnots(surface, surface["UDegree"], surface["UMultiplicities"], surface["UKnots"], rows.size());
    net.v = readKnots(surface, surface["VDegree"], surface["VMultiplicities"], surface["VKnots"], columns);
    return net;
}

/// In the surface's own coordinates.
Curve readSweptCurve(const Instance& surface, const Scope& scope)
{
    const Instance profile = surface["SweptCurve"].instance();
    if (profile.is("IfcCircleProfileDef")) {
        const double radius = readSize(profile, "Radius", scope.units);
        const Segment circle{Segment::Kind::Conic, {}, {radius, 0, 0}, {0, radius, 0}, 0, 2 * pi, 2 * pi};
        return transformed({{circle}, 0, true}, readFrame(profile["Position"], scope.units));
    }
    return readCurve((profile.is("IfcArbitraryClosedProfileDef") ? profile["OuterCurve"] : profile["Curve"]).instance(),
                     scope);
}

Trace readGenerator(const Instance& surface, const Scope& scope)
{
    Curve curve = readSweptCurve(surface, scope);
    // An endless line need only be longer than any face.
    if (Segment& line = curve.pieces.front(); curve.isEndless && line.kind == Segment::Kind::Line)
        line.from = -(line.to = 1e5 / norm(line.u));
    return traceOf(curve);
}

} // namespace

Trace traceOf(const Curve& curve)
{
    Trace trace;
    const Segment* before = nullptr;
    for (const Segment& piece : curve.pieces) {
        if (piece.spline && before && before->spline == piece.spline && std::abs(before->to - piece.from) < 1e-9)
            trace.back().to = piece.to;
        else if (piece.kind != Segment::Kind::Line || norm(piece.at(piece.to) - piece.at(piece.from)) > samePoint)
            trace.push_back({piece.kind, piece.origin, piece.u, piece.v, piece.from, piece.to,
                             piece.spline ? *piece.spline : Spline()});
        before = &piece;
    }
    return trace;
}

CurvedSurface readSurface(const Instance& surface, const Scope& scope, int depth)
{
    using Kind = CurvedSurface::Kind;
    checkNesting(surface, depth);
    const Units& units = scope.units;
    if (surface.is("IfcBSplineSurface"))
        return {.kind = Kind::Spline, .net = readNet(surface, units)};
    if (surface.is("IfcBoundedSurface"))
        return readSurface(surface["BasisSurface"].instance(), scope, depth + 1);
    if (!surface.is("IfcElementarySurface") && !surface.is("IfcSweptSurface"))
        rejectKind(surface);
    const Transform frame = readFrame(surface["Position"], units);
    const auto size = [&](Name attribute) { return readSize(surface, attribute, units); };
    if (surface.is("IfcCylindricalSurface"))
        return {Kind::Cylinder, frame, size("Radius")};
    if (surface.is("IfcSphericalSurface"))
        return {Kind::Sphere, frame, size("Radius")};
    if (surface.is("IfcToroidalSurface"))
        return {Kind::Torus, frame, size("MajorRadius"), size("MinorRadius")};
    if (surface.is("IfcSurfaceOfLinearExtrusion")) {
        const double length = units.optionalLength(surface["Depth"]);
        return {.kind = Kind::Extruded,
                .position = frame,
                .generator = readGenerator(surface, scope),
                .axis = readDirection(surface["ExtrudedDirection"]) * (length > 0 ? length : 1)};
    }
    if (!surface.is("IfcSurfaceOfRevolution"))
        return {Kind::Plane, frame};
    const Transform axis = readFrame(surface["AxisPosition"], units);
    return {Kind::Revolved, frame, 0, 0, readGenerator(surface, scope), axis.origin, axis.z};
}

std::function<Vec3(Vec3)> readNormals(const Instance& surface, const Scope& scope)
{
    using Kind = CurvedSurface::Kind;
    const CurvedSurface read = readSurface(surface, scope);
    if (read.kind == Kind::Spline || (read.kind >= Kind::Extruded && !surface.is("IfcSweptSurface")))
        rejectKind(surface);
    const Curve generator = read.kind >= Kind::Extruded ? readSweptCurve(surface, scope) : Curve();
    const auto tangentNear = [](const Curve& curve, Vec3 point) {
        const double t = curve.parameterOf(point);
        return curve.at(t + curve.span() * 1e-6) - curve.at(t - curve.span() * 1e-6);
    };
    const auto local = [=](Vec3 point) {
        const Vec3 radial{point.x, point.y, 0};
        if (read.kind == Kind::Extruded) {
            // Seen along its direction, the surface is its curve.
            const Transform frame = frameKeepingZ({}, read.axis, {});
            const Transform flatten = frame * Transform{.z = {}} * frame.inverse();
            return cross(tangentNear(transformed(generator, flatten), flatten.point(point)), read.axis);
        }
        if (read.kind == Kind::Revolved) {
            const Vec3 middle = generator.at(generator.start + generator.span() / 3);
            const Transform turn = frameKeepingZ(read.axisPoint, read.axis, point - read.axisPoint) *
                                   frameKeepingZ(read.axisPoint, read.axis, middle - read.axisPoint).inverse();
            return cross(cross(read.axis, point - read.axisPoint), tangentNear(transformed(generator, turn), point));
        }
        return read.kind == Kind::Plane      ? Vec3{0, 0, 1}
               : read.kind == Kind::Cylinder ? radial
               : read.kind == Kind::Torus    ? point - normalized(radial) * read.radius
                                             : point;
    };
    return [local, frame = read.position](Vec3 point) { return frame.direction(local(frame.inverse().point(point))); };
}

} // namespace gusset::ifc_reader
