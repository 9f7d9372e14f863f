#include "core/steel/holes/holes.h"

#include "core/steel/cutting/cutouts.h"
#include "core/steel/cutting/holes.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

#include <random>

namespace gusset::test {
namespace {

using steel::Hole;

const Shape plate = block({0, 0, 0}, {300, 200, 20});
/// Drills down from the top of the plate, with a layout in X and Y.
constexpr Transform downwards{{0, 0, 20}, {0, 0, -1}, {1, 0, 0}, {0, -1, 0}};

std::vector<Hole> holesOf(const Part& part, const Transform& toFrame = {})
{
    return steel::holesOf(part, *meshOf(finishedShape(part)), toFrame);
}

std::vector<Hole> holesOf(const Shape& body, const Transform& toFrame = {})
{
    Part part;
    part.body = body;
    return holesOf(part, toFrame);
}

/// The solid as another program would give it: facets at a slant, with coordinates to a hundredth.
std::vector<Hole> holesOfFacets(const Shape& body)
{
    Faces faces = brepOf(body)->solids.at(0);
    for (Vec3& point : faces.points) {
        point = askew().point(point) * 100;
        point = Vec3{std::round(point.x), std::round(point.y), std::round(point.z)} / 100;
    }
    return holesOf(makeShape(std::move(faces)), askew().inverse());
}

Part drilled(const Shape& body, const std::vector<Holes>& all)
{
    Part part;
    part.body = body;
    cutting::Probe probe;
    cutting::Driller driller(probe);
    for (const Holes& holes : all) {
        Feature& feature = part.features.emplace_back();
        feature.parameters = holes;
        feature.tool = driller.drill({holes, std::vector<double>(holes.layout.size())}, body).tool;
    }
    return part;
}

Holes round(double diameter, std::vector<Vec2> places, bool isDerived = false)
{
    for (Vec2& place : places)
        place.y = -place.y;
    return {.frame = downwards,
            .layout = std::move(places),
            .depth = 20,
            .height = diameter,
            .length = diameter,
            .isDerived = isDerived};
}

Shape cone(double radiusAtTop, double depth)
{
    return cutting::turned(downwards * Transform{{0, 100, -50}},
                           {{{-1, 1}}, {{depth, 1}}, {{depth, radiusAtTop - depth}}, {{-1, radiusAtTop + 1}}});
}

void expectRound(const Hole& hole, Vec3 centre, Vec3 direction, double diameter, double depth, double tolerance = 0.02)
{
    EXPECT_EQ(hole.form, Hole::Form::Round);
    EXPECT_LT(norm(hole.centre - centre), tolerance);
    EXPECT_LT(norm(cross(hole.direction, direction)), 2e-3);
    EXPECT_NEAR(hole.width, diameter, 0.02);
    EXPECT_NEAR(hole.depth, depth, tolerance);
}

TEST(Holes, AreFoundAtAnyAngle)
{
    const Vec3 slant = normalized(Vec3{1, 0.5, 1});
    const Vec3 centre{100, 100, 10};
    const Shape body = subtract(plate, {rod(centre - slant * 60, centre + slant * 60, 11)});
    for (const std::vector<Hole>& holes : {holesOf(body), holesOfFacets(body)}) {
        ASSERT_EQ(holes.size(), 1U);
        expectRound(holes[0], centre, slant, 22, 20 / slant.z);
    }
}

TEST(Holes, HaveTheirCountersinksAndCounterbores)
{
    const Shape body =
        subtract(plate, {rod({100, 50, -1}, {100, 50, 21}, 11), cone(20, 12), rod({100, 50, -1}, {100, 50, 4}, 16)});
    for (const std::vector<Hole>& holes : {holesOf(body), holesOfFacets(body)}) {
        ASSERT_EQ(holes.size(), 1U);
        expectRound(holes[0], {100, 50, 10}, {0, 0, 1}, 22, 20);
        const auto& [below, above] = holes[0].ends;
        EXPECT_NEAR(below.sunkWidth, 32, 0.02);
        EXPECT_NEAR(below.sunkDepth, 4, 0.02);
        EXPECT_FALSE(below.isCountersunk);
        EXPECT_NEAR(above.sunkWidth, 40, 0.05);
        EXPECT_NEAR(above.sunkDepth, 20 - 11, 0.1);
        EXPECT_TRUE(above.isCountersunk);
        EXPECT_FALSE(holes[0].isBlind);
    }
}

TEST(Holes, MayBeAllCountersink)
{
    const std::vector<Hole> holes =
        holesOf(subtract(block({0, 0, 12}, {300, 200, 20}), {cone(20, 12), rod({100, 50, 0}, {100, 50, 21}, 11)}));
    ASSERT_EQ(holes.size(), 1U);
    expectRound(holes[0], {100, 50, 16}, {0, 0, 1}, 2 * (20 - 8), 8);
    EXPECT_NEAR(holes[0].ends[1].sunkWidth, 40, 0.02);
}

TEST(Holes, ABlindOnePointsToItsFloor)
{
    const std::vector<Hole> holes = holesOf(subtract(plate, {rod({100, 50, 8}, {100, 50, 21}, 5)}));
    ASSERT_EQ(holes.size(), 1U);
    expectRound(holes[0], {100, 50, 14}, {0, 0, 1}, 10, 12);
    EXPECT_TRUE(holes[0].isBlind);
    EXPECT_EQ(holes[0].direction.z, -1);
}

TEST(Holes, TheHollowOfATubeIsNoneButAWashersIs)
{
    const Path bend{{{0, 0, 0}},
                    {{500, 0, 0}},
                    {{700, 200, 0}, Vec3{500 + 200 * std::sqrt(0.5), 200 - 200 * std::sqrt(0.5), 0}},
                    {{700, 600, 0}}};
    const Path kinks{{{0, 0, 0}}, {{500, 0, 0}}, {{520, 20, 0}}, {{520, 600, 0}}};
    for (const Shape& tube : {prism(Pipe{57, 6}, 1000), prism(Pipe{57, 6}, 40), prism(Tube{200, 100, 8, 16, 8}, 90),
                              prism(Tube{200, 100, 8}, 1000), makeShape(Sweep{profileOf(Pipe{21, 3}), bend}),
                              makeShape(Sweep{profileOf(Tube{20, 20, 2}), kinks})}) {
        for (const std::vector<Hole>& holes : {holesOf(tube), holesOfFacets(tube)})
            for (const Hole& hole : holes)
                ADD_FAILURE() << hole.width << " x " << hole.length << " x " << hole.depth;
    }
    const std::vector<Hole> holes = holesOf(prism(Pipe{18.5, 8}, 3));
    ASSERT_EQ(holes.size(), 1U);
    expectRound(holes[0], {0, 0, 1.5}, {0, 0, 1}, 21, 3);
}

TEST(Holes, EachWallOfAPipeHasItsOwn)
{
    const Shape body = subtract(prism(Pipe{57, 6}, 1000), {rod({-80, 0, 300}, {80, 0, 300}, 9)});
    for (const std::vector<Hole>& holes : {holesOf(body), holesOfFacets(body)}) {
        ASSERT_EQ(holes.size(), 2U);
        // The rim falls away from the crown by 9² / (2 × 51).
        expectRound(holes[0], {-54, 0, 300}, {1, 0, 0}, 18, 6, 0.8);
        expectRound(holes[1], {54, 0, 300}, {1, 0, 0}, 18, 6, 0.8);
        EXPECT_TRUE(holes[0].ends[1].facesSteel);
        EXPECT_FALSE(holes[0].ends[0].facesSteel);
    }
}

TEST(Holes, NoneIsLostOrInventedInSaddledMembers)
{
    const std::vector<std::pair<Section, std::size_t>> wallsOfSection{
        {ISection{300, 150, 7, 11, 15}, 1}, {Bar{200, 3}, 1}, {Tube{200, 100, 5}, 2}, {Pipe{24, 2.5}, 2}};
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const auto upTo = [&](double most) { return most * static_cast<double>(random() % 1000) / 1000; };
        const auto& [section, walls] = wallsOfSection[seed % wallsOfSection.size()];
        const double width = 8 + std::round(upTo(18));
        const double length = width + (seed % 3 == 0 ? 20 : 0);
        std::vector<Shape> tools{rod({-200, 20, 0}, {200, 20, 0}, 30 + upTo(40))};
        for (const double z : {300, 600}) {
            const Vec3 slant = normalized(Vec3{1, 0, upTo(0.6)});
            tools.push_back(prism(length > width ? Section(Bar{width, length, width / 2}) : Round{width / 2}, 300,
                                  frameKeepingZ(Vec3{0, 0, z} - slant * 150, slant, {0, 0, 1})));
        }
        const Shape body = subtract(prism(section, 1000), tools);
        for (const std::vector<Hole>& holes : {holesOf(body), holesOfFacets(body)}) {
            EXPECT_EQ(holes.size(), 2 * walls);
            for (const Hole& hole : holes) {
                EXPECT_NEAR(hole.width, width, 0.05);
                EXPECT_NEAR(hole.length, length, 0.1);
            }
        }
    }
}

TEST(Holes, OneThatCutsIntoAFilletIsAsDeepAsTheFlange)
{
    const Shape beam = prism(ISection{300, 150, 7, 11, 15}, 1000);
    const std::vector<Hole> holes = holesOf(subtract(beam, {rod({22, 100, 300}, {22, 160, 300}, 11)}));
    ASSERT_EQ(holes.size(), 1U);
    expectRound(holes[0], {22, 150 - 5.5, 300}, {0, 1, 0}, 22, 11);
}

TEST(Holes, SlotsRectanglesAndKeyholesAreToldApart)
{
    const std::vector<Hole> holes =
        holesOf(subtract(plate, {prism(Bar{22, 60, 11}, 22, {{50, 50, -1}}),
                                 prism(Bar{80, 40, 5}, 22, {{130, 100, -1}}), rod({220, 50, -1}, {220, 50, 21}, 20),
                                 rod({220, 75, -1}, {220, 75, 21}, 10), block({280, 80, -1}, {301, 120, 21})}));
    ASSERT_EQ(holes.size(), 3U);
    EXPECT_EQ(std::tuple(holes[0].form, holes[0].width, holes[0].length), std::tuple(Hole::Form::Slot, 22, 60));
    EXPECT_NEAR(holes[0].way.x, 1, 1e-6);
    EXPECT_EQ(std::tuple(holes[1].form, holes[1].width, holes[1].length, holes[1].cornerRadius),
              std::tuple(Hole::Form::Rectangle, 40, 80, 5));
    EXPECT_EQ(holes[2].form, Hole::Form::Other);
    EXPECT_NEAR(holes[2].length, 20 + 25 + 10, 0.2);
}

TEST(Holes, AStatedOneCountsOnlyWhereItHasSteel)
{
    // In the plate, breaking its edge, beside it, and within a notch.
    Part part = drilled(plate, {round(22, {{100, 50}, {150, 9}, {150, 230}, {270, 170}})});
    part.features.emplace_back().tool = block({240, 140, -1}, {301, 201, 21});
    const std::vector<Hole> holes = holesOf(part);
    ASSERT_EQ(holes.size(), 2U);
    expectRound(holes[0], {100, 50, 10}, {0, 0, 1}, 22, 20, 1e-6);
    expectRound(holes[1], {150, 9, 10}, {0, 0, 1}, 22, 20, 1e-6);
}

TEST(Holes, StatedOnesThatOverlapStayTwoAndRepeatsAreOne)
{
    const std::vector<Hole> holes =
        holesOf(drilled(plate, {round(22, {{100, 50}, {118, 50}, {200, 50}}), round(22, {{100, 50}, {200, 50}})}));
    ASSERT_EQ(holes.size(), 3U);
    expectRound(holes[0], {100, 50, 10}, {0, 0, 1}, 22, 20);
    expectRound(holes[1], {118, 50, 10}, {0, 0, 1}, 22, 20);
}

TEST(Holes, OnlyThoseThatTheSourceLacksAreDerived)
{
    const std::vector<Hole> holes =
        holesOf(drilled(plate, {round(22, {{100, 50}, {200, 50}}, true), round(22, {{200, 50}})}));
    ASSERT_EQ(holes.size(), 2U);
    EXPECT_TRUE(holes[0].isDerived);
    EXPECT_FALSE(holes[1].isDerived);
}

TEST(Holes, AStatedOneIsListedThoughItCouldNotBeCut)
{
    Mesh uncut = *meshOf(plate);
    uncut.outcome.status = Outcome::Status::Uncut;
    const std::vector<Hole> holes = steel::holesOf(drilled(plate, {round(22, {{100, 50}})}), uncut, {});
    ASSERT_EQ(holes.size(), 1U);
    expectRound(holes[0], {100, 50, 10}, {0, 0, 1}, 22, 20);
}

TEST(Holes, APerforatedPlateHasThemAllInOrder)
{
    std::vector<Vec2> places;
    for (int x = 1; x <= 40; ++x)
        for (int y = 1; y <= 40; ++y)
            places.push_back({30.0 * x, 30.0 * y});
    const std::vector<Hole> holes = holesOf(drilled(block({}, {1230, 1230, 20}), {round(10, places)}));
    ASSERT_EQ(holes.size(), places.size());
    for (std::size_t i = 0; i < holes.size(); ++i)
        expectRound(holes[i], {places[i].x, places[i].y, 10}, {0, 0, 1}, 10, 20);
}

} // namespace
} // namespace gusset::test
