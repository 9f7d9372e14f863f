#include "plugins/ifc/reader/surfaces.h"

#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

Vec3 around(double angle, double radius, double height)
{
    return {radius * std::cos(angle), radius * std::sin(angle), height};
}

double azimuthOf(Vec3 point)
{
    return std::atan2(point.y, point.x);
}

Surface moved(Surface surface, const Transform& frame)
{
    surface.at = [at = std::move(surface.at), frame](Vec2 p) { return frame.point(at(p)); };
    surface.locate = [locate = std::move(surface.locate), back = frame.inverse()](Vec3 point) {
        return locate(back.point(point));
    };
    return surface;
}

Surface plane()
{
    return {[](Vec2 p) { return Vec3{p.x, p.y, 0}; }, [](Vec3 point) { return Vec2{point.x, point.y}; }};
}

Surface cylinder(double radius)
{
    return {[=](Vec2 p) { return around(p.x, radius, p.y); },
            [](Vec3 point) {
                return Vec2{azimuthOf(point), point.z};
            },
            {2 * pi, 0},
            {{-pi, -infinity}, {pi, infinity}}};
}

/// A sphere is a torus whose major radius is zero.
Surface torus(double major, double minor)
{
    const double reach = major > 0 ? pi : pi / 2;
    return {[=](Vec2 p) { return around(p.x, major + minor * std::cos(p.y), minor * std::sin(p.y)); },
            [=](Vec3 point) {
                return Vec2{azimuthOf(point), std::atan2(point.z, std::hypot(point.x, point.y) - major)};
            },
            {2 * pi, major > 0 ? 2 * pi : 0},
            {{-pi, -reach}, {pi, reach}}};
}

/// A curve as one parameter of a surface.
struct Generator {
    Curve curve;
    double period = curve.isClosed() ? curve.span() : 0;
    bool isUnbounded = curve.isEndless && period == 0;
    double first = isUnbounded ? -infinity : curve.start;
    double last = isUnbounded ? infinity : curve.start + curve.span();

    Vec3 at(double t) const { return curve.at(period > 0 ? t - period * std::floor((t - first) / period) : t); }
};

Surface extruded(const Curve& curve, Vec3 direction)
{
    const Generator generator{curve};
    // Seen along the direction, the surface is its curve.
    const Transform frame = frameKeepingZ({}, direction, {});
    const Transform flatten = Transform{.z = {}} * frame.inverse();
    return {[=](Vec2 p) { return generator.at(p.x) + direction * p.y; },
            [=, seen = transformed(curve, flatten)](Vec3 point) {
                const double t = seen.parameterOf(flatten.point(point));
                return Vec2{t, dot(point - generator.at(t), direction)};
            },
            {generator.period, 0},
            {{generator.first, -infinity}, {generator.last, infinity}}};
}

/// For a curve in one plane with the axis.
Surface revolved(const Curve& curve, const Transform& axis)
{
    Vec3 outermost;
    for (const Vec3 point : pointsOf(transformed(curve, axis.inverse())))
        if (std::hypot(point.x, point.y) > std::hypot(outermost.x, outermost.y))
            outermost = point;
    const Transform frame = frameKeepingZ(axis.origin, axis.z, axis.direction(outermost));
    Generator generator{transformed(curve, frame.inverse())};
    if (const Piece& line = generator.curve.pieces.front(); generator.isUnbounded && std::abs(line.u.x) > 1e-9)
        (line.u.x > 0 ? generator.first : generator.last) = -line.origin.x / line.u.x; // a cone's apex
    return moved(
        {[=](Vec2 p) {
             return rotation({0, 0, 1}, p.x).point(generator.at(p.y));
         },
         [=](Vec3 point) {
             return Vec2{azimuthOf(point), generator.curve.parameterOf({std::hypot(point.x, point.y), 0, point.z})};
         },
         {2 * pi, generator.period},
         {{-pi, generator.first}, {pi, generator.last}}},
        frame);
}

struct Net {
    Knots u;
    Knots v;
    std::size_t columns = 0;
    std::vector<Vec3> points;
    std::vector<double> weights;

    Vec3 at(Vec2 p) const
    {
        const Knots::Basis row = u.basisAt(p.x);
        const Knots::Basis column = v.basisAt(p.y);
        Vec3 sum;
        double total = 0;
        for (std::size_t i = 0; i <= u.degree; ++i)
            for (std::size_t j = 0; j <= v.degree; ++j) {
                const std::size_t index = (row.firstPoint + i) * columns + column.firstPoint + j;
                const double weight = row.weights[i] * column.weights[j] * weights[index];
                sum = sum + points[index] * weight;
                total += weight;
            }
        return sum / total;
    }
};

Net readNet(const Instance& surface, const Units& units)
{
    Net net;
    const Value rows = surface["ControlPointsList"];
    for (const Value row : rows) {
        if (net.columns != 0 && row.size() != net.columns)
            reject(surface, tr("has rows of control points that differ in length"));
        net.columns = row.size();
        for (const Value point : row)
            net.points.push_back(units.point(point));
    }
    for (const Value row : surface.find("WeightsData"))
        readWeights(surface, row, net.weights);
    net.weights.resize(net.points.size(), 1);
    net.u = readKnots(surface, surface["UDegree"], surface["UMultiplicities"], surface["UKnots"], rows.size());
    net.v = readKnots(surface, surface["VDegree"], surface["VMultiplicities"], surface["VKnots"], net.columns);
    if (net.points.size() != rows.size() * net.columns)
        reject(surface, tr("has rows of control points that differ in length"));
    return net;
}

/// Parameters that come near to every place on a spline, and keep off its ends, where it may have a pole.
std::vector<double> seedsAlong(const Knots& knots)
{
    const std::vector<double> breaks = knots.breaks();
    const std::size_t count = std::clamp<std::size_t>(4 * breaks.size(), 12, 64);
    std::vector<double> seeds;
    for (std::size_t i = 0; i < count; ++i) {
        const double place =
            (static_cast<double>(i) + 0.5) * static_cast<double>(breaks.size() - 1) / static_cast<double>(count);
        const auto span = static_cast<std::size_t>(place);
        seeds.push_back(std::lerp(breaks[span], breaks[span + 1], place - static_cast<double>(span)));
    }
    return seeds;
}

/// By the method of Gauss and Newton.
Vec2 descend(const Surface& surface, Vec2 p, Vec3 point)
{
    for (int round = 0; round < 30; ++round) {
        const Vec3 miss = point - surface.at(p);
        const auto [du, dv] = surface.derivatives(p);
        const double determinant = dot(du, du) * dot(dv, dv) - dot(du, dv) * dot(du, dv);
        if (!std::isnormal(determinant))
            break;
        const Vec2 step = Vec2{dot(miss, du) * dot(dv, dv) - dot(miss, dv) * dot(du, dv),
                               dot(miss, dv) * dot(du, du) - dot(miss, du) * dot(du, dv)} /
                          determinant;
        const Box2& domain = surface.domain;
        p = {surface.period.x > 0 ? p.x + step.x : std::clamp(p.x + step.x, domain.min.x, domain.max.x),
             surface.period.y > 0 ? p.y + step.y : std::clamp(p.y + step.y, domain.min.y, domain.max.y)};
        if (norm(du * step.x + dv * step.y) < samePoint / 100)
            break;
    }
    return p;
}

Surface splineSurface(const Net& net)
{
    const std::vector<double> us = seedsAlong(net.u);
    const std::vector<double> vs = seedsAlong(net.v);
    const Box2 domain{{net.u.breaks().front(), net.v.breaks().front()}, {net.u.breaks().back(), net.v.breaks().back()}};
    const auto meet = [&](Vec2 a, Vec2 b) { return norm(net.at(a) - net.at(b)) < 100 * samePoint; };
    const auto closesInU = [&](double v) { return meet({domain.min.x, v}, {domain.max.x, v}); };
    const auto closesInV = [&](double u) { return meet({u, domain.min.y}, {u, domain.max.y}); };
    const Vec2 period{std::all_of(vs.begin(), vs.end(), closesInU) ? domain.size().x : 0,
                      std::all_of(us.begin(), us.end(), closesInV) ? domain.size().y : 0};
    const auto wrapped = [](double t, double first, double span) {
        return span > 0 ? t - span * std::floor((t - first) / span) : t;
    };
    Surface surface{[=](Vec2 p) {
                        return net.at({wrapped(p.x, domain.min.x, period.x), wrapped(p.y, domain.min.y, period.y)});
                    },
                    {},
                    period,
                    domain};

    std::vector<std::pair<Vec2, Vec3>> seeds;
    for (const double u : us)
        for (const double v : vs)
            seeds.emplace_back(Vec2{u, v}, net.at({u, v}));
    surface.locate = [bare = surface, seeds = std::move(seeds)](Vec3 point) {
        const auto isNearer = [&](const auto& a, const auto& b) {
            return norm(a.second - point) < norm(b.second - point);
        };
        return descend(bare, std::min_element(seeds.begin(), seeds.end(), isNearer)->first, point);
    };
    return surface;
}

Surface readUnplacedSurface(const Instance& surface, const Scope& scope)
{
    const Units& units = scope.units;
    if (surface.is("IfcPlane"))
        return plane();
    if (surface.is("IfcCylindricalSurface"))
        return cylinder(readSize(surface, "Radius", units));
    if (surface.is("IfcSphericalSurface"))
        return torus(0, readSize(surface, "Radius", units));
    if (surface.is("IfcToroidalSurface"))
        return torus(readSize(surface, "MajorRadius", units), readSize(surface, "MinorRadius", units));
    if (surface.is("IfcSurfaceOfLinearExtrusion"))
        return extruded(readSweptCurve(surface, scope), readDirection(surface["ExtrudedDirection"]));
    if (surface.is("IfcSurfaceOfRevolution"))
        return revolved(readSweptCurve(surface, scope), readFrame(surface["AxisPosition"], units));
    rejectKind(surface);
}

} // namespace

std::pair<Vec3, Vec3> Surface::derivatives(Vec2 parameters) const
{
    const auto along = [&](Vec2 unit, double t, double first, double last, double span) {
        const double step = 1e-5 * (std::isfinite(last - first) ? last - first : 100);
        const double before = span > 0 ? step : std::clamp(t - first, 0.0, step);
        const double after = span > 0 ? step : std::clamp(last - t, 0.0, step);
        return (at(parameters + unit * after) - at(parameters - unit * before)) / (before + after);
    };
    return {along({1, 0}, parameters.x, domain.min.x, domain.max.x, period.x),
            along({0, 1}, parameters.y, domain.min.y, domain.max.y, period.y)};
}

Vec3 Surface::normal(Vec2 parameters) const
{
    const auto [du, dv] = derivatives(parameters);
    return cross(du, dv);
}

Surface readSurface(const Instance& surface, const Scope& scope, int depth)
{
    checkNesting(surface, depth);
    if (surface.is("IfcBSplineSurface"))
        return splineSurface(readNet(surface, scope.units));
    if (surface.is("IfcBoundedSurface"))
        return readSurface(surface["BasisSurface"].instance(), scope, depth + 1);
    Surface unplaced = readUnplacedSurface(surface, scope);
    return moved(std::move(unplaced), readFrame(surface["Position"], scope.units));
}

Curve readSweptCurve(const Instance& surface, const Scope& scope)
{
    const Instance profile = surface["SweptCurve"].instance();
    if (profile.is("IfcCircleProfileDef")) {
        const double radius = readSize(profile, "Radius", scope.units);
        const Piece circle{Piece::Kind::Conic, {}, {radius, 0, 0}, {0, radius, 0}, 0, 2 * pi, 2 * pi};
        return transformed({{circle}, 0, true}, readFrame(profile["Position"], scope.units));
    }
    return readCurve((profile.is("IfcArbitraryClosedProfileDef") ? profile["OuterCurve"] : profile["Curve"]).instance(),
                     scope);
}

} // namespace gusset::ifc_reader
