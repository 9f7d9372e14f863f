#include "core/io/input.h"
#include "core/io/sink.h"
#include "tests/core/step/samples.h"
#include "tests/support/files.h"

#include <QByteArray>
#include <gtest/gtest.h>

namespace gusset::test {
namespace {

using io::FileSink;
using io::Input;
namespace fs = std::filesystem;
using namespace std::string_literals;

/// Python's gzip and zipfile made these.
std::string archive(const std::string& name)
{
    return readFile(projectFile("tests/core/io/archives") / name);
}

std::string contentOf(const std::string& bytes)
{
    return std::string(Input::fromBytes("a", bytes).bytes());
}

std::string inputRefusalOf(const std::string& bytes)
{
    return messageOf<FileError>([&] { contentOf(bytes); });
}

TEST(Input, NamesTheFileThatItCannotRead)
{
    const TempFolder folder;
    writeFile(folder / "empty.stp", "");
    const auto refusal = [](const fs::path& path) { return messageOf<FileError>([&] { Input::fromFile(path); }); };
    EXPECT_EQ(refusal(folder / "gone.stp"), (folder / "gone.stp").string() + ": there is no such file.");
    EXPECT_EQ(refusal(folder / "empty.stp"), (folder / "empty.stp").string() + ": the file is empty.");
    EXPECT_EQ(refusal(folder.path()), folder.path().string() + ": this is a folder, not a file.");
}

TEST(Input, RefusesAFileOverTheLimitUnread)
{
    const TempFolder folder;
    writeFile(folder / "huge.stp", "x");
    fs::resize_file(folder / "huge.stp", Input::maxSize + 1);
    EXPECT_TRUE(messageOf<FileError>([&] { Input::fromFile(folder / "huge.stp"); }).ends_with("limit of 4000 MB."));
}

TEST(Input, ReadsAPathInAnyScript)
{
    const TempFolder folder;
    writeFile(folder / "a Ü 梁.stp", "text");
    EXPECT_EQ(Input::fromFile(folder / "a Ü 梁.stp").bytes(), "text");
}

TEST(Input, ReadsALargeFileWholeWithAnyNumberOfThreads)
{
    std::string text;
    while (text.size() < 10'000'000)
        text += std::to_string(text.size());
    const TempFolder folder;
    writeFile(folder / "large.stp", text);
    EXPECT_TRUE(Input::fromFile(folder / "large.stp").bytes() == text);
}

TEST(Input, IsUtf8WithoutAByteOrderMark)
{
    EXPECT_EQ(contentOf("\xEF\xBB\xBFISÜ"), "ISÜ");
    EXPECT_EQ(contentOf("\xFF\xFEI\0S\0\xDC\0"s), "ISÜ");
    EXPECT_EQ(contentOf("\xFE\xFF\0I\0S\0\xDC"s), "ISÜ");
    EXPECT_EQ(contentOf("I\0S\0\xDC\0"s), "ISÜ");
    EXPECT_EQ(contentOf("\0I\0S\0\xDC"s), "ISÜ");
}

TEST(Input, FindsTheModelInAnArchive)
{
    EXPECT_EQ(contentOf(archive("two-members.gz")), "ISO-10303-21;\n");
    EXPECT_EQ(contentOf(archive("with-extras.zip")), "ISO-10303-21;\n");
}

TEST(Input, DoesNotChooseBetweenTwoModels)
{
    EXPECT_EQ(inputRefusalOf(archive("two-models.zip")),
              "a: the archive holds 2 models, among them a.ifc and b.stp. Unpack the one that you want.");
}

TEST(Input, RefusesADamagedArchive)
{
    const std::string damaged = "a: the archive is damaged or cut off.";
    EXPECT_EQ(inputRefusalOf(archive("one-megabyte.gz").substr(0, 11)), damaged);
    std::string zip = archive("with-extras.zip");
    EXPECT_EQ(inputRefusalOf(zip.substr(0, zip.size() / 2)), damaged);
    zip[zip.find("job/frame.IFC") + 16] ^= 1; // The compressed bytes follow the entry's name.
    EXPECT_EQ(inputRefusalOf(zip), damaged);
}

TEST(Input, GivesTheStartOfAnArchiveThatIsCutOff)
{
    const TempFolder folder;
    std::string text;
    for (int i = 0; i < 100'000; ++i)
        text += toText(i) + ";";
    FileSink sink(folder / "a.zip", "a.ifc");
    sink.write(text);
    sink.commit();
    for (const std::string& whole : {archive("one-megabyte.gz"), readFile(folder / "a.zip")}) {
        const std::string start = contentOf(whole.substr(0, whole.size() / 2));
        EXPECT_GT(start.size(), 200'000);
        EXPECT_TRUE(contentOf(whole).starts_with(start));
    }
    EXPECT_EQ(contentOf(readFile(folder / "a.zip")), text);
}

TEST(Input, RefusesAnArchiveThatSwellsBeyondReason)
{
    std::string members;
    for (int i = 0; i < 65; ++i)
        members += archive("one-megabyte.gz");
    EXPECT_TRUE(inputRefusalOf(members).starts_with("a: the archive holds more than 64 MB"));
}

TEST(FileSink, ReplacesItsTargetOnlyOnCommit)
{
    const TempFolder folder;
    const fs::path target = folder / "Ü 梁.ifc";
    writeFile(target, "old");
    FileSink(target).write("abandoned");
    EXPECT_EQ(readFile(target), "old");

    FileSink sink(target);
    sink.write("new ");
    sink.write("text");
    EXPECT_EQ(readFile(target), "old");
    EXPECT_EQ(sink.commit(), 8);
    EXPECT_EQ(readFile(target), "new text");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(FileSink, SaysWhyItCannotWrite)
{
    const TempFolder folder;
    const auto refusal = [](const fs::path& path) { return messageOf<FileError>([&] { FileSink sink(path); }); };
    EXPECT_EQ(refusal(folder.path()), folder.path().string() + ": this is a folder. Name a file to write.");
    EXPECT_TRUE(refusal(folder / "gone/a.ifc").ends_with("gone does not exist."));
    writeFile(folder / "file", "x");
    EXPECT_NE(refusal(folder / "file/a.ifc"), "");
}

TEST(FileSink, DatesAZipEntryBySourceDateEpoch)
{
    const TempFolder folder;
    const std::string text(10'000, 'x');
    qputenv("SOURCE_DATE_EPOCH", "1000000000"); // 2001-09-09 01:46:40 UTC
    FileSink sink(folder / "a.ifczip", "a.ifc");
    sink.write(text);
    const std::uint64_t size = sink.commit();
    qunsetenv("SOURCE_DATE_EPOCH");

    const std::string zip = readFile(folder / "a.ifczip");
    const auto wordAt = [&](std::size_t at) { return (zip[at] & 0xFF) | (zip[at + 1] & 0xFF) << 8; };
    EXPECT_EQ(size, zip.size());
    EXPECT_LT(size, 500);
    // The local file header of PKWARE's APPNOTE: time, date and name at 10, 12 and 30.
    EXPECT_EQ(wordAt(10), 1 << 11 | 46 << 5 | 40 / 2);
    EXPECT_EQ(wordAt(12), (2001 - 1980) << 9 | 9 << 5 | 9);
    EXPECT_EQ(zip.substr(30, 5), "a.ifc");
    EXPECT_EQ(contentOf(zip), text);
}

} // namespace
} // namespace gusset::test
