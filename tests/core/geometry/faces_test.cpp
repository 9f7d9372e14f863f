#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

Faces cube()
{
    return blockFaces({}, {100, 100, 100});
}

Faces joined(Faces faces, const Faces& more)
{
    const auto offset = static_cast<std::uint32_t>(faces.points.size());
    faces.points.insert(faces.points.end(), more.points.begin(), more.points.end());
    for (Face face : more.faces) {
        for (auto& loop : face)
            for (std::uint32_t& index : loop)
                index += offset;
        faces.faces.push_back(face);
    }
    return faces;
}

/// Each face gets points of its own, moved by up to `error`.
Faces unwelded(const Faces& faces, double error)
{
    Faces result;
    for (const Face& face : faces.faces) {
        auto& loop = result.faces.emplace_back(1).front();
        for (const std::uint32_t index : face.front()) {
            const auto count = static_cast<std::uint32_t>(result.points.size());
            loop.push_back(count);
            result.points.push_back(faces.points[index] + Vec3{std::sin(count), std::cos(3 * count), 0} * error);
        }
    }
    return result;
}

/// They are a solid by themselves, and as the base of a cut.
void expectSolidFaces(const Faces& faces, double volume, double relativeTolerance = 1e-6)
{
    expectSolid(makeShape(faces), volume, relativeTolerance);
    expectSolid(subtract(makeShape(faces), {block({-5, -5, -5}, {10, 10, 10})}), volume - 1000, relativeTolerance);
}

TEST(Faces, TheDiagonalsOfFlatFacesAreNoEdges)
{
    Faces faces = cube();
    for (int i = 0; i < 6; ++i) {
        auto& quad = faces.faces[i][0];
        const Face half{{quad[0], quad[2], quad[3]}};
        quad.pop_back();
        faces.faces.push_back(half);
    }
    expectSolidFaces(faces, 1e6);
    EXPECT_EQ(meshOf(makeShape(faces))->edges.size(), 12);
}

TEST(Faces, AreTurnedOutwards)
{
    Faces faces = cube();
    for (Face& face : faces.faces) {
        std::ranges::reverse(face[0]);
        expectSolidFaces(faces, 1e6);
    }
}

TEST(Faces, RepeatedPointsAndEmptyFacesDoNoHarm)
{
    Faces faces = cube();
    faces.points.push_back({50, 0, 0});
    faces.faces[0][0] = {0, 0, 2, 3, 3, 1, 0};
    faces.faces.insert(faces.faces.end(), {{{0, 8, 1}}, {{4, 4, 5}}, {{}}, {}, faces.faces[1]});
    expectSolidFaces(faces, 1e6);
    expectSolidFaces(unwelded(cube(), 0), 1e6);
}

TEST(Faces, HairlineGapsAndTJunctionsAreClosed)
{
    expectSolidFaces(unwelded(cube(), 0.01), 1e6, 1e-3);
    Faces faces = cube();
    faces.points.insert(faces.points.end(), {{30, 0, 100}, {30, 100, 100}});
    faces.faces[1] = {{4, 8, 9, 6}};
    faces.faces.push_back({{8, 5, 7, 9}});
    expectSolidFaces(faces, 1e6);
}

TEST(Faces, ACrackIsFilledButAHoleIsNot)
{
    Faces faces = cube();
    faces.points.push_back({50, 0.4, 100});
    faces.faces[1] = {{4, 8, 5, 7, 6}};
    expectSolidFaces(faces, 1e6);
    EXPECT_FALSE(meshOf(makeShape(faces))->outcome.problem.empty());
    EXPECT_TRUE(meshOf(makeShape(cube()))->outcome.problem.empty());
    faces.points[8].y = 5;
    EXPECT_FALSE(meshOf(makeShape(faces))->volume);
}

TEST(Faces, OfATaperedPipeAreFew)
{
    const Shape pole = makeShape(Loft{{{profileOf(Pipe{150, 10})}, {profileOf(Pipe{75, 10}), {{0, 0, 6000}}}}});
    expectSolid(pole, 2 * pi * 107.5 * 10 * 6000, 1e-4); // the wall's mean radius
    EXPECT_LT(brepOf(pole)->solids.at(0).faces.size(), 1000U);
}

TEST(Faces, AStrayFaceCountsOnlyOutsideTheSolid)
{
    Faces faces = cube();
    faces.faces.push_back({{0, 1, 7, 6}});
    expectSolidFaces(faces, 1e6);
    faces.points.push_back({50, -30, 0});
    faces.faces.back() = {{0, 8, 1}};
    EXPECT_FALSE(meshOf(makeShape(faces))->volume);
    EXPECT_EQ(meshOf(makeShape(faces))->triangles.size(), 13);
}

TEST(Faces, AWarpedFaceBecomesTriangles)
{
    Faces faces = cube();
    faces.points[7].z += 0.3;
    // Either diagonal will do: they add a sixth and a third of the prism over the face.
    expectSolidFaces(faces, 1e6 + 3000.0 / 4, 2.6e-4);
    EXPECT_EQ(brepOf(makeShape(faces))->solids.at(0).faces.size(), 7);
}

TEST(Faces, InnerLoopsMayComeFirstAndRunEitherWay)
{
    Faces faces = joined(cube(), blockFaces({40, 40, 0}, {60, 60, 100}));
    faces.faces[0].push_back(faces.faces[6][0]);
    faces.faces[1].insert(faces.faces[1].begin(), faces.faces[7][0]);
    faces.faces.erase(faces.faces.begin() + 6, faces.faces.begin() + 8);
    expectSolidFaces(faces, 1e6 - 400 * 100);
    EXPECT_NEAR(areaOf(*meshOf(makeShape(faces))), 6e4 - 800 + 8000, 1e-6);
}

TEST(Faces, AShellWithinAnotherIsAVoid)
{
    const Faces hollow = joined(cube(), blockFaces({20, 20, 20}, {80, 80, 80}));
    expectSolidFaces(hollow, 1e6 - 216000);
    EXPECT_EQ(brepOf(makeShape(hollow))->solids.size(), 1);
    expectSolidFaces(joined(hollow, blockFaces({40, 40, 40}, {50, 50, 50})), 1e6 - 216000 + 1000);
}

TEST(Faces, SolidsMayTouchOrOverlap)
{
    expectSolidFaces(joined(cube(), blockFaces({100, 100, 0}, {200, 200, 100})), 2e6);
    expectSolidFaces(joined(cube(), blockFaces({100, 0, 0}, {200, 100, 100})), 2e6);
    expectSolidFaces(joined(cube(), blockFaces({40, 40, 90}, {50, 50, 190})), 1e6 + 1e4);
}

TEST(Faces, AnOpenShellHasNoVolumeButCanBeCut)
{
    Faces faces = cube();
    faces.faces.pop_back();
    const Shape open = makeShape(faces);
    EXPECT_FALSE(meshOf(open)->volume);
    EXPECT_EQ(meshOf(open)->outcome.status, Outcome::Status::Done);
    EXPECT_EQ(brepOf(open)->openShells.size(), 1);
    EXPECT_FALSE(meshOf(compound({{open, {}}, {makeShape(cube()), {}}}))->volume);

    const auto pierced = meshOf(subtract(open, {rod({50, 50, -10}, {50, 50, 10}, 10)}));
    EXPECT_FALSE(pierced->volume);
    EXPECT_NEAR(areaOf(*pierced), 5e4 - pi * 100, 4);
}

} // namespace
} // namespace gusset::test
