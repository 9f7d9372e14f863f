#include "core/geometry/plane/outline.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

const Vec3 surveyPoint{4.5e8, 5.4e9, 3e5};

Shape swept(Section section, Path path, Placement2 placement = {})
{
    return makeShape(Sweep{profileOf(std::move(section), {}, placement), std::move(path)});
}

Shape revolved(Section section, Vec2 at, double angle)
{
    return makeShape(Revolution{.profile = profileOf(std::move(section), {}, {at}), .angle = angle});
}

TEST(Extrusions, ABlockHasTwelveTrianglesAndTwelveEdges)
{
    const Shape shape = block({1, 2, 3}, {11, 22, 33});
    expectSolid(shape, 10 * 20 * 30);
    expectBox(shape, {{1, 2, 3}, {11, 22, 33}});
    EXPECT_EQ(meshOf(shape)->triangles.size(), 12);
    EXPECT_EQ(meshOf(shape)->edges.size(), 12);
    EXPECT_EQ(meshOf(shape)->deviation, 0);
    EXPECT_EQ(brepOf(shape)->solids.at(0).faces.size(), 6);
}

TEST(Extrusions, ARolledBeamHasItsFillets)
{
    const double area = 2 * 150 * 10.7 + (300 - 2 * 10.7) * 7.1 + (4 - pi) * 15 * 15;
    expectSolid(prism(ISection{300, 150, 7.1, 10.7, 15}, 6000, askew(surveyPoint)), area * 6000);
}

TEST(Extrusions, ARoundBarHasTwoRimsAndNoSeam)
{
    const Shape bar = rod({0, 0, 0}, {0, 0, 100}, 8);
    expectSolid(bar, pi * 64 * 100);
    expectBox(bar, {{-8, -8, 0}, {8, 8, 100}});
    EXPECT_EQ(meshOf(bar)->edges.size(), 2 * 24);
    EXPECT_EQ(meshOf(bar)->centres.size(), 2);
    EXPECT_NEAR(meshOf(bar)->deviation, 8 * (1 - std::cos(pi / 24)), 1e-6);
    EXPECT_EQ(brepOf(bar)->solids.at(0).faces.size(), 24 + 2);
}

TEST(Extrusions, TheEndOfAPipeIsOneFaceWithAnInnerLoop)
{
    const Shape pipe = prism(Pipe{200, 10}, 1000);
    expectSolid(pipe, pi * (200 * 200 - 190 * 190) * 1000);
    EXPECT_LE(meshOf(pipe)->deviation, 0.1);
    EXPECT_EQ(std::ranges::count(brepOf(pipe)->solids.at(0).faces, 2U, &Face::size), 2);
}

TEST(Extrusions, MayLeanOrRunBackwards)
{
    const Shape leaning = makeShape(Extrusion{profileOf(Tube{100, 50, 5}), {}, 500, {0.6, 0, -0.8}});
    expectSolid(leaning, (100 * 50 - 90 * 40) * 400);
    expectBox(leaning, {{-25, -50, -400}, {325, 50, 0}});
}

TEST(Extrusions, EachSectionOfACompoundIsASolid)
{
    const Angle angle{100, 80, 10};
    const Profile pair{{}, {{angle, {{45, 0}}}, {angle, {{-45, 0}, {1, 0}, true}}}};
    const Shape shape = makeShape(Extrusion{pair, {}, 1000});
    expectSolid(shape, 2 * 1700 * 1000);
    EXPECT_EQ(brepOf(shape)->solids.size(), 2);
}

TEST(Extrusions, LoopsMayRunEitherWay)
{
    const Region backwards{{{{0, 0}}, {{0, 100}}, {{100, 100}}, {{100, 0}}}, {circleLoop({50, 50}, 10)}};
    expectSolid(prism(backwards, 5), (1e4 - pi * 100) * 5);
}

TEST(Extrusions, APerforatedPlateIsCoveredOnce)
{
    std::vector<Loop> holes;
    for (int row = 0; row < 8; ++row)
        for (int column = 0; column < 8; ++column)
            holes.push_back(circleLoop({30.0 + 30 * column, 30.0 + 30 * row}, 10));
    const Shape plate = prism(makeRegion({{{0, 0}}, {{270, 0}}, {{270, 270}}, {{0, 270}}}, holes), 5);
    expectSolid(plate, (270 * 270 - 64 * pi * 100) * 5);
    const double face = 270 * 270 - 64 * 12 * 100 * std::sin(pi / 12);
    const double rims = 4 * 270 + 64 * 48 * 10 * std::sin(pi / 24);
    EXPECT_NEAR(areaOf(*meshOf(plate)), 2 * face + 5 * rims, 1e-3);
}

TEST(Revolutions, FollowPappus)
{
    expectSolid(revolved(Bar{40, 20}, {500, 0}, 2 * pi), 800 * 2 * pi * 500);
    expectSolid(revolved(Pipe{20, 3}, {-300, 0}, pi / 2), pi * (400 - 289) * 300 * pi / 2);
    expectSolid(revolved(Pipe{20, 3}, {100, 0}, 2 * pi), pi * (400 - 289) * 100 * 2 * pi);
    expectSolid(revolved(Bar{40, 20}, {100, 0}, -pi / 2), 800 * 100 * pi / 2);
    expectBox(revolved(Bar{40, 20}, {100, 0}, -pi / 2), {{0, -20, 0}, {110, 20, 110}});
}

TEST(Revolutions, MayTouchTheirAxis)
{
    const Region halfDisc = makeRegion({{{0, -50}, 1}, {{0, 50}}});
    const Region triangle = makeRegion({{{0, 0}}, {{30, 0}}, {{0, 90}}});
    expectSolid(revolved(halfDisc, {}, 2 * pi), 4 * pi * 50 * 50 * 50 / 3);
    expectSolid(revolved(halfDisc, {}, pi / 2), pi * 50 * 50 * 50 / 3);
    expectSolid(revolved(triangle, {}, 2 * pi), pi * 30 * 30 * 90 / 3);
}

TEST(Sweeps, TheProfilesXLiesAlongTheReference)
{
    const Shape shape = swept(Bar{20, 60}, {{{0, 0, 0}}, {{1000, 0, 0}}}, {{30, 10}});
    expectSolid(shape, 1200 * 1000);
    expectBox(shape, {{0, -20, 0}, {1000, 0, 60}});
}

TEST(Sweeps, FollowArcsAndTheirTangents)
{
    const double s = 100 * std::sqrt(0.5);
    Path hook{
        {{-300, -100, 0}}, {{0, -100, 0}}, {{100, 0, 0}, Vec3{s, -s, 0}}, {{100, 100, 100}, Vec3{100, s, 100 - s}}};
    expectSolid(swept(Round{8}, hook), pi * 64 * (300 + 100 * pi));
    for (auto& [point, via] : hook) {
        point = askew(surveyPoint).point(point);
        via = via ? std::optional(askew(surveyPoint).point(*via)) : via;
    }
    expectSolid(swept(Tube{30, 20, 2}, hook), (600 - 26 * 16) * (300 + 100 * pi), 1e-5);
}

TEST(Sweeps, AreMitredAtKinks)
{
    const Path rail{{{0, 0, 0}}, {{500, 0, 0}}, {{500, 400, 0}}, {{500, 700, 400}}};
    expectSolid(swept(Pipe{20, 3}, rail), pi * (400 - 289) * 1400, 1e-5);
    const Shape elbow = swept(Bar{40, 40}, {rail.begin(), rail.begin() + 3});
    expectSolid(elbow, 1600 * 900);
    expectBox(elbow, {{0, -20, -20}, {520, 400, 20}});
}

TEST(Sweeps, AnArcMayEndAtAKink)
{
    const Path bow{{{-1000, 0, 0}}, {{1000, 0, 0}, Vec3{0, 1000, 0}}, {{-1000, 0, 0}}};
    expectSolid(swept(Bar{20, 20}, bow), 400 * (1000 * pi + 2000), 1e-5);
}

TEST(Sweeps, ClosedPathsHaveNoEnds)
{
    const Shape frame =
        swept(Tube{40, 40, 4}, {{{0, 0, 0}}, {{500, 0, 0}}, {{500, 300, 0}}, {{0, 300, 0}}, {{0, 0, 0}}});
    expectSolid(frame, (1600 - 32 * 32) * 1600);
    EXPECT_EQ(brepOf(frame)->solids.size(), 1);
    const Path ring{{{100, 0, 0}}, {{-100, 0, 0}, Vec3{0, 100, 0}}, {{100, 0, 0}, Vec3{0, -100, 0}}};
    expectSolid(swept(Round{10}, ring), pi * 100 * 2 * pi * 100);
}

TEST(Lofts, AreFrustums)
{
    const auto loft = [](Section from, Section to) {
        return makeShape(Loft{{{profileOf(std::move(from)), askew(surveyPoint)},
                               {profileOf(std::move(to)), askew(surveyPoint) * Transform{{0, 0, 900}}}}});
    };
    expectSolid(loft(Bar{200, 100}, Bar{100, 50}), 300 * (20000 + 10000 + 5000));
    expectSolid(loft(Round{60}, Round{30}), 300 * pi * (3600 + 1800 + 900), 1e-5);
    expectSolid(loft(ISection{600, 200, 10, 20}, ISection{300, 200, 10, 20}), (8000 + 410 * 10) * 900);
    EXPECT_EQ(meshOf(loft(Bar{200, 100}, Angle{100, 50, 5}))->outcome.status, Outcome::Status::Failed);
}

TEST(Curves, AreEdgesWithoutVolume)
{
    const auto mesh = meshOf(makeShape(Curves{{{{{-10, 0, 0}}, {{10, 0, 0}, Vec3{0, 10, 0}}, {{10, 0, 50}}}}}));
    EXPECT_EQ(mesh->edges.size(), 12 + 1);
    EXPECT_TRUE(mesh->triangles.empty());
    EXPECT_FALSE(mesh->volume);
    EXPECT_LT(norm(mesh->box.max - Vec3{10, 10, 50}), 1e-9);
}

TEST(Compounds, NestScaleAndMirror)
{
    const Shape unit = block({0, 0, 0}, {10, 10, 10});
    const Shape pair = compound({{unit, {}}, {unit, {{20, 0, 0}}}, {lineShape({}, {5, 5, 5}), {}}});
    const Shape shape = compound({{pair, {{}, {-2, 0, 0}, {0, 3, 0}, {0, 0, 1}}}});
    expectSolid(shape, 2000 * 6);
    expectBox(shape, {{-60, 0, 0}, {0, 30, 10}});
}

TEST(Profiles, SectionsThatOverlapCountOnce)
{
    const auto pair = [](const Section& first, const Section& second, Vec2 offset) {
        return Profile{{}, {{first}, {second, {offset}}}};
    };
    const Profile cross = pair(Bar{100, 10}, Bar{10, 200}, {20, 30});
    const Path line{{{0, 0, 0}}, {{500, 0, 0}}};
    for (const Shape& shape : {makeShape(Extrusion{cross, askew(), 500}), makeShape(Sweep{cross, line})}) {
        expectSolid(shape, (1000 + 2000 - 100) * 500);
        EXPECT_EQ(meshOf(shape)->outcome.problem, "the sections of its profile overlap, and are fused");
    }
    expectSolid(makeShape(Extrusion{pair(Bar{50, 50}, Bar{50, 50}, {}), {}, 10}), 25000);
    expectSolid(makeShape(Extrusion{pair(Bar{50, 50}, Round{5}, {}), {}, 10}), 25000);

    Kernel withoutWorkers(KernelSettings{.program = "/bin/false"});
    const auto volumeOf = [&](const Profile& touching) {
        return withoutWorkers.meshes(std::vector{makeShape(Extrusion{touching, {}, 1})})[0]->volume.value_or(0);
    };
    EXPECT_NEAR(volumeOf(pair(Bar{100, 10}, Bar{10, 200}, {0, 55})), 3000, 1e-6);
    EXPECT_NEAR(volumeOf(pair(Pipe{50, 10}, Round{40}, {})), pi * 2500, 1e-6);
}

TEST(Compounds, ABadMemberDoesNotCostTheRest)
{
    const auto mesh = meshOf(compound({{prism(Bar{10, 10}, 0), {}}, {block({}, {10, 10, 10}), {}}}));
    EXPECT_EQ(mesh->outcome.status, Outcome::Status::Failed);
    EXPECT_EQ(mesh->outcome.problem, "its length or thickness is zero");
    EXPECT_EQ(mesh->triangles.size(), 12);
}

TEST(Compounds, NestingHasALimit)
{
    Shape shape = block({}, {1, 1, 1});
    for (int i = 0; i < 1000; ++i)
        shape = compound({{shape, {{1, 0, 0}}}});
    EXPECT_EQ(meshOf(shape)->outcome.problem, "its shapes are nested too deeply");
}

TEST(ImpossibleShapes, FailWithACause)
{
    for (const Shape& shape :
         {prism(Bar{10, 10}, std::nan("")), prism(Pipe{-5, 1}, 10), makeShape(Extrusion{{}, {}, 10}),
          revolved(Bar{10, 10}, {}, 0), swept(Round{1}, {{{0, 0, 0}}, {{0, 0, 0}}}), makeShape(Loft{}),
          swept(Round{1}, {{{0, 0, 0}}, {{9, 0, 0}}, {{0, 0, 0}}}), makeShape(HalfSpace{}),
          makeShape(Faces{{{}}, {{{0, 1, 2}}}})}) {
        const auto mesh = meshOf(shape);
        EXPECT_EQ(mesh->outcome.status, Outcome::Status::Failed);
        EXPECT_FALSE(mesh->outcome.problem.empty());
        EXPECT_EQ(brepOf(shape)->outcome.problem, mesh->outcome.problem);
    }
    EXPECT_EQ(meshOf({})->outcome.status, Outcome::Status::Done);
}

} // namespace
} // namespace gusset::test
