#include "plugins/ifc/reader/curves.h"

#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

constexpr std::size_t maxPieces = 200'000;
constexpr std::size_t maxCurves = 1'000'000;

std::vector<Vec3> readPoints(const Value& list, const Units& units)
{
    std::vector<Vec3> points;
    for (const Value point : list)
        points.push_back(units.point(point));
    return points;
}

Curve readLine(const Instance& line, const Units& units)
{
    const Instance vector = line["Dir"].instance();
    const Vec3 step = readDirection(vector["Orientation"]) * units.length(vector["Magnitude"]);
    // Trims by points need a direction even where the vector has no length.
    return {{{.origin = units.point(line["Pnt"]), .u = norm(step) > 0 ? step : readDirection(vector["Orientation"])}},
            0,
            true};
}

Curve readConic(const Instance& conic, const Units& units)
{
    const Transform frame = readFrame(conic["Position"], units);
    const bool isCircle = conic.is("IfcCircle");
    const double first = isCircle ? readSize(conic, "Radius", units) : readSize(conic, "SemiAxis1", units);
    const double second = isCircle ? first : readSize(conic, "SemiAxis2", units);
    return {
        {{Segment::Kind::Conic, frame.origin, frame.x * first, frame.y * second, 0, 2 * pi, 2 * pi / units.radians()}},
        0,
        true};
}

Curve readIndexedCurve(const Instance& curve, const Units& units)
{
    const std::vector<Vec3> points = units.points(curve["Points"]);
    if (curve["Segments"].size() == 0)
        return polyline(points);
    Curve result;
    for (const Value segment : curve["Segments"]) {
        std::vector<Vec3> own;
        for (const Value index : segment.untyped())
            own.push_back(points[readIndex(curve, index, points.size())]);
        if (Name::of(segment.typeName()) != Name("IfcArcIndex")) {
            const Curve lines = polyline(own);
            result.pieces.insert(result.pieces.end(), lines.pieces.begin(), lines.pieces.end());
        } else if (own.size() == 3) {
            result.pieces.push_back(arcPiece(own[0], own[1], own[2]));
        } else {
            reject(curve, tr("has an arc that is not given by three points"));
        }
    }
    return result;
}

/// IFC2x3's Bézier curves have no knots: they are a chain of spans, each with `degree` more points.
Knots bezierKnots(const Instance& curve, std::size_t pointCount)
{
    const auto degree = static_cast<std::size_t>(curve["Degree"].integer());
    if (degree < 1 || degree > Knots::maxDegree || pointCount <= degree || (pointCount - 1) % degree != 0)
        reject(curve, tr("has a degree that does not fit its control points"));
    Knots knots{degree, {0}};
    for (std::size_t span = 0; span * degree < pointCount; ++span)
        knots.values.insert(knots.values.end(), degree, static_cast<double>(span));
    knots.values.push_back(knots.values.back());
    return knots;
}

Curve readSpline(const Instance& curve, const Units& units)
{
    Spline spline{.points = readPoints(curve["ControlPointsList"], units)};
    const std::size_t count = spline.points.size();
    spline.knots = curve.is("IfcBSplineCurveWithKnots")
                       ? readKnots(curve, curve["Degree"], curve["KnotMultiplicities"], curve["Knots"], count)
                       : bezierKnots(curve, count);
    readWeights(curve, curve.find("WeightsData"), spline.weights);
    spline.weights.resize(count, 1);
    return splineCurve(std::move(spline));
}

struct Trim {
    std::optional<Vec3> point;
    std::optional<double> parameter;
};

Trim readTrim(const Instance& curve, const Value& list, const Units& units)
{
    Trim trim;
    for (const Value value : list) {
        if (value.kind() == Value::Kind::Reference)
            trim.point = units.point(value);
        else
            trim.parameter = value.real();
    }
    if (!trim.point && !trim.parameter)
        reject(curve, tr("has an empty trim"));
    if (trim.parameter && curve["MasterRepresentation"].isEnumeration("PARAMETER"))
        trim.point.reset();
    return trim;
}

Curve readTrimmedCurve(const Instance& curve, const Scope& scope, int depth)
{
    const Instance basisCurve = curve["BasisCurve"].instance();
    const Curve basis = readCurve(basisCurve, scope, depth + 1);
    const Trim first = readTrim(curve, curve["Trim1"], scope.units);
    const Trim second = readTrim(curve, curve["Trim2"], scope.units);
    const auto size = [](const Trim& trim) { return trim.point ? 0 : std::abs(*trim.parameter); };
    const double scale = basisCurve.is("IfcConic")
                             ? angleUnitFor(std::max(size(first), size(second)), scope) / scope.units.radians()
                             : 1;
    const auto parameter = [&](const Trim& trim) {
        return trim.point ? basis.parameterOf(*trim.point) : *trim.parameter * scale;
    };
    const double from = parameter(first);
    double to = parameter(second);
    // 2π with few digits must not wrap round to a sliver.
    if (basis.isClosed() && std::abs(std::abs(to - from) / basis.span() - 1) < 1e-5)
        to = from;
    return between(basis, from, to, agrees(curve["SenseAgreement"]));
}

double gapTo(Vec3 point, const Curve& curve)
{
    return std::min(norm(curve.firstPoint() - point), norm(curve.lastPoint() - point));
}

/// Whether a segment misses its neighbour at the end where it should meet it, and meets it at the other.
bool isTurned(double gap, double gapIfTurned)
{
    return gap > curveDeviation && gapIfTurned < gap / 100;
}

Curve readCompositeCurve(const Instance& curve, const Scope& scope, int depth)
{
    Curve whole;
    std::size_t count = 0;
    for (const Value reference : curve["Segments"]) {
        const Instance segment = reference.instance();
        if (!segment.is("IfcCompositeCurveSegment"))
            rejectKind(segment);
        Curve next = readCurve(segment["ParentCurve"].instance(), scope, depth + 1);
        if (!agrees(segment["SameSense"]))
            next = reversed(std::move(next));
        if (const Value length = segment.find("ParamLength"); length && next.span() > 0)
            for (const double scale = length.real() / next.span(); Segment & piece : next.pieces)
                piece.span *= scale;
        if (count == 1 && isTurned(gapTo(whole.lastPoint(), next), gapTo(whole.firstPoint(), next))) {
            whole = reversed(std::move(whole));
            scope.remarks.add(notices::turnedSegment);
        }
        if (count++ > 0 &&
            isTurned(norm(next.firstPoint() - whole.lastPoint()), norm(next.lastPoint() - whole.lastPoint()))) {
            next = reversed(std::move(next));
            scope.remarks.add(notices::turnedSegment);
        }
        if (count > 1 && norm(next.firstPoint() - whole.lastPoint()) > curveDeviation)
            scope.remarks.add(notices::curveGap);
        whole.pieces.insert(whole.pieces.end(), next.pieces.begin(), next.pieces.end());
        checkExpansion(curve, whole.pieces.size(), maxPieces);
    }
    return whole;
}

/// Of a single line or circle, as grids have them.
Curve readOffsetCurve(const Instance& curve, const Scope& scope, int depth)
{
    Curve basis = readCurve(curve["BasisCurve"].instance(), scope, depth + 1);
    Segment& piece = basis.pieces.front();
    if (basis.pieces.size() > 1 || !piece.isExact())
        rejectKind(curve);
    const Vec3 shift = cross({0, 0, 1}, piece.tangent(piece.from)) * scope.units.length(curve["Distance"]);
    if (piece.kind == Segment::Kind::Line) {
        piece.origin = piece.origin + shift;
    } else {
        const double scale = norm(piece.at(piece.from) + shift - piece.origin) / norm(piece.u);
        piece.u = piece.u * scale;
        piece.v = piece.v * scale;
    }
    return basis;
}

Curve readCurveOnPlane(const Instance& curve, const Scope& scope, int depth)
{
    const Instance plane = curve["BasisSurface"].instance("IfcPlane");
    return transformed(readCurve(curve["ReferenceCurve"].instance(), scope, depth + 1),
                       readFrame(plane["Position"], scope.units));
}

Curve readAnyCurve(const Instance& curve, const Scope& scope, int depth)
{
    if (curve.is("IfcPolyline"))
        return polyline(readPoints(curve["Points"], scope.units));
    if (curve.is("IfcIndexedPolyCurve"))
        return readIndexedCurve(curve, scope.units);
    if (curve.is("IfcTrimmedCurve"))
        return readTrimmedCurve(curve, scope, depth);
    if (curve.is("IfcCompositeCurve"))
        return readCompositeCurve(curve, scope, depth);
    if (curve.is("IfcConic"))
        return readConic(curve, scope.units);
    if (curve.is("IfcLine"))
        return readLine(curve, scope.units);
    if (curve.is("IfcBSplineCurve"))
        return readSpline(curve, scope.units);
    if (curve.is("IfcOffsetCurve2D"))
        return readOffsetCurve(curve, scope, depth);
    if (curve.is("IfcPcurve"))
        return readCurveOnPlane(curve, scope, depth);
    if (curve.is("IfcSurfaceCurve"))
        return readCurve(curve["Curve3D"].instance(), scope, depth + 1);
    if (curve.is("IfcEdge"))
        return readEdge(curve, scope, depth + 1);
    rejectKind(curve);
}

} // namespace

Curve readCurve(const Instance& curve, const Scope& scope, int depth)
{
    checkNesting(curve, depth);
    checkExpansion(curve, ++scope.curvesRead, maxCurves);
    Curve result = readAnyCurve(curve, scope, depth);
    if (result.pieces.empty())
        reject(curve, tr("has fewer than two points"));
    return result;
}

Curve readEdge(const Instance& edge, const Scope& scope, int depth)
{
    checkNesting(edge, depth);
    if (edge.is("IfcOrientedEdge")) {
        const Curve element = readEdge(edge["EdgeElement"].instance(), scope, depth + 1);
        return agrees(edge["Orientation"]) ? element : reversed(element);
    }
    const Vec3 from = scope.units.point(edge["EdgeStart"]);
    const Vec3 to = scope.units.point(edge["EdgeEnd"]);
    const Value geometry = edge.is("IfcSubedge") ? edge["ParentEdge"] : edge.find("EdgeGeometry");
    if (!geometry)
        return polyline({from, to});
    const Curve basis = readCurve(geometry.instance(), scope, depth + 1);
    if (basis.pieces.size() == 1 && basis.pieces.front().kind == Segment::Kind::Line)
        return polyline({from, to});
    return between(basis, basis.parameterOf(from), basis.parameterOf(to), agrees(edge.find("SameSense")));
}

Curve readGridAxis(const Instance& axis, const Units& units)
{
    Remarks aboutParts;
    const Curve curve = readCurve(axis["AxisCurve"].instance(), {units, aboutParts});
    return agrees(axis["SameSense"]) ? curve : reversed(curve);
}

Knots readKnots(const Instance& owner, const Value& degree, const Value& multiplicities, const Value& knots,
                std::size_t pointCount)
{
    Knots result{static_cast<std::size_t>(degree.integer())};
    bool fits = result.degree <= Knots::maxDegree && multiplicities.size() == knots.size();
    auto knot = knots.begin();
    for (const Value multiplicity : multiplicities) {
        const auto count = static_cast<std::size_t>(multiplicity.integer());
        fits = fits && count <= result.degree + 1;
        if (!fits)
            break;
        result.values.insert(result.values.end(), count, (*knot).real());
        ++knot;
    }
    if (!fits || !result.fit(pointCount))
        reject(owner, tr("has knots that do not fit its degree and its control points"));
    return result;
}

void readWeights(const Instance& owner, const Value& list, std::vector<double>& weights)
{
    for (const Value weight : list) {
        weights.push_back(weight.real());
        if (weights.back() <= 0)
            reject(owner, tr("has a weight that is not positive"));
    }
}

double readSize(const Instance& owner, Name attribute, const Units& units)
{
    const double size = units.length(owner[attribute]);
    if (size <= 0)
        reject(owner, tr("has a %1 that is not positive", attribute.text()));
    return size;
}

double angleUnitFor(double angle, const Scope& scope)
{
    if (scope.units.radians() != 1 || angle <= 4 * pi + 0.01)
        return scope.units.radians();
    scope.remarks.add(notices::degrees);
    return pi / 180;
}

std::size_t readIndex(const Instance& owner, const Value& index, std::size_t count)
{
    const auto position = static_cast<std::size_t>(index.integer()) - 1;
    if (position >= count)
        reject(owner, tr("has the index %1, but only %2 points", index.integer(), count));
    return position;
}

} // namespace gusset::ifc_reader
