#include "core/geometry/hidden_lines/strokes.h"
#include "core/geometry/path.h"
#include "tests/core/geometry/random_shapes.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

constexpr ISection beamSection{.depth = 300, .width = 150, .web = 8, .flange = 12, .rootRadius = 15};
/// Lays an extrusion along X, with its section's y up the page or towards the eye.
constexpr Transform fromTheSide{{}, {0, 0, -1}, {0, 1, 0}, {1, 0, 0}};
constexpr Transform fromTheTop = acrossPartAxis;

HiddenLines hiddenLinesOf(const Shape& shape)
{
    static Kernel kernel(1);
    return *kernel.hiddenLines({&shape, 1}).front();
}

struct Ink {
    double length = 0;
    int lines = 0;
    int arcs = 0;
};

Ink inkOf(const std::vector<Path>& paths)
{
    Ink ink;
    for (const Path& path : paths) {
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Vec3 from = path[i - 1].point;
            const auto turn = turnOf(from, path[i]);
            ink.length += turn ? turn->angle * norm(from - turn->centre) : norm(path[i].point - from);
            ++(turn ? ink.arcs : ink.lines);
            EXPECT_EQ(path[i].point.z, 0);
        }
    }
    return ink;
}

void expectInk(const std::vector<Path>& paths, const Ink& expected, double tolerance = 0.01)
{
    const Ink ink = inkOf(paths);
    EXPECT_NEAR(ink.length, expected.length, tolerance);
    EXPECT_EQ(ink.lines, expected.lines);
    EXPECT_EQ(ink.arcs, expected.arcs);
}

Shape drilledBeam()
{
    return subtract(prism(beamSection, 1000),
                    {rod({-50, 0, 100}, {50, 0, 100}, 11), rod({40, 100, 500}, {40, 200, 500}, 9)});
}

TEST(HiddenLines, ASectionKeepsItsFilletsAsArcs)
{
    const HiddenLines view = hiddenLinesOf(prism(beamSection, 1000));
    expectInk(view.visible, {2 * 300 + 4 * 150 - 2 * 8 - 8 * 15 + 2 * pi * 15, 12, 4});
    EXPECT_TRUE(view.hidden.empty());
}

TEST(HiddenLines, ABeamFromTheSideShowsFlangesAndHolesButNoTangentEdges)
{
    const HiddenLines view = hiddenLinesOf(placed(drilledBeam(), fromTheSide));
    expectInk(view.visible, {4 * 1000 + 2 * 300 + 2 * pi * 11, 6, 2});
    expectInk(view.hidden, {2 * 12, 2, 0});
}

TEST(HiddenLines, ABeamFromTheTopHasItsWebHidden)
{
    const HiddenLines view = hiddenLinesOf(placed(drilledBeam(), Transform{{5e8, 4e9, 0}} * fromTheTop));
    expectInk(view.visible, {2 * 1000 + 2 * 150 + 2 * pi * 9, 4, 2});
    expectInk(view.hidden, {2 * 1000 + 2 * 8, 4, 0});
}

TEST(HiddenLines, APipeHasSilhouettesAndNoSeamHoweverItIsRolled)
{
    for (const double roll : {0.0, 0.5, pi / 2, pi}) {
        const HiddenLines view = hiddenLinesOf(prism(Pipe{50, 5}, 400, fromTheSide * rotation({0, 0, 1}, roll)));
        expectInk(view.visible, {2 * 400 + 2 * 100, 4, 0});
        expectInk(view.hidden, {2 * 400, 2, 0});
    }
}

TEST(HiddenLines, ABentBarHasArcsForSilhouettes)
{
    const Path bend{{{200, 0, 0}}, {{0, 200, 0}, Vec3{120, 160, 0}}};
    const HiddenLines view = hiddenLinesOf(makeShape(Sweep{profileOf(Round{10}), bend}));
    expectInk(view.visible, {pi / 2 * (190 + 210) + 2 * 20, 2, 2});
    EXPECT_TRUE(view.hidden.empty());
}

TEST(HiddenLines, MembersHideOneAnotherAndCurvesAreDrawn)
{
    const HiddenLines view = hiddenLinesOf(compound({{block({0, 0, 0}, {100, 20, 5})},
                                                     {makeShape(blockFaces({40, -10, 5}, {70, 30, 9}))},
                                                     {lineShape({0, 50, 0}, {100, 50, 7})}}));
    expectInk(view.visible, {2 * 70 + 2 * 20 + 2 * 70 + 100, 11, 0});
    expectInk(view.hidden, {2 * 30, 2, 0});
}

TEST(HiddenLines, AFacetedRodShowsItsOutlineAlone)
{
    // The second has too many faces for a worker.
    for (const std::uint32_t sides : {24U, 2000U}) {
        Faces faces{{}, {Face(1), Face(1)}};
        for (std::uint32_t i = 0; i < sides; ++i) {
            const double angle = 2 * pi * i / sides;
            for (const double x : {0, 300})
                faces.points.push_back({x, 500 * std::cos(angle), 500 * std::sin(angle)});
            const std::uint32_t next = (i + 1) % sides;
            faces.faces.push_back({{2 * i, 2 * next, 2 * next + 1, 2 * i + 1}});
            faces.faces[0][0].push_back(2 * i);
            faces.faces[1][0].push_back(2 * i + 1);
        }
        const HiddenLines view = hiddenLinesOf(makeShape(faces));
        expectInk(view.visible, {2 * 300 + 2 * 1000, 4, 0}, 0.05);
        EXPECT_TRUE(view.hidden.empty());
    }
}

TEST(HiddenLines, ADrilledPipeShowsItsHoleAsChords)
{
    const Shape pipe = subtract(prism(Pipe{60, 6}, 500), {rod({-200, 0, 250}, {200, 0, 250}, 11)});
    const HiddenLines view = hiddenLinesOf(placed(pipe, fromTheSide));
    EXPECT_NEAR(inkOf(view.visible).length, 2 * 500 + 2 * 120 + 2 * pi * 11, 0.5);
    EXPECT_NEAR(inkOf(view.hidden).length, 2 * 500, 0.5);
}

TEST(HiddenLines, ComeFromTheMeshWhereNoWorkerAnswers)
{
    const Shape shape = placed(drilledBeam(), fromTheTop);
    const HiddenLines view = *Kernel(KernelSettings{.program = "/bin/false"}).hiddenLines({&shape, 1}).front();
    EXPECT_EQ(view.outcome.status, Outcome::Status::Done);
    EXPECT_NEAR(inkOf(view.visible).length, 2 * 1000 + 2 * 150 + 2 * pi * 9, 0.5);
    EXPECT_NEAR(inkOf(view.hidden).length, 2 * 1000 + 2 * 8, 0.5);
}

TEST(HiddenLines, FromTheMeshAgreeWithOpenCascade)
{
    Dice dice(firstSeed(1));
    const std::vector<Section> sections{beamSection, Tube{200, 100, 8, 16, 8}, Angle{100, 80, 10, 12}, Pipe{60, 6},
                                        Channel{200, 75, 8, 11, 11}};
    for (std::size_t i = 0; i < 40; ++i) {
        const Section& section = sections[i % sections.size()];
        // A drilled pipe is never drawn by OpenCASCADE.
        const double hole = std::holds_alternative<Pipe>(section) ? 600 : dice.between(150, 400);
        const Shape part =
            subtract(prism(section, 500), {block({-100, dice.between(10, 30), -1}, {100, 200, dice.between(40, 100)}),
                                           rod({-200, 0, hole}, {200, 0, hole}, 11)});
        const std::size_t quarters = i / sections.size();
        const Transform square = rotation({0, 0, 1}, static_cast<double>(quarters) * pi / 2);
        const Transform view =
            i < 20 ? fromTheSide * square
                   : rotation(normalized(Vec3{dice.between(-1, 1), dice.between(-1, 1), 0.3}), dice.between(0.4, 2.7));
        const Shape shape = placed(part, view);
        const HiddenLines exact = hiddenLinesOf(shape);
        const HiddenLines faceted = gusset::hiddenLinesOf(strokesOf(shape, *meshOf(shape)));
        const double ink = inkOf(exact.visible).length;
        EXPECT_NEAR(inkOf(faceted.visible).length, ink, 0.02 * ink) << i;
        EXPECT_NEAR(inkOf(faceted.hidden).length, inkOf(exact.hidden).length, 0.02 * ink) << i;
    }
}

} // namespace
} // namespace gusset::test
