#include "core/base/environment.h"
#include "tests/core/geometry/solids.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <csignal>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace gusset::test {
namespace {

using namespace std::chrono_literals;

/// No shortcut makes one, so it needs a worker.
Shape frustum(double height)
{
    return makeShape(Loft{{{profileOf(Bar{20, 20}), {}}, {profileOf(Bar{10, 10}), {{0, 0, height}}}}});
}

/// A worker program that runs `firstTime` on its first start, and is the real worker after that.
class Workers : public testing::Test {
protected:
    KernelSettings settingsWith(const std::string& firstTime) const
    {
        const std::filesystem::path program = folder / "worker";
        writeFile(program, "#!/bin/sh\ncd '" + toUtf8(folder.path()) + "'\nif [ ! -e pid ]; then echo $$ > pid; " +
                               firstTime + "; fi\nexec '" + toUtf8(installRoot()) + "/libexec/gusset/gusset-kernel'\n");
        std::filesystem::permissions(program, std::filesystem::perms::owner_all);
        return {.workers = 1, .program = program};
    }

    pid_t firstWorker() const
    {
        while (!std::filesystem::exists(folder / "pid") || readFile(folder / "pid").empty())
            std::this_thread::sleep_for(5ms);
        return std::stoi(readFile(folder / "pid"));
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
    expectOnlyTheFirstToFail(settingsWith("kill -KILL $$"), "the geometry kernel crashed on it");
}

TEST_F(Workers, AnEndlessLoopCostsOneShape)
{
    KernelSettings settings = settingsWith("while :; do :; done");
    settings.deadline = 1s;
    expectOnlyTheFirstToFail(settings, "the geometry kernel did not finish it in 1 s");
}

TEST_F(Workers, ADeadlockCostsOneShape)
{
    KernelSettings settings = settingsWith("exec sleep 600");
    settings.deadline = 1s;
    expectOnlyTheFirstToFail(settings, "the geometry kernel did not finish it in 1 s");
}

TEST_F(Workers, ACrashInACutLeavesTheUncutPart)
{
    const Shape shape = subtract(frustum(30), {rod({-50, 0, 15}, {50, 0, 15}, 2)});
    const auto mesh = Kernel(settingsWith("exit 1")).meshes({&shape, 1}).front();
    EXPECT_EQ(mesh->outcome.status, Outcome::Status::Uncut);
    EXPECT_NEAR(mesh->volume.value_or(0), 10 * (400 + 200 + 100), 1e-6);
}

TEST_F(Workers, OneThatEndsWhileALargeRecipeIsSentRaisesNoSignal)
{
    const Shape large = makeShape(Loft{std::vector<Station>(20000, {profileOf(Bar{1, 1}), {}})});
    EXPECT_EQ(Kernel(settingsWith("exit 1")).meshes({&large, 1})[0]->outcome.status, Outcome::Status::Failed);
}

TEST_F(Workers, OneThatDiesWhileIdleCostsNothing)
{
    Kernel kernel(settingsWith(":"));
    kernel.meshes(std::vector{frustum(30)});
    kill(firstWorker(), SIGKILL);
    siginfo_t ending{};
    waitid(P_PID, firstWorker(), &ending, WEXITED | WNOWAIT);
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
    Kernel kernel(settingsWith("exec sleep 600"));
    const Progress progress;
    const std::jthread canceller([&] {
        firstWorker();
        progress.cancel();
    });
    EXPECT_THROW(kernel.meshes(std::vector{frustum(30)}, progress), Cancelled);
    EXPECT_NE(kill(firstWorker(), 0), 0);
    expectSoundMesh(*kernel.meshes(std::vector{frustum(30)})[0], 10 * (400 + 200 + 100));
}

TEST_F(Workers, DoNotOutliveAKilledParent)
{
    const KernelSettings settings = settingsWith(":");
    // The worker inherits the pipe's writing end, so the pipe closes when both it and its parent have gone.
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    const pid_t parent = fork();
    if (parent == 0) {
        Kernel kernel(settings);
        kernel.meshes(std::vector{frustum(30)});
        kill(getpid(), SIGKILL);
    }
    close(ends[1]);
    waitpid(parent, nullptr, 0);
    EXPECT_GT(firstWorker(), 0);
    char byte = 0;
    EXPECT_EQ(read(ends[0], &byte, 1), 0);
    close(ends[0]);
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
    const auto mesh = Kernel(KernelSettings{.program = "/bin/false"}).meshes(std::vector{sieve(40)})[0];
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
