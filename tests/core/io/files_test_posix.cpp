#include "core/io/input.h"
#include "core/io/sink.h"
#include "tests/core/step/samples.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <csignal>
#include <cstring>
#include <sys/resource.h>
#include <unistd.h>

namespace gusset::test {
namespace {

namespace fs = std::filesystem;
using io::FileSink;
using io::Input;

TEST(Input, ReadsAPipeToItsEnd)
{
    const std::string text(20'000, 'x');
    int ends[2];
    ASSERT_EQ(pipe(ends), 0);
    ASSERT_EQ(write(ends[1], text.data(), text.size()), std::ssize(text));
    close(ends[1]);
    EXPECT_EQ(Input::fromFile("/dev/fd/" + std::to_string(ends[0])).bytes(), text);
    close(ends[0]);
}

TEST(FileSink, ReportsAReadOnlyFolder)
{
    if (geteuid() == 0)
        GTEST_SKIP() << "root may write anywhere";
    const TempFolder folder;
    fs::permissions(folder.path(), fs::perms::owner_write, fs::perm_options::remove);
    EXPECT_NE(messageOf<FileError>([&] { FileSink sink(folder / "a.ifc"); }).find("cannot be written"),
              std::string::npos);
}

TEST(FileSink, KeepsTheOldFileWhenThereIsNoMoreRoom)
{
    const TempFolder folder;
    writeFile(folder / "a.ifc", "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{1000, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const std::string message = messageOf<FileError>([&] {
        FileSink sink(folder / "a.ifc");
        sink.write(std::string(2000, 'x'));
        sink.commit();
    });
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_EQ(message, (folder / "a.ifc").string() + ": the file cannot be written: " + std::strerror(EFBIG) + ".");
    EXPECT_EQ(readFile(folder / "a.ifc"), "old");
}

} // namespace
} // namespace gusset::test
