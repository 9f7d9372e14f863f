#include "tests/core/geometry/solids.h"

#include "core/geometry/workers/worker_pool.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

namespace gusset::test {
namespace {

using EdgeCounts = std::map<std::pair<std::uint32_t, std::uint32_t>, int>;

Kernel& sharedKernel()
{
    static Kernel kernel(1);
    return kernel;
}

void countEdges(std::span<const std::uint32_t> loop, EdgeCounts& counts)
{
    for (std::size_t i = 0; i < loop.size(); ++i)
        ++counts[{loop[i], loop[(i + 1) % loop.size()]}];
}

bool isEachUsedAsOftenEachWay(const EdgeCounts& counts)
{
    return std::ranges::all_of(counts, [&](const auto& edge) {
        const auto back = counts.find({edge.first.second, edge.first.first});
        return back != counts.end() && back->second == edge.second;
    });
}

Vec3 vectorArea(const std::vector<Vec3>& points, std::span<const std::uint32_t> loop)
{
    Vec3 sum;
    for (std::size_t i = 1; i + 1 < loop.size(); ++i)
        sum = sum + cross(points[loop[i]] - points[loop[0]], points[loop[i + 1]] - points[loop[0]]) / 2;
    return sum;
}

EdgeCounts edgesOf(const Faces& solid)
{
    EdgeCounts counts;
    for (const Face& face : solid.faces)
        for (const auto& loop : face)
            countEdges(loop, counts);
    return counts;
}

void expectSoundShell(const Faces& solid)
{
    double warp = 0;
    for (const Face& face : solid.faces) {
        const Vec3 normal = normalized(vectorArea(solid.points, face[0]));
        for (const auto& loop : face) {
            ASSERT_EQ(std::set(loop.begin(), loop.end()).size(), loop.size());
            ASSERT_EQ(dot(vectorArea(solid.points, loop), normal) > 0, &loop == &face[0]);
            for (const std::uint32_t index : loop)
                warp = std::max(warp, std::abs(dot(solid.points[index] - solid.points[face[0][0]], normal)));
        }
    }
    EXPECT_LE(warp, 1e-3);
    EXPECT_TRUE(isEachUsedAsOftenEachWay(edgesOf(solid)));
}

} // namespace

Shape prism(Section section, double length, const Transform& position)
{
    return makeShape(Extrusion{profileOf(std::move(section)), position, length});
}

Shape block(Vec3 min, Vec3 max)
{
    const Vec3 size = max - min;
    return prism(Bar{size.y, size.x}, size.z, {min + Vec3{size.x / 2, size.y / 2, 0}});
}

Shape rod(Vec3 from, Vec3 to, double radius)
{
    return prism(Round{radius}, norm(to - from), frameKeepingZ(from, to - from, {}));
}

Faces blockFaces(Vec3 min, Vec3 max)
{
    Faces faces{{}, {{{0, 2, 3, 1}}, {{4, 5, 7, 6}}, {{0, 1, 5, 4}}, {{2, 6, 7, 3}}, {{0, 4, 6, 2}}, {{1, 3, 7, 5}}}};
    for (int i = 0; i < 8; ++i)
        faces.points.push_back(Box3{min, max}.corner(i));
    return faces;
}

Shape compound(std::vector<Placed> members)
{
    return makeShape(Compound{std::move(members)});
}

Transform askew(Vec3 origin)
{
    return frameKeepingZ(origin, {0.3, -0.5, 0.8}, {0.9, 0.2, 0.1});
}

std::shared_ptr<const Mesh> meshOf(const Shape& shape)
{
    return sharedKernel().mesh(shape);
}

std::shared_ptr<const Brep> brepOf(const Shape& shape)
{
    return sharedKernel().breps({&shape, 1}).front();
}

Body byOpenCascade(const Shape& shape)
{
    static WorkerPool pool({.workers = 1});
    return pool.make(shape, Progress());
}

double areaOf(const Mesh& mesh)
{
    double area = 0;
    for (const auto& triangle : mesh.triangles)
        area += norm(vectorArea(mesh.points, triangle));
    return area;
}

double enclosedVolume(const Mesh& mesh)
{
    double volume = 0;
    for (const auto& triangle : mesh.triangles)
        volume += dot(vectorArea(mesh.points, triangle), mesh.points[triangle[0]] - mesh.points[0]) / 3;
    return volume;
}

double enclosedVolume(const Brep& brep)
{
    double volume = 0;
    for (const Faces& solid : brep.solids)
        for (const Face& face : solid.faces)
            for (const auto& loop : face)
                volume += dot(vectorArea(solid.points, loop), solid.points[loop[0]] - solid.points[0]) / 3;
    return volume;
}

void expectSoundMesh(const Mesh& mesh, double volume, double relativeTolerance)
{
    EXPECT_EQ(mesh.outcome.status, Outcome::Status::Done) << mesh.outcome.problem;
    ASSERT_TRUE(mesh.volume);
    EXPECT_NEAR(*mesh.volume, volume, volume * relativeTolerance);
    EXPECT_NEAR(enclosedVolume(mesh), volume, volume * relativeTolerance + areaOf(mesh) * mesh.deviation);
    EXPECT_LE(mesh.deviation, 0.4);
    EdgeCounts counts;
    for (const auto& triangle : mesh.triangles)
        countEdges(triangle, counts);
    EXPECT_TRUE(isEachUsedAsOftenEachWay(counts));
}

void expectSoundBrep(const Brep& brep)
{
    EXPECT_EQ(brep.outcome.status, Outcome::Status::Done) << brep.outcome.problem;
    EXPECT_TRUE(brep.openShells.empty());
    for (const Faces& solid : brep.solids)
        expectSoundShell(solid);
}

void expectSolid(const Shape& shape, double volume, double relativeTolerance)
{
    SCOPED_TRACE(testing::Message() << "the solid of volume " << volume);
    const auto mesh = meshOf(shape);
    expectSoundMesh(*mesh, volume, relativeTolerance);

    const auto brep = brepOf(shape);
    expectSoundBrep(*brep);
    for (const Faces& solid : brep->solids)
        EXPECT_TRUE(std::ranges::all_of(edgesOf(solid), [](const auto& edge) { return edge.second == 1; }));
    EXPECT_NEAR(enclosedVolume(*brep), volume, volume * relativeTolerance + areaOf(*mesh) * mesh->deviation);

    if (shape.as<Boolean>() || shape.as<Extrusion>())
        expectSoundMesh(meshOf(byOpenCascade(shape)), volume, relativeTolerance);
}

void expectBox(const Shape& shape, const Box3& box, double tolerance)
{
    const Box3 found = meshOf(shape)->box;
    EXPECT_LE(norm(found.min - box.min), tolerance) << found.min.x << ' ' << found.min.y << ' ' << found.min.z;
    EXPECT_LE(norm(found.max - box.max), tolerance) << found.max.x << ' ' << found.max.y << ' ' << found.max.z;
}

} // namespace gusset::test
