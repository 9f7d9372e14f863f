#include "tests/plugins/ifc/mapping/written.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

using step::Instance;

constexpr Placement2 mirror{.mirrored = true};
const Profile plainBar = profileOf(Bar{200, 20}, "PL20X200");

Written writeBeam(const Profile& profile, const Options& options = {})
{
    return write(modelOf({beam("B1", profile, 1000)}), options);
}

Written writeBody(Recipe recipe, const Options& options = {})
{
    Part part = beam("B1", plainBar, 1);
    part.body = makeShape(std::move(recipe));
    return write(modelOf({part}), options);
}

std::string bodyType(const Written& ifc)
{
    return representationOf(ifc.only("IfcBeam"))["RepresentationType"].text();
}

/// Where a point of a parameterized profile's own drawing lies in the part, at the start of the extrusion.
Vec3 inPart(const Written& ifc, const Instance& profile, Vec2 point)
{
    return (frameOf(ifc.only("IfcExtrudedAreaSolid")["Position"]) * frameOf(profile["Position"]))
        .point({point.x, point.y, 0});
}

/// A cube of 100 mm.
Faces cube()
{
    Faces faces{
        .faces = {{{0, 2, 3, 1}}, {{4, 5, 7, 6}}, {{0, 1, 5, 4}}, {{2, 6, 7, 3}}, {{0, 4, 6, 2}}, {{1, 3, 7, 5}}}};
    for (int i = 0; i < 8; ++i)
        faces.points.push_back(Box3{{0, 0, 0}, {100, 100, 100}}.corner(i));
    return faces;
}

/// Of all faces in the file; positive where they face outwards.
double facetedVolume(const Written& ifc)
{
    double volume = 0;
    for (const Instance& loop : ifc.all("IfcPolyLoop")) {
        std::vector<Vec3> points;
        for (const step::Value point : loop["Polygon"])
            points.push_back(vectorOf(point));
        for (std::size_t i = 2; i < points.size(); ++i)
            volume += dot(points[0], cross(points[i - 1], points[i])) / 6;
    }
    return volume;
}

Model drilledBar()
{
    Part part = beam("B1", plainBar, 1000);
    part.features = {hole(100, 22), hole(300, 26)};
    return modelOf({part});
}

TEST(Profiles, KeepTheirSizesInTheFilesUnit)
{
    const Written ifc = writeBeam(profileOf(ISection{304.8, 101.6, 6.35, 12.7, 7.62}, "W12"), {{"units", "inch"}});
    const Instance profile = ifc.only("IfcIShapeProfileDef");
    EXPECT_EQ(profile["ProfileName"].text(), "W12");
    EXPECT_EQ(profile["OverallDepth"].real(), 12);
    EXPECT_EQ(profile["OverallWidth"].real(), 4);
    EXPECT_EQ(profile["WebThickness"].real(), 0.25);
    EXPECT_EQ(profile["FlangeThickness"].real(), 0.5);
    EXPECT_EQ(profile["FilletRadius"].real(), 0.3);
}

TEST(Profiles, ASlopedIIsAnOutlineUntilIfc4)
{
    const Profile sloped = profileOf(ISection{200, 90, 7.5, 8, 7.5, 4.5, 0.139}, "IPN200");
    const Written old = writeBeam(sloped);
    EXPECT_EQ(old.only("IfcArbitraryClosedProfileDef")["ProfileName"].text(), "IPN200");
    EXPECT_EQ(old.count("IfcTrimmedCurve"), 8) << "four roots and four toes";
    EXPECT_EQ(old.reported("ifc.profile-outlined"), 1);
    EXPECT_EQ(writeBeam(sloped, {{"schema", "ifc4"}}).only("IfcIShapeProfileDef")["FlangeSlope"].real(), 0.139);
}

TEST(Profiles, ThatImportersMisreadAreOutlines)
{
    for (const Section& section :
         {Section(Zed{200, 70, 8, 10}), Section(AsymmetricISection{300, 10, {100, 10}, {200, 10}}),
          Section(LippedChannel{200, 80, 4, 24, 5})}) {
        const Written ifc = writeBeam(profileOf(section, "S"), {{"schema", "ifc4"}});
        EXPECT_EQ(ifc.only("IfcProfileDef").typeName(), "IfcArbitraryClosedProfileDef");
        EXPECT_EQ(ifc.reported("ifc.profile-misread"), 1);
    }
}

TEST(Profiles, ARadiusThatJustFitsKeepsToTheSchemasRule)
{
    for (const char* units : {"mm", "m", "inch", "foot"}) {
        const Written ifc = writeBeam(profileOf(ISection{300, 100.1, 7.1, 10, 46.5}), {{"units", units}});
        const Instance i = ifc.only("IfcIShapeProfileDef");
        EXPECT_LE(i["FilletRadius"].real(), (i["OverallWidth"].real() - i["WebThickness"].real()) / 2) << units;
    }
}

TEST(Profiles, AMirroredAngleIsExtrudedFromTheFarEnd)
{
    const Written ifc = writeBeam(profileOf(Angle{150, 100, 10}, "L150X100X10", mirror));
    const Instance angle = ifc.only("IfcLShapeProfileDef");
    EXPECT_EQ(angle["Depth"].real(), 150);
    EXPECT_EQ(inPart(ifc, angle, {-50, -75}), (Vec3{1000, 50, -75})) << "the heel";
    EXPECT_EQ(frameOf(ifc.only("IfcExtrudedAreaSolid")["Position"]).z, (Vec3{-1, 0, 0}));
    EXPECT_EQ(ifc.count("IfcDerivedProfileDef"), 0);
}

TEST(Profiles, AMirroredChannelIsTurned)
{
    const Written ifc = writeBeam(profileOf(Channel{200, 80, 6, 10}, "C", mirror));
    EXPECT_EQ(inPart(ifc, ifc.only("IfcUShapeProfileDef"), {-40, 0}), (Vec3{0, 40, 0})) << "the back of the web";
}

TEST(Profiles, OneOfTwoAnglesBackToBackHasItsLegsSwapped)
{
    const Angle angle{150, 100, 10};
    const Written ifc =
        writeBeam({"2L", {{angle, {.origin = {55, 0}}, "L"}, {angle, {.origin = {-55, 0}, .mirrored = true}, "L"}}});
    const auto angles = listOf(ifc.only("IfcCompositeProfileDef")["Profiles"]);
    ASSERT_EQ(angles.size(), 2);
    EXPECT_EQ(inPart(ifc, angles[0], {-50, -75}), (Vec3{0, 5, -75}));
    EXPECT_EQ(angles[1]["Depth"].real(), 100);
    EXPECT_EQ(inPart(ifc, angles[1], {-75, -50}), (Vec3{0, -5, -75})) << "the heel";
    EXPECT_EQ(inPart(ifc, angles[1], {75, -50}), (Vec3{0, -5, 75})) << "the toe of the long leg";
}

TEST(Profiles, Ifc2x2PlacesThemByTheirCentroid)
{
    struct Case {
        Section section;
        step::Name entity;
        Vec2 centroid;
    };
    // Each is a sum of rectangles, measured from the centre of the box.
    const std::vector<Case> cases{
        {Angle{150, 100, 10}, "IfcLShapeProfileDef", {(1500 * -45 + 900 * 5) / 2400.0, 900 * -70 / 2400.0}},
        {Channel{200, 80, 10, 10}, "IfcUShapeProfileDef", {(2000 * -35 + 1400 * 5) / 3400.0, 0}},
        {Tee{100, 120, 10, 10}, "IfcTShapeProfileDef", {0, (1200 * 45 + 900 * -5) / 2100.0}},
        {LippedChannel{200, 80, 4, 24}, "IfcCShapeProfileDef", {(800 * -38 + 608 * 2 + 160 * 38) / 1568.0, 0}},
        {ISection{300, 150, 10, 10}, "IfcIShapeProfileDef", {}},
        {Tube{200, 100, 10}, "IfcRectangleHollowProfileDef", {}},
        {Pipe{50, 5}, "IfcCircleHollowProfileDef", {}}};
    for (const Case& c : cases) {
        const Profile profile = profileOf(c.section, "S", {.origin = {7, 9}});
        const Written old = writeBeam(profile, {{"schema", "ifc2x2"}});
        const Vec3 origin = frameOf(old.only(c.entity)["Position"]).origin;
        EXPECT_NEAR(origin.x, 7 + c.centroid.x, 1e-5) << c.entity.text();
        EXPECT_NEAR(origin.y, 9 + c.centroid.y, 1e-5) << c.entity.text();
        EXPECT_EQ(frameOf(writeBeam(profile).only(c.entity)["Position"]).origin, (Vec3{7, 9, 0})) << c.entity.text();
    }
}

TEST(Profiles, Ifc2xCentresItsOwnAndOutlinesTheRest)
{
    const Options ifc2x{{"schema", "ifc2x"}};
    for (const Section& section : {Section(ISection{300, 150, 10, 10}), Section(Bar{50, 20}), Section(Round{10})}) {
        const Written ifc = writeBeam(profileOf(section, "S", {.origin = {7, 9}}), ifc2x);
        EXPECT_EQ(frameOf(ifc.only("IfcProfileDef")["Position"]).origin, (Vec3{7, 9, 0}));
    }
    const Written ifc = writeBeam(profileOf(Angle{150, 100, 10}, "L", mirror), ifc2x);
    const auto points = listOf(ifc.only("IfcPolyline")["Points"]);
    EXPECT_EQ(points.size(), 7);
    EXPECT_EQ(points.front(), points.back());
    for (const char* corner : {"((50.,-75.))", "((50.,75.))", "((40.,-65.))", "((-50.,-75.))"})
        EXPECT_TRUE(std::ranges::any_of(points, [&](const Instance& point) {
            return point.rawText().find(corner) != std::string_view::npos;
        })) << corner;
}

TEST(Profiles, AnOutlinedPipeIsTwoCircles)
{
    const Written ifc = writeBeam(profileOf(Pipe{50, 5}), {{"shapes", "arbitrary"}});
    const Instance profile = ifc.only("IfcArbitraryProfileDefWithVoids");
    EXPECT_EQ(profile["OuterCurve"].instance()["Radius"].real(), 50);
    EXPECT_EQ(listOf(profile["InnerCurves"]).at(0)["Radius"].real(), 45);
}

TEST(Solids, ASweptProfileHasItsXAlongTheNormalOfThePlane)
{
    // The profile's x starts along Y, so its depth stands along Z: square to the plane of the path.
    const Written ifc = writeBody(Sweep{plainBar, {{{0, 0, 0}}, {{1000, 0, 0}}, {{2000, 500, 0}}}, {0, 1, 0}});
    const Instance solid = ifc.only("IfcSurfaceCurveSweptAreaSolid");
    EXPECT_EQ(std::abs(frameOf(solid["ReferenceSurface"].instance()["Position"]).z.z), 1);
    EXPECT_EQ(std::abs(frameOf(solid["SweptArea"].instance()["Position"]).y.x), 1);
    EXPECT_EQ(solid["EndParam"].real(), 2);
    EXPECT_EQ(bodyType(ifc), "AdvancedSweptSolid");
}

TEST(Solids, AnArcInAPathKeepsItsRadius)
{
    const double half = 1000 / std::sqrt(2.0);
    const Written ifc = writeBody(Sweep{plainBar, {{{1000, 0, 0}}, {{0, 1000, 0}, Vec3{half, half, 0}}}});
    EXPECT_NEAR(ifc.only("IfcCircle")["Radius"].real(), 1000, 1e-5);
    EXPECT_NEAR(ifc.only("IfcSurfaceCurveSweptAreaSolid")["EndParam"].real(), pi / 2, 1e-9);
}

TEST(Solids, ATaperedPartIsABrep)
{
    const Written ifc =
        writeBody(Loft{{{profileOf(Bar{200, 20}), {}}, {profileOf(Bar{100, 20}), {.origin = {0, 0, 1000}}}}});
    EXPECT_EQ(bodyType(ifc), "Brep");
    EXPECT_NEAR(facetedVolume(ifc), 150 * 20 * 1000, 1e-3);
    EXPECT_EQ(ifc.reported("ifc.shape-faceted"), 1);
}

TEST(Solids, MirroredFacesStillFaceOutwards)
{
    const Written ifc = writeBody(Compound{{{makeShape(cube()), {.x = {-2, 0, 0}}}}});
    EXPECT_EQ(ifc.count("IfcFacetedBrep"), 1);
    EXPECT_NEAR(facetedVolume(ifc), 2e6, 1e-6);
}

TEST(Solids, AFaceThatReachesItsHoleAlongASlitKeepsItsArea)
{
    Faces washer{.faces = {{{8, 9, 10, 11, 8, 12, 13, 14, 15, 12}}, {{4, 7, 6, 5, 4, 0, 3, 2, 1, 0}}}};
    for (const double z : {0, 10})
        for (const Vec2 at : {Vec2{0, 0}, {100, 0}, {100, 100}, {0, 100}, {40, 40}, {40, 60}, {60, 60}, {60, 40}})
            washer.points.push_back({at.x, at.y, z});
    for (std::uint32_t from = 0; from < 8; ++from) {
        const std::uint32_t to = from % 4 == 3 ? from - 3 : from + 1;
        washer.faces.push_back({{from, to, to + 8, from + 8}});
    }
    EXPECT_NEAR(facetedVolume(writeBody(washer)), (100 * 100 - 20 * 20) * 10, 1e-6);
}

TEST(Solids, FacesThatDoNotCloseAreASurface)
{
    Faces open = cube();
    open.faces.pop_back();
    const Written ifc = writeBody(open);
    EXPECT_EQ(bodyType(ifc), "SurfaceModel");
    EXPECT_EQ(ifc.count("IfcFacetedBrep"), 0);

    const Written mixed =
        writeBody(Compound{{{makeShape(open)}, {makeShape(cube()), {.origin = {200, 0, 0}}}}}, {{"schema", "ifc4"}});
    EXPECT_EQ(bodyType(mixed), "SurfaceModel");
    EXPECT_EQ(mixed.count("IfcClosedShell"), 1);
}

TEST(Solids, AHalfSpaceClips)
{
    const Shape bar = beam("", plainBar, 1000).body;
    const Boolean clipped{.base = bar, .tools = {makeShape(HalfSpace{{900, 0, 0}, {1, 0, 0}})}};
    const Written ifc = writeBody(clipped);
    EXPECT_EQ(bodyType(ifc), "Clipping");
    EXPECT_EQ(ifc.only("IfcHalfSpaceSolid")["AgreementFlag"].logical(), false);
    EXPECT_EQ(frameOf(ifc.only("IfcPlane")["Position"]).z, (Vec3{1, 0, 0}));
    EXPECT_EQ(bodyType(writeBody(Compound{{{makeShape(clipped)}, {makeShape(cube())}}})), "SolidModel");
}

TEST(Solids, AnImpossibleBodyKeepsItsPart)
{
    const Written ifc = write(modelOf({beam("B1", plainBar, 0), beam("B2", plainBar, 1000)}));
    EXPECT_FALSE(ifc.named("IfcBeam", "B1")["Representation"]);
    EXPECT_TRUE(ifc.named("IfcBeam", "B2")["Representation"]);
    EXPECT_EQ(ifc.reported("ifc.bad-body"), 1);
}

TEST(Solids, APartWithoutABodyIsItsAxis)
{
    Part part{{.name = "B1"}, "Beam"};
    part.axis = lineShape({}, {1000, 0, 0});
    for (const std::string& schema : allSchemas) {
        const Written ifc = write(modelOf({part}), {{"schema", schema}});
        EXPECT_EQ(representationOf(ifc.only("IfcBeam"))["RepresentationIdentifier"].text(), "Axis");
        EXPECT_EQ(ifc.only("IfcPolyline")["Points"].size(), 2);
    }
}

/// Every kind of section, plain and mirrored, and every kind of solid, plain, turned and mirrored.
Model everyShape()
{
    const std::vector<Section> sections{ISection{300, 150, 8, 12, 10},
                                        ISection{200, 90, 7.5, 8, 7.5, 4.5, 0.139},
                                        AsymmetricISection{300, 10, {200, 15, 8}, {100, 10, 6}},
                                        Channel{200, 75, 8.5, 11.5, 11.5, 6, 0.08},
                                        Tee{100, 120, 10, 12, 8, 4, 0.02, 2, 0.02},
                                        Angle{150, 100, 10, 12, 6},
                                        Angle{100, 100, 12, 12, 4, 0.03},
                                        Zed{200, 70, 8, 10, 6, 3},
                                        LippedChannel{200, 80, 4, 24, 5},
                                        Bar{100, 40, 8},
                                        Tube{200, 100, 8, 16, 8},
                                        Round{30},
                                        Pipe{50, 5}};
    std::vector<Part> parts;
    const auto add = [&](const Shape& body) {
        Part& part = parts.emplace_back(Part{{.name = "P" + toText(parts.size())}, "Member"});
        part.placement.origin.y = 3000.0 * static_cast<double>(parts.size());
        part.body = body;
    };
    for (const Section& section : sections)
        for (const bool mirrored : {false, true})
            add(beam("", profileOf(section, "S", {{30, -20}, {0.8, 0.6}, mirrored}), 500).body);

    const Profile angle = profileOf(Angle{150, 100, 10}, "L", {.origin = {30, -20}, .mirrored = true});
    const Shape prism = makeShape(Extrusion{angle, acrossPartAxis, 500, {0.36, 0.48, 0.8}});
    const HalfSpace bounded{{0, 0, 20}, {0, 0, 1}, Station{profileOf(Bar{400, 100}), {.origin = {200, 100, 0}}}};
    const std::vector<Recipe> recipes{
        prism->recipe,
        Revolution{angle, acrossPartAxis, {800, 0, 0}, {0, 1, 0}, 0.8},
        Sweep{angle, {{{0, 0, 0}}, {{600, 0, 0}}, {{1100, 0, 300}}}, {0, 0.6, 0.8}},
        Sweep{angle, {{{0, -300, 0}}, {{0, 0, 0}}, {{1000, 1000, 0}, Vec3{200, 600, 0}}}},
        Sweep{angle, {{{0, 0, 0}}, {{600, 0, 0}}, {{1100, 300, 0}}, {{1500, 600, 300}}}},
        Loft{{{profileOf(Bar{200, 20}), {}}, {profileOf(Bar{100, 30}), {.origin = {0, 50, 500}}}}},
        Boolean{.base = beam("", angle, 500).body,
                .tools = {makeShape(HalfSpace{{400, 0, 0}, {0.8, 0, 0.6}}), makeShape(bounded)}},
        Compound{{{prism}, {makeShape(cube()), {.origin = {-200, 0, 0}}}}}};
    for (const Recipe& recipe : recipes)
        for (const Transform& move : {Transform(), rotation({0.6, 0, 0.8}, 1), Transform{.y = {0, -1, 0}}})
            add(makeShape(Compound{{{makeShape(recipe), move}}}));
    return modelOf(std::move(parts));
}

TEST(Solids, OfEveryKindReadBackEqual)
{
    for (const std::string& schema : allSchemas)
        EXPECT_EQ(differencesAfterWriting(everyShape(), {{"schema", schema}}), "") << schema;
    EXPECT_EQ(differencesAfterWriting(everyShape(), {{"shapes", "arbitrary"}, {"units", "inch"}}), "");
}

TEST(Cutouts, AreOpeningsWithTheirSizes)
{
    const Written ifc = write(drilledBar());
    EXPECT_EQ(bodyType(ifc), "SweptSolid");
    EXPECT_EQ(ifc.relationsOf(ifc.only("IfcBeam"), "IfcRelVoidsElement", "RelatingBuildingElement").size(), 2);
    const Instance opening = ifc.all("IfcOpeningElement").at(1);
    EXPECT_EQ(ifc.property(opening, "CIS2_Pset_Cutout", "Diameter").value()["NominalValue"].real(), 26);
    EXPECT_EQ(frameOf(listOf(representationOf(opening)["Items"]).at(0)["Position"]).origin, (Vec3{300, -500, 0}));
    EXPECT_EQ(ifc.adapted.value().parts[0].features.size(), 2);
}

TEST(Cutouts, AsBooleansLeaveTheirSizesOnThePart)
{
    for (const char* shapes : {"profile", "brep"}) {
        const Written ifc = write(drilledBar(), {{"cutouts", "boolean"}, {"shapes", shapes}});
        const Instance part = ifc.only("IfcBeam");
        EXPECT_EQ(bodyType(ifc), "CSG");
        EXPECT_EQ(ifc.count("IfcBooleanResult"), 2);
        EXPECT_EQ(ifc.count("IfcOpeningElement"), 0);
        EXPECT_EQ(ifc.property(part, "CIS2_Pset_Cutout", "Diameter").value()["NominalValue"].real(), 22);
        EXPECT_EQ(ifc.property(part, "CIS2_Pset_Cutout_2", "Diameter").value()["NominalValue"].real(), 26);
    }
}

TEST(Cutouts, AsABrepAreAlreadyCut)
{
    const Written ifc = write(drilledBar(), {{"cutouts", "brep"}});
    const double holes = pi * (11 * 11 + 13 * 13) * 20;
    // A polygon of 24 sides has 98.9 % of its circle's area.
    EXPECT_NEAR(facetedVolume(ifc), 200 * 20 * 1000 - holes, 0.012 * holes);
    EXPECT_EQ(ifc.count("IfcOpeningElement"), 0);
}

TEST(Cutouts, ThatLeaveNothingFallBackToOpenings)
{
    Model model = drilledBar();
    model.parts[0].features = {hole(500, 2000)};
    const Written ifc = write(model, {{"cutouts", "brep"}});
    EXPECT_EQ(bodyType(ifc), "SweptSolid");
    EXPECT_EQ(ifc.count("IfcOpeningElement"), 1);
    EXPECT_EQ(ifc.reported("ifc.cuts-as-openings"), 1);
}

TEST(Cutouts, AreLeftOutOnRequest)
{
    const Written ifc = write(drilledBar(), {{"cutouts", "none"}});
    EXPECT_TRUE(ifc.adapted.value().parts[0].features.empty());
    EXPECT_EQ(ifc.count("IfcExtrudedAreaSolid"), 1);
    EXPECT_EQ(ifc.reported("ifc.cutouts-left-out"), 1);
}

} // namespace
} // namespace gusset::test
