#include "app/kernel/curves.h"

#include "app/kernel/pieces.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <GeomConvert_CompCurveToBSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <Geom_Plane.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>

namespace gusset::kernel {
namespace {

/// Each knot once, with its multiplicity.
struct DistinctKnots {
    explicit DistinctKnots(const Knots& knots) : degree(static_cast<int>(knots.degree))
    {
        for (const double knot : knots.values) {
            if (values_.empty() || knot > values_.back()) {
                values_.push_back(knot);
                repeats_.push_back(0);
            }
            ++repeats_.back();
        }
        poles = static_cast<int>(knots.values.size()) - degree - 1;
    }

    NCollection_Array1<double> values() const { return arrayOf(values_); }
    NCollection_Array1<int> repeats() const { return arrayOf(repeats_); }

    int degree;
    int poles = 0;

private:
    std::vector<double> values_;
    std::vector<int> repeats_;
};

Handle(Geom_Curve) splineCurveOf(const Spline& spline)
{
    const DistinctKnots knots(spline.knots);
    NCollection_Array1<gp_Pnt> poles(1, knots.poles);
    for (int i = 0; i < knots.poles; ++i)
        poles(i + 1) = toPoint(spline.points.at(i));
    return new Geom_BSplineCurve(poles, arrayOf(spline.weights), knots.values(), knots.repeats(), knots.degree);
}

Handle(Geom_Surface) splineSurfaceOf(const SplineNet& net)
{
    const DistinctKnots u(net.u);
    const DistinctKnots v(net.v);
    NCollection_Array2<gp_Pnt> poles(1, u.poles, 1, v.poles);
    NCollection_Array2<double> weights(1, u.poles, 1, v.poles);
    std::size_t next = 0;
    for (int row = 1; row <= u.poles; ++row)
        for (int column = 1; column <= v.poles; ++column, ++next) {
            poles(row, column) = toPoint(net.points.at(next));
            weights(row, column) = net.weights.at(next);
        }
    return new Geom_BSplineSurface(poles, weights, u.values(), v.values(), u.repeats(), v.repeats(), u.degree,
                                   v.degree);
}

Handle(Geom_Curve) generatorOf(const Trace& trace)
{
    if (trace.size() == 1) {
        const CurveSpan& span = trace.front();
        const bool isRing = span.kind == CurveSpan::Kind::Conic && std::abs(span.to - span.from) > 2 * pi - 1e-9;
        return isRing ? curveOf(span)->BasisCurve() : Handle(Geom_Curve)(curveOf(span));
    }
    GeomConvert_CompCurveToBSplineCurve joined(curveOf(trace.at(0)));
    for (const CurveSpan& span : std::span(trace).subspan(1))
        if (!joined.Add(curveOf(span), 0.1, true))
            throw Error(tr("the curve of one of its surfaces has a gap"));
    return joined.BSplineCurve();
}

/// Only on a true cone does OpenCASCADE know of the apex. Null unless the surface is one.
Handle(Geom_Surface) coneOf(const CurvedSurface& surface)
{
    const CurveSpan& line = surface.generator.at(0);
    if (surface.generator.size() > 1 || line.kind != CurveSpan::Kind::Line)
        return {};
    const Vec3 middle = pointOf(line, (line.from + line.to) / 2) - surface.axisPoint;
    const Vec3 way = normalized(line.u) * (line.to < line.from ? -1 : 1);
    const Transform frame = frameKeepingZ(surface.axisPoint, surface.axis, middle);
    const double rise = dot(way, frame.z);
    const double spread = dot(way, frame.x);
    if (std::min(std::abs(rise), std::abs(spread)) < 1e-6 || std::abs(dot(way, frame.y)) > 1e-9)
        return {};
    const gp_Ax3 axes(toPoint(frame.point({0, 0, dot(middle, frame.z)})), toDirection(frame.z), toDirection(frame.x));
    Handle(Geom_Surface) cone = new Geom_ConicalSurface(axes, std::atan(spread / rise), dot(middle, frame.x));
    if (rise < 0)
        cone->VReverse();
    return cone;
}

Handle(Geom_Surface) unplacedSurfaceOf(const CurvedSurface& surface)
{
    using Kind = CurvedSurface::Kind;
    switch (surface.kind) {
    case Kind::Plane:
        return new Geom_Plane(gp_Ax3());
    case Kind::Cylinder:
        return new Geom_CylindricalSurface(gp_Ax3(), surface.radius);
    case Kind::Cone:
        return new Geom_ConicalSurface(gp_Ax3(), surface.secondSize, surface.radius);
    case Kind::Sphere:
        return new Geom_SphericalSurface(gp_Ax3(), surface.radius);
    case Kind::Torus:
        return new Geom_ToroidalSurface(gp_Ax3(), surface.radius, surface.secondSize);
    case Kind::Extruded:
        return new Geom_SurfaceOfLinearExtrusion(generatorOf(surface.generator), toDirection(surface.axis));
    case Kind::Revolved:
        return new Geom_SurfaceOfRevolution(generatorOf(surface.generator),
                                            {toPoint(surface.axisPoint), toDirection(surface.axis)});
    case Kind::Spline:
        break;
    }
    return splineSurfaceOf(surface.net);
}

gp_Trsf placementOf(const Transform& frame)
{
    gp_Trsf placement;
    placement.SetDisplacement(gp_Ax3(), gp_Ax3(toPoint(frame.origin), toDirection(frame.z), toDirection(frame.x)));
    return placement;
}

} // namespace

Handle(Geom_TrimmedCurve) curveOf(const CurveSpan& span)
{
    Handle(Geom_Curve) curve;
    double scale = 1;
    double shift = 0;
    if (span.kind == CurveSpan::Kind::Spline) {
        curve = splineCurveOf(span.spline);
    } else if (span.kind == CurveSpan::Kind::Line) {
        curve = new Geom_Line(toPoint(span.origin), toDirection(span.u));
        scale = norm(span.u);
    } else {
        // OpenCASCADE's ellipses start on their long axis.
        const bool isTall = norm(span.v) > norm(span.u) + pointTolerance / 10;
        const gp_Ax2 axes(toPoint(span.origin), toDirection(cross(span.u, span.v)),
                          toDirection(isTall ? span.v : span.u));
        const auto [least, most] = std::minmax({norm(span.u), norm(span.v)});
        curve = most - least <= pointTolerance / 10 ? Handle(Geom_Curve)(new Geom_Circle(axes, most))
                                                    : new Geom_Ellipse(axes, most, least);
        shift = isTall ? -pi / 2 : 0;
    }
    const auto [first, last] = std::minmax({span.from * scale + shift, span.to * scale + shift});
    Handle(Geom_TrimmedCurve) trimmed = new Geom_TrimmedCurve(curve, first, last);
    if (span.to < span.from)
        trimmed->Reverse();
    return trimmed;
}

Handle(Geom_Surface) surfaceOf(const CurvedSurface& surface, bool mayWrapRound)
{
    Handle(Geom_Surface) made = surface.kind == CurvedSurface::Kind::Revolved ? coneOf(surface) : nullptr;
    if (made.IsNull())
        made = unplacedSurfaceOf(surface);
    if (const auto spline = Handle(Geom_BSplineSurface)::DownCast(made); mayWrapRound && !spline.IsNull()) {
        if (spline->IsUClosed())
            spline->SetUPeriodic();
        if (spline->IsVClosed())
            spline->SetVPeriodic();
    }
    made->Transform(placementOf(surface.position));
    return made;
}

Handle(Geom_Surface) wholeSurfaceOf(const CurvedSurface& surface)
{
    if (surface.kind <= CurvedSurface::Kind::Cone)
        throw Error(tr("one of its faces has no bounds"));
    Handle(Geom_Surface) made = unplacedSurfaceOf(surface);
    made->Transform(placementOf(surface.position));
    if (surface.kind != CurvedSurface::Kind::Extruded)
        return made;
    return new Geom_RectangularTrimmedSurface(made, 0.0, norm(surface.axis), false);
}

} // namespace gusset::kernel
