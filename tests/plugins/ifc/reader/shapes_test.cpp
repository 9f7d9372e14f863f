#include "core/geometry/plane/outline.h"
#include "tests/plugins/ifc/reader/inline_ifc.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

const Dialect ifc2x3{"IFC2X3"};
const Dialect inDegrees{.units = "IfcSIUnit(*,.LENGTHUNIT.,.MILLI.,.METRE.),IfcConversionBasedUnit($,.PLANEANGLEUNIT.,"
                                 "'degree',IfcMeasureWithUnit(IfcPlaneAngleMeasure(0.017453292519943295),"
                                 "IfcSIUnit(*,.PLANEANGLEUNIT.,$,.RADIAN.)))"};

std::string extruded(const std::string& profile)
{
    return "IfcExtrudedAreaSolid(" + profile + ",AT(0,0,0),D(0,0,1),1000)";
}

Profile profileRead(const std::string& profile, const Dialect& dialect = {})
{
    const OpenedFile file = openIfc(beam(extruded(profile)), dialect);
    const auto* extrusion = file.model->parts.at(0).body.as<Extrusion>();
    if (!extrusion)
        throw std::runtime_error(file.report.entries().at(0).message());
    return extrusion->profile;
}

double areaWithin(const std::string& curve, const Dialect& dialect = {})
{
    return areaOf(profileRead("IfcArbitraryClosedProfileDef(.AREA.,$," + curve + ")", dialect));
}

std::string composite(const std::vector<std::string>& curves)
{
    std::vector<std::string> segments;
    for (const std::string& curve : curves)
        segments.push_back("IfcCompositeCurveSegment(.CONTINUOUS.,.T.," + curve + ")");
    return "IfcCompositeCurve((" + join(segments, ",") + "),.F.)";
}

/// What a fillet adds to a square corner.
double fillet(double radius)
{
    return radius * radius * (1 - pi / 4);
}

TEST(IfcProfiles, ParameterizedOnesHaveTheirAreas)
{
    const std::vector<std::pair<std::string, double>> profiles{
        {"IfcRectangleProfileDef(.AREA.,$,$,100,50)", 5000},
        {"IfcRoundedRectangleProfileDef(.AREA.,$,$,100,50,10)", 5000 - 4 * fillet(10)},
        {"IfcRectangleHollowProfileDef(.AREA.,$,$,100,50,5,4,9)", 5000 - 90 * 40 - 4 * fillet(9) + 4 * fillet(4)},
        {"IfcCircleProfileDef(.AREA.,$,$,30)", pi * 900},
        {"IfcCircleHollowProfileDef(.AREA.,$,$,30,5)", pi * (900 - 625)},
        {"IfcEllipseProfileDef(.AREA.,$,$,60,20)", pi * 60 * 20},
        {"IfcTrapeziumProfileDef(.AREA.,$,$,100,40,50,80)", 70 * 50},
        {"IfcIShapeProfileDef(.AREA.,$,$,100,200,6,10,12,3,$)", 2000 + 180 * 6 + 4 * fillet(12) - 4 * fillet(3)},
        {"IfcAsymmetricIShapeProfileDef(.AREA.,$,$,150,200,6,12,8,100,10,5,$,$,$,$)",
         1800 + 1000 + 178 * 6 + 2 * fillet(8) + 2 * fillet(5)},
        {"IfcUShapeProfileDef(.AREA.,$,$,200,80,6,10,12,3,$)", 1600 + 180 * 6 + 2 * fillet(12) - 2 * fillet(3)},
        {"IfcLShapeProfileDef(.AREA.,$,$,100,$,10,12,3,$)", 1900 + fillet(12) - 2 * fillet(3)},
        {"IfcTShapeProfileDef(.AREA.,$,$,100,80,6,10,8,3,2,$,$)", 800 + 540 + 2 * (fillet(8) - fillet(3) - fillet(2))},
        {"IfcZShapeProfileDef(.AREA.,$,$,200,80,6,10,12,3)", 1600 + 180 * 6 + 2 * fillet(12) - 2 * fillet(3)},
        {"IfcCShapeProfileDef(.AREA.,$,$,200,80,4,20,$)", 200 * 80 - 192 * 72 - 160 * 4},
    };
    for (const auto& [profile, area] : profiles)
        EXPECT_NEAR(areaOf(profileRead(profile)), area, 0.05) << profile;
}

TEST(IfcProfiles, KeepTheirParametersAndSlopes)
{
    const Profile profile =
        profileRead("IfcUShapeProfileDef(.AREA.,'UPN200',AT(5,7),200,75,8.5,11.5,11.5,6,4.5)", inDegrees);
    const auto& channel = std::get<Channel>(profile.sections.at(0).section);
    EXPECT_EQ(profile.name, "UPN200");
    EXPECT_EQ(channel.width, 75);
    EXPECT_NEAR(channel.slope, 4.5 * pi / 180, 1e-12);
    EXPECT_EQ(profile.sections[0].placement.origin, (Vec2{5, 7}));
}

TEST(IfcProfiles, OfIfc2x3AloneAreRead)
{
    EXPECT_NEAR(
        areaOf(profileRead("IfcAsymmetricIShapeProfileDef(.AREA.,$,AT(0,0),150,200,6,12,$,100,10,$,$)", ifc2x3)),
        1800 + 1000 + 178 * 6, 1e-6);
    // The head, its taper, the web, and the base's taper and foot.
    EXPECT_NEAR(areaOf(profileRead("IfcCraneRailFShapeProfileDef(.AREA.,$,AT(0,0),80,100,$,40,30,60,10,20,$)", ifc2x3)),
                100 * 30 + 80 * 10 + 60 * 20 + 80 * 10 + 100 * 10, 1e-6);
}

TEST(IfcProfiles, ACraneRailsRadiusIsReportedAsLeftOut)
{
    const auto codesFor = [](const std::string& radius) {
        const std::string rail =
            "IfcCraneRailFShapeProfileDef(.AREA.,$,AT(0,0),80,100," + radius + ",40,30,60,10,20,$)";
        return codesOf(openIfc(beam(extruded(rail)), ifc2x3));
    };
    EXPECT_EQ(codesFor("5"), "ifc.profile.rail-radius");
    EXPECT_EQ(codesFor("$"), "");
}

TEST(IfcProfiles, StandOnTheirCentroidInIfc2x2AndOnTheirBoxLater)
{
    // A 100 × 10 leg and a 50 × 10 one: 1000 mm² at (5, 50) and 500 mm² at (35, 5) from the heel.
    const std::string angle = "IfcLShapeProfileDef(.AREA.,$,AT(0,0),100,60,10,$,$,$,15,35)";
    EXPECT_LT(norm(boundsOf(profileRead(angle, {"IFC2X2_FINAL"})).min - Vec2{-15, -35}), 1e-9);
    EXPECT_LT(norm(boundsOf(profileRead(angle, ifc2x3)).min - Vec2{-30, -50}), 1e-9);
}

TEST(IfcProfiles, AreMirroredTurnedScaledAndCombined)
{
    const std::string angle = "IfcLShapeProfileDef(.AREA.,$,$,100,60,10,$,$,$)";
    const auto derived = [&](const std::string& change) {
        return profileRead("IfcDerivedProfileDef(.AREA.,$," + angle + ",IfcCartesianTransformationOperator2D" + change +
                           ",$)");
    };
    // The plain angle's centroid is at (-15, -15).
    EXPECT_LT(norm(centroidOf(profileRead("IfcMirroredProfileDef(.AREA.,$," + angle + ",*,$)")) - Vec2{15, -15}), 1e-9);
    EXPECT_LT(norm(centroidOf(derived("(D(1,0),D(0,-1),P(100,0),$)")) - Vec2{85, 15}), 1e-9);
    EXPECT_LT(norm(centroidOf(derived("(D(0,1),$,P(0,0),$)")) - Vec2{15, -15}), 1e-9);
    EXPECT_TRUE(std::holds_alternative<Angle>(derived("(D(-1,0),D(0,1),P(0,0),1)").sections.at(0).section));
    EXPECT_NEAR(areaOf(derived("nonUniform($,$,P(0,0),2,3)")), 6 * 1500, 1e-6);
    EXPECT_NEAR(areaOf(profileRead("IfcCompositeProfileDef(.AREA.,$,(" + angle +
                                   ",IfcCircleProfileDef(.AREA.,$,AT(200,0),10)),$)")),
                1500 + 100 * pi, 1e-6);
}

TEST(IfcProfiles, HaveVoidsAndCentreLines)
{
    EXPECT_NEAR(
        areaOf(profileRead("IfcArbitraryProfileDefWithVoids(.AREA.,$,IfcPolyline((P(0,0),P(0,50),P(80,50),P(80,0),"
                           "P(0,0))),(IfcCircle(AT(20,20),10)))")),
        4000 - 100 * pi, 1e-6);
    EXPECT_NEAR(areaOf(profileRead("IfcCenterLineProfileDef(.AREA.,$,IfcPolyline((P(0,100),P(0,0),P(60,0))),8)")),
                160 * 8, 1e-6);
}

TEST(IfcCurves, AreTrimmedByPointsAndByParametersInTheUnitOfAngle)
{
    const auto quadrant = [](const std::string& trims) {
        return composite({"IfcTrimmedCurve(IfcCircle(AT(0,0),100)," + trims + ")", "IfcPolyline((P(0,100),P(0,0)))",
                          "IfcTrimmedCurve(IfcLine(P(0,0),IfcVector(D(1,0),50)),(IfcParameterValue(0)),"
                          "(IfcParameterValue(2)),.T.,.PARAMETER.)"});
    };
    const std::string byDegrees = quadrant("(IfcParameterValue(0)),(IfcParameterValue(90)),.T.,.PARAMETER.");
    EXPECT_NEAR(areaWithin(quadrant("(P(100,0)),(P(0,100)),.T.,.CARTESIAN.")), 2500 * pi, 1e-6);
    EXPECT_NEAR(areaWithin(quadrant("(P(100,0)),(P(0,100)),.F.,.CARTESIAN.")), 7500 * pi, 1e-6);
    EXPECT_NEAR(
        areaWithin(quadrant("(IfcParameterValue(6.28318530718)),(IfcParameterValue(1.57079632679)),.T.,.PARAMETER.")),
        2500 * pi, 1e-4);
    EXPECT_NEAR(areaWithin(byDegrees, inDegrees), 2500 * pi, 1e-6);
    EXPECT_NEAR(areaWithin(byDegrees), 2500 * pi, 1e-6);
    EXPECT_EQ(codesOf(openIfc(beam(extruded("IfcArbitraryClosedProfileDef(.AREA.,$," + byDegrees + ")")))),
              "ifc.unit.degrees");
}

TEST(IfcCurves, OfEveryKindEncloseTheirAreas)
{
    EXPECT_NEAR(areaWithin("IfcIndexedPolyCurve(IfcCartesianPointList2D(((0,0),(100,0),(150,50),(100,100),(0,100))),"
                           "(IfcLineIndex((1,2)),IfcArcIndex((2,3,4)),IfcLineIndex((4,5,1))),$)"),
                10000 + 1250 * pi, 1e-6);
    EXPECT_NEAR(areaWithin("IfcEllipse(AT(0,0),200,100)") / (20000 * pi), 1, 1e-3);
    // A parabola encloses two thirds of the rectangle about it.
    EXPECT_NEAR(areaWithin("IfcBSplineCurveWithKnots(2,(P(0,0),P(150,600),P(300,0)),.UNSPECIFIED.,.F.,.F.,(3,3),(0,1),"
                           ".UNSPECIFIED.)") /
                    60000,
                1, 1e-3);
    EXPECT_NEAR(areaWithin("IfcBezierCurve(2,(P(0,0),P(150,600),P(300,0)),.UNSPECIFIED.,.F.,.F.)", ifc2x3) / 60000, 1,
                1e-3);
    EXPECT_NEAR(areaWithin("IfcRationalBSplineCurveWithKnots(2,(P(100,0),P(100,100),P(0,100),P(-100,100),P(-100,0)),"
                           ".UNSPECIFIED.,.F.,.F.,(3,2,3),(0,1,2),.UNSPECIFIED.,(1,0.70710678,1,0.70710678,1))") /
                    (5000 * pi),
                1, 1e-3);
}

TEST(IfcCurves, SegmentsThatRunTheWrongWayAreTurned)
{
    EXPECT_NEAR(areaWithin(composite({"IfcPolyline((P(100,0),P(0,0)))", "IfcPolyline((P(100,0),P(100,50)))",
                                      "IfcPolyline((P(0,0),P(0,50),P(100,50)))"})),
                5000, 1e-6);
}

const std::string flat = "IfcRectangleProfileDef(.AREA.,$,AT(0,0),40,10)";
const std::string quarterCircle =
    "IfcTrimmedCurve(IfcCircle(AT(0,0,0),1000),(P(1000,0,0)),(P(0,1000,0)),.T.,.CARTESIAN.)";

TEST(IfcSolids, ExtrusionsAreObliqueOrTapered)
{
    const Measured oblique = measureBody("IfcExtrudedAreaSolid(" + flat + ",AT(0,0,0),D(3,0,4),500)");
    EXPECT_NEAR(oblique.volume, 400 * 400, 1e-3);
    EXPECT_LT(distance(oblique.box, {-20, -5, 0}, {320, 5, 400}), 1e-6);
    EXPECT_NEAR(
        measureBody("IfcExtrudedAreaSolidTapered(" + flat + ",$,D(0,0,1),300,IfcRectangleProfileDef(.AREA.,$,$,80,20))")
            .volume,
        100 * (400 + 800 + 1600), 1e-3);
}

TEST(IfcSolids, RevolutionsFollowPappus)
{
    const std::string axis = "IfcAxis1Placement(P(-500,0,0),D(0,1,0))";
    const Measured quarter = measureBody("IfcRevolvedAreaSolid(" + flat + ",$," + axis + ",90)", inDegrees);
    EXPECT_NEAR(quarter.volume, 400 * 500 * pi / 2, 1);
    EXPECT_LT(distance(quarter.box, {-500, -5, -520}, {20, 5, 0}), 0.01);
    EXPECT_NEAR(measureBody("IfcRevolvedAreaSolidTapered(" + flat + ",$," + axis +
                                ",90,IfcRectangleProfileDef(.AREA.,$,$,40,30))",
                            inDegrees)
                        .volume /
                    (800 * 500 * pi / 2),
                1, 1e-3);
}

TEST(IfcSolids, SweepsTurnTheProfilesXToTheReference)
{
    for (const std::string& solid :
         {"IfcSurfaceCurveSweptAreaSolid(" + flat + ",$," + quarterCircle + ",$,$,IfcPlane(AT(0,0,0)))",
          "IfcFixedReferenceSweptAreaSolid(" + flat + ",$," + quarterCircle + ",$,$,D(0,0,1))"}) {
        const Measured swept = measureBody(solid);
        EXPECT_NEAR(swept.volume, 400 * 1000 * pi / 2, 1);
        EXPECT_LT(distance(swept.box, {0, 0, -20}, {1005, 1005, 20}), 0.01);
    }
    // The normal of this surface points away from the circle's centre, and the profile lies outside of it.
    const Measured radial = measureBody(
        "IfcSurfaceCurveSweptAreaSolid(IfcRectangleProfileDef(.AREA.,$,AT(20,0),40,10),AT(0,0,100)," + quarterCircle +
        ",$,$,IfcSurfaceOfLinearExtrusion(IfcArbitraryOpenProfileDef(.CURVE.,$," + quarterCircle + "),$,D(0,0,1),1))");
    EXPECT_LT(distance(radial.box, {0, 0, 95}, {1040, 1040, 105}), 0.01);
}

TEST(IfcSolids, ASectionTwistsToKeepASlantingReference)
{
    const Measured swept =
        measureBody("IfcFixedReferenceSweptAreaSolid(" + flat + ",$," + quarterCircle + ",$,$,D(0,1,1))");
    // At the start the wide side is upright; at the end it slants by 45°.
    EXPECT_NEAR(swept.box.max.z, std::hypot(20, 5), 0.05);
    EXPECT_NEAR(swept.box.max.y, 1000 + 25 / std::sqrt(2), 0.05);
}

TEST(IfcSolids, SweptDisksAreHollowCutShortOrRounded)
{
    const std::string bent = "IfcPolyline((P(0,0,0),P(1000,0,0),P(1000,500,0)))";
    const double disk = pi * 100;
    EXPECT_NEAR(measureBody("IfcSweptDiskSolid(" + bent + ",10,6,$,$)").volume, pi * 64 * 1500, 5);
    EXPECT_NEAR(measureBody("IfcSweptDiskSolid(" + bent + ",10,$,0.25,1.5)").volume, disk * 1000, 5);
    EXPECT_NEAR(measureBody("IfcSweptDiskSolidPolygonal(" + bent + ",10,$,$,$,100)").volume, disk * (1300 + 50 * pi),
                5);
    EXPECT_NEAR(measureBody("IfcSweptDiskSolid(IfcCircle(AT(0,0,0),200),10,$,0,180)", inDegrees).volume,
                disk * 200 * pi, 5);
    EXPECT_NEAR(measureBody("IfcFixedReferenceSweptAreaSolid(" + flat + ",$," + bent +
                                ",IfcLengthMeasure(100),IfcLengthMeasure(1200),D(0,0,1))",
                            {"IFC4X3_ADD2"})
                    .volume,
                400 * 1100, 1);

    const OpenedFile habit = openIfc(
        beam("IfcSweptDiskSolid(" + composite({bent, "IfcPolyline((P(1000,500,0),P(1000,500,200)))"}) + ",10,$,0,1)"));
    EXPECT_NEAR(measure(habit.model->parts.at(0)).volume, disk * 1700, 5);
    EXPECT_EQ(codesOf(habit), "ifc.sweep.range");
}

TEST(IfcSolids, ASectionedSpineJoinsItsSections)
{
    EXPECT_NEAR(measureBody("IfcSectionedSpine(" + composite({"IfcPolyline((P(0,0,0),P(0,0,500)))"}) + ",(" + flat +
                            ",IfcRectangleProfileDef(.AREA.,$,$,40,30)),(AT(0,0,0),AT(0,0,500)))")
                    .volume,
                800 * 500, 1e-3);
}

TEST(IfcSolids, PrimitivesStandWhereTheStandardPutsThem)
{
    struct Expected {
        const char* primitive;
        double volume;
        Box3 box;
    };
    for (const auto& [primitive, volume, box] :
         {Expected{"IfcBlock(AT(1,2,3),10,20,30)", 6000, {{1, 2, 3}, {11, 22, 33}}},
          {"IfcRectangularPyramid(AT(0,0,0),10,20,30)", 2000, {{0, 0, 0}, {10, 20, 30}}},
          {"IfcRightCircularCylinder(AT(0,0,0),30,10)", 3000 * pi, {{-10, -10, 0}, {10, 10, 30}}},
          {"IfcRightCircularCone(AT(0,0,0),30,10)", 1000 * pi, {{-10, -10, 0}, {10, 10, 30}}},
          {"IfcSphere(AT(0,0,5),30)", 36000 * pi, {{-30, -30, -25}, {30, 30, 35}}}}) {
        const Measured solid = measureBody("IfcCsgSolid(" + std::string(primitive) + ")");
        EXPECT_NEAR(solid.volume, volume, 0.1) << primitive;
        EXPECT_LT(distance(solid.box, box.min, box.max), 0.3) << primitive;
    }
}

TEST(IfcBooleans, UniteIntersectAndClip)
{
    const auto with = [](const std::string& operation, const std::string& tool) {
        return measureBody("IfcBooleanResult(." + operation + ".," + block(100, 100, 100) + "," + tool + ")").volume;
    };
    const std::string other = "IfcBlock(AT(50,0,0),100,100,100)";
    const std::string plane = "(IfcPlane(AT(0,0,30)),";
    EXPECT_NEAR(with("UNION", other), 1.5e6, 1e-3);
    EXPECT_NEAR(with("INTERSECTION", other), 0.5e6, 1e-3);
    EXPECT_NEAR(with("DIFFERENCE", "IfcHalfSpaceSolid" + plane + ".T.)"), 0.7e6, 1e-3);
    EXPECT_NEAR(with("INTERSECTION", "IfcHalfSpaceSolid" + plane + ".T.)"), 0.3e6, 1e-3);
    EXPECT_NEAR(with("DIFFERENCE", "IfcBoxedHalfSpace" + plane + ".F.,IfcBoundingBox(P(0,0,0),100,100,100))"), 0.3e6,
                1e-3);
    EXPECT_NEAR(with("DIFFERENCE", "IfcPolygonalBoundedHalfSpace" + plane +
                                       ".F.,AT(0,0,0),IfcPolyline((P(0,0),P(100,0),P(0,100),P(0,0))))"),
                1e6 - 5000 * 70, 1e-3);
}

TEST(IfcBooleans, ALongChainIsOneCut)
{
    std::string data = "#2=" + block(10, 10, 10) + ";";
    for (int i = 3; i < 5003; ++i)
        data += "#" + toText(i) + "=IfcBooleanResult(.DIFFERENCE.,#" + toText(i - 1) + ",IfcSphere(AT(0,0," +
                toText(i) + "),1));";
    const OpenedFile file = openIfc(data + beam("#5002"));
    ASSERT_TRUE(file.model->parts.at(0).body.as<Boolean>());
    EXPECT_EQ(file.model->parts[0].body.as<Boolean>()->tools.size(), 5000U);
}

/// The faces of a tetrahedron with three edges of this length along the axes from (at, at, at), facing out.
std::string tetrahedron(double at, double size)
{
    const auto point = [&](int x, int y, int z) {
        return "P(" + toText(at + x * size) + "," + toText(at + y * size) + "," + toText(at + z * size) + ")";
    };
    const auto face = [](const std::string& a, const std::string& b, const std::string& c, const char* sense) {
        return "IfcFace((IfcFaceOuterBound(IfcPolyLoop((" + a + "," + b + "," + c + "))," + sense + ")))";
    };
    const std::string o = point(0, 0, 0);
    const std::string x = point(1, 0, 0);
    const std::string y = point(0, 1, 0);
    const std::string z = point(0, 0, 1);
    return "((" + face(o, x, y, ".F.") + "," + face(o, x, z, ".T.") + "," + face(o, z, y, ".T.") + "," +
           face(x, y, z, ".T.") + "))";
}

TEST(IfcFaces, BrepsAndSurfaceModelsBoundTheirVolumes)
{
    const std::string large = tetrahedron(0, 60);
    EXPECT_NEAR(measureBody("IfcFacetedBrep(IfcClosedShell" + large + ")").volume, 36000, 1e-6);
    EXPECT_NEAR(
        measureBody("IfcFacetedBrepWithVoids(IfcClosedShell" + large + ",(IfcClosedShell" + tetrahedron(5, 6) + "))")
            .volume,
        36000 - 36, 1e-6);
    EXPECT_NEAR(measureBody("IfcShellBasedSurfaceModel((IfcOpenShell" + large + "))").volume, 36000, 1e-6);
    EXPECT_NEAR(measureBody("IfcFaceBasedSurfaceModel((IfcConnectedFaceSet" + large + ",IfcConnectedFaceSet" +
                            tetrahedron(100, 6) + "))")
                    .volume,
                36000 + 36, 1e-6);
}

TEST(IfcFaces, FaceSetsUseTheirIndices)
{
    EXPECT_NEAR(
        measureBody(
            "IfcTriangulatedFaceSet(IfcCartesianPointList3D(((9,9,9),(0,0,0),(60,0,0),(0,60,0),(0,0,60))),$,.T.,"
            "((1,3,2),(1,2,4),(1,4,3),(2,3,4)),(2,3,4,5))")
            .volume,
        36000, 1e-6);
    // A prism of right triangles with a like hole.
    EXPECT_NEAR(
        measureBody(
            "IfcPolygonalFaceSet(IfcCartesianPointList3D(((0,0,0),(60,0,0),(0,60,0),(0,0,5),(60,0,5),(0,60,5),"
            "(10,10,0),(20,10,0),(10,20,0),(10,10,5),(20,10,5),(10,20,5))),.T.,("
            "IfcIndexedPolygonalFaceWithVoids((1,3,2),((7,8,9))),IfcIndexedPolygonalFaceWithVoids((4,5,6),((10,11,12)))"
            ","
            "IfcIndexedPolygonalFace((1,2,5,4)),IfcIndexedPolygonalFace((2,3,6,5)),IfcIndexedPolygonalFace((3,1,4,6)),"
            "IfcIndexedPolygonalFace((8,7,10,11)),IfcIndexedPolygonalFace((9,8,11,12)),IfcIndexedPolygonalFace((7,9,12,"
            "10))),$)")
            .volume,
        (1800 - 50) * 5, 1e-6);
}

std::string mapped(const std::string& items, const std::string& change)
{
    return "IfcMappedItem(IfcRepresentationMap(AT(0,0,0),IfcShapeRepresentation(#99999,'Body',$,(" + items +
           "))),IfcCartesianTransformationOperator3D" + change + ")";
}

TEST(IfcMappedItems, NestScaleAndMirror)
{
    const Measured item = measureBody(mapped(mapped(block(10, 20, 30), "nonUniform($,$,P(5,0,0),2,$,3,1)"),
                                             "(D(1,0,0),D(0,-1,0),P(0,0,100),$,D(0,0,1))"));
    EXPECT_NEAR(item.volume, 6 * 6000, 1e-6);
    EXPECT_LT(distance(item.box, {5, -60, 100}, {25, 0, 130}), 1e-6);
}

TEST(IfcMappedItems, ThatMoveNothingAreTheShapeItself)
{
    const auto bodyOf = [](const std::string& item) { return openIfc(beam(item)).model->parts.at(0).body; };
    EXPECT_TRUE(bodyOf(mapped(block(1, 2, 3), "($,$,P(0,0,0),$,$)")) == bodyOf(block(1, 2, 3)));
}

// Advanced B-reps. #10 and #11 are circles of radius 100 about the z axis, at heights 0 and 300; #12 joins them.

const std::string rims = "#20=IfcVertexPoint(P(100,0,0)); #21=IfcVertexPoint(P(100,0,300));"
                         "#10=IfcEdgeCurve(#20,#20,IfcCircle(AT(0,0,0),100),.T.);"
                         "#11=IfcEdgeCurve(#21,#21,IfcCircle(AT(0,0,300),100),.T.);"
                         "#12=IfcEdgeCurve(#20,#21,IfcLine(P(100,0,0),IfcVector(D(0,0,1),1)),.T.);";

/// Each bound lists the numbers of its edges, negative for one that is used backwards.
std::string face(const std::string& surface, const std::vector<std::vector<int>>& bounds, bool sameSense = true)
{
    std::vector<std::string> loops;
    for (const std::vector<int>& bound : bounds) {
        std::vector<std::string> edges;
        for (const int edge : bound)
            edges.push_back("IfcOrientedEdge(*,*,#" + toText(std::abs(edge)) + (edge > 0 ? ",.T.)" : ",.F.)"));
        loops.push_back("IfcFaceBound(IfcEdgeLoop((" + join(edges, ",") + ")),.T.)");
    }
    return "IfcAdvancedFace((" + join(loops, ",") + ")," + surface + (sameSense ? ",.T.)" : ",.F.)");
}

const std::string base = face("IfcPlane(AT(0,0,0))", {{-10}}, false);
const std::string lid = face("IfcPlane(AT(0,0,300))", {{11}});

/// The volume as a share of the true one. An open shell has none.
double share(const std::vector<std::string>& faces, double volume, const std::string& edges = "")
{
    const OpenedFile file = openIfc(rims + edges + beam("IfcAdvancedBrep(IfcClosedShell((" + join(faces, ",") + ")))"));
    EXPECT_FALSE(file.model->parts.at(0).isIncomplete) << file.report.entries().at(0).message();
    return measure(file.model->parts[0]).volume / volume;
}

std::string revolved(const std::string& curve)
{
    return "IfcSurfaceOfRevolution(IfcArbitraryOpenProfileDef(.CURVE.,$," + curve +
           "),IfcAxis2Placement3D(P(0,0,0),D(0,-1,0),D(1,0,0)),IfcAxis1Placement(P(0,0,0),D(0,1,0)))";
}

TEST(IfcAdvancedBreps, CylindersCloseWithOrWithoutASeamOnAnyKindOfSurface)
{
    std::vector<std::string> rows;
    std::vector<std::string> weights;
    for (const char* xy :
         {"100,0", "100,100", "0,100", "-100,100", "-100,0", "-100,-100", "0,-100", "100,-100", "100,0"}) {
        weights.emplace_back(rows.size() % 2 == 0 ? "(1,1)" : "(0.7071067812,0.7071067812)");
        rows.push_back("(P(" + std::string(xy) + ",0),P(" + xy + ",300))");
    }
    for (const std::string& surface :
         {std::string("IfcCylindricalSurface(AT(0,0,0),100)"), revolved("IfcPolyline((P(100,0),P(100,300)))"),
          std::string("IfcSurfaceOfLinearExtrusion(IfcArbitraryClosedProfileDef(.CURVE.,$,IfcCircle(AT(0,0),100)),$,D("
                      "0,0,1),300)"),
          "IfcRationalBSplineSurfaceWithKnots(2,1,(" + join(rows, ",") +
              "),.UNSPECIFIED.,.T.,.F.,.F.,(3,2,2,2,3),(2,2),"
              "(0,1,2,3,4),(0,1),.UNSPECIFIED.,(" +
              join(weights, ",") + "))"}) {
        EXPECT_NEAR(share({base, lid, face(surface, {{10}, {-11}})}, 3e6 * pi), 1, 1e-3) << surface;
        EXPECT_NEAR(share({base, lid, face(surface, {{10, 12, -11, -12}})}, 3e6 * pi), 1, 1e-3) << surface;
        EXPECT_NEAR(share({base, lid, face(surface, {{10}, {-11}}, false)}, 3e6 * pi), 1, 1e-3) << surface;
    }
}

TEST(IfcAdvancedBreps, ConesAndSpheresCloseAtTheirPoles)
{
    const std::string cone = revolved("IfcPolyline((P(100,0),P(0,300)))");
    const std::string toApex =
        "#13=IfcEdgeCurve(#20,IfcVertexPoint(P(0,0,300)),IfcPolyline((P(100,0,0),P(0,0,300))),.T.);";
    EXPECT_NEAR(share({base, face(cone, {{10}})}, 1e6 * pi), 1, 2e-3);
    EXPECT_NEAR(share({base, face(cone, {{10, 13, -13}})}, 1e6 * pi, toApex), 1, 2e-3);

    const std::string sphere = "IfcSphericalSurface(AT(0,0,0),100)";
    const std::string meridian = "#13=IfcEdgeCurve(IfcVertexPoint(P(0,0,-100)),IfcVertexPoint(P(0,0,100)),"
                                 "IfcCircle(IfcAxis2Placement3D(P(0,0,0),D(0,-1,0),D(1,0,0)),100),.T.);";
    const double ball = 4e6 * pi / 3;
    EXPECT_NEAR(share({base, face(sphere, {{10}})}, ball / 2), 1, 3e-3);
    EXPECT_NEAR(
        share({base, face("IfcSphericalSurface(IfcAxis2Placement3D(P(0,0,0),D(0,1,0),$),100)", {{10}})}, ball / 2), 1,
        3e-3);
    EXPECT_NEAR(share({face(sphere, {{13, -13}})}, ball, meridian), 1, 3e-3);
    EXPECT_NEAR(share({"IfcAdvancedFace((IfcFaceBound(IfcVertexLoop(#20),.T.))," + sphere + ",.T.)"}, ball), 1, 3e-3);
}

TEST(IfcAdvancedBreps, ABendIsAQuarterOfATorus)
{
    // It rises from circle #10 and turns towards -x, about the line x = -400, z = 0.
    const std::string torus = "IfcToroidalSurface(IfcAxis2Placement3D(P(-400,0,0),D(0,-1,0),D(1,0,0)),400,100)";
    const std::string end = "IfcAxis2Placement3D(P(-400,0,400),D(-1,0,0),D(0,0,1))";
    const std::string edge =
        "#22=IfcVertexPoint(P(-400,0,500)); #13=IfcEdgeCurve(#22,#22,IfcCircle(" + end + ",100),.T.);";
    const double whole = 1e4 * pi * 800 * pi;
    EXPECT_NEAR(share({base, face("IfcPlane(" + end + ")", {{13}}), face(torus, {{10}, {-13}})}, whole / 4, edge), 1,
                3e-3);
    EXPECT_NEAR(share({"IfcAdvancedFace((IfcFaceBound(IfcVertexLoop(#20),.T.))," + torus + ",.T.)"}, whole), 1, 3e-3);
}

TEST(IfcAdvancedBreps, ACurvedFaceKeepsItsHoles)
{
    // A window in the cylinder's wall, across the place where its seam would be, and the face that fills it.
    const std::string window = "#30=IfcVertexPoint(P(80,-60,100)); #31=IfcVertexPoint(P(80,60,100));"
                               "#32=IfcVertexPoint(P(80,60,200)); #33=IfcVertexPoint(P(80,-60,200));"
                               "#13=IfcEdgeCurve(#30,#31,IfcCircle(AT(0,0,100),100),.T.); #14=IfcEdge(#31,#32);"
                               "#15=IfcEdgeCurve(#32,#33,IfcCircle(AT(0,0,200),100),.F.); #16=IfcEdge(#33,#30);";
    const std::string wall = "IfcCylindricalSurface(AT(0,0,0),100)";
    EXPECT_NEAR(share({base, lid, face(wall, {{10}, {-11}, {-16, -15, -14, -13}}), face(wall, {{13, 14, 15, 16}})},
                      3e6 * pi, window),
                1, 1e-3);
}

TEST(IfcRepairs, AGapInACurveIsBridgedAndReported)
{
    const std::string bottom = "IfcPolyline((P(0,0),P(100,0)))";
    const std::string right = "IfcPolyline((P(100,0),P(100,50)))";
    const std::string top = "IfcPolyline((P(100,50),P(0,50)))";
    const std::string shortTop = "IfcPolyline((P(90,50),P(0,50),P(0,10)))";
    for (const std::string& curve :
         {composite({bottom, right, top}), composite({bottom, right, shortTop, "IfcPolyline((P(0,10),P(0,0)))"})}) {
        const OpenedFile file = openIfc(beam(extruded("IfcArbitraryClosedProfileDef(.AREA.,$," + curve + ")")));
        EXPECT_NEAR(measure(file.model->parts.at(0)).volume, 100 * 50 * 1000, 1e-3);
        EXPECT_EQ(codesOf(file), "ifc.curve.gap");
    }
}

TEST(IfcRepairs, AFilletThatDoesNotFitIsReducedAndReported)
{
    const OpenedFile file = openIfc(beam(extruded("IfcRoundedRectangleProfileDef(.AREA.,$,$,100,50,40)")));
    EXPECT_NEAR(measure(file.model->parts.at(0)).volume, (5000 - 4 * fillet(25)) * 1000, 1);
    EXPECT_EQ(codesOf(file), "ifc.profile.radius");
}

TEST(IfcRepairs, NoTurnIsGuessedForAPlacementWithParallelAxes)
{
    const OpenedFile file = openIfc(beam("IfcBlock(IfcAxis2Placement3D(P(0,0,0),D(0,1,0),D(0,-2,0)),10,20,30)"));
    EXPECT_TRUE(file.model->parts.at(0).isIncomplete);
    EXPECT_EQ(codesOf(file), "ifc.body.unreadable");
}

} // namespace
} // namespace gusset::test
