#include "tests/plugins/cis2/reader/draft.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

void expectBox(const Solid& solid, Vec3 min, Vec3 max)
{
    EXPECT_LT(norm(solid.box.min - min), 0.2) << solid.box.min.x << " " << solid.box.min.y << " " << solid.box.min.z;
    EXPECT_LT(norm(solid.box.max - max), 0.2) << solid.box.max.x << " " << solid.box.max.y << " " << solid.box.max.z;
}

TEST(Cis2Sections, CardinalPointsPastTenFollowTheCentroid)
{
    // A tee of a 100 x 10 flange on a 10 x 90 stem.
    const double centroid = (1000 * 95 + 900 * 45) / 1900.0;
    Draft file;
    for (const int point : {10, 11, 12, 14})
        file.locate(std::to_string(point),
                    file.member(file.add("SECTION_PROFILE_T_TYPE(0,'T',$,$,%,.F.,%,%,%,%,$,$,$,$)", point,
                                         file.length(100), file.length(100), file.length(10), file.length(10)),
                                500));
    const Read read = file.read();
    expectBox(read.solid("10"), {0, -50, -centroid}, {500, 50, 100 - centroid});
    expectBox(read.solid("11"), {0, -50, 0}, {500, 50, 100});
    expectBox(read.solid("12"), {0, -100, -centroid}, {500, 0, 100 - centroid});
    expectBox(read.solid("14"), {0, -50, -100}, {500, 50, 0});
}

TEST(Cis2Sections, FilletsAddAndSlopesKeepTheMeanThickness)
{
    Draft file;
    const auto iWith = [&](const Ref& slope, const Ref& radius) {
        return file.add("SECTION_PROFILE_I_TYPE(0,'I',$,$,5,.F.,%,%,%,%,$,%,%,$)", file.length(400), file.length(180),
                        file.length(10), file.length(20), slope, radius);
    };
    file.locate("filleted", file.member(iWith("$", file.length(15)), 1000));
    file.locate("sloped", file.member(iWith(file.ratio(0.14), "$"), 1000));
    file.locate("tube",
                file.member(file.add("SECTION_PROFILE_RECTANGLE_HOLLOW(0,'',$,$,5,.F.,%,%,%,%,%)", file.length(200),
                                     file.length(100), file.length(16), file.length(8), file.length(8)),
                            1000));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("filleted").volume, (iArea + (4 - pi) * 225) * 1000, 10);
    EXPECT_NEAR(read.solid("sloped").volume, iArea * 1000, 10);
    EXPECT_FALSE(read.solid("sloped").contains({500, 88, 183}));
    EXPECT_NEAR(read.solid("tube").volume, (200 * 100 - 184 * 84 - (4 - pi) * (256 - 64)) * 1000, 10);
}

TEST(Cis2Sections, UnequalFlangesAndTurnedComponents)
{
    Draft file;
    const Ref wide = file.length(300);
    file.locate("girder",
                file.member(file.add("SECTION_PROFILE_I_TYPE_ASYMMETRIC(0,'G',$,$,2,.F.,%,%,%,%,$,$,$,$,%,%,%,$,$,$)",
                                     file.length(500), wide, file.length(10), file.length(15), file.length(200), wide,
                                     file.length(25)),
                            1000));
    const Ref flat = file.bar(100, 10);
    file.locate("built", file.member(file.add("SECTION_PROFILE_COMPOUND(0,'T',$,$,5,.F.,(%,%),%,(%,%))", flat, flat,
                                              file.points({{}, {0, 0, 56}}), file.degrees(0), file.degrees(90)),
                                     1000));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("girder").volume, (200 * 15 + 300 * 25 + 460 * 10) * 1000, 10);
    EXPECT_TRUE(read.solid("girder").contains({500, 140, 10}));
    EXPECT_FALSE(read.solid("girder").contains({500, 140, 495}));
    expectBox(read.solid("built"), {0, -50, -50}, {1000, 50, 61});
    EXPECT_FALSE(read.reports("section.overlap"));
}

TEST(Cis2Sections, MembersOfACompoundThatOverlapAreReported)
{
    Draft file;
    const Ref flat = file.bar(100, 10);
    file.locate("cross", file.member(file.add("SECTION_PROFILE_COMPOUND(0,'X',$,$,5,.F.,(%,%),%,(%,%))", flat, flat,
                                              file.points({{}, {}}), file.degrees(0), file.degrees(90)),
                                     1000));
    const Read read = file.readFaulty();
    EXPECT_NEAR(read.solid("cross").volume, (2 * 100 * 10 - 10 * 10) * 1000, 1);
    EXPECT_TRUE(read.reports("section.overlap"));
}

TEST(Cis2Sections, AReferenceNamesASectionThatGoesByItsGrade)
{
    Draft file;
    const Ref section = file.add("SECTION_PROFILE(0,'A992',$,$,5,.F.)");
    const Ref standard = file.add("ITEM_REF_SOURCE_STANDARD('AISC','Manual',2005,$)");
    file.add("ITEM_REFERENCE_ASSIGNED(%,%)", file.add("ITEM_REFERENCE_STANDARD('W12X22',%)", standard), section);
    file.locate("B", file.member(section, 3048));
    const Read read = file.read();
    EXPECT_EQ(read.part("B").sectionName, "W12X22");
    EXPECT_EQ(read.model().materials.at(read.part("B").material).name, "A992");
}

TEST(Cis2Shapes, ATaperedMemberHasTheMeanArea)
{
    Draft file;
    const Ref line = file.add("LINE('',%,%)", file.point({}), file.add("VECTOR('',%,1.)", file.direction({1, 0, 0})));
    const Ref shallow = file.add("SECTION_PROFILE_I_TYPE(0,'I2',$,$,8,.F.,%,%,%,%,$,$,$,$)", file.length(200),
                                 file.length(180), file.length(10), file.length(20));
    const Ref up = file.direction({0, 0, 1});
    file.locate("rafter", file.add("PART_PRISMATIC_COMPLEX_TAPERED(0,'',$,$,.WELDED.,$,(%,%),(%,%),(%,%),$,$,$,$,$)",
                                   file.iSection(8), shallow, file.add("POINT_ON_CURVE('',%,0.)", line),
                                   file.add("POINT_ON_CURVE('',%,3000.)", line), up, up));
    const Solid rafter = file.read().solid("rafter");
    EXPECT_NEAR(rafter.volume, (iArea - 100 * 10) * 3000, 100);
    expectBox(rafter, {0, -90, -400}, {3000, 90, 0});
    EXPECT_TRUE(rafter.contains({1500, 80, -290}));
}

TEST(Cis2Shapes, AMemberFollowsAnArc)
{
    Draft file;
    const Ref circle = file.add("CIRCLE('',%,2000.)", file.axes({0, 0, -2000}, {0, 1, 0}, {0, 0, 1}));
    const Ref arc =
        file.add("TRIMMED_CURVE('',%,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(%)),.T.,.PARAMETER.)", circle, pi / 2);
    file.locate("arch", file.add("PART_PRISMATIC_SIMPLE_CURVED(0,'',$,$,.ROLLED.,$,%,%,$,$,%)", file.iSection(),
                                 file.length(1000 * pi), arc));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("arch").volume, iArea * 1000 * pi, 1e3); // Pappus
    expectBox(read.solid("arch"), {0, -90, -2000}, {2200, 90, 200});
    EXPECT_NEAR(read.part("arch").length, 1000 * pi, 1e-6);
}

TEST(Cis2Shapes, CurvesComeAsDegreesSplinesAndPointsOnACircle)
{
    Draft file;
    const Ref circle = file.add("CIRCLE('',%,2000.)", file.axes({}));
    const Ref flat = file.bar(100, 10);
    const Ref arc =
        file.add("TRIMMED_CURVE('',%,(PARAMETER_VALUE(5.)),(PARAMETER_VALUE(95.)),.T.,.PARAMETER.)", circle);
    file.locate("degrees",
                file.add("PART_PRISMATIC_SIMPLE_CURVED(0,'',$,$,.ROLLED.,$,%,%,$,$,%)", flat, file.length(1), arc));
    const Ref up = file.direction({0, 0, 1});
    file.locate("points", file.add("PART_PRISMATIC_COMPLEX(0,'',$,$,.ROLLED.,$,(%,%),(%,%),(%,%))", flat, flat,
                                   file.add("POINT_ON_CURVE('',%,0.)", circle),
                                   file.add("POINT_ON_CURVE('',%,180.)", circle), up, up));
    const Ref parabola =
        file.add("BEZIER_CURVE('',2,%,.UNSPECIFIED.,.F.,.F.)", file.points({{}, {0, 300, 400}, {0, 600, 0}}));
    file.locate("spline", file.plate({parabola}, 10));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("degrees").volume, 1000 * 1000 * pi, 100);
    EXPECT_NEAR(read.solid("points").volume, 1000 * 2000 * pi, 200);
    EXPECT_NEAR(read.solid("spline").volume, 2.0 / 3 * 600 * 200 * 10, 800); // Archimedes; chords of 0.1 mm
}

TEST(Cis2Shapes, APlateHasArcsAndOpenings)
{
    Draft file;
    const Ref nose = file.add("TRIMMED_CURVE('',%,(%),(%),.T.,.CARTESIAN.)",
                              file.add("CIRCLE('',%,100.)", file.axes({0, 300, 100}, {1, 0, 0}, {0, 1, 0})),
                              file.point({0, 300, 0}), file.point({0, 300, 200}));
    const Ref outer = file.polyline({{0, 300, 200}, {0, 0, 200}, {}, {0, 300, 0}}) + "," + nose;
    const Ref eye = file.add("CIRCLE('',%,30.)", file.axes({0, 300, 100}, {1, 0, 0}, {0, 1, 0}));
    file.locate("lug", file.plate({eye, outer}, 20));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("lug").volume, (300 * 200 + pi * 5000 - pi * 900) * 20, 1);
    expectBox(read.solid("lug"), {-10, 0, 0}, {10, 400, 200});
    EXPECT_EQ(read.part("lug").className, "Plate");
}

TEST(Cis2Shapes, APlateOutsideYzKeepsItsOwnPlane)
{
    Draft file;
    file.locate("flat", file.plate({file.polyline({{0, 0, 50}, {200, 0, 50}, {200, 100, 50}, {0, 100, 50}})}, 10));
    file.locate("sheet", file.add("PART_SHEET_BOUNDED_SIMPLE(0,'',$,$,.ROLLED.,$,%,%,%,$,$,$,$)", file.length(8),
                                  file.length(300), file.length(120)));
    const Read read = file.read();
    expectBox(read.solid("flat"), {0, 0, 45}, {200, 100, 55});
    expectBox(read.solid("sheet"), {-4, -150, -60}, {4, 150, 60});
    EXPECT_TRUE(read.reports("part.sheet-origin"));
    EXPECT_NE(read.part("sheet").guess, "");
    EXPECT_EQ(read.part("flat").guess, "");
}

TEST(Cis2Shapes, AMirroredSectionOfPointsIsFlippedAndFlagged)
{
    Draft file;
    const auto locate = [&](const char* name, const char* flag, double left) {
        const Ref edge = file.polyline({{0, left, 0}, {0, 80, 0}, {0, 0, 50}, {0, left, 0}});
        file.locate(name, file.member(file.add("SECTION_PROFILE_EDGE_DEFINED(0,'S',$,$,5,%,%,())", flag, edge), 100));
    };
    locate("plain", ".F.", 0);
    locate("flipped", ".T.", 0);
    locate("symmetric", ".T.", -80);
    const Read read = file.read();
    expectBox(read.solid("plain"), {0, 0, 0}, {100, 80, 50});
    expectBox(read.solid("flipped"), {0, -80, 0}, {100, 0, 50});
    EXPECT_NE(read.part("flipped").guess, "");
    EXPECT_EQ(read.part("plain").guess + read.part("symmetric").guess, "");
}

TEST(Cis2Shapes, VoidsOfAPlateMayOverlapAndTouchItsEdge)
{
    Draft file;
    const auto square = [&](double y, double z, double side) {
        return file.polyline({{0, y, z}, {0, y + side, z}, {0, y + side, z + side}, {0, y, z + side}});
    };
    file.locate("P",
                file.plate({square(0, 0, 200), square(0, 20, 40), square(100, 100, 40), square(120, 120, 40)}, 10));
    EXPECT_NEAR(file.read().solid("P").volume, (200 * 200 - 3 * 40 * 40 + 20 * 20) * 10, 1);
}

TEST(Cis2Shapes, DeckingEndsAtItsWidth)
{
    Draft file;
    const Ref wave = file.polyline({{}, {0, 40, 0}, {30, 80, 0}, {30, 120, 0}, {0, 160, 0}});
    file.locate("deck", file.add("(PART(.COLD_FORMED.,$)PART_SHEET(%)PART_SHEET_BOUNDED()PART_SHEET_BOUNDED_SIMPLE(%,%,"
                                 "$,$,$,$)PART_SHEET_PROFILED(%,$)"
                                 "STRUCTURAL_FRAME_ITEM(0,'',$)STRUCTURAL_FRAME_PRODUCT($))",
                                 file.length(1), file.length(420), file.length(1000), wave));
    // Two waves of 180, then a flat of 40, a slope of 50 and half a flat.
    EXPECT_NEAR(file.read().solid("deck").volume, (2 * 180 + 40 + 50 + 20) * 1000, 1);
}

TEST(Cis2Shapes, ExplicitFacesAndSolids)
{
    Draft file;
    file.locate("casting", file.add("PART_COMPLEX(0,'',$,$,.CAST.,$,%)", file.boxOfFaces({100, 200, 300})));
    const Ref bore =
        file.add("RIGHT_CIRCULAR_CYLINDER('',%,500.,20.)",
                 file.add("AXIS1_PLACEMENT('',%,%)", file.point({50, 50, -10}), file.direction({0, 0, 1})));
    const Ref bored =
        file.add("BOOLEAN_RESULT('',.DIFFERENCE.,%,%)", file.add("BLOCK('',%,100.,100.,60.)", file.axes({})), bore);
    file.locate("block", file.add("PART_COMPLEX(0,'',$,$,.CAST.,$,%)", file.shape(file.add("CSG_SOLID('',%)", bored))));
    const Ref cone = file.add("RIGHT_CIRCULAR_CONE('',%,100.,20.,%)",
                              file.add("AXIS1_PLACEMENT('',%,$)", file.point({})), std::atan(0.3));
    file.locate("cone", file.add("PART_COMPLEX(0,'',$,$,.CAST.,$,%)", file.shape(file.add("CSG_SOLID('',%)", cone))));
    const Read read = file.read();
    EXPECT_NEAR(read.solid("casting").volume, 6e6, 1e-3);
    EXPECT_NEAR(read.solid("block").volume, (1e4 - pi * 400) * 60, 1);
    EXPECT_NEAR(read.solid("cone").volume, pi * 100 / 3 * (400 + 1000 + 2500), 50);
}

TEST(Cis2Shapes, ADerivedPartHasTheCutsOfItsOriginalAndItsOwn)
{
    Draft file;
    const Ref blank = file.member(file.bar(100, 20), 500);
    const Ref derived = file.add("PART_DERIVED(0,'',$,$,.ROLLED.,$,%,())", blank);
    const auto chamfer = [&](const char* face) {
        return file.add("FEATURE_VOLUME_PRISMATIC_CHAMFER(0,'',$,.TOP_EDGE.,.%_FACE.,.T.,%,%)", face, file.length(40),
                        file.length(30));
    };
    file.add("LOCATED_FEATURE_FOR_PART(0,'',$,%,%,%)", file.system({}), chamfer("START"), blank);
    file.add("LOCATED_FEATURE_FOR_PART(0,'',$,%,%,%)", file.system({}), chamfer("END"), derived);
    file.locate("blank", blank);
    file.locate("derived", derived);
    const Read read = file.read();
    EXPECT_NEAR(read.solid("blank").volume, 1e6 - 600 * 20, 1);
    EXPECT_NEAR(read.solid("derived").volume, 1e6 - 2 * 600 * 20, 1);
}

TEST(Cis2Shapes, ACastellatedBeamHasItsOpenings)
{
    Draft file;
    file.locate("cellular",
                file.add("PART_PRISMATIC_SIMPLE_CASTELLATED(0,'',$,$,.WELDED.,$,%,%,$,$,.CIRCULAR.,%,%,%,%,$,$)",
                         file.iSection(), file.length(2000), file.length(100), file.length(100), file.length(400),
                         file.length(200)));
    EXPECT_NEAR(file.read().solid("cellular").volume, iArea * 2000 - 5 * pi * 1e4 * 10, 10);
}

TEST(Cis2Shapes, CastellationsThatRunFarPastTheirBeamAreRefused)
{
    Draft file;
    file.locate("cellular",
                file.add("PART_PRISMATIC_SIMPLE_CASTELLATED(0,'',$,$,.WELDED.,$,%,%,$,$,.CIRCULAR.,%,%,%,%,$,$)",
                         file.iSection(), file.length(2000), file.length(-1e9), file.length(100), file.length(400),
                         file.length(200)));
    EXPECT_TRUE(file.readFaulty().part("cellular").isIncomplete);
}

TEST(Cis2Units, MixInOneFile)
{
    Draft file;
    const Ref exponents = file.add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
    const auto named = [&](const char* name) {
        return file.add("(CONTEXT_DEPENDENT_UNIT('%')LENGTH_UNIT()NAMED_UNIT(%))", name, exponents);
    };
    const auto converted = [&](const char* name, double factor, const Ref& unit) {
        return file.add("(CONVERSION_BASED_UNIT('%',%)LENGTH_UNIT()NAMED_UNIT(%))", name,
                        file.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%)", factor, unit), exponents);
    };
    const auto twoOf = [&](const std::string& name, const Ref& unit) {
        const Ref size = file.add("POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(2.),%)", unit);
        file.locate(name, file.add("PART_PRISMATIC_SIMPLE(0,'',$,$,.ROLLED.,$,%,%,$,$)", file.bar(10, 10), size));
    };
    twoOf("feet", named("Feet"));
    twoOf("inches", named("inches"));
    twoOf("nameless", named(""));
    twoOf("cm", file.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))"));
    twoOf("chained", converted("yard", 36, converted("inch", 25.4, file.millimetre)));
    // One placement's representation has its own unit.
    const Ref far = file.add("AXIS2_PLACEMENT_3D('',%,$,$)", file.add("CARTESIAN_POINT('',(1.,2.,3.))"));
    file.add("REPRESENTATION('',(%),%)", far, file.context(named("METER")));
    file.locate("far", file.member(file.bar(10, 10), 10), far, file.assembly("A", "", {}, {5, 0, 0}));
    const Read read = file.read();
    for (const auto& [name, length] :
         {std::pair{"feet", 609.6}, {"inches", 50.8}, {"nameless", 50.8}, {"cm", 20}, {"chained", 1828.8}})
        EXPECT_NEAR(read.part(name).length, length, 1e-9) << name;
    EXPECT_LT(norm(read.part("far").placement.origin - Vec3{1005, 2000, 3000}), 1e-9);
    EXPECT_TRUE(read.reports("unit.nameless"));
}

TEST(Cis2Shapes, AFaceMayReachItsHoleAlongASlit)
{
    Draft file;
    std::vector<Ref> faces;
    const auto addFace = [&](const std::vector<Vec3>& corners) {
        const Ref loop = file.add("POLY_LOOP('',%)", file.points(corners));
        faces.push_back(file.add("FACE('',(%))", file.add("FACE_OUTER_BOUND('',%,.T.)", loop)));
    };
    const std::vector<Vec3> outer{{0, 0, 0}, {100, 0, 0}, {100, 100, 0}, {0, 100, 0}, {0, 0, 0}};
    const std::vector<Vec3> hole{{40, 40, 0}, {40, 60, 0}, {60, 60, 0}, {60, 40, 0}, {40, 40, 0}};
    const Vec3 up{0, 0, 10};
    std::vector<Vec3> top;
    std::vector<Vec3> bottom;
    for (const std::vector<Vec3>& ring : {outer, hole})
        for (std::size_t i = 0; i < ring.size(); ++i) {
            top.push_back(ring[i] + up);
            bottom.insert(bottom.begin(), ring[i]);
            if (i > 0)
                addFace({ring[i - 1], ring[i], ring[i] + up, ring[i - 1] + up});
        }
    addFace(top);
    addFace(bottom);
    const Ref brep = file.add("FACETED_BREP('',%)", file.add("CLOSED_SHELL('',(%))", join(faces, ",")));
    file.locate("washer", file.add("PART_COMPLEX(0,'',$,$,.CAST.,$,%)", file.shape(brep)));
    EXPECT_NEAR(file.readFaulty().solid("washer").volume, (100 * 100 - 20 * 20) * 10, 1e-3);
}

TEST(Cis2Shapes, AGapInAnOutlineIsBridgedAndReported)
{
    Draft file;
    const Ref outline =
        file.polyline({{}, {0, 100, 0}}) + "," + file.polyline({{0, 100, 10}, {0, 100, 50}, {0, 0, 50}, {}});
    file.locate("plate", file.plate({outline}, 8));
    const Read read = file.readFaulty();
    EXPECT_NEAR(read.solid("plate").volume, 100 * 50 * 8, 1e-3);
    EXPECT_TRUE(read.reports("curve.gap"));
}

} // namespace
} // namespace gusset::test
