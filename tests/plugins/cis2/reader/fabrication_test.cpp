#include "tests/plugins/cis2/reader/draft.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

/// A beam 1000 long about its centre line, to cut and drill.
class Cis2Beam : public testing::Test {
protected:
    Ref round(double radius) { return "FEATURE_VOLUME_HOLE_CIRCULAR(" + file.length(radius) + ")"; }
    Ref downFrom(Vec3 origin) { return file.axes(origin, {1, 0, 0}, {0, 0, -1}); }
    Ref intoWeb(double x) { return file.axes({x, -5, 0}, {0, 0, 1}, {0, 1, 0}); }
    static double removed(const Solid& solid) { return iArea * 1000 - solid.volume; }

    Draft file;
    Draft::Located beam = file.locate("B", file.member(file.iSection(), 1000));
};

TEST_F(Cis2Beam, ABlindHoleStopsAtItsDepth)
{
    file.cut(beam, file.hole(round(10), 12), downFrom({300, 50, 200}));
    EXPECT_NEAR(removed(file.read().solid("B")), pi * 100 * 12, 1);
}

TEST_F(Cis2Beam, AHoleWhoseOriginIsNearItsFaceGoesThrough)
{
    file.cut(beam, file.hole(round(10), 20), downFrom({300, 50, 199.2}));
    file.cut(beam, file.hole(round(10), 20), downFrom({600, 50, 200.8}));
    const Read read = file.read();
    EXPECT_NEAR(removed(read.solid("B")), 2 * pi * 100 * 20, 1);
    EXPECT_EQ(read.part("B").guess, "");
}

TEST_F(Cis2Beam, ABlindHoleLeavesEvenAThinSkin)
{
    file.cut(beam, file.hole(round(10), 18), downFrom({300, 50, 200}));
    const Read read = file.read();
    EXPECT_NEAR(removed(read.solid("B")), pi * 100 * 18, 1);
    EXPECT_EQ(read.part("B").guess, "");
}

TEST_F(Cis2Beam, ASkinThatIsOnlyRoundingIsDrilledAsAGuess)
{
    file.cut(beam, file.hole(round(10), 19.7), downFrom({300, 50, 200}));
    const Read read = file.read();
    EXPECT_NEAR(removed(read.solid("B")), pi * 100 * 20, 1);
    EXPECT_TRUE(read.reports("hole.through"));
    EXPECT_NE(read.part("B").guess, "");
}

TEST_F(Cis2Beam, ANegativeMitreKeepsItsNamedEdgeWithoutAWarning)
{
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_SKEWED_END(0,'',$,.TOP_EDGE.,.END_FACE.,.T.,%,%)",
                            file.degrees(-10), file.degrees(0)));
    const Read read = file.read();
    EXPECT_TRUE(read.solid("B").contains({995, 0, 198}));
    EXPECT_FALSE(read.solid("B").contains({995, 0, -198}));
    EXPECT_EQ(read.file.report.count(Severity::Assumed), 0U);
    EXPECT_EQ(read.part("B").guess, "");
}

TEST_F(Cis2Beam, ANotchThatIsNotOnTheOriginalFaceIsMeasuredFromTheSkewedOne)
{
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_NOTCH(0,'',$,.TOP_EDGE.,.START_FACE.,.F.,%,%,$)",
                            file.length(100), file.length(50)));
    EXPECT_EQ(file.read().part("B").guess, "") << "there is no other face";
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_SKEWED_END(0,'',$,.BOTTOM_EDGE.,.START_FACE.,.T.,%,%)",
                            file.degrees(20), file.degrees(0)));
    const Read read = file.read();
    const double end = 400 * std::tan(pi / 9) + 100;
    EXPECT_FALSE(read.solid("B").contains({end - 0.5, 0, 190}));
    EXPECT_TRUE(read.solid("B").contains({end + 0.5, 0, 190}));
    EXPECT_NE(read.part("B").guess, "");
}

TEST_F(Cis2Beam, AChamferOnASkewedEndHasItsSizesOnThatFace)
{
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_SKEWED_END(0,'',$,.TOP_EDGE.,.START_FACE.,.T.,%,%)",
                            file.degrees(20), file.degrees(0)));
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_CHAMFER(0,'',$,.TOP_EDGE.,.START_FACE.,.F.,%,%)", file.length(60),
                            file.length(15)));
    EXPECT_NEAR(removed(file.read().solid("B")), iArea * 200 * std::tan(pi / 9) + 60 * 15 / 2.0 * 180, 10);
}

TEST_F(Cis2Beam, AHoleWithoutATraceGoesThroughItsNumberOfWalls)
{
    file.cut(beam, file.hole(round(10) + "FEATURE_VOLUME_WITH_LIMIT(1)", 0), downFrom({200, 50, 200}));
    file.cut(beam, file.hole(round(10), 0), downFrom({400, 50, 200}));
    file.cut(beam, file.hole(round(10) + "FEATURE_VOLUME_WITH_DEPTH(" + file.length(5) + ")", 0),
             downFrom({600, 50, 200}));
    const Solid solid = file.read().solid("B");
    EXPECT_NEAR(removed(solid), pi * 100 * (20 + 40 + 5), 1);
    EXPECT_TRUE(solid.contains({200, 50, -190}));
    EXPECT_FALSE(solid.contains({400, 50, -190}));
}

TEST_F(Cis2Beam, SlotsLieAlongTheFeaturesY)
{
    file.cut(
        beam,
        file.hole("FEATURE_VOLUME_HOLE_SLOTTED(" + file.length(20) + "," + file.length(50) + ")", 10, {{}, {0, 0, 80}}),
        intoWeb(300));
    const Solid solid = file.read().solid("B");
    EXPECT_NEAR(removed(solid), 2 * (30 * 20 + pi * 100) * 10, 1);
    EXPECT_FALSE(solid.contains({323, 0, 80}));
    EXPECT_TRUE(solid.contains({300, 0, 92}));
}

TEST_F(Cis2Beam, ThousandsOfPartsKeepTheirOwnCutsAndAConventionIsSaidOnce)
{
    constexpr int count = 5000;
    const Ref definition = file.member(file.iSection(), 1000);
    const Ref slot = file.hole("FEATURE_VOLUME_HOLE_SLOTTED(" + file.length(20) + "," + file.length(50) + ")", 10);
    const auto stationOf = [](int i) { return 100.0 + i % 701; };
    for (int i = 0; i < count; ++i)
        file.cut(file.locate(std::to_string(i), definition), slot, intoWeb(stationOf(i)));
    const Read read = file.readFaulty();
    ASSERT_EQ(read.model().parts.size(), count + 1);
    for (const Part& part : read.model().parts) {
        ASSERT_EQ(part.features.size(), part.name == "B" ? 0 : 1);
        for (const Feature& feature : part.features)
            ASSERT_EQ(std::get<Holes>(feature.parameters).frame.origin.x, stationOf(std::stoi(part.name)));
    }
    EXPECT_EQ(read.entries("hole.axes").size(), 1);
}

TEST_F(Cis2Beam, ACurvedSlotAndAWebPenetration)
{
    file.cut(beam,
             file.hole("FEATURE_VOLUME_HOLE_SLOTTED(" + file.length(20) + "," + file.length(125) +
                           ")FEATURE_VOLUME_HOLE_SLOTTED_CURVED(" + file.length(100) + "," + file.degrees(60) + ")",
                       10),
             intoWeb(200));
    file.cut(beam,
             file.hole("FEATURE_VOLUME_HOLE_RECTANGULAR(" + file.length(300) + "," + file.length(150) + "," +
                           file.length(25) + ")",
                       10),
             intoWeb(700));
    const Solid solid = file.read().solid("B");
    EXPECT_NEAR(removed(solid), (100 * pi / 3 * 20 + pi * 100 + 300 * 150 - (4 - pi) * 625) * 10, 1);
    EXPECT_FALSE(solid.contains({845, 0, 0}));
}

TEST_F(Cis2Beam, ASkewInPlanCutsAWedge)
{
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_SKEWED_END(0,'',$,.TOP_EDGE.,.END_FACE.,.T.,%,%)",
                            file.degrees(10), file.degrees(20)));
    const Read read = file.read();
    // The section is symmetric, so the mean setback is that of its centre.
    EXPECT_NEAR(removed(read.solid("B")), iArea * (200 * std::tan(pi / 18) + 90 * std::tan(pi / 9)), 10);
    EXPECT_TRUE(read.solid("B").contains({995, 88, 198}));
    EXPECT_TRUE(read.reports("cutout.skew-in-plan"));
    EXPECT_NE(read.part("B").guess, "");
}

TEST_F(Cis2Beam, ACuttingPlaneTakesOffTheEnd)
{
    file.cut(beam,
             file.add("FEATURE_CUTTING_PLANE(0,'',$,%)", file.add("PLANE('',%)", file.axes({}, {2, 0, 1}, {0, 1, 0}))),
             file.axes({850, 0, 0}));
    const Solid solid = file.read().solid("B");
    EXPECT_NEAR(solid.volume, iArea * 850, 10);
    EXPECT_NEAR(solid.box.max.x, 950, 0.01);
}

TEST_F(Cis2Beam, EdgeChamfersRunAlongTheirEdges)
{
    file.cut(beam, file.add("FEATURE_EDGE_CHAMFER_STRAIGHT(0,'',$,.F.,%,%)", file.length(12), file.length(8)),
             file.axes({0, 90, 200}));
    file.cut(beam, file.add("FEATURE_EDGE_CHAMFER_ROUNDING(0,'',$,.F.,%)", file.length(10)), file.axes({0, -90, 200}));
    file.cut(beam, file.add("FEATURE_EDGE_CHAMFER_FILLET(0,'',$,.F.,%)", file.length(6)), file.axes({0, 90, -200}));
    const Solid solid = file.read().solid("B");
    EXPECT_NEAR(removed(solid), (48 + (1 - pi / 4) * 100 + pi * 9) * 1000, 1);
    EXPECT_FALSE(solid.contains({500, 80, 199.5}));
}

TEST_F(Cis2Beam, AFlangeNotchPastTheWebTakesTheFlangeAlone)
{
    file.cut(beam,
             file.add("FEATURE_VOLUME_PRISMATIC_FLANGE_NOTCH(0,'',$,.BOTTOM_EDGE.,.END_FACE.,.T.,.LEFT_HAND.,%,%,%)",
                      file.length(100), file.length(120), file.length(15)));
    EXPECT_NEAR(removed(file.read().solid("B")), (100 * 120 - (1 - pi / 4) * 225) * 20, 1);
}

TEST_F(Cis2Beam, AVolumeOfFacesIsCutWhereItIsPlaced)
{
    file.cut(beam, file.add("FEATURE_VOLUME_COMPLEX(0,'',$,%)", file.boxOfFaces({100, 40, 60})),
             file.axes({400, -20, 0}));
    EXPECT_NEAR(removed(file.read().solid("B")), 100 * 10 * 60, 1);
}

TEST_F(Cis2Beam, AHoleThatMissesIsReported)
{
    file.cut(beam, file.hole(round(10), 10, {{}, {0, -4000, 0}}), intoWeb(300));
    EXPECT_EQ(file.read().entries("hole.misses").at(0)->arguments, (std::vector<std::string>{"1", "2"}));
}

TEST_F(Cis2Beam, ANotchCannotTakeTheWholePart)
{
    file.cut(beam, file.add("FEATURE_VOLUME_PRISMATIC_NOTCH(0,'',$,.TOP_EDGE.,.START_FACE.,.T.,%,%,$)",
                            file.length(2000), file.length(500)));
    EXPECT_TRUE(file.readFaulty().part("B").isIncomplete);
}

TEST(Cis2Cutouts, AFlangeNotchOverAWebStopsUnderTheFlange)
{
    Draft file;
    const auto notched = [&](const char* name, const Ref& section, const char* hand) {
        file.cut(file.locate(name, file.member(section, 1000)),
                 file.add("FEATURE_VOLUME_PRISMATIC_FLANGE_NOTCH(0,'',$,.TOP_EDGE.,.START_FACE.,.T.,.%_HAND.,%,%,$)",
                          hand, file.length(100), file.length(8)));
    };
    notched("channel",
            file.add("SECTION_PROFILE_CHANNEL(0,'',$,$,5,.F.,%,%,%,%,$,$,$)", file.length(200), file.length(80),
                     file.length(10), file.length(8)),
            "LEFT");
    EXPECT_NEAR(file.read().solid("channel").volume, (1600 + 180 * 8) * 1000 - 100 * 8 * 10, 1);
    notched("angle", file.add("SECTION_PROFILE(0,'L100x100x10',$,$,1,.F.)"), "RIGHT");
    EXPECT_TRUE(file.readFaulty().part("angle").features.empty());
    EXPECT_TRUE(file.readFaulty().reports("feature.unreadable"));
}

TEST(Cis2Holes, GoCleanThroughTheWallOfAPipe)
{
    Draft file;
    const auto pipe = file.locate(
        "P", file.member(file.add("SECTION_PROFILE_CIRCLE_HOLLOW(0,'',$,$,5,.F.,%,%)", file.length(50), file.length(5)),
                         300));
    file.cut(pipe, file.hole("FEATURE_VOLUME_HOLE_CIRCULAR(" + file.length(15) + ")", 5),
             file.axes({150, 0, 50}, {1, 0, 0}, {0, 0, -1}));
    const Solid solid = file.read().solid("P");
    EXPECT_FALSE(solid.contains({150, 14.5, 43.2})); // at the rim, the inner face is at sqrt(45² - 14.5²) = 42.6
    EXPECT_TRUE(solid.contains({150, 0, -47}));
}

/// Two plates of 10 and 15, from x = 0 to 25, and a joint on them.
class Cis2Joint : public testing::Test {
protected:
    Ref sheet(double thickness)
    {
        return file.plate({file.polyline({{0, -100, -100}, {0, 100, -100}, {0, 100, 100}, {0, -100, 100}})}, thickness);
    }
    Ref bolted(const Ref& mechanism, Vec3 origin = {})
    {
        return file.join(splice,
                         file.add("JOINT_SYSTEM_MECHANICAL(0,'',$,.SITE_PROCESS.,%,%)", file.points({{}}), mechanism),
                         file.axes(origin));
    }
    Ref hexBolt()
    {
        return file.add("FASTENER_SIMPLE_BOLT_HEXAGONAL_HEAD(0,'M20',$,$,'8.8',%,%,$,$,$,$,%,$,%)", file.length(20),
                        file.length(70), file.length(13), file.length(30));
    }
    Ref washer()
    {
        return file.add("FASTENER_SIMPLE_WASHER(0,'',$,$,$,%,%,$,%,%)", file.length(20), file.length(3),
                        file.length(21), file.length(37));
    }
    Ref nut()
    {
        return file.add("FASTENER_SIMPLE_NUT_HEXAGONAL(0,'',$,$,$,%,%,$,%)", file.length(20), file.length(16),
                        file.length(30));
    }

    Draft file;
    Draft::Located splice = file.assembly("S");
    Draft::Located near = file.locate("near", sheet(10), file.axes({5, 0, 0}), splice);
    Draft::Located far = file.locate("far", sheet(15), file.axes({17.5, 0, 0}), splice);
};

TEST_F(Cis2Joint, WasherAndNutSitOnTheSteel)
{
    bolted(file.add("FASTENER_MECHANISM(0,'',$,$,$,(%,%,%))", hexBolt(), nut(), washer()));
    const Read read = file.read();
    const Solid bolt = read.solid("M20");
    const double hexagon = std::sqrt(3) / 2 * 900;
    EXPECT_NEAR(bolt.volume,
                pi * 100 * 70 + hexagon * 13 + (hexagon - pi * 100) * 16 + pi / 4 * (37 * 37 - 21 * 21) * 3, 1);
    EXPECT_NEAR(bolt.box.min.x, -13, 1e-6);
    EXPECT_FALSE(bolt.contains({24, 0, 13}));
    EXPECT_TRUE(bolt.contains({26, 0, 18}));
    EXPECT_TRUE(bolt.contains({43, 0, 13}));
    EXPECT_FALSE(bolt.contains({45, 0, 13}));
    EXPECT_EQ(read.model().materials.at(read.part("M20").material).name, "8.8");
    EXPECT_EQ(read.model().joints.at(0).connected, (std::vector<Index>{0, 1}));
}

TEST_F(Cis2Joint, GivenPositionsWin)
{
    bolted(file.add("FASTENER_MECHANISM_WITH_POSITION(0,'',$,$,$,(%,%),(%,%))", hexBolt(), nut(), file.offset(0),
                    file.offset(50)));
    const Solid bolt = file.read().solid("M20");
    EXPECT_FALSE(bolt.contains({30, 0, 13}));
    EXPECT_TRUE(bolt.contains({51, 0, 13}));
}

TEST_F(Cis2Joint, ACountersunkBoltSinksItsHole)
{
    for (const auto& plate : {near, far})
        file.cut(plate, file.hole("FEATURE_VOLUME_HOLE_CIRCULAR(" + file.length(11) + ")", 15),
                 file.axes({-7.5, 0, 0}));
    const Ref sunk = file.add("FASTENER_SIMPLE_COUNTERSUNK(0,'sunk',$,$,$,%,%,%,%)", file.length(20), file.length(60),
                              file.degrees(90), file.length(8));
    bolted(file.add("FASTENER_MECHANISM(0,'',$,$,$,(%,%))", sunk, nut()));
    const Read read = file.read();
    // The cone runs from a radius of 18 to the hole's 11, over a depth of 7.
    EXPECT_NEAR(read.solid("near").volume, 4e5 - pi * 121 * 3 - pi * 7 / 3 * (324 + 198 + 121), 2);
    EXPECT_NEAR(read.solid("far").volume, 6e5 - pi * 121 * 15, 2);
    EXPECT_NEAR(read.solid("sunk").box.min.x, 0, 1e-6);
}

TEST_F(Cis2Joint, AShearStudHasItsHeadAwayFromTheSteel)
{
    const Ref stud =
        file.add("FASTENER_SIMPLE_SHEAR_CONNECTOR(0,'stud',$,$,$,%,%,$,$,$)", file.length(19), file.length(100));
    bolted(file.add("FASTENER_MECHANISM(0,'',$,$,$,(%))", stud), {25, 0, 0});
    const Read read = file.read();
    EXPECT_EQ(read.part("stud").bolt->kind, "Shear stud");
    EXPECT_EQ(read.part("stud").role, "STUDSHEARCONNECTOR");
    EXPECT_NEAR(read.solid("stud").box.max.x, 125, 1e-6);
    EXPECT_TRUE(read.solid("stud").contains({123, 0, 13}));
    EXPECT_FALSE(read.solid("stud").contains({27, 0, 13}));
    EXPECT_EQ(read.model().joints.at(0).connected, std::vector<Index>{1});
}

TEST_F(Cis2Joint, AWeldHasItsPathItsSizeAndItsParts)
{
    const Ref path = file.add("COMPOSITE_CURVE('',(%),.F.)", file.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%)",
                                                                      file.polyline({{}, {0, 200, 0}, {0, 200, -50}})));
    const Ref fillet =
        file.add("WELD_MECHANISM_FILLET(0,'',$,$,.FILLET_WELD.,.UNDEFINED.,$,$,$,.ONE_SIDE.,.FLUSH.,.LAP_JOINT.,%,%)",
                 file.length(6), file.length(6));
    const Ref joint =
        file.join(splice, file.add("JOINT_SYSTEM_WELDED_LINEAR(0,'W1',$,.SHOP_PROCESS.,%,%)", fillet, path),
                  file.axes({10, -100, 100}));
    EXPECT_EQ(file.read().model().joints.at(0).connected, (std::vector<Index>{0, 1})); // by touch
    const auto other = file.locate("other", sheet(5), file.axes({900, 0, 0}), splice);
    file.add("LOCATED_PART_JOINT('',$,(%,%),(%))", near.self, other.self, joint);
    const Read read = file.read();
    const Part& weld = read.part("W1");
    EXPECT_TRUE(weld.isWeld());
    EXPECT_EQ(weld.length, 250);
    EXPECT_EQ(weld.placement.point(weld.axis.as<Curves>()->paths.at(0).back().point), (Vec3{10, 100, 50}));
    EXPECT_EQ(numberOf(propertyOf(weld, "Weld", "Size")), 6);
    EXPECT_EQ(read.model().joints.at(0).connected, (std::vector<Index>{0, 1, 2}));
}

} // namespace
} // namespace gusset::test
