#include "core/geometry/plane/outline.h"

#include <gtest/gtest.h>

namespace gusset {
namespace {

constexpr double exact = 1e-7;
/// What a fillet of radius 1 adds to a square corner.
constexpr double fillet = 1 - pi / 4;
const double oneInTen = std::atan(0.1);

double area(const Section& section)
{
    return areaOf(profileOf(section));
}

bool hasCorner(const Section& section, Vec2 point)
{
    return std::ranges::any_of(outlineOf(section).outer, [&](Vertex v) { return norm(v.point - point) < 1e-3; });
}

void expectSound(const Region& region)
{
    EXPECT_EQ(faultOf(region), std::nullopt);
    EXPECT_GT(signedArea(region.outer), 0);
    for (std::size_t i = 0; i < region.outer.size(); ++i)
        EXPECT_GT(norm(region.outer[i].point - region.outer[(i + 1) % region.outer.size()].point), outlineTolerance);
    for (const Loop& hole : region.holes)
        EXPECT_LT(signedArea(hole), 0);
}

TEST(Outline, SectionsHaveTheirAreaAndAreCentred)
{
    const std::pair<Section, double> sections[] = {
        {ISection{200, 100, 10, 12, 8, 3}, 2400 + 1760 + 4 * (64 - 9) * fillet},
        {AsymmetricISection{200, 10, {60, 8, 5}, {100, 12, 6}}, 480 + 1200 + 1800 + 2 * (25 + 36) * fillet},
        {Channel{200, 100, 10, 12, 8, 3}, 2400 + 1760 + 2 * (64 - 9) * fillet},
        {Tee{200, 100, 10, 12, 8, 3, 0, 2}, 1200 + 1880 + 2 * (64 - 9 - 4) * fillet},
        {Angle{200, 100, 10, 8, 3}, 2900 + (64 - 18) * fillet},
        {Zed{200, 55, 10, 12, 8, 3}, 2000 + 2 * 45 * 12 + 2 * (64 - 9) * fillet},
        {LippedChannel{200, 100, 4, 30, 6}, 4 * (200 + 2 * 92 + 60) - 4 * (100 - 36) * fillet},
        {Bar{200, 100, 10}, 20000 - 400 * fillet},
        {Tube{200, 100, 10, 20, 10}, 20000 - 180 * 80 - 4 * 300 * fillet}};
    for (const auto& [section, expected] : sections) {
        SCOPED_TRACE(section.index());
        EXPECT_EQ(faultOf(section), std::nullopt);
        EXPECT_NEAR(area(section), expected, exact);
        const Box2 box = boundsOf(profileOf(section));
        EXPECT_LT(norm(box.min - Vec2{-50, -100}) + norm(box.max - Vec2{50, 100}), exact);
        expectSound(outlineOf(section));
    }
    EXPECT_NEAR(area(Pipe{50, 10}), pi * 900, exact);
    EXPECT_NEAR(perimeterOf(profileOf(Pipe{50, 10})), pi * 180, exact);
    EXPECT_LT(norm(boundsOf(profileOf(Round{50})).size() - Vec2{100, 100}), exact);
}

// The corners are those that IfcOpenShell 0.8 draws for the same numbers.
TEST(Outline, SlopesStartWhereIfcHasThem)
{
    EXPECT_TRUE(hasCorner(ISection{200, 100, 10, 12, 0, 0, oneInTen}, {50, 88}));
    EXPECT_TRUE(hasCorner(ISection{200, 100, 10, 12, 0, 0, oneInTen}, {5, 83.5}));
    EXPECT_TRUE(hasCorner(Channel{200, 100, 10, 12, 0, 0, oneInTen}, {50, 93}));
    EXPECT_TRUE(hasCorner(Channel{200, 100, 10, 12, 0, 0, oneInTen}, {-40, 84}));
    EXPECT_TRUE(hasCorner(Tee{200, 100, 10, 12, 0, 0, oneInTen}, {50, 90.5}));
    EXPECT_TRUE(hasCorner(Tee{200, 100, 10, 12, 0, 0, 0, 0, 0.02}, {6.76, 88}));
    EXPECT_TRUE(hasCorner(Tee{200, 100, 10, 12, 0, 0, 0, 0, 0.02}, {3, -100}));
    EXPECT_TRUE(hasCorner(Angle{200, 100, 20, 0, 0, oneInTen}, {-22.222, -77.778}));
    EXPECT_TRUE(hasCorner(Angle{200, 100, 20, 0, 0, oneInTen}, {-40, 100}));
    EXPECT_TRUE(hasCorner(Zed{200, 100, 10, 12}, {-95, 100}));
}

TEST(Outline, RadiiAreMadeToFit)
{
    EXPECT_NEAR(std::get<ISection>(withFittingRadii(ISection{200, 100, 10, 12, 500})).rootRadius, 45, exact);
    EXPECT_NEAR(std::get<ISection>(withFittingRadii(ISection{60, 100, 10, 12, 500})).rootRadius, 18, exact);
    EXPECT_NEAR(std::get<Angle>(withFittingRadii(Angle{100, 100, 5, 8, 6})).edgeRadius, 5, exact);
    EXPECT_EQ(std::get<Angle>(withFittingRadii(Angle{100, 100, 5, 8, 6})).rootRadius, 8);
    EXPECT_EQ(std::get<Tube>(withFittingRadii(Tube{100, 100, 2, 30, 0})).innerRadius, 28);
    EXPECT_NEAR(area(Bar{100, 100, 70}), pi * 2500, exact);
    EXPECT_EQ(outlineOf(Bar{100, 100, 50}).outer.size(), 4U);
    for (const Section& tight : std::vector<Section>{
             ISection{60, 100, 10, 12, 99, 99, oneInTen}, Tee{90, 90, 9, 9, 99, 99, 0.02, 99, 0.02},
             LippedChannel{200, 100, 4, 10, 99}, LippedChannel{200, 100, 4, 4, 5}, Tube{100, 50, 5, 99, 99}})
        expectSound(outlineOf(tight));
}

TEST(Outline, ImpossibleDimensionsAreFaults)
{
    const Section impossible[] = {ISection{0, 100, 10, 12},
                                  ISection{200, 100, 100, 12},
                                  ISection{200, 100, 10, 100},
                                  ISection{200, 100, 10, 12, -1},
                                  ISection{200, 100, 10, 12, 0, 0, std::nan("")},
                                  ISection{40, 200, 10, 12, 0, 0, oneInTen},
                                  Channel{200, 100, 10, 4, 0, 0, oneInTen},
                                  Tee{200, 100, 10, 12, 0, 0, 0, 0, oneInTen},
                                  Angle{100, 10, 10},
                                  Angle{200, 100, 9, 0, 0, oneInTen},
                                  Zed{200, -100, 10, 12},
                                  LippedChannel{200, 100, 4, 100},
                                  Bar{infinity, 10},
                                  Tube{200, 100, 50},
                                  Round{0},
                                  Pipe{50, 50},
                                  Region{},
                                  Region{{{{0, 0}}, {{1, 1}}, {{2, 2}}}},
                                  Region{{{{0, 0}}, {{9, 9}}, {{9, 0}}, {{0, 5}}}},
                                  Region{circleLoop({}, 5), {circleLoop({}, 6)}}};
    for (const Section& section : impossible)
        EXPECT_TRUE(faultOf(section)) << &section - impossible;
    EXPECT_EQ(faultOf(Tube{200, 100, -3}), "its wall is -3 mm thick");
}

TEST(Outline, ArcsAreMeasuredExactly)
{
    const Region halfDisc = makeRegion({{{-3, 0}, -1}, {{3, 0}}, {{3, 0}}, {{-3, 0}}});
    EXPECT_EQ(halfDisc.outer.size(), 2U);
    EXPECT_NEAR(area(halfDisc), pi * 4.5, exact);
    EXPECT_LT(norm(centroidOf(profileOf(halfDisc)) - Vec2{0, 4 / pi}), exact);
    EXPECT_LT(norm(centroidOf(profileOf(halfDisc, "", {{10, 0}, {0, 1}, true})) - Vec2{10 - 4 / pi, 0}), exact);
    EXPECT_NEAR(area(transformed(halfDisc, {.mirrored = true})), pi * 4.5, exact);
    EXPECT_TRUE(contains(halfDisc, {0, 2.999}));
    EXPECT_FALSE(contains(halfDisc, {0, -1}));
    EXPECT_TRUE(contains(outlineOf(Round{5}), {0, 0}));
    EXPECT_FALSE(contains(outlineOf(Pipe{5, 1}), {0, 0}));
    EXPECT_NEAR(bulgeThrough({1, 0}, {-1, 0}, {0, -1}), std::tan(3 * pi / 8), exact);
    EXPECT_EQ(flattened(circleLoop({}, 1), 1).size(), 24U);
    EXPECT_EQ(flattened(circleLoop({}, 1000), 1000 * (1 - std::cos(pi / 99.9))).size(), 100U);
}

TEST(Outline, TouchingIsNotCrossing)
{
    EXPECT_FALSE(crossesItself({{{0, 0}}, {{4, 0}}, {{4, 4}}, {{2, 0}}, {{0, 4}}}));
    EXPECT_TRUE(crossesItself({{{0, 0}}, {{2, 2}}, {{6, 6}}, {{6, -2}}, {{2, 2}}, {{0, 4}}}));
    EXPECT_TRUE(crossesItself({{{0, 0}, -1}, {{10, 0}}, {{10, 2}}, {{0, 2}}}));
}

TEST(Outline, ShearCentreOfAChannelLiesBehindItsWeb)
{
    // e = 3 b² / (6 b + h) for walls of one thickness, here with b = 100 and h = 200.
    EXPECT_NEAR(shearCentreOf(profileOf(Channel{202, 101, 2, 2}))->x, -49.5 - 37.5, exact);
    EXPECT_NEAR(shearCentreOf(profileOf(LippedChannel{202, 102, 2, 1}))->x, -50 - 37.5, exact);
    EXPECT_EQ(shearCentreOf(profileOf(Angle{100, 80, 10}, "", {.mirrored = true})), (Vec2{35, -45}));
    EXPECT_EQ(shearCentreOf(profileOf(outlineOf(Round{5}))), std::nullopt);
}

TEST(Thickened, HasTheAreaOfItsLengthTimesItsThickness)
{
    const double quarter = std::tan(pi / 8);
    const std::pair<std::vector<Vertex>, double> lines[] = {
        {{{{0, 0}}, {{40, 0}}, {{40, 0}}, {{100, 0}}}, 100},
        {{{{0, 50}}, {{0, 0}}, {{100, 0}}, {{130, -40}}}, 200},
        {{{{0, 0}}, {{50, 0}, quarter}, {{60, 10}, -quarter}, {{70, 20}}}, 50 + 10 * pi},
        {{{{0, 0}}, {{50, 0}, quarter}, {{52, 2}}, {{52, 52}}}, 100 + pi},
        {{{{0, 0}}, {{50, 0}}, {{50, 50}}, {{0, 50}}, {{0, 0}}}, 200},
        {{{{10, 0}, 1}, {{-10, 0}, 1}, {{10, 0}}}, 20 * pi}};
    for (const auto& [line, length] : lines) {
        SCOPED_TRACE(length);
        EXPECT_NEAR(area(thickened(line, 4)), 4 * length, exact);
        expectSound(thickened(line, 4));
    }
    EXPECT_TRUE(thickened({{{1, 1}}, {{1, 1}}}, 4).outer.empty());
}

TEST(Thickened, CopesWithTightAndSharpTurns)
{
    const Region tight = thickened({{{0, 0}}, {{50, 0}, std::tan(pi / 8)}, {{51, 1}}, {{51, 51}}}, 4);
    EXPECT_NEAR(area(tight), 4 * (53 + 49) - 9 * fillet, exact);
    const Region sharp = thickened({{{0, 0}}, {{100, 0}}, {{0, 10}}}, 2);
    EXPECT_NEAR(boundsOf(profileOf(sharp)).max.x, 101, exact);
    const Region kinkedArcs = thickened({{{0, 0}, 0.5}, {{50, 0}, 0.5}, {{100, 0}}, {{150, 0}}}, 4);
    const Region chamfered = thickened({{{0, 0}}, {{50, 0}}, {{50.5, 0.5}}, {{50.5, 50}}}, 4);
    for (const Region& region : {tight, sharp, kinkedArcs, chamfered})
        expectSound(region);
    EXPECT_TRUE(hasCorner(chamfered, {48.5, 2}));
}

} // namespace
} // namespace gusset
