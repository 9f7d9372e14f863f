#include "core/base/environment.h"
#include "tests/core/geometry/solids.h"
#include "tests/support/files.h"
#include "tests/support/system.h"

#include <gtest/gtest.h>

#include <QProcess>

#include <thread>

namespace gusset::test {
namespace {

using namespace std::chrono_literals;

/// No shortcut makes one, so it needs a worker.
Shape frustum(double height)
{
    return makeShape(Loft{{{profileOf(Bar{20, 20}), {}}, {profileOf(Bar{10, 10}), {{0, 0, height}}}}});
}

class Workers : public testing::Test {
protected:
    /// See faulty_worker.cpp.
    KernelSettings settingsWith(const std::string& fault) const
    {
        qputenv("GUSSET_TEST_FOLDER", toUtf8(folder.path()).c_str());
        writeFile(folder / "fault", fault);
        return {.workers = 1, .program = installRoot() / "tests" / FAULTY_WORKER};
    }

    int firstWorker() const
    {
        while (!std::filesystem::exists(folder / "pid") || readFile(folder / "pid").empty())
            std::this_thread::sleep_for(5ms);
        return std::stoi(readFile(folder / "pid"));
    }

    bool firstWorkerEnds() const
    {
        for (int i = 0; i < 3000 && isRunning(firstWorker()); ++i)
            std::this_thread::sleep_for(10ms);
        return !isRunning(firstWorker());
    }

    static void expectOnlyTheFirstToFail(const KernelSettings& settings, const std::string& problem)
    {
        const auto meshes = Kernel(settings).meshes(std::vector{frustum(30), frustum(60)});
        EXPECT_EQ(meshes[0]->outcome.status, Outcome::Status::Failed);
        EXPECT_EQ(meshes[0]->outcome.problem, problem);
        expectSoundMesh(*meshes[1], 20 * (400 + 200 + 100));
    }

    TempFolder folder;
};

TEST_F(Workers, ACrashCostsOneShape)
{
    expectOnlyTheFirstToFail(settingsWith("crash"), "the geometry kernel crashed on it");
}

TEST_F(Workers, AnEndlessLoopCostsOneShape)
{
    KernelSettings settings = settingsWith("loop");
    settings.deadline = 3s;
    expectOnlyTheFirstToFail(settings, "the geometry kernel did not finish it in 3 s");
}

TEST_F(Workers, ADeadlockCostsOneShape)
{
    KernelSettings settings = settingsWith("sleep");
    settings.deadline = 3s;
    expectOnlyTheFirstToFail(settings, "the geometry kernel did not finish it in 3 s");
}

TEST_F(Workers, ACrashInACutLeavesTheUncutPart)
{
    const Shape shape = subtract(frustum(30), {rod({-50, 0, 15}, {50, 0, 15}, 2)});
    const auto mesh = Kernel(settingsWith("crash")).mesh(shape);
    EXPECT_EQ(mesh->outcome.status, Outcome::Status::Uncut);
    EXPECT_NEAR(mesh->volume.value_or(0), 10 * (400 + 200 + 100), 1e-6);
}

TEST_F(Workers, OneThatEndsWhileALargeRecipeIsSentRaisesNoSignal)
{
    const Shape large = makeShape(Loft{std::vector<Station>(20000, {profileOf(Bar{1, 1}), {}})});
    EXPECT_EQ(Kernel(settingsWith("crash")).mesh(large)->outcome.status, Outcome::Status::Failed);
}

TEST_F(Workers, OneThatDiesWhileIdleCostsNothing)
{
    Kernel kernel(settingsWith("once"));
    kernel.meshes(std::vector{frustum(30)});
    ASSERT_TRUE(firstWorkerEnds());
    expectSoundMesh(*kernel.meshes(std::vector{frustum(60)})[0], 20 * (400 + 200 + 100));
}

TEST_F(Workers, AMissingProgramIsNamedInEachOutcome)
{
    Kernel kernel(KernelSettings{.program = folder / "absent"});
    for (const auto& brep : kernel.breps(std::vector{frustum(30), frustum(60)}))
        EXPECT_NE(brep->outcome.problem.find("absent cannot be started"), std::string::npos);
    expectSoundMesh(*kernel.meshes(std::vector{makeShape(blockFaces({}, {1, 2, 3}))})[0], 6);
}

TEST_F(Workers, CancellingEndsTheWorkerAndKeepsNoResult)
{
    Kernel kernel(settingsWith("sleep"));
    const Progress progress;
    const std::jthread canceller([&] {
        firstWorker();
        progress.cancel();
    });
    EXPECT_THROW(kernel.meshes(std::vector{frustum(30)}, progress), Cancelled);
    EXPECT_FALSE(isRunning(firstWorker()));
    expectSoundMesh(*kernel.meshes(std::vector{frustum(30)})[0], 10 * (400 + 200 + 100));
}

TEST_F(Workers, DoNotOutliveAKilledParent)
{
    QProcess parent;
    parent.start(QString::fromStdString(toUtf8(settingsWith("sleep").program)), {"parent"});
    ASSERT_TRUE(isRunning(firstWorker()));
    parent.kill();
    parent.waitForFinished();
    EXPECT_TRUE(firstWorkerEnds());
}

/// A perforated sheet with so many holes each way.
Shape sieve(int count)
{
    Compound holes;
    const Shape drill = rod({0, 0, -1}, {0, 0, 6}, 5);
    for (int row = 1; row <= count; ++row)
        for (int column = 1; column <= count; ++column)
            holes.members.push_back({drill, {{20.0 * column, 20.0 * row, 0}}});
    return subtract(block({}, {20.0 * count + 20, 20.0 * count + 20, 5}), {makeShape(holes)});
}

TEST(InProcess, ASheetOfManyHolesNeedsNoWorker)
{
    const auto mesh = Kernel(KernelSettings{.program = "absent"}).meshes(std::vector{sieve(40)})[0];
    expectSoundMesh(*mesh, (820 * 820 - 1600 * pi * 25) * 5);
}

TEST(InProcess, AShapePastItsDeadlineCostsNoOther)
{
    Kernel kernel(KernelSettings{.workers = 1, .deadline = 1ms});
    const auto meshes = kernel.meshes(std::vector{sieve(60), block({}, {1, 2, 3})});
    EXPECT_EQ(meshes[0]->outcome.status, Outcome::Status::Failed);
    EXPECT_EQ(meshes[0]->outcome.problem, "the geometry kernel did not finish it in 0.001 s");
    expectSoundMesh(*meshes[1], 6);
}

TEST(Cache, SeveralThreadsShareEachResult)
{
    std::vector<Shape> shapes;
    for (int i = 1; i <= 8; ++i)
        shapes.push_back(subtract(frustum(30 * i), {rod({-50, 0, 15}, {50, 0, 15}, 2)}));
    Kernel kernel(3);
    std::vector<std::shared_ptr<const Mesh>> theirs;
    std::jthread other([&] { theirs = kernel.meshes(shapes); });
    const auto ours = kernel.meshes(shapes);
    other.join();
    EXPECT_EQ(ours, theirs);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        EXPECT_TRUE(ours[i]->points == meshOf(shapes[i])->points);
        EXPECT_TRUE(ours[i]->triangles == meshOf(shapes[i])->triangles);
    }
}

TEST(Cache, ForgetsOnlyWhatNobodyHolds)
{
    Kernel kernel(1);
    const std::vector shapes{block({}, {1, 1, 1}), block({}, {2, 2, 2})};
    const auto held = kernel.meshes(shapes)[0];
    const std::weak_ptr<const Mesh> dropped = kernel.meshes(shapes)[1];
    EXPECT_FALSE(dropped.expired());
    kernel.forgetUnused();
    EXPECT_TRUE(dropped.expired());
    EXPECT_EQ(kernel.meshes(shapes)[0], held);
}

} // namespace
} // namespace gusset::test
