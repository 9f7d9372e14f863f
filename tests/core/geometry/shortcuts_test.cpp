// The built-in mesher is held to OpenCASCADE, over shapes drawn from fixed seeds.
#include "core/geometry/measure/distance.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/shortcuts.h"
#include "tests/core/geometry/random_shapes.h"
#include "tests/core/geometry/solids.h"

#include "core/geometry/measure/agreement.h"
#include <gtest/gtest.h>

namespace gusset::test {
namespace {

void expectSameSolid(const Shape& shape, const Mesh& quick, const Mesh& general)
{
    const double deviation = quick.deviation + general.deviation;
    expectSoundMesh(quick, *general.volume, deviation > 0 ? 2e-4 : 1e-8);
    EXPECT_NEAR(areaOf(quick), areaOf(general), areaOf(general) * (deviation > 0 ? 3e-3 : 1e-8));
    EXPECT_LE(norm(quick.box.min - general.box.min), 3 * deviation + 1e-5);
    EXPECT_LE(norm(quick.box.max - general.box.max), 3 * deviation + 1e-5);
    // A cut in the wrong place changes none of the above.
    const double tolerance = 0.1 + 2 * deviation;
    EXPECT_LE(surfaceDistance({shape, quick}, {shape, general}, {}, tolerance, [] { return true; }).size, tolerance);
}

/// Returns whether the shape takes a shortcut. One that does not must still be made, and soundly.
bool expectAgreement(const Shape& shape)
{
    const std::optional<Mesh> quick = meshByShortcut(shape);
    const Body body = byOpenCascade(shape);
    if (body.lumps.empty() && body.volume == 0.0) {
        EXPECT_FALSE(quick) << "its cuts leave nothing";
        return false;
    }
    expectSoundBrep(brepOf(body));
    EXPECT_TRUE(body.volume);
    if (!quick || !body.volume) {
        expectSoundMesh(meshOf(body), body.volume.value_or(0));
        return false;
    }
    expectSameSolid(shape, *quick, meshOf(body));
    if (const std::optional<Brep> brep = brepByShortcut(shape)) {
        expectSoundBrep(*brep);
        EXPECT_NEAR(enclosedVolume(*brep), enclosedVolume(*quick), 1e-5 * *quick->volume);
    }
    return true;
}

/// Calls `check` with the dice of each seed.
void forSeeds(unsigned count, const std::function<void(Dice&)>& check)
{
    for (unsigned seed = firstSeed(count); seed < firstSeed(count) + count; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        check(dice);
    }
}

/// Most shapes must take the shortcut, and all that do must agree with OpenCASCADE.
void expectAgreement(unsigned count, const Draw& draw)
{
    unsigned taken = 0;
    forSeeds(count, [&](Dice& dice) { taken += expectAgreement(draw(dice)) ? 1 : 0; });
    // Among a few fresh seeds, many may be hard by chance.
    EXPECT_GE(taken, firstSeed(count) == 0 ? count * 7 / 10 : 0);
}

TEST(Shortcuts, Extrusions)
{
    expectAgreement(30, extrusion);
}

TEST(Shortcuts, Revolutions)
{
    expectAgreement(6, revolution);
}

TEST(Shortcuts, Sweeps)
{
    expectAgreement(6, sweep);
    expectAgreement(4, bentBar);
}

TEST(Shortcuts, SlightArcs)
{
    expectAgreement(12, slightArc);
}

TEST(Shortcuts, TightArcs)
{
    expectAgreement(8, tightArc);
}

TEST(Shortcuts, NearFlushCutters)
{
    forSeeds(30, [](Dice& dice) {
        const auto [flush, nearlyFlush] = nearFlushCut(dice);
        const auto exact = meshOf(flush);
        for (const Mesh& mesh : {*meshOf(nearlyFlush), meshOf(byOpenCascade(nearlyFlush))}) {
            expectSoundMesh(mesh, exact->volume.value(), 2e-3);
            EXPECT_LE(norm(mesh.box.min - exact->box.min) + norm(mesh.box.max - exact->box.max), 0.1)
                << "a skin is left by " << (mesh.points == meshOf(nearlyFlush)->points ? "the mesher" : "OpenCASCADE");
        }
    });
}

TEST(Shortcuts, ScaledInstances)
{
    forSeeds(12, [](Dice& dice) {
        const Shape unit = dice.upTo(1) == 0 ? prism(dice.section(), 300)
                                             : subtract(block({-50, -100, 0}, {50, 100, 300}), {hole(dice)});
        const double even = std::pow(10, dice.between(-1, 1.5));
        const Vec3 scale =
            dice.upTo(1) == 0 ? Vec3{even, even, even} : Vec3{even, even * dice.between(0.5, 2), dice.between(0.1, 30)};
        const Transform stretch{{}, {scale.x, 0, 0}, {0, scale.y, 0}, {0, 0, dice.upTo(3) == 0 ? -scale.z : scale.z}};
        const Shape shape = placed(unit, dice.frame(1e4) * stretch);
        const Mesh general = meshOf(byOpenCascade(shape));
        EXPECT_EQ(disagreementOf(shape, *meshOf(shape), general, 0.1), "");
        expectSoundMesh(*meshOf(shape), meshOf(unit)->volume.value() * scale.x * scale.y * scale.z, 2e-4);
    });
}

TEST(Shortcuts, OverlappingSolids)
{
    forSeeds(20, [](Dice& dice) {
        const Shape first = prism(dice.section(), 300);
        const std::vector<Shape> others{gridBlock(dice), dice.upTo(1) == 0 ? hole(dice) : gridBlock(dice)};
        const std::vector<Shape> cuts(dice.upTo(1), hole(dice));
        const Shape sideBySide = subtract(compound({{first}, {others[0]}, {others[1]}}), cuts);
        const Body fused = byOpenCascade(subtract(makeShape(Boolean{Boolean::Operation::Unite, first, others}), cuts));
        ASSERT_EQ(fused.outcome.status, Outcome::Status::Done) << fused.outcome.problem;
        EXPECT_NEAR(meshOf(sideBySide)->volume.value(), fused.volume.value(), 3e-3 * fused.volume.value());
    });
}

TEST(Shortcuts, AMeshThatMissesASlightArcIsFoundOut)
{
    const Shape cambered = prism(makeRegion({{{0, 0}}, {{12000, 0}}, {{12000, 200}, 2 * 5 / 12000.0}, {{0, 200}}}), 10);
    Mesh straight = *meshOf(block({}, {12000, 200, 10}));
    straight.volume = meshOf(cambered)->volume;
    straight.deviation = 5;
    const Mesh general = meshOf(byOpenCascade(cambered));
    EXPECT_EQ(disagreementOf(cambered, *meshOf(cambered), general, 0.5), "");
    EXPECT_NE(disagreementOf(cambered, straight, general, 0.5), "");
}

TEST(Shortcuts, FlushCuts)
{
    expectAgreement(60, [](Dice& dice) { return cutMember(dice, {gridBlock, gridBlock, notchedBlock, clip}); });
}

TEST(Shortcuts, CopesAndHoles)
{
    expectAgreement(40, [](Dice& dice) { return cutMember(dice, {hole, hole, cope, clip}); });
}

TEST(Shortcuts, MitresAndSlots)
{
    expectAgreement(20, [](Dice& dice) { return cutMember(dice, {mitre, slot}); });
}

/// At its first try OpenCASCADE 7.6 reports success for these, but keeps a piece that lies within a tool.
TEST(Shortcuts, AgreeWithBooleansThatMustBeTriedAgain)
{
    for (const unsigned seed : {67U, 126U, 131U}) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        EXPECT_TRUE(expectAgreement(cutMember(dice, {mitre, slot})));
    }
}

/// A slanting pipe, whose volume was measured to its far side, and a slender torus.
TEST(Shortcuts, AgreeOnPipesThatOpenCascadeFindsHard)
{
    Dice slanting(30263);
    EXPECT_TRUE(expectAgreement(extrusion(slanting)));
    Dice slender(12109);
    EXPECT_TRUE(expectAgreement(slightArc(slender)));
}

TEST(Shortcuts, DrilledPlates)
{
    expectAgreement(20, drilledPlate);
}

TEST(Shortcuts, MirroredParts)
{
    const Transform mirror{{}, {-1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    expectAgreement(10, [&](Dice& dice) {
        const Shape member = placed(cutMember(dice, {hole, cope}), mirror);
        return subtract(member, {placed(gridBlock(dice), mirror)});
    });
}

TEST(Shortcuts, ManyCutsInOnePass)
{
    expectAgreement(12, [](Dice& dice) {
        const Shape base = prism(ISection{200, 100, 20, 10}, 300);
        std::vector<Shape> tools{cope(dice), gridBlock(dice)};
        for (const double z : {140, 170, 200, 230, 260}) {
            const Vec3 at{0, dice.onGrid(-5, 5), z};
            tools.push_back(
                rod(at - Vec3{dice.onGrid(0, 2), 0, 0}, at + Vec3{dice.onGrid(1, 2), 0, 0}, dice.between(6, 14)));
        }
        return subtract(base, tools);
    });
}

TEST(Shortcuts, SectionsWithManyHoles)
{
    expectAgreement(12, [](Dice& dice) {
        std::vector<Loop> holes;
        for (int row = -3; row <= 3; ++row) {
            for (int column = -3; column <= 3; ++column) {
                const Section form =
                    dice.upTo(1) == 0 ? Section(Round{dice.between(2, 14)}) : Bar{20, dice.onGrid(1, 2)};
                if (dice.upTo(3) > 0)
                    holes.push_back(transformed(outlineOf(form), {{30.0 * column, 30.0 * row}}).outer);
            }
        }
        return prism(makeRegion(outlineOf(Bar{220, 220}).outer, holes), 10,
                     dice.upTo(1) == 0 ? Transform{} : dice.frame(10));
    });
}

TEST(Shortcuts, SlantingCuts)
{
    expectAgreement(15, [](Dice& dice) { return cutMember(dice, {slantingPrism, hole, gridBlock}); });
}

/// The same faces as a careless program writes them: each with its own points, in any order, and turned either way.
Faces scrambled(const Brep& brep, Dice& dice)
{
    Faces loose;
    for (const Faces& solid : brep.solids) {
        for (Face face : solid.faces) {
            for (Ring& ring : face) {
                for (std::uint32_t& index : ring) {
                    loose.points.push_back(solid.points[index] + dice.vector(1e-4));
                    index = static_cast<std::uint32_t>(loose.points.size() - 1);
                }
            }
            if (dice.upTo(2) == 0)
                reverse(face);
            loose.faces.insert(loose.faces.begin() + dice.upTo(static_cast<int>(loose.faces.size())), face);
        }
    }
    return loose;
}

TEST(Shortcuts, ScrambledFacesCloseAgain)
{
    forSeeds(20, [](Dice& dice) {
        const Brep brep = brepOf(byOpenCascade(cutMember(dice, {gridBlock, hole, slot})));
        expectSoundMesh(*meshOf(makeShape(scrambled(brep, dice))), enclosedVolume(brep), 1e-4);
    });
}

TEST(Shortcuts, ChordsLeaveNoSplintersOfWhatAnArcCutsAway)
{
    const Shape tool = prism(Round{50}, 600, Transform{{0, 0, 400}} * rotation({0, 0, 1}, 0.03));
    const double side = 50 * std::sqrt(2.0);
    for (const Shape& bar : {prism(Round{50}, 1000), prism(Bar{side, side}, 1000)})
        EXPECT_NEAR(meshOf(subtract(bar, {tool}))->box.max.z, 400, 1e-3);
}

TEST(Shortcuts, HolesHaveTheirCentres)
{
    const auto mesh = meshByShortcut(subtract(block({}, {100, 100, 10}), {rod({30, 40, -5}, {30, 40, 15}, 11)}));
    ASSERT_TRUE(mesh);
    ASSERT_EQ(mesh->centres.size(), 2);
    EXPECT_LT(norm(mesh->centres[0] + mesh->centres[1] - Vec3{60, 80, 10}), 1e-9);
    EXPECT_EQ(mesh->edges.size(), 12 + 2 * 24);
}

} // namespace
} // namespace gusset::test
