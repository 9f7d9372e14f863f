// No numbers in a recipe may hang or crash the program that asks for it.
#include "core/geometry/measure/solids.h"
#include "tests/core/geometry/random_shapes.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

using namespace std::chrono_literals;

void expectResultOrCause(const Mesh& mesh)
{
    EXPECT_TRUE(mesh.outcome.status == Outcome::Status::Done ? !mesh.points.empty() : !mesh.outcome.problem.empty());
    EXPECT_TRUE(std::ranges::all_of(mesh.points, [](Vec3 point) { return std::isfinite(norm(point)); }));
    EXPECT_TRUE(std::ranges::all_of(mesh.triangles,
                                    [&](auto corners) { return std::ranges::max(corners) < mesh.points.size(); }));
    EXPECT_TRUE(!mesh.volume || (*mesh.volume >= 0 && *mesh.volume < infinity));
}

void expectSurvival(unsigned count, int absurdity, const Draw& draw)
{
    Kernel kernel(KernelSettings{.workers = 1, .deadline = 500ms});
    const Shape sane = block({-50, -100, 0}, {50, 100, 300});
    for (unsigned seed = firstSeed(count); seed < firstSeed(count) + count; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed, absurdity);
        const Shape shape = draw(dice);
        const Solids solids(std::array{shape, sane}, kernel, 0.5, Progress());
        const Mesh& mesh = solids.meshOf(shape);
        expectResultOrCause(mesh);
        const HiddenLines view = *kernel.hiddenLines({&shape, 1}).front();
        EXPECT_EQ(view.outcome.problem, mesh.outcome.problem);
        if (!mesh.points.empty()) {
            EXPECT_NE(solids.compare({sane}, {shape, askew({0, 7, 0})}).kind, Departure::Kind::None);
        }
    }
}

TEST(AbsurdNumbers, InPlainShapes)
{
    expectSurvival(30, 8, extrusion);
    expectSurvival(10, 8, revolution);
    expectSurvival(10, 10, sweep);
}

TEST(AbsurdNumbers, InCuts)
{
    expectSurvival(15, 15, drilledPlate);
    expectSurvival(30, 10, [](Dice& dice) {
        return cutMember(dice, {gridBlock, notchedBlock, slantingPrism, hole, slot, cope, clip, mitre});
    });
}

TEST(AbsurdNumbers, InFaces)
{
    expectSurvival(40, 30, [](Dice& dice) {
        Faces faces = blockFaces({}, {100, 200, 300});
        for (Vec3& point : faces.points)
            point = point + dice.vector(1);
        for (int i = dice.upTo(2); i > 0; --i)
            faces.faces.at(dice.upTo(5)).front().resize(dice.upTo(6), dice.upTo(7));
        if (dice.upTo(4) == 0)
            faces.faces.at(dice.upTo(5)).resize(dice.upTo(2));
        return makeShape(faces);
    });
}

/// A few recipes that stand for 2 to the 60th power of solids.
Shape doubledOften(Shape shape)
{
    for (int i = 0; i < 60; ++i)
        shape = compound({{shape, {}}, {shape, {{0, 0, 1.0 + i}}}});
    return shape;
}

TEST(AbsurdCounts, OfToolsLeaveThePartUncut)
{
    const Shape shape = subtract(block({}, {10, 10, 10}), {doubledOften(block({}, {1, 1, 1}))});
    const auto mesh = Kernel(KernelSettings{.deadline = 1s}).mesh(shape);
    EXPECT_EQ(mesh->outcome.status, Outcome::Status::Uncut);
    EXPECT_NEAR(mesh->volume.value_or(0), 1000, 1e-6);
}

TEST(AbsurdCounts, OfCornersAreRefused)
{
    // Half circles of 50 m radius, of 720 chords each, along one side of a strip.
    Loop outline{{{2000 * 1e5, 1e5}}, {{0, 1e5}}};
    for (int i = 0; i <= 2000; ++i)
        outline.push_back({{i * 1e5, 0}, i < 2000 ? 1.0 : 0.0});
    EXPECT_EQ(meshOf(prism(Region{outline}, 10))->outcome.problem, "its section has more than 1000000 corners");
}

} // namespace
} // namespace gusset::test
