#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

constexpr double plateVolume = 1000 * 100 * 20;

Shape plate()
{
    return block({}, {1000, 100, 20});
}

Shape beyond(Vec3 point, Vec3 normal)
{
    return makeShape(HalfSpace{point, normal});
}

Shape boolean(Boolean::Operation operation, const Shape& base, std::vector<Shape> tools)
{
    return makeShape(Boolean{operation, base, std::move(tools)});
}

TEST(Cuts, ACopedAndDrilledBeam)
{
    const Shape beam = prism(ISection{300, 150, 8, 10, 15}, 2000);
    const Shape cope = block({-80, 100, -10}, {80, 160, 120});
    const Shape shape = subtract(beam, {cope, rod({-4, 0, 50}, {4, 0, 50}, 11), rod({-9, 60, 50}, {9, 60, 50}, 11)});
    const double fillets = (4 - pi) * 15 * 15;
    const double coped = (1500 + 40 * 8 + fillets / 2) * 120;
    expectSolid(shape, (3000 + 280 * 8 + fillets) * 2000 - coped - 2 * pi * 121 * 8);
}

TEST(Cuts, FlushToolsLeaveNoSkinWhereverThePartIs)
{
    for (const Transform& frame : {Transform{}, askew({100, 200, 300}), askew({4.5e8, 5.4e9, 3e5})}) {
        const Shape notch = placed(block({0, 0, 0}, {50, 30, 20}), frame);
        const Shape shape = subtract(placed(plate(), frame), {notch});
        expectSolid(shape, plateVolume - 30000);
        EXPECT_EQ(brepOf(shape)->solids.at(0).faces.size(), 8);
    }
    const Shape rounded = subtract(plate(), {block({-1, 0.001, 0.001}, {50, 99.999, 19.999})});
    expectBox(rounded, {{50, 0, 0}, {1000, 100, 20}}, 0.01);
}

TEST(Cuts, ToolsThatMissOrTouchTakeNothing)
{
    for (const Shape& tool :
         {block({0, 200, 0}, {10, 210, 10}), block({0, 100, 0}, {50, 150, 20}), rod({500, 110, -5}, {500, 110, 25}, 10),
          beyond({1000, 0, 0}, {1, 0, 0}), beyond({1000, 100, 0}, {1, 1, 0}), beyond({0, 0, 1e7}, {0, 0, 1})})
        expectSolid(subtract(plate(), {tool}), plateVolume);
}

TEST(Cuts, ToolsMayOverlapOrRepeat)
{
    const Shape first = block({100, 20, -5}, {200, 60, 25});
    const Shape second = block({150, 40, -5}, {250, 80, 25});
    const double left = plateVolume - (2 * 4000 - 1000) * 20;
    expectSolid(subtract(plate(), {first, second, first, block({110, 30, 5}, {120, 40, 15})}), left);
    expectSolid(subtract(plate(), {compound({{first, {}}, {second, {}}})}), left);
    expectSolid(subtract(subtract(plate(), {first}), {second}), left);
    expectSolid(subtract(plate(), {subtract(first, {second})}), plateVolume - 3000 * 20);
}

TEST(Cuts, MayPartABodyOrHollowIt)
{
    const Shape parted = subtract(plate(), {block({400, -1, -1}, {410, 101, 21})});
    expectSolid(parted, plateVolume * 0.99);
    EXPECT_EQ(brepOf(parted)->solids.size(), 2);
    expectSolid(subtract(plate(), {block({10, 10, 5}, {20, 20, 15})}), plateVolume - 1000);
}

TEST(Cuts, ABlindHoleStopsAtItsDepth)
{
    expectSolid(subtract(plate(), {rod({50, 50, 20}, {50, 50, 8}, 11)}), plateVolume - pi * 121 * 12);
}

TEST(Cuts, TwoRoundBarsMakeASteinmetzSolid)
{
    const Shape bar = rod({0, 0, -100}, {0, 0, 100}, 30);
    const Shape across = rod({-100, 0, 0}, {100, 0, 0}, 30);
    expectSolid(boolean(Boolean::Operation::Intersect, bar, {across}), 16 * 27000 / 3.0, 1e-5);
}

TEST(Cuts, EachMemberOfACompoundIsCut)
{
    const Shape mirrored = compound({{plate(), {{}, {1, 0, 0}, {0, -1, 0}, {0, 0, 1}}}});
    const Shape stretched = compound({{plate(), {{0, 0, 20}, {1, 0, 0}, {0, 2, 0}, {0, 0, 3}}}});
    const Shape all = compound({{plate(), {}}, {mirrored, {}}, {stretched, {}}});
    expectSolid(subtract(all, {beyond({900, 0, 0}, {1, 0, 0})}), 8 * 0.9 * plateVolume);
}

TEST(Cuts, CurvedAndTaperedPartsAreCutToo)
{
    const Path arch{{{-1000, 0, 0}}, {{1000, 0, 0}, Vec3{0, 1000, 0}}};
    const Shape half = beyond({}, {1, 0, 0});
    expectSolid(subtract(makeShape(Sweep{profileOf(Tube{100, 60, 5}), arch}), {half}), 1500 * 500 * pi);
    const Path rail{{{-500, 400, 0}}, {{-500, 0, 0}}, {{500, 0, 0}}};
    expectSolid(subtract(makeShape(Sweep{profileOf(Pipe{20, 3}), rail}), {half}), pi * (400 - 289) * 900, 1e-5);
    const Shape taper = makeShape(
        Loft{{{profileOf(ISection{600, 200, 10, 20}), {}}, {profileOf(ISection{300, 200, 10, 20}), {{0, 0, 900}}}}});
    expectSolid(subtract(taper, {rod({-5, 0, 99}, {5, 0, 99}, 11)}), (8000 + 4100) * 900 - pi * 121 * 10);
}

TEST(HalfSpaces, MitreAPipe)
{
    const Shape mitred = subtract(prism(Pipe{50, 5}, 1000), {beyond({0, 0, 800}, {1, 0, 1})});
    expectSolid(mitred, pi * (2500 - 2025) * 800, 1e-5);
    expectBox(mitred, {{-50, -50, 0}, {50, 50, 850}}, 0.2);
}

TEST(HalfSpaces, StopAtTheirBoundary)
{
    const Station boundary{profileOf(Bar{300, 200}), {{500, 50, -4000}}};
    const Shape tool = makeShape(HalfSpace{{500, 0, 10}, normalized(Vec3{0.05, 0, 1}), boundary});
    expectSolid(subtract(plate(), {tool}), plateVolume - 200 * 100 * 10);
    expectSolid(subtract(plate(), {placed(tool, {{500, 0, 0}})}), plateVolume - 100 * 100 * 7.5);
}

TEST(HalfSpaces, MayBeMirrored)
{
    const Shape tool = placed(beyond({-100, 0, 0}, {1, 0, 0}), {{}, {-1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    expectBox(subtract(plate(), {tool}), {{100, 0, 0}, {1000, 100, 20}});
}

TEST(Booleans, UniteAndIntersect)
{
    const Shape cross = block({400, -100, 0}, {500, 200, 20});
    const Shape united = boolean(Boolean::Operation::Unite, plate(), {cross});
    expectSolid(united, plateVolume + 200 * 100 * 20);
    EXPECT_EQ(brepOf(united)->solids.at(0).faces.size(), 14);
    expectSolid(boolean(Boolean::Operation::Intersect, plate(), {cross, beyond({0, 0, 5}, {0, 0, 1})}), 100 * 100 * 15);
}

TEST(Booleans, AToolWithoutASolidCostsOnlyItsOwnCut)
{
    Faces open = blockFaces({100, 10, -5}, {200, 20, 25});
    open.faces.pop_back();
    for (const Shape& bad : {makeShape(open), prism(Pipe{-5, 1}, 10)}) {
        const auto mesh = meshOf(subtract(plate(), {bad, beyond({500, 0, 0}, {1, 0, 0})}));
        EXPECT_EQ(mesh->outcome.status, Outcome::Status::Uncut);
        EXPECT_NEAR(mesh->volume.value_or(0), plateVolume / 2, 1e-3);
    }
}

TEST(Booleans, APartThatIsCutAwayIsNotLostSilently)
{
    const auto mesh = meshOf(subtract(plate(), {beyond({-1, 0, 0}, {1, 0, 0})}));
    EXPECT_TRUE(mesh->triangles.empty());
    EXPECT_EQ(mesh->outcome.problem, "its cuts leave nothing of it");
}

} // namespace
} // namespace gusset::test
