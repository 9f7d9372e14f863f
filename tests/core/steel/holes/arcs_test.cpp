#include "core/geometry/plane/arcs.h"

#include "core/geometry/plane/outline.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

std::vector<Vec2> regular(int sides, double radius)
{
    std::vector<Vec2> corners;
    for (int i = 0; i < sides; ++i)
        corners.push_back(Vec2{std::cos(2 * pi * i / sides), std::sin(2 * pi * i / sides)} * radius);
    return corners;
}

long arcCount(const Loop& loop)
{
    return std::ranges::count_if(loop, [](const Vertex& vertex) { return vertex.bulge != 0; });
}

TEST(Arcs, TwelveSidesAreACircleOfAnySize)
{
    for (const double radius : {5.0, 11.0, 2000.0}) {
        EXPECT_NEAR(circleOf(regular(12, radius), 0.1).value().radius, radius, 1e-6);
        EXPECT_NEAR(signedArea(loopWithArcs(regular(12, radius), 0.05)), pi * radius * radius, 1e-3);
    }
}

TEST(Arcs, OnlyASmallOctagonSeemsRound)
{
    EXPECT_FALSE(circleOf(regular(8, 11), 0.1));
    EXPECT_TRUE(circleOf(regular(8, 11), 0.1, Chords::Coarse));
    EXPECT_FALSE(circleOf(regular(8, 60), 0.1, Chords::Coarse));
}

TEST(Arcs, SquaresHexagonsAndChamfersKeepTheirCorners)
{
    const std::vector<Vec2> chamfered{{10, -7}, {10, 7}, {7, 10}, {-7, 10}, {-10, 7}, {-10, -7}, {-7, -10}, {7, -10}};
    for (const std::vector<Vec2>& polygon : {regular(4, 2), regular(6, 2), regular(6, 15), chamfered}) {
        EXPECT_FALSE(circleOf(polygon, 0.1, Chords::Coarse));
        EXPECT_EQ(arcCount(loopWithArcs(polygon, 0.05)), 0);
    }
}

TEST(Arcs, RoundedCornersComeBackFromTheirChords)
{
    const Loop loop = loopWithArcs(flattened(outlineOf(Bar{100, 200, 15}).outer, 0.1), 0.05);
    EXPECT_EQ(arcCount(loop), 4);
    EXPECT_NEAR(signedArea(loop), 100 * 200 - (4 - pi) * 15 * 15, 1e-6);
}

} // namespace
} // namespace gusset::test
