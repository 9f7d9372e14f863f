#include "core/geometry/measure/same_mesh.h"
#include "core/geometry/plane/outline.h"
#include "tests/core/compare/steelwork.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

Finding compared(const Part& left, const Part& right, double tolerance = 0.5)
{
    const Comparison comparison = compareModels(modelOf({left}), modelOf({right}), kernel(), {tolerance});
    EXPECT_EQ(comparison.findings.size(), 1);
    return comparison.findings.at(0);
}

Finding compared(const Shape& left, const Shape& right, double tolerance = 0.5)
{
    return compared(partOf("a", left), partOf("a", right), tolerance);
}

Shape asBrep(const Shape& shape)
{
    const auto brep = kernel().breps({&shape, 1}).front();
    Compound solids;
    for (const Faces& faces : brep->solids)
        solids.members.push_back({makeShape(faces)});
    return makeShape(solids);
}

Loop polygon(double radius, int sides, double phase)
{
    Loop loop;
    for (int i = 0; i < sides; ++i)
        loop.push_back({Vec2{std::cos(phase + 2 * pi * i / sides), std::sin(phase + 2 * pi * i / sides)} * radius});
    return loop;
}

Shape pipeOf24Sides(double radius, double wall, double length, double phase = 0.1)
{
    return bar(makeRegion(polygon(radius, 24, phase), {polygon(radius - wall, 24, phase)}), length);
}

const Shape longBeam = bar(ipe300, 6000);
const Shape startCope = block({-10, -100, 110}, {120, 100, 160});
const Shape endCope = block({5880, -100, 110}, {6010, 100, 160});

TEST(Shapes, AreEqualWhenExtrudedFromTheFarEnd)
{
    const Angle angle{.depth = 150, .width = 90, .thickness = 10, .rootRadius = 12, .edgeRadius = 6};
    const Transform farEnd{{2000, 0, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}};
    const Finding finding =
        compared(partOf("a", bar(angle, 2000, {.mirrored = true})), partOf("a", bar(angle, 2000), {}, farEnd));
    EXPECT_EQ(finding.verdict, Verdict::Equal);
    EXPECT_LT(finding.deviation, 1e-6);
}

TEST(Shapes, AreEqualToTheirBreps)
{
    const Shape drilled = subtract(longBeam, {startCope, placed(drill({}), Transform{{300, 40, 150}})});
    EXPECT_EQ(compared(drilled, asBrep(drilled)).verdict, Verdict::Equal);
}

TEST(Shapes, WithTheSameFacesAreEqualHoweverTheyFallIntoTriangles)
{
    // Its two diagonals pass 20 mm apart.
    const std::vector<Vec3> warped{{0, 0, 0}, {500, 0, 20}, {500, 500, 0}, {0, 500, 20}};
    const Shape sheet = makeShape(Faces{warped, {{{0, 1, 2, 3}}}});
    EXPECT_EQ(compared(sheet, makeShape(Faces{warped, {{{1, 2, 3, 0}}}})).verdict, Verdict::Equal);
    std::vector<Vec3> stretched = warped;
    stretched[2].x += 100;
    EXPECT_EQ(compared(sheet, makeShape(Faces{stretched, {{{0, 1, 2, 3}}}})).verdict, Verdict::Reshaped);
}

TEST(Shapes, AMirroredAngleDiffersThoughItsBoxAndVolumeDoNot)
{
    const Angle angle{.depth = 100, .width = 100, .thickness = 10};
    const Finding finding = compared(bar(angle, 1000), bar(angle, 1000, {.mirrored = true}));
    EXPECT_EQ(finding.verdict, Verdict::Moved);
    // The tip of the upright leg is a leg's length less its thickness from either leg of the other.
    EXPECT_NEAR(finding.deviation, 90, 1e-6);
}

TEST(Shapes, ALeftHandPartIsNoRightHandOne)
{
    const Shape channel = bar(Channel{.depth = 300, .width = 100, .web = 10, .flange = 16}, 6000);
    const Finding finding = compared(subtract(channel, {startCope}), subtract(channel, {endCope}));
    EXPECT_EQ(finding.verdict, Verdict::Reshaped);
    EXPECT_EQ(finding.differences, std::vector<std::string>{"shape"});
}

TEST(Shapes, ACopeAtTheWrongEndOfAnIBeamIsThatBeamTurned)
{
    const Finding finding = compared(subtract(longBeam, {startCope}), subtract(longBeam, {endCope}));
    EXPECT_EQ(finding.verdict, Verdict::Moved);
    // From the flange's tip to the cope's floor on the web.
    EXPECT_NEAR(finding.deviation, std::hypot(40, 75 - 7.1 / 2), 0.5);
}

TEST(Shapes, TellWhereMaterialIsGoneOrAdded)
{
    const Shape cube = block({}, {100, 100, 100});
    const Part whole = partOf("a", cube, {}, {{1000, 0, 0}});
    const Part nicked =
        partOf("a", cube, {makeShape(HalfSpace{{90, 90, 90}, normalized(Vec3{1, 1, 1})})}, {{1000, 0, 0}});
    // The corner lies 10 √3 from the plane.
    EXPECT_EQ(compared(whole, nicked).detail,
              "its shape differs by up to 17.32 mm: material is gone at (1100, 100, 100) mm");
    EXPECT_EQ(compared(nicked, whole).detail,
              "its shape differs by up to 17.32 mm: material is added at (1100, 100, 100) mm");
}

TEST(Shapes, AHoleMissingFromASheetThinnerThanTheToleranceIsSeen)
{
    const Shape sheet = block({}, {3000, 1000, 0.4});
    const Finding finding = compared(subtract(sheet, {drill({1234, 321})}), sheet);
    EXPECT_EQ(finding.verdict, Verdict::Reshaped);
    EXPECT_NEAR(finding.deviation, 11, 11 * 0.07);
}

TEST(Shapes, APinholeIsSeenAnywhereOnALargeFace)
{
    std::mt19937 random(7);
    const Shape sheet = block({}, {6000, 2000, 0.2});
    for (int round = 0; round < 40; ++round) {
        const Vec2 at{100 + upTo(5800, random), 100 + upTo(1800, random)};
        const Finding finding =
            compared(subtract(sheet, {drill({40, 40})}), subtract(sheet, {drill({40, 40}), drill(at, 1.6)}));
        EXPECT_EQ(finding.verdict, Verdict::Reshaped) << at.x << ' ' << at.y;
        EXPECT_NEAR(finding.deviation, 0.8, 0.25);
    }
}

TEST(Shapes, OneHoleMovedBy2mmIsSeenWhereverItIs)
{
    std::mt19937 random(4);
    for (const double thickness : {0.5, 3.0, 20.0}) {
        const Shape plate = block({}, {400, 300, thickness});
        const Vec2 at{100 + upTo(250, random), 100 + upTo(150, random)};
        const double angle = upTo(2 * pi, random);
        const Vec2 off = at + Vec2{std::cos(angle), std::sin(angle)} * 2;
        const Finding finding = compared(subtract(plate, {drill({40, 40}), drill(at)}),
                                         asBrep(subtract(plate, {drill({40, 40}), drill(off)})));
        EXPECT_EQ(finding.verdict, Verdict::Reshaped) << thickness;
        EXPECT_NEAR(finding.deviation, 2, 0.2) << thickness;
    }
}

TEST(Shapes, TheToleranceDecides)
{
    const auto shifted = [](double by) { return partOf("a", asBrep(longBeam), {}, {{0, by, 0}}); };
    EXPECT_EQ(compared(partOf("a", longBeam), shifted(0.45)).verdict, Verdict::Equal);
    EXPECT_EQ(compared(partOf("a", longBeam), shifted(3), 4).verdict, Verdict::Equal);
    const Finding finding = compared(partOf("a", longBeam), shifted(0.55));
    EXPECT_EQ(finding.verdict, Verdict::Moved);
    EXPECT_NEAR(finding.deviation, 0.55, 1e-3);
}

TEST(Shapes, ASlightlyLongerBeamIsReshapedAndNotMoved)
{
    const Finding finding = compared(longBeam, bar(ipe300, 6000.8));
    EXPECT_EQ(finding.verdict, Verdict::Reshaped);
    EXPECT_NEAR(finding.deviation, 0.8, 1e-6);
}

TEST(Shapes, AreToldToBeMovedWhateverTheirLocalFrames)
{
    const Shape coped = subtract(longBeam, {startCope});
    const Transform local = Transform{{70, -20, 900}} * rotation({1, 2, 3}, 0.7);
    const Transform world = Transform{{5, 40, 0}} * rotation({0, 1, 1}, 0.2);
    EXPECT_EQ(compared(partOf("a", coped), partOf("a", asBrep(placed(coped, local)), {}, world)).verdict,
              Verdict::Moved);
}

// Each side of this pipe's B-rep lies 500 (1 - cos 7.5°) = 4.3 mm inside the true wall.
const Shape largePipe = bar(Pipe{.radius = 500, .wall = 6}, 3000);

TEST(Faceting, IsAllowedOnALargePipe)
{
    EXPECT_EQ(compared(largePipe, asBrep(pipeOf24Sides(500, 6, 3000))).verdict, Verdict::Equal);
    EXPECT_EQ(compared(asBrep(pipeOf24Sides(500, 6, 3000, 0)), asBrep(pipeOf24Sides(500, 6, 3000))).verdict,
              Verdict::Equal);
}

TEST(Faceting, IsAllowedOnAMitredEnd)
{
    const Shape mitre = makeShape(HalfSpace{{2400, 0, 0}, normalized(Vec3{1, 0, 1})});
    EXPECT_EQ(compared(subtract(largePipe, {mitre}), asBrep(subtract(pipeOf24Sides(500, 6, 3000), {mitre}))).verdict,
              Verdict::Equal);
}

TEST(Faceting, HidesNoFaultOfThePipe)
{
    EXPECT_NEAR(compared(largePipe, asBrep(pipeOf24Sides(500, 6, 2998))).deviation, 2, 0.01);
    EXPECT_NEAR(compared(largePipe, asBrep(pipeOf24Sides(500, 8, 3000))).deviation, 2, 0.25);
    EXPECT_NEAR(compared(largePipe, asBrep(pipeOf24Sides(498, 6, 3000))).deviation, 2, 0.25);

    const auto holeAt = [](double x) { return placed(drill({}), Transform{{x, 0, 500}}); };
    const Shape drilled = subtract(largePipe, {holeAt(700)});
    EXPECT_EQ(compared(drilled, asBrep(subtract(pipeOf24Sides(500, 6, 3000, 0), {holeAt(700)}))).verdict,
              Verdict::Equal);
    EXPECT_EQ(compared(drilled, asBrep(subtract(pipeOf24Sides(500, 6, 3000, 0), {holeAt(702)}))).verdict,
              Verdict::Reshaped);
}

TEST(Faceting, HidesNoHoleInAThinFinOnThePipe)
{
    const Shape fin = block({0, 500, 0}, {3000, 700, 0.5});
    const Shape source = makeShape(Compound{{{largePipe}, {subtract(fin, {drill({900, 600}, 6)})}}});
    const Shape undrilled = makeShape(Compound{{{pipeOf24Sides(500, 6, 3000, 0)}, {fin}}});
    EXPECT_NEAR(compared(source, asBrep(undrilled)).deviation, 3, 0.25);
}

TEST(Faceting, IsAllowedOnACurvedMember)
{
    constexpr double radius = 4000;
    const Path arc{{{radius, 0, 0}}, {{0, radius, 0}, Vec3{1, 1, 0} * (radius / std::sqrt(2))}};
    const Profile profile = profileOf(ipe300, {}, {.xAxis = {0, 1}});
    Loop outline;
    for (const Vec2 corner : flattened(regionsOf(profile).front().outer, 1))
        outline.push_back({corner});
    Loft chords;
    for (int i = 0; i <= 6; ++i) {
        const Vec3 outward{std::cos(i * pi / 12), std::sin(i * pi / 12), 0};
        chords.stations.push_back({profileOf(makeRegion(outline)),
                                   frameKeepingZ(outward * radius, cross(Vec3{0, 0, 1}, outward), {0, 0, 1})});
    }
    EXPECT_EQ(compared(makeShape(Sweep{profile, arc}), asBrep(makeShape(chords))).detail, "");
}

TEST(Faceting, IsNotAllowedToAPolygonThatIsMeantAsOne)
{
    const Finding finding = compared(largePipe, pipeOf24Sides(500, 6, 3000));
    EXPECT_EQ(finding.verdict, Verdict::Reshaped);
    EXPECT_NEAR(finding.deviation, 500 * (1 - std::cos(pi / 24)), 0.3);
}

TEST(Faceting, DoesNotTakeAShallowCrankForAnArc)
{
    const auto cranked = [](double thickness) {
        return asBrep(bar(
            makeRegion(
                {{{-800, 0}}, {{0, 80}}, {{800, 0}}, {{800, thickness}}, {{0, 80 + thickness}}, {{-800, thickness}}}),
            500));
    };
    EXPECT_EQ(compared(cranked(10), cranked(12)).verdict, Verdict::Reshaped);
}

TEST(Faceting, DoesNotHideABulgeBesideAHaunch)
{
    const auto haunched = [](double bulge) {
        return bar(makeRegion({{{0, 0}}, {{4000, 0}}, {{4000, 300}, bulge}, {{2000, 600}}, {{0, 300}}}), 20);
    };
    // A bulge b over a chord c rises by bc/2: 20 mm.
    const Finding finding = compared(asBrep(haunched(0)), haunched(40 / std::hypot(2000, 300)));
    EXPECT_EQ(finding.verdict, Verdict::Reshaped);
    EXPECT_NEAR(finding.deviation, 20, 1.5);
}

TEST(InnerFaces, DoNotCountWhereMembersTouchOrOverlap)
{
    const Shape flange = block({0, -100, 0}, {2000, 100, 20});
    const Shape fused = bar(Tee{.depth = 220, .width = 200, .web = 10, .flange = 20}, 2000, {{0, 110}, {-1, 0}});
    for (const double webFoot : {20.0, 8.0}) {
        const Shape builtUp = makeShape(Compound{{{flange}, {block({0, -5, webFoot}, {2000, 5, 220})}}});
        EXPECT_EQ(compared(builtUp, fused).verdict, Verdict::Equal) << webFoot;
    }
    const Shape withGap = makeShape(Compound{{{flange}, {block({0, -5, 23}, {2000, 5, 220})}}});
    EXPECT_EQ(compared(withGap, fused).verdict, Verdict::Reshaped);
}

TEST(InnerFaces, OfATubeWithClosedEndsDo)
{
    const Shape solid = block({}, {500, 100, 100});
    EXPECT_NEAR(compared(solid, subtract(solid, {block({8, 8, 8}, {492, 92, 92})})).deviation, 8, 1e-6);
}

TEST(SameMesh, LooksPastTheDiagonalsOfFlatFacesAlone)
{
    const auto quad = [](double warp, bool isFlipped) {
        Mesh mesh{{.points = {{0, 0, 0}, {100, 0, 0}, {100, 100, warp}, {0, 100, 0}}}, {{0, 1, 2}, {0, 2, 3}}};
        if (isFlipped)
            mesh.triangles = {{0, 1, 3}, {1, 2, 3}};
        return mesh;
    };
    EXPECT_TRUE(offsetOfSameMesh(quad(0, false), quad(0, true), {}, 1e-3));
    EXPECT_TRUE(offsetOfSameMesh(quad(5, false), quad(5, false), {}, 1e-3));
    EXPECT_FALSE(offsetOfSameMesh(quad(5, false), quad(5, true), {}, 1e-3));
    EXPECT_FALSE(offsetOfSameMesh(quad(0, false), quad(0, false), {{0, 0, 0.01}}, 1e-3));
    EXPECT_NEAR(offsetOfSameMesh(quad(0, false), quad(0, true), {{0, 0, 0.01}}, 0.02).value_or(-1), 0.01, 1e-9);
    Mesh half = quad(0, true);
    half.triangles.pop_back();
    EXPECT_FALSE(offsetOfSameMesh(quad(0, false), half, {}, 1e-3));
    const Mesh triangle{{.points = {{0, 0, 0}, {100, 0, 0}, {0, 100, 0}}}, {{0, 1, 2}}};
    const auto withCornerAt = [&](Vec3 point) {
        return Mesh{{.points = {{0, 0, 0}, {100, 0, 0}, {0, 100, 0}, point}}, {{0, 3, 2}, {3, 1, 2}}};
    };
    EXPECT_TRUE(offsetOfSameMesh(triangle, withCornerAt({40, 0, 0}), {}, 0.5));
    EXPECT_FALSE(offsetOfSameMesh(triangle, withCornerAt({40, 1, 0}), {}, 0.5));
}

TEST(SameMesh, SeesAHoleInAnotherPlace)
{
    const Shape plate = block({}, {200, 100, 10});
    const auto meshes =
        kernel().meshes(std::array{subtract(plate, {drill({40, 50})}), subtract(plate, {drill({160, 50})})});
    EXPECT_FALSE(offsetOfSameMesh(*meshes[0], *meshes[1], {}, 1e-3));
    EXPECT_TRUE(offsetOfSameMesh(*meshes[0], *meshes[1], {{200, 100, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}, 1e-3));
}

TEST(Shapes, ThatCannotBeComparedInTimeAreUnproven)
{
    // Stacks of bars, whose meshes are mere copies. They outlast a few ticks of even a coarse clock.
    const auto stack = [](double diameter) {
        Compound bars;
        for (int i = 0; i < 4000; ++i)
            bars.members.push_back({drill({}, diameter), {{30.0 * i, 0, 0}}});
        return modelOf({partOf("a", makeShape(bars))});
    };
    Kernel hasty(KernelSettings{.deadline = std::chrono::microseconds(1)});
    const Finding finding = compareModels(stack(22), stack(22.2), hasty, {}).findings.at(0);
    EXPECT_EQ(finding.verdict, Verdict::Unproven);
    EXPECT_EQ(finding.detail, "its two solids could not be compared in time");
}

TEST(Welds, AreComparedByTheirPaths)
{
    const auto weld = [](const Path& path) {
        Part part = partOf("w", {});
        part.className = "Fastener";
        part.axis = makeShape(Curves{{path}});
        return part;
    };
    const Part straight = weld({{{0, 0, 0}}, {{200, 0, 0}}});
    const Finding same = compared(straight, weld({{{200, 0, 0}}, {{70, 0, 0}}, {{0, 0, 0}}}));
    EXPECT_EQ(same.kind, Finding::Kind::Weld);
    EXPECT_EQ(same.verdict, Verdict::Equal);
    EXPECT_EQ(compared(straight, weld({{{0, 0, 3}}, {{200, 0, 3}}})).verdict, Verdict::Moved);
    const Finding shorter = compared(straight, weld({{{0, 0, 0}}, {{150, 0, 0}}}));
    EXPECT_EQ(shorter.verdict, Verdict::Reshaped);
    EXPECT_NEAR(shorter.deviation, 50, 1e-6);
}

} // namespace
} // namespace gusset::test
