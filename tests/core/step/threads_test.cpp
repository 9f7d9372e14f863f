#include "core/base/parallel.h"
#include "core/base/task.h"
#include "core/io/background_sink.h"
#include "tests/core/step/samples.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <latch>
#include <utility>

namespace gusset::test {
namespace {

TEST(Tasks, RunSideBySide)
{
    // None can end before all have begun.
    constexpr int count = 9;
    std::latch begun(count);
    std::atomic<int> ended = 0;
    std::vector<Task> tasks;
    for (int i = 0; i < count; ++i)
        tasks.emplace_back([&] {
            begun.arrive_and_wait();
            ++ended;
        });
    for (Task& task : tasks)
        task.finish();
    EXPECT_EQ(ended, count);
}

TEST(Tasks, PassOnWhatTheyThrow)
{
    Task task([] { throw BadData("wrong"); });
    EXPECT_EQ(messageOf<BadData>([&] { task.finish(); }), "wrong");
}

TEST(Tasks, TakeEachIndexOnceAtAnyDepth)
{
    constexpr std::size_t inner = 5003;
    std::vector<std::atomic<int>> visits(20 * inner);
    parallelFor(20, 4, [&](std::size_t i) { parallelFor(inner, 3, [&](std::size_t j) { ++visits[i * inner + j]; }); });
    EXPECT_EQ(std::count(visits.begin(), visits.end(), 1), std::ssize(visits));
}

TEST(BackgroundSink, KeepsTheOrderOfSmallAndLargeWrites)
{
    io::StringSink target;
    io::BackgroundSink sink(target);
    std::string expected;
    for (char letter = 'a'; letter <= 'z'; ++letter) {
        const std::string bytes(letter % 9 == 0 ? 5'000'000 : 700'000, letter);
        sink.write(bytes);
        expected += bytes;
    }
    sink.finish();
    EXPECT_TRUE(target.bytes == expected);
}

TEST(BackgroundSink, PassesOnAFailureThatHappensOnlyOnce)
{
    struct Faltering final : io::Sink {
        void write(std::string_view /*bytes*/) override
        {
            if (!std::exchange(hasFailed, true))
                throw FileError("full");
        }
        bool hasFailed = false;
    } target;
    io::BackgroundSink sink(target);
    const auto writeAll = [&] {
        for (int i = 0; i < 3; ++i)
            sink.write(std::string(1'000'000, 'x'));
        sink.finish();
    };
    EXPECT_EQ(messageOf<FileError>(writeAll), "full");
}

} // namespace
} // namespace gusset::test
