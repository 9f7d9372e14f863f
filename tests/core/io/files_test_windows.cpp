#include "core/base/environment.h"
#include "core/io/file_set.h"
#include "core/io/input.h"
#include "tests/core/step/samples.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <fstream>

namespace gusset::test {
namespace {

std::string refusalFor(const std::filesystem::path& file)
{
    return toUtf8(file) + " is open in another program. Close it there, or choose another name.";
}

// Like Excel, a stream lets no other program delete its file.
TEST(FileSink, SaysThatAFileIsHeldOpenAndLeavesItWhole)
{
    const TempFolder folder;
    const std::filesystem::path target = folder / "Stückliste.xlsx";
    writeFile(target, "old");
    io::FileSink begun(target);
    begun.write("new");
    const std::ifstream holder(target);
    EXPECT_EQ(messageOf<FileError>([&] { io::FileSink sink(target); }), refusalFor(target));
    EXPECT_EQ(messageOf<FileError>([&] { begun.commit(); }), refusalFor(target));
    EXPECT_EQ(readFile(target), "old");
}

TEST(FileSet, StaysWholeWhileOneOfItsFilesIsHeldOpen)
{
    const TempFolder folder;
    const auto write = [&](const std::string& text) {
        io::replaceFileSet(folder.path(), "nc1", std::vector<io::NamedFile>{{"a.nc1", text}, {"b.nc1", text}}, {});
    };
    write("old");
    std::ifstream holder(folder / "b.nc1");
    EXPECT_EQ(messageOf<FileError>([&] { write("new"); }), refusalFor(folder / "b.nc1"));
    EXPECT_EQ(readFile(folder / "a.nc1") + readFile(folder / "b.nc1"), "oldold");
    holder.close();
    write("new");
    EXPECT_EQ(readFile(folder / "a.nc1") + readFile(folder / "b.nc1"), "newnew");
}

} // namespace
} // namespace gusset::test
