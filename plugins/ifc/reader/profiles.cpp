#include "plugins/ifc/reader/profiles.h"

#include "core/geometry/plane/outline.h"
#include "core/sections/columns.h"
#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

constexpr std::size_t maxSections = 1000;

/// For a frame that neither scales nor leaves the XY plane.
Placement2 placementOf(const Transform& frame)
{
    const bool mirrors = cross(inPlane(frame.x), inPlane(frame.y)) < 0;
    return {inPlane(frame.origin), inPlane(mirrors ? -frame.x : frame.x), mirrors};
}

Loop readLoop(const Instance& curve, const Scope& scope)
{
    Loop loop = verticesOf(pathOf(readCurve(curve, scope)));
    if (norm(loop.back().point - loop.front().point) < curveDeviation)
        loop.pop_back();
    else if (curve.is("IfcCompositeCurve"))
        scope.remarks.add(notices::curveGap);
    const bool isEmpty = loop.size() < 2 || std::abs(signedArea(loop)) < samePoint * samePoint;
    if (isEmpty && loop.size() > 3 && crossesItself(loop))
        reject(curve, tr("encloses no area"));
    if (isEmpty)
        throw NoVolume(faultIn(curve, tr("encloses no area")), curve.source());
    return loop;
}

/// An arc that is scaled unevenly is part of an ellipse, for which many short arcs stand in.
Loop scaled(const Loop& loop, const Transform& scaling)
{
    const bool isEven = std::abs(norm(scaling.x) / norm(scaling.y) - 1) < 1e-9;
    const auto image = [&](Vec2 point) { return inPlane(scaling.point({point.x, point.y, 0})); };
    Loop result;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        if (loop[i].bulge == 0) {
            result.push_back({image(loop[i].point)});
            continue;
        }
        const Arc arc = arcOf(loop[i], loop[(i + 1) % loop.size()].point);
        const int count = isEven ? 1 : static_cast<int>(std::ceil(std::abs(arc.sweep) / (pi / 32) * (1 - 1e-9)));
        const auto at = [&](double step) {
            const double angle = arc.startAngle + arc.sweep * step / count;
            return image(arc.centre + Vec2{std::cos(angle), std::sin(angle)} * arc.radius);
        };
        for (int step = 0; step < count; ++step)
            result.push_back({at(step), bulgeThrough(at(step), at(step + 0.5), at(step + 1))});
    }
    return result;
}

void transform(PlacedSection& section, const Transform& change)
{
    if (std::abs(norm(change.x) - 1) < 1e-9 && std::abs(norm(change.y) - 1) < 1e-9) {
        section.placement = placementOf(change) * section.placement;
        return;
    }
    Region region = transformed(outlineOf(section.section), section.placement);
    for (Loop& hole : region.holes)
        hole = scaled(hole, change);
    section.section = makeRegion(scaled(region.outer, change), region.holes);
    section.placement = {};
}

/// The attributes of a parameterized profile. Those that a schema lacks are not given.
struct Sizes {
    const Instance& profile;
    const Units& units;

    double operator()(Name attribute) const { return readSize(profile, attribute, units); }
    double optional(Name attribute, double fallback = 0) const
    {
        const Value value = profile.find(attribute);
        return value ? units.length(value) : fallback;
    }
    double slope(Name attribute) const { return profile.find(attribute).realOr(0) * units.radians(); }
};

Section readAsymmetricI(const Sizes& size)
{
    // Before IFC4 it is an I shape whose own sizes are those of the bottom flange.
    const Flange bottom = size.profile.is("IfcIShapeProfileDef")
                              ? Flange{size("OverallWidth"), size("FlangeThickness"), size.optional("FilletRadius")}
                              : Flange{size("BottomFlangeWidth"), size("BottomFlangeThickness"),
                                       size.optional("BottomFlangeFilletRadius"),
                                       size.optional("BottomFlangeEdgeRadius"), size.slope("BottomFlangeSlope")};
    const Flange top{size("TopFlangeWidth"), size.optional("TopFlangeThickness", bottom.thickness),
                     size.optional("TopFlangeFilletRadius"), size.optional("TopFlangeEdgeRadius"),
                     size.slope("TopFlangeSlope")};
    return AsymmetricISection{size("OverallDepth"), size("WebThickness"), top, bottom};
}

Region readTrapezium(const Sizes& size)
{
    const double bottom = size("BottomXDim");
    const double top = size("TopXDim");
    const double offset = size.optional("TopXOffset");
    const double y = size("YDim") / 2;
    const double x = -(std::min(offset, 0.0) + std::max(bottom, offset + top)) / 2;
    return makeRegion({{{x, -y}}, {{x + bottom, -y}}, {{x + offset + top, y}}, {{x + offset, y}}});
}

Region readCraneRail(const Sizes& size, Remarks& remarks)
{
    if (size.optional("Radius") > 0)
        remarks.add(notices::railRadius);
    const double top = size("OverallHeight") / 2;
    const double head = size("HeadWidth") / 2;
    const double web = size("WebThickness") / 2;
    const double base = size.optional("BaseWidth2", 2 * head) / 2;
    Loop loop{{{base, -top}}, {{base, size("BaseDepth1") - top}}};
    if (size.profile.is("IfcCraneRailAShapeProfileDef"))
        loop.push_back({{size("BaseWidth4") / 2, size("BaseDepth3") - top}});
    loop.insert(loop.end(), {{{web, size("BaseDepth2") - top}},
                             {{web, top - size("HeadDepth2")}},
                             {{head, top - size("HeadDepth3")}},
                             {{head, top}}});
    for (std::size_t i = loop.size(); i-- > 0;)
        loop.push_back({{-loop[i].point.x, loop[i].point.y}});
    return makeRegion(std::move(loop));
}

/// Programs give a channel without lips a girth of zero.
Section readColdFormedChannel(const Sizes& size)
{
    const double wall = size("WallThickness");
    const double radius = size.optional("InternalFilletRadius");
    if (size.optional("Girth") > wall || radius == 0)
        return LippedChannel{size("Depth"), size("Width"), wall, std::max(size.optional("Girth"), wall), radius};
    const double x = size("Width") / 2;
    const double y = size("Depth") / 2;
    return makeRegion(roundedLoop({{{-x, -y}, radius + wall},
                                   {{x, -y}},
                                   {{x, wall - y}},
                                   {{wall - x, wall - y}, radius},
                                   {{wall - x, y - wall}, radius},
                                   {{x, y - wall}},
                                   {{x, y}},
                                   {{-x, y}, radius + wall}}));
}

Section readParameterized(const Instance& profile, const Scope& scope)
{
    const Sizes size{profile, scope.units};
    if (profile.is("IfcRectangleHollowProfileDef"))
        return Tube{size("YDim"), size("XDim"), size("WallThickness"), size.optional("OuterFilletRadius"),
                    size.optional("InnerFilletRadius")};
    if (profile.is("IfcRectangleProfileDef") || profile.is("IfcRoundedRectangleProfileDef"))
        return Bar{size("YDim"), size("XDim"), size.optional("RoundingRadius")};
    if (profile.is("IfcCircleHollowProfileDef") && size("WallThickness") != size("Radius"))
        return Pipe{size("Radius"), size("WallThickness")};
    if (profile.is("IfcCircleProfileDef"))
        return Round{size("Radius")};
    if (profile.is("IfcAsymmetricIShapeProfileDef"))
        return readAsymmetricI(size);
    if (profile.is("IfcIShapeProfileDef"))
        return ISection{size("OverallDepth"),     size("OverallWidth"),          size("WebThickness"),
                        size("FlangeThickness"),  size.optional("FilletRadius"), size.optional("FlangeEdgeRadius"),
                        size.slope("FlangeSlope")};
    if (profile.is("IfcUShapeProfileDef"))
        return Channel{size("Depth"),
                       size("FlangeWidth"),
                       size("WebThickness"),
                       size("FlangeThickness"),
                       size.optional("FilletRadius"),
                       size.optional("EdgeRadius"),
                       size.slope("FlangeSlope")};
    if (profile.is("IfcLShapeProfileDef"))
        return Angle{size("Depth"),
                     size.optional("Width", size("Depth")),
                     size("Thickness"),
                     size.optional("FilletRadius"),
                     size.optional("EdgeRadius"),
                     size.slope("LegSlope")};
    if (profile.is("IfcTShapeProfileDef"))
        return Tee{size("Depth"),
                   size("FlangeWidth"),
                   size("WebThickness"),
                   size("FlangeThickness"),
                   size.optional("FilletRadius"),
                   size.optional("FlangeEdgeRadius"),
                   size.slope("FlangeSlope"),
                   size.optional("WebEdgeRadius"),
                   size.slope("WebSlope")};
    if (profile.is("IfcZShapeProfileDef"))
        return Zed{size("Depth"),           size("FlangeWidth"),           size("WebThickness"),
                   size("FlangeThickness"), size.optional("FilletRadius"), size.optional("EdgeRadius")};
    if (profile.is("IfcCShapeProfileDef"))
        return readColdFormedChannel(size);
    if (profile.is("IfcEllipseProfileDef"))
        return makeRegion(scaled(circleLoop({}, 1), {{}, {size("SemiAxis1"), 0, 0}, {0, size("SemiAxis2"), 0}}));
    if (profile.is("IfcTrapeziumProfileDef"))
        return readTrapezium(size);
    if (profile.is("IfcCraneRailAShapeProfileDef") || profile.is("IfcCraneRailFShapeProfileDef"))
        return readCraneRail(size, scope.remarks);
    rejectKind(profile);
}

bool hasOversizeRadius(const Section& section)
{
    const auto isSame = [](double given, double fitted) { return std::abs(given - fitted) < 0.01; };
    return !std::ranges::equal(sections::dimensionsOf(section), sections::dimensionsOf(withFittingRadii(section)),
                               isSame);
}

PlacedSection readSection(const Instance& profile, const Scope& scope, bool placesByCentroid)
{
    if (profile.is("IfcArbitraryClosedProfileDef")) {
        std::vector<Loop> holes;
        for (const Value hole : profile.find("InnerCurves")) {
            try {
                holes.push_back(readLoop(hole.instance(), scope));
            } catch (const NoVolume& fault) {
                scope.remarks.add(notices::noVolume, fault.what());
            }
        }
        return {makeRegion(readLoop(profile["OuterCurve"].instance(), scope), std::move(holes))};
    }
    if (profile.is("IfcCenterLineProfileDef")) {
        const std::vector<Vertex> line = verticesOf(pathOf(readCurve(profile["Curve"].instance(), scope)));
        if (line.size() < 2)
            reject(profile, tr("has no length"));
        return {thickened(line, readSize(profile, "Thickness", scope.units))};
    }
    PlacedSection placed{readParameterized(profile, scope)};
    if (const auto fault = faultOf(placed.section))
        reject(profile, tr("is impossible: %1", *fault));
    if (hasOversizeRadius(placed.section))
        scope.remarks.add(notices::radiusReduced);
    placed.placement = placementOf(readFrame(profile["Position"], scope.units));
    if (placesByCentroid && (profile.find("CentreOfGravityInX") || profile.find("CentreOfGravityInY")))
        placed.placement = placed.placement * Placement2{-centroidOf(profileOf(placed.section))};
    return placed;
}

} // namespace

Profiles::Profiles(const step::File& file, const Units& units)
    : units_(units), placesByCentroid_(file.dictionary().name() == "IFC2X2_FINAL")
{
}

const Profiles::Read& Profiles::read(const Instance& profile, Remarks& remarks, int depth) const
{
    checkNesting(profile, depth);
    const Read& read = profiles_.get(profile, [&] { return make(profile, depth); });
    checkNesting(profile, depth + read.height);
    remarks.append(read.remarks);
    return read;
}

Profiles::Read Profiles::make(const Instance& profile, int depth) const
{
    Read made{{profile["ProfileName"].text()}};
    std::vector<PlacedSection>& sections = made.profile.sections;
    const auto include = [&](const Value& reference) {
        const Read& inner = read(reference.instance(), made.remarks, depth + 1);
        sections.insert(sections.end(), inner.profile.sections.begin(), inner.profile.sections.end());
        made.height = std::max(made.height, inner.height + 1);
        checkExpansion(profile, sections.size(), maxSections);
        return inner.profile.name;
    };
    if (profile.is("IfcCompositeProfileDef")) {
        for (const Value member : profile["Profiles"])
            include(member);
        if (sections.empty())
            reject(profile, tr("encloses no area"));
    } else if (profile.is("IfcDerivedProfileDef")) {
        if (const std::string name = include(profile["ParentProfile"]); made.profile.name.empty())
            made.profile.name = name;
        const Transform change = profile.is("IfcMirroredProfileDef")
                                     ? Transform{.x = {-1, 0, 0}}
                                     : readOperator(profile["Operator"].instance(), units_);
        for (PlacedSection& section : sections)
            transform(section, change);
    } else {
        sections.push_back(readSection(profile, {units_, made.remarks}, placesByCentroid_));
        sections.back().name = made.profile.name;
    }
    return made;
}

Region readRegion(const Instance& curve, const Scope& scope)
{
    return makeRegion(readLoop(curve, scope));
}

} // namespace gusset::ifc_reader
