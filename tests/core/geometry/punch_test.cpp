// Holes that are punched, those beside them that must be carved, and the mesh that two spellings of a part share.
#include "core/geometry/measure/solids.h"
#include "core/geometry/solid/solid_digest.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>
#include <set>

namespace gusset::test {
namespace {

constexpr double flatVolume = 200 * 100 * 10;
constexpr double holeArea = pi * 11 * 11;

Shape flatPlate()
{
    return block({}, {200, 100, 10});
}

Shape drillAt(double x, double y, double from = -1, double to = 11)
{
    return rod({x, y, from}, {x, y, to}, 11);
}

TEST(Punch, TakesTheWholeDepthOfAFlushHoleAndOnlyItsOwnOfABlindOne)
{
    expectSolid(subtract(flatPlate(), {drillAt(50, 50, 0, 10)}), flatVolume - holeArea * 10);
    expectSolid(subtract(flatPlate(), {drillAt(50, 50, 11, -1)}), flatVolume - holeArea * 10);
    expectSolid(subtract(flatPlate(), {drillAt(50, 50, -1, 9.9)}), flatVolume - holeArea * 9.9);
    expectSolid(subtract(flatPlate(), {drillAt(50, 50, -5, 0)}), flatVolume);
}

TEST(Punch, PassesBothWallsOfATubeAndNotTheHollow)
{
    const Shape tube = subtract(block({}, {200, 100, 100}), {block({-1, 10, 10}, {201, 90, 90})});
    constexpr double whole = 200 * (100 * 100 - 80 * 80);
    expectSolid(subtract(tube, {drillAt(50, 50, -1, 101)}), whole - holeArea * 20);
    expectSolid(subtract(tube, {drillAt(50, 50, -1, 50)}), whole - holeArea * 10);
}

TEST(Punch, ASlantingHoleIsLongerByItsSlope)
{
    expectSolid(subtract(flatPlate(), {rod({20, 50, -35}, {80, 50, 45}, 11)}), flatVolume - holeArea * 10 / 0.8, 1e-5);
}

TEST(Punch, HolesThatMeetAnEdgeACopeOrEachOtherCountOnce)
{
    const double lens = holeArea * 2 / 3 - 11 * 11 * std::sqrt(3.0) / 2;
    expectSolid(subtract(flatPlate(), {drillAt(50, 0)}), flatVolume - holeArea * 5, 1e-4);
    expectSolid(subtract(flatPlate(), {drillAt(50, 50), drillAt(61, 50)}), flatVolume - (2 * holeArea - lens) * 10,
                1e-4);
    const Shape cope = block({-1, -1, -1}, {50, 101, 11});
    expectSolid(subtract(flatPlate(), {drillAt(50, 50), cope}), flatVolume * 0.75 - holeArea * 5, 1e-4);
    expectSolid(subtract(flatPlate(), {drillAt(25, 50), cope}), flatVolume * 0.75);
}

TEST(SolidDigest, TwoSpellingsOfAPartShareOneMesh)
{
    const Shape atOnce = subtract(flatPlate(), {drillAt(50, 50), drillAt(150, 50)});
    const Shape moved = compound({{block({-5, 0, 0}, {195, 100, 10}), {{5, 0, 0}}}});
    const Shape inTurn = subtract(subtract(moved, {compound({{drillAt(0, 0), {{150, 50, 0}}}})}), {drillAt(50, 50)});
    ASSERT_NE(atOnce.digest(), inTurn.digest());
    Kernel kernel;
    const auto inAModel = [&](const Shape& shape) { return kernel.meshes(std::vector{shape, {}, {}})[0]; };
    const auto first = inAModel(atOnce);
    EXPECT_EQ(inAModel(inTurn), first);
    kernel.forgetUnused();
    EXPECT_EQ(kernel.mesh(inTurn), first);

    const std::weak_ptr<const Mesh> dropped = inAModel(subtract(moved, {drillAt(70, 50)}));
    kernel.forgetUnused();
    EXPECT_TRUE(dropped.expired());
}

TEST(SolidDigest, ASolidOnBothSidesIsMeshedOnlyWhenItMustBeSearched)
{
    const Shape atOnce = subtract(flatPlate(), {drillAt(50, 50), drillAt(120, 50)});
    const Shape inTurn = subtract(subtract(flatPlate(), {drillAt(120, 50)}), {drillAt(50, 50)});
    const Shape holeMoved = subtract(flatPlate(), {drillAt(50, 50), drillAt(122, 50)});
    Kernel kernel;
    const Solids solids(std::array{atOnce}, std::array{inTurn, holeMoved}, kernel, 0.5, Progress());
    EXPECT_NEAR(solids.measuresOf(inTurn).volume.value_or(0), flatVolume - 2 * holeArea * 10, 1e-3);
    EXPECT_EQ(solids.compare({atOnce}, {inTurn}).kind, Departure::Kind::None);
    const Departure shifted = solids.compare({atOnce}, {inTurn, {{3, 4, 0}}});
    EXPECT_EQ(shifted.kind, Departure::Kind::Shifted);
    EXPECT_NEAR(shifted.deviation, 5, 1e-6);
    EXPECT_NE(&solids.measuresOf(atOnce), kernel.mesh(atOnce).get());

    const Transform endForEnd{{200, 100, 0}, {-1, 0, 0}, {0, -1, 0}};
    EXPECT_EQ(solids.compare({atOnce}, {inTurn, endForEnd}).kind, Departure::Kind::Turned);
    EXPECT_NEAR(solids.compare({atOnce}, {holeMoved}).deviation, 2, 0.3);
}

TEST(SolidDigest, ASolidThatIsMeasuredButCannotBeMeshedDoesNotPassWhenTurned)
{
    // The kernel looks at the clock after a fixed number of steps, and then finds no time left.
    Kernel kernel(KernelSettings{.deadline = {}});
    const Transform endForEnd{{2000, 1000, 0}, {-1, 0, 0}, {0, -1, 0}};
    std::vector<Shape> drills;
    int unknown = 0;
    for (int row = 1; row <= 12; ++row) {
        for (int column = 1; column <= 25; ++column)
            drills.push_back(drillAt(36.0 * column, 36.0 * row));
        const std::array plate{subtract(block({}, {2000, 1000, 10}), drills)};
        const Solids solids(plate, plate, kernel, 0.5, Progress());
        if (solids.measuresOf(plate[0]).outcome.status != Outcome::Status::Done)
            continue;
        const Departure::Kind kind = solids.compare({plate[0]}, {plate[0], endForEnd}).kind;
        EXPECT_NE(kind, Departure::Kind::None) << row;
        const bool isMeshed = kernel.mesh(plate[0])->outcome.status == Outcome::Status::Done;
        unknown += kind == Departure::Kind::Unknown && !isMeshed ? 1 : 0;
    }
    EXPECT_GT(unknown, 0);
}

TEST(SolidDigest, ACompoundDoesNotWaitForTheMemberThatItEquals)
{
    const Shape whole = compound({{flatPlate()}});
    for (const std::vector<Shape>& shapes : {std::vector{whole, flatPlate(), whole}, {flatPlate(), whole, whole}})
        for (const auto& mesh : Kernel(1).meshes(shapes))
            expectSoundMesh(*mesh, flatVolume);
}

TEST(SolidDigest, TellsApartAllThatMakesAnotherSolid)
{
    const Shape hole = drillAt(50, 50);
    const Shape square = prism(Bar{22, 22}, 12, {{50, 50, -1}});
    const std::vector shapes{subtract(flatPlate(), {hole}),
                             subtract(flatPlate(), {drillAt(50.001, 50)}),
                             subtract(flatPlate(), {drillAt(50, 50, -1, 9)}),
                             subtract(flatPlate(), {rod({50, 50, -1}, {50, 50, 11}, 11.001)}),
                             subtract(flatPlate(), {square}),
                             subtract(flatPlate(), {hole, drillAt(150, 50)}),
                             subtract(hole, {flatPlate()}),
                             makeShape(Boolean{Boolean::Operation::Intersect, flatPlate(), {hole}}),
                             subtract(flatPlate(), {subtract(hole, {square})}),
                             subtract(flatPlate(), {compound({{hole, {{}, {2, 0, 0}}}})}),
                             subtract(flatPlate(), {makeShape(HalfSpace{{50, 0, 0}, {1, 0, 0}})}),
                             subtract(flatPlate(), {makeShape(HalfSpace{{50, 0, 0}, {-1, 0, 0}})})};
    std::set<Digest> digests;
    for (const Shape& shape : shapes)
        digests.insert(solidDigestOf(shape));
    EXPECT_EQ(digests.size(), shapes.size());
}

} // namespace
} // namespace gusset::test
